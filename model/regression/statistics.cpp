#include "model/regression/statistics.h"

#include "model/text/cancel.h"

#include <boost/math/distributions/students_t.hpp>

#include <numeric>

namespace thermobank {
namespace {

using StudentT =
    boost::math::students_t_distribution<double,
                                         boost::math::policies::policy<boost::math::policies::promote_double<false>>>;

} // namespace

Spread::Spread(const Candidate& candidate, const Targets& targets)
    : m_problem(candidate.problem), m_coefficients(candidate.solution.coefficients) {
    const auto samples = targets.samplesFor(*m_problem.form, propertyInfo(candidate.correlation.property));
    Matrix jacobian(samples.size(), m_problem.freeCount());
    for (size_t i = 0; i < samples.size(); ++i) {
        stopIfCancelled();
        const Vector gradient = logGradient(m_problem, m_coefficients, samples[i].t);
        for (size_t j = 0; j < gradient.size(); ++j) {
            jacobian(i, j) = std::isfinite(gradient[j]) ? samples[i].weight * gradient[j] : 0;
        }
    }
    m_factor = covarianceFactor(jacobian);

    Vector standardised;
    Vector row(jacobian.columns);
    double sum = 0;
    for (size_t i = targets.anchors.size(); i < targets.anchors.size() + targets.data.size(); ++i) {
        stopIfCancelled();
        for (size_t j = 0; j < row.size(); ++j) {
            row[j] = jacobian(i, j);
        }
        const double unexplained = std::max(1 - variance(row), 0.0); // One minus the point's leverage.
        const double residual =
            samples[i].weight *
            std::log(m_problem.form->value(m_coefficients, samples[i].t, m_problem.tc) / samples[i].y);
        standardised.push_back(unexplained > 1e-6 ? residual / std::sqrt(unexplained) : 0);
        m_freedom += unexplained;
        sum += residual * residual;
    }
    if (isKnown()) {
        m_scatter = std::sqrt(sum / m_freedom);
        m_quantile = quantile(StudentT(m_freedom), 0.975);
        findOutliers(standardised, sum);
    }
}

double Spread::variance(const Vector& gradient) const {
    double sum = 0;
    for (size_t k = 0; k < m_factor.columns; ++k) {
        const double part =
            std::inner_product(gradient.begin(), gradient.end(), &m_factor.cells[k * m_factor.rows], 0.0);
        sum += part * part;
    }
    return sum;
}

void Spread::findOutliers(const Vector& standardised, double sumOfSquares) {
    constexpr double significance = 0.01;
    constexpr double negligible = 1e-4; // Rounding in the last digit is no outlier, however smooth the rest.
    std::vector<size_t> order(standardised.size());
    std::iota(order.begin(), order.end(), 0);
    const size_t most = std::clamp<size_t>(order.size() / 8, 1, 200);
    std::ranges::partial_sort(order, order.begin() + std::ptrdiff_t(most), std::greater(),
                              [&](size_t i) { return std::abs(standardised[i]); });
    size_t count = 0;
    for (size_t rank = 0; rank < most; ++rank) {
        const double size = std::abs(standardised[order[rank]]);
        const double freedom = m_freedom - double(rank + 1);
        sumOfSquares -= size * size;
        if (freedom < 0.9 || size < negligible || (rank > 0 && sumOfSquares <= 0)) {
            break;
        }
        const double t = size / std::sqrt(std::max(sumOfSquares, 1e-30) / freedom);
        if (2 * cdf(StudentT(freedom), -t) * double(order.size() - rank) < significance) {
            count = rank + 1;
        }
    }
    m_outliers.assign(order.begin(), order.begin() + std::ptrdiff_t(count));
}

std::optional<double> Spread::standardError(int index) const {
    if (!isKnown() || m_problem.isFixed(index)) {
        return std::nullopt;
    }
    Vector unit;
    for (int other = 0; other < m_problem.terms; ++other) {
        if (!m_problem.isFixed(other)) {
            unit.push_back(other == index ? 1 : 0);
        }
    }
    return m_scatter * std::sqrt(variance(unit));
}

std::optional<double> Spread::band(double t) const {
    const double width = m_quantile * m_scatter * std::sqrt(variance(logGradient(m_problem, m_coefficients, t)));
    return isKnown() && std::isfinite(width) ? std::optional(width) : std::nullopt;
}

} // namespace thermobank
