#pragma once

#include "model/data/component.h"
#include "model/text/diagnostics.h"

namespace thermobank {

/// Something about a component's data that disagrees. An error cannot be right; a warning is unlikely.
struct Finding {
    Severity severity = Severity::Warning;
    QString check;        ///< A stable key, such as "boilingPressure".
    QString message;      ///< What disagrees and by how much, without the component's name.
    PropertyKey property; ///< The key of the curve that it concerns, if it concerns one.
};

/// All findings, errors first. Temperatures and other values in the messages are in these units.
std::vector<Finding> checkComponent(const Component& component, const UnitSet& units = UnitSet());

} // namespace thermobank
