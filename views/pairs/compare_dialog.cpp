#include "views/pairs/compare_dialog.h"

#include "plots/chart.h"
#include "views/charts/property_chart.h"
#include "views/common/grid.h"
#include "views/common/session.h"
#include "views/pairs/pair_chooser.h"

#include <QHeaderView>

namespace thermobank {

CompareDialog::CompareDialog(Session& session, const std::vector<int>& ids, QWidget* parent)
    : ToolWindow(parent, "compareDialog", Tr::tr("Compare Components"), {1270, 740}), m_session(session),
      m_chooser(new PairChooser(session, ids, Tr::tr("&Compare"), Tr::tr("w&ith"))),
      m_grid(new Grid("comparison", Tr::tr("Comparison"))),
      m_chart(named(new Chart, "comparisonChart", Tr::tr("Plot"))) {
    auto* temperature = new Field("compareAt", Tr::tr("Temperature"), [this](const QString& text) {
        m_t = text.isEmpty() ? roomTemperature
                             : readValue(text, Quantity::Temperature, m_session.units().unit(Quantity::Temperature));
        showTable();
    });
    temperature->edit()->setPlaceholderText(session.units().display(Quantity::Temperature).text(m_t));
    m_grid->setWidths({0, 11, 20, 28, 20, 28, 9});
    m_grid->horizontalHeader()->setTextElideMode(Qt::ElideRight);
    setLayout(column({row({std::pair(m_chooser, 5), labelFor(Tr::tr("&at"), temperature), std::pair(temperature, 1)}),
                      std::pair(m_grid, 4), std::pair(m_chart, 3), row({1, closeButton()})}));
    connect(m_chooser, &PairChooser::changed, this, [this] { showTable(); });
    connect(&session, &Session::unitsChanged, this, [this] { showTable(); });
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (index.isValid() && index.row() < std::ssize(m_entries) &&
            findProperty(m_entries[index.row()].key) != nullptr) {
            m_property = propertyNamed(m_entries[index.row()].key).key;
            draw();
        }
    });
    m_chooser->setFocus();
    showTable();
}

void CompareDialog::showTable() {
    const std::vector<Component>& pair = m_chooser->pair();
    const Comparison comparison = pair.empty() ? Comparison() : compare(pair[0], pair[1], m_t);
    m_entries = comparison.entries;
    m_grid->setRows(comparisonTable(comparison, m_session.units()));
    draw();
}

void CompareDialog::draw() {
    Diagnostics gaps; // The table shows them.
    ChartData chart = propertyChart(m_chooser->pair(), {m_property, usualScale(m_property)}, m_session.units(), gaps);
    chart.emptyText = Tr::tr("Choose two components above.");
    m_chart->setData(std::move(chart));
}

} // namespace thermobank
