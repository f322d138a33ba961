#pragma once

#include "model/mixture/phase_model.h"

namespace thermobank {

// The CHEMCAD guide's rules for transport properties. Each takes the mole fractions and the pure components' values,
// and gives its result in their unit.

/// Wilke's, for dilute gases.
double gasMixtureViscosity(const Numbers& y, const Numbers& viscosities, const Numbers& weights);
/// Wassiljewa's, with Lindsay and Bromley's coefficients. `boilingPoints` give the Sutherland constants.
double gasMixtureConductivity(const Numbers& y, const Numbers& conductivities, const Numbers& viscosities,
                              const Numbers& weights, const Numbers& boilingPoints, double t);
/// The mean of the logarithms, by mole or by mass fractions.
double liquidMixtureViscosity(const Numbers& fractions, const Numbers& viscosities);
/// Li's.
double liquidMixtureConductivity(const Numbers& x, const Numbers& conductivities, const Numbers& volumes);
/// Macleod and Sugden's, with additive volumes.
double mixtureSurfaceTension(const Numbers& x, const Numbers& tensions, const Numbers& volumes);

/// Mole fractions as fractions of what each mole weighs or fills.
Numbers weightedFractions(Numbers x, const Numbers& sizes);

} // namespace thermobank
