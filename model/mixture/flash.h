#pragma once

#include "model/mixture/equilibrium.h"

namespace thermobank {

/// Takes T and P, T or P with the vapor fraction, P or T with the enthalpy, or P with the entropy. Every result has
/// passed a stability test. Where T and H fit two pressures, it is the lower. Refuses what does not converge or exist.
Equilibrium flash(const Mixture& mixture, const Numbers& z, const Conditions& conditions);

/// The same, where the vapor fraction of the conditions is by mass.
Equilibrium flashToVaporMass(const Mixture& mixture, const Numbers& z, const Conditions& conditions);

} // namespace thermobank
