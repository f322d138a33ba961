#include "model/estimation/fill_in.h"
#include "model/exchange/tables/component_table.h"
#include "model/report/estimate_report.h"
#include "model/text/text_file.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/prompts.h"
#include "views/estimation/new_page.h"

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
                          row({button("openTable", Tr::tr("&Open…"), this, [this] { open(); }), m_decimal, m_task, 1}),
                          m_notice, std::pair(m_grid, 2)}));
        setFocusProxy(m_text);
        connect(m_text, &QPlainTextEdit::textChanged, this, [this] { recompute(); });
        connect(m_decimal, &QComboBox::currentIndexChanged, this, [this] { recompute(); });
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
        const QString path =
            prompts::openFiles(this, Tr::tr("Open Table"), Tr::tr("Tables (*.csv *.tsv *.txt);;All files (*)"))
                .value(0);
        if (!path.isEmpty()) {
            const auto read = attempt([&](Diagnostics&) { return readTextFile(path); });
            if (read) {
                m_text->setPlainText(*read);
            } else {
                m_notice->say(read.diagnostics.toText());
            }
        }
    }

    void recompute() {
        m_rows.clear();
        m_grid->setRows(estimateTable(m_rows, units()));
        const ReadOptions options{Tr::tr("Entered by the user"), DecimalMark(m_decimal->currentData().toInt())};
        m_task->start(
            [text = m_text->toPlainText(), options] {
                return attempt([&](Diagnostics& diagnostics) {
                    std::vector<ComponentRow> rows = csv::readRows(text, options, diagnostics);
                    estimateRows(rows, {});
                    return rows;
                });
            },
            [this](Result<std::vector<ComponentRow>> read) {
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
    std::vector<ComponentRow> m_rows;
};

} // namespace

NewPage* makeTablePage(const UnitSet& units) {
    return new TablePage(units);
}

} // namespace thermobank
