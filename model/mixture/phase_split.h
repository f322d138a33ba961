#pragma once

#include "model/mixture/mixture.h"
#include "model/mixture/stability.h"

namespace thermobank {

// The steps of a flash at one temperature and pressure, after Michelsen (1982). A feed here has no zeros.

/// A feed as one or two phases. Which of them is the vapor, if any, is not settled yet.
struct Split {
    std::array<Phase, 2> phases{Phase::Liquid, Phase::Vapor};
    std::array<double, 2> shares{1, 0};
    std::array<Numbers, 2> x; ///< The second is empty if there is one phase.
    double gibbs = 0;         ///< G/RT, from the pure ideal gases at this pressure.
    bool stable = true;       ///< If not, there are more than two phases.

    bool hasTwo() const { return !x[1].empty(); }
    PhaseShares parts() const;
};

/// Gives the split the compositions of these K-values at its shares, and returns ln(Σy/Σx), which a solution makes 0.
double distribute(const Numbers& z, const Numbers& logK, Split& split);

/// The best state of one or two phases. Refuses if it does not converge.
Split splitFeed(const Mixture& mixture, double t, double p, const Numbers& z);

[[noreturn]] void refuseUnconverged();

} // namespace thermobank
