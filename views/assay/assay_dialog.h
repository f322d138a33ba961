#pragma once

#include "model/petroleum/cuts.h"
#include "views/common/widgets.h"
#include "views/tables/table_choices.h"

namespace thermobank {

class AssayPages;
class BackgroundTask;
class CutResults;
class Grid;
class Session;
struct CellEdit;

/// A job's assays at the left, and their cuts at the right, which follow every change.
class AssayDialog : public ToolWindow {
    Q_OBJECT
public:
    AssayDialog(Session& session, QWidget* parent);

    void openFiles(const QStringList& paths);
    /// Asks before changes that are not stored are dropped.
    void reject() override;

signals:
    void stored();

private:
    QLayout* assayButtons();
    void addAssay(Assay assay);
    void removeAssays();
    void editList(const std::vector<CellEdit>& edits);
    void showList(int current);
    void recompute();
    void showResult();
    void store();
    void showReport();
    void exportCuts();
    void exportAssay();
    /// Adds its assay, or asks for its columns.
    Diagnostics openTable(const TableJob& job);
    void sayRead(const Diagnostics& said);

    Session& m_session;
    AssayJob m_stored;
    std::vector<AssayJob> m_earlier; ///< What the job held before, and holds again after an undo.
    AssayJob m_job;
    Result<std::vector<Stream>> m_result;
    Grid* m_list;
    AssayPages* m_pages = nullptr;
    CutResults* m_results;
    BackgroundTask* m_task;
    Notice* m_notice;
    std::vector<QWidget*> m_needResult;
    std::vector<QWidget*> m_needAssay;
};

} // namespace thermobank
