#include "model/mixture/pure_fluid.h"

#include <boost/math/quadrature/gauss.hpp>
#include <cmath>
#include <complex>

namespace thermobank {

double PureFluid::constant(ConstantKey key) const {
    if (const auto found = m_component.constant(key)) {
        return *found;
    }
    throw Refusal(
        formatted(Tr::tr("%1 lacks this: %2. Give it, or use Fill In."), m_component.name, constantInfo(key).name));
}

const PropertyFunction& PureFluid::function(PropertyKey property) const {
    return m_functions.try_emplace(property, m_component, property).first->second;
}

double PureFluid::value(PropertyKey property, double t) const {
    const PropertyValue point = function(property)(t);
    if (!point.value) {
        throw Refusal(function(property).exists() ? formatted("%1, %2: %3", m_component.name,
                                                              inSentence(propertyInfo(property).name), point.reason)
                                                  : point.reason);
    }
    return *point.value;
}

double PureFluid::liquidTemperature(double t) const {
    const double tc = m_component.constant(key::criticalTemperature).value_or(INFINITY);
    return t < 0.99 * tc ? t : 0.9 * tc;
}

double PureFluid::liquidValue(PropertyKey property, double t) const {
    return value(property, liquidTemperature(t));
}

const PureFluid::PressureCurve& PureFluid::pressureCurve(bool henry) const {
    std::optional<PressureCurve>& curve = m_pressures.at(henry ? 1 : 0);
    if (!curve) {
        const PropertyKey property = henry ? "henryConstant" : key::vaporPressure;
        TemperatureRange range = function(property).range();
        if (!henry) {
            range.high = std::min(range.high, m_component.constant(key::criticalTemperature).value_or(INFINITY));
        }
        const auto logValue = [&](double t) { return std::log(value(property, t)); };
        const auto slope = [&](double t, double inner) {
            return (logValue(t) - logValue(inner)) / (1 / t - 1 / inner);
        };
        curve = {&function(property),
                 range,
                 {logValue(range.low), logValue(range.high)},
                 {slope(range.low, range.step(1, 1001)), slope(range.high, range.step(999, 1001))}};
    }
    return *curve;
}

TemperatureRange PureFluid::pressureRange(bool henry) const {
    return pressureCurve(henry).range;
}

double PureFluid::logPressure(bool henry, double t) const {
    const PressureCurve& curve = pressureCurve(henry);
    if (t > curve.range.low && t < curve.range.high) {
        const auto pressure = (*curve.function)(t).value;
        return std::log(pressure ? *pressure : value(curve.function->property().key, t));
    }
    const size_t end = t <= curve.range.low ? 0 : 1;
    return curve.ends.at(end) + curve.slopes.at(end) * (1 / t - 1 / (end == 0 ? curve.range.low : curve.range.high));
}

double PureFluid::clapeyronHeat(bool henry, double t) const {
    constexpr double step = 1e-4;
    return gasConstant * t * (logPressure(henry, t * (1 + step)) - logPressure(henry, t * (1 - step))) / (2 * step);
}

PureFluid::IdealGas PureFluid::idealGas(double t) const {
    constexpr int panels = 3;
    const TemperatureRange range = function(key::idealGasHeatCapacity).range();
    // One integral over ln T gives both: the enthalpy as its real part, and the entropy as its imaginary part. Far
    // outside its range a curve runs away, and a constant is nearer the truth.
    const auto both = [&](double logarithm) {
        const double here = std::exp(logarithm);
        const double cp = value(key::idealGasHeatCapacity, std::clamp(here, 0.7 * range.low, 1.2 * range.high));
        return std::complex(cp * here, cp);
    };
    std::complex<double> sum;
    const double width = std::log(t / roomTemperature) / panels;
    for (int panel = 0; panel < panels; ++panel) {
        const double middle = std::log(roomTemperature) + (panel + 0.5) * width;
        sum += width / 2 * boost::math::quadrature::gauss<double, 7>::integrate([&](double u) {
                   return both(middle + u * width / 2);
               });
    }
    return {sum.real(), sum.imag()};
}

double PureFluid::liquidWarming(double from, double to) const {
    const auto cp = [this](double t) { return value("liquidHeatCapacity", t); };
    const TemperatureRange range = function("liquidHeatCapacity").range();
    const double highest = std::max(range.low, std::min(range.high, 0.9 * constant(key::criticalTemperature)));
    const double first = std::clamp(from, range.low, highest);
    const double last = std::clamp(to, range.low, highest);
    const double half = (last - first) / 2;
    return cp(first) * (first - from) + cp(last) * (to - last) +
           half * boost::math::quadrature::gauss<double, 10>::integrate(
                      [&](double u) { return cp(first + half * (1 + u)); });
}

} // namespace thermobank
