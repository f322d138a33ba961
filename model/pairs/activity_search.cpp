#include "model/pairs/activity_search.h"

#include "model/regression/minimise.h"

#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

/// A term of the sum a + b/T + e ln T + f T.
struct Term {
    const char* name;
    Both PairCoefficients::* member;
    double (*factor)(double t);
};

const std::array<Term, 4> sumTerms{{{"b", &PairCoefficients::b, [](double t) { return 1 / t; }},
                                    {"a", &PairCoefficients::a, [](double /*t*/) { return 1.0; }},
                                    {"e", &PairCoefficients::e, [](double t) { return std::log(t); }},
                                    {"f", &PairCoefficients::f, [](double t) { return t; }}}};

/// The unknowns of a search, chosen to be nearly independent. The first two are the sums for ij and ji at the middle
/// temperature. Each further term has two more, which leave those sums as they are. NRTL's c and d are last.
class Unknowns {
public:
    Unknowns(const QStringList& names, const PairCoefficients& base, double middle)
        : m_base(base), m_middle(middle), m_hasC(names.contains("c")), m_hasD(names.contains("d")) {
        std::ranges::copy_if(sumTerms, std::back_inserter(m_terms),
                             [&](const Term& term) { return names.contains(term.name); });
    }

    size_t count() const { return 2 * m_terms.size() + size_t(m_hasC) + size_t(m_hasD); }
    size_t positionOfC() const { return 2 * m_terms.size(); }

    PairCoefficients coefficientsOf(const Vector& u) const {
        PairCoefficients result = m_base;
        for (const size_t side : {0, 1}) {
            (result.*m_terms[0].member).at(side) = 0;
            for (size_t k = 1; k < m_terms.size(); ++k) {
                (result.*m_terms[k].member).at(side) = scale * u[2 * k + side] / m_terms[k].factor(m_middle);
            }
            (result.*m_terms[0].member).at(side) = (u[side] - sumOf(result, side)) / m_terms[0].factor(m_middle);
        }
        result.c = m_hasC ? u[positionOfC()] : result.c;
        result.d = m_hasD ? u.back() / 100 : result.d;
        return result;
    }

    Vector unknownsOf(const PairCoefficients& coefficients) const {
        Vector u{sumOf(coefficients, 0), sumOf(coefficients, 1)};
        for (size_t k = 1; k < m_terms.size(); ++k) {
            for (const double value : coefficients.*m_terms[k].member) {
                u.push_back(value * m_terms[k].factor(m_middle) / scale);
            }
        }
        if (m_hasC) {
            u.push_back(coefficients.c);
        }
        if (m_hasD) {
            u.push_back(100 * coefficients.d);
        }
        return u;
    }

private:
    static constexpr double scale = 10; // Over the data's temperatures, two terms differ by a tenth or so.

    double sumOf(const PairCoefficients& of, size_t side) const {
        return of.a.at(side) + of.b.at(side) / m_middle +
               (of.e.at(side) == 0 ? 0 : of.e.at(side) * std::log(m_middle)) + of.f.at(side) * m_middle;
    }

    PairCoefficients m_base;
    double m_middle;
    bool m_hasC;
    bool m_hasD;
    std::vector<Term> m_terms;
};

/// The values of a sum at which the valley is looked for.
const Vector& gridOf(PairModel model) {
    static const Vector nrtl{-6,  -4,  -2.8, -2,  -1.4, -0.9, -0.45, 0,  0.5, 1, 1.6,
                             2.3, 3.2, 4.3,  5.7, 7.5,  9.5,  12,    15, 18,  24};
    static const Vector logarithms{-12, -7,  -4.5, -3,  -2.2, -1.6, -1.1, -0.7, -0.35,
                                   0,   0.3, 0.6,  0.9, 1.3,  1.8,  2.5,  3.5};
    return model == PairModel::Nrtl ? nrtl : logarithms;
}

using Mode = ActivitySearch::Mode;

