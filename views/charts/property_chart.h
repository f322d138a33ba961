#pragma once

#include "model/properties/evaluate.h"
#include "plots/chart_data.h"

namespace thermobank {

class Chart;

enum class Scale { Linear, Logarithmic, Reciprocal };

/// Logarithmic for the properties that span decades.
Scale usualScale(PropertyKey property);
/// In the order of Scale.
QStringList scaleNames();

/// Takes temperatures and internal values to a chart's coordinates.
struct Axes {
    Scale scale;
    DisplayUnit temperature;
    DisplayUnit value;

    /// A gauge pressure is replaced by an absolute one on a logarithmic scale.
    static Axes of(PropertyKey property, Scale scale, const UnitSet& units, std::optional<double> molarMass);

    double x(double t) const;
    QPointF point(double t, std::optional<double> internalValue) const;
    ChartData frame(PropertyKey property) const;
};

/// Adds a curve over a range: solid where it holds, dashed where it is extrapolated, and broken where it has no value.
/// `corrected` takes the place of the function's values.
void addCurve(ChartData& chart, const Axes& axes, const PropertyFunction& function, TemperatureRange range,
              const QString& name, int colour, const std::function<PropertyValue(double)>& corrected = {});

struct PlotRequest {
    PropertyKey property;
    Scale scale = Scale::Linear;
    std::optional<double> from;
    std::optional<double> to;
    std::optional<double> pressure; ///< Empty for the saturated liquid or the dilute gas.

    /// The given limits, and otherwise those that span all the components' ranges.
    TemperatureRange rangeFor(const std::vector<Component>& components) const;
};

/// A property of several components, with their stored points. Without given limits each curve keeps to its own range.
/// A component that has no curve is reported as an error.
ChartData propertyChart(const std::vector<Component>& components, const PlotRequest& request, const UnitSet& units,
                        Diagnostics& diagnostics);

/// One correlation with its points, and a stretch of extrapolation on both sides.
ChartData correlationChart(const Component& component, const Correlation& correlation, const UnitSet& units);

ChartData methodChart(const Component& component, const EstimationMethod& method, const UnitSet& units);
/// All of a property's correlations and estimation methods, each over its own range, with the stored points.
ChartData comparisonChart(const Component& component, PropertyKey property, const UnitSet& units);

/// Writes a PNG or PDF of the chart, or a CSV table of the components, by the file's extension.
void exportPlot(Chart& chart, const std::vector<Component>& components, const PlotRequest& request,
                const UnitSet& units, const QString& path);

} // namespace thermobank
