#pragma once

#include "model/properties/evaluate.h"

namespace thermobank {

/// A form to convert to, with the limits that a file format may put on it.
struct TargetForm {
    QString equation;
    int terms = 0; ///< The most coefficients; 0 for all that the form has.
    QMap<int, double> held;
    std::optional<double> reducingTemperature; ///< Required of a reduced form, if set.
};

struct Converted {
    Correlation correlation;
    bool exact = false;
    /// The largest relative error of a refit, and the range over which it was measured.
    double largestError = 0;
    TemperatureRange range;
    /// If the range was narrowed for accuracy: the whole of it, and the largest error there.
    std::optional<std::pair<TemperatureRange, double>> beyond;
    /// A temperature outside the range, but within reach of a simulator, where the result is far off.
    std::optional<double> straysAt;
    /// For the refit of an estimate: its method with all caveats, in the user's language. It is shown, never stored.
    QString estimateText;

    /// "exactly" or "by a refit, with a largest error of..."
    QString accuracyText() const;
};

/// The correlation in the target form, if algebra allows that within the target's limits.
std::optional<Converted> convertWithoutRefit(const Correlation& correlation, const TargetForm& target);

/// A correlation of this component in another form: exact where algebra allows, else refitted over `range`, or over
/// its own range. Refuses if the form cannot follow the curve at all.
Converted convertForm(const Component& component, const Correlation& correlation, const TargetForm& target,
                      std::optional<TemperatureRange> range = {});

/// Refits any function of temperature, such as a curve in several pieces. `model` gives property, range and provenance;
/// its equation is empty for an estimate.
Converted refit(const Component& component, const PropertyFunction& function, const Correlation& model,
                const TargetForm& target, TemperatureRange range, const std::vector<DataPoint>& guides = {});

/// Both sides of each limit of a property's correlations within a range. A curve may jump there, and a refit's error
/// peak.
std::vector<double> jointsWithin(const Component& component, PropertyKey property, TemperatureRange range);

/// Points outside `range`, as far as a simulator may go, with the values that a curve should roughly have there. They
/// have a small weight, so that a refit follows them only where that costs little.
std::vector<DataPoint> guidesBeyond(const Component& component, const PropertyFunction& function,
                                    TemperatureRange range);
/// The first of them that a correlation misses by more than a factor.
std::optional<double> firstStray(const Correlation& correlation, const std::vector<DataPoint>& guides, double factor);

} // namespace thermobank
