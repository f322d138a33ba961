#include "model/estimation/derived.h"

#include "model/data/unifac_groups.h"
#include "model/estimation/combustion.h"
#include "model/estimation/filler.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/evaluate.h"

// All values are SI on a mole basis, and M is in g/mol. A missing input is NaN, which drops the result.

namespace thermobank {
namespace {

using namespace key;

constexpr PropertyKey heatCurve = "heatOfVaporization";

/// A stored curve's value, or NaN outside its range and where there is only an estimate.
double storedValue(const Component& component, PropertyKey property, double t) {
    const auto inUse = correlationsInUse(component, property);
    if (inUse.empty() || inUse.front()->provenance.origin == Origin::Estimated || std::isnan(t)) {
        return NAN;
    }
    const PropertyValue point = PropertyFunction(component, property)(t);
    return point.extrapolated ? NAN : point.value.value_or(NAN);
}

/// The temperature at which the stored vapor pressure is 1 atm, by bisection within its range and below Tc.
double boilingPointOfCurve(const Component& component) {
    if (correlationsInUse(component, vaporPressure).empty()) {
        return NAN;
    }
    auto [low, high] = PropertyFunction(component, vaporPressure).range();
    high = std::min(high, component.constant(criticalTemperature).value_or(high));
    if (!(storedValue(component, vaporPressure, low) <= atmosphere &&
          storedValue(component, vaporPressure, high) >= atmosphere)) {
        return NAN;
    }
    while (high - low > 1e-7) {
        const double middle = std::midpoint(low, high);
        if (storedValue(component, vaporPressure, middle) < atmosphere) {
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

/// The constants that decide that temperature.
UsedInputs solubilityTemperatureInputs(const Filler& known) {
    if (known[normalBoilingPoint] < roomTemperature) {
        return {normalBoilingPoint};
    }
    return {normalBoilingPoint, normalFreezingPoint};
}

/// Definitions, applied to the stored curves within their ranges:
///   Pitzer's acentric factor  ω = −1 − lg(Psat/Pc) at 0.7 Tc
///   Stiel's polar factor      X = lg(Psat/Pc) + 1.70 ω + 1.552 at 0.6 Tc
///   specific gravity          SG = the liquid's mass density over water's, both at 60 °F
///   Hildebrand's parameter    δ = √((ΔHvap − RT) ρ), in √(J/m³) with ρ in mol/m³
void deriveFromCurves(Component& component) {
    Filler known(component);
    const double tc = known[criticalTemperature];
    const StepKind pressureCurve = StepKind::FromVaporPressureCurve;
    const StepKind densityCurve = StepKind::FromDensityCurve;
    if (!known.has(normalBoilingPoint)) {
        known.derive(normalBoilingPoint, boilingPointOfCurve(component), pressureCurve, {vaporPressure});
    }
    const auto logPressure = [&](double reduced) {
        return std::log10(storedValue(component, vaporPressure, reduced * tc) / known[criticalPressure]);
    };
    known.derive(acentricFactor, -1 - logPressure(0.7), pressureCurve,
                 {vaporPressure, criticalTemperature, criticalPressure});
    known.derive("stielPolarFactor", logPressure(0.6) + 1.70 * known[acentricFactor] + 1.552, pressureCurve,
                 {vaporPressure, criticalTemperature, criticalPressure, acentricFactor});
    known.derive(heatOfVaporizationAtBoiling, storedValue(component, heatCurve, known[normalBoilingPoint]),
                 StepKind::FromHeatOfVaporizationCurve, {heatCurve, normalBoilingPoint});
    known.derive(liquidVolumeAt25C, 1 / storedValue(component, liquidDensity, roomTemperature), densityCurve,
                 {liquidDensity});
    known.derive(specificGravity,
                 volumeOfGravity(1, known[molecularWeight]) * storedValue(component, liquidDensity, sixtyFahrenheit),
                 densityCurve, {liquidDensity}, {molecularWeight});
    const double t = solubilityTemperature(known);
    known.derive(
        solubilityParameter,
        std::sqrt((storedValue(component, heatCurve, t) - gasConstant * t) * storedValue(component, liquidDensity, t)),
        StepKind::FromHeatAndDensityCurves, {heatCurve, liquidDensity}, solubilityTemperatureInputs(known));
}

/// Hess's law for the ideal gas burnt at 25 °C to CO2, N2, SO2 and water, in J/mol:
///   heating value = ΔHf − nC ΔHf(CO2) − nS ΔHf(SO2) − nH/2 ΔHf(H2O)
/// The water is vapor for the net value and liquid for the gross. Only for compounds of C, H, O, N and S that take up
/// oxygen.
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
                     {heatOfFormation, formulaInput});
        known.derive("grossHeatingValue", dry + combustion::liquidWater * water, StepKind::FromHeatOfFormation,
                     {heatOfFormation, formulaInput});
    }
}

/// UNIQUAC's relative volume and area, r = Σ νk Rk and q = Σ νk Qk over the UNIFAC subgroups. They have no unit.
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
    Filler(component).derive("uniquacR", r, StepKind::FromUnifacGroups, {set->method});
    Filler(component).derive("uniquacQ", q, StepKind::FromUnifacGroups, {set->method});
}

/// The liquid's volume at 25 °C, Cavett's liquid volume constant C in V = C (5.7 + 3 T/Tc), and from that the specific
/// gravity. C is anchored at 25 °C; or, if that is above Tc, at Rackett's volume at the boiling point.
void estimateLiquidVolume(Filler& known, const QString& errorMethod) {
    const CriticalPoint critical{known[criticalTemperature], known[criticalPressure]};
    const double tb = known[normalBoilingPoint];
    if (critical.t > roomTemperature) {
        const double factor = cavettFactor(roomTemperature, critical.t);
        known.estimate(liquidVolumeAt25C, known[liquidVolumeConstant] * factor, {"cavett", "Cavett"},
                       {liquidVolumeConstant, criticalTemperature});
        known.estimate(liquidVolumeAt25C, rackettVolume(roomTemperature, critical, known[rackettConstant]),
                       {"rackett", "Rackett", errorMethod, specificGravity},
                       {criticalTemperature, criticalPressure, rackettConstant});
        known.estimate(liquidVolumeConstant, known[liquidVolumeAt25C] / factor,
                       {"cavett", "Cavett", errorMethod, specificGravity}, {liquidVolumeAt25C, criticalTemperature});
    } else {
        known.estimate(liquidVolumeConstant,
                       rackettVolume(tb, critical, known[rackettConstant]) / cavettFactor(tb, critical.t),
                       {"rackett-cavett", "Cavett", errorMethod, specificGravity},
                       {normalBoilingPoint, criticalTemperature, criticalPressure, rackettConstant});
    }
    const double volumeAt60F = known[liquidVolumeConstant] * cavettFactor(sixtyFahrenheit, critical.t);
    known.estimate(specificGravity, volumeOfGravity(1, known[molecularWeight]) / volumeAt60F,
                   {"cavett", "Cavett", errorMethod}, {molecularWeight, liquidVolumeConstant, criticalTemperature});
}

/// Hildebrand's δ = √((ΔHvap − RT)/V), in √(J/m³), at `solubilityTemperature` but not above Tb. An estimated melting
/// point is too unsure to count. ΔHvap comes from Tb by Watson's rule. V is Cavett's, except at the boiling point of a
/// fluid whose Cavett constant is anchored at 25 °C, where it is Rackett's.
void estimateSolubilityParameter(Filler& known, const QString& errorMethod) {
    const CriticalPoint critical{known[criticalTemperature], known[criticalPressure]};
    const double tb = known[normalBoilingPoint];
    UsedInputs inputs{normalBoilingPoint};
    double t = std::min(tb, roomTemperature);
    if (!known.isEstimated(normalFreezingPoint)) {
        inputs = solubilityTemperatureInputs(known);
        t = std::min(tb, solubilityTemperature(known));
    }
    inputs.insert(inputs.end(), {heatOfVaporizationAtBoiling, criticalTemperature});
    double volume = known[liquidVolumeConstant] * cavettFactor(t, critical.t);
    if (t == tb && critical.t > roomTemperature && tb != roomTemperature) {
        volume = rackettVolume(tb, critical, known[rackettConstant]);
        inputs.insert(inputs.end(), {criticalPressure, rackettConstant});
    } else {
        inputs.emplace_back(liquidVolumeConstant);
    }
    const double heat = watsonHeat(known[heatOfVaporizationAtBoiling], tb, t, critical.t);
    known.estimate(solubilityParameter, std::sqrt((heat - gasConstant * t) / volume),
                   {"hildebrand", "Hildebrand", errorMethod}, inputs);
}

void deriveVolumes(Component& component) {
    Filler known(component);
    known.derive(molecularWeight, molarMassOf(atomsOf(component.chemicalFormula)), StepKind::FromFormula,
                 {formulaInput});
    known.derive(specificGravity, specificGravityOfApi(known[apiGravity]), StepKind::FromApiGravity, {apiGravity});
    known.derive(liquidVolumeAt25C, 1 / known["liquidDensityAt25C"], StepKind::FromDensity,
                 {ConstantKey("liquidDensityAt25C")});
    known.derive(criticalVolume, 1 / known["criticalDensity"], StepKind::FromCriticalDensity,
                 {ConstantKey("criticalDensity")});
}

void deriveValues(Component& component) {
    Filler known(component);
    const Atoms atoms = atomsOf(component.chemicalFormula);
    deriveVolumes(component);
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

} // namespace

void deriveConstants(Component& component) {
    deriveWithIntervals(component, deriveValues);
}

void deriveGivenVolumes(Component& component) {
    deriveWithIntervals(component, deriveVolumes);
}

void estimateFromCriticalPoint(Filler& known, const QString& errorMethod, Diagnostics& diagnostics) {
    constexpr double highestRatio = 0.88; // Riedel's equation has a pole at 0.93.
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
    const UsedInputs inputs{normalBoilingPoint, criticalTemperature, criticalPressure};
    known.estimate(acentricFactor, omega, {"lee-kesler", "Lee-Kesler", errorMethod}, inputs);
    known.estimate(heatOfVaporizationAtBoiling, riedelHeat(tb, critical), {"riedel", "Riedel", errorMethod}, inputs);
    known.estimate(rackettConstant, rackettConstantOf(known[acentricFactor]),
                   {"yamada-gunn", "Yamada-Gunn", errorMethod}, {acentricFactor});
    estimateLiquidVolume(known, errorMethod);
    estimateSolubilityParameter(known, errorMethod);
}

} // namespace thermobank
