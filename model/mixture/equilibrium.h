#pragma once

#include "model/mixture/saturation.h"

namespace thermobank {

/// A feed at equilibrium. A phase that is absent has no composition; at a bubble or dew point both are present.
struct Equilibrium {
    double t = 0;
    double p = 0;
    double vaporFraction = 0;
    Numbers x; ///< Of all liquid together.
    Numbers y;
    /// Each liquid with its share of the feed, if there are several: the one with most water last, and without water
    /// the one with most of the first component first.
    PhaseShares splitLiquids;

    /// Each liquid, however many there are.
    PhaseShares liquids() const;
    /// Each phase that is present, with its share: the liquids, then the vapor.
    std::vector<std::pair<PhaseState, double>> phases() const;
    /// The same state once for each liquid, as if that were the only one.
    std::vector<Equilibrium> withEachLiquid() const;
};

/// The stable state at the temperature and pressure of a sorted split, with whatever further phases that takes.
Equilibrium settle(const Mixture& mixture, const Numbers& z, SplitAt state);

/// The state at one of those points where a phase forms at once, as when two liquids of two components boil. `weight`
/// of the feed is as in the state just `after` it, and the rest as just `before`. Empty if the two have the same
/// phases, of which one only changes its name, as a dense gas does.
std::optional<Equilibrium> leverRule(const Mixture& mixture, const Equilibrium& before, const Equilibrium& after,
                                     double weight);

} // namespace thermobank
