#pragma once

#include "model/properties/evaluate.h"

namespace thermobank {

/// A property at one temperature, with what tells how far to trust it.
struct Glance {
    const PropertyInfo* property = nullptr;
    bool exists = false; ///< At any temperature.
    PropertyValue point;
    std::optional<Interval> interval;
    Provenance provenance; ///< For an estimation method, its citation is the method with its caveats.
    TemperatureRange range;
    std::vector<double> curve; ///< Values across the range, evenly spaced; NaN where there is none.
};

/// The ten properties of the liquid and the gas that a simulator needs.
const std::vector<PropertyKey>& mainProperties();

/// Those, the liquid's first, and then each other property that the component has a correlation of.
std::vector<Glance> glancesAt(const Component& component, double t);

/// Such as "liquid at 1 atm". Empty if the constants do not tell.
QString stateAtOneAtmosphere(const Component& component, double t);

} // namespace thermobank
