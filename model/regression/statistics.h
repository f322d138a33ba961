#pragma once

#include "model/regression/candidates.h"

namespace thermobank {

/// How well the data determine a fitted curve, by linear error propagation. The scatter is estimated from the
/// residuals, so stated uncertainties count only relative to each other.
class Spread {
public:
    Spread(const Candidate& candidate, const Targets& targets);

    /// False when the curve passes through every point, which leaves nothing to judge it by.
    bool isKnown() const { return m_freedom > 0.5; }
    /// Empty for a fixed coefficient.
    std::optional<double> standardError(int index) const;
    /// Half the width of the curve's 95 % confidence band at t, in ln Y.
    std::optional<double> band(double t) const;
    /// The positions among the data of points that lie too far off for the scatter of the others: a generalised
    /// extreme studentised deviate test, at 1 % for the whole set.
    const std::vector<size_t>& outliers() const { return m_outliers; }

private:
    double variance(const Vector& gradient) const;
    void findOutliers(const Vector& standardised, double sumOfSquares);

    Problem m_problem;
    Coefficients m_coefficients;
    Matrix m_factor{0, 0};
    double m_freedom = 0;
    double m_scatter = 0;
    double m_quantile = 0;
    std::vector<size_t> m_outliers;
};

} // namespace thermobank
