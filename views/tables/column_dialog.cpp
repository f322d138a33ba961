#include "views/tables/column_dialog.h"

#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/tables/coefficient_bar.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QTableWidget>

namespace thermobank {
namespace {

enum ChoiceRow { MeaningRow, UnitRow, FirstCellRow };

constexpr size_t mostShownRows = 60;
constexpr size_t mostShownColumns = 200;

} // namespace

ColumnDialog::ColumnDialog(QWidget* parent, TableJob job, const std::optional<UnclearTable>& unclear, Preview preview)
    : ToolWindow(parent, "columnDialog", Tr::tr("Columns"), {1000, 700}), m_job(std::move(job)),
      m_preview(std::move(preview)), m_meanings(columnMeanings(m_job.kind)), m_edited(!m_job.options.columns.isEmpty()),
      m_mayPropose(m_job.options.coefficients.antoine.isEmpty() && m_job.options.coefficients.equation.isEmpty()),
      m_sheet(comboBox("sheet", Tr::tr("Sheet"))), m_decimal(comboBox("columnDecimal", Tr::tr("Decimal mark"))),
      m_cells(named(new QTableWidget, "cells", Tr::tr("Table"))), m_guessed(new Notice("guessedUnits")),
      m_coefficients(new CoefficientBar(m_job.options.coefficients)), m_result(new Grid("preview", Tr::tr("Preview"))),
      m_messages(new MessageList), m_task(new BackgroundTask),
      m_use(button("useColumns", Tr::tr("&Read Like This"), this, [this] {
          rememberColumns(m_job);
          accept();
          emit chosen(m_job.options);
      })) {
    setWindowModality(Qt::WindowModal);
    if (!m_job.input.path().isEmpty()) {
        setWindowTitle(formatted(Tr::tr("Columns of %1"), QFileInfo(m_job.input.path()).fileName()));
    }
    for (const Sheet& sheet : m_job.input.sheets()) {
        m_sheet->addItem(sheet.name, sheet.name);
    }
    selectData(m_sheet,
               m_job.options.sheet.isEmpty() ? sheetsWith(m_job.input, m_job.kind).value(0) : m_job.options.sheet);
    m_decimal->addItems({Tr::tr("Decimal mark as the numbers show"), Tr::tr("Decimal point"), Tr::tr("Decimal comma")});
    m_decimal->setCurrentIndex(int(m_job.options.decimalMark));
    m_cells->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_cells->setTabKeyNavigation(false);
    m_cells->setWordWrap(false);
    m_cells->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_cells->verticalHeader()->setDefaultSectionSize(m_decimal->sizeHint().height() + 1);
    m_cells->horizontalHeader()->hide();
    m_cells->horizontalHeader()->setDefaultSectionSize(24 * fontMetrics().averageCharWidth());
    m_messages->setPlaceholderText(Tr::tr("Everything was understood."));
    QLabel* sheetLabel = labelFor(Tr::tr("&Sheet"), m_sheet);
    const QString question = Tr::tr("Say what each column holds.");
    setLayout(column({plainLabel("columnQuestion", unclear ? unclear->cause + ' ' + question : question),
                      row({sheetLabel, m_sheet, m_decimal, 1}), std::pair(m_cells, 5), m_guessed, m_coefficients,
                      new QLabel(Tr::tr("What would be read")), std::pair(m_result, 4), std::pair(m_messages, 1),
                      row({m_task, 1, m_use, closeButton(Tr::tr("Cancel"))})}));
    m_messages->setMaximumHeight(5 * fontMetrics().height());
    m_sheet->setVisible(m_sheet->count() > 1);
    sheetLabel->setVisible(m_sheet->count() > 1);
    m_use->setDefault(true);
    connect(m_sheet, &QComboBox::activated, this, [this] {
        m_job.options.columns.clear();
        m_edited = false;
        showSheet();
    });
    connect(m_decimal, &QComboBox::activated, this, &ColumnDialog::startPreview);
    connect(m_coefficients, &CoefficientBar::changed, this, [this] {
        m_mayPropose = false;
        startPreview();
    });
    showSheet();
}

void ColumnDialog::showSheet() {
    m_job.options.sheet = m_sheet->currentData().toString();
    const auto read =
        attempt([this](Diagnostics& own) { return tableOf(m_job.input, m_job.options, m_job.kind, own); });
    const CellTable table = read.value.value_or(CellTable());
    std::vector<ColumnGuess> guesses = guessColumns(table, m_job.kind, m_job.property);
    guesses.resize(std::min(guesses.size(), mostShownColumns));
    for (int i = 0; m_edited && i < std::ssize(guesses); ++i) {
        const QString entry = m_job.options.columns.value(i, "-");
        guesses[i] = {{}, entry.section(" [", 0, 0), entry.section(" [", 1).chopped(entry.endsWith(']') ? 1 : 0)};
    }
    const int rows = int(std::min(table.rows.size(), mostShownRows));
    m_cells->clear();
    m_cells->setRowCount(FirstCellRow + rows);
    m_cells->setColumnCount(int(guesses.size()));
    QStringList labels{Tr::tr("Holds"), Tr::tr("Unit")};
    for (int row = 0; row < rows; ++row) {
        labels << QString::number(table.rows[row].line);
        for (int column = 0; column < std::ssize(guesses); ++column) {
            m_cells->setItem(FirstCellRow + row, column,
                             new QTableWidgetItem(excerpt(table.rows[row].cells.value(column))));
        }
    }
    m_cells->setVerticalHeaderLabels(labels);
    QStringList guessed;
    for (int column = 0; column < std::ssize(guesses); ++column) {
        addChoices(column, guesses[column]);
        if (guesses[column].isUnitGuessed) {
            guessed << formatted("%1 [%2]", excerpt(guesses[column].heading), guesses[column].unit).trimmed();
        }
    }
    m_guessed->say(
        guessed.isEmpty()
            ? QString()
            : formatted(Tr::tr("Check these units, which are only guessed from the size of the numbers: %1."),
                        guessed.join(", ")),
        Severity::Warning);
    startPreview();
}

QComboBox* ColumnDialog::choiceAt(int row, int column) const {
    return qobject_cast<QComboBox*>(m_cells->cellWidget(row, column));
}

void ColumnDialog::addChoices(int column, const ColumnGuess& guess) {
    QComboBox* meaning =
        comboBox(formatted("meaning%1", column), formatted(Tr::tr("What column %1 holds"), column + 1));
    for (const ColumnMeaning& one : m_meanings) {
        meaning->addItem(one.name, one.key);
    }
    if (meaning->findData(guess.key) < 0) {
        meaning->addItem(guess.key, guess.key);
    }
    meaning->view()->setMinimumWidth(meaning->view()->sizeHintForColumn(0) + 30);
    selectData(meaning, guess.key);
    QComboBox* unit = comboBox(formatted("unit%1", column), formatted(Tr::tr("Unit of column %1"), column + 1));
    unit->setEditable(true);
    for (const auto& [row, box] : {std::pair{MeaningRow, meaning}, {UnitRow, unit}}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon); // Else it outgrows its cell.
        m_cells->setCellWidget(row, column, box);
    }
    offerUnits(column, guess.unit);
    const auto edited = [this] {
        m_edited = true;
        startPreview();
    };
    connect(meaning, &QComboBox::activated, this, [this, column, edited] {
        offerUnits(column, {});
        edited();
    });
    connect(unit, &QComboBox::currentTextChanged, this, edited);
}

