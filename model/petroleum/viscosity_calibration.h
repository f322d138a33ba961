#pragma once

#include "model/petroleum/cuts.h"

namespace thermobank {

/// Shifts the viscosities of a stream's cuts, the heavy ones most, so that each assay with a measured viscosity blends
/// to that. Refuses one that no such oil can have, and warns of one that is far from the estimate.
void calibrateViscosity(Stream& stream, Diagnostics& diagnostics);

} // namespace thermobank
