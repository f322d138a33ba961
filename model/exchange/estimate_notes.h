#pragma once

#include "model/data/collection.h"

namespace thermobank {

/// The receiving program will not know which values are estimates, so one note for each component lists their 90 %
/// intervals.
void noteEstimates(const Collection& collection, Diagnostics& diagnostics);

} // namespace thermobank
