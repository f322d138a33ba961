#pragma once

#include "model/data/component.h"

namespace thermobank {

/// The estimates on which a value rests, directly or through others, each with its method:
/// "criticalTemperature=elliott normalBoilingPoint=elliott", or "given" if there are none. A method's error depends on
/// this, so it is measured for each route by itself. Empty if the route cannot be told, because an estimate on the way
/// does not name its inputs or one of them has changed since.
QString routeOf(const Component& component, const Provenance& provenance);

/// Gives the estimates that `made` has and `given` lacks their 90 % interval or band. One gets none if its method was
/// not measured by its route, or only on lighter or on heavier compounds.
void addIntervals(Component& made, const Component& given);

} // namespace thermobank
