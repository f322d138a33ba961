#pragma once

#include "model/regression/minimise.h"
#include "model/regression/problem.h"

namespace thermobank {

struct Solution {
    Coefficients coefficients{};
    double sumOfSquares = 0;
    int iterations = 0;
    bool converged = false;
    /// Coefficients that ran to the end of the search range, where the data stopped caring.
    std::vector<int> atLimit;
    /// It is not converged because a user equation may well have a better minimum than the search found.
    bool needsStartValues = false;
};

/// Finds the least squares without start values: scans the nonlinear coefficients on a few dozen of the samples, with
/// the linear ones solved for at each point, then refines the best valleys. Empty if the form is nowhere defined.
std::optional<Solution> solve(const Problem& problem, const Stopping& stopping = {});

/// The solution as a correlation, without range or provenance.
Correlation correlationOf(PropertyKey property, const Problem& problem, const Solution& solution);

} // namespace thermobank
