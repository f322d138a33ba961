#pragma once

#include "model/regression/fit.h"

// Puts into words how far a fit can be trusted.

namespace thermobank {

/// Warns of each suspect point, and marks an end point of a vapor pressure series that breaks with its neighbours.
void reportDoubtfulPoints(const FitRequest& request, FitResult& result, Diagnostics& diagnostics);

void reportDoubtfulCurve(const FitResult& result, const QString& shapeProblem, bool hasScatter,
                         Diagnostics& diagnostics);

} // namespace thermobank
