#pragma once

#include "model/regression/fit.h"
#include "views/charts/property_chart.h"

namespace thermobank {

// In both charts a point's id is its DataPoint::line.

/// The points, told apart by data set, and if there is a result its curve, band and suspects.
ChartData fitChart(const FitRequest& request, const FitResult* result, const Axes& axes,
                   const PropertyFunction* inUse = nullptr);

/// The deviations of the points from the curve, in percent, with the curve's band about zero.
ChartData residualChart(const FitResult& result, const Axes& axes, const PropertyFunction* inUse = nullptr);

/// How far the curve now in use is from the fit. Empty if they do not overlap.
QString differenceText(const FitResult& result, const PropertyFunction& inUse);

} // namespace thermobank
