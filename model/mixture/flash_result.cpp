#include "model/mixture/flash_result.h"

#include "model/mixture/cautions.h"

#include <cmath>

namespace thermobank {
namespace {

/// Where a cubic equation has no pure liquid to compare with, its γ would be relative to the pure vapor.
void dropGammasOfGases(const Mixture& mixture, const Equilibrium& state, Numbers& gammas, Diagnostics& diagnostics) {
    PhaseModel& model = mixture.at(state.t);
    for (size_t i = 0; i < gammas.size(); ++i) {
        if (model.nature(Phase::Liquid, state.p, pureComposition(gammas.size(), i)).phase != Phase::Liquid) {
            gammas[i] = NAN;
        }
    }
    if (std::ranges::any_of(gammas, [](double gamma) { return std::isnan(gamma); })) {
        diagnostics.note(Tr::tr("A component that cannot be a pure liquid at this temperature and pressure has no γ."));
    }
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
    for (const PhaseProperty& property : phaseProperties()) {
        if (property.name.isEmpty() && property.key != "activityCoefficient" && property.key != "fugacityCoefficient") {
            continue;
        }
        for (const auto& phase : phases) {
            const bool liquid = phase.first.phase == Phase::Liquid;
            const auto value = attempt([&](Diagnostics&) { return property.calculate(mixture, phase.first); });
            if (value) {
                result.properties.at(liquid ? 1 : 2)[property.key] = *value;
            } else if (liquid || property.key != "surfaceTension") {
                missing[value.diagnostics.firstError()] << inSentence(property.name);
            }
        }
        // The heat capacity of two phases together would leave out the heat of boiling.
        const auto whole = attempt([&](Diagnostics&) { return overallProperty(mixture, property, phases); });
        if (whole && *whole && (phases.size() == 1 || property.key != "heatCapacity")) {
            result.properties[0][property.key] = {**whole};
        }
    }
    if (const auto gammas = result.properties[1].find("activityCoefficient");
        gammas != result.properties[1].end() && mixture.package().isCubic()) {
        dropGammasOfGases(mixture, equilibrium, *gammas, diagnostics);
    }
    for (auto [reason, names] : missing.asKeyValueRange()) {
        names.removeDuplicates();
        diagnostics.warning(formatted(Tr::tr("No %1. %2"), names.join(", "), reason));
    }
    return result;
}

} // namespace thermobank
