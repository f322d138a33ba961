#pragma once

#include "model/data/component.h"

namespace thermobank {

/// Whether this is a melting or sublimation curve.
bool endsAtTriplePoint(const Correlation& correlation);

/// The curve multiplied by the factor that makes it meet the component's vapor pressure at the triple point. That is
/// the curve's own end, or else the component's triple point temperature.
Correlation scaledToTriplePoint(const Component& component, const Correlation& correlation, Diagnostics& diagnostics);

} // namespace thermobank
