#pragma once

#include "model/data/component.h"

// The limits that no molecular liquid passes. An estimate beyond them is not given.

namespace thermobank {

/// In N/m. Water has 0.076, and only metals and salts have more.
inline constexpr double highestSurfaceTension = 0.1;

/// Whether the molecules could be packed into this volume, in m³/mol, and would fill it as a liquid well below Tc.
bool isPossibleLiquidVolume(const Component& component, double volume);

/// Tests a gravity, a liquid volume and what stands for one. Any other constant passes.
bool isPossibleValue(const Component& component, ConstantKey key, double value);

} // namespace thermobank
