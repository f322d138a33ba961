#include "model/properties/glance.h"

#include "model/properties/intervals.h"

#include <cmath>

namespace thermobank {
namespace {

Glance glanceAt(const Component& component, PropertyKey property, double t) {
    constexpr int curvePoints = 20;
    const PropertyFunction function(component, property);
    Glance glance{&function.property(), function.exists(), function(t)};
    if (!function.exists()) {
        return glance;
    }
    glance.range = function.range();
    for (int i = 0; i < curvePoints; ++i) {
        glance.curve.push_back(function(glance.range.step(i, curvePoints)).value.value_or(NAN));
    }
    if (function.isEstimated() || !function.bandAt(t).empty()) {
        glance.interval = PropertyIntervals(component, function)(glance.point);
    }
    const auto inUse = correlationsInUse(component, property);
    if (inUse.empty()) {
        glance.provenance = {Origin::Estimated, function(glance.range.step(1, 3)).method};
        return glance;
    }
    const auto holds = [t](const Correlation* one) { return t >= one->tMin.value_or(t) && t <= one->tMax.value_or(t); };
    const auto holding = std::ranges::find_if(inUse, holds);
    glance.provenance = (holding == inUse.end() ? inUse.front() : *holding)->provenance;
    return glance;
}

} // namespace

const std::vector<PropertyKey>& mainProperties() {
    static const std::vector<PropertyKey> keys{"vaporPressure",
                                               "liquidDensity",
                                               "liquidViscosity",
                                               "liquidHeatCapacity",
                                               "liquidThermalConductivity",
                                               "surfaceTension",
                                               "heatOfVaporization",
                                               "idealGasHeatCapacity",
                                               "vaporViscosity",
                                               "vaporThermalConductivity"};
    return keys;
}

std::vector<Glance> glancesAt(const Component& component, double t) {
    std::vector<Glance> glances;
    std::ranges::transform(mainProperties(), std::back_inserter(glances),
                           [&](PropertyKey property) { return glanceAt(component, property, t); });
    for (const PropertyInfo& property : propertyCatalogue()) {
        if (std::ranges::count(mainProperties(), property.key) == 0 &&
            !component.correlationsOf(property.key).empty()) {
            glances.push_back(glanceAt(component, property.key, t));
        }
    }
    return glances;
}

QString stateAtOneAtmosphere(const Component& component, double t) {
    const std::optional<double> melting = component.constant(key::normalFreezingPoint);
    const std::optional<double> boiling = component.constant(key::normalBoilingPoint);
    if (t > component.constant(key::criticalTemperature).value_or(INFINITY)) {
        return Tr::tr("above the critical temperature");
    }
    const std::optional<double> pressure = PropertyFunction(component, key::vaporPressure)(t).value;
    if (boiling ? t > *boiling : pressure > atmosphere) {
        return Tr::tr("gas at 1 atm; the liquid's values are at saturation");
    }
    if (melting && t < *melting) {
        return Tr::tr("solid at 1 atm; a liquid's values are those of the supercooled one");
    }
    if (boiling) {
        return melting ? Tr::tr("liquid at 1 atm") : Tr::tr("below the boiling point; the melting point is not known");
    }
    return {};
}

} // namespace thermobank
