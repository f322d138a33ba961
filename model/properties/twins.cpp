#include "model/properties/twins.h"

#include "model/units/formula.h"

#include <cmath>

namespace thermobank {

std::vector<Finding> TwinFinder::add(const Component& component) {
    const Owner owner{component.id, component.name, hillFormula(atomsOf(component.chemicalFormula)),
                      component.molarMass()};
    std::vector<Finding> findings;
    for (const Correlation& curve : component.correlations) {
        // A single term may well be the same: every noble gas has the heat capacity 2.5 R.
        if (curve.provenance.origin == Origin::Estimated ||
            std::ranges::count_if(curve.coefficients, [](double value) { return value != 0; }) < 2) {
            continue;
        }
        const Owner& first =
            m_first.try_emplace({curve.property, curve.equation, curve.coefficients}, owner).first->second;
        const bool unrelated = first.formula.isEmpty() || owner.formula.isEmpty()
                                   ? std::abs(first.weight.value_or(NAN) - owner.weight.value_or(NAN)) > 0.1
                                   : first.formula != owner.formula;
        if (unrelated) {
            findings.push_back(
                {Severity::Warning, "sameCoefficients",
                 formatted(Tr::tr("The %1 curve has the same coefficients as that of %2 (%3), which is not an isomer."),
                           inSentence(propertyInfo(curve.property).name), first.name, first.id),
                 curve.property});
        }
    }
    return findings;
}

} // namespace thermobank
