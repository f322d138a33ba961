#include "model/properties/interval_text.h"

#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

/// Rounds down or up to the second digit of `size`.
double roundedOutwards(double value, double size, bool up) {
    if (!std::isnormal(size)) {
        return value;
    }
    const double step = std::pow(10.0, std::floor(std::log10(size)) - 1);
    constexpr double noise = 1e-6; // Of a conversion, in steps.
    return step * (up ? std::ceil(value / step - noise) : std::floor(value / step + noise)) + 0.0;
}

} // namespace

QString limitsText(const std::optional<Interval>& interval, const DisplayUnit& unit) {
    if (!interval) {
        return {};
    }
    const double low = unit.conversion.fromInternal(interval->low);
    const double high = unit.conversion.fromInternal(interval->high);
    const auto shown = [&](double limit, bool up) {
        // In an interval of several decades, the small limit keeps two digits of its own.
        const double size = unit.conversion.offset == 0 ? std::min(high - low, std::abs(limit)) : high - low;
        return roundedText(roundedOutwards(limit, size, up), 7);
    };
    return formatted(Tr::tr("%1 to %2"), shown(low, false), shown(high, true));
}

QString supportedText(double value, const std::optional<Interval>& interval, const DisplayUnit& unit, int mostDigits) {
    const double shown = unit.conversion.fromInternal(value);
    const double width =
        interval ? std::abs(unit.conversion.fromInternal(interval->high) - unit.conversion.fromInternal(interval->low))
                 : 0;
    if (!std::isnormal(width) || shown == 0) {
        return roundedText(shown, mostDigits);
    }
    const int digits = int(std::floor(std::log10(std::abs(shown))) - std::floor(std::log10(width / 2))) + 2;
    return roundedText(QString::number(shown, 'e', std::clamp(digits, 2, mostDigits) - 1).toDouble(), mostDigits);
}

QString limitsAtText(const Component& component, const PropertyFunction& function, const UnitSet& units) {
    const TemperatureRange range = function.range();
    const bool coversRoom = roomTemperature >= range.low && roomTemperature < std::lerp(range.low, range.high, 0.8);
    const double t = coversRoom ? roomTemperature : std::round(range.step(1, 4));
    const PropertyValue point = function(t);
    const auto interval = PropertyIntervals(component, function)(point);
    if (!interval) {
        return {};
    }
    const DisplayUnit unit = units.display(function.property().quantity, component.molarMass());
    return formatted(Tr::tr("%1 %2 at %3"), limitsText(interval, unit), unit.name,
                     units.display(Quantity::Temperature).text(t));
}

} // namespace thermobank
