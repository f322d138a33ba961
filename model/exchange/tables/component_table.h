#pragma once

#include "model/data/component_row.h"
#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"

/// A table with one row for each component. A table of measurements reads as one component with a data set.
namespace thermobank::csv {

inline const QString formatKey = QStringLiteral("csv");

Match recognises(const Input& input);
/// Measurements or Components.
TableKind kindOfTable(const Input& input, const TableOptions& options);
/// Either kind.
Collection read(const Input& input, const ReadOptions& options, Diagnostics& diagnostics);
Collection readComponents(const Input& input, const ReadOptions& options, Diagnostics& diagnostics);
inline constexpr size_t mostRows = 100000;
/// A table of what is known of new components, which need no names. A fault in a row spoils only that row.
std::vector<ComponentRow> readRows(const Input& input, const ReadOptions& options, Diagnostics& diagnostics);
Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);
Export writeWorkbook(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::csv
