#pragma once

#include "model/estimation/learned/belief.h"
#include <cmath>

namespace thermobank::learned {

/// How a constant follows from a fluid, and how a given value of it counts.
struct FluidConstant {
    ConstantKey key;
    Reading value; ///< NaN where the fluid has none, as a gas has no gravity.
    /// Standard deviations of its logarithm, or of the value itself if that can have either sign.
    double tolerance = 0;   ///< With which the fluid meets a given value. 0 if a given value has no say.
    double uncertainty = 0; ///< Of a measurement, and of the equations that give it from the traits.

    bool isSigned() const { return constantInfo(key).sign == ConstantInfo::Sign::Any; }
    /// The value on the scale of those deviations.
    double scaled(double number) const { return isSigned() ? number : std::log(number); }
    Reading reading() const;
};

std::vector<FluidConstant> fluidConstants(const Atoms& atoms);

/// The logarithm of a property at a temperature.
Reading readingOf(PropertyKey property, double t);

/// The standard deviation of ln(property) that remains when the traits are known, since the shapes are simple.
double shapeDeviation(const Fluid& fluid, PropertyKey property, double t);

} // namespace thermobank::learned
