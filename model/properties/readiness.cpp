#include "model/properties/readiness.h"

#include "model/core/unifac_groups.h"
#include "model/properties/evaluate.h"

namespace thermobank {
namespace {

enum class Holding { Lacks, Estimate, Has };

Holding holdingOf(const Provenance& provenance) {
    return provenance.origin == Origin::Estimated ? Holding::Estimate : Holding::Has;
}

/// The name of a need, and how it is met.
std::pair<QString, Holding> need(const Component& component, const QString& key) {
    if (key == "formula") {
        return {Tr::tr("Formula"), component.chemicalFormula.isEmpty() ? Holding::Lacks : Holding::Has};
    }
    if (key == unifacMethod) {
        return {Tr::tr("UNIFAC groups"),
                std::ranges::count(component.groups, key, &GroupSet::method) > 0 ? Holding::Has : Holding::Lacks};
    }
    if (const ConstantInfo* constant = findConstant(key)) {
        const bool byGravity =
            key == key::watsonFactor && component.constant(key::specificGravity) && !component.constant(key);
        const auto found = component.constants.find(byGravity ? key::normalBoilingPoint : key);
        return {constant->name, found == component.constants.end() ? Holding::Lacks : holdingOf(found->provenance)};
    }
    const auto inUse = correlationsInUse(component, key);
    return {propertyInfo(key).name, !inUse.empty()                           ? holdingOf(inUse.front()->provenance)
                                    : methodInUse(component, key) != nullptr ? Holding::Estimate
                                                                             : Holding::Lacks};
}

} // namespace

std::vector<Requirement> minimumData(const Component& component) {
    std::vector<Requirement> requirements;
    for (const QString& key : {key::molecularWeight, key::criticalTemperature, key::criticalPressure,
                               key::acentricFactor, key::specificGravity}) {
        requirements.push_back({key, findConstant(key)->name, component.constants.contains(key)});
    }
    const PropertyInfo& heatCapacity = propertyInfo(key::idealGasHeatCapacity);
    requirements.push_back({heatCapacity.key, heatCapacity.name, !component.correlationsOf(heatCapacity.key).empty()});
    return requirements;
}

QStringList missingMinimumData(const Component& component) {
    QStringList missing;
    for (const Requirement& requirement : minimumData(component)) {
        if (!requirement.present) {
            missing << requirement.name;
        }
    }
    return missing;
}

std::vector<Readiness> readinessOf(const Component& component) {
    using namespace key;
    const QStringList critical{criticalTemperature, criticalPressure};
    const QStringList cubic = critical + QStringList{acentricFactor};
    const QStringList tray{molecularWeight, liquidDensity};
    const QString bips = Tr::tr("BIPs");
    const QString kij = Tr::tr("Sometimes kij");
    std::vector<Readiness> rows;
    QHash<QString, std::pair<QString, Holding>> known;
    QString kind;
    const auto add = [&](const QString& model, const QStringList& keys, const QString& also = {}) {
        Readiness& row = rows.emplace_back(Readiness{kind, model, {}, {}, also});
        for (const QString& key : keys) {
            if (!known.contains(key)) {
                known[key] = need(component, key);
            }
            const auto& [name, holding] = known[key];
            if (holding == Holding::Lacks) {
                row.lacking << name;
            } else if (holding == Holding::Estimate) {
                row.estimated << name;
            }
        }
    };
    kind = Tr::tr("K-values");
    add(Tr::tr("Ideal vapor pressure"), {vaporPressure});
    add("SRK, API SRK, Peng-Robinson, BWRS", cubic, kij);
    add("TSRK", cubic, "kij, ci");
    add("MSRK", critical + QStringList{"msrkM", "msrkN"});
    add("PSRK", cubic + QStringList{unifacMethod});
    add("ESD", cubic, Tr::tr("Sometimes BIPs"));
    add("SAFT", critical + QStringList{"saftVolume", "saftShapeFactor", "saftEnergy"}, Tr::tr("Sometimes BIPs"));
    add("Grayson-Streed", cubic + QStringList{solubilityParameter});
    add("ESSO", {normalBoilingPoint, watsonFactor});
    add(Tr::tr("Henry's law"), {"henryConstant"});
    add(Tr::tr("Regular solution, Flory-Huggins"), {liquidVolumeAt25C, solubilityParameter});
    add("NRTL, Van Laar, Margules", {vaporPressure}, bips);
    add("Wilson, T. K. Wilson, HRNM Wilson", {liquidVolumeAt25C, vaporPressure}, bips);
    add("UNIQUAC, UNIQUAC/UNIFAC", {"uniquacR", "uniquacQ", vaporPressure}, bips);
    add(Tr::tr("UNIFAC, UNIFAC LLE, modified UNIFAC"), {unifacMethod, vaporPressure});
    add(Tr::tr("UNIFAC for polymers"), {liquidVolumeAt25C, unifacMethod}, "Ci");
    kind = Tr::tr("Enthalpy");
    add(Tr::tr("Latent heat"), {"liquidHeatCapacity", "heatOfVaporization", idealGasHeatCapacity});
    add(Tr::tr("Equations of state"), cubic + QStringList{idealGasHeatCapacity}, kij);
    kind = Tr::tr("Distillation");
    add(Tr::tr("Mass transfer"),
        (component.chemicalFormula.isEmpty() ? critical + QStringList{criticalVolume} : QStringList()) + tray +
            QStringList{"liquidViscosity"});
    add(Tr::tr("Valve trays"), tray);
    add(Tr::tr("Bubble cap trays"), tray + QStringList{"surfaceTension"});
    add(Tr::tr("Sieve trays"), tray + QStringList{"surfaceTension", "liquidViscosity"});
    add(Tr::tr("Packing"), tray + QStringList{"surfaceTension", "liquidViscosity", "vaporViscosity"});
    kind = Tr::tr("Reactors");
    add(Tr::tr("Stoichiometric, with heat of reaction"), {molecularWeight, heatOfFormation});
    add(Tr::tr("Equilibrium or kinetic, in a gas"), {molecularWeight, heatOfFormation});
    add(Tr::tr("Equilibrium or kinetic, in a liquid"), tray + QStringList{heatOfFormation});
    add(Tr::tr("Gibbs, in a gas"), {"formula", gibbsEnergyOfFormation, idealGasHeatCapacity});
    add(Tr::tr("Gibbs, in a liquid"),
        {"formula", gibbsEnergyOfFormation, idealGasHeatCapacity, "heatOfVaporization", "liquidHeatCapacity"});
    add(Tr::tr("Batch, heat of reaction"),
        {molecularWeight, heatOfFormation, "heatOfVaporization", "liquidHeatCapacity"});
    add(Tr::tr("Batch, heat transfer of a liquid"),
        tray + QStringList{"liquidHeatCapacity", "liquidViscosity", "liquidThermalConductivity"});
    add(Tr::tr("Batch, heat transfer of a vapor"),
        {molecularWeight, idealGasHeatCapacity, "vaporViscosity", "vaporThermalConductivity"});
    return rows;
}

} // namespace thermobank
