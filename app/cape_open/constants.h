#pragma once

#include "app/cape_open/cape_open.h"
#include "model/data/component.h"

namespace thermobank::cape_open {

/// A constant of section 3.10.1 in the standard's unit, which is an empty variant if the component lacks it. There is
/// no result for an unknown identifier.
std::optional<CapeVariant> constantOf(const Component& component, const CapeString& name);

} // namespace thermobank::cape_open
