#pragma once

#include "model/data/measurements.h"
#include "model/units/units.h"

namespace thermobank {

/// Reads one typed measurement, such as "15.8 kPa at 50 C" or "15.8kPa@50C". Bare numbers are in the given units.
DataSet readKnownPoint(PropertyKey property, const QString& text, const UnitSet& units,
                       std::optional<double> molarMass);

} // namespace thermobank
