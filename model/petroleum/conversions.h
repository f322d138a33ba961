#pragma once

#include "model/petroleum/boiling_curve.h"
#include "model/text/diagnostics.h"

namespace thermobank {

// Conversions between kinds of distillation curve. Each is defined at a few percentages. The curve between those keeps
// its shape, stretched to meet them. docs/distillation-curves.md has their ranges and deviations.

BoilingCurve d86ToTbpByRiaziDaubert(const BoilingCurve& d86, Diagnostics& diagnostics);
BoilingCurve d86ToTbpByDaubert(const BoilingCurve& d86, Diagnostics& diagnostics);
/// From mass to volume percent.
BoilingCurve d2887ToD86ByRiazi(const BoilingCurve& d2887, Diagnostics& diagnostics);
BoilingCurve d2887ToTbpByDaubert(const BoilingCurve& d2887, Diagnostics& diagnostics);
/// Edmister and Okamoto's; both curves are at 10 mmHg.
BoilingCurve d1160ToTbp(const BoilingCurve& d1160, Diagnostics& diagnostics);

/// How far, in K, a curve's measured points lie outside the data behind these conversions; 0 if they are inside.
double beyondD86Range(const BoilingCurve& d86);
double beyondD2887Range(const BoilingCurve& d2887);

/// The D86 10 % point that goes with a TBP 10 % point, by Riazi and Daubert.
double d86TenPercentPoint(double tbp);

} // namespace thermobank
