#pragma once

#include "model/data/unifac_table.h"
#include "views/common/widgets.h"

namespace thermobank {

class Grid;
class Session;
struct CellEdit;

/// UNIFAC's subgroups, and the interactions of the selected one's main group. The user may add to both.
class UnifacDialog : public ToolWindow {
public:
    UnifacDialog(Session& session, QWidget* parent);

private:
    QString currentMain() const;
    void load();
    void showInteractions();
    void editGroups(const std::vector<CellEdit>& edits);
    void editInteractions(const std::vector<CellEdit>& edits);
    void store(const OwnGroups& own);

    Session& m_session;
    Grid* m_groups;
    Grid* m_interactions;
    QLabel* m_title;
    OwnGroups m_own;
    UnifacTable m_table;
    std::vector<UnifacGroup> m_rows; ///< The user's own first.
};

} // namespace thermobank
