#pragma once

#include "model/data/assay.h"
#include "model/petroleum/boiling_curve.h"

namespace thermobank {

/// The keys of the conversions to choose from, the default first, and their names.
QStringList d86MethodKeys();
QStringList d86MethodNames();
QStringList d2887MethodKeys();
QStringList d2887MethodNames();

/// An assay's curve as true boiling points at 1 atm.
struct TrueBoiling {
    std::vector<BoilingPoint> given; ///< In K, sorted.
    BoilingCurve tbp;
    CurveBasis basis;
    std::optional<BoilingCurve> d86; ///< If it was given, or is a step of the conversion.
    QString conversion;              ///< The methods, in words; empty if none was needed.
};

/// Refuses a curve that falls, has fewer than five points, or has a number out of range, and names the row.
TrueBoiling trueBoilingCurve(const Assay& assay, const AssayJob& job, Diagnostics& diagnostics);

/// Such as "TBP at 10 mmHg, by mass".
QString curveText(const Assay& assay);
/// A temperature in K as the assay would write it, for messages.
QString temperatureText(double t, const QString& unit);

} // namespace thermobank
