#pragma once

#include "model/pairs/activity_calculator.h"

namespace thermobank {

/// Warns of boiling points that no activity model could fit: those whose pure ends miss the vapor pressures, and those
/// whose vapor contradicts their pressures. `fitted` has the parameters of a fit to them.
void checkConsistency(const PairProblem& problem, ActivityCalculator& fitted, Diagnostics& diagnostics);

} // namespace thermobank
