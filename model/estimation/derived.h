#pragma once

#include "model/estimation/filler.h"

namespace thermobank {

/// Adds the missing constants that follow by definition from the formula, the other constants and the stored curves,
/// within their ranges.
void deriveConstants(Component& component);
/// Only the molecular weight, and the gravity and volumes that were given as an API gravity or as densities.
void deriveGivenVolumes(Component& component);

/// Adds the missing constants that corresponding states give from Tb, Tc and Pc: ω, the heat of vaporization, the
/// Rackett constant, the liquid's volume and gravity, and the solubility parameter. `errorMethod` is the key under
/// which their errors were measured.
void estimateFromCriticalPoint(Filler& known, const QString& errorMethod, Diagnostics& diagnostics);

} // namespace thermobank
