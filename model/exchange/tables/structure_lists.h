#pragma once

#include "model/exchange/input.h"

namespace thermobank {

/// The heading of a column whose cells are whole MOL blocks.
inline const QString molFileHeading = QStringLiteral("molFile");

/// An SDF file, or a list of SMILES with a name behind each, as a table with headings. Empty for any other text.
/// `hasHeadings` says that a line looks like the headings of a table.
std::optional<CellTable> tableOfStructures(const Input& input, bool hasHeadings);

} // namespace thermobank
