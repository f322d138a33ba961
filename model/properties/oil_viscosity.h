#pragma once

#include <vector>

// The viscosity of petroleum fractions and of their blends.

namespace thermobank {

/// In m²/s, by Twu (1985) with ASTM D341, for a boiling point in K from 300 on. `shift` is added to ln ln ν. No value
/// exceeds that of a glass, 1e9 m²/s.
double twuViscosity(double t, double tb, double specificGravity, double shift = 0);

/// A blend's dynamic viscosity, from its parts' mass fractions, dynamic viscosities and densities in kg/m³. Refutas's
/// index ln ln(ν/cSt + 0.8) blends by mass; below 0.5 cSt it goes on as a straight line in ln ν.
double oilViscosity(const std::vector<double>& massFractions, const std::vector<double>& viscosities,
                    const std::vector<double>& densities);

} // namespace thermobank
