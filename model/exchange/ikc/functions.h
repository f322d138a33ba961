#pragma once

#include "model/exchange/exporting.h"

// IK-CAPE's temperature functions, to and from the equation forms.

namespace thermobank::ikc {

/// A FUNCTION as the file has it.
struct Function {
    QString name;
    std::vector<double> coefficients; ///< NaN for one that is not available.
    QString valueUnit;
    QString temperatureUnit = "K";
};

/// Whether a function of this name can be evaluated. VIR2 cannot, since its equation is not known.
bool isEvaluated(const QString& name);

/// The function as a correlation in kelvin and the form's own unit, without range or provenance.
Correlation toCorrelation(const Function& function, const PropertyInfo& property, const Component& component, int line,
                          Diagnostics& diagnostics);

/// The correlation as a function of the format, exactly or, if `mayRefit`, by a refit.
std::optional<Converted> convertToFunction(const Component& component, const Correlation& correlation, bool mayRefit);
/// The estimate in use for a property, by a refit.
std::optional<Converted> estimateAsFunction(const Component& component, const PropertyInfo& property);
/// For a correlation that convertToFunction returned.
Function toFunction(const Correlation& correlation);

} // namespace thermobank::ikc
