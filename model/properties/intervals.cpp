#include "model/properties/intervals.h"

#include "model/data/method_errors.h"
#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

/// Each estimated constant is moved by this share of the way to its limit, so that it stays a possible one.
constexpr double movedShare = 0.1;

double limitIn(const Component& component, ConstantKey key) {
    const Constant constant = component.constants.value(key);
    const auto interval = intervalOf(key, constant);
    return interval ? limitOf(key, constant.value, *interval) : 0;
}

/// The component with each of its estimated constants moved in turn. An estimated Tc rests on Tb, and goes with it.
std::vector<Component> withInputsMoved(const Component& component) {
    const double ofBoiling = limitIn(component, key::normalBoilingPoint);
    const double ofCritical = limitIn(component, key::criticalTemperature);
    std::vector<Component> all;
    for (const auto& [key, constant] : component.constants.asKeyValueRange()) {
        double limit = limitIn(component, key);
        if (key == key::criticalTemperature) {
            limit = std::sqrt(std::max(limit * limit - ofBoiling * ofBoiling, limit * limit / 10));
        }
        if (limit > 0) {
            Component& moved = all.emplace_back(component);
            moved.constants[key].value = intervalAround(key, constant.value, movedShare * limit).high;
            if (key == key::normalBoilingPoint && ofCritical > 0) {
                moved.constants[key::criticalTemperature].value *= std::exp(movedShare * std::min(limit, ofCritical));
            }
        }
    }
    return all;
}

std::vector<BandPoint> bandOfMethod(const Component& component, const PropertyFunction& function) {
    constexpr int count = 7;
    const EstimationMethod& method = *function.method();
    const double own = std::fmax(errorLimit(errorMethodOf(method, component), method.property),
                                 errorLimit(method.id, method.property));
    TemperatureRange range = function.range();
    if (function.property().endsAtCritical()) {
        range.high = std::min(range.high, 0.97 * component.constant(key::criticalTemperature).value_or(INFINITY));
    }
    if (std::isnan(own)) { // Its error has not been measured.
        return {};
    }
    std::array<double, count> squares{};
    squares.fill(own * own);
    const auto addAtEach = [&](const std::function<double(double)>& limitAt) {
        for (int i = 0; i < count; ++i) {
            const double limit = limitAt(range.step(i, count));
            squares[i] += std::isfinite(limit) ? limit * limit : 0;
        }
    };
    // A known boiling point holds the vapor pressure there, whatever the critical point is.
    const auto boiling = component.constant(key::normalBoilingPoint);
    const bool isAnchored =
        method.property == key::vaporPressure && boiling && limitIn(component, key::normalBoilingPoint) == 0;
    for (const Component& moved : withInputsMoved(component)) {
        const PropertyFunction other(moved, method);
        const auto change = [&](double t) {
            return std::log(other(t).value.value_or(NAN) / function(t).value.value_or(NAN));
        };
        const double atBoiling = isAnchored ? change(*boiling) : 0;
        addAtEach([&](double t) { return (change(t) - atBoiling) / movedShare; });
    }
    for (const PropertyKey property : method.proportionalTo) {
        const PropertyFunction input(component, property);
        if (!input.isEstimate()) { // Otherwise it has moved with the constants.
            addAtEach(
                [&](double t) { return input.bandAt(t).empty() ? 0 : std::log(factorsAt(input.bandAt(t), t).high); });
        }
    }
    if (const auto leastLimit = prepare(method, component).leastLimit) {
        for (int i = 0; i < count; ++i) {
            squares[i] = std::max(squares[i], std::pow(std::max(leastLimit(range.step(i, count)), 0.0), 2));
        }
    }
    std::vector<BandPoint> band;
    band.reserve(count);
    for (int i = 0; i < count; ++i) {
        band.push_back({range.step(i, count), {std::exp(-std::sqrt(squares[i])), std::exp(std::sqrt(squares[i]))}});
    }
    return band;
}

/// Beyond a band, this share of the change in ln(value) is in doubt.
double doubtOfSlope(PropertyKey property) {
    if (property == key::vaporPressure) {
        return 0.1;
    }
    return property == "liquidViscosity" ? 0.8 : 0.3;
}

} // namespace

QString errorMethodOf(const EstimationMethod& method, const Component& component) {
    return hasHydrogenBonds(component) ? method.id + " with hydrogen bonds" : method.id;
}

PropertyIntervals::PropertyIntervals(const Component& component, PropertyFunction function)
    : m_function(std::move(function)),
      m_methodBand(m_function.isEstimate() ? bandOfMethod(component, m_function) : std::vector<BandPoint>()) {}

std::optional<Interval> PropertyIntervals::operator()(const PropertyValue& point) const {
    if (!point.value) {
        return std::nullopt;
    }
    const std::vector<BandPoint>& band = m_function.isEstimate() ? m_methodBand : m_function.bandAt(point.t);
    if (band.empty()) {
        return std::nullopt;
    }
    const Interval factors = factorsAt(band, point.t);
    const double end = std::clamp(point.t, band.front().t, band.back().t);
    const double change =
        std::abs(std::log(m_function(point.t).value.value_or(NAN) / m_function(end).value.value_or(NAN)));
    const double widening = 1 + 2 * std::abs(std::log(point.t / end));
    const double slope = std::isfinite(change) ? std::exp(doubtOfSlope(m_function.property().key) * change) : 1;
    const auto [low, high] = std::minmax({*point.value * std::pow(factors.low, widening) / slope,
                                          *point.value * std::pow(factors.high, widening) * slope});
    return Interval{low, high};
}

} // namespace thermobank