void ColumnDialog::offerUnits(int column, const QString& unit) {
    const QStringList units = [&] {
        const int index = choiceAt(MeaningRow, column)->currentIndex();
        return index < std::ssize(m_meanings) ? m_meanings[index].units : QStringList();
    }();
    QComboBox* box = choiceAt(UnitRow, column);
    const QSignalBlocker quiet(box);
    box->clear();
    box->addItems(units);
    box->setEditText(unit); // Where there is none, the reader asks for it.
    box->setEnabled(!units.isEmpty() || !unit.isEmpty());
}

QStringList ColumnDialog::chosenColumns() const {
    QStringList columns;
    for (int column = 0; column < m_cells->columnCount(); ++column) {
        columns << ColumnGuess{{},
                               choiceAt(MeaningRow, column)->currentData().toString(),
                               choiceAt(UnitRow, column)->currentText().trimmed()}
                       .text();
    }
    return columns;
}

void ColumnDialog::startPreview() {
    TableOptions options{m_job.options.sheet, chosenColumns(), DecimalMark(m_decimal->currentIndex())};
    const bool hasCoefficients =
        std::ranges::any_of(options.columns, [](const QString& entry) { return entry.section(' ', 0, 0) == "B"; });
    m_coefficients->setVisible(hasCoefficients);
    if (hasCoefficients) { // With a property alone, the reader proposes a convention.
        options.coefficients =
            m_mayPropose ? CoefficientChoice{.property = key::vaporPressure} : m_coefficients->choice();
    }
    m_use->setEnabled(false);
    m_task->start(
        [input = m_job.input, options, preview = m_preview, triesOwnHeadings = !m_edited] {
            const auto read = [&](const TableOptions& tried) {
                std::optional<UnclearTable> unclear;
                auto rows = attemptTable(unclear, [&](Diagnostics& own) { return preview(input, tried, own); });
                return Outcome{tried, std::move(rows), unclear ? unclear->antoine : QString()};
            };
            if (triesOwnHeadings) {
                TableOptions plain = options;
                plain.columns.clear();
                if (Outcome outcome = read(plain); outcome.rows || !outcome.proposedConvention.isEmpty()) {
                    return outcome;
                }
            }
            return read(options);
        },
        [this](const Outcome& outcome) { showPreview(outcome); });
}

void ColumnDialog::showPreview(const Outcome& outcome) {
    // Three coefficients wait for the reader's proposal, which comes once the other columns can be read.
    const QStringList columns = chosenColumns();
    const bool mayBeAntoine = columns.contains("C") && !columns.contains("D");
    const bool isSettled = !mayBeAntoine || !outcome.proposedConvention.isEmpty();
    if (m_mayPropose && !outcome.rows && isSettled && m_coefficients->isVisibleTo(this)) {
        m_mayPropose = false;
        if (!outcome.proposedConvention.isEmpty()) {
            m_coefficients->propose(outcome.proposedConvention);
        }
        startPreview();
        return;
    }
    m_job.options = outcome.options;
    m_result->setRows(outcome.rows.value.value_or(std::vector<QStringList>{{}}));
    m_result->setWidths(QList<int>(m_result->model()->columnCount(), 24));
    m_messages->setDiagnostics(outcome.rows.diagnostics);
    m_use->setEnabled(bool(outcome.rows));
}

} // namespace thermobank
