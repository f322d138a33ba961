#include "views/editor/overview_page.h"

#include "model/data/method_errors.h"
#include "model/properties/interval_text.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"
#include "views/charts/property_chart.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/common/widgets.h"
#include "views/common/window_text.h"
#include "views/estimation/structure_view.h"

#include <QHeaderView>
#include <QSettings>

namespace thermobank {
namespace {

enum GlanceColumn { GlanceName, GlanceValue, GlanceUnit, GlanceLimits, GlanceOrigin, GlancePlot, GlanceFit };

constexpr std::array mainConstants{key::molecularWeight,     key::normalFreezingPoint, key::normalBoilingPoint,
                                   key::criticalTemperature, key::criticalPressure,    key::acentricFactor};

/// Shown with the digits that its interval supports, and copied in full.
Cell valueCell(double value, const std::optional<Interval>& interval, const DisplayUnit& unit, Origin origin,
               int digits) {
    Cell cell = Cell::number(unit.conversion.fromInternal(value));
    cell.text = supportedText(value, interval, unit, digits);
    cell.estimated = origin == Origin::Estimated;
    return cell;
}

Cell smallPlotOf(const Glance& glance) {
    const bool logarithmic = usualScale(glance.property->key) != Scale::Linear;
    const auto scaled = [logarithmic](double value) { return logarithmic ? std::log(value) : value; };
    Cell cell{.toolTip = Tr::tr("Click for the curve."),
              .origin = glance.provenance.origin,
              .estimated = glance.provenance.origin == Origin::Estimated};
    for (size_t i = 0; i < glance.curve.size(); ++i) {
        if (std::isfinite(scaled(glance.curve[i]))) {
            cell.plot << QPointF(double(i) / double(glance.curve.size() - 1), scaled(glance.curve[i]));
        }
    }
    if (cell.plot.isEmpty()) {
        return {};
    }
    const QRectF bounds = cell.plot.boundingRect();
    const auto height = [&bounds](double y) {
        return bounds.height() > 0 ? (y - bounds.top()) / bounds.height() : 0.5;
    };
    std::ranges::for_each(cell.plot, [&](QPointF& point) { point.setY(height(point.y())); });
    if (glance.point.value && !glance.point.extrapolated) {
        cell.plotPoint = {
            std::clamp((glance.point.t - glance.range.low) / (glance.range.high - glance.range.low), 0.0, 1.0),
            std::clamp(height(scaled(*glance.point.value)), 0.0, 1.0)};
    }
    return cell;
}

} // namespace

OverviewPage::OverviewPage(Session& session)
    : EditorPage(session), m_structure(new StructureView("structure")), m_drawing(new BackgroundTask),
      m_constants(new Grid("mainConstants", Tr::tr("Constants"))),
      m_temperature(new Field("overviewTemperature", Tr::tr("Temperature"),
                              [this](const QString& text) { takeTemperature(text); })),
      m_state(new WideLabel("overviewState")), m_properties(new Grid("glances", Tr::tr("Properties"))),
      m_explanation(new WideLabel("explanation")),
      m_t(QSettings().value("overviewTemperature", roomTemperature).toDouble()) {
    m_structure->setMinimumHeight(0);
    m_structure->setFixedWidth(190);
    m_constants->setWidths({0, 9, 7, 15, 13});
    m_constants->fitHeight(int(mainConstants.size()) - 1);
    m_constants->horizontalHeader()->hide();
    m_properties->setWidths({0, 11, 12, 17, 14, 8, int(Tr::tr("Fit…").size()) + 1});
    for (Grid* grid : {m_constants, m_properties}) {
        grid->setSelectionBehavior(QAbstractItemView::SelectRows);
        grid->setShowGrid(false);
    }
    m_temperature->setMaximumWidth(16 * fontMetrics().horizontalAdvance('0'));
    m_explanation->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_explanation->setAlignment(Qt::AlignTop);
    m_explanation->setFixedHeight(3 * fontMetrics().lineSpacing());
    setLayout(column({row({m_structure, std::pair(m_constants, 1)}),
                      row({labelFor(Tr::tr("&At"), m_temperature), m_temperature, std::pair(m_state, 1), m_drawing}),
                      std::pair(m_properties, 1), m_explanation}));
    setFocusProxy(m_temperature);
    connect(m_properties->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &OverviewPage::explainChosen);
    connect(m_properties, &Grid::doubleClicked, this, [this] { emit curveWanted(chosenProperty()); });
    const auto follow = [this](const QModelIndex& index) {
        if (index.column() == GlanceFit && propertyCell(m_glances.at(index.row()), GlanceFit).isLink) {
            emit fitWanted(chosenProperty());
        } else if (index.column() == GlancePlot) {
            emit curveWanted(chosenProperty());
        }
    };
    connect(m_properties, &Grid::clicked, this, follow);
    connect(m_properties, &Grid::activated, this, follow);
    connect(m_constants, &Grid::doubleClicked, this, &OverviewPage::constantsWanted);
}

PropertyKey OverviewPage::chosenProperty() const {
    const int row = m_properties->currentIndex().row();
    return row >= 0 && row < std::ssize(m_glances) ? m_glances[row].property->key : key::vaporPressure;
}

void OverviewPage::takeTemperature(const QString& text) {
    const double t = readValue(text, Quantity::Temperature, session().units().unit(Quantity::Temperature));
    if (!(t > 0 && t <= 6000)) {
        throw Refusal(Tr::tr("The temperature must be above 0 K."));
    }
    m_t = t;
    QSettings().setValue("overviewTemperature", t);
    showProperties();
}

void OverviewPage::refresh(bool /*isOther*/) {
    if (std::exchange(m_smiles, component().smiles) != component().smiles) { // The first drawing loads the toolkit.
        m_structure->setDrawing({});
        m_drawing->start(
            [smiles = m_smiles] {
                return attempt([&](Diagnostics&) { return Molecule::drawingOf(smiles); })
                    .value.value_or(toolkit::Drawing());
            },
            [this](toolkit::Drawing drawing) { m_structure->setDrawing(std::move(drawing)); });
    }
    m_structure->setHidden(m_smiles.isEmpty());
    m_constants->setContent({{}, {}, {}, {}, {}}, int(mainConstants.size()),
                            [this](int row, int column) { return constantCell(row, column); });
    showProperties();
}

void OverviewPage::showProperties() {
    m_glances = glancesAt(component(), m_t);
    m_temperature->setNumber(session().units().display(Quantity::Temperature).text(m_t));
    m_state->setText(stateAtOneAtmosphere(component(), m_t));
    m_properties->setContent({Tr::tr("Property"),
                              Tr::tr("Value"),
                              Tr::tr("Unit"),
                              Tr::tr("90 % interval"),
                              Tr::tr("Origin"),
                              Tr::tr("Curve"),
                              {}},
                             int(m_glances.size()), [this](int row, int column) {
                                 return row < std::ssize(m_glances) ? propertyCell(m_glances[row], column) : Cell();
                             });
    explainChosen();
}

Cell OverviewPage::constantCell(int row, int column) const {
    const ConstantInfo& info = constantInfo(mainConstants.at(row));
    const auto found = component().constants.find(info.key);
    if (column == GlanceName || found == component().constants.end()) {
        return {.text = column == GlanceName ? info.name : QString(), .muted = found == component().constants.end()};
    }
    const DisplayUnit unit = session().units().display(info.quantity, component().molarMass());
    const std::optional<Interval> interval = intervalOf(info.key, *found);
    switch (column) {
    case GlanceValue:
        return valueCell(found->value, interval, unit, found->provenance.origin, 5);
    case GlanceUnit:
        return {unit.name == "-" ? QString() : unit.name};
    case GlanceLimits:
        return {localNumbers(limitsText(interval, unit))};
    default:
        return Cell::ofOrigin(found->provenance.origin, provenanceText(found->provenance));
    }
}

Cell OverviewPage::propertyCell(const Glance& glance, int column) const {
    const std::optional<double>& value = glance.point.value;
    const DisplayUnit unit = session().units().display(glance.property->quantity, component().molarMass());
    switch (column) {
    case GlanceName:
        return {.text = glance.property->name, .muted = !value};
    case GlanceValue:
        return value ? valueCell(*value, glance.interval, unit, glance.provenance.origin, 4)
                     : Cell{.text = Tr::tr("none"),
                            .isNumber = true,
                            .muted = true,
                            .toolTip = forWindow(glance.point.reason)};
    case GlanceUnit:
        return {value && unit.name != "-" ? unit.name : QString()};
    case GlanceLimits:
        return {localNumbers(limitsText(glance.interval, unit))};
    case GlanceOrigin:
        if (value && glance.point.extrapolated) { // Its source does not vouch for the value there.
            return {
                .text = "▲ " + Tr::tr("extrapolated"), .warning = true, .toolTip = provenanceText(glance.provenance)};
        }
        return glance.exists ? Cell::ofOrigin(glance.provenance.origin, provenanceText(glance.provenance)) : Cell();
    case GlancePlot:
        return smallPlotOf(glance);
    default:
        return glance.property->canBeNegative ? Cell()
                                              : Cell{.text = Tr::tr("Fit…"),
                                                     .toolTip = Tr::tr("Fit this property to your measurements."),
                                                     .isLink = true};
    }
}

void OverviewPage::explainChosen() {
    const int row = m_properties->currentIndex().row();
    if (row < 0 || row >= std::ssize(m_glances)) {
        m_explanation->setText(Tr::tr(
            "Select a property for its source and range. Nine in ten true values lie within an estimate's interval."));
        return;
    }
    const Glance& glance = m_glances[row];
    const DisplayUnit unit = session().units().display(Quantity::Temperature);
    QStringList parts{glance.point.value ? QString() : glance.point.reason};
    if (glance.exists) {
        parts << formatted(glance.point.value && glance.point.extrapolated
                               ? Tr::tr("Extrapolated: it holds from %1 to %2.")
                               : Tr::tr("It holds from %1 to %2."),
                           roundedText(unit.conversion.fromInternal(glance.range.low), 4),
                           roundedText(unit.conversion.fromInternal(glance.range.high), 4) + ' ' + unit.name)
              << formatted(Tr::tr("Source: %1."), glance.provenance.text());
    }
    m_explanation->setText(forWindow(parts.join(' ').trimmed()));
    m_explanation->setToolTip(plainToolTip(m_explanation->text()));
}

} // namespace thermobank
