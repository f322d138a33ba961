#include "model/pairs/consistency.h"

#include "model/regression/minimise.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

/// The point test of Van Ness, Byer and Gibbs (1973). By the Gibbs-Duhem equation the pressures alone determine the
/// vapor, so a flexible model is fitted to those, and its y compared with the measured ones. The model is the fitted
/// one plus Redlich and Kister's x₁ x₂ Σ Aₖ (x₁ − x₂)ᵏ, with a factor on each vapor pressure.
class PointTest {
public:
    PointTest(const PairProblem& problem, ActivityCalculator& fitted) {
        for (const size_t i : problem.used()) {
            const PairPoint& point = problem.point(i);
            if (point.x) {
                fitted.moveTo(i);
                const Both logGamma = fitted.logGammas(*point.x);
                const Both pure = fitted.pressuresAt(i);
                m_rows.push_back(
                    {&point,
                     {*point.x * std::exp(logGamma[0]) * pure[0], (1 - *point.x) * std::exp(logGamma[1]) * pure[1]}});
            }
        }
        if (isPossible()) {
            const auto residuals = [this](const Vector& u, Vector& result) {
                constexpr double holdOnPure = 0.05; // So that only points near an end can move its vapor pressure.
                result = {holdOnPure * u[0], holdOnPure * u[1]};
                for (const Row& row : m_rows) {
                    const Both partial = partialPressures(row, u);
                    result.push_back(std::log((partial[0] + partial[1]) / *row.point->p));
                }
                return true;
            };
            m_unknowns = minimise(residuals, m_unknowns, std::vector<Bounds>(m_unknowns.size()), {3, 1e-2}).x;
        }
    }

    bool isPossible() const { return m_rows.size() >= m_unknowns.size() + 2; }

    /// ln of the data's own pressure of a pure component over its vapor pressure, if they come near that end.
    std::optional<double> offsetOfEnd(size_t component) const {
        const auto isNear = [&](const Row& row) { return std::abs(*row.point->x - (component == 0 ? 1 : 0)) < 0.06; };
        return isPossible() && std::ranges::any_of(m_rows, isNear) ? std::optional(m_unknowns[component])
                                                                   : std::nullopt;
    }

    /// The mean of |Δy|, if there are enough points over enough of the range.
    std::optional<double> vaporDeviation() const {
        double sum = 0;
        Vector fractions;
        for (const Row& row : m_rows) {
            if (row.point->y && !isPureEnd(*row.point)) {
                const Both partial = partialPressures(row, m_unknowns);
                sum += std::abs(partial[0] / (partial[0] + partial[1]) - *row.point->y);
                fractions.push_back(*row.point->x);
            }
        }
        if (!isPossible() || fractions.size() < 5 || std::ranges::max(fractions) - std::ranges::min(fractions) < 0.6) {
            return std::nullopt;
        }
        return sum / double(fractions.size());
    }

private:
    struct Row {
        const PairPoint* point;
        Both partialPressures;
    };

    static Both partialPressures(const Row& row, const Vector& u) {
        const double x = *row.point->x;
        const double z = 2 * x - 1;
        const double sum = u[2] + z * (u[3] + z * u[4]);
        const double slope = 2 * (u[3] + 2 * z * u[4]);
        return {row.partialPressures[0] * std::exp(u[0] + (1 - x) * (1 - x) * (sum + x * slope)),
                row.partialPressures[1] * std::exp(u[1] + x * x * (sum - (1 - x) * slope))};
    }

    std::vector<Row> m_rows;
    Vector m_unknowns = Vector(5); ///< ln of the two factors, and A₀ to A₂.
};

/// The largest ln(measured/vapor pressure) among a component's own boiling points.
std::optional<double> measuredOffset(const PairProblem& problem, const ActivityCalculator& fitted, size_t component) {
    std::optional<double> largest;
    for (const size_t i : problem.used()) {
        if (problem.point(i).x == (component == 0 ? 1.0 : 0.0)) {
            const double offset = std::log(*problem.point(i).p / fitted.pressuresAt(i).at(component));
            largest = std::abs(offset) >= std::abs(largest.value_or(0)) ? offset : largest;
        }
    }
    return largest;
}

} // namespace

void checkConsistency(const PairProblem& problem, ActivityCalculator& fitted, Diagnostics& diagnostics) {
    const PointTest test(problem, fitted);
    for (const size_t i : {0, 1}) {
        const std::optional<double> measured = measuredOffset(problem, fitted, i);
        const double offset = measured.value_or(test.offsetOfEnd(i).value_or(0));
        if (std::abs(offset) > (measured ? 0.02 : 0.05)) {
            diagnostics.warning(
                formatted(Tr::tr("At the pure end the data give %1 a pressure of %2 times its vapor pressure. The "
                                 "parameters make up for "
                                 "that, and are off by it. Check the components, the units and the vapor pressure."),
                          problem.pair()[i].name, roundedText(std::exp(offset), 3)));
        }
    }
    if (const auto deviation = test.vaporDeviation(); deviation > 0.01) {
        diagnostics.warning(formatted(Tr::tr("The data fail Van Ness's consistency test: their y is on average %1 from "
                                             "what their pressures imply, and the limit is "
                                             "0.01. They are in error, or the vapor is far from ideal."),
                                      roundedText(*deviation, 2)));
    }
}

} // namespace thermobank