/// One choice of terms. The data fix the excess Gibbs energy in their midst far better than its two parameters, so
/// all good minima lie in the narrow valley where that is right. A first fit finds the valley, and the best places
/// along it are the starts of the others.
class Run {
public:
    Run(ActivitySearch& search, const QStringList& terms, const PairCoefficients& base, Mode mode)
        : m_search(search), m_problem(search.problem()),
          m_middle(std::midpoint(search.range().low, search.range().high)), m_unknowns(terms, base, m_middle),
          m_mode(mode), m_blank(m_unknowns.unknownsOf(base)), m_bounds(m_unknowns.count(), {-200, 200}) {
        const bool isNrtl = search.model() == PairModel::Nrtl;
        // Beyond such a τ, NRTL's G is nearly zero, and fits the dilute end alone with a wild γ∞.
        const bool isBoilingOnly = m_problem.hasBoilingPoints() && !m_problem.hasTieLines();
        const Bounds wide = isNrtl ? Bounds{-20, isBoilingOnly ? 6000 / m_middle : 40} : Bounds{-30, 8};
        const Bounds moderate = isNrtl ? Bounds{-6, isBoilingOnly ? largestSoundTau : 25} : Bounds{-14, 4};
        m_bounds[0] = m_bounds[1] = mode == Mode::Plain ? wide : moderate;
        if (terms.contains("c")) { // Above 0.426 NRTL can have two gaps.
            const Bounds usual = m_problem.hasTieLines() ? Bounds{0.1, 0.42} : Bounds{0.2, 0.6};
            m_bounds[m_unknowns.positionOfC()] = mode == Mode::Plain ? Bounds{0.01, 1} : usual;
        }
    }

    ActivitySolution solve(const QStringList& terms, const std::vector<ActivitySolution>& earlier) {
        for (const ActivitySolution& one : earlier) {
            descend(m_unknowns.unknownsOf(one.coefficients));
        }
        if (earlier.empty()) {
            std::ranges::for_each(firstStarts(), [this](const Vector& start) { descend(start); });
        }
        if (!std::isfinite(m_best.sumOfSquares)) {
            throw Refusal(Tr::tr("This model cannot be calculated at these points. Check their units."));
        }
        std::ranges::for_each(valleyStarts(), [this](const Vector& start) { descend(start); });
        // A mild penalty lets the search cross between minima, and a stiff one then holds it to the limit.
        for (const double stiffness : m_mode == Mode::OneLiquid ? Vector{10, 100} : Vector{1}) {
            m_stiffness = stiffness;
            m_best = minimise(objective(), m_best.x, m_bounds, {400, 1e-9, 1e-22});
        }
        const PairCoefficients coefficients = m_unknowns.coefficientsOf(m_best.x);
        Vector residuals;
        m_search.calculator().setCoefficients(coefficients);
        m_problem.residuals(m_search.calculator(), residuals);
        return {terms, coefficients, std::sqrt(sumOfSquares(residuals) / double(residuals.size())), m_best.converged};
    }

private:
    ResidualFunction objective() {
        return [this](const Vector& u, Vector& residuals) {
            const PairCoefficients coefficients = m_unknowns.coefficientsOf(u);
            m_search.calculator().setCoefficients(coefficients);
            m_problem.residuals(m_search.calculator(), residuals);
            constexpr double leaning = 1e-3;
            constexpr double leastStability = 0.02;
            for (size_t k = 0; k < m_unknowns.positionOfC() && m_mode != Mode::Plain; ++k) {
                residuals.push_back(leaning * (u[k] - m_blank[k]));
            }
            if (m_mode == Mode::OneLiquid) {
                residuals.push_back(m_stiffness * std::min(m_search.stability(coefficients) - leastStability, 0.0));
            }
            return true;
        };
    }

    void descend(const Vector& start) {
        stopIfCancelled();
        const Minimum found = minimise(objective(), start, m_bounds, {60, 1e-3, 1e-14});
        const auto handicapped = [](const Minimum& one) { // A large τ must be clearly better.
            return one.sumOfSquares * (!one.x.empty() && std::max(one.x[0], one.x[1]) > largestSoundTau ? 1.02 : 1);
        };
        if (handicapped(found) < handicapped(m_best)) {
            m_best = found;
        }
    }

    static Vector startAt(Vector u, double ij, double ji) {
        u[0] = ij;
        u[1] = ji;
        return u;
    }

    /// Boiling points lead anywhere from a nearly ideal solution. Other data need a start that has a gap.
    std::vector<Vector> firstStarts() const {
        const double sign = m_search.model() == PairModel::Nrtl ? 1 : -0.35;
        std::vector<Vector> starts{startAt(m_blank, m_blank[0] + 0.2 * sign, m_blank[1] + 0.3 * sign)};
        if (m_problem.hasTieLines() || !m_problem.hasBoilingPoints()) {
            for (const auto [ij, ji] : {Both{1.8, 1.8}, Both{5, 0}, Both{0, 5}, Both{5, 5}}) {
                starts.push_back(startAt(m_blank, sign * ij, sign * ji));
            }
        }
        return starts;
    }

    double middleFraction() const {
        Vector fractions{0.5};
        for (const size_t i : m_problem.used()) {
            fractions.push_back(m_problem.point(i).x.value_or(0.5));
        }
        return std::clamp(std::reduce(fractions.begin(), fractions.end()) / double(fractions.size()), 0.02, 0.98);
    }

