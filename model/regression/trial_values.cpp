#include "model/regression/trial_values.h"

#include "model/text/cancel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

Vector withinBoundsInOrder(Vector values, Bounds bounds) {
    for (double& value : values) {
        value = std::clamp(value, bounds.lower, bounds.upper);
    }
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

Vector valuesOverDecades(const Problem& problem) {
    const auto [low, high] = problem.span();
    // Those beside the data's ends suit a pole or a critical temperature.
    const Vector sizes{1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.1, 0.3,       0.6,         1.2,       2,
                       4,    10,   30,   100,  300,  1000,  3000, 1e4,  1e5, 0.9 * low, 1.02 * high, 1.3 * high};
    Vector values = sizes;
    std::ranges::transform(sizes, std::back_inserter(values), std::negate());
    return values;
}

/// Finds by bisection where a coefficient sends a sample into another branch. That needs no knowledge of what it is
/// compared with, be that T, T/Tc or 1000/T.
class BreakFinder {
public:
    BreakFinder(const Problem& problem, const Coefficients& others, int index)
        : m_problem(problem), m_coefficients(others), m_index(index) {}

    /// The middle between each two neighbouring breaks, within the span of these ascending values.
    Vector gapsAmong(const Vector& values) {
        for (size_t i = 1; i < values.size(); ++i) {
            bisect(probe(values[i - 1]), probe(values[i]), 0);
        }
        Vector middles;
        for (size_t i = 1; i < m_breaks.size(); ++i) {
            middles.push_back(std::midpoint(m_breaks[i - 1], m_breaks[i]));
        }
        return middles;
    }

private:
    struct Probe {
        double value = 0;
        size_t division = 0; ///< A hash of the branches that all samples take.
    };

    Probe probe(double value) {
        m_coefficients[m_index] = value;
        size_t division = 0;
        for (const Sample& sample : m_problem.samples) {
            stopIfCancelled();
            division = 1000003 * division + m_problem.form->branches(m_coefficients, sample.t, m_problem.tc);
        }
        return {value, division};
    }

    void bisect(Probe low, Probe high, int depth) {
        constexpr int deepest = 12;
        constexpr size_t mostBreaks = 400;
        if (low.division == high.division || m_breaks.size() >= mostBreaks) {
            return;
        }
        const double middle = std::midpoint(low.value, high.value);
        if (depth == deepest) {
            m_breaks.push_back(middle);
            return;
        }
        const Probe between = probe(middle);
        bisect(low, between, depth + 1);
        bisect(between, high, depth + 1);
    }

    const Problem& m_problem;
    Coefficients m_coefficients;
    int m_index;
    Vector m_breaks;
};

} // namespace

Vector trialValues(const Problem& problem, const Coefficients& others, int index) {
    const Bounds bounds = problem.bounds(index);
    const double start = problem.settings.value(index).start.value_or(0);
    Vector values =
        withinBoundsInOrder(start != 0 ? Vector{start / 2, start, 2 * start} : valuesOverDecades(problem), bounds);
    if (std::ranges::count(problem.form->switching, index) > 0) {
        const Vector gaps = BreakFinder(problem, others, index).gapsAmong(values);
        values.insert(values.end(), gaps.begin(), gaps.end());
    }
    return values;
}

} // namespace thermobank
