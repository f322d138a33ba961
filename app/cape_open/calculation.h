#pragma once

#include "app/cape_open/identifiers.h"

namespace thermobank::cape_open {

/// The phases whose properties are asked for: one; the vapor and then the liquid for K-values; or all for Overall.
using Phases = std::vector<std::pair<PhaseState, double>>;

/// A property or its derivative, on a mole basis and in the standard's order. Derivatives are finite differences.
Numbers calculate(const Mixture& mixture, const Identifier& identifier, const Phases& phases, bool pure, bool overall);

} // namespace thermobank::cape_open
