#pragma once

namespace thermobank {

// Maxwell and Bonnell's vapor pressure of narrow petroleum fractions (API procedure 5A1.13), in K and Pa. `watson` is
// the Watson K; at 12 there is no correction for it.

/// The vapor pressure at t.
double maxwellBonnellPressure(double t, double tb, double watson = 12);
/// The normal boiling point of what boils at t under the pressure p.
double maxwellBonnellBoilingPoint(double t, double p, double watson = 12);
/// The temperature at which a fraction with K = 12 boils under the pressure p.
double maxwellBonnellTemperature(double tb, double p);

} // namespace thermobank
