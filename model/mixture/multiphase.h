#pragma once

#include "model/mixture/stability.h"

namespace thermobank {

/// The stable state of a feed, from phases that are in equilibrium but perhaps not stable. It adds each phase that the
/// stability test finds, and drops those that then vanish. Refuses if it does not converge.
PhaseShares stablePhases(PhaseModel& model, double p, const Numbers& z, PhaseShares phases);

} // namespace thermobank
