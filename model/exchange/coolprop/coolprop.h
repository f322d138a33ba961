#pragma once

#include "model/exchange/exporting.h"

/// Fluids for CoolProp's cubic equations of state.
namespace thermobank::coolprop {

inline const QList<AnyKey> needs{key::molecularWeight, key::criticalTemperature, key::criticalPressure,
                                 key::acentricFactor, key::idealGasHeatCapacity};

Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::coolprop
