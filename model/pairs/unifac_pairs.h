#pragma once

#include "model/data/package.h"

namespace thermobank {

/// Parameters of NRTL, Wilson or UNIQUAC for each pair that has none, with the IDs of its components. They are fitted
/// to UNIFAC, and their source says that they are estimates. A pair that UNIFAC cannot give is named in a warning.
std::vector<std::tuple<int, int, Binary>> missingPairsByUnifac(const MixtureData& data, PairModel model,
                                                               Diagnostics& diagnostics);

} // namespace thermobank
