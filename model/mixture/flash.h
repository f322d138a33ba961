#pragma once

#include "model/mixture/mixture.h"

namespace thermobank {

/// A feed at equilibrium. A phase that is absent has no composition; at a bubble or dew point both are present.
struct Equilibrium {
    double t = 0;
    double p = 0;
    double vaporFraction = 0;
    Numbers x;
    Numbers y;

    /// Each phase that is present, with its share.
    std::vector<std::pair<PhaseState, double>> phases() const;
};

/// Takes T and P, T or P with the vapor fraction, P or T with the enthalpy, or P with the entropy. Every result has
/// passed a stability test. Where T and H fit two pressures, it is the lower. Refuses what does not converge or exist,
/// and two liquids, for which one liquid would be a false answer.
Equilibrium flash(const Mixture& mixture, const Numbers& z, const Conditions& conditions);

/// The same, where the vapor fraction of the conditions is by mass.
Equilibrium flashToVaporMass(const Mixture& mixture, const Numbers& z, const Conditions& conditions);

} // namespace thermobank
