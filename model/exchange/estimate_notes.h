#pragma once

#include "model/data/collection.h"

namespace thermobank {

/// The receiving program will not know which values are estimates, so one note for each component lists their 90 %
/// intervals.
void noteEstimates(const Collection& collection, Diagnostics& diagnostics);

/// Whether it is one of those that list a component's intervals.
bool isNoteOfEstimates(const QString& message);

} // namespace thermobank
