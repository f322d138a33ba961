#pragma once

#include "model/data/component.h"

namespace thermobank {

/// A standard component with what follows from its data, the estimates that can be trusted, and their intervals.
Component withGapsFilled(const Component& published);

} // namespace thermobank
