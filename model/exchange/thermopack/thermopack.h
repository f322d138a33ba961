#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

/// ThermoPack's fluid files, each of which holds one component.
namespace thermobank::thermopack {

inline const QString formatKey = QStringLiteral("thermopack");

bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::thermopack
