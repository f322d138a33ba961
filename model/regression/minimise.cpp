#include "model/regression/minimise.h"

#include <algorithm>
#include <cmath>

namespace thermobank {
namespace {

class Minimiser {
public:
    Minimiser(const ResidualFunction& function, Vector start, const std::vector<Bounds>& bounds)
        : m_function(function), m_bounds(bounds), m_scales(start.size()) {
        m_best.x = moved(std::move(start), Vector(m_scales.size()), 0);
        m_best.sumOfSquares = evaluate(m_best.x, m_residuals);
    }

    Minimum run(const Stopping& stopping) {
        if (!std::isfinite(m_best.sumOfSquares)) {
            return m_best;
        }
        int smallGains = 0; // One small gain may only mean that the damping was too high.
        while (!m_best.x.empty() && m_best.sumOfSquares > stopping.sumOfSquares && smallGains < 2) {
            if (m_best.iterations == stopping.maxIterations) {
                return m_best;
            }
            ++m_best.iterations;
            const double before = m_best.sumOfSquares;
            if (!step(stopping.relativeGain)) {
                break;
            }
            smallGains = before - m_best.sumOfSquares < stopping.relativeGain * before ? smallGains + 1 : 0;
        }
        m_best.converged = true;
        return m_best;
    }

private:
    double evaluate(const Vector& x, Vector& residuals) const {
        const double sum = m_function(x, residuals) ? sumOfSquares(residuals) : NAN;
        return std::isfinite(sum) ? sum : INFINITY;
    }

    Vector moved(Vector x, const Vector& direction, double distance) const {
        for (size_t j = 0; j < x.size(); ++j) {
            x[j] = std::clamp(x[j] + distance * direction[j], m_bounds[j].lower, m_bounds[j].upper);
        }
        return x;
    }

    /// The Jacobian, above one row for each unknown's damping.
    Matrix jacobian() {
        const size_t rows = m_residuals.size();
        Matrix matrix(rows + m_best.x.size(), m_best.x.size());
        Vector shifted;
        for (size_t j = 0; j < matrix.columns; ++j) {
            for (const double sign : {1, -1}) {
                Vector x = m_best.x;
                const double h = sign * 1e-6 * std::max(1.0, std::abs(x[j]));
                x[j] += h;
                if (x[j] >= m_bounds[j].lower && x[j] <= m_bounds[j].upper && std::isfinite(evaluate(x, shifted))) {
                    std::transform(shifted.begin(), shifted.end(), m_residuals.begin(), &matrix(0, j),
                                   [h](double a, double b) { return (a - b) / h; });
                    break;
                }
            }
            m_scales[j] = std::max(std::sqrt(sumOfSquares(Vector(&matrix(0, j), &matrix(rows, j)))), 1e-12);
        }
        return matrix;
    }

    Vector solve(const Matrix& damped, Vector target) const {
        std::vector<Bounds> room;
        room.reserve(m_bounds.size());
        for (size_t j = 0; j < m_bounds.size(); ++j) {
            room.push_back({m_bounds[j].lower - m_best.x[j], m_bounds[j].upper - m_best.x[j]});
        }
        std::ranges::transform(target, target.begin(), std::negate());
        target.resize(damped.rows);
        return solveLeastSquares(damped, target, room);
    }

    /// The residuals that the Jacobian predicts after a move.
    Vector predicted(const Matrix& matrix, const Vector& move) const {
        Vector residuals = m_residuals;
        for (size_t j = 0; j < move.size(); ++j) {
            for (size_t i = 0; i < residuals.size(); ++i) {
                residuals[i] += matrix(i, j) * move[j];
            }
        }
        return residuals;
    }

    bool accept(const Vector& x, Vector& residuals) {
        const double sum = evaluate(x, residuals);
        if (sum >= m_best.sumOfSquares) {
            return false;
        }
        m_best.x = x;
        m_best.sumOfSquares = sum;
        m_residuals = residuals;
        return true;
    }

    /// Returns false if no step, however short, lowers the sum of squares.
    bool step(double relativeGain) {
        Matrix matrix = jacobian();
        for (int attempt = 0; attempt < 14; ++attempt, m_damping *= 8) {
            for (size_t j = 0; j < matrix.columns; ++j) {
                matrix(m_residuals.size() + j, j) = std::sqrt(m_damping) * m_scales[j];
            }
            const Vector move = solve(matrix, m_residuals);
            const Vector linear = predicted(matrix, move);
            if (attempt > 0 && m_best.sumOfSquares - sumOfSquares(linear) < relativeGain * m_best.sumOfSquares) {
                return false;
            }
            Vector actual;
            bool better = accept(moved(m_best.x, move, 1), actual);
            if (!better && move.size() > 1 && actual.size() == linear.size()) {
                // What the straight step missed is the valley's curvature: take it out and try again.
                for (size_t i = 0; i < actual.size(); ++i) {
                    actual[i] += m_residuals[i] - linear[i];
                }
                better =
                    std::isfinite(sumOfSquares(actual)) && accept(moved(m_best.x, solve(matrix, actual), 1), actual);
            }
            if (better) {
                m_damping = std::max(m_damping / 10, 1e-18);
                return true;
            }
        }
        return false;
    }

    const ResidualFunction& m_function;
    const std::vector<Bounds>& m_bounds;
    Vector m_scales;
    Vector m_residuals;
    Minimum m_best;
    double m_damping = 1e-4;
};

} // namespace

Minimum minimise(const ResidualFunction& residuals, Vector start, const std::vector<Bounds>& bounds,
                 const Stopping& stopping) {
    return Minimiser(residuals, std::move(start), bounds).run(stopping);
}

} // namespace thermobank
