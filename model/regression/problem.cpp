#include "model/regression/problem.h"

#include "model/text/cancel.h"

#include <cmath>
#include <numbers>

namespace thermobank {
namespace {

/// The body as offset + basis * x, where x are the linear coefficients, or their logarithms for the role G. Both parts
/// are read off the form's one formula, by evaluating it with each x at 0 and at 1.
class LinearPart {
public:
    LinearPart(const Problem& problem, Coefficients coefficients) : m_problem(problem), m_neutral(coefficients) {
        for (int index = 0; index < problem.terms; ++index) {
            if (problem.isLinear(index)) {
                m_indices.push_back(index);
                m_neutral[index] = isLogarithmic(index) ? 1 : 0;
            }
        }
    }

    const std::vector<int>& indices() const { return m_indices; }
    bool isLogarithmic(int index) const { return m_problem.form->roles[index] == 'G'; }
    double offset(double t) const { return m_problem.form->body(m_neutral, t, m_problem.tc); }

    double basis(int index, double t, double offsetAtT) {
        const double neutral = std::exchange(m_neutral[index], isLogarithmic(index) ? std::numbers::e : 1);
        const double value = offset(t) - offsetAtT;
        m_neutral[index] = neutral;
        return value;
    }

    std::vector<Bounds> bounds() const {
        std::vector<Bounds> all;
        for (const int index : m_indices) {
            const Bounds own = m_problem.bounds(index);
            all.push_back(isLogarithmic(index) ? Bounds{std::log(std::max(own.lower, 1e-300)), std::log(own.upper)}
                                               : own);
        }
        return all;
    }

    void store(const Vector& x, Coefficients& coefficients) const {
        for (size_t j = 0; j < x.size(); ++j) {
            const Bounds own = m_problem.bounds(m_indices[j]);
            coefficients[m_indices[j]] =
                std::clamp(isLogarithmic(m_indices[j]) ? std::exp(x[j]) : x[j], own.lower, own.upper);
        }
    }

private:
    const Problem& m_problem;
    Coefficients m_neutral;
    std::vector<int> m_indices;
};

/// ln(ratio) and its slope, continued as a straight line near and below zero so that a search can recover from there.
std::pair<double, double> softLog(double ratio) {
    constexpr double knee = 1e-3;
    return ratio > knee ? std::pair(std::log(ratio), 1 / ratio)
                        : std::pair(std::log(knee) + ratio / knee - 1, 1 / knee);
}

class Projection {
public:
    Projection(const Problem& problem, LinearPart& part)
        : m_samples(problem.samples), m_logarithmic(problem.form->link == Form::Link::Logarithm),
          m_basis(m_samples.size(), part.indices().size()), m_offset(m_samples.size()), m_bounds(part.bounds()) {
        for (size_t i = 0; i < m_samples.size(); ++i) {
            stopIfCancelled();
            m_offset[i] = part.offset(m_samples[i].t);
            for (size_t j = 0; j < m_basis.columns; ++j) {
                m_basis(i, j) = part.basis(part.indices()[j], m_samples[i].t, m_offset[i]);
            }
            m_offset[i] -= m_logarithmic ? std::log(m_samples[i].y) : 0;
        }
    }

    bool isDefined() const {
        const auto finite = [](double value) { return std::isfinite(value); };
        return std::ranges::all_of(m_basis.cells, finite) && std::ranges::all_of(m_offset, finite);
    }

    Vector solve(Vector& residuals, bool exact) const {
        Vector x = step(nullptr);
        residuals = residualsAt(x);
        for (int i = 0; exact && !m_logarithmic && i < 40; ++i) {
            const double before = sumOfSquares(residuals);
            Vector next = step(&x);
            Vector nextResiduals = residualsAt(next);
            for (int halving = 0; halving < 8 && sumOfSquares(nextResiduals) > before * (1 + 1e-12); ++halving) {
                std::ranges::transform(x, next, next.begin(), [](double a, double b) { return (a + b) / 2; });
                nextResiduals = residualsAt(next);
            }
            x = std::move(next);
            residuals = std::move(nextResiduals);
            if (!(before - sumOfSquares(residuals) > 1e-9 * before)) {
                break;
            }
        }
        return x;
    }

private:
    double body(size_t i, const Vector& x) const {
        double sum = m_offset[i];
        for (size_t j = 0; j < x.size(); ++j) {
            sum += m_basis(i, j) * x[j];
        }
        return sum;
    }

