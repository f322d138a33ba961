#pragma once

#include "model/properties/evaluate.h"

namespace thermobank {

/// A property against temperature, with a column for each component and units in the headings. A missing value is
/// blank, and a last column names the components whose value is extrapolated. One component's table reads back as data.
std::vector<QStringList> propertyTable(const std::vector<Component>& components, PropertyKey property,
                                       const std::vector<double>& temperatures, const UnitSet& units,
                                       std::optional<double> pressure = {});

} // namespace thermobank
