#pragma once

#include "model/properties/evaluate.h"
#include "model/regression/solver.h"
#include "model/regression/targets.h"

namespace thermobank {

/// One equation with one choice of terms, fitted.
struct Candidate {
    QString id;      ///< Such as "101/5/E=2".
    QString label;   ///< Such as "DIPPR 101, 5 terms, E = 2".
    Problem problem; ///< Without its samples, to save memory.
    Solution solution;
    Correlation correlation;
    double rmsLn = 0;
    /// Akaike's criterion corrected for small samples, plus a penalty for an unsound shape. Lower is better.
    double score = 0;
    QString shapeProblem;
};

/// Where the curve is likely to be used: a little below the data, and up to the critical point if that is known.
TemperatureRange rangeOfUse(const FitRequest& request, const Targets& targets);

/// Fits all that the settings leave open and the data can support, and ranks it, the best first. Refuses if that is
/// nothing.
std::vector<Candidate> rankCandidates(const FitRequest& request, const Targets& targets);

} // namespace thermobank
