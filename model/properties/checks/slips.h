#pragma once

#include "model/data/correlation.h"

// Guesses at why a value is wrong. Each gives a sentence, or nothing.

namespace thermobank::checks {

/// The mix-up of units that leaves a value `ratio` times what it should be, to within the factor `tolerance`.
QString unitSlip(Quantity quantity, double ratio, double tolerance, std::optional<double> molarMass);

/// The other base of the logarithm, or scale of temperature, with which a vapor pressure would be `expected` at t.
QString conventionSlip(const Correlation& correlation, double t, double expected);

} // namespace thermobank::checks
