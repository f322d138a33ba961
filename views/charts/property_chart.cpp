#include "views/charts/property_chart.h"

#include "model/exchange/tables/property_table.h"
#include "model/exchange/workbook/workbook.h"
#include "model/properties/methods.h"
#include "model/properties/pressure.h"
#include "model/text/text_file.h"
#include "plots/chart.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImage>

#include "model/properties/intervals.h"
#include <cmath>

namespace thermobank {
namespace {

constexpr int curvePoints = 160;

void addPoints(ChartData& chart, const Axes& axes, const std::vector<DataSet>& sets, PropertyKey property, int colour) {
    Series used{{}, Series::Style::Points, colour};
    Series excluded{{}, Series::Style::Crosses, colour};
    for (const DataSet& set : sets) {
        for (const DataPoint& point : set.property == property ? set.points : std::vector<DataPoint>()) {
            (point.excluded ? excluded : used).points << axes.point(point.t, point.value);
        }
    }
    for (const Series& series : {used, excluded}) {
        if (!series.points.isEmpty()) {
            chart.series.push_back(series);
        }
    }
}

/// The 90 % interval of an estimate, or of the estimated stretches beyond a curve's range.
void addBand(ChartData& chart, const Axes& axes, const Component& component, const PropertyFunction& function,
             TemperatureRange range, int colour, const std::function<PropertyValue(double)>& valueAt) {
    const PropertyIntervals intervals(component, function);
    Series band{{}, Series::Style::Band, colour};
    for (int i = 0; i <= curvePoints; ++i) {
        const double t = range.step(i, curvePoints);
        if (const auto interval = i < curvePoints ? intervals(valueAt(t)) : std::nullopt) {
            band.points << axes.point(t, interval->low);
            band.upper << axes.point(t, interval->high).y();
        } else if (!band.points.isEmpty()) {
            chart.series.push_back(std::exchange(band, {{}, Series::Style::Band, colour}));
        }
    }
}

void explainStyles(ChartData& chart) {
    const auto dashed = std::ranges::find(chart.series, Series::Style::Dashed, &Series::style);
    if (dashed != chart.series.end()) {
        chart.series.push_back({Tr::tr("extrapolated"), Series::Style::Dashed, 6, {{dashed->points.first().x(), NAN}}});
    }
    const auto band = std::ranges::find(chart.series, Series::Style::Band, &Series::style);
    if (band != chart.series.end()) {
        band->name = Tr::tr("90 % interval");
    }
}

} // namespace

Scale usualScale(PropertyKey property) {
    return propertyInfo(property).quantity == Quantity::Pressure || property == "liquidViscosity" ? Scale::Logarithmic
                                                                                                  : Scale::Linear;
}

QStringList scaleNames() {
    return {Tr::tr("Linear"), Tr::tr("Logarithmic"), Tr::tr("Logarithmic against 1/T")};
}

Axes Axes::of(PropertyKey property, Scale scale, const UnitSet& units, std::optional<double> molarMass) {
    const Quantity quantity = propertyInfo(property).quantity;
    const DisplayUnit wanted = units.display(quantity, molarMass);
    return {scale, units.display(Quantity::Temperature),
            scale != Scale::Linear && wanted.conversion.offset != 0 ? UnitSet().display(quantity) : wanted};
}

double Axes::x(double t) const {
    return scale == Scale::Reciprocal ? 1000 / t : temperature.conversion.fromInternal(t);
}

QPointF Axes::point(double t, std::optional<double> internalValue) const {
    return {x(t), internalValue ? (*internalValue - value.conversion.offset) / value.conversion.factor : NAN};
}

ChartData Axes::frame(PropertyKey property) const {
    return {scale == Scale::Reciprocal ? "1000/T [1/K]" : temperature.heading(Tr::tr("Temperature")),
            value.heading(propertyInfo(property).name), scale != Scale::Linear};
}

void addCurve(ChartData& chart, const Axes& axes, const PropertyFunction& function, TemperatureRange range,
              const QString& name, int colour, const std::function<PropertyValue(double)>& corrected) {
    const TemperatureRange own = function.range();
    const std::array<TemperatureRange, 3> stretches{{{std::max(range.low, own.low), std::min(range.high, own.high)},
                                                     {range.low, std::min(range.high, own.low)},
                                                     {std::max(range.low, own.high), range.high}}};
    QString legend = name;
    for (const TemperatureRange& stretch : stretches) {
        const bool inside = &stretch == stretches.data();
        Series series{{}, inside ? Series::Style::Line : Series::Style::Dashed, colour};
        const int count = inside ? curvePoints : curvePoints / 4;
        for (int i = 0; i < count && stretch.high > stretch.low; ++i) {
            const double t = stretch.step(i, count);
            series.points << axes.point(t, (corrected ? corrected(t) : function(t)).value);
        }
        if (std::ranges::count_if(series.points, [](QPointF point) { return !std::isnan(point.y()); }) > 1) {
            series.name = std::exchange(legend, {});
            chart.series.push_back(std::move(series));
        }
    }
}

TemperatureRange PlotRequest::rangeFor(const std::vector<Component>& components) const {
    TemperatureRange all{INFINITY, 0};
    for (const Component& component : components) {
        if (const PropertyFunction function(component, property); function.exists()) {
            all = {std::min(all.low, function.range().low), std::max(all.high, function.range().high)};
        }
    }
    return {from.value_or(all.low), to.value_or(all.high)};
}

ChartData propertyChart(const std::vector<Component>& components, const PlotRequest& request, const UnitSet& units,
                        Diagnostics& diagnostics) {
    // One axis serves all curves, so it is per mass only if every component has a molecular weight.
    const bool allWeighed =
        std::ranges::all_of(components, [](const Component& one) { return one.molarMass().has_value(); });
    const auto axesFor = [&](const Component& one) {
        return Axes::of(request.property, request.scale, units, allWeighed ? one.molarMass() : std::nullopt);
    };
    ChartData chart = axesFor(components.empty() ? Component() : components.front()).frame(request.property);
    if (request.pressure) {
        chart.yLabel =
            formatted(Tr::tr("%1 at %2"), chart.yLabel, units.display(Quantity::Pressure).text(*request.pressure));
    }
    for (int colour = 0; const Component& component : components) {
        const PropertyFunction function(component, request.property);
        const size_t before = chart.series.size();
        const auto valueAt = [&](double t) {
            return request.pressure ? atPressure(component, function, t, *request.pressure) : function(t);
        };
        const TemperatureRange range = request.rangeFor({component});
        if (function.exists()) {
            addCurve(chart, axesFor(component), function, range,
                     function.isEstimated() ? formatted(Tr::tr("%1 (estimated)"), component.name) : component.name,
                     colour, valueAt);
            addBand(chart, axesFor(component), component, function, range, colour, valueAt);
            for (const Correlation* correlation : correlationsInUse(component, request.property)) {
                addPoints(chart, axesFor(component), correlation->fit.value_or(FitRequest()).data, request.property,
                          colour);
            }
        }
        if (chart.series.size() == before) {
            diagnostics.error(function.exists() ? formatted(Tr::tr("%1 has no value in this range of temperature. %2"),
                                                            component.name, valueAt(range.step(1, 3)).reason)
                                                : function(1).reason);
        }
        addPoints(chart, axesFor(component), component.dataSets, request.property, colour++);
    }
    explainStyles(chart);
    return chart;
}

ChartData correlationChart(const Component& component, const Correlation& correlation, const UnitSet& units) {
    const Axes axes = Axes::of(correlation.property, usualScale(correlation.property), units, component.molarMass());
    const PropertyFunction function(component, correlation);
    const TemperatureRange own = function.range();
    const double margin = 0.12 * (own.high - own.low);
    ChartData chart = axes.frame(correlation.property);
    addCurve(chart, axes, function,
             {correlation.tMin ? std::max(own.low - margin, 0.85 * own.low) : own.low,
              own.high + (correlation.tMax ? margin : 0)},
             {}, 0);
    addBand(chart, axes, component, function, own, 0, function);
    addPoints(chart, axes, correlation.fit.value_or(FitRequest()).data, correlation.property, 0);
    addPoints(chart, axes, component.dataSets, correlation.property, 1);
    explainStyles(chart);
    chart.emptyText = Tr::tr("These coefficients give no value in their range.");
    return chart;
}

ChartData methodChart(const Component& component, const EstimationMethod& method, const UnitSet& units) {
    Component chosen = component;
    chosen.methods[method.property] = method.id;
    chosen.name = method.name;
    Diagnostics noCurve;
    return propertyChart({chosen}, {method.property, usualScale(method.property)}, units, noCurve);
}

ChartData comparisonChart(const Component& component, PropertyKey property, const UnitSet& units) {
    const Axes axes = Axes::of(property, usualScale(property), units, component.molarMass());
    ChartData chart = axes.frame(property);
    int colour = 0;
    for (const Correlation* correlation : component.correlationsOf(property)) {
        const PropertyFunction function(component, *correlation);
        addPoints(chart, axes, correlation->fit.value_or(FitRequest()).data, property, colour);
        addCurve(chart, axes, function, function.range(),
                 formatted("%1, %2", correlation->form().name, originName(correlation->provenance.origin)), colour++);
    }
    for (const EstimationMethod* method : methodsFor(component, property)) {
        const PropertyFunction function(component, *method);
        addCurve(chart, axes, function, function.range(), method->name, colour++);
    }
    addPoints(chart, axes, component.dataSets, property, colour);
    return chart;
}

void exportPlot(Chart& chart, const std::vector<Component>& components, const PlotRequest& request,
                const UnitSet& units, const QString& path) {
    constexpr QSize size(900, 600);
    constexpr int tableRows = 101;
    const QString extension = QFileInfo(path).suffix().toLower();
    QBuffer content;
    if (extension == "png") {
        chart.toImage(size, 2).save(&content, "PNG");
    } else if (extension == "pdf") {
        content.setData(chart.toPdf(size));
    } else if (extension == "csv" || extension == "xlsx") {
        const TemperatureRange range = request.rangeFor(components);
        std::vector<double> temperatures(tableRows);
        for (int i = 0; i < tableRows; ++i) {
            temperatures[i] = roundedText(range.step(i, tableRows), 12).toDouble();
        }
        content.setData(tableBytes(
            {request.property, propertyTable(components, request.property, temperatures, units, request.pressure), {}},
            path));
    } else {
        throw Refusal(Tr::tr("A plot is exported as .png, .pdf, .csv or .xlsx. End the name in one of those."), {path});
    }
    writeFileAtomically(path, content.data());
}

} // namespace thermobank
