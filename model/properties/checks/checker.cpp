#include "model/properties/checks/checker.h"

#include "model/properties/checks/slips.h"
#include "model/text/numbers.h"
#include "model/units/formula.h"

namespace thermobank::checks {
namespace {

QString differenceText(double ratio) {
    const double factor = std::max(ratio, 1 / ratio);
    if (factor >= 2) {
        return formatted(ratio > 1 ? Tr::tr("higher by a factor of %1") : Tr::tr("lower by a factor of %1"),
                         roundedText(factor, 3));
    }
    return formatted(ratio > 1 ? Tr::tr("%1 % higher") : Tr::tr("%1 % lower"),
                     roundedText(100 * std::abs(ratio - 1), 2));
}

} // namespace

bool associatesAsVapor(const Component& component) {
    static const QStringList formulas{"FH", "S", "NO2", "N2O4", "CH2O2", "C2H4O2", "C3H4O2", "C3H6O2"};
    return component.classes.contains("acid", Qt::CaseInsensitive) ||
           (formulas.contains(hillFormula(atomsOf(component.chemicalFormula))) &&
            !component.classes.contains("ester", Qt::CaseInsensitive));
}

bool Checker::isEstimated(ConstantKey key) const {
    return component.constants.value(key).provenance.origin == Origin::Estimated;
}

const PropertyFunction* Checker::curve(PropertyKey property) const {
    const auto found = m_curves.find(property);
    return found == m_curves.end() ? nullptr : &found->second;
}

double Checker::valueAt(PropertyKey property, double t) const {
    const PropertyFunction* function = curve(property);
    return function != nullptr && t >= function->range().low && t <= function->range().high
               ? (*function)(t).value.value_or(NAN)
               : NAN;
}

QString Checker::text(Quantity quantity, double value) const {
    const DisplayUnit unit = units.display(quantity, component.molarMass());
    return unit.text(unit.conversion.toInternal(roundedText(unit.conversion.fromInternal(value), 5).toDouble()));
}

QString Checker::subjectAt(PropertyKey property, double t) const {
    return formatted(Tr::tr("The %1 at %2"), inSentence(propertyInfo(property).name), temperature(t));
}

bool Checker::compare(const Comparison& comparison) {
    const auto& [check, subject, value, witness, expected, quantity, limits, property, hint] = comparison;
    const double ratio = value / expected;
    const double factor = std::max(ratio, 1 / ratio);
    if (!(expected > 0 && factor > limits.warning)) {
        return false;
    }
    const QString cause = hint.isEmpty() ? unitSlip(quantity, ratio, limits.warning, component.molarMass()) : hint;
    add({factor > limits.error ? Severity::Error : Severity::Warning, check,
         formatted(Tr::tr("%1 is %2, but %3 %4: it is %5. %6"), subject, text(quantity, value), witness,
                   text(quantity, expected), differenceText(ratio), cause)
             .trimmed(),
         property});
    return true;
}

} // namespace thermobank::checks
