#include "model/regression/user_search.h"

#include "model/regression/trial_values.h"
#include "model/text/cancel.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <set>
#include <utility>

namespace thermobank {
namespace {

constexpr size_t mostScanPoints = 2000;
constexpr size_t mostScanStarts = 24;
constexpr size_t startsPerRescan = 4;
constexpr int mostRounds = 6;
constexpr double exactRms = 1e-9;

/// Samples that stand for all in the search, by rising temperature: evenly spaced ones, those on either side of a
/// change of branch, and the heaviest. Means of neighbours would blur a break.
std::vector<Sample> representativeSamples(const Problem& problem, const Coefficients& coefficients) {
    constexpr size_t spaced = 30;
    constexpr size_t perSide = 4;
    std::vector<Sample> sorted = problem.samples;
    std::ranges::stable_sort(sorted, {}, &Sample::t);
    if (sorted.size() <= 2 * spaced) {
        return sorted;
    }
    const size_t last = sorted.size() - 1;
    std::set<size_t> chosen;
    for (size_t i = 0; i <= spaced; ++i) {
        const double t = std::lerp(sorted.front().t, sorted.back().t, double(i) / spaced);
        chosen.insert(std::min<size_t>(std::ranges::lower_bound(sorted, t, {}, &Sample::t) - sorted.begin(), last));
        chosen.insert(i * last / spaced);
    }
    chosen.insert(std::ranges::max_element(sorted, {}, &Sample::weight) - sorted.begin());
    size_t before = problem.form->branches(coefficients, sorted.front().t, problem.tc);
    for (size_t i = 1; i <= last && chosen.size() < 5 * spaced; ++i) {
        stopIfCancelled();
        const size_t branches = problem.form->branches(coefficients, sorted[i].t, problem.tc);
        if (std::exchange(before, branches) != branches) {
            for (size_t near = i - std::min(i, perSide); near < std::min(i + perSide, last + 1); ++near) {
                chosen.insert(near);
            }
        }
    }
    std::vector<Sample> samples;
    std::ranges::transform(chosen, std::back_inserter(samples), [&](size_t i) { return sorted[i]; });
    return samples;
}

/// The coefficients, with the linear ones at their best. The sum of squares is infinite where there is no value.
Solution projected(const Problem& problem, const Coefficients& coefficients) {
    Solution solution{coefficients};
    Vector residuals;
    const bool isDefined = project(problem, solution.coefficients, residuals, false);
    solution.sumOfSquares = isDefined ? sumOfSquares(residuals) : INFINITY;
    return solution;
}

bool isExact(const Problem& problem, const Solution& solution) {
    return solution.sumOfSquares <= exactRms * exactRms * double(problem.samples.size());
}

/// The lowest few, leaving out those that tie with a lower one: they lie on the same plateau.
std::vector<Solution> lowestDistinct(std::vector<Solution> points, size_t count) {
    std::erase_if(points, [](const Solution& point) { return !std::isfinite(point.sumOfSquares); });
    std::ranges::stable_sort(points, {}, &Solution::sumOfSquares);
    std::vector<Solution> lowest;
    for (const Solution& point : points) {
        if (lowest.size() < count && (lowest.empty() || point.sumOfSquares > 1.01 * lowest.back().sumOfSquares)) {
            lowest.push_back(point);
        }
    }
    return lowest;
}

/// Whether the residuals jump about from one temperature to the next. By von Neumann's ratio, which is about 2 for
/// scatter, and near 0 for a curve that misses the data's shape.
bool leavesOnlyScatter(const Problem& problem, const Coefficients& coefficients) {
    std::vector<Sample> sorted = problem.samples;
    std::ranges::stable_sort(sorted, {}, &Sample::t);
    Vector residuals;
    double jumps = 0;
    for (const Sample& sample : sorted) {
        stopIfCancelled();
        const double residual = std::log(problem.form->value(coefficients, sample.t, problem.tc) / sample.y);
        jumps += residuals.empty() ? 0 : std::pow(residual - residuals.back(), 2);
        residuals.push_back(residual);
    }
    return jumps > sumOfSquares(residuals);
}

class UserSearch {
public:
    UserSearch(const Problem& problem, const Stopping& stopping) : m_full(problem), m_stopping(stopping) {
        m_first[criticalPressureSlot] = problem.pc;
        for (int index = 0; index < problem.terms; ++index) {
            const Bounds own = problem.bounds(index);
            m_first[index] = std::clamp(problem.settings.value(index).start.value_or(1), own.lower, own.upper);
            if (!problem.isLinear(index) && !problem.isFixed(index)) {
                m_free.push_back(index);
            }
        }
        m_thin = problem;
        m_thin.samples = representativeSamples(problem, m_first);
    }

