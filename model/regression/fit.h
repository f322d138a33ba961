#pragma once

#include "model/properties/evaluate.h"

#include <functional>

namespace thermobank {

/// A point of the request beside the fitted curve. Excluded points are here too.
struct FittedPoint {
    int set = 0;
    DataPoint point;
    std::optional<double> calculated;
    bool suspect = false;

    /// calculated/measured - 1
    std::optional<double> deviation() const;
};

struct FittedCoefficient {
    double value = 0;
    std::optional<double> standardError;
    bool fixed = false;
    /// False if its standard error exceeds its size, or it ran to the end of its search range.
    bool determined = true;
};

struct Alternative {
    QString id; ///< For FitSettings::alternative.
    QString label;
    double rmsLn = 0;
    double scoreAboveBest = 0; ///< Below about 2, the data cannot tell it from the best.
    QString shapeProblem;
    bool chosen = false;
};

struct FitResult {
    /// With its range, source, points and settings: ready to be stored.
    Correlation correlation;
    QString label;
    bool converged = false;
    int iterations = 0;
    /// Unweighted, over the points that took part.
    int pointsUsed = 0;
    double rmsLn = 0;
    double meanDeviation = 0;
    double largestDeviation = 0;
    std::vector<FittedPoint> points;
    std::vector<FittedCoefficient> coefficients;
    std::vector<Alternative> alternatives;
    TemperatureRange rangeOfUse;
    /// The points that the curve was made to pass through.
    std::vector<DataPoint> anchors;
    /// Half the width of the curve's 95 % confidence band at a temperature, in ln Y.
    std::function<std::optional<double>(double)> band;
    /// It is not converged because a user equation may well have a better minimum than the search found.
    bool needsStartValues = false;
};

/// Minimises the weighted squares of ln(calculated/measured). Given both equation and terms, that is all it does.
/// Otherwise it chooses what the data can support, and uses the constants in the settings. See docs/regression.md.
FitResult fit(const FitRequest& request, Diagnostics& diagnostics);

/// Fills in the constants that the settings lack from a component.
void takeConstants(FitSettings& settings, const Component& component);

} // namespace thermobank
