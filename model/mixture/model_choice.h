#pragma once

#include "model/data/package.h"

namespace thermobank {

/// Above this pressure in Pa, an activity model gets a Peng-Robinson vapor.
inline constexpr double realVaporAbove = 5e5;

/// Gives a package the model that suits its components and the parameters at hand, and returns the reason.
/// docs/mixtures.md has the rules.
QString chooseModel(Package& package, const MixtureData& data);

} // namespace thermobank
