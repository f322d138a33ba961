#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

/// The IK-CAPE neutral file, PPDX 1.9. docs/formats.md lists the readings that are inferred.
namespace thermobank::ikc {

inline const QString formatKey = QStringLiteral("ikc");

bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::ikc
