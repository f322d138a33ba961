#pragma once

#include "model/mixture/flash.h"

namespace thermobank {

// Series of states. One that does not exist, or has two liquids, is empty, and each reason is reported once.

using States = std::vector<std::optional<Equilibrium>>;

/// The bubble points of a pair at the given T or P, from the second component to the first.
States pairDiagram(const Mixture& mixture, const Conditions& fixed, Diagnostics& diagnostics);

struct Envelope {
    States bubble;
    States dew;
};

/// A feed's bubble and dew points from 0.1 bar up: through the critical point by a cubic equation, and else to 30 bar.
Envelope phaseEnvelope(const Mixture& mixture, const Numbers& z, Diagnostics& diagnostics);

/// Flashes at `count` evenly spaced temperatures and pressures, from the first pair to the second.
States sweep(const Mixture& mixture, const Numbers& z, const Conditions& from, const Conditions& to, int count,
             Diagnostics& diagnostics);

} // namespace thermobank
