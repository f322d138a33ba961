#pragma once

#include "model/regression/problem.h"

namespace thermobank {

/// All that a fit is drawn towards, in internal units.
struct Targets {
    /// The points that take part, in order. The mean square of their weights is 1.
    std::vector<Sample> data;
    /// Points that a vapor pressure curve must pass through: the critical point, the boiling point.
    std::vector<Sample> anchors;
    /// Light points that give a vapor pressure curve a sound shape between the data and the critical point.
    std::vector<Sample> guide;
    bool throughCriticalPoint = false;

    /// Anchors, data and guide in the unit of a form.
    std::vector<Sample> samplesFor(const Form& form, const PropertyInfo& property) const;
};

/// A point's weight is multiplied by (value/uncertainty)². A point without an uncertainty among others that have one is
/// given their median relative uncertainty.
Targets makeTargets(const FitRequest& request, Diagnostics& diagnostics);

} // namespace thermobank
