#include "views/charts/fit_chart.h"

#include "model/regression/data_checks.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

using Style = Series::Style;

constexpr int colourInUse = 4;

void addPoints(ChartData& chart, const FitRequest& request, const std::vector<FittedPoint>& points, bool withNames,
               const std::function<QPointF(const FittedPoint&)>& place) {
    std::vector<Series> sets;
    sets.reserve(request.data.size() + 2);
    for (const DataSet& set : request.data) {
        // Colour 1 is that of the rings.
        sets.push_back({withNames && request.data.size() > 1 ? set.name : QString(), Style::Points,
                        int(sets.size()) + (sets.empty() ? 0 : 1)});
    }
    Series excluded{withNames ? Tr::tr("excluded") : QString(), Style::Crosses};
    Series suspects{withNames ? Tr::tr("suspect") : QString(), Style::Rings};
    for (const FittedPoint& fitted : points) {
        Series& series = takesPart(fitted.point) ? sets[fitted.set] : excluded;
        series.points << place(fitted);
        series.ids << fitted.point.line;
        if (fitted.suspect) {
            suspects.points << place(fitted);
        }
    }
    sets.insert(sets.end(), {excluded, suspects});
    std::ranges::move(sets, std::back_inserter(chart.series));
}

Series bandOf(const FitResult& result, TemperatureRange range,
              const std::function<QPointF(double t, double factor)>& place) {
    constexpr int count = 80;
    constexpr double widest = 20;
    Series band{{}, Style::Band};
    for (int i = 0; i < count; ++i) {
        const double t = range.step(i, count);
        const double width = std::min(result.band(t).value_or(0), widest);
        if (std::isfinite(place(t, 1).y()) && result.band(t)) {
            band.points << place(t, std::exp(-width));
            band.upper << place(t, std::exp(width)).y();
        }
    }
    return band;
}

/// Of the curve in use from the fit. NaN where either has no value.
double relativeDifference(const FitResult& result, const PropertyFunction& inUse, double t) {
    return inUse(t).value.value_or(NAN) / PropertyFunction(Component(), result.correlation)(t).value.value_or(NAN) - 1;
}

} // namespace

QString differenceText(const FitResult& result, const PropertyFunction& inUse) {
    constexpr int count = 30;
    const TemperatureRange range{result.correlation.tMin.value_or(0), result.correlation.tMax.value_or(0)};
    std::optional<double> largest;
    for (int i = 0; i < count; ++i) {
        if (const double difference = std::abs(relativeDifference(result, inUse, range.step(i, count)));
            std::isfinite(difference)) {
            largest = std::max(largest.value_or(0), difference);
        }
    }
    return largest ? formatted(
                         Tr::tr("The curve now in use differs from this fit by up to %1, over the range of the data."),
                         percentText(*largest))
                   : QString();
}

ChartData fitChart(const FitRequest& request, const FitResult* result, const Axes& axes,
                   const PropertyFunction* inUse) {
    ChartData chart = axes.frame(request.property);
    std::vector<FittedPoint> points;
    if (result == nullptr) {
        for (int set = 0; set < std::ssize(request.data); ++set) {
            std::ranges::transform(request.data[set].points, std::back_inserter(points),
                                   [set](const DataPoint& point) { return FittedPoint{set, point}; });
        }
    } else {
        const PropertyFunction function(Component(), result->correlation);
        chart.series.push_back(bandOf(*result, result->rangeOfUse, [&](double t, double factor) {
            return axes.point(t, function(t).value.value_or(NAN) * factor);
        }));
        chart.series.back().name = Tr::tr("95 % band of the fit");
        if (inUse != nullptr) {
            const TemperatureRange range{std::max(result->rangeOfUse.low, inUse->range().low),
                                         std::min(result->rangeOfUse.high, inUse->range().high)};
            addCurve(chart, axes, *inUse, range.high > range.low ? range : result->rangeOfUse,
                     Tr::tr("curve now in use"), colourInUse);
        }
        addCurve(chart, axes, function, result->rangeOfUse, Tr::tr("new fit"), 0);
        for (const DataPoint& anchor : result->anchors) {
            const bool isCritical =
                anchor.t == request.settings.criticalTemperature || anchor.t >= result->rangeOfUse.high;
            chart.series.push_back({isCritical ? Tr::tr("critical point") : Tr::tr("boiling point"),
                                    Style::Stars,
                                    isCritical ? 6 : 2,
                                    {axes.point(anchor.t, anchor.value)}});
        }
    }
    addPoints(chart, request, result != nullptr ? result->points : points, true,
              [&](const FittedPoint& fitted) { return axes.point(fitted.point.t, fitted.point.value); });
    return chart;
}

ChartData residualChart(const FitResult& result, const Axes& axes, const PropertyFunction* inUse) {
    ChartData chart{{}, Tr::tr("Deviation [%]")};
    const TemperatureRange range{result.correlation.tMin.value_or(0), result.correlation.tMax.value_or(0)};
    chart.series.push_back(
        bandOf(result, range, [&](double t, double factor) { return QPointF(axes.x(t), 100 * (factor - 1)); }));
    if (inUse != nullptr) {
        constexpr int count = 60;
        Series difference{{}, Style::Dashed, colourInUse};
        for (int i = 0; i < count; ++i) {
            const double t = range.step(i, count);
            difference.points << QPointF(axes.x(t), 100 * relativeDifference(result, *inUse, t));
        }
        chart.series.push_back(difference);
    }
    addPoints(chart, result.correlation.fit.value_or(FitRequest()), result.points, false,
              [&](const FittedPoint& fitted) {
                  return QPointF(axes.x(fitted.point.t), 100 * fitted.deviation().value_or(NAN));
              });
    return chart;
}

} // namespace thermobank
