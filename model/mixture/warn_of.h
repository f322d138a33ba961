#pragma once

#include "model/mixture/equilibrium.h"

#include <functional>

namespace thermobank {

// What the cautions about an equilibrium and about its properties have in common.

/// The mole fraction below which a component is not worth a warning.
inline constexpr double noticeable = 0.01;

/// A component's mole fraction in a phase that may be absent.
inline double shareIn(const Numbers& x, size_t i) {
    return x.empty() ? 0 : x[i];
}

/// Warns once, of all components for which a test holds. Their names take the place of %1.
void warnOf(const Mixture& mixture, const QString& pattern, const std::function<bool(size_t, const PureFluid&)>& test,
            Diagnostics& diagnostics);

/// Runs `doubt` for each liquid of a state, and passes each of its messages on once.
void doubtEachLiquid(const Mixture& mixture, const Equilibrium& equilibrium,
                     void (*doubt)(const Mixture&, const Equilibrium&, Diagnostics&), Diagnostics& diagnostics);

} // namespace thermobank