    std::optional<Solution> run() {
        m_best = {m_first, INFINITY};
        if (!m_free.empty()) {
            scan();
            for (int round = 0; round < mostRounds && rescan(); ++round) {
            }
        }
        Solution solution = finish();
        if (!std::isfinite(solution.sumOfSquares)) {
            return std::nullopt;
        }
        solution.needsStartValues = solution.converged && !isCredible(solution);
        solution.converged = solution.converged && !solution.needsStartValues;
        for (const int index : m_free) {
            const Bounds own = m_full.bounds(index);
            if (solution.coefficients[index] <= own.lower || solution.coefficients[index] >= own.upper) {
                solution.atLimit.push_back(index);
            }
        }
        return solution;
    }

private:
    bool isSwitching(int index) const { return std::ranges::count(m_full.form->switching, index) > 0; }

    /// A change of a coefficient that moves the curve noticeably but not wildly. The minimiser measures it in this
    /// unit.
    double naturalScale(const Coefficients& at, int index) const {
        const Form& form = *m_thin.form;
        const auto isGentle = [&](double change) {
            Coefficients moved = at;
            moved[index] += change;
            return std::ranges::all_of(m_thin.samples, [&](const Sample& sample) {
                stopIfCancelled();
                const double before = form.body(at, sample.t, m_thin.tc);
                const double limit = form.link == Form::Link::Logarithm ? 1 : std::max(std::abs(before), sample.y);
                return !(std::abs(form.body(moved, sample.t, m_thin.tc) - before) > limit);
            });
        };
        const double smallest = std::max(std::abs(at[index]), 1e-20);
        double scale = std::max(smallest, 1e3);
        while (scale > smallest && !isGentle(scale)) {
            scale /= 30;
        }
        return std::max(scale, smallest);
    }

    Solution descend(const Problem& problem, const Solution& start, const Stopping& stopping, bool exact) const {
        Vector scales;
        Vector u;
        std::vector<Bounds> limits;
        for (const int index : m_free) {
            const double scale = scales.emplace_back(naturalScale(start.coefficients, index));
            u.push_back(start.coefficients[index] / scale);
            limits.push_back({problem.bounds(index).lower / scale, problem.bounds(index).upper / scale});
        }
        Solution solution{start.coefficients};
        const auto residuals = [&](const Vector& x, Vector& out) {
            for (size_t j = 0; j < x.size(); ++j) {
                const Bounds own = problem.bounds(m_free[j]);
                double& coefficient = solution.coefficients[m_free[j]];
                coefficient = std::clamp(x[j] * scales[j], own.lower, own.upper);
                if (x[j] <= limits[j].lower || x[j] >= limits[j].upper) { // Rounding must not lift it off its bound.
                    coefficient = x[j] <= limits[j].lower ? own.lower : own.upper;
                }
            }
            return project(problem, solution.coefficients, out, exact);
        };
        const Minimum minimum = minimise(residuals, u, limits, stopping);
        Vector ignored;
        residuals(minimum.x, ignored);
        solution.sumOfSquares = minimum.sumOfSquares;
        solution.iterations = start.iterations + minimum.iterations;
        solution.converged = minimum.converged;
        return solution;
    }

    /// Descends from a start, and keeps the result if it is the best so far. Returns its sum of squares.
    double tryStart(const Solution& start) {
        const Stopping rough{std::min(m_stopping.maxIterations, 60), std::max(m_stopping.relativeGain, 1e-4),
                             exactRms * exactRms};
        const Solution found = descend(m_thin, start, rough, false);
        if (found.sumOfSquares < m_best.sumOfSquares) {
            m_best = found;
        }
        return found.sumOfSquares;
    }

    /// Tries the start values, then the best combinations of trial values: of all, or of a fixed random choice.
    void scan() {
        std::vector<Vector> values;
        size_t combinations = 1;
        for (const int index : m_free) {
            combinations *= values.emplace_back(trialValues(m_thin, m_first, index)).size();
        }
        std::mt19937_64 random(1); // NOLINT(cert-msc32-c, cert-msc51-cpp): a fit must be repeatable.
        std::vector<Solution> points;
        for (size_t point = 0; point < std::min(combinations, mostScanPoints); ++point) {
            size_t rest = combinations > mostScanPoints ? size_t(random() % combinations) : point;
            Coefficients coefficients = m_first;
            for (size_t j = 0; j < m_free.size(); ++j) {
                coefficients[m_free[j]] = values[j][rest % values[j].size()];
                rest /= values[j].size();
            }
            points.push_back(projected(m_thin, coefficients));
        }
        std::vector<Solution> starts = lowestDistinct(std::move(points), mostScanStarts);
        starts.insert(starts.begin(), projected(m_thin, m_first));
        for (const Solution& start : starts) {
            if (!isExact(m_thin, m_best)) {
                m_minima.push_back(tryStart(start));
            }
        }
    }

