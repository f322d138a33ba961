#pragma once

#include "model/data/component_row.h"

// Each of these tables starts with a row of headings.

namespace thermobank {

/// The name, value, unit and source of these constants, properties and methods of groups. A correlation's value is that
/// at 25 °C.
std::vector<QStringList> valueTable(const Component& component, const QStringList& keys, const UnitSet& units);

/// The main constants of each row, and what there is to say about it.
std::vector<QStringList> estimateTable(const std::vector<ComponentRow>& rows, const UnitSet& units);

} // namespace thermobank
