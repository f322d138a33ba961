#pragma once

#include "model/properties/evaluate.h"

namespace thermobank {

/// The first thing that is unphysical about a curve within a range, in plain words: a pole, a negative value, or a
/// turn where the property only rises or only falls. Empty for a sound curve.
QString shapeProblem(const Correlation& correlation, TemperatureRange range);

} // namespace thermobank
