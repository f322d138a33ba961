#pragma once

#include "model/mixture/equilibrium.h"

// Where the models fail for gases in water: Henry's law beyond dilute water, and a cubic equation within it.

namespace thermobank {

/// Refuses a state that Henry's law says nothing of: one with another solvent, or with a liquefied gas.
void checkHenrysLaw(const Mixture& mixture, const Numbers& z, const Equilibrium& state);

/// Refuses the bubble point of water with a gas whose solubility the cubic equation misses by more than a factor of 2.
void checkGasesInWater(const Mixture& mixture, const Numbers& z, const Conditions& conditions);

/// Warns of how far a cubic equation is off for what is dissolved in the state's liquid, which is mostly water.
void doubtSolubilityInWater(const Mixture& mixture, const Equilibrium& state, Diagnostics& diagnostics);

} // namespace thermobank