    /// Where the excess Gibbs energy crosses that of the best fit so far, on the lines of the grid.
    std::vector<Both> valley() const {
        const double x = middleFraction();
        PairActivity activity(m_search.model(), m_problem.pair());
        const PairCoefficients best = m_unknowns.coefficientsOf(m_best.x);
        const auto energyAt = [&, alpha = best.c + best.d * (m_middle - 273.15)](double ij, double ji) {
            activity.set({ij, ji}, alpha);
            const Both logGamma = activity.logGammas(x);
            return x * logGamma[0] + (1 - x) * logGamma[1];
        };
        const double level = energyAt(m_best.x[0], m_best.x[1]);
        const auto crossing = [&](Both from, double atFrom, Both to, double atTo) { // By false position.
            Both middle{};
            for (int step = 0; step < 3; ++step) {
                const double share = atFrom / (atFrom - atTo);
                middle = {std::lerp(from[0], to[0], share), std::lerp(from[1], to[1], share)};
                const double value = energyAt(middle[0], middle[1]) - level;
                if (value * atFrom > 0) {
                    std::tie(from, atFrom) = std::pair(middle, value);
                } else {
                    std::tie(to, atTo) = std::pair(middle, value);
                }
            }
            return middle;
        };
        const Vector& grid = gridOf(m_search.model());
        std::vector<Both> places;
        Vector above(grid.size());
        for (size_t i = 0; i < grid.size(); ++i) {
            for (size_t j = 0; j < grid.size(); ++j) {
                const double value = energyAt(grid[i], grid[j]) - level;
                if (i > 0 && value * above[j] < 0) {
                    places.push_back(crossing({grid[i - 1], grid[j]}, above[j], {grid[i], grid[j]}, value));
                }
                if (j > 0 && value * above[j - 1] < 0) {
                    places.push_back(crossing({grid[i], grid[j - 1]}, above[j - 1], {grid[i], grid[j]}, value));
                }
                above[j] = value;
            }
        }
        return places;
    }

    /// The best places in the valley that are not neighbours, with one on each of its branches of a large τ.
    std::vector<Vector> valleyStarts() {
        std::array roomByBranch{2, 1, 1, 1};
        const ResidualFunction function = objective();
        std::vector<std::pair<double, Both>> ranked;
        Vector residuals;
        Vector u = m_best.x;
        for (const Both& place : valley()) {
            if (std::max(place[0], place[1]) > m_bounds[0].upper) {
                continue;
            }
            std::ranges::copy(place, u.begin());
            function(u, residuals);
            if (const double sum = sumOfSquares(residuals); std::isfinite(sum)) {
                ranked.emplace_back(sum, place);
            }
        }
        std::ranges::sort(ranked);
        const double spacing = m_search.model() == PairModel::Nrtl ? 1 : 0.5;
        std::vector<Vector> starts{m_best.x};
        for (const auto& [sum, place] : ranked) {
            const auto isNear = [&, place = place](const Vector& other) {
                const auto apart = [&](size_t k) {
                    return std::abs(place.at(k) - other[k]) / (spacing + 0.3 * std::abs(other[k]));
                };
                return apart(0) < 1 && apart(1) < 1;
            };
            int& room = roomByBranch.at(size_t(place[0] > largestSoundTau) + 2 * size_t(place[1] > largestSoundTau));
            if (room > 0 && std::ranges::none_of(starts, isNear)) {
                --room;
                starts.push_back(startAt(m_best.x, place[0], place[1]));
            }
        }
        return {starts.begin() + 1, starts.end()};
    }

    ActivitySearch& m_search;
    const PairProblem& m_problem;
    double m_middle;
    Unknowns m_unknowns;
    Mode m_mode;
    Vector m_blank; ///< The unknowns with nothing fitted.
    std::vector<Bounds> m_bounds;
    double m_stiffness = 1;
    Minimum m_best{.sumOfSquares = INFINITY};
};

} // namespace

ActivitySearch::ActivitySearch(const PairProblem& problem, PairModel model)
    : m_problem(problem), m_model(model), m_calculator(problem, model), m_range(problem.temperatures()) {}

ActivitySolution ActivitySearch::solve(const QStringList& terms, const PairCoefficients& base, Mode mode,
                                       const std::vector<ActivitySolution>& earlier) {
    return Run(*this, terms, base, mode).solve(terms, earlier);
}

double ActivitySearch::stability(const PairCoefficients& coefficients) {
    const int count = m_range.high > m_range.low ? 3 : 1;
    m_calculator.setCoefficients(coefficients);
    double least = INFINITY;
    for (int i = 0; i < count; ++i) {
        m_calculator.setTemperature(std::lerp(m_range.low, m_range.high, i / 2.0));
        least = std::min(least, weakestPoint(m_calculator.liquid()).stability);
    }
    return least;
}

} // namespace thermobank
