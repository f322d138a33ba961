#pragma once

#include "model/pairs/activity_calculator.h"

namespace thermobank {

/// Boiling points alone support no larger τ of NRTL.
inline constexpr double largestSoundTau = 8;

/// A minimum of the sum of squares for one choice of terms.
struct ActivitySolution {
    QStringList terms;
    PairCoefficients coefficients;
    double rms = 0;
    bool converged = false;
};

/// Looks for the parameters of an activity model, from starts of its own.
class ActivitySearch {
public:
    enum class Mode {
        Plain,    ///< Least squares and nothing else.
        Moderate, ///< Of parameters that fit alike, the smaller.
        OneLiquid ///< The same, among those that keep one liquid over the data's temperatures.
    };

    ActivitySearch(const PairProblem& problem, PairModel model);

    /// The best fit of these terms. The others are as in `base`. `earlier` are tried as starts too.
    ActivitySolution solve(const QStringList& terms, const PairCoefficients& base, Mode mode,
                           const std::vector<ActivitySolution>& earlier = {});
    /// The least stability of the liquid over the data's temperatures. It is negative if the liquid splits.
    double stability(const PairCoefficients& coefficients);
    ActivityCalculator& calculator() { return m_calculator; }

    const PairProblem& problem() const { return m_problem; }
    PairModel model() const { return m_model; }
    TemperatureRange range() const { return m_range; }

private:
    const PairProblem& m_problem;
    PairModel m_model;
    ActivityCalculator m_calculator;
    TemperatureRange m_range;
};

} // namespace thermobank
