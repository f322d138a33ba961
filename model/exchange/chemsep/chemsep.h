#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

/// ChemSep's XML bank, which DWSIM and COCO also read.
namespace thermobank::chemsep {

inline const QString formatKey = QStringLiteral("chemsep");

bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::chemsep
