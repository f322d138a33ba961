#include "model/properties/checks.h"

#include "model/properties/checks/checker.h"

namespace thermobank {

std::vector<Finding> checkComponent(const Component& component, const UnitSet& units) {
    using namespace checks;
    Checker checker(component, units);
    // The shapes come before the comparisons, which pass over a curve that cannot be evaluated.
    for (const auto check : {checkIdentity, checkConstants, checkShapes, checkMagnitudes, checkVaporPressure,
                             checkCurvesWithConstants, checkCurvesWithEstimates}) {
        if (const auto done = attempt([&](Diagnostics&) { check(checker); }); !done) {
            checker.add({Severity::Error, "unreadable", done.diagnostics.firstError()});
        }
    }
    std::vector<Finding> findings = checker.findings();
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    return findings;
}

} // namespace thermobank
