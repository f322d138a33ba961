#pragma once

#include "model/properties/evaluate.h"

namespace thermobank {

/// The 90 % intervals of a property's estimated values. One holds the method's own error and that of its estimated
/// inputs, and widens beyond the range. They cost more than the values, so they are made only for those who ask.
class PropertyIntervals {
public:
    PropertyIntervals(const Component& component, PropertyFunction function);

    /// Empty for a value that is not estimated, or missing.
    std::optional<Interval> operator()(const PropertyValue& point) const;

private:
    PropertyFunction m_function;
    std::vector<BandPoint> m_methodBand;
};

/// The row of the table of errors for a method with this component: liquids with hydrogen bonds have their own.
QString errorMethodOf(const EstimationMethod& method, const Component& component);

} // namespace thermobank
