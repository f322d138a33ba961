// The constants against each other.

#include "model/properties/checks/checker.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/elements.h"
#include "model/text/numbers.h"
#include "model/units/formula.h"

namespace thermobank::checks {
namespace {

using namespace key;

void checkSizes(Checker& checker) {
    // Wide enough for helium, hydrogen and the metals.
    static const std::vector<std::tuple<ConstantKey, double, double>> bounds{
        {molecularWeight, 1, 1e7},     {criticalTemperature, 3, 25000},
        {criticalPressure, 1e4, 2e9},  {criticalVolume, 1e-5, 0.05},
        {acentricFactor, -0.7, 4},     {specificGravity, 0.03, 23},
        {liquidVolumeAt25C, 4e-6, 10}, {heatOfVaporizationAtBoiling, 20, 1e6}};
    for (const auto& [name, low, high] : bounds) {
        if (const double value = checker[name]; value < low || value > high) {
            const ConstantInfo* row = &constantInfo(name);
            checker.add(
                {Severity::Error, "size",
                 formatted(Tr::tr("The %1 is %2, but those of real substances lie between %3 and %4. Check the unit."),
                           inSentence(row->name), checker.text(row->quantity, value), checker.text(row->quantity, low),
                           checker.text(row->quantity, high))});
        }
    }
}

void checkOrder(Checker& checker) {
    const auto below = [&](ConstantKey lower, ConstantKey upper, Severity severity, const QString& remark = {}) {
        if (checker[lower] >= checker[upper]) {
            checker.add({severity, "temperatureOrder",
                         formatted(Tr::tr("The %1, %2, is not below the %3, %4. %5"),
                                   inSentence(constantInfo(lower).name), checker.temperature(checker[lower]),
                                   inSentence(constantInfo(upper).name), checker.temperature(checker[upper]), remark)
                             .trimmed()});
        }
    };
    below(normalBoilingPoint, criticalTemperature, Severity::Error);
    below(normalFreezingPoint, criticalTemperature,
          checker.isEstimated(normalFreezingPoint) ? Severity::Warning : Severity::Error);
    if (!(checker["triplePointPressure"] > atmosphere)) {
        below(normalFreezingPoint, normalBoilingPoint, Severity::Warning,
              Tr::tr("That is right only for a solid that sublimes."));
    }
    checker.compare({"triplePoint",
                     Tr::tr("The triple point"),
                     checker[triplePointTemperature],
                     Tr::tr("the melting point is"),
                     checker[normalFreezingPoint],
                     Quantity::Temperature,
                     {1.03}});
}

void checkCriticalPoint(Checker& checker) {
    const CriticalPoint critical{checker[criticalTemperature], checker[criticalPressure]};
    const double z = critical.p * checker[criticalVolume] / (gasConstant * critical.t);
    if (z < 0.15 || z > 0.36) {
        checker.add(
            {z < 0.05 || z > 0.7 ? Severity::Error : Severity::Warning, "criticalCompressibility",
             formatted(Tr::tr("Tc, Pc and Vc give a critical compressibility factor of %1, but nearly all fluids "
                              "have 0.15 to 0.36. Check the three and their units."),
                       roundedText(z, 3))});
    } else {
        checker.compare({"criticalCompressibility",
                         Tr::tr("The critical compressibility factor"),
                         checker[criticalCompressibility],
                         Tr::tr("Tc, Pc and Vc give"),
                         z,
                         Quantity::Number,
                         {1.03, 1.5}});
    }
    const double tb = checker[normalBoilingPoint];
    if (!(tb < 0.88 * critical.t) || checker[normalFreezingPoint] > 1.05 * tb) {
        return; // Beyond the two relations below, or no boiling liquid.
    }
    const double omega = leeKeslerOmega(tb, critical);
    if (const double gap = std::abs(checker[acentricFactor] - omega); gap > 0.04 + 0.08 * std::abs(omega)) {
        checker.add({Severity::Warning, "acentricFactor",
                     formatted(Tr::tr("The acentric factor is %1, but Tb, Tc and Pc give %2, a difference of %3."),
                               checker[acentricFactor], roundedText(omega, 3), roundedText(gap, 2))});
    }
    if (!associatesAsVapor(checker.component)) {
        checker.compare({"boilingHeat",
                         Tr::tr("The heat of vaporization at the boiling point"),
                         checker[heatOfVaporizationAtBoiling],
                         Tr::tr("Tb, Tc and Pc give about"),
                         riedelHeat(tb, critical),
                         Quantity::MolarEnergy,
                         {1.25, 3}});
    }
}

void checkGravities(Checker& checker) {
    checker.compare({"gravity",
                     Tr::tr("The specific gravity"),
                     checker[specificGravity],
                     Tr::tr("the API gravity gives"),
                     specificGravityOfApi(checker[apiGravity]),
                     Quantity::Number,
                     {1.003, 1.05}});
    // The gravity of a gas or a solid is a convention.
    if (checker[criticalTemperature] > 400 && !(checker[normalFreezingPoint] > roomTemperature)) {
        checker.compare({"gravity",
                         Tr::tr("The liquid volume at 25 °C"),
                         checker[liquidVolumeAt25C],
                         Tr::tr("the specific gravity gives about"),
                         1.01 * volumeOfGravity(checker[specificGravity], checker[molecularWeight]),
                         Quantity::MolarVolume,
                         {1.05, 2}});
    }
}

/// G = H - T ΔS
void checkFormation(Checker& checker) {
    const Atoms atoms = atomsOf(checker.component.chemicalFormula);
    const double entropy = checker["standardEntropyGas"] - entropyOfElements(atoms);
    const double expected = checker[heatOfFormation] - roomTemperature * entropy;
    if (const double gap = std::abs(checker[gibbsEnergyOfFormation] - expected); !atoms.isEmpty() && gap > 5000) {
        const auto energy = [&](double value) { return checker.text(Quantity::MolarEnergy, value); };
        checker.add(
            {Severity::Warning, "formation",
             formatted(Tr::tr("The Gibbs energy of formation is %1, but the heat of formation and the entropy give "
                              "%2, a difference of %3."),
                       energy(checker[gibbsEnergyOfFormation]), energy(expected), energy(gap))});
    }
}

} // namespace

void checkConstants(Checker& checker) {
    for (const auto check : {checkSizes, checkOrder, checkCriticalPoint, checkGravities, checkFormation}) {
        check(checker);
    }
}

} // namespace thermobank::checks
