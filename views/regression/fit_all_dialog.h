#pragma once

#include "model/exchange/tables/data_file.h"
#include "model/regression/fit.h"
#include "views/common/widgets.h"

namespace thermobank {

class Grid;
class Session;
struct Cell;

/// Fits each property of a file, and saves the chosen fits to a component in one step.
class FitAllDialog : public ToolWindow {
    Q_OBJECT

public:
    /// `said` is what the reader of the file had to say.
    FitAllDialog(Session& session, Component target, std::vector<DataFile> files, Diagnostics said, QWidget* parent);

signals:
    void saved(int id, PropertyKey property);

private:
    Cell cell(int row, int column) const;
    void refresh();
    void save();

    Session& m_session;
    Component m_target;
    std::vector<DataFile> m_files;
    std::vector<Result<FitResult>> m_fits;
    QSet<int> m_chosen;
    Grid* m_grid;
    MessageList* m_messages;
    QPushButton* m_save;
};

} // namespace thermobank
