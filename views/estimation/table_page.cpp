#include "model/estimation/fill_in.h"
#include "model/exchange/formats.h"
#include "model/exchange/tables/component_table.h"
#include "model/report/estimate_report.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/prompts.h"
#include "views/estimation/new_page.h"
#include "views/tables/column_dialog.h"
#include "views/tables/previews.h"

#include <QFileInfo>

namespace thermobank {
namespace {

/// Many structures or cuts at once.
class TablePage : public NewPage {
public:
    explicit TablePage(const UnitSet& units)
        : NewPage(units), m_text(named(new QPlainTextEdit, "tableText", Tr::tr("Table"))),
          m_decimal(comboBox("tableDecimal", Tr::tr("Decimal mark"))),
          m_grid(new Grid("tableEstimates", Tr::tr("Estimates"))), m_notice(new Notice("tableNotice")),
          m_task(new BackgroundTask) {
        m_text->setPlaceholderText(
            Tr::tr("Paste a table with the heading name, CAS or smiles; or with name, Tb [°C] and SG. "
                   "Further columns give other constants that are known."));
        m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
        m_text->setTabChangesFocus(true);
        m_decimal->addItem(Tr::tr("Decimal mark as the numbers show"), int(DecimalMark::Unknown));
        m_decimal->addItem(Tr::tr("Decimal point"), int(DecimalMark::Point));
        m_decimal->addItem(Tr::tr("Decimal comma"), int(DecimalMark::Comma));
        setLayout(column({std::pair(m_text, 1),
                          row({button("openTable", Tr::tr("&Open…"), this, [this] { open(); }),
                               button("tableColumns", Tr::tr("Col&umns…"), this, [this] { chooseColumns({}); }),
                               m_decimal, m_task, 1}),
                          m_notice, std::pair(m_grid, 2)}));
        setFocusProxy(m_text);
        connect(m_text, &QPlainTextEdit::textChanged, this, [this] {
            m_job = {Input::ofText(m_text->toPlainText()), TableKind::Estimates};
            recompute(false);
        });
        connect(m_decimal, &QComboBox::currentIndexChanged, this, [this] { recompute(false); });
    }

    std::vector<Component> components() const override {
        std::vector<Component> sound;
        for (const ComponentRow& row : m_rows) {
            if (row.result) {
                sound.push_back(*row.result);
            }
        }
        if (sound.empty()) {
            throw Refusal(Tr::tr("No row of the table has an estimate yet."));
        }
        return sound;
    }

private:
    void open() {
        const QString filter =
            formatted(Tr::tr("Tables and structures (%1);;All files (*)"), tablePatterns() + " *.smi *.sdf");
        const QString path = prompts::openFiles(this, Tr::tr("Open Table"), filter).value(0);
        if (path.isEmpty()) {
            return;
        }
        const auto opened = attempt([&](Diagnostics&) {
            const Input input = Input::ofFile(path);
            input.sheets(); // Refuses a damaged one.
            const QSignalBlocker quiet(m_text);
            m_text->setPlainText(input.isWorkbook() ? QString() : input.text());
            m_job = {input, TableKind::Estimates};
        });
        if (opened) {
            recompute(true);
        } else {
            m_notice->say(opened.diagnostics.toText());
        }
    }

    /// Editing this text makes it the table.
    void showSheet() {
        const auto table =
            attempt([this](Diagnostics& own) { return tableOf(m_job.input, m_job.options, m_job.kind, own); });
        QStringList lines;
        for (const Row& row : table.value.value_or(CellTable()).rows) {
            lines << joinCells(row.cells, '\t');
        }
        const QSignalBlocker quiet(m_text);
        m_text->setPlainText(lines.join('\n'));
    }

    void chooseColumns(const std::optional<UnclearTable>& unclear) {
        const auto preview = [units = units()](const Input& input, const TableOptions& options,
                                               Diagnostics& diagnostics) {
            std::vector<Component> given;
            for (const ComponentRow& row : csv::readRows(input, {{}, options}, diagnostics)) {
                diagnostics.append(row.result.diagnostics);
                given.push_back(row.result.value.value_or(Component{.name = row.name}));
            }
            return previewOf(given, units);
        };
        auto* dialog = new ColumnDialog(window(), m_job, unclear, preview);
        connect(dialog, &ColumnDialog::chosen, this, [this](const TableOptions& options) {
            m_job.options = options;
            selectData(m_decimal, int(options.decimalMark));
            recompute(false);
        });
        dialog->show();
    }

    /// While the user types, an unclear table opens no window.
    void recompute(bool mayAsk) {
        m_rows.clear();
        m_grid->setRows(estimateTable(m_rows, units()));
        m_job.options.decimalMark = DecimalMark(m_decimal->currentData().toInt());
        if (m_job.input.isWorkbook()) {
            showSheet();
        }
        m_task->start(
            [given = m_job] {
                TableJob job = given;
                const QString source =
                    job.input.path().isEmpty() ? Tr::tr("Entered by the user") : QFileInfo(job.input.path()).fileName();
                std::optional<UnclearTable> unclear;
                auto read = attemptTable(unclear, [&](Diagnostics& diagnostics) {
                    recallColumns(job, diagnostics);
                    std::vector<ComponentRow> rows = csv::readRows(job.input, {source, job.options}, diagnostics);
                    estimateRows(rows, {});
                    return rows;
                });
                return std::pair(std::move(read), unclear);
            },
            [this, mayAsk](std::pair<Result<std::vector<ComponentRow>>, std::optional<UnclearTable>> outcome) {
                auto& [read, unclear] = outcome;
                if (unclear && mayAsk) {
                    chooseColumns(unclear);
                } else if (unclear) {
                    read.diagnostics.note(Tr::tr("Choose Columns to say what they hold."));
                }
                m_rows = std::move(read.value).value_or(std::vector<ComponentRow>());
                const auto refused = std::ranges::count_if(m_rows, [](const ComponentRow& row) { return !row.result; });
                if (refused > 0) {
                    read.diagnostics.warning(formatted(
                        Tr::tr("Rows that are refused, and will not be added: %1 of %2."), refused, m_rows.size()));
                }
                const QStringList lines = read.diagnostics.toText().split('\n');
                m_notice->say(lines.mid(std::max<qsizetype>(0, lines.size() - 4)).join('\n'),
                              m_rows.empty() ? Severity::Error : Severity::Warning);
                m_grid->setRows(estimateTable(m_rows, units()));
                m_grid->setWidths({22, 8, 19, 19, 19, 20, 20, 0});
            });
    }

    QPlainTextEdit* m_text;
    QComboBox* m_decimal;
    Grid* m_grid;
    Notice* m_notice;
    BackgroundTask* m_task;
    TableJob m_job{Input(), TableKind::Estimates};
    std::vector<ComponentRow> m_rows;
};

} // namespace

NewPage* makeTablePage(const UnitSet& units) {
    return new TablePage(units);
}

} // namespace thermobank
