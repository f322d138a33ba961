#pragma once

#include "model/exchange/exporting.h"

/// Paragraphs of the Aspen Plus input language. Their layout follows files that Aspen Plus wrote; it has not read ours.
namespace thermobank::aspen {

inline const QList<AnyKey> needs{key::molecularWeight};

Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::aspen
