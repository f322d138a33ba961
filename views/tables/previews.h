#pragma once

#include "model/exchange/tables/data_file.h"

// What was read from a table, as the first rows of text under headings, in the user's units.

namespace thermobank {

std::vector<QStringList> previewOf(const std::vector<DataFile>& files, const UnitSet& units,
                                   std::optional<double> molarMass);
std::vector<QStringList> previewOf(const std::vector<Component>& components, const UnitSet& units);
/// It reads the table too. What the file leaves open beside its columns is asked for later.
std::vector<QStringList> previewAssay(const Input& input, const TableOptions& options, Diagnostics& diagnostics);

} // namespace thermobank
