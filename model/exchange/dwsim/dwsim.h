#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

/// The JSON file of one compound of DWSIM. Keys, units and equation numbers are those of its source code.
namespace thermobank::dwsim {

inline const QString formatKey = QStringLiteral("dwsim");
inline const QList<AnyKey> needs{key::molecularWeight, key::criticalTemperature, key::criticalPressure,
                                 key::acentricFactor,  key::normalBoilingPoint,  key::idealGasHeatCapacity};

bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::dwsim
