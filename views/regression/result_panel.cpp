#include "views/regression/result_panel.h"

#include "model/report/component_report.h"
#include "model/report/fit_report.h"
#include "plots/chart.h"
#include "views/charts/fit_chart.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"
#include "views/common/window_text.h"

#include <QTabBar>
#include <QTabWidget>

namespace thermobank {

ResultPanel::ResultPanel()
    : m_summary(plainLabel("fitSummary")), m_equation(plainLabel("fitEquation")),
      m_scale(comboBox("scale", Tr::tr("Scale"))), m_curve(named(new Chart, "fitChart", Tr::tr("Curve and points"))),
      m_residuals(named(new Chart, "residualChart", Tr::tr("Residuals"))),
      m_coefficients(new Grid("fitCoefficients", Tr::tr("Coefficients"))),
      m_alternatives(new Grid("alternatives", Tr::tr("Alternatives"))), m_messages(new MessageList) {
    QFont bold = m_summary->font();
    bold.setBold(true);
    m_summary->setFont(bold);
    m_scale->addItems(scaleNames());

    m_residuals->setMaximumHeight(150);
    m_coefficients->setWidths({9, 18, 12, 0});
    m_alternatives->setWidths({27, 7, 5, 0});
    m_alternatives->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_alternatives->setToolTip(Tr::tr(
        "Double-click an alternative, or press Return, to use it. A score below about 2 is as good as the best."));
    auto* tables = named(new QTabWidget, "fitTables", Tr::tr("Results"));
    tables->addTab(m_coefficients, Tr::tr("Coefficients"));
    tables->addTab(m_alternatives, Tr::tr("Alternatives"));
    m_coefficients->fitHeight(5);
    m_alternatives->fitHeight(5);
    m_messages->setPlaceholderText(Tr::tr("Doubts about the fit are listed here."));
    QWidget* below = holder(row({std::pair(tables, 3), std::pair(m_messages, 2)}));
    below->setFixedHeight(m_coefficients->height() + tables->tabBar()->sizeHint().height() + 4);
    setLayout(column({row({std::pair(holder(column({m_summary, m_equation})), 1), m_scale}), std::pair(m_curve, 3),
                      std::pair(m_residuals, 1), below}));
    layout()->setContentsMargins({});
    layout()->setSpacing(4);

    connect(m_scale, &QComboBox::currentIndexChanged, this, &ResultPanel::drawCharts);
    connect(m_curve, &Chart::pointClicked, this, &ResultPanel::pointClicked);
    connect(m_residuals, &Chart::pointClicked, this, &ResultPanel::pointClicked);
    connect(m_alternatives, &Grid::activated, this, [this](const QModelIndex& index) {
        if (m_result) {
            emit alternativeChosen(m_result->alternatives[index.row()].id);
        }
    });
}

void ResultPanel::showFit(const FitRequest& request, const Result<FitResult>& outcome, const UnitSet& units,
                          const Component& component) {
    if (request.property != m_request.property) {
        const QSignalBlocker quiet(m_scale);
        m_scale->setCurrentIndex(int(usualScale(request.property)));
    }
    m_request = request;
    m_result = outcome.value;
    m_units = units;
    m_molarMass = component.molarMass();
    m_inUse.emplace(component, request.property);
    const auto inUse = correlationsInUse(component, request.property);
    if (!m_inUse->exists() ||
        (m_result && !inUse.empty() && inUse.front()->coefficients == m_result->correlation.coefficients)) {
        m_inUse.reset();
    }
    const QString problem = outcome.diagnostics.firstError();
    QPalette colours;
    colours.setColor(QPalette::WindowText,
                     severityColour(problem.isEmpty() ? Severity::Note : Severity::Error, palette()));
    m_summary->setPalette(colours);
    m_summary->setText(forWindow(m_result ? fitSummary(*m_result) : problem));
    setEquation(m_equation, m_result ? equationText(m_result->correlation) : QString());
    const FitResult none;
    m_coefficients->setRows(coefficientTable(m_result ? *m_result : none));
    m_alternatives->setRows(alternativeTable(m_result ? *m_result : none));
    Diagnostics all = outcome.diagnostics;
    if (const QString difference = m_result && m_inUse ? differenceText(*m_result, *m_inUse) : QString();
        !difference.isEmpty()) {
        all.note(difference);
    }
    m_messages->setDiagnostics(all);
    drawCharts();
}

void ResultPanel::drawCharts() {
    const Axes axes = Axes::of(m_request.property, Scale(m_scale->currentIndex()), m_units, m_molarMass);
    const PropertyFunction* inUse = m_inUse ? &*m_inUse : nullptr;
    m_residuals->setData(m_result ? residualChart(*m_result, axes, inUse) : ChartData());
    ChartData chart = fitChart(m_request, m_result ? &*m_result : nullptr, axes, inUse);
    chart.emptyText = Tr::tr("Paste two columns from a spreadsheet, type points, or open a file.\nThe fit follows as "
                             "you go. A click on a point excludes it.");
    m_curve->setData(std::move(chart));
}

QImage ResultPanel::picture() const {
    return m_curve->toImage({750, 420}, 2);
}

} // namespace thermobank
