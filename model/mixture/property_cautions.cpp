#include "model/mixture/cautions.h"
#include "model/mixture/phase_properties.h"
#include "model/mixture/warn_of.h"
#include "model/properties/checks.h"
#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

const QList<PropertyKey> liquidProperties{"liquidDensity", "liquidHeatCapacity", "liquidViscosity",
                                          "liquidThermalConductivity", "surfaceTension"};

/// The mole mean of the liquids' own heat capacities, or NaN if a main component has none. A trace without one counts
/// as its ideal gas. No trace is left out, since a crude may consist of nothing else.
double heatCapacityByCurves(const Mixture& mixture, const Numbers& x, double t) {
    double sum = 0;
    for (size_t i = 0; i < x.size(); ++i) {
        const PureFluid& fluid = mixture.fluids()[i];
        if (x[i] == 0) {
            continue;
        }
        const bool isLiquid = t < 0.85 * fluid.constant(key::criticalTemperature);
        const std::optional<double> own = isLiquid ? fluid.function("liquidHeatCapacity")(t).value : std::nullopt;
        if (!own && x[i] >= noticeable) {
            return NAN;
        }
        sum += x[i] * (own ? *own : fluid.value(key::idealGasHeatCapacity, t));
    }
    return sum;
}

/// A cubic equation takes no notice of the liquids' own heat capacities.
void doubtHeatCapacity(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    const auto ratio = attempt([&](Diagnostics&) {
        const double sum = heatCapacityByCurves(mixture, equilibrium.x, equilibrium.t);
        return findPhaseProperty("heatCapacity")->calculate(mixture, equilibrium.phases().front().first).front() / sum;
    });
    if (ratio && std::abs(*ratio - 1) > 0.15) {
        diagnostics.warning(formatted(
            Tr::tr("By this equation the liquid's heat capacity is %1 % of what its components' own curves give. "
                   "Heat duties are off by as much; an activity model uses those curves."),
            std::round(100 * *ratio)));
    }
}

void doubtData(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    warnOf(
        mixture, Tr::tr("The data of these fail their checks, so any result may be wrong: %1."),
        [](size_t /*i*/, const PureFluid& fluid) {
            const auto findings =
                isPseudocomponent(fluid.component()) ? std::vector<Finding>() : checkComponent(fluid.component());
            return !findings.empty() && findings.front().severity == Severity::Error;
        },
        diagnostics);
    warnOf(
        mixture, Tr::tr("Some of the liquid's properties are estimates, which can be far off, for %1."),
        [&](size_t i, const PureFluid& fluid) {
            return shareIn(equilibrium.x, i) > noticeable &&
                   std::ranges::any_of(liquidProperties,
                                       [&](PropertyKey key) { return fluid.function(key).isEstimated(); });
        },
        diagnostics);
}

/// The state has one liquid at most.
void doubtPhaseProperties(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    const double t = equilibrium.t;
    const Numbers& x = equilibrium.x;
    const auto warn = [&](const QString& pattern, const auto& test) { warnOf(mixture, pattern, test, diagnostics); };
    const auto extrapolates = [t](const PureFluid& fluid, const QList<PropertyKey>& properties) {
        return std::ranges::any_of(properties,
                                   [&](PropertyKey property) { return fluid.function(property)(t).extrapolated; });
    };
    warn(Tr::tr("A curve behind the phases' properties is extrapolated for %1."),
         [&](size_t i, const PureFluid& fluid) {
             return (shareIn(x, i) > noticeable && fluid.liquidTemperature(t) == t &&
                     extrapolates(fluid, QList<PropertyKey>{key::idealGasHeatCapacity} + liquidProperties)) ||
                    (shareIn(equilibrium.y, i) > noticeable &&
                     extrapolates(fluid, {key::idealGasHeatCapacity, "vaporViscosity", "vaporThermalConductivity"}));
         });
    warn(Tr::tr("The liquid's density and transport properties are rough, since much of it is near or above its "
                "critical temperature: %1."),
         [&](size_t i, const PureFluid& fluid) { return shareIn(x, i) > 0.1 && fluid.liquidTemperature(t) < t; });
    doubtData(mixture, equilibrium, diagnostics);
    if (!x.empty() && mixture.package().isCubic()) {
        doubtHeatCapacity(mixture, equilibrium, diagnostics);
    }
    if (!x.empty() && isOil(mixture, equilibrium.phases().front().first)) {
        const auto isCalibrated = [](const PureFluid& fluid) {
            return fluid.component().constant("viscosityShift").has_value();
        };
        if (std::ranges::none_of(mixture.fluids(), isCalibrated)) {
            diagnostics.warning(
                Tr::tr("An oil's viscosity is estimated from its cuts: for a light crude mostly within a "
                       "factor of 1.6, and for a heavy or waxy one far worse. Give the assay a measured viscosity."));
        }
    }
    if (!x.empty() && equilibrium.p > 1e7) {
        diagnostics.warning(
            Tr::tr("The liquid's viscosity and conductivity are not corrected for the pressure, and too low."));
    }
    if (const auto water = mixture.water(); water && shareIn(x, *water) > 0.05 && shareIn(x, *water) < 0.995) {
        diagnostics.warning(
            Tr::tr("For aqueous mixtures the rules for viscosity and surface tension can be off by a factor of 2."));
    }
    if (!equilibrium.y.empty() && mixture.at(t).nature(Phase::Vapor, equilibrium.p, equilibrium.y).openness < 40) {
        diagnostics.warning(
            Tr::tr("The vapor is dense, but its viscosity and conductivity are those of the dilute gas, and too low."));
    }
}

} // namespace

void doubtProperties(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    doubtEachLiquid(mixture, equilibrium, doubtPhaseProperties, diagnostics);
}

} // namespace thermobank
