#pragma once

#include "model/regression/problem.h"

namespace thermobank {

/// Where to try a nonlinear coefficient of a user equation, within its bounds: around its start value, or else over
/// many decades of both signs. One that decides a branch also gets a value for each way in which it can divide the
/// samples among the branches, while the other coefficients are as given.
Vector trialValues(const Problem& problem, const Coefficients& others, int index);

} // namespace thermobank
