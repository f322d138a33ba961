#pragma once

#include "model/properties/evaluate.h"

namespace thermobank {

/// The first thing that is unphysical about a curve within a range, in plain words: a pole, a negative value, or a
/// turn where the property only rises or only falls. Empty for a sound curve.
QString shapeProblem(const Correlation& correlation, TemperatureRange range, const UnitSet& units = UnitSet());

/// In the same words, how a vapor pressure curve misses 1 atm at the boiling point, by more than extrapolation
/// explains.
QString boilingPointProblem(const Correlation& correlation, std::optional<double> normalBoilingPoint);

/// In the same words, a curve that no substance can have: by its shape, its size, or an exponent left at zero.
QString impossibility(const Correlation& correlation, TemperatureRange range, const UnitSet& units = UnitSet());

/// The impossibility, or else the problem at the boiling point. Empty for a believable curve.
QString doubtAbout(const Component& component, const Correlation& correlation);

} // namespace thermobank
