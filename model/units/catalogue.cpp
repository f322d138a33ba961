#include "model/units/catalogue.h"

#include "model/text/diagnostics.h"

namespace thermobank {
namespace {

template <class Row>
const Row* findRow(const std::vector<Row>& table, const QString& key) {
    const auto found = std::ranges::find_if(table, [&](const Row& row) {
        return row.key.text().size() == key.size() && row.key.text().compare(key, Qt::CaseInsensitive) == 0;
    });
    return found == table.end() ? nullptr : &*found;
}

/// The rows by the index of their keys.
template <class Row>
auto rowsByKey(const std::vector<Row>& table) {
    std::array<const Row*, decltype(Row::key)::count> rows{};
    for (const Row& row : table) {
        rows.at(row.key.index()) = &row;
    }
    return rows;
}

} // namespace

const std::vector<ConstantInfo>& constantCatalogue() {
    using enum Quantity;
    using enum Page;
    using enum ConstantInfo::Sign;
    static const std::vector<ConstantInfo> table{
        {"molecularWeight", Tr::tr("Molecular weight"), MolarMass, Basic, Positive},
        {"criticalTemperature", Tr::tr("Critical temperature"), Temperature, Basic, Positive},
        {"criticalPressure", Tr::tr("Critical pressure"), Pressure, Basic, Positive},
        {"criticalVolume", Tr::tr("Critical volume"), MolarVolume, Basic, Positive},
        {"criticalCompressibilityFactor", Tr::tr("Critical compressibility factor"), Number, Basic, Positive},
        {"acentricFactor", Tr::tr("Acentric factor"), Number, Basic},
        {"normalBoilingPoint", Tr::tr("Normal boiling point"), Temperature, Basic, Positive},
        {"normalFreezingPoint", Tr::tr("Melting point"), Temperature, Basic, Positive},
        {"triplePointTemperature", Tr::tr("Triple point temperature"), Temperature, Basic, Positive},
        {"triplePointPressure", Tr::tr("Triple point pressure"), Pressure, Basic, Positive},
        {"specificGravity", Tr::tr("Specific gravity at 60 °F"), Number, Basic, Positive},
        {"liquidVolumeAt25C", Tr::tr("Liquid volume at 25 °C"), MolarVolume, Basic, Positive},
        {"idealGasEnthalpyOfFormationAt25C", Tr::tr("Ideal gas heat of formation"), MolarEnergy, Basic},
        {"idealGasGibbsFreeEnergyOfFormationAt25C", Tr::tr("Ideal gas Gibbs energy of formation"), MolarEnergy, Basic},
        {"standardEntropyGas", Tr::tr("Ideal gas entropy at 25 °C"), HeatCapacity, Basic},
        {"solubilityParameter", Tr::tr("Solubility parameter"), SolubilityParameter, Basic, Positive},
        {"dipoleMoment", Tr::tr("Dipole moment"), DipoleMoment, Basic, NotNegative},
        {"heatOfVaporizationAtNormalBoilingPoint", Tr::tr("Heat of vaporization at the boiling point"), MolarEnergy,
         Other, Positive},
        {"heatOfFusionAtNormalFreezingPoint", Tr::tr("Heat of fusion at the melting point"), MolarEnergy, Other,
         Positive},
        {"netHeatingValue", Tr::tr("Net heating value"), MolarEnergy, Other},
        {"grossHeatingValue", Tr::tr("Gross heating value"), MolarEnergy, Other},
        {"meanAverageBoilingPoint", Tr::tr("Mean average boiling point"), Temperature, Other, Positive},
        {"watsonFactor", Tr::tr("Watson K factor"), Number, Other, Positive},
        {"apiGravity", Tr::tr("API gravity"), Number, Other},
        {"viscosityShift", Tr::tr("Shift of Twu's viscosity, in ln ln ν"), Number, Other},
        {"criticalDensity", Tr::tr("Critical density"), Density, Other, Positive},
        {"liquidDensityAt25C", Tr::tr("Liquid density at 25 °C"), Density, Other, Positive},
        {"liquidVolumeAtNormalBoilingPoint", Tr::tr("Liquid volume at the boiling point"), MolarVolume, Other,
         Positive},
        {"liquidVolumeConstant", Tr::tr("Liquid volume constant"), MolarVolume, Other, Positive},
        {"rackettConstant", Tr::tr("Rackett constant"), Number, Other, Positive},
        {"costaldVolume", Tr::tr("COSTALD characteristic volume"), MolarVolume, Other, Positive},
        {"costaldAcentricFactor", Tr::tr("COSTALD acentric factor"), Number, Other},
        {"lengthLennardJones", Tr::tr("Molecular diameter (Lennard-Jones)"), Length, Other, Positive},
        {"energyLennardJones", Tr::tr("Eps/k (Lennard-Jones)"), EnergyOverK, Other, Positive},
        {"stielPolarFactor", Tr::tr("Stiel polar factor"), Number, Other},
        {"polarParameter", Tr::tr("Polar parameter"), Number, Other, NotNegative},
        {"quadrupoleMoment", Tr::tr("Quadrupole moment"), QuadrupoleMoment, Other},
        {"gyrationRadius", Tr::tr("Radius of gyration"), Length, Other, NotNegative},
        {"parachor", Tr::tr("Parachor"), Parachor, Other, Positive},
        {"diffusionVolume", Tr::tr("Diffusion volume (Fuller)"), Number, Other, Positive},
        {"associationParameter", Tr::tr("Association parameter (Hayden-O'Connell)"), Number, Other, NotNegative},
        {"vanderwaalsVolume", Tr::tr("Van der Waals volume"), MolarVolume, Other, Positive},
        {"vanderwaalsArea", Tr::tr("Van der Waals area"), MolarArea, Other, Positive},
        {"uniquacR", Tr::tr("UNIQUAC volume parameter r"), Number, Other, Positive},
        {"uniquacQ", Tr::tr("UNIQUAC area parameter q"), Number, Other, Positive},
        {"uniquacQPrime", Tr::tr("UNIQUAC area parameter q'"), Number, Other, Positive},
        {"wilsonVolume", Tr::tr("Wilson molar volume"), MolarVolume, Other, Positive},
        {"modifiedAcentricFactor", Tr::tr("Modified acentric factor"), Number, Other},
        {"msrkM", Tr::tr("MSRK parameter m"), Number, Other},
        {"msrkN", Tr::tr("MSRK parameter n"), Number, Other},
        {"apiSrkS1", Tr::tr("API-SRK parameter S1"), Number, Other},
        {"apiSrkS2", Tr::tr("API-SRK parameter S2"), Number, Other},
        {"mathiasCopemanC1", Tr::tr("Mathias-Copeman C1"), Number, Other},
        {"mathiasCopemanC2", Tr::tr("Mathias-Copeman C2"), Number, Other},
        {"mathiasCopemanC3", Tr::tr("Mathias-Copeman C3"), Number, Other},
        {"chaoSeaderAcentricFactor", Tr::tr("Chao-Seader acentric factor"), Number, Other},
        {"chaoSeaderSolubilityParameter", Tr::tr("Chao-Seader solubility parameter"), SolubilityParameter, Other,
         Positive},
        {"chaoSeaderLiquidVolume", Tr::tr("Chao-Seader liquid volume"), MolarVolume, Other, Positive},
        {"esdShapeFactor", Tr::tr("ESD shape factor"), Number, Other, Positive},
        {"esdEnergy", Tr::tr("ESD dispersion energy"), EnergyOverK, Other, Positive},
        {"esdVolume", Tr::tr("ESD characteristic volume"), MolarVolume, Other, Positive},
        {"esdAssociationEnergy", Tr::tr("ESD association energy"), EnergyOverK, Other, NotNegative},
        {"esdAssociationVolume", Tr::tr("ESD association volume"), Number, Other, NotNegative},
        {"saftShapeFactor", Tr::tr("SAFT shape factor"), Number, Other, Positive},
        {"saftEnergy", Tr::tr("SAFT dispersion energy"), EnergyOverK, Other, Positive},
        {"saftVolume", Tr::tr("SAFT characteristic volume"), MolarVolume, Other, Positive},
        {"saftAssociationEnergy", Tr::tr("SAFT association energy"), EnergyOverK, Other, NotNegative},
        {"saftAssociationVolume", Tr::tr("SAFT association volume"), Number, Other, NotNegative},
        {"standardFormationEnthalpyGas", Tr::tr("Standard heat of formation, gas"), MolarEnergy, Other},
        {"standardFormationEnthalpyLiquid", Tr::tr("Standard heat of formation, liquid"), MolarEnergy, Other},
        {"standardFormationEnthalpySolid", Tr::tr("Standard heat of formation, solid"), MolarEnergy, Other},
        {"standardFreeFormationEnthalpyGas", Tr::tr("Standard Gibbs energy of formation, gas"), MolarEnergy, Other},
        {"standardFreeFormationEnthalpyLiquid", Tr::tr("Standard Gibbs energy of formation, liquid"), MolarEnergy,
         Other},
        {"standardFreeFormationEnthalpySolid", Tr::tr("Standard Gibbs energy of formation, solid"), MolarEnergy, Other},
        {"standardEntropyLiquid", Tr::tr("Standard entropy, liquid"), HeatCapacity, Other},
        {"standardEntropySolid", Tr::tr("Standard entropy, solid"), HeatCapacity, Other},
        {"charge", Tr::tr("Electric charge"), Number, Electrolyte},
        {"StandardEnthalpyAqueousDilution", Tr::tr("Standard heat of formation, aqueous"), MolarEnergy, Electrolyte},
        {"StandardGibbsAqueousDilution", Tr::tr("Standard Gibbs energy of formation, aqueous"), MolarEnergy,
         Electrolyte},
        {"standardEntropyAqueousDilution", Tr::tr("Standard entropy, aqueous"), HeatCapacity, Electrolyte},
        {"standardHeatCapacityAqueousDilution", Tr::tr("Standard heat capacity, aqueous"), HeatCapacity, Electrolyte},
        {"BornRadius", Tr::tr("Born radius"), Length, Electrolyte, Positive},
    };
    return table;
}

const std::vector<PropertyInfo>& propertyCatalogue() {
    using enum Quantity;
    using Domain = PropertyInfo::Domain;
    using Trend = PropertyInfo::Trend;
    static const std::vector<PropertyInfo> table{
        {"vaporPressure",
         Tr::tr("Vapor pressure"),
         Pressure,
         Domain::Saturated,
         Trend::Rising,
         {"101", "antoine", "wagner25", "wagner36", "extendedAntoine"},
         2,
         3e8},
        {"heatOfVaporization",
         Tr::tr("Heat of vaporization"),
         MolarEnergy,
         Domain::VanishesAtCritical,
         Trend::Any,
         {"106", "100", "watson", "chemsep16"},
         2,
         1e6},
        {"idealGasHeatCapacity",
         Tr::tr("Ideal gas heat capacity"),
         HeatCapacity,
         Domain::Gas,
         Trend::Any,
         {"107", "polynomial", "100", "chemsep16", "cpl1", "shomate", "nasa7", "nasa9"},
         2,
         1e4},
        {"liquidHeatCapacity",
         Tr::tr("Liquid heat capacity"),
         HeatCapacity,
         Domain::Saturated,
         Trend::Any,
         {"100", "114", "chemsep16", "cpl1", "cpl2", "shomate"},
         2,
         1e4},
        {"solidHeatCapacity",
         Tr::tr("Solid heat capacity"),
         HeatCapacity,
         Domain::Solid,
         Trend::Any,
         {"100", "102", "cpl1", "shomate"},
         1,
         1e4},
        {"liquidDensity",
         Tr::tr("Liquid density"),
         Density,
         Domain::Saturated,
         Trend::Any,
         {"105", "100", "116", "106", "watson"},
         2,
         3e5},
        {"solidDensity", Tr::tr("Solid density"), Density, Domain::Solid, Trend::Any, {"100"}, 1, 4e5},
        {"liquidViscosity",
         Tr::tr("Liquid viscosity"),
         Viscosity,
         Domain::Saturated,
         Trend::Falling,
         {"101", "chemsep10", "twoTermViscosity", "103", "expPolynomial", "vis1", "chemsep16"},
         1,
         1e15},
        {"vaporViscosity",
         Tr::tr("Vapor viscosity"),
         Viscosity,
         Domain::Gas,
         Trend::Rising,
         {"102", "100", "chemsep16"},
         2,
         1e-3},
        {"liquidThermalConductivity",
         Tr::tr("Liquid thermal conductivity"),
         ThermalConductivity,
         Domain::Saturated,
         Trend::Any,
         {"100", "chemsep16"},
         1,
         400},
        {"vaporThermalConductivity",
         Tr::tr("Vapor thermal conductivity"),
         ThermalConductivity,
         Domain::Gas,
         Trend::Rising,
         {"102", "100", "chemsep16"},
         2,
         3},
        {"surfaceTension",
         Tr::tr("Surface tension"),
         SurfaceTension,
         Domain::VanishesAtCritical,
         Trend::Falling,
         {"106", "100", "twoTermSurfaceTension", "116", "chemsep16"},
         2,
         3},
        {"henryConstant",
         Tr::tr("Henry's constant in water"),
         Pressure,
         Domain::Gas,
         Trend::Any,
         {"henry", "101"},
         1,
         1e13},
        {"secondVirialCoefficient",
         Tr::tr("Second virial coefficient"),
         MolarVolume,
         Domain::Gas,
         Trend::Any,
         {"104"},
         1,
         1,
         true},
        {"sublimationPressure",
         Tr::tr("Sublimation pressure"),
         Pressure,
         Domain::Solid,
         Trend::Rising,
         {"101", "antoine"},
         2,
         1e8},
        {"meltingPressure", Tr::tr("Melting pressure"), Pressure, Domain::Solid, Trend::Any, {"100"}, 1, 1e12},
        {"heatOfSublimation", Tr::tr("Heat of sublimation"), MolarEnergy, Domain::Solid, Trend::Any, {"100"}, 1, 1e6},
        {"heatOfFusion", Tr::tr("Heat of fusion"), MolarEnergy, Domain::Solid, Trend::Any, {"100"}, 1, 1e6},
        {"relativePermittivity",
         Tr::tr("Liquid permittivity"),
         Number,
         Domain::Saturated,
         Trend::Any,
         {"100", "chemsep120", "chemsep121"},
         1,
         1e3},
        {"refractiveIndex", Tr::tr("Liquid refractive index"), Number, Domain::Saturated, Trend::Any, {"100"}, 1, 5},
    };
    return table;
}

const ConstantInfo& constantInfo(ConstantKey key) {
    static const auto rows = rowsByKey(constantCatalogue());
    const ConstantInfo* row = rows.at(key.index());
    return row != nullptr ? *row : constantNamed(key);
}

const ConstantInfo* findConstant(const QString& text) {
    return findRow(constantCatalogue(), text);
}

const ConstantInfo& constantNamed(const QString& text) {
    if (const ConstantInfo* found = findConstant(text)) {
        return *found;
    }
    throw Refusal(
        formatted(Tr::tr("\"%1\" is not a constant. \"thermobank-cli keys\" lists the keys."), excerpt(text)));
}

const PropertyInfo& propertyInfo(PropertyKey key) {
    static const auto rows = rowsByKey(propertyCatalogue());
    const PropertyInfo* row = rows.at(key.index());
    return row != nullptr ? *row : propertyNamed(key);
}

const PropertyInfo* findProperty(const QString& text) {
    return findRow(propertyCatalogue(), text);
}

const PropertyInfo& propertyNamed(const QString& text) {
    if (const PropertyInfo* found = findProperty(text)) {
        return *found;
    }
    QStringList keys;
    for (const PropertyInfo& property : propertyCatalogue()) {
        keys << property.key;
    }
    throw Refusal(formatted(Tr::tr("\"%1\" is not a temperature-dependent property. Use one of: %2."), excerpt(text),
                            keys.join(", ")));
}

double PropertyInfo::smallest() const {
    struct Floor {
        PropertyKey key;
        double value;
    };
    static constexpr auto floors = std::to_array<Floor>({{"liquidDensity", 100},
                                                         {"idealGasHeatCapacity", 15},
                                                         {"liquidHeatCapacity", 2},
                                                         {"liquidViscosity", 1e-6},
                                                         {"vaporViscosity", 1e-7},
                                                         {"liquidThermalConductivity", 2e-3},
                                                         {"vaporThermalConductivity", 1e-4}});
    if (canBeNegative) {
        return -largest;
    }
    const auto found = std::ranges::find(floors, key, &Floor::key);
    return found == floors.end() ? 0 : found->value;
}

QString PropertyInfo::libraryUnit() const {
    return QString(info(quantity).internalUnit()).replace("mol", "kmol");
}

} // namespace thermobank
