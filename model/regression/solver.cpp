#include "model/regression/solver.h"

#include "model/regression/search_space.h"
#include "model/regression/user_search.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr size_t scanSamples = 24;
constexpr size_t valleySamples = 400;

/// The same problem on at most `count` groups of neighbouring samples, each replaced by its weighted mean.
Problem thinned(const Problem& problem, size_t count) {
    Problem thin{problem.form,     problem.terms,        problem.tc, {},
                 problem.settings, problem.keepPhysical, problem.pc, problem.isSmooth};
    std::vector<Sample> sorted = problem.samples;
    if (sorted.size() <= 2 * count) {
        thin.samples = std::move(sorted);
        return thin;
    }
    std::ranges::sort(sorted, {}, &Sample::t);
    // A group is also closed when it grows wide, since the mean of a curved stretch lies off the curve.
    const double widest = (sorted.back().t - sorted.front().t) / double(2 * count);
    for (size_t first = 0, end = 0; first < sorted.size(); first = end) {
        Sample sum{0, 0, 0};
        for (; end < sorted.size() && sorted[end].t - sorted[first].t <= widest; ++end) {
            const double weight = sorted[end].weight * sorted[end].weight;
            sum = {sum.t + weight * sorted[end].t, sum.y + weight * std::log(sorted[end].y), sum.weight + weight};
        }
        thin.samples.push_back(
            {std::min(sum.t / sum.weight, sorted[end - 1].t), std::exp(sum.y / sum.weight), std::sqrt(sum.weight)});
    }
    std::ranges::stable_sort(thin.samples, std::greater(), &Sample::weight);
    return thin;
}

/// Gives an axis the user's bounds. A bound or start value outside the usual range wins over that range.
Axis bounded(Axis axis, const Problem& problem) {
    const CoefficientSetting setting = problem.settings.value(axis.index);
    if (setting.start) {
        const double start = axis.variable(*setting.start);
        axis.limits = {std::min(axis.limits.lower, start), std::max(axis.limits.upper, start)};
    }
    if (!setting.lower && !setting.upper) {
        return axis;
    }
    const Bounds own = problem.bounds(axis.index);
    const auto [low, high] = std::minmax({axis.variable(own.lower), axis.variable(own.upper)});
    // Where a side is left open, or lies beyond a pole, the usual limit stays.
    const bool hasLow = std::isfinite(low) && (!axis.exponential || low > std::log(1e-299));
    const Bounds joined{hasLow ? low : axis.limits.lower, std::isfinite(high) ? high : axis.limits.upper};
    axis.limits = joined.lower < joined.upper ? joined : Bounds{low, high};
    for (double& u : axis.grid) {
        u = std::clamp(u, axis.limits.lower, axis.limits.upper);
    }
    axis.grid.erase(std::unique(axis.grid.begin(), axis.grid.end()), axis.grid.end());
    return axis;
}

class Solver {
public:
    Solver(const Problem& problem, const Stopping& stopping) : m_problem(problem), m_stopping(stopping) {
        SearchSpace space = searchSpace(problem);
        m_complete = std::move(space.complete);
        m_valleys = space.valleys;
        for (const Axis& axis : space.axes) {
            if (!problem.isFixed(axis.index)) {
                m_free.push_back(bounded(axis, problem));
            }
        }
        std::ranges::copy_if(m_free, std::back_inserter(m_scanned),
                             [](const Axis& axis) { return !axis.grid.empty(); });
    }

    std::optional<Solution> run() const {
        Solution best{withinBounds({}), INFINITY};
        if (!m_free.empty()) {
            const Problem medium = thinned(m_problem, valleySamples);
            for (const Coefficients& start : starts()) {
                const Solution found = refine(medium, start, Stage::Valley);
                if (found.sumOfSquares < best.sumOfSquares) {
                    best = found;
                }
            }
        }
        Solution final = refine(m_problem, best.coefficients, Stage::Final);
        final.iterations += best.iterations;
        return std::isfinite(final.sumOfSquares) ? std::optional(final) : std::nullopt;
    }

private:
    /// A valley is refined roughly, along the scanned axes; the final fit moves all and is exact.
    enum class Stage { Valley, Final };

    Coefficients withinBounds(Coefficients coefficients) const {
        coefficients[criticalPressureSlot] = m_problem.pc;
        for (int index = 0; index < m_problem.terms; ++index) {
            const Bounds own = m_problem.bounds(index);
            coefficients[index] = std::clamp(coefficients[index], own.lower, own.upper);
        }
        return coefficients;
    }

