#pragma once

#include "model/mixture/phase_model.h"

#include <functional>

namespace thermobank {

/// One step of successive substitution, from the first argument into the second. It returns a function that falls
/// towards the solution, such as the Gibbs energy, or NaN if there is none.
using Substitution = std::function<double(const Numbers&, Numbers&)>;

struct Iteration {
    double tolerance = 1e-10;
    int mostSteps = 2000;
    /// Asked after each step, with the function's value, whether going on is pointless.
    std::function<bool(double)> giveUp;
};

/// Finds the u that `step` leaves as it is: by substitution, extrapolated along the dominant eigenvalue, and by
/// Newton's method where that is slow. Returns whether it has converged. The last call of `step` is for the u that it
/// leaves.
bool findFixedPoint(Numbers& u, const Substitution& step, const Iteration& iteration);

/// The x of A x = b, with A by columns.
Numbers solveLinear(const std::vector<Numbers>& columns, const Numbers& b);

} // namespace thermobank
