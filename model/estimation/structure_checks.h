#pragma once

#include "model/properties/checks.h"

#include <functional>

namespace thermobank {

/// The stored components that have a molecular formula.
using FormulaLookUp = std::function<std::vector<Component>(const QString& formula)>;

/// The checks that need the structure, and so take milliseconds: whether a value is far outside the learned estimator's
/// interval, and whether it breaks the series of the homologues that `lookUp` finds.
std::vector<Finding> checkByStructure(const Component& component, const FormulaLookUp& lookUp, const UnitSet& units);

} // namespace thermobank
