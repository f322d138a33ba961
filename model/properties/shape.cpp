#include "model/properties/shape.h"

#include <cmath>

namespace thermobank {

QString shapeProblem(const Correlation& correlation, TemperatureRange range) {
    constexpr int steps = 121;
    const PropertyInfo& property = propertyInfo(correlation.property);
    const Curve curve(correlation);
    double previous = 0;
    for (int i = 0; i < steps; ++i) {
        const double t = range.step(i, steps);
        const double value = curve(t);
        if (!std::isfinite(value)) {
            return fill(Tr::tr("has a pole or is not defined near %1 K"), t);
        }
        if (value < 0 && !property.canBeNegative) {
            return fill(Tr::tr("is negative at %1 K"), t);
        }
        if (i > 0 && property.trend == PropertyInfo::Trend::Rising && value < previous) {
            return fill(Tr::tr("falls near %1 K, where it should rise"), t);
        }
        if (i > 0 && property.trend == PropertyInfo::Trend::Falling && value > previous) {
            return fill(Tr::tr("rises near %1 K, where it should fall"), t);
        }
        previous = value;
    }
    return {};
}

} // namespace thermobank
