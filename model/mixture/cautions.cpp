#include "model/mixture/cautions.h"

#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr double noticeable = 0.01; // Mole fraction.

/// Warns once, of all components for which a test holds.
void warnOf(const Mixture& mixture, const QString& pattern, const std::function<bool(size_t, const PureFluid&)>& test,
            Diagnostics& diagnostics) {
    QStringList names;
    for (size_t i = 0; i < mixture.size(); ++i) {
        if (test(i, mixture.fluids()[i])) {
            names.append(mixture.fluids()[i].component().name);
        }
    }
    if (!names.isEmpty()) {
        diagnostics.warning(
            fill(pattern, names.size() > 5 ? fill(Tr::tr("%1 and %2 more"), names.first(4).join(", "), names.size() - 4)
                                           : names.join(", ")));
    }
}

double shareIn(const Numbers& x, size_t i) {
    return x.empty() ? 0 : x[i];
}

} // namespace

void doubtEquilibrium(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    const double t = equilibrium.t;
    const Numbers& x = equilibrium.x;
    const auto warn = [&](const QString& pattern, const auto& test) { warnOf(mixture, pattern, test, diagnostics); };
    const auto isSupercritical = [t](const PureFluid& fluid) {
        return t > fluid.component().constant(key::criticalTemperature).value_or(t);
    };
    warn(Tr::tr("This may freeze out of the liquid, and solids are not calculated: %1."), [&](size_t i,
                                                                                              const PureFluid& fluid) {
        // Its ideal solubility; without a heat of fusion, by Walden's rule.
        const double melting = fluid.component().constant(key::normalFreezingPoint).value_or(t);
        const double heat = fluid.component().constant("heatOfFusionAtNormalFreezingPoint").value_or(56.5 * melting);
        return shareIn(x, i) > 1.001 * std::exp(heat / gasConstant * (1 / melting - 1 / t));
    });
    warn(Tr::tr("Acids pair up in the vapor, which these models leave out: %1."),
         [&](size_t i, const PureFluid& fluid) {
             const Component& component = fluid.component();
             return shareIn(equilibrium.y, i) > noticeable && component.molarMass() < 120.0 &&
                    component.chemicalFormula.startsWith('C') && component.name.endsWith(" acid");
         });
    if (mixture.package().isCubic()) {
        warn(Tr::tr(
                 "A cubic equation is poor for liquid mixtures with hydrogen bonds: %1. An activity model is better."),
             [&](size_t i, const PureFluid& fluid) {
                 return shareIn(x, i) > noticeable && shareIn(x, i) < 1 && hasHydrogenBonds(fluid.component());
             });
        return;
    }
    warn(Tr::tr("Above the critical temperature, where the vapor pressure is only a straight line carried on: %1. An "
                "equation of state is better."),
         [&](size_t i, const PureFluid& fluid) {
             return shareIn(x, i) > 0 && !mixture.usesHenry(i) && isSupercritical(fluid);
         });
    warn(Tr::tr("The vapor pressure or Henry's constant is extrapolated for %1."),
         [&](size_t i, const PureFluid& fluid) {
             const TemperatureRange range = fluid.pressureRange(mixture.usesHenry(i));
             return shareIn(x, i) > 0 && (t < range.low || t > range.high) &&
                    (mixture.usesHenry(i) || !isSupercritical(fluid));
         });
    warn(Tr::tr("The vapor pressure is an estimate for %1."), [&](size_t i, const PureFluid& fluid) {
        return shareIn(x, i) > 0 && !mixture.usesHenry(i) && fluid.function(key::vaporPressure).isEstimate();
    });
    warn(Tr::tr("Henry's law is for dilute gases in water, and this liquid is less than 90 % water: %1."),
         [&](size_t i, const PureFluid& /*fluid*/) {
             return shareIn(x, i) > 0 && mixture.usesHenry(i) && x[*mixture.water()] < 0.9;
         });
    if (mixture.package().equation == StateEquation::Ideal && equilibrium.p > 1e6 && !equilibrium.y.empty()) {
        diagnostics.warning(Tr::tr("The vapor is taken as an ideal gas, which is poor above 10 bar."));
    }
}

void doubtProperties(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    const double t = equilibrium.t;
    const Numbers& x = equilibrium.x;
    const auto warn = [&](const QString& pattern, const auto& test) { warnOf(mixture, pattern, test, diagnostics); };
    const auto extrapolates = [t](const PureFluid& fluid, const QStringList& properties) {
        return std::ranges::any_of(properties,
                                   [&](const QString& property) { return fluid.function(property)(t).extrapolated; });
    };
    warn(Tr::tr("A curve behind the phases' properties is extrapolated for %1."),
         [&](size_t i, const PureFluid& fluid) {
             return (shareIn(x, i) > noticeable && fluid.liquidTemperature(t) == t &&
                     extrapolates(fluid, {key::idealGasHeatCapacity, key::liquidDensity, "liquidViscosity",
                                          "liquidThermalConductivity", "surfaceTension"})) ||
                    (shareIn(equilibrium.y, i) > noticeable &&
                     extrapolates(fluid, {key::idealGasHeatCapacity, "vaporViscosity", "vaporThermalConductivity"}));
         });
    warn(Tr::tr("The liquid's transport properties are rough, since it holds much of what is no liquid at this "
                "temperature: %1."),
         [&](size_t i, const PureFluid& fluid) { return shareIn(x, i) > 0.1 && fluid.liquidTemperature(t) < t; });
    if (const auto water = mixture.water(); water && shareIn(x, *water) > 0.05 && shareIn(x, *water) < 0.995) {
        diagnostics.warning(
            Tr::tr("For aqueous mixtures the rules for viscosity and surface tension can be off by a factor of 2."));
    }
    if (!equilibrium.y.empty() && mixture.at(t).nature(Phase::Vapor, equilibrium.p, equilibrium.y).openness < 40) {
        diagnostics.warning(
            Tr::tr("The vapor is dense, but its viscosity and conductivity are those of the dilute gas, and too low."));
    }
}

} // namespace thermobank
