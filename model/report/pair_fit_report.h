#pragma once

#include "model/pairs/pair_fit.h"

namespace thermobank {

/// The fit's parameters, under a row of headings.
std::vector<QStringList> parameterTable(const Binary& binary);
/// Such as "RMS 0.0054. Mean deviations: 0.4 % in P, 0.003 in y."
QString deviationSummary(const PairFit& fit);

} // namespace thermobank
