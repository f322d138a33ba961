// Values that no substance of this formula can have.

#include "model/properties/checks/checker.h"
#include "model/properties/possible.h"
#include "model/units/formula.h"

namespace thermobank::checks {

void checkMagnitudes(Checker& checker) {
    const Component& component = checker.component;
    const auto object = [&](const QString& subject, Quantity quantity, double value, PropertyKey property) {
        checker.add(
            {Severity::Error, "magnitude",
             formatted(Tr::tr("%1 is %2, which is impossible for a liquid of the formula %3. Check it and its unit."),
                       subject, checker.text(quantity, value), component.chemicalFormula),
             property});
    };
    const double tc = checker[key::criticalTemperature];
    // The gravity of a gas or a solid is a convention, but never so far off.
    for (const ConstantKey name : {key::specificGravity, key::liquidVolumeAt25C}) {
        const double value = checker[name];
        const double lenient = name == key::specificGravity ? value / 1.2 : value * 1.2;
        if (!std::isnan(value) && !isPossibleValue(component, name, value) &&
            !isPossibleValue(component, name, lenient) && !(tc < 400)) {
            object(constantInfo(name).name, constantInfo(name).quantity, value, {});
        }
    }
    const auto cold = [&](PropertyKey property) {
        const PropertyFunction* curve = checker.curve(property);
        return curve == nullptr ? NAN : curve->range().step(1, 6);
    };
    if (const double t = cold(key::liquidDensity), value = checker.valueAt(key::liquidDensity, t);
        value > 0 && !(t > 0.8 * tc) && !isPossibleLiquidVolume(component, 1 / value)) {
        object(checker.subjectAt(key::liquidDensity, t), Quantity::Density, value, key::liquidDensity);
    }
    const bool isOrganic =
        atomsOf(component.chemicalFormula).contains("C") && atomsOf(component.chemicalFormula).contains("H");
    if (const double t = cold("surfaceTension"), value = checker.valueAt("surfaceTension", t);
        isOrganic && value > highestSurfaceTension) {
        object(checker.subjectAt("surfaceTension", t), Quantity::SurfaceTension, value, "surfaceTension");
    }
}

} // namespace thermobank::checks
