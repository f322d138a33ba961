#pragma once

#include "views/common/widgets.h"
#include "views/tables/table_choices.h"

class QTableWidget;

namespace thermobank {

class BackgroundTask;
class CoefficientBar;
class Grid;

/// Shows a table with a choice above each column, filled with the best guess, and what would be read from it.
class ColumnDialog : public ToolWindow {
    Q_OBJECT

public:
    /// Reads the table, and gives the result as rows of text under headings. It runs on another thread.
    using Preview = std::function<std::vector<QStringList>(const Input&, const TableOptions&, Diagnostics&)>;

    /// `unclear` is why the table could not be read as it is.
    ColumnDialog(QWidget* parent, TableJob job, const std::optional<UnclearTable>& unclear, Preview preview);

signals:
    void chosen(const TableOptions& options);

private:
    struct Outcome {
        TableOptions options;
        Result<std::vector<QStringList>> rows;
        QString proposedConvention;
    };

    void showSheet();
    void addChoices(int column, const ColumnGuess& guess);
    void offerUnits(int column, const QString& unit);
    QComboBox* choiceAt(int row, int column) const;
    QStringList chosenColumns() const;
    void startPreview();
    void showPreview(const Outcome& outcome);

    TableJob m_job;
    Preview m_preview;
    std::vector<ColumnMeaning> m_meanings;
    bool m_edited = false; ///< Until then, the table's own headings are tried first, since they may say more.
    bool m_mayPropose;
    QComboBox* m_sheet;
    QComboBox* m_decimal;
    QTableWidget* m_cells;
    Notice* m_guessed;
    CoefficientBar* m_coefficients;
    Grid* m_result;
    MessageList* m_messages;
    BackgroundTask* m_task;
    QPushButton* m_use;
};

} // namespace thermobank
