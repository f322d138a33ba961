#pragma once

#include "model/regression/fit.h"
#include "model/report/report.h"

namespace thermobank {

/// Convergence, deviations, coefficients, alternatives, and measured against calculated values. `picture` is the
/// address of a plot, if there is one.
Report fitReport(const QString& subject, const FitResult& result, const Diagnostics& diagnostics, const UnitSet& units,
                 std::optional<double> molarMass, const QString& picture = {});

/// One line: the equation, whether it converged, and the deviations.
QString fitSummary(const FitResult& result);

// These tables have a first row of headings.
std::vector<QStringList> coefficientTable(const FitResult& result);
std::vector<QStringList> alternativeTable(const FitResult& result);

} // namespace thermobank
