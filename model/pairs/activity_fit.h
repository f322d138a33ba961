#pragma once

#include "model/pairs/pair_problem.h"

namespace thermobank {

/// NRTL, Wilson or UNIQUAC, with the named parameters or else with those that the data support.
PairFit fitActivityModel(const PairProblem& problem, PairModel model, const QStringList& parameters,
                         Diagnostics& diagnostics);

} // namespace thermobank
