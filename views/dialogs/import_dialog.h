#pragma once

#include "model/bank/clashes.h"
#include "model/text/numbers.h"
#include "views/common/widgets.h"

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
    void read();
    void findAllClashes();
    void refresh();
    Cell cell(int row, int column) const;
    void import();

    Session& m_session;
    QStringList m_paths;
    Result<Collection> m_read;
    std::vector<Clash> m_clashes;
    std::vector<OnClash> m_choices;
    QLabel* m_summary;
    Grid* m_grid;
    MessageList* m_messages;
    QComboBox* m_bank;
    QComboBox* m_onClash;
    QComboBox* m_decimal;
    BackgroundTask* m_task;
    QPushButton* m_import;
};

} // namespace thermobank
