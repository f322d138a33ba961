#include "model/estimation/learned/constants.h"

#include "model/properties/corresponding_states.h"
#include "model/properties/elements.h"

namespace thermobank::learned {
namespace {

using F = const Fluid&;

/// NaN unless the fluid is a liquid there, well below its critical point.
double volumeAt(F fluid, double t) {
    return t < 0.9 * fluid.criticalTemperature() ? 1 / fluid.value(key::liquidDensity, t) : NAN;
}

/// Hildebrand's δ = √((ΔHvap − RT)/V), at 25 °C or at the boiling point if that is lower.
double solubilityOf(F fluid) {
    const double t = std::min(fluid.boilingPoint(), roomTemperature);
    return std::sqrt((fluid.value("heatOfVaporization", t) - gasConstant * t) * fluid.value(key::liquidDensity, t));
}

/// The Z with which Rackett's equation gives the liquid's volume at the same temperature.
double rackettOf(F fluid) {
    const double t = std::min(fluid.boilingPoint(), roomTemperature);
    const double tc = fluid.criticalTemperature();
    const double reduced = fluid.criticalPressure() / (gasConstant * tc * fluid.value(key::liquidDensity, t));
    return std::pow(reduced, 1 / (1 + std::pow(1 - t / tc, 2.0 / 7)));
}

} // namespace

Reading FluidConstant::reading() const {
    return [*this](F fluid) { return scaled(value(fluid)); };
}

std::vector<FluidConstant> fluidConstants(const Atoms& atoms) {
    constexpr double exactly = 1e-6;
    const auto gibbs = [elements = entropyOfElements(atoms)](F fluid) {
        return fluid.heatOfFormation() - roomTemperature * (fluid.entropy() - elements);
    };
    const auto compressibility = [](F fluid) {
        return fluid.criticalPressure() * fluid.criticalVolume() / (gasConstant * fluid.criticalTemperature());
    };
    return {{key::normalBoilingPoint, &Fluid::boilingPoint, exactly, 0.002},
            {key::normalFreezingPoint, &Fluid::meltingPoint, exactly, 0.004},
            {key::criticalTemperature, &Fluid::criticalTemperature, exactly, 0.003},
            {key::criticalPressure, &Fluid::criticalPressure, exactly, 0.015},
            {key::criticalVolume, &Fluid::criticalVolume, exactly, 0.015},
            {key::criticalCompressibility, compressibility, 0.005, 0.015},
            {key::acentricFactor, &Fluid::acentricFactor, 0.003, 0.006},
            {key::heatOfFormation, &Fluid::heatOfFormation, 1, 1500},
            {"standardEntropyGas", &Fluid::entropy, 1e-4, 2},
            {key::gibbsEnergyOfFormation, gibbs, 100, 1500},
            {key::heatOfVaporizationAtBoiling, [](F f) { return f.value("heatOfVaporization", f.boilingPoint()); },
             0.015, 0.015},
            {key::liquidVolumeAt25C, [](F f) { return volumeAt(f, roomTemperature); }, 1e-4, 0.002},
            {key::specificGravity, [](F f) { return volumeOfGravity(1, f.weight()) / volumeAt(f, sixtyFahrenheit); },
             1e-4, 0.002},
            {key::solubilityParameter, solubilityOf, 0, 0.01},
            {key::rackettConstant, rackettOf, 0, 0.005}};
}

Reading readingOf(PropertyKey property, double t) {
    return [property, t](F fluid) { return std::log(fluid.value(property, t)); };
}

double shapeDeviation(const Fluid& fluid, PropertyKey property, double t) {
    const double nearCritical = std::pow(std::min(t / fluid.criticalTemperature(), 1.0), 10);
    if (property == key::vaporPressure) {
        const double depth =
            std::abs(std::log(fluid.value(property, std::min(t, 0.999 * fluid.criticalTemperature())) / atmosphere));
        return 0.008 + 0.004 * depth + 0.0006 * depth * depth;
    }
    if (property == "heatOfVaporization") {
        return 0.015 + 0.08 * nearCritical;
    }
    if (property == key::idealGasHeatCapacity) {
        return 0.006 + 0.2 * std::max(1 - t / roomTemperature, 0.0) + 0.02 * std::max(t / 1000 - 1, 0.0);
    }
    if (property == "liquidHeatCapacity") {
        return 0.015 + 0.15 * nearCritical + 0.3 * std::max(0.4 - t / fluid.criticalTemperature(), 0.0);
    }
    if (property == key::liquidDensity) {
        return 0.002 + 0.03 * nearCritical;
    }
    if (property == "liquidViscosity") {
        return 0.05 + 0.6 * nearCritical + 0.5 * std::max(fluid.boilingPoint() / t - 1.9, 0.0);
    }
    return 0.02 + 0.2 * nearCritical;
}

} // namespace thermobank::learned
