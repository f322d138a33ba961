#pragma once

#include "model/data/correlation.h"

namespace thermobank {

/// The same function in another form, if algebra allows it. Range and provenance stay.
std::optional<Correlation> convertExactly(const Correlation& correlation, const QString& equation);

/// Changes the coefficients so that the value is `factor` times as large. False if the form does not allow it.
bool scaleValue(Correlation& correlation, double factor);

/// Takes a correlation whose T is in `unit` to kelvin. Where algebra does not allow that, the correlation keeps the
/// unit.
void adoptTemperatureUnit(Correlation& correlation, const QString& unit);

/// One of the many ways to write Antoine's equation: log(P) = A - B/(T + C).
struct AntoineConvention {
    bool base10 = false;
    QString pressureUnit = "mmHg";
    QString temperatureUnit = "K";

    /// To the stored convention, ln(P/mmHg) with T in K. Refuses a gauge pressure.
    std::vector<double> toStored(const std::vector<double>& abc) const;
    std::vector<double> fromStored(const std::vector<double>& abc) const;
    /// Such as "log10(P/bar) = A - B/(T/°C + C)".
    QString formula() const;
    /// Reads "log10,mmHg,C" or "ln/Pa/K".
    static AntoineConvention parse(const QString& text);
};

} // namespace thermobank
