// Each curve by itself: sign, slope, poles, size and range, and the joints between ranges.

#include "model/properties/checks/checker.h"
#include "model/properties/checks/slips.h"
#include "model/properties/shape.h"

#include <numeric>

namespace thermobank::checks {
namespace {

/// For the properties that may turn, as water's density does, but that go one way over a wide range.
QString overallSlopeProblem(const Checker& checker, const Correlation& correlation, TemperatureRange range) {
    const bool falls = propertyInfo(correlation.property).quantity == Quantity::Density ||
                       correlation.property == "heatOfVaporization";
    if (!falls && correlation.property != key::idealGasHeatCapacity) {
        return {};
    }
    const Curve curve(correlation);
    const TemperatureRange inner{range.step(1, 21), range.step(19, 21)};
    const double ratio = curve(inner.high) / curve(inner.low);
    if (falls ? ratio < 1.001 || (correlation.property == "heatOfVaporization" && associatesAsVapor(checker.component))
              : ratio > 0.9) {
        return {};
    }
    return formatted(falls ? Tr::tr("rises from %1 to %2, where it should fall")
                           : Tr::tr("falls from %1 to %2, where it should rise"),
                     checker.temperature(inner.low), checker.temperature(inner.high));
}

/// Returns whether the curve can be evaluated. One with a pole still has values to compare.
bool checkShape(Checker& checker, const Correlation& correlation, bool inUse) {
    const PropertyInfo& property = propertyInfo(correlation.property);
    const auto say = [&](Severity severity, const QString& check, const QString& problem, const QString& cause = {}) {
        checker.add({inUse ? severity : Severity::Warning, check,
                     formatted(inUse ? Tr::tr("The %1 curve (%2) %3. %4") : Tr::tr("A spare %1 curve (%2) %3. %4"),
                               inSentence(property.name), correlation.form().name, problem, cause)
                         .trimmed(),
                     property.key});
    };
    if (const auto valid = attempt([&](Diagnostics&) { validate(correlation); }); !valid) {
        say(Severity::Error, "unreadable", Tr::tr("cannot be evaluated"), valid.diagnostics.firstError());
        return false;
    }
    const TemperatureRange range = PropertyFunction(checker.component, correlation).range();
    if (const QString problem = impossibility(correlation, range, checker.units); !problem.isEmpty()) {
        // Without a stated range, the fault may lie where the curve was never meant to be used.
        say(correlation.tMin && correlation.tMax ? Severity::Error : Severity::Warning, "shape", problem,
            property.key == key::vaporPressure
                ? conventionSlip(correlation, checker[key::normalBoilingPoint], atmosphere)
                : QString());
        return true;
    }
    if (const QString problem = overallSlopeProblem(checker, correlation, range); !problem.isEmpty()) {
        say(Severity::Warning, "shape", problem);
    } else if (inUse) {
        const QString fraying = shapeProblem(correlation, {range.step(1, 201), range.step(199, 201)}, checker.units);
        if (!fraying.isEmpty()) {
            say(Severity::Warning, "shape", fraying, Tr::tr("That is at the end of its range."));
        }
    }
    if (const double tc = checker[key::criticalTemperature];
        inUse && property.endsAtCritical() && correlation.tMax > 1.03 * tc) {
        say(Severity::Warning, "range",
            formatted(Tr::tr("reaches to %1, but there is no liquid above the critical temperature, %2"),
                      checker.temperature(range.high), checker.temperature(tc)));
    }
    return true;
}

void checkJoints(Checker& checker, std::vector<const Correlation*> pieces) {
    std::ranges::sort(pieces, {}, &Correlation::tMin);
    for (size_t i = 1; i < pieces.size(); ++i) {
        const PropertyInfo& property = propertyInfo(pieces[i]->property);
        const double t = std::midpoint(pieces[i - 1]->tMax.value_or(NAN), pieces[i]->tMin.value_or(NAN));
        // A solid may change its crystal form there.
        checker.compare(
            {"jump", formatted(Tr::tr("%1 by the upper range"), checker.subjectAt(property.key, t)),
             Curve(*pieces[i])(t), Tr::tr("the lower range gives"), Curve(*pieces[i - 1])(t), property.quantity,
             property.domain == PropertyInfo::Domain::Solid ? Limits{1.5} : Limits{1.02, 1.25}, property.key});
    }
}

} // namespace

void checkShapes(Checker& checker) {
    for (const PropertyInfo& property : propertyCatalogue()) {
        const auto inUse = correlationsInUse(checker.component, property.key);
        bool sound = !inUse.empty();
        for (const Correlation* correlation : checker.component.correlationsOf(property.key)) {
            const bool used = std::ranges::count(inUse, correlation) > 0;
            sound = (checkShape(checker, *correlation, used) || !used) && sound;
        }
        if (sound) {
            checker.setCurve(PropertyFunction(checker.component, property.key));
            checkJoints(checker, inUse);
        }
    }
}

} // namespace thermobank::checks
