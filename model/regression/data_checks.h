#pragma once

#include "model/data/measurements.h"
#include "model/units/catalogue.h"

namespace thermobank {

inline constexpr size_t mostFitPoints = 1000000;

/// The points that take part in a fit: not excluded, and of a weight above zero.
bool takesPart(const DataPoint& point);

/// Refuses data that no fit should be made of, naming the point and the likely cause: too few or impossible points,
/// points above the critical temperature, and signs of swapped columns or a wrong unit.
void checkData(const FitRequest& request);

/// Refuses settings that contradict each other or the equation.
void checkSettings(const FitRequest& request);

} // namespace thermobank