    bool evaluate(const Problem& problem, const Vector& u, Stage stage, Coefficients& coefficients,
                  Vector& residuals) const {
        const auto& axes = stage == Stage::Final ? m_free : m_scanned;
        for (size_t j = 0; j < u.size(); ++j) {
            coefficients[axes[j].index] = axes[j].coefficient(u[j]);
        }
        if (m_complete && stage == Stage::Valley) {
            m_complete(problem, coefficients);
        }
        coefficients = withinBounds(coefficients);
        return project(problem, coefficients, residuals, stage == Stage::Final);
    }

    /// The grid points that are lower than their neighbours, the lowest few, and the user's start values.
    std::vector<Coefficients> starts() const {
        const Problem thin = thinned(m_problem, scanSamples);
        size_t count = 1;
        for (const Axis& axis : m_scanned) {
            count *= axis.grid.size();
        }
        std::vector<Coefficients> points(count, withinBounds({}));
        Vector costs(count);
        Vector residuals;
        for (size_t point = 0; point < count; ++point) {
            Vector u;
            size_t rest = point;
            for (const Axis& axis : m_scanned) {
                u.push_back(axis.grid[rest % axis.grid.size()]);
                rest /= axis.grid.size();
            }
            costs[point] =
                evaluate(thin, u, Stage::Valley, points[point], residuals) ? sumOfSquares(residuals) : INFINITY;
        }
        std::vector<Coefficients> chosen;
        for (const size_t point : lowestValleys(costs)) {
            chosen.push_back(points[point]);
        }
        Coefficients given = chosen.empty() ? points.front() : chosen.front();
        for (const Axis& axis : m_free) {
            given[axis.index] = m_problem.settings.value(axis.index).start.value_or(given[axis.index]);
        }
        if (std::ranges::find(chosen, given) == chosen.end()) {
            chosen.push_back(given);
        }
        return chosen;
    }

    std::vector<size_t> lowestValleys(const Vector& costs) const {
        std::vector<size_t> valleys;
        for (size_t point = 0; point < costs.size(); ++point) {
            bool lowest = std::isfinite(costs[point]);
            size_t stride = 1;
            for (const Axis& axis : m_scanned) {
                const size_t position = point / stride % axis.grid.size();
                lowest = lowest && (position == 0 || costs[point] < costs[point - stride]) &&
                         (position + 1 == axis.grid.size() || costs[point] <= costs[point + stride]);
                stride *= axis.grid.size();
            }
            if (lowest) {
                valleys.push_back(point);
            }
        }
        std::ranges::sort(valleys, {}, [&](size_t point) { return costs[point]; });
        valleys.resize(std::min(valleys.size(), m_valleys));
        return valleys;
    }

    Solution refine(const Problem& problem, const Coefficients& start, Stage stage) const {
        const auto& axes = stage == Stage::Final ? m_free : m_scanned;
        Vector u;
        std::vector<Bounds> limits;
        for (const Axis& axis : axes) {
            u.push_back(axis.variable(start[axis.index]));
            limits.push_back(axis.limits);
        }
        Stopping stopping = m_stopping;
        if (stage == Stage::Valley) {
            stopping = {std::min(stopping.maxIterations, 40), std::max(stopping.relativeGain, 1e-3),
                        stopping.sumOfSquares};
        }
        Solution solution{start};
        const auto residuals = [&](const Vector& x, Vector& out) {
            return evaluate(problem, x, stage, solution.coefficients, out);
        };
        const Minimum minimum = minimise(residuals, u, limits, stopping);
        Vector ignored;
        residuals(minimum.x, ignored);
        solution.sumOfSquares = minimum.sumOfSquares;
        solution.iterations = minimum.iterations;
        solution.converged = minimum.converged;
        for (size_t j = 0; j < axes.size(); ++j) {
            if (minimum.x[j] <= limits[j].lower || minimum.x[j] >= limits[j].upper) {
                solution.atLimit.push_back(axes[j].index);
            }
        }
        return solution;
    }

    const Problem& m_problem;
    Stopping m_stopping;
    std::function<void(const Problem&, Coefficients&)> m_complete;
    size_t m_valleys = 0;
    std::vector<Axis> m_free;
    std::vector<Axis> m_scanned;
};

} // namespace

std::optional<Solution> solve(const Problem& problem, const Stopping& stopping) {
    if (!problem.form->userText.isEmpty()) {
        return solveUserEquation(problem, stopping);
    }
    return Solver(problem, stopping).run();
}

Correlation correlationOf(PropertyKey property, const Problem& problem, const Solution& solution) {
    return {.property = property,
            .equation = problem.form->id,
            .coefficients = {solution.coefficients.begin(), solution.coefficients.begin() + problem.terms},
            .reducingTemperature = problem.form->reduced ? std::optional(problem.tc) : std::nullopt,
            .reducingPressure = problem.form->usesCriticalPressure ? std::optional(problem.pc) : std::nullopt,
            .userEquation = problem.form->userText};
}

} // namespace thermobank
