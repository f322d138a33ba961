#include "model/exchange/ikc/names.h"

#include <QHash>

namespace thermobank::ikc {
namespace {

struct NamedConstant {
    QString name;
    ConstantKey key;
};

struct NamedProperty {
    PropertyName name;
    PropertyKey key;
};

/// Where a key has two names, an export uses the first. The specification prints S0V, S0L and S0S with the letter O.
const std::vector<NamedConstant> constantNames{{"MW", "molecularWeight"},
                                               {"TC", "criticalTemperature"},
                                               {"PC", "criticalPressure"},
                                               {"VC", "criticalVolume"},
                                               {"DENC", "criticalDensity"},
                                               {"ZC", "criticalCompressibilityFactor"},
                                               {"OMEGA", "acentricFactor"},
                                               {"TB", "normalBoilingPoint"},
                                               {"TMP", "normalFreezingPoint"},
                                               {"HLVB", "heatOfVaporizationAtNormalBoilingPoint"},
                                               {"HLSM", "heatOfFusionAtNormalFreezingPoint"},
                                               {"HF0V", "idealGasEnthalpyOfFormationAt25C"},
                                               {"HF0L", "standardFormationEnthalpyLiquid"},
                                               {"HF0S", "standardFormationEnthalpySolid"},
                                               {"GF0V", "idealGasGibbsFreeEnergyOfFormationAt25C"},
                                               {"GF0L", "standardFreeFormationEnthalpyLiquid"},
                                               {"GF0S", "standardFreeFormationEnthalpySolid"},
                                               {"S0V", "standardEntropyGas"},
                                               {"S0L", "standardEntropyLiquid"},
                                               {"S0S", "standardEntropySolid"},
                                               {"SOV", "standardEntropyGas"},
                                               {"SOL", "standardEntropyLiquid"},
                                               {"SOS", "standardEntropySolid"},
                                               {"PARA", "parachor"},
                                               {"DIPM", "dipoleMoment"},
                                               {"RGYR", "gyrationRadius"},
                                               {"VOL0", "liquidVolumeAt25C"},
                                               {"UNIQUAC R", "uniquacR"},
                                               {"UNIQUAC Q", "uniquacQ"},
                                               {"MODUNIQUAC Q'", "uniquacQPrime"}};

const std::vector<NamedProperty> propertyNames{{{"PVL"}, "vaporPressure"},
                                               {{"PSV"}, "sublimationPressure"},
                                               {{"PSL"}, "meltingPressure"},
                                               {{"HLV"}, "heatOfVaporization"},
                                               {{"HSV"}, "heatOfSublimation"},
                                               {{"HSL"}, "heatOfFusion"},
                                               {{"CPIG"}, "idealGasHeatCapacity"},
                                               {{"CP", "L"}, "liquidHeatCapacity"},
                                               {{"CP", "S"}, "solidHeatCapacity"},
                                               {{"DEN", "L"}, "liquidDensity"},
                                               {{"DEN", "S"}, "solidDensity"},
                                               {{"DIEC"}, "relativePermittivity"},
                                               {{"VIS", "L"}, "liquidViscosity"},
                                               {{"VIS", "V"}, "vaporViscosity"},
                                               {{"K", "L"}, "liquidThermalConductivity"},
                                               {{"K", "V"}, "vaporThermalConductivity"},
                                               {{"SFTN"}, "surfaceTension"},
                                               {{"VIR2"}, "secondVirialCoefficient"},
                                               {{"RINAD"}, "refractiveIndex"}};

} // namespace

const ConstantInfo* constantNamed(const QString& name) {
    const auto found = std::ranges::find(constantNames, name.toUpper(), &NamedConstant::name);
    return found == constantNames.end() ? nullptr : &constantInfo(found->key);
}

QString nameOfConstant(ConstantKey key) {
    const auto found = std::ranges::find(constantNames, key, &NamedConstant::key);
    return found == constantNames.end() ? QString() : found->name;
}

const PropertyInfo* propertyNamed(const QString& name, const QString& phase) {
    const QString upper = name.toUpper();
    const QString state = phase.left(1).toUpper();
    for (const auto& [known, key] : propertyNames) {
        const bool onlyOfLiquid = known.name == "DIEC" || known.name == "RINAD";
        const bool phaseFits =
            onlyOfLiquid ? state.isEmpty() || state == "L" : known.phase.isEmpty() || known.phase == state;
        // Before release 1.5 the phase was part of the name, as in DENS.
        const bool oldName = !known.phase.isEmpty() && state.isEmpty() && upper == known.name + known.phase;
        if ((upper == known.name && phaseFits) || oldName) {
            return &propertyInfo(key);
        }
    }
    return nullptr;
}

const PropertyInfo* propertyOfColumn(const Node& table, qsizetype column) {
    const QString name = table.arguments("PROPERTY").value(column);
    if (name.toUpper() == "P" && table.arguments("STATE").contains("SAT", Qt::CaseInsensitive)) {
        return &propertyInfo(key::vaporPressure);
    }
    return propertyNamed(name, table.arguments("PHASE").value(column));
}

PropertyName nameOfProperty(PropertyKey key) {
    const auto found = std::ranges::find(propertyNames, key, &NamedProperty::key);
    return found == propertyNames.end() ? PropertyName() : found->name;
}

QString exportUnit(Quantity quantity) {
    if (quantity == Quantity::MolarMass) {
        return "kg/kmol";
    }
    // "C" would be read as degrees Celsius.
    return QString(info(quantity).internalUnit())
        .replace("mol", "kmol")
        .replace("m3", "m^3")
        .replace("m2", "m^2")
        .replace("C*", "A*s*");
}

bool isStandardMethod(const QString& method) {
    static const QStringList methods{"LYDERSEN", "JOBACK",     "UNIFAC", "D-UNIFAC", "L-UNIFAC", "NRTL", "WILSON",
                                     "UNIQUAC",  "MODUNIQUAC", "HENRY",  "RKS",      "PR",       "DIFV", "DIFL"};
    return methods.contains(method, Qt::CaseInsensitive);
}

} // namespace thermobank::ikc
