#pragma once

#include "model/regression/solver.h"

namespace thermobank {

/// `solve` for a user equation. Nothing is known of the sizes of its nonlinear coefficients, so they are tried over
/// many decades of both signs, and one that decides a branch is tried in every gap between the samples.
///
/// No search can prove that it has found the lowest minimum. Without start values, the solution therefore counts as
/// converged only with evidence: it is exact, or several starts lead to it; or, where a coefficient decides a branch
/// and false minima abound, it leaves nothing but scatter.
std::optional<Solution> solveUserEquation(const Problem& problem, const Stopping& stopping);

} // namespace thermobank
