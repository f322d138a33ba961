#pragma once

#include "model/exchange/workbook/workbook.h"
#include "model/regression/fit.h"

namespace thermobank {

/// The results of fits as a workbook: a sheet with a row for each, and one for each with its points and deviations.
QByteArray fitWorkbook(const std::vector<const FitResult*>& results, const UnitSet& units,
                       std::optional<double> molarMass);

} // namespace thermobank
