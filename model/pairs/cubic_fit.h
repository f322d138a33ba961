#pragma once

#include "model/pairs/pair_problem.h"

namespace thermobank {

/// The kij of Peng-Robinson or SRK, between −0.4 and 0.7.
PairFit fitCubic(const PairProblem& problem, PairModel model, Diagnostics& diagnostics);

} // namespace thermobank
