#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

/// The component file of Manchester's Centre for Process Integration, version 2.0.
namespace thermobank::cmp {

inline const QString formatKey = QStringLiteral("cmp");

bool recognises(const QString& text);
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::cmp
