#pragma once

#include "model/mixture/phase_properties.h"
#include "tests/support/support.h"

namespace thermobank::testing {

/// "nrtl pr" is NRTL under a Peng-Robinson vapor.
inline Package packageOf(const QString& model) {
    Package package;
    package.setModel(model.section(' ', 0, 0));
    if (model.contains(' ')) {
        package.equation = StateEquation::PengRobinson;
    }
    return package;
}

inline std::unique_ptr<Mixture> mixtureOf(const QStringList& names, const QString& model) {
    Package package = packageOf(model);
    package.missing = MissingBinaries::TakeAsZero;
    for (const QString& name : names) {
        package.members.push_back({standard(name).id});
    }
    Diagnostics said;
    return std::make_unique<Mixture>(package, Databank(Workspace().folders()).mixtureData(package), said);
}

inline double whole(const Mixture& mixture, const Equilibrium& state, const QString& key) {
    return overallProperty(mixture, *findPhaseProperty(key), state.phases()).value();
}

/// Which of the material balance, equal fugacities and the Gibbs-Duhem equation fails, or nothing.
inline QString violation(const Mixture& mixture, const Numbers& z, const Equilibrium& state, double tolerance = 1e-8) {
    Numbers sum(z.size());
    std::vector<Numbers> fugacities;
    for (const auto& [phase, share] : state.phases()) {
        std::ranges::transform(sum, phase.x, sum.begin(),
                               [share = share](double a, double x) { return a + share * x; });
        fugacities.push_back(findPhaseProperty("fugacity")->calculate(mixture, phase));
        // Σ x d ln φ is zero for a step of any direction, here towards equal shares.
        PhaseState moved = phase;
        std::ranges::for_each(moved.x, [&](double& x) { x += 1e-7 * (1 / double(z.size()) - x); });
        const auto logPhi = findPhaseProperty("logFugacityCoefficient")->calculate;
        if (std::abs(dot(phase.x, logPhi(mixture, moved)) - dot(phase.x, logPhi(mixture, phase))) > 1e-11) {
            return "Gibbs-Duhem";
        }
    }
    for (size_t i = 0; i < z.size(); ++i) {
        if (std::ranges::any_of(state.splitLiquids, [i](const PhaseShare& liquid) { return liquid.x[i] < 1e-35; })) {
            continue; // Less than that is not resolved.
        }
        const auto isEqual = [&](const Numbers& own) {
            return std::abs(own[i] - fugacities.back()[i]) <= tolerance * fugacities.back()[i];
        };
        if (!(std::abs(sum[i] - z[i]) <= 1e-8 * z[i] && std::ranges::all_of(fugacities, isEqual))) {
            return formatted("balance or fugacity of component %1", i);
        }
    }
    return {};
}

/// The first other kind of flash that does not come back to the same state, or nothing.
inline QString roundTripFault(const Mixture& mixture, const Numbers& z, const Equilibrium& state) {
    const double h = whole(mixture, state, "enthalpy");
    const bool boiling = state.vaporFraction > 0 && state.vaporFraction < 1;
    QMap<QString, Conditions> others{{"TVF", {state.t, {}, state.vaporFraction}},
                                     {"PH", {.p = state.p, .enthalpy = h}},
                                     {"PS", {.p = state.p, .entropy = whole(mixture, state, "entropy")}}};
    if (boiling) {
        others["TH"] = {.t = state.t, .enthalpy = h};
    }
    if (boiling && std::ranges::max(z) < 0.999) {
        others["TP"] = {state.t, state.p};
    }
    for (const auto& [name, conditions] : others.asKeyValueRange()) {
        const auto again = attempt([&, at = conditions](Diagnostics&) { return flash(mixture, z, at); });
        if (!again || std::abs(again->t / state.t - 1) > 1e-6 || std::abs(again->p / state.p - 1) > 1e-5 ||
            std::abs(again->vaporFraction - state.vaporFraction) > 1e-5) {
            return formatted("%1 at %2 K, %3 Pa, %4: %5", name, state.t, state.p, state.vaporFraction,
                             again ? formatted("%1 K, %2 Pa, %3", again->t, again->p, again->vaporFraction)
                                   : again.diagnostics.toText());
        }
    }
    return {};
}

} // namespace thermobank::testing
