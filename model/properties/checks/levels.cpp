// The level of each curve, against the constants that state it and against estimates.

#include "model/properties/checks/checker.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/methods.h"
#include "model/units/formula.h"

#include <numeric>

namespace thermobank::checks {
namespace {

using namespace key;

/// An ideal gas has at least its translation and rotation, and at most all its vibrations as well.
void checkHeatCapacityBounds(Checker& checker) {
    const PropertyFunction* curve = checker.curve(idealGasHeatCapacity);
    if (curve == nullptr) {
        return;
    }
    const Atoms atoms = atomsOf(checker.component.chemicalFormula);
    const double count = std::accumulate(atoms.begin(), atoms.end(), 0.0);
    const double most = atoms.isEmpty() ? INFINITY : gasConstant * std::max(2.5, 3 * count - 1.5);
    for (const double wanted : {300.0, 1000.0}) {
        const double t = std::clamp(wanted, curve->range().low, curve->range().high);
        // Above room temperature, no molecule has less than about a quarter of its vibrations.
        const double least = gasConstant * (t < 290 ? 2.5 : std::max(2.5, (t < 900 ? 0.6 : 1.3) * count));
        const double value = checker.valueAt(idealGasHeatCapacity, t);
        if (checker.compare(
                {"gasHeatCapacity",
                 checker.subjectAt(idealGasHeatCapacity, t),
                 value,
                 value < least ? Tr::tr("such a molecule has at least") : Tr::tr("such a molecule has at most"),
                 std::clamp(value, least, std::max(least, most)),
                 Quantity::HeatCapacity,
                 {1.1, 2},
                 idealGasHeatCapacity})) {
            return;
        }
    }
}

/// Reports the worst of three temperatures.
void checkWithMethod(Checker& checker, const EstimationMethod& method, Limits limits) {
    const PropertyFunction* curve = checker.curve(method.property);
    const auto estimate = attempt([&](Diagnostics&) { return method.make(checker.component); });
    if (!estimate) {
        return;
    }
    const bool liquid = curve->property().endsAtCritical();
    const double bottom = liquid ? 0.45 * checker[criticalTemperature] : 0;
    const double top = liquid ? 0.85 * checker[criticalTemperature] : 1000;
    const TemperatureRange common{std::max({curve->range().low, estimate->range.low, bottom}),
                                  std::min({curve->range().high, estimate->range.high, top})};
    double worst = 0;
    double t = NAN;
    for (int i = 1; i < 6 && common.low < common.high; i += 2) {
        const double at = common.step(i, 7);
        if (const double gap = std::abs(std::log(checker.valueAt(method.property, at) / estimate->value(at)));
            gap > worst) {
            worst = gap;
            t = at;
        }
    }
    if (worst > std::log(limits.warning)) {
        checker.compare({"estimate", checker.subjectAt(method.property, t), checker.valueAt(method.property, t),
                         formatted(Tr::tr("the estimate by %1 is"), method.name), estimate->value(t),
                         curve->property().quantity, limits, method.property});
    }
}

/// Liquids boil at about 0.3 mPa s. This serves for the many curves that end below the range of any estimate.
void checkBoilingViscosity(Checker& checker) {
    const PropertyKey property = "liquidViscosity";
    const PropertyFunction* curve = checker.curve(property);
    const double tb = checker[normalBoilingPoint];
    if (curve == nullptr || !(tb > 100) || curve->range().high > 0.76 * checker[criticalTemperature]) {
        return;
    }
    const double t = std::clamp(tb, curve->range().low, curve->range().high);
    const double value = checker.valueAt(property, t);
    const double most = 2e-3 * std::exp(16 * std::max(0.0, tb / t - 1));
    checker.compare({"estimate",
                     checker.subjectAt(property, t),
                     value,
                     value < most ? Tr::tr("a liquid below its boiling point has at least")
                                  : Tr::tr("a liquid this near to boiling has at most"),
                     std::clamp(value, 8e-5, most),
                     Quantity::Viscosity,
                     {1.2},
                     property});
}

/// The diameter and the energy make up for each other, so they are judged by the viscosity that they give.
void checkLennardJones(Checker& checker) {
    const PropertyKey property = "vaporViscosity";
    if (std::isnan(checker["lengthLennardJones"] * checker["energyLennardJones"])) {
        return;
    }
    const double t = std::fmax(checker[criticalTemperature], roomTemperature);
    const auto by = [&](const QString& id) {
        return PropertyFunction(checker.component, methodInfo(property, id))(t).value.value_or(NAN);
    };
    checker.compare({"lennardJones",
                     formatted(Tr::tr("%1 by the Lennard-Jones constants"), checker.subjectAt(property, t)),
                     by("chapman-enskog"),
                     Tr::tr("Tc and Pc give about"),
                     by("thodos"),
                     Quantity::Viscosity,
                     {1.8}});
}

} // namespace

void checkCurvesWithConstants(Checker& checker) {
    const auto compare = [&](const QString& check, PropertyKey property, double t, ConstantKey constant,
                             double expected, Limits limits) {
        if (const double value = checker.valueAt(property, t);
            t < 0.9 * checker[criticalTemperature] || std::isnan(checker[criticalTemperature])) {
            return !std::isnan(value) &&
                   checker.compare({check, checker.subjectAt(property, t), value,
                                    formatted(Tr::tr("the constant \"%1\" gives"), constantInfo(constant).name),
                                    expected, propertyInfo(property).quantity,
                                    checker.isEstimated(constant) ? Limits{1.15} : limits, property});
        }
        return false;
    };
    if (!compare("density", liquidDensity, sixtyFahrenheit, specificGravity,
                 1 / volumeOfGravity(checker[specificGravity], checker[molecularWeight]), {1.02, 1.2})) {
        compare("density", liquidDensity, roomTemperature, liquidVolumeAt25C, 1 / checker[liquidVolumeAt25C],
                {1.02, 1.2});
    }
    compare("boilingHeat", "heatOfVaporization", checker[normalBoilingPoint], heatOfVaporizationAtBoiling,
            checker[heatOfVaporizationAtBoiling], {1.05, 1.5});
    checkHeatCapacityBounds(checker);
}

void checkCurvesWithEstimates(Checker& checker) {
    struct MethodLimit {
        PropertyKey property;
        QString id;
        double factor; ///< One that the method seldom misses by.
    };
    static const std::vector<MethodLimit> methods{{"liquidDensity", "rackett", 1.4},
                                                  {"liquidHeatCapacity", "rowlinson", 1.35},
                                                  {"liquidViscosity", "letsou-stiel", 2.5},
                                                  {"vaporViscosity", "thodos", 1.5},
                                                  {"liquidThermalConductivity", "sato-riedel", 1.9},
                                                  {"vaporThermalConductivity", "eucken", 1.7},
                                                  {"surfaceTension", "miller", 1.6}};
    const Component& component = checker.component;
    if (checker[criticalTemperature] < 40) {
        return; // Helium and hydrogen do not follow corresponding states.
    }
    const bool associates = associatesAsVapor(component);
    const bool organic = atomsOf(component.chemicalFormula).contains("C");
    double widening = hasHydrogenBonds(component) || !organic ? 2 : 1;
    if (associates) {
        widening = 2.5;
    }
    for (const auto& [property, id, factor] : methods) {
        if (checker.curve(property) != nullptr) {
            checkWithMethod(checker, methodInfo(property, id), {std::pow(factor, widening), organic ? 100 : INFINITY});
        }
    }
    if (checker.curve("heatOfVaporization") != nullptr && checker.curve(vaporPressure) == nullptr && !associates) {
        checkWithMethod(checker, methodInfo("heatOfVaporization", "riedel"), {1.3, 3});
    }
    checkBoilingViscosity(checker);
    checkLennardJones(checker);
}

} // namespace thermobank::checks
