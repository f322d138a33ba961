#pragma once

#include <QLineEdit>

class QStringListModel;

namespace thermobank {

class Session;

/// A search field that offers the matching components. Return takes the best match.
class ComponentPicker : public QLineEdit {
    Q_OBJECT

public:
    ComponentPicker(const Session& session, const QString& placeholder);

signals:
    void picked(int id);

private:
    void offer();
    void pick(const QString& entry);

    const Session& m_session;
    QStringListModel* m_entries;
};

} // namespace thermobank
