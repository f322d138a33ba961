#pragma once

#include "model/data/component_row.h"
#include "model/estimation/learned/estimate.h"

// Each of these tables starts with a row of headings.

namespace thermobank {

/// The name, value, unit, interval and source of these constants, properties and methods of groups. A correlation's
/// value is that at 25 °C.
std::vector<QStringList> valueTable(const Component& component, const QStringList& keys, const UnitSet& units);

/// The main constants of each row with their intervals, and what there is to say about it.
std::vector<QStringList> estimateTable(const std::vector<ComponentRow>& rows, const UnitSet& units);

std::vector<QStringList> similarTable(const std::vector<SimilarCompound>& similar, const UnitSet& units);

} // namespace thermobank
