#pragma once

#include "views/common/widgets.h"

class QTabWidget;

namespace thermobank {

class Session;

/// Adds components in any of the ways that its pages offer.
class NewComponentDialog : public ToolWindow {
    Q_OBJECT

public:
    NewComponentDialog(Session& session, QWidget* parent);

signals:
    /// The first, if there are several.
    void created(int id);

private:
    void create();

    Session& m_session;
    QLineEdit* m_name;
    QLineEdit* m_cas;
    QTabWidget* m_pages;
    QComboBox* m_bank;
    Notice* m_notice;
};

} // namespace thermobank
