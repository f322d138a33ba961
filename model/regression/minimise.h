#pragma once

#include "model/regression/linear_algebra.h"

#include <functional>

namespace thermobank {

struct Stopping {
    int maxIterations = 300;
    double relativeGain = 1e-6; ///< Stop when steps lower the sum of squares by less than this fraction,
    double sumOfSquares = 0;    ///< or when it is below this.
};

struct Minimum {
    Vector x;
    double sumOfSquares = 0;
    int iterations = 0;
    bool converged = false;
};

/// Fills in the residuals at x, or returns false where there are none.
using ResidualFunction = std::function<bool(const Vector& x, Vector& residuals)>;

/// Levenberg-Marquardt within bounds, with a second-order correction that follows curved valleys.
/// Derivatives are by differences, so each x should be scaled to vary over about 1. The sum of squares is infinite if
/// there are no residuals at the start.
Minimum minimise(const ResidualFunction& residuals, Vector start, const std::vector<Bounds>& bounds,
                 const Stopping& stopping);

} // namespace thermobank
