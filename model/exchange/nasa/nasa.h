#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

// The two formats that hold an ideal gas as NASA polynomials.

namespace thermobank {

inline const QList<AnyKey> nasaNeeds{key::molecularWeight, key::idealGasHeatCapacity};

namespace cantera {
bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);
} // namespace cantera

namespace chemkin {
bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);
} // namespace chemkin

} // namespace thermobank
