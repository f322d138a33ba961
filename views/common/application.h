#pragma once

#include <QApplication>

namespace thermobank {

/// The application, in which an exception that nobody has caught ends one event and not the program.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;
};

} // namespace thermobank
