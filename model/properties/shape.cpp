#include "model/properties/shape.h"

#include "model/core/numbers.h"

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

QString boilingPointProblem(const Correlation& correlation, std::optional<double> normalBoilingPoint) {
    if (correlation.property != key::vaporPressure || !normalBoilingPoint) {
        return {};
    }
    const double t = *normalBoilingPoint;
    const double reach = std::max({0.0, correlation.tMin.value_or(t) - t, t - correlation.tMax.value_or(t)}) / t;
    const double ratio = Curve(correlation)(t) / atmosphere;
    return reach > 0.25 || std::abs(std::log(ratio)) < 0.1 + 2 * reach
               ? QString()
               : fill(Tr::tr("gives %1 atm at the normal boiling point"), roundedText(ratio, 3));
}

QString doubtAbout(const Component& component, const Correlation& correlation) {
    const PropertyInfo& property = propertyInfo(correlation.property);
    const PropertyFunction function(component, correlation);
    const Coefficients c = padded(correlation.coefficients);
    if (correlation.equation == "101" && c[3] != 0 && c[4] == 0) {
        return Tr::tr("has the exponent E at zero, which makes D a mere constant");
    }
    // Published curves often fray in the last few kelvin of their range.
    const TemperatureRange inner{function.range().step(1, 21), function.range().step(19, 21)};
    if (const QString problem = shapeProblem(correlation, inner); !problem.isEmpty()) {
        return problem;
    }
    if (const double middle = Curve(correlation)(inner.step(1, 3));
        middle > property.largest || middle < property.smallest()) {
        return fill(Tr::tr("has the impossible value %1"), UnitSet().display(property.quantity).text(middle));
    }
    return boilingPointProblem(correlation, component.constant(key::normalBoilingPoint));
}

} // namespace thermobank
