#include "model/mixture/cautions.h"
#include "model/mixture/dissolved_gases.h"
#include "model/mixture/warn_of.h"
#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

/// Of the solid, as a mole fraction. Without a heat of fusion, that is by Walden's rule.
double idealSolubility(const Component& component, double t) {
    const double melting = component.constant(key::normalFreezingPoint).value_or(t);
    const double heat = component.constant("heatOfFusionAtNormalFreezingPoint").value_or(56.5 * melting);
    return std::exp(heat / gasConstant * (1 / melting - 1 / t));
}

/// Whether a second liquid lies at least this far below the tangent plane, in RT.
bool wouldSplit(const Mixture& mixture, const Equilibrium& equilibrium, double margin = 1e-7) {
    PhaseShare liquid{Phase::Liquid, 1, equilibrium.x};
    std::ranges::for_each(liquid.x, [](double& share) { share = std::max(share, 1e-60); });
    const auto other = findInstability(mixture.at(equilibrium.t), equilibrium.p, {liquid}, Trials::Liquids);
    return other && other->distance < -margin;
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
    // UNIFAC itself splits some miscible pairs, if only just. Against fitted parameters that does not count.
    const double margin =
        package.activity == ActivityModel::None || package.missing == MissingBinaries::IgnoreAll ? 1e-7 : 0.03;
    package.setModel("unifac");
    package.missing = MissingBinaries::Refuse;
    MixtureData data;
    std::ranges::transform(mixture.fluids(), std::back_inserter(data.components), &PureFluid::component);
    const auto splits =
        attempt([&](Diagnostics& unheard) { return wouldSplit(Mixture(package, data, unheard), equilibrium, margin); });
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
        return isAmong("CO2 H2S O2S CHN", one) || one.classes.contains("acid", Qt::CaseInsensitive);
    };
    const auto isBase = [&](const Component& one) {
        return isAmong("H3N H4N2", one) || one.classes.contains("amine", Qt::CaseInsensitive) ||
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

/// Whether most of a liquid's moles are cuts.
bool isOil(const Mixture& mixture, const Numbers& x) {
    double cuts = 0;
    for (size_t i = 0; i < x.size(); ++i) {
        cuts += isPseudocomponent(mixture.fluids()[i].component()) ? x[i] : 0;
    }
    return cuts > 0.5;
}

/// The state has one liquid at most.
void doubtPhases(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    const double t = equilibrium.t;
    const Numbers& x = equilibrium.x;
    const auto warn = [&](const QString& pattern, const auto& test) { warnOf(mixture, pattern, test, diagnostics); };
    const auto isSupercritical = [t](const PureFluid& fluid) {
        return t > fluid.component().constant(key::criticalTemperature).value_or(t);
    };
    warn(Tr::tr("This may freeze out of the liquid, and solids are not calculated: %1."),
         [&](size_t i, const PureFluid& fluid) {
             return shareIn(x, i) > 1.001 * idealSolubility(fluid.component(), t);
         });
    warn(Tr::tr("Acids pair up in the vapor, which these models leave out: %1."),
         [&](size_t i, const PureFluid& fluid) {
             const Component& component = fluid.component();
             return shareIn(equilibrium.y, i) > noticeable && component.molarMass() < 120.0 &&
                    component.chemicalFormula.startsWith('C') && component.name.endsWith(" acid");
         });
    doubtChemistry(mixture, x, diagnostics);
    if (mixture.package().isCubic()) {
        const double water = mixture.water() ? shareIn(x, *mixture.water()) : 0;
        if (water > 0.9 && std::ranges::count(x, 0.0) + 1 < std::ssize(x)) {
            doubtSolubilityInWater(mixture, equilibrium, diagnostics);
        }
        warn(Tr::tr(
                 "A cubic equation is poor for liquid mixtures with hydrogen bonds: %1. An activity model is better."),
             [&](size_t i, const PureFluid& fluid) {
                 const bool isAlone = shareIn(x, i) == 1 || (i == mixture.water() && water > 0.9);
                 return shareIn(x, i) > noticeable && !isAlone && hasHydrogenBonds(fluid.component());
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
        return shareIn(x, i) > 0 && !mixture.usesHenry(i) && fluid.function(key::vaporPressure).isEstimated();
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

} // namespace

void doubtEquilibrium(const Mixture& mixture, const Equilibrium& equilibrium, Diagnostics& diagnostics) {
    doubtEachLiquid(mixture, equilibrium, doubtPhases, diagnostics);
    if (!equilibrium.splitLiquids.empty()) {
        const auto oils = std::ranges::count_if(equilibrium.splitLiquids,
                                                [&](const auto& liquid) { return isOil(mixture, liquid.x); });
        if (oils > 1) {
            diagnostics.warning(
                Tr::tr("The oil itself splits into two liquids here, which is most likely false: the constants of its "
                       "heaviest cuts are far extrapolated. Calculate with one liquid only."));
        }
        if (!mixture.package().isCubic()) {
            diagnostics.note(Tr::tr("Unless its parameters were fitted to tie lines, an activity model often misses "
                                    "what two liquids dissolve of each other by a factor of 2 or more."));
        }
    } else if (mixture.package().oneLiquid && !equilibrium.x.empty() && wouldSplit(mixture, equilibrium)) {
        diagnostics.warning(Tr::tr("By this model the liquid splits in two. It is kept as one, as asked, so this state "
                                   "is not stable."));
    } else {
        doubtMiscibility(mixture, equilibrium, diagnostics);
    }
}

} // namespace thermobank
