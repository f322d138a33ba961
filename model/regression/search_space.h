#pragma once

#include "model/regression/problem.h"

#include <functional>

namespace thermobank {

/// Where to look for one nonlinear coefficient. The search moves a variable u that varies over about 1.
struct Axis {
    int index = 0;
    /// The coefficient is origin + scale * u, or origin + scale * exp(u) if `exponential`.
    double origin = 0;
    double scale = 1;
    bool exponential = false;
    Vector grid;   ///< Values of u to scan; empty for a coefficient that `complete` supplies.
    Bounds limits; ///< Of u.

    double coefficient(double u) const;
    double variable(double coefficient) const;
};

/// Where start values come from. Everything is scaled by the samples' temperatures and values, so that one recipe
/// serves helium and heavy oils.
struct SearchSpace {
    std::vector<Axis> axes;
    /// For a form with many nonlinear coefficients: derives those without a grid from the others, by a rearrangement of
    /// the form that is linear in them.
    std::function<void(const Problem&, Coefficients&)> complete;
    size_t valleys = 3; ///< How many of the scan's local minima are refined.
};

/// The axes of all nonlinear coefficients among the problem's terms.
SearchSpace searchSpace(const Problem& problem);

} // namespace thermobank
