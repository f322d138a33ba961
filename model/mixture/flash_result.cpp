#include "model/mixture/flash_result.h"

#include "model/mixture/cautions.h"

#include <cmath>

namespace thermobank {
namespace {

/// Where a cubic equation has no pure liquid to compare with, its γ would be relative to the pure vapor.
void dropGammasOfGases(const Mixture& mixture, FlashResult& result, Diagnostics& diagnostics) {
    const Equilibrium& state = result.equilibrium;
    bool dropped = false;
    for (size_t i = 0; i < mixture.size(); ++i) {
        if (mixture.at(state.t).nature(Phase::Liquid, state.p, pureComposition(mixture.size(), i)).phase ==
            Phase::Liquid) {
            continue;
        }
        for (QMap<QString, Numbers>& liquid : result.ofLiquids) {
            if (liquid.contains("activityCoefficient")) {
                liquid["activityCoefficient"][i] = NAN;
                dropped = true;
            }
        }
    }
    if (dropped) {
        diagnostics.note(Tr::tr("A component that cannot be a pure liquid at this temperature and pressure has no γ."));
    }
}

void addOverall(const Mixture& mixture, const PhaseProperty& property,
                const std::vector<std::pair<PhaseState, double>>& phases, QMap<QString, Numbers>& properties) {
    const auto value = attempt([&](Diagnostics&) { return overallProperty(mixture, property, phases); });
    if (value && *value) {
        properties[property.key] = {**value};
    }
}

/// With shares that add up to 1.
std::vector<std::pair<PhaseState, double>> liquidsAlone(const Equilibrium& state) {
    std::vector<std::pair<PhaseState, double>> liquids = state.phases();
    liquids.resize(state.splitLiquids.size());
    for (auto& [liquid, share] : liquids) {
        share /= 1 - state.vaporFraction;
    }
    return liquids;
}

} // namespace

FlashResult describeFlash(const Mixture& mixture, const Numbers& feed, const Equilibrium& equilibrium,
                          Diagnostics& diagnostics) {
    FlashResult result{equilibrium, feed};
    std::ranges::transform(mixture.fluids(), std::back_inserter(result.names),
                           [](const PureFluid& fluid) { return fluid.component().name; });
    doubtEquilibrium(mixture, equilibrium, diagnostics);
    doubtProperties(mixture, equilibrium, diagnostics);
    QMap<QString, QStringList> missing;
    const auto phases = equilibrium.phases();
    result.ofLiquids.resize(equilibrium.liquids().size());
    for (const PhaseProperty& property : phaseProperties()) {
        if (property.name.isEmpty() && property.key != "activityCoefficient" && property.key != "fugacityCoefficient") {
            continue;
        }
        for (size_t k = 0; k < phases.size(); ++k) {
            const bool liquid = k < result.ofLiquids.size();
            const auto value = attempt([&](Diagnostics&) { return property.calculate(mixture, phases[k].first); });
            if (value) {
                (liquid ? result.ofLiquids[k] : result.properties[2])[property.key] = *value;
            } else if (liquid || property.key != "surfaceTension") {
                missing[value.diagnostics.firstError()] << inSentence(property.name);
            }
        }
        // The heat capacity of a liquid with its vapor would leave out the heat of boiling.
        if (equilibrium.x.empty() || equilibrium.y.empty() || property.key != "heatCapacity") {
            addOverall(mixture, property, phases, result.properties[0]);
        }
        if (result.ofLiquids.size() > 1 && equilibrium.vaporFraction < 1) {
            addOverall(mixture, property, liquidsAlone(equilibrium), result.properties[1]);
        }
    }
    if (mixture.package().isCubic()) {
        dropGammasOfGases(mixture, result, diagnostics);
    }
    if (result.ofLiquids.size() == 1) {
        result.properties[1] = result.ofLiquids.front();
    }
    for (auto [reason, names] : missing.asKeyValueRange()) {
        names.removeDuplicates();
        diagnostics.warning(formatted(Tr::tr("No %1. %2"), names.join(", "), reason));
    }
    return result;
}

} // namespace thermobank
