#include "model/mixture/cautions.h"

#include "model/mixture/phase_properties.h"
#include "model/mixture/phase_split.h"
#include "model/properties/checks.h"
#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr double noticeable = 0.01; // Mole fraction.
const QStringList liquidProperties{"liquidDensity", "liquidHeatCapacity", "liquidViscosity",
                                   "liquidThermalConductivity", "surfaceTension"};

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

/// An ideal or a Wilson liquid cannot split, and parameters fitted to boiling points often miss a gap. So UNIFAC is
/// asked.
void doubtMiscibility(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    constexpr size_t mostComponents = 30;
    Package package = mixture.package();
    if (package.isCubic() || package.activity == ActivityModel::Unifac || equilibrium.x.size() < 2 ||
        mixture.size() > mostComponents) {
        return;
    }
    package.setModel("unifac");
    package.missing = MissingBinaries::Refuse;
    MixtureData data;
    std::ranges::transform(mixture.fluids(), std::back_inserter(data.components), &PureFluid::component);
    Split liquid{.x = {equilibrium.x, {}}};
    std::ranges::for_each(liquid.x[0], [](double& share) { share = std::max(share, 1e-60); });
    const auto splits = attempt([&](Diagnostics& unheard) {
        constexpr double withoutVapor = 1e12; // Pa
        return findInstability(Mixture(package, data, unheard).at(equilibrium.t), withoutVapor, liquid, true)
            .has_value();
    });
    if (splits && *splits) {
        diagnostics.warning(
            Tr::tr("This model finds one liquid, but by UNIFAC it splits in two. If so, the result is wrong."));
    }
}

void doubtChemistry(const Mixture& mixture, const Numbers& x, Diagnostics& diagnostics) {
    const auto water = mixture.water();
    if (!water || shareIn(x, *water) < noticeable) {
        return;
    }
    const auto isAmong = [](const QString& formulas, const Component& one) {
        return formulas.split(' ').contains(one.chemicalFormula);
    };
    const auto isAcid = [&](const Component& one) {
        return isAmong("CO2 H2S O2S CHN", one) || one.classes.contains("acid");
    };
    const auto isBase = [&](const Component& one) {
        return isAmong("H3N H4N2", one) || one.classes.contains("amine") ||
               one.name.endsWith("amine", Qt::CaseInsensitive);
    };
    const auto holds = [&](const auto& test) {
        for (size_t i = 0; i < x.size(); ++i) {
            if (x[i] > 0 && test(mixture.fluids()[i].component())) {
                return true;
            }
        }
        return false;
    };
    const bool neutralises = holds(isAcid) && holds(isBase);
    warnOf(
        mixture,
        Tr::tr("In this water these react or dissociate, which no model here includes, so the result can be wrong by "
               "orders of magnitude: %1."),
        [&](size_t i, const PureFluid& fluid) {
            const Component& one = fluid.component();
            return x[i] > 0 && (isAmong("ClH BrH HI FH CH2O HNO3 H2O4S O3S H3O4P NO2 N2O4 HNaO HKO", one) ||
                                (neutralises && (isAcid(one) || isBase(one))));
        },
        diagnostics);
}

/// A cubic equation takes no notice of the liquids' own heat capacities.
void doubtHeatCapacity(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    const auto ratio = attempt([&](Diagnostics&) {
        double sum = 0;
        for (size_t i = 0; const PureFluid& fluid : mixture.fluids()) {
            const double share = equilibrium.x[i++];
            const bool isLiquid = equilibrium.t < 0.85 * fluid.constant(key::criticalTemperature);
            sum += share < noticeable ? 0 : isLiquid ? share * fluid.value("liquidHeatCapacity", equilibrium.t) : NAN;
        }
        return findPhaseProperty("heatCapacity")->calculate(mixture, equilibrium.phases().front().first).front() / sum;
    });
    if (ratio && std::abs(*ratio - 1) > 0.15) {
        diagnostics.warning(
            fill(Tr::tr("By this equation the liquid's heat capacity is %1 % of what its components' own curves give. "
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
                                       [&](const QString& key) { return fluid.function(key).isEstimate(); });
        },
        diagnostics);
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
    doubtMiscibility(mixture, equilibrium, diagnostics);
    doubtChemistry(mixture, x, diagnostics);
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
    warn(Tr::tr("Henry's law has no pressure correction here, which makes these too soluble by about 15 % for each 100 "
                "bar: %1."),
         [&](size_t i, const PureFluid& /*fluid*/) {
             return shareIn(x, i) > 0 && mixture.usesHenry(i) && equilibrium.p > 3e6;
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
                     extrapolates(fluid, QStringList{key::idealGasHeatCapacity} + liquidProperties)) ||
                    (shareIn(equilibrium.y, i) > noticeable &&
                     extrapolates(fluid, {key::idealGasHeatCapacity, "vaporViscosity", "vaporThermalConductivity"}));
         });
    warn(Tr::tr("The liquid's transport properties are rough, since it holds much of what is no liquid at this "
                "temperature: %1."),
         [&](size_t i, const PureFluid& fluid) { return shareIn(x, i) > 0.1 && fluid.liquidTemperature(t) < t; });
    doubtData(mixture, equilibrium, diagnostics);
    if (!x.empty() && mixture.package().isCubic()) {
        doubtHeatCapacity(mixture, equilibrium, diagnostics);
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

} // namespace thermobank