    Vector residualsAt(const Vector& x) const {
        stopIfCancelled();
        Vector residuals(m_samples.size());
        for (size_t i = 0; i < residuals.size(); ++i) {
            residuals[i] =
                m_samples[i].weight * (m_logarithmic ? body(i, x) : softLog(body(i, x) / m_samples[i].y).first);
        }
        return residuals;
    }

    /// A Gauss-Newton step, linearised about the curve `about`, or else about the samples themselves.
    Vector step(const Vector* about) const {
        stopIfCancelled();
        Matrix matrix = m_basis;
        Vector target(m_samples.size());
        for (size_t i = 0; i < target.size(); ++i) {
            const Sample& sample = m_samples[i];
            double factor = sample.weight;
            target[i] = -factor * m_offset[i];
            if (!m_logarithmic) {
                const double calculated = about != nullptr ? body(i, *about) : sample.y;
                const auto [residual, slope] = softLog(calculated / sample.y);
                factor *= slope / sample.y;
                target[i] = factor * (calculated - m_offset[i]) - sample.weight * residual;
            }
            for (size_t j = 0; j < matrix.columns; ++j) {
                matrix(i, j) *= factor;
            }
        }
        return solveLeastSquares(matrix, target, m_bounds);
    }

    const std::vector<Sample>& m_samples;
    bool m_logarithmic;
    Matrix m_basis;
    Vector m_offset;
    std::vector<Bounds> m_bounds;
};

} // namespace

bool Problem::isFixed(int index) const {
    const Bounds own = bounds(index);
    return own.lower == own.upper;
}

Bounds Problem::bounds(int index) const {
    if (std::ranges::count(form->unused, index) > 0) {
        return {0, 0};
    }
    if (settings.isEmpty()) {
        return {};
    }
    const CoefficientSetting setting = settings.value(index);
    if (setting.fixed && setting.start) {
        return {*setting.start, *setting.start};
    }
    return {setting.lower.value_or(Bounds().lower), setting.upper.value_or(Bounds().upper)};
}

int Problem::freeCount() const {
    int count = 0;
    for (int index = 0; index < terms; ++index) {
        count += isFixed(index) ? 0 : 1;
    }
    return count;
}

Bounds Problem::span() const {
    const auto [lowest, highest] = std::ranges::minmax(samples, {}, &Sample::t);
    return {lowest.t, highest.t};
}

bool project(const Problem& problem, Coefficients& coefficients, Vector& residuals, bool exact) {
    LinearPart part(problem, coefficients);
    const Projection projection(problem, part);
    if (!projection.isDefined()) {
        return false;
    }
    part.store(projection.solve(residuals, exact), coefficients);
    return std::isfinite(sumOfSquares(residuals));
}

Vector logGradient(const Problem& problem, const Coefficients& coefficients, double t) {
    const Form& form = *problem.form;
    const double scale = form.link == Form::Link::Logarithm ? 1 : form.body(coefficients, t, problem.tc);
    LinearPart part(problem, coefficients);
    const double offset = part.offset(t);
    Vector gradient;
    for (int index = 0; index < problem.terms; ++index) {
        if (problem.isFixed(index)) {
            continue;
        }
        if (problem.isLinear(index)) {
            gradient.push_back(part.basis(index, t, offset) / scale /
                               (part.isLogarithmic(index) ? coefficients[index] : 1));
            continue;
        }
        const double h = coefficients[index] == 0 ? 1e-9 : 1e-6 * std::abs(coefficients[index]);
        const auto shifted = [&](double by) {
            Coefficients moved = coefficients;
            moved[index] += by;
            return form.body(moved, t, problem.tc);
        };
        const double central = (shifted(h) - shifted(-h)) / (2 * h);
        gradient.push_back((std::isfinite(central) ? central : (shifted(h) - shifted(0)) / h) / scale);
    }
    return gradient;
}

} // namespace thermobank
