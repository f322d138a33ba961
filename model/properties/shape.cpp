#include "model/properties/shape.h"

#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {

QString shapeProblem(const Correlation& correlation, TemperatureRange range, const UnitSet& units) {
    constexpr int steps = 121;
    const PropertyInfo& property = propertyInfo(correlation.property);
    const Curve curve(correlation);
    const auto say = [&](const QString& text, double t) {
        return formatted(text, units.display(Quantity::Temperature).text(t));
    };
    double previous = 0;
    for (int i = 0; i < steps; ++i) {
        const double t = range.step(i, steps);
        const double value = curve(t);
        if (!std::isfinite(value)) {
            return say(Tr::tr("has a pole or is not defined near %1"), t);
        }
        if (value < 0 && !property.canBeNegative) {
            return say(Tr::tr("is negative at %1"), t);
        }
        if (i > 0 && property.trend == PropertyInfo::Trend::Rising && value < previous) {
            return say(Tr::tr("falls near %1, where it should rise"), t);
        }
        if (i > 0 && property.trend == PropertyInfo::Trend::Falling && value > previous) {
            return say(Tr::tr("rises near %1, where it should fall"), t);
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
               : formatted(Tr::tr("gives %1 atm at the normal boiling point"), roundedText(ratio, 3));
}

QString impossibility(const Correlation& correlation, TemperatureRange range, const UnitSet& units) {
    const PropertyInfo& property = propertyInfo(correlation.property);
    const Coefficients c = padded(correlation.coefficients);
    if (correlation.equation == "101" && c[3] != 0 && c[4] == 0) {
        return Tr::tr("has the exponent E at zero, which makes D a mere constant");
    }
    // Published curves often fray in the last few kelvin of their range.
    const TemperatureRange inner{range.step(1, 21), range.step(19, 21)};
    if (const QString problem = shapeProblem(correlation, inner, units); !problem.isEmpty()) {
        return problem;
    }
    const double middle = Curve(correlation)(inner.step(1, 3));
    return middle > property.largest || middle < property.smallest()
               ? formatted(Tr::tr("has the impossible value %1"), units.display(property.quantity).text(middle))
               : QString();
}

QString doubtAbout(const Component& component, const Correlation& correlation) {
    const QString problem = impossibility(correlation, PropertyFunction(component, correlation).range());
    return problem.isEmpty() ? boilingPointProblem(correlation, component.constant(key::normalBoilingPoint)) : problem;
}

} // namespace thermobank
