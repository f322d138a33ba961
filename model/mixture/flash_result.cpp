#include "model/mixture/flash_result.h"

#include "model/mixture/cautions.h"

namespace thermobank {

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
    for (auto [reason, names] : missing.asKeyValueRange()) {
        names.removeDuplicates();
        diagnostics.warning(fill(Tr::tr("No %1. %2"), names.join(", "), reason));
    }
    return result;
}

} // namespace thermobank
