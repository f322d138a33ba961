#pragma once

#include "model/mixture/flash.h"

namespace thermobank {

/// Warns of what makes an equilibrium doubtful: a curve outside its range, a model outside its field, a solid.
void doubtEquilibrium(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics);
/// The same for the phases' other properties.
void doubtProperties(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics);

} // namespace thermobank
