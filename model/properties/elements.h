#pragma once

#include "model/units/formula.h"

// What a formula alone tells. The first two are NaN if it has an element that is not listed.

namespace thermobank {

/// Abraham and McGowan's characteristic volume (1987), in m³/mol. A liquid's at 20 °C is about 1.2 times this.
double mcGowanVolume(const Atoms& atoms, int rings);

/// The entropy of the elements in their usual states at 25 °C, in J/(mol K).
double entropyOfElements(const Atoms& atoms);

/// A solid's heat capacity near 25 °C by Kopp's rule, in J/(mol K).
double koppHeatCapacity(const Atoms& atoms);

} // namespace thermobank
