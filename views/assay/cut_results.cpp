#include "views/assay/cut_results.h"

#include "model/report/assay_report.h"
#include "model/text/numbers.h"
#include "plots/chart.h"
#include "views/charts/assay_chart.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"

#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace thermobank {
namespace {

/// `full` has the same cells with all their digits, for copying.
void fillGrid(Grid* grid, const std::vector<QStringList>& rows, const std::vector<QStringList>& full) {
    QList<int> widths;
    for (int column = 0; column < rows.front().size(); ++column) {
        widths << int(std::ranges::max(rows, {},
                                       [column](const QStringList& row) { return row[column].size(); })[column]
                          .size()) +
                      1;
    }
    grid->setContent(rows.front(), int(rows.size()) - 1, [rows, full](int row, int column) {
        const QString text = rows[row + 1][column];
        const bool outside = column > 0 && text.endsWith('*');
        return Cell{.text = text,
                    .exact = full[row + 1][column],
                    .isNumber = column > 0 && (outside || plainNumber(text)),
                    .muted = outside,
                    .toolTip = outside ? Tr::tr("Outside the method's range") : QString()};
    });
    grid->setWidths(widths);
}

} // namespace

CutResults::CutResults()
    : m_plots(named(new QTabBar, "assayPlots", Tr::tr("Plots"))),
      m_chart(named(new Chart, "assayChart", Tr::tr("Plot"))), m_cuts(new Grid("cuts", Tr::tr("Cuts"))),
      m_properties(new Grid("cutProperties", Tr::tr("Properties"))),
      m_balance(new Grid("balance", Tr::tr("Bulk values"))), m_messages(new MessageList) {
    for (const QString& name : assayPlotNames()) {
        m_plots->addTab(name);
    }
    m_plots->setExpanding(false);
    auto* tables = named(new QTabWidget, "cutTables", Tr::tr("Results"));
    tables->addTab(m_cuts, Tr::tr("Cuts"));
    tables->addTab(m_properties, Tr::tr("Properties (* outside the method's range)"));
    tables->addTab(m_balance, Tr::tr("Bulk values"));
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(holder(column({m_plots, std::pair(m_chart, 1)})));
    splitter->addWidget(tables);
    splitter->addWidget(m_messages);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({330, 270, 80});
    setLayout(column({splitter}));
    layout()->setContentsMargins({});
    connect(m_plots, &QTabBar::currentChanged, this, [this] { draw(); });
}

void CutResults::showStream(const Stream* stream, size_t assay, const Diagnostics& diagnostics, const UnitSet& units,
                            const QString& emptyText) {
    std::tie(m_stream, m_assay, m_units, m_emptyText) = std::tie(stream, assay, units, emptyText);
    m_messages->setDiagnostics(diagnostics);
    draw();
    if (stream == nullptr) {
        for (Grid* grid : {m_cuts, m_properties, m_balance}) {
            grid->setContent({}, 0, {});
        }
        return;
    }
    fillGrid(m_cuts, cutTable(*stream, units), cutTable(*stream, units, 0));
    const std::vector<QStringList> properties = inspectionTable(*stream, units);
    fillGrid(m_properties, properties, properties);
    const std::vector<QStringList> balance = balanceTable(*stream, units);
    fillGrid(m_balance, balance, balance);
}

void CutResults::draw() {
    m_chart->setData(m_stream != nullptr ? assayChart(*m_stream, m_assay, AssayPlot(m_plots->currentIndex()), m_units)
                                         : ChartData{.emptyText = m_emptyText});
}

} // namespace thermobank
