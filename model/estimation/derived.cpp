#include "model/estimation/derived.h"

#include "model/data/unifac_groups.h"
#include "model/estimation/combustion.h"
#include "model/estimation/filler.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/evaluate.h"

namespace thermobank {
namespace {

using namespace key;

/// A stored curve's value, or NaN outside its range and where there is only an estimate.
double stored(const Component& component, PropertyKey property, double t) {
    const auto inUse = correlationsInUse(component, property);
    if (inUse.empty() || inUse.front()->provenance.origin == Origin::Estimated || std::isnan(t)) {
        return NAN;
    }
    const PropertyValue point = PropertyFunction(component, property)(t);
    return point.extrapolated ? NAN : point.value.value_or(NAN);
}

double boilingPointOfCurve(const Component& component) {
    if (correlationsInUse(component, vaporPressure).empty()) {
        return NAN;
    }
    auto [low, high] = PropertyFunction(component, vaporPressure).range();
    high = std::min(high, component.constant(criticalTemperature).value_or(high));
    if (!(stored(component, vaporPressure, low) <= atmosphere &&
          stored(component, vaporPressure, high) >= atmosphere)) {
        return NAN;
    }
    while (high - low > 1e-7) {
        const double middle = std::midpoint(low, high);
        if (stored(component, vaporPressure, middle) < atmosphere) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return std::round(low * 1e5) / 1e5;
}

/// The solubility parameter is that at 25 °C, but at the boiling point for a gas and at the melting point for a solid.
double solubilityTemperature(const Filler& known) {
    return known[normalBoilingPoint] < roomTemperature ? known[normalBoilingPoint]
                                                       : std::fmax(known[normalFreezingPoint], roomTemperature);
}

void deriveFromCurves(Component& component) {
    Filler known(component);
    const double tc = known[criticalTemperature];
    const StepKind pressureCurve = StepKind::FromVaporPressureCurve;
    const StepKind densityCurve = StepKind::FromDensityCurve;
    if (!known.has(normalBoilingPoint)) {
        known.derive(normalBoilingPoint, boilingPointOfCurve(component), pressureCurve);
    }
    const auto logPressure = [&](double reduced) {
        return std::log10(stored(component, vaporPressure, reduced * tc) / known[criticalPressure]);
    };
    known.derive(acentricFactor, -1 - logPressure(0.7), pressureCurve, {criticalTemperature, criticalPressure});
    known.derive("stielPolarFactor", logPressure(0.6) + 1.70 * known[acentricFactor] + 1.552, pressureCurve,
                 {criticalTemperature, criticalPressure, acentricFactor});
    known.derive(heatOfVaporizationAtBoiling, stored(component, "heatOfVaporization", known[normalBoilingPoint]),
                 StepKind::FromHeatOfVaporizationCurve, {normalBoilingPoint});
    known.derive(liquidVolumeAt25C, 1 / stored(component, liquidDensity, roomTemperature), densityCurve);
    known.derive(specificGravity,
                 volumeOfGravity(1, known[molecularWeight]) * stored(component, liquidDensity, sixtyFahrenheit),
                 densityCurve);
    const double t = solubilityTemperature(known);
    known.derive(
        solubilityParameter,
        std::sqrt((stored(component, "heatOfVaporization", t) - gasConstant * t) * stored(component, liquidDensity, t)),
        StepKind::FromHeatAndDensityCurves);
}

/// For the ideal gas burnt at 25 °C to CO2, N2, SO2 and water.
void deriveHeatingValues(Filler& known, Atoms atoms) {
    const double carbon = atoms.take("C");
    const double water = atoms.take("H") / 2;
    const double sulfur = atoms.take("S");
    const double oxygenNeeded = 2 * carbon + water + 2 * sulfur - atoms.take("O");
    atoms.remove("N");
    if (atoms.isEmpty() && oxygenNeeded > 0) {
        const double dry =
            known[heatOfFormation] + combustion::carbonDioxide * carbon + combustion::sulfurDioxide * sulfur;
        known.derive("netHeatingValue", dry + combustion::waterVapor * water, StepKind::FromHeatOfFormation,
                     {heatOfFormation});
        known.derive("grossHeatingValue", dry + combustion::liquidWater * water, StepKind::FromHeatOfFormation,
                     {heatOfFormation});
    }
}

void deriveFromUnifac(Component& component) {
    const GroupSet* set = component.groupsBy(unifacMethod);
    if (set == nullptr) {
        return;
    }
    double r = 0;
    double q = 0;
    for (const auto& [id, count] : set->counts) {
        const UnifacSubgroup* group = findUnifacSubgroup(id.toInt());
        r += group != nullptr ? count * group->r : NAN;
        q += group != nullptr ? count * group->q : NAN;
    }
    Filler(component).derive("uniquacR", r, StepKind::FromUnifacGroups);
    Filler(component).derive("uniquacQ", q, StepKind::FromUnifacGroups);
}

} // namespace

void deriveConstants(Component& component) {
    Filler known(component);
    const Atoms atoms = atomsOf(component.chemicalFormula);
    known.derive(molecularWeight, molarMassOf(atoms), StepKind::FromFormula);
    known.derive(specificGravity, specificGravityOfApi(known[apiGravity]), StepKind::FromApiGravity, {apiGravity});
    known.derive(liquidVolumeAt25C, 1 / known["liquidDensityAt25C"], StepKind::FromDensity, {"liquidDensityAt25C"});
    known.derive(criticalVolume, 1 / known["criticalDensity"], StepKind::FromCriticalDensity, {"criticalDensity"});
    if (!component.correlations.empty()) {
        deriveFromCurves(component);
    }
    const double idealVolume = gasConstant * known[criticalTemperature] / known[criticalPressure];
    known.derive(criticalVolume, known[criticalCompressibility] * idealVolume, {StepKind::ByDefinition, {"Zc R Tc/Pc"}},
                 {criticalTemperature, criticalPressure, criticalCompressibility});
    known.derive(criticalCompressibility, known[criticalVolume] / idealVolume,
                 {StepKind::ByDefinition, {"Pc Vc/(R Tc)"}}, {criticalTemperature, criticalPressure, criticalVolume});
    known.derive(apiGravity, apiGravityOf(known[specificGravity]), StepKind::FromSpecificGravity, {specificGravity});
    known.derive(watsonFactor, watsonFactorOf(known[normalBoilingPoint], known[specificGravity]),
                 StepKind::FromBoilingPointAndGravity, {normalBoilingPoint, specificGravity});
    if (known[criticalTemperature] > roomTemperature) {
        known.derive(liquidVolumeConstant,
                     volumeOfGravity(known[specificGravity], known[molecularWeight]) /
                         cavettFactor(sixtyFahrenheit, known[criticalTemperature]),
                     StepKind::FromSpecificGravity, {specificGravity, molecularWeight, criticalTemperature});
    }
    deriveHeatingValues(known, atoms);
    deriveFromUnifac(component);
}

void estimateFromCriticalPoint(Component& component, const QString& method, Diagnostics& diagnostics) {
    constexpr double highestRatio = 0.88; // Riedel's equation has a pole at 0.93.
    Filler known(component);
    const CriticalPoint critical{known[criticalTemperature], known[criticalPressure]};
    const double tb = known[normalBoilingPoint];
    const double omega = leeKeslerOmega(tb, critical);
    if (tb > highestRatio * critical.t || omega < -0.4 || omega > 2.5) {
        diagnostics.warning(
            formatted(Tr::tr("Tb, Tc and Pc (%1 K, %2 K, %3 bar) do not fit together like a real fluid's, "
                             "so the acentric factor and what follows from it are not estimated."),
                      tb, critical.t, critical.p / 1e5));
        return;
    }
    known.estimate(acentricFactor, omega, "Lee-Kesler", method);
    known.estimate(heatOfVaporizationAtBoiling, riedelHeat(tb, critical), "Riedel", method);
    known.estimate(rackettConstant, rackettConstantOf(known[acentricFactor]), "Yamada-Gunn", method);

    // The liquid's volume is anchored at 25 °C, or for a gas at its boiling point, where Cavett's rule still holds.
    const double anchor = critical.t > roomTemperature ? roomTemperature : tb;
    const double rackett = rackettVolume(anchor, critical, known[rackettConstant]);
    if (anchor == roomTemperature) {
        known.estimate(liquidVolumeAt25C, known[liquidVolumeConstant] * cavettFactor(anchor, critical.t), "Cavett", {});
        known.estimate(liquidVolumeAt25C, rackett, "Rackett", method, specificGravity);
    }
    known.estimate(liquidVolumeConstant,
                   (anchor == roomTemperature ? known[liquidVolumeAt25C] : rackett) / cavettFactor(anchor, critical.t),
                   "Cavett", method, specificGravity);
    const auto volumeAt = [&](double t) { return known[liquidVolumeConstant] * cavettFactor(t, critical.t); };
    known.estimate(specificGravity, volumeOfGravity(1, known[molecularWeight]) / volumeAt(sixtyFahrenheit), "Cavett",
                   method);
    const bool meltingEstimated = known.has(normalFreezingPoint) &&
                                  component.constants[normalFreezingPoint].provenance.origin == Origin::Estimated;
    const double t = std::min(tb, meltingEstimated ? roomTemperature : solubilityTemperature(known));
    const double volume = t == tb && anchor != tb ? rackettVolume(tb, critical, known[rackettConstant]) : volumeAt(t);
    known.estimate(
        solubilityParameter,
        std::sqrt((watsonHeat(known[heatOfVaporizationAtBoiling], tb, t, critical.t) - gasConstant * t) / volume),
        "Hildebrand", method);
}

} // namespace thermobank
