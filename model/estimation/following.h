#pragma once

#include "model/data/component.h"

// Estimated and derived values follow the given ones that they rest on.

namespace thermobank {

/// `after`, with its estimated and derived values made anew by their own methods, if the given ones are not those of
/// `before`. It gains no value that it lacked. One that cannot be made again stays, and `staleWarning` then tells.
Component withEstimatesFollowing(const Component& before, Component after, Diagnostics& diagnostics);

/// Says that estimated or derived values may be out of date after this change. Empty if none can be.
QString staleWarning(const Component& before, const Component& after);

} // namespace thermobank
