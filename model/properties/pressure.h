#pragma once

#include "model/properties/evaluate.h"

namespace thermobank {

/// A property at a pressure in Pa: its usual value, which is that of the saturated liquid or the dilute gas, corrected
/// by Lu (liquid density), Lenoir (liquid conductivity), Dean and Stiel (gas viscosity) or Stiel and Thodos (gas
/// conductivity), or by a user equation that has P. There is no value for a property without a correction, for a phase
/// that does not exist at this pressure, or beyond a correction's range.
PropertyValue atPressure(const Component& component, const PropertyFunction& function, double t, double p);

} // namespace thermobank
