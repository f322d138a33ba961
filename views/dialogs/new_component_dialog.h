#pragma once

#include "views/common/widgets.h"

namespace thermobank {

class Session;

/// Asks for a new component's identity. Its data are then typed in the editor.
class NewComponentDialog : public ToolWindow {
    Q_OBJECT

public:
    NewComponentDialog(Session& session, QWidget* parent);

signals:
    void created(int id);

private:
    void create();

    Session& m_session;
    QMap<QString, QLineEdit*> m_fields;
    QMap<QString, Notice*> m_problems;
    QComboBox* m_bank;
    Notice* m_notice;
};

} // namespace thermobank
