#pragma once

#include "app/cape_open/cape_open.h"
#include "model/data/package.h"

namespace thermobank::cape_open {

/// Refuses what the package's model lacks.
std::shared_ptr<ICapeThermoPropertyPackage> makePropertyPackage(const Package& package, const MixtureData& data);

} // namespace thermobank::cape_open
