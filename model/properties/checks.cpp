#include "model/properties/checks.h"

namespace thermobank {

std::vector<Finding> checkComponent(const Component& component, const UnitSet& /*units*/) {
    const QString problem = component.casRegistryNumber.isEmpty() ? QString() : casProblem(component.casRegistryNumber);
    return problem.isEmpty() ? std::vector<Finding>() : std::vector<Finding>{{Severity::Error, "casNumber", problem}};
}

} // namespace thermobank
