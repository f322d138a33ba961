#pragma once

#include "model/exchange/pairs/pair_file.h"

namespace thermobank {

/// The part of `readPairFile` for text and workbooks.
PairFile readPairTable(const Input& input, const PairOptions& options, Diagnostics& diagnostics);

} // namespace thermobank
