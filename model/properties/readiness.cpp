#include "model/properties/readiness.h"

#include "model/data/unifac_groups.h"
#include "model/properties/evaluate.h"

namespace thermobank {
namespace {

enum class Holding { Lacks, Estimate, Has };

Holding holdingOf(const Provenance& provenance) {
    return provenance.origin == Origin::Estimated ? Holding::Estimate : Holding::Has;
}

enum class Structure { Formula, UnifacGroups };

/// What a model may need: a constant, a property, or something of the structure.
struct Need {
    consteval Need(const char* spelling) : key(spelling) {}
    Need(ConstantKey constant) : key(constant) {}
    Need(PropertyKey property) : key(property) {}
    Need(Structure part) : key(ConstantKey()), structure(part) {}

    AnyKey key;
    std::optional<Structure> structure;
};

using Needs = QList<Need>;

QString nameOf(const Need& need) {
    if (need.structure) {
        return need.structure == Structure::Formula ? Tr::tr("Formula") : Tr::tr("UNIFAC groups");
    }
    return need.key.isConstant() ? constantInfo(need.key.constant).name : propertyInfo(need.key.property).name;
}

/// A constant that is a point of a stored curve is as good as that curve.
Holding holdingByCurves(const Component& component, ConstantKey wanted) {
    const auto byCurve = [&](PropertyKey property, double t) {
        const PropertyFunction function(component, property);
        const PropertyValue point = function(t);
        if (!point.value || function.isEstimate()) {
            return Holding::Lacks;
        }
        return function.isEstimated() || point.extrapolated ? Holding::Estimate : Holding::Has;
    };
    if (wanted == key::liquidVolumeAt25C) {
        return byCurve(key::liquidDensity, roomTemperature);
    }
    if (wanted == key::solubilityParameter) {
        return std::min(byCurve(key::liquidDensity, roomTemperature), byCurve("heatOfVaporization", roomTemperature));
    }
    const auto tc = component.constant(key::criticalTemperature);
    if (wanted == key::acentricFactor && tc && component.constant(key::criticalPressure)) {
        return byCurve(key::vaporPressure, 0.7 * *tc);
    }
    return Holding::Lacks;
}

Holding holdingOf(const Component& component, const Need& need) {
    if (need.structure) {
        const bool present = need.structure == Structure::Formula ? !component.chemicalFormula.isEmpty()
                                                                  : component.groupsBy(unifacMethod) != nullptr;
        return present ? Holding::Has : Holding::Lacks;
    }
    if (need.key.isConstant()) {
        const ConstantKey wanted = need.key.constant;
        const bool byGravity =
            wanted == key::watsonFactor && component.constant(key::specificGravity) && !component.constant(wanted);
        const auto found = component.constants.find(byGravity ? key::normalBoilingPoint : wanted);
        return found == component.constants.end() ? holdingByCurves(component, wanted) : holdingOf(found->provenance);
    }
    if (const auto inUse = correlationsInUse(component, need.key.property); !inUse.empty()) {
        return holdingOf(inUse.front()->provenance);
    }
    return methodInUse(component, need.key.property) != nullptr ? Holding::Estimate : Holding::Lacks;
}

} // namespace

std::vector<Requirement> minimumData(const Component& component) {
    std::vector<Requirement> requirements;
    for (ConstantKey key : {key::molecularWeight, key::criticalTemperature, key::criticalPressure, key::acentricFactor,
                            key::specificGravity}) {
        requirements.push_back({key, constantInfo(key).name, component.constants.contains(key)});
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
    const Needs critical{criticalTemperature, criticalPressure};
    const Needs cubic = critical + Needs{acentricFactor};
    const Needs tray{molecularWeight, liquidDensity};
    const QString bips = Tr::tr("BIPs");
    const QString kij = Tr::tr("Sometimes kij");
    std::vector<Readiness> rows;
    QHash<QString, Holding> known;
    QString kind;
    const auto add = [&](const QString& model, const Needs& needs, const QString& also = {}) {
        Readiness& row = rows.emplace_back(Readiness{kind, model, {}, {}, also});
        for (const Need& need : needs) {
            const QString name = nameOf(need);
            if (!known.contains(name)) {
                known[name] = holdingOf(component, need);
            }
            const Holding holding = known[name];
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
    add("MSRK", critical + Needs{"msrkM", "msrkN"});
    add("PSRK", cubic + Needs{Structure::UnifacGroups});
    add("ESD", cubic, Tr::tr("Sometimes BIPs"));
    add("SAFT", critical + Needs{"saftVolume", "saftShapeFactor", "saftEnergy"}, Tr::tr("Sometimes BIPs"));
    add("Grayson-Streed", cubic + Needs{solubilityParameter});
    add("ESSO", {normalBoilingPoint, watsonFactor});
    add(Tr::tr("Henry's law"), {"henryConstant"});
    add(Tr::tr("Regular solution, Flory-Huggins"), {liquidVolumeAt25C, solubilityParameter});
    add("NRTL, Van Laar, Margules", {vaporPressure}, bips);
    add("Wilson, T. K. Wilson, HRNM Wilson", {liquidVolumeAt25C, vaporPressure}, bips);
    add("UNIQUAC, UNIQUAC/UNIFAC", {"uniquacR", "uniquacQ", vaporPressure}, bips);
    add(Tr::tr("UNIFAC, UNIFAC LLE, modified UNIFAC"), {Structure::UnifacGroups, vaporPressure});
    add(Tr::tr("UNIFAC for polymers"), {liquidVolumeAt25C, Structure::UnifacGroups}, "Ci");
    kind = Tr::tr("Enthalpy");
    add(Tr::tr("Latent heat"), {"liquidHeatCapacity", "heatOfVaporization", idealGasHeatCapacity});
    add(Tr::tr("Equations of state"), cubic + Needs{idealGasHeatCapacity}, kij);
    kind = Tr::tr("Distillation");
    add(Tr::tr("Mass transfer"), (component.chemicalFormula.isEmpty() ? critical + Needs{criticalVolume} : Needs()) +
                                     tray + Needs{"liquidViscosity"});
    add(Tr::tr("Valve trays"), tray);
    add(Tr::tr("Bubble cap trays"), tray + Needs{"surfaceTension"});
    add(Tr::tr("Sieve trays"), tray + Needs{"surfaceTension", "liquidViscosity"});
    add(Tr::tr("Packing"), tray + Needs{"surfaceTension", "liquidViscosity", "vaporViscosity"});
    kind = Tr::tr("Reactors");
    add(Tr::tr("Stoichiometric, with heat of reaction"), {molecularWeight, heatOfFormation});
    add(Tr::tr("Equilibrium or kinetic, in a gas"), {molecularWeight, heatOfFormation});
    add(Tr::tr("Equilibrium or kinetic, in a liquid"), tray + Needs{heatOfFormation});
    add(Tr::tr("Gibbs, in a gas"), {Structure::Formula, gibbsEnergyOfFormation, idealGasHeatCapacity});
    add(Tr::tr("Gibbs, in a liquid"),
        {Structure::Formula, gibbsEnergyOfFormation, idealGasHeatCapacity, "heatOfVaporization", "liquidHeatCapacity"});
    add(Tr::tr("Batch, heat of reaction"),
        {molecularWeight, heatOfFormation, "heatOfVaporization", "liquidHeatCapacity"});
    add(Tr::tr("Batch, heat transfer of a liquid"),
        tray + Needs{"liquidHeatCapacity", "liquidViscosity", "liquidThermalConductivity"});
    add(Tr::tr("Batch, heat transfer of a vapor"),
        {molecularWeight, idealGasHeatCapacity, "vaporViscosity", "vaporThermalConductivity"});
    return rows;
}

} // namespace thermobank
