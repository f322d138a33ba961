#pragma once

#include "model/properties/intervals.h"

namespace thermobank {

/// Such as "497 to 531", or nothing. The limits resolve the width to two digits, and never make it look narrower.
QString limitsText(const std::optional<Interval>& interval, const DisplayUnit& unit);

/// A value with the digits that its interval supports: down to the second digit of half the width.
QString supportedText(double value, const std::optional<Interval>& interval, const DisplayUnit& unit,
                      int mostDigits = 6);

/// The interval of an estimated curve at 25 °C, or in its range if that is outside. Empty for any other curve.
QString limitsAtText(const Component& component, const PropertyFunction& function, const UnitSet& units);

} // namespace thermobank