    /// Starts again from the best solution, with one coefficient at a time at its other trial values. Returns whether
    /// that led to a better one.
    bool rescan() {
        const double before = m_best.sumOfSquares;
        for (const int index : m_free) {
            if (isExact(m_thin, m_best) || !std::isfinite(before)) {
                return false;
            }
            Coefficients coefficients = m_best.coefficients;
            std::vector<Solution> points;
            for (const double value : trialValues(m_thin, m_best.coefficients, index)) {
                coefficients[index] = value;
                points.push_back(projected(m_thin, coefficients));
            }
            for (const Solution& start : lowestDistinct(std::move(points), startsPerRescan)) {
                m_minima.push_back(tryStart(start));
            }
        }
        return m_best.sumOfSquares < 0.99 * before;
    }

    /// Moves a break across the samples that the search left out. A jump has no slope for the minimiser to follow.
    Solution withBreakMoved(Solution best, int index) const {
        const Bounds own = m_full.bounds(index);
        constexpr int halvings = 24;
        double step = 0.1 * std::abs(best.coefficients[index]);
        for (int i = 0; i < halvings && !isExact(m_full, best); ++i, step /= 2) {
            for (const double change : {step, -step}) {
                Coefficients moved = best.coefficients;
                moved[index] = std::clamp(moved[index] + change, own.lower, own.upper);
                if (const Solution tried = projected(m_full, moved); tried.sumOfSquares < best.sumOfSquares) {
                    best = tried;
                }
            }
        }
        return best;
    }

    /// Takes the best solution from the representative samples to all.
    Solution finish() const {
        Solution solution = descend(m_full, m_best, m_stopping, true);
        for (int round = 0; round < mostRounds && m_thin.samples.size() < m_full.samples.size(); ++round) {
            Solution moved = solution;
            for (const int index : m_free) {
                if (isSwitching(index)) {
                    moved = withBreakMoved(moved, index);
                }
            }
            if (!(moved.sumOfSquares < 0.999 * solution.sumOfSquares)) {
                break;
            }
            moved.iterations = solution.iterations;
            solution = descend(m_full, moved, m_stopping, true);
        }
        return solution;
    }

    /// False on a plateau, such as where an exponential has vanished at every sample.
    bool hasEffect(const Coefficients& at, int index) const {
        Coefficients moved = at;
        moved[index] += 0.1 * naturalScale(at, index);
        return std::ranges::any_of(m_thin.samples, [&](const Sample& sample) {
            return !(
                std::abs(m_thin.form->value(moved, sample.t, m_thin.tc) / m_thin.form->value(at, sample.t, m_thin.tc) -
                         1) < 1e-10);
        });
    }

    bool isCredible(const Solution& solution) const {
        const auto hasStart = [&](int index) { return m_full.settings.value(index).start.has_value(); };
        if (std::ranges::all_of(m_free, hasStart) || isExact(m_full, solution)) {
            return true;
        }
        const bool onlyScatter = leavesOnlyScatter(m_full, solution.coefficients);
        if (std::ranges::any_of(m_free, [&](int index) { return isSwitching(index); })) {
            return onlyScatter;
        }
        const auto arrivals =
            std::ranges::count_if(m_minima, [&](double sum) { return sum <= 1.01 * m_best.sumOfSquares; });
        const auto matters = [&](int index) { return hasEffect(solution.coefficients, index); };
        return onlyScatter || (arrivals >= 2 && std::ranges::all_of(m_free, matters));
    }

    const Problem& m_full;
    Problem m_thin;
    Stopping m_stopping;
    std::vector<int> m_free; ///< The nonlinear coefficients that are not fixed.
    Coefficients m_first{};  ///< The start values, or else 1.
    Solution m_best;
    Vector m_minima; ///< The sum of squares that each start led to.
};

} // namespace

std::optional<Solution> solveUserEquation(const Problem& problem, const Stopping& stopping) {
    return UserSearch(problem, stopping).run();
}

} // namespace thermobank
