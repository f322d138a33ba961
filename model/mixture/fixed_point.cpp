#include "model/mixture/fixed_point.h"

#include <Eigen/LU>
#include <cmath>

namespace thermobank {
namespace {

class FixedPointSearch {
public:
    FixedPointSearch(Numbers& u, const Substitution& step) : m_u(u), m_step(step), m_trial(u.size()) {
        m_value = evaluate(m_u, m_change, m_size);
    }

    bool run(const Iteration& iteration) {
        constexpr int firstNewton = 14;
        for (int count = 1; count <= iteration.mostSteps && std::isfinite(m_size); ++count) {
            if (m_size < iteration.tolerance || (iteration.giveUp && iteration.giveUp(m_value))) {
                break;
            }
            // Newton's method is tried every eighth step, and kept while it succeeds.
            if (m_onNewton || (count >= firstNewton && count % 8 == 6)) {
                m_onNewton = newton();
            }
            if (m_onNewton) {
                continue;
            }
            if (count % 4 != 0 || !extrapolate()) {
                substitute();
            }
        }
        return m_size < iteration.tolerance;
    }

private:
    double evaluate(const Numbers& at, Numbers& change, double& size) const {
        change.resize(at.size());
        const double value = m_step(at, change);
        size = 0;
        for (size_t i = 0; i < at.size(); ++i) {
            change[i] -= at[i];
            size = std::isnan(change[i]) ? INFINITY : std::max(size, std::abs(change[i]));
        }
        return value;
    }

    /// Moves along a direction if that is an improvement, or if it is `forced`.
    bool move(const Numbers& direction, double length, bool forced = false) {
        for (size_t i = 0; i < m_u.size(); ++i) {
            m_trial[i] = m_u[i] + length * direction[i];
        }
        double size = 0;
        const double value = evaluate(m_trial, m_trialChange, size);
        const double noise = 1e-13 * (1 + std::abs(m_value));
        if (!forced &&
            !(std::isfinite(size) && (value < m_value - noise || (!(value > m_value + noise) && size < m_size)))) {
            return false;
        }
        m_u.swap(m_trial);
        m_previous.swap(m_change);
        m_change.swap(m_trialChange);
        m_value = value;
        m_size = size;
        return true;
    }

    void substitute() {
        const double size = m_size;
        move(m_change, m_damping, true);
        // Strong negative deviations make substitution overshoot.
        if (m_size > 0.9 * size && m_damping > 0.05 && dot(m_change, m_previous) < -0.8 * dot(m_previous, m_previous)) {
            m_damping /= 2;
        }
    }

    bool extrapolate() {
        const double eigenvalue = dot(m_change, m_change) / dot(m_change, m_previous);
        const double length = std::min(eigenvalue < 1 ? m_damping / (1 - eigenvalue) : INFINITY, 2 / m_size);
        return eigenvalue > 0.02 && length > m_damping &&
               (move(m_change, length) ||
                (length > 16 && (move(m_change, length / 4) || move(m_change, std::sqrt(length)))));
    }

    bool newton() {
        constexpr double increment = 1e-7;
        std::vector<Numbers> jacobian(m_u.size());
        for (size_t j = 0; j < m_u.size(); ++j) {
            double size = 0;
            m_trial = m_u;
            m_trial[j] += increment;
            evaluate(m_trial, jacobian[j], size);
            std::ranges::transform(m_change, jacobian[j], jacobian[j].begin(),
                                   [](double here, double there) { return (here - there) / increment; });
        }
        const Numbers direction = solveLinear(jacobian, m_change);
        const double length =
            std::min(1.0, 2 / std::abs(std::ranges::max(direction, {}, [](double x) { return std::abs(x); })));
        return std::isfinite(dot(direction, direction)) &&
               (move(direction, length) || move(direction, length / 3) || move(direction, length / 10));
    }

    Numbers& m_u;
    const Substitution& m_step;
    Numbers m_change;
    Numbers m_previous;
    Numbers m_trial;
    Numbers m_trialChange;
    double m_value = 0;
    double m_size = 0; ///< The largest change.
    double m_damping = 1;
    bool m_onNewton = false;
};

} // namespace

bool findFixedPoint(Numbers& u, const Substitution& step, const Iteration& iteration) {
    return FixedPointSearch(u, step).run(iteration);
}

Numbers solveLinear(const std::vector<Numbers>& columns, const Numbers& b) {
    const auto size = Eigen::Index(b.size());
    Eigen::MatrixXd a(size, size);
    for (Eigen::Index j = 0; j < size; ++j) {
        a.col(j) = Eigen::Map<const Eigen::VectorXd>(columns[j].data(), size);
    }
    const Eigen::VectorXd x = a.partialPivLu().solve(Eigen::Map<const Eigen::VectorXd>(b.data(), size));
    return {x.begin(), x.end()};
}

} // namespace thermobank
