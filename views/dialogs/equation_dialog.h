#pragma once

#include "views/common/widgets.h"

namespace thermobank {

class Session;

/// Edits the files of the user equations.
class EquationDialog : public ToolWindow {
public:
    EquationDialog(Session& session, QWidget* parent);
    void reject() override;

private:
    void listEquations(int chosen);
    void load();
    void check();
    void save();
    bool mayDiscard();

    Session& m_session;
    QComboBox* m_choice;
    QLabel* m_file;
    QPlainTextEdit* m_text;
    Notice* m_notice;
    QPushButton* m_save;
    int m_number = 0;
    QString m_path;
    QString m_loaded;
};

} // namespace thermobank
