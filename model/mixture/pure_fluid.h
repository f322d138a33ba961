#pragma once

#include "model/properties/evaluate.h"

#include <deque>

namespace thermobank {

/// A component's properties as the mixture models need them. Each is prepared when it is first asked for.
class PureFluid {
public:
    struct IdealGas {
        double enthalpy;
        double entropy;
    };

    explicit PureFluid(Component component) : m_component(std::move(component)) {}

    const Component& component() const { return m_component; }
    /// Refuses, naming the component, if it is missing.
    double constant(ConstantKey key) const;
    const PropertyFunction& function(PropertyKey property) const;
    /// Refuses with the reason if there is none.
    double value(PropertyKey property, double t) const;
    /// The same for a liquid's property. A gas dissolved in a liquid counts as its own liquid at 0.9 Tc.
    double liquidValue(PropertyKey property, double t) const;
    double liquidTemperature(double t) const;

    /// ln(P/Pa) of the vapor pressure, or of Henry's constant. Beyond the curve's range it goes on as a straight line
    /// against 1/T, so that a solver finds a value everywhere.
    double logPressure(bool henry, double t) const;
    /// R T² d ln P/dT of that.
    double clapeyronHeat(bool henry, double t) const;
    TemperatureRange pressureRange(bool henry) const;

    /// At 1 atm, from 25 °C.
    IdealGas idealGas(double t) const;
    /// The heat that takes the liquid from one temperature to another. Beyond the range of its heat capacity, and above
    /// 0.9 Tc, that stays constant.
    double liquidWarming(double from, double to) const;

private:
    struct PressureCurve {
        const PropertyFunction* function;
        TemperatureRange range;
        std::array<double, 2> ends;   ///< ln P at both limits,
        std::array<double, 2> slopes; ///< and its slope against 1/T.
    };

    const PressureCurve& pressureCurve(bool henry) const;

    Component m_component;
    mutable std::map<PropertyKey, PropertyFunction> m_functions;
    mutable std::array<std::optional<PressureCurve>, 2> m_pressures;
};

/// They never move, since a PureFluid points into itself.
using Fluids = std::deque<PureFluid>;

} // namespace thermobank
