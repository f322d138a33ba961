#pragma once

#include "model/exchange/exporting.h"

// Refits for programs that use a curve wherever they need it. A wide range with a stated error is better for them than
// a narrow one that is perfect.

namespace thermobank {

inline constexpr double tolerableRefitError = 0.01;

/// Over the widest of a few ranges in which a form is within 1 %, or else within 3 %. An ideal gas's heat capacity
/// keeps 250 to 1000 K. `model` is as for `refit`. Empty if no form fits.
std::optional<Converted> refitForUse(const Component& component, const PropertyFunction& function,
                                     const Correlation& model, const FormChoice& forms);

/// An exact conversion, or in its place a refit if that behaves beyond the range and the exact one does not.
Converted madeToHold(const Component& component, const PropertyFunction& function, Converted exact,
                     const FormChoice& forms);

} // namespace thermobank
