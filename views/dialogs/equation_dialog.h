#pragma once

#include "model/data/component.h"
#include "views/common/widgets.h"

namespace thermobank {

class Session;

/// Edits the templates of the user equations.
class EquationDialog : public ToolWindow {
public:
    EquationDialog(Session& session, QWidget* parent);
    void reject() override;

private:
    void listEquations(int chosen);
    void load();
    void check();
    void save();
    /// The components that may be changed, and have a curve with this earlier text of the chosen equation.
    std::vector<Component> madeWith(const QString& text) const;
    bool mayDiscard();

    Session& m_session;
    QComboBox* m_choice;
    QLabel* m_file;
    QPlainTextEdit* m_text;
    Notice* m_notice;
    QPushButton* m_save;
    int m_number = 0;
    bool m_isNew = false;
    QString m_loaded;
};

} // namespace thermobank
