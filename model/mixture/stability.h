#pragma once

#include "model/mixture/phase_model.h"

#include <optional>

namespace thermobank {

/// One phase of a feed, with its share of the moles.
struct PhaseShare {
    Phase phase;
    double share;
    Numbers x;
};

using PhaseShares = std::vector<PhaseShare>;

/// A phase that would form: ln of its mole numbers, and the tangent plane distance.
struct Incipient {
    Phase phase;
    Numbers logAmounts;
    double distance;
};

/// The new phases that are looked for. Beside a vapor and a liquid, only another liquid can form.
enum class Trials { Liquids, Vapor, All };

/// Michelsen's tangent plane test (1982) of phases in equilibrium: the phase that would lower their Gibbs energy most,
/// if any would.
std::optional<Incipient> findInstability(PhaseModel& model, double p, const PhaseShares& phases, Trials trials);

} // namespace thermobank
