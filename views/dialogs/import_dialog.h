#pragma once

#include "model/bank/clashes.h"
#include "views/common/widgets.h"
#include "views/tables/table_choices.h"

namespace thermobank {

class BackgroundTask;
class Grid;
class Session;
struct Cell;

/// Shows what files would add, what clashes and what was not understood, before anything is written.
class ImportDialog : public ToolWindow {
    Q_OBJECT

public:
    ImportDialog(Session& session, QStringList paths, QWidget* parent);

signals:
    void imported(const std::vector<int>& ids);

private:
    struct Reading {
        Result<Collection> collection;
        std::optional<TableJob> table; ///< The last that was read, or the one that is unclear.
        std::optional<UnclearTable> unclear;
    };

    void read();
    void chooseColumns(const std::optional<UnclearTable>& unclear);
    void findAllClashes();
    void refresh();
    Cell cell(int row, int column) const;
    void import();

    Session& m_session;
    QStringList m_paths;
    QHash<QString, TableOptions> m_tableOptions; ///< By path.
    std::optional<TableJob> m_table;
    Result<Collection> m_read;
    std::vector<Clash> m_clashes;
    std::vector<OnClash> m_choices;
    QLabel* m_summary;
    QLineEdit* m_only;
    Grid* m_grid;
    MessageList* m_messages;
    QComboBox* m_bank;
    QComboBox* m_onClash;
    QComboBox* m_decimal;
    BackgroundTask* m_task;
    QPushButton* m_columns;
    QPushButton* m_import;
};

} // namespace thermobank
