#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

/// Thermobank's own JSON: components as a bank stores them. The output of `show --json` reads too.
namespace thermobank::native {

bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::native
