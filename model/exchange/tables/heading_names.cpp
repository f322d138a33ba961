// What people head their columns with. Names are folded: lower case, without blanks and punctuation.

#include "model/data/component.h"
#include "model/exchange/tables/headings.h"
#include "model/text/language.h"

#include <QHash>

namespace thermobank {
namespace {

QHash<QString, Heading> measurementNames() {
    using enum Heading::Role;
    QHash<QString, Heading> all;
    const auto add = [&all](const QString& names, Heading::Role role, const QList<PropertyKey>& properties = {}) {
        for (const QString& name : names.split(' ')) {
            all[name] = {name, {}, role, properties};
        }
    };
    add("t temp temperature temperatur θ ϑ tsat ts texp tb boilingpoint saturationtemperature sattemp", Temperature);
    add("w wt weight weights weightfactor gewicht", Weight);
    add("u uncertainty unc error err sd stddev standarddeviation unsicherheit fehler", Uncertainty);
    add("set dataset series source reference ref quelle satz", Set);
    add("exclude excluded", Exclude);
    add("use aktiv", Use);
    add("phase state", Phase);
    add("h enthalpy specificenthalpy", Enthalpy);
    add("value y wert", Value);
    add("psat ps pv pvap vp saturationpressure satpressure satpress vappressure vappress saturatedvaporpressure "
        "saturationvaporpressure dampfdruck",
        Value, {"vaporPressure"});
    const QString plainPressures = "p pexp press pres pressure absolutepressure abspressure pabs druck";
    add(plainPressures, Value, {"vaporPressure"});
    for (const QString& name : plainPressures.split(' ')) {
        all[name].isPlainPressure = true;
    }
    add("ρ rho dens density massdensity molardensity dichte", Value, {"liquidDensity"});
    add("hvap dhvap δhvap δvaph dhv δhv hv hfg enthalpyofvaporization vaporizationenthalpy heatofevaporation "
        "enthalpyofevaporation latentheat latentheatofvaporization verdampfungsenthalpie",
        Value, {"heatOfVaporization"});
    add("σ γ sigma surftension surftens", Value, {"surfaceTension"});
    add("η μ eta mu visc viscosity dynamicviscosity dynviscosity absoluteviscosity viskosität", Value,
        {"liquidViscosity", "vaporViscosity"});
    add("λ k lambda conductivity thermalconductivity thermcond thermalcond wärmeleitfähigkeit", Value,
        {"liquidThermalConductivity", "vaporThermalConductivity"});
    add("cp heatcapacity specificheat specificheatcapacity specificheatcp isobaricheatcapacity isobaricspecificheat "
        "molarheatcapacity wärmekapazität",
        Value, {"liquidHeatCapacity", "idealGasHeatCapacity", "solidHeatCapacity"});
    add("cp0 cpig", Value, {"idealGasHeatCapacity"});
    for (const PropertyInfo& property : propertyCatalogue()) {
        for (const QString& name : {property.key.text(), property.name, inEnglish(property.name)}) {
            add(foldedHeading(name), Value, {property.key});
        }
    }
    return all;
}

/// The first to claim a name has it.
QHash<QString, Heading> componentNames() {
    QHash<QString, Heading> all;
    const auto add = [&all](const QString& key, const QString& names, const QString& looseNames = {}) {
        for (const auto& [list, isLoose] : {std::pair{names, false}, {looseNames, true}}) {
            for (const QString& name : list.split(' ', Qt::SkipEmptyParts)) {
                if (!all.contains(name)) {
                    all.insert(name,
                               {.name = name, .role = Heading::Role::OfComponent, .key = key, .isLoose = isLoose});
                }
            }
        }
    };
    add("name", "component compound componentname cut",
        "components compounds compoundname chemical chemicalname substance substancename species speciesname "
        "chemicalspecies fluid fluidname molecule moleculename solvent material gas names commonname stoff substanz "
        "komponente");
    add("casRegistryNumber", "cas casno", "casrn casnr casid casregno casregistryno");
    add("chemicalFormula", "formula", "molformula summenformel");
    add("iupacName", {}, "iupac");
    add("smiles", {}, "canonicalsmiles isomericsmiles smilesstring");
    add(key::molecularWeight, "mw molarmass", "m mm mr molwt molweight molmass molecularmass molarweight molmasse");
    add(key::normalBoilingPoint, "tb bp tbp nbp boilingpoint",
        "tn tnb tboil boilingpt boilingtemperature normalboilingtemperature siedepunkt");
    add(key::normalFreezingPoint, "tm", "mp tfp tfus tmelt freezingpoint meltingtemperature schmelzpunkt");
    add(key::triplePointTemperature, {}, "tt ttp ttriple");
    add("triplePointPressure", {}, "ptp ptriple");
    add(key::criticalTemperature, "tc", "tcr tcrit tcritical crittemp criticaltemp");
    add(key::criticalPressure, "pc", "pcr pcrit pcritical critpress critpressure criticalpress");
    add(key::criticalVolume, "vc", "vcr vcrit vcritical critvol criticalvol criticalmolarvolume");
    add("criticalDensity", {}, "rhoc ρc rhocrit");
    add(key::criticalCompressibility, "zc", "zcrit criticalcompressibility");
    add(key::acentricFactor, "omega ω", "w acentric accentric accentricfactor acentricity pitzeracentricfactor");
    add(key::apiGravity, "api");
    add(key::specificGravity, "sg specificgravity");
    add(key::heatOfFormation, {}, "hf dhf δhf δfh hf298 hform heatofformation enthalpyofformation");
    add(key::gibbsEnergyOfFormation, {}, "gf dgf δgf δfg gf298 gform gibbsenergyofformation");
    add("dipoleMoment", {}, "dipole");
    add("tMin", "tmin tlow tlo tlower mintemp mint minimumtemperature mintemperature temperaturemin");
    add("tMax", "tmax thigh thi tupper maxtemp maxt maximumtemperature maxtemperature temperaturemax");
    add("tRange", "range trange temprange temperaturerange validrange temperature t");
    const auto addOwnNames = [&add](const QString& key, const QString& name) {
        for (const QString& text : {key, name, inEnglish(name)}) {
            add(key, foldedHeading(text));
        }
    };
    for (const TextField& field : textFields()) {
        addOwnNames(field.key, field.name);
    }
    for (const ConstantInfo& constant : constantCatalogue()) {
        addOwnNames(constant.key, constant.name);
    }
    return all;
}

} // namespace

const QHash<QString, Heading>& headingNames(Vocabulary vocabulary) {
    if (vocabulary == Vocabulary::Measurements) {
        static const auto ofMeasurements = measurementNames();
        return ofMeasurements;
    }
    static const auto ofComponents = componentNames();
    return ofComponents;
}

} // namespace thermobank
