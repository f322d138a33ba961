// The CAS number, and the molecular weight against the formula and the groups.

#include "model/data/unifac_groups.h"
#include "model/properties/checks/checker.h"
#include "model/units/formula.h"

namespace thermobank::checks {
namespace {

double weightOfGroups(const GroupSet& set) {
    double weight = 0;
    for (const auto& [id, count] : set.counts) {
        const UnifacSubgroup* group = findUnifacSubgroup(id.toInt());
        weight += group != nullptr ? count * molarMassOf(group->atoms) : NAN;
    }
    return weight;
}

} // namespace

void checkIdentity(Checker& checker) {
    const Component& component = checker.component;
    if (const QString problem = casProblem(component.casRegistryNumber);
        !component.casRegistryNumber.isEmpty() && !problem.isEmpty()) {
        checker.add({Severity::Error, "casNumber", problem});
    }
    const double weight = checker[key::molecularWeight];
    const auto compareWeight = [&](const QString& check, const QString& witness, double expected, Limits limits) {
        checker.compare(
            {check, Tr::tr("The molecular weight"), weight, witness, expected, Quantity::MolarMass, limits});
    };
    if (!component.chemicalFormula.isEmpty()) {
        if (const auto atoms = attempt([&](Diagnostics&) { return parseFormula(component.chemicalFormula); })) {
            compareWeight("molecularWeight",
                          formatted(Tr::tr("the formula %1 gives"), excerpt(component.chemicalFormula)),
                          molarMassOf(*atoms), {1.002, 1.02});
        } else {
            checker.add({Severity::Warning, "formula", atoms.diagnostics.firstError()});
        }
    }
    for (const GroupSet& set : component.groups) {
        if (set.method == unifacMethod) {
            compareWeight("groups", Tr::tr("the UNIFAC groups add up to"), weightOfGroups(set), {1.005});
        }
    }
}

} // namespace thermobank::checks
