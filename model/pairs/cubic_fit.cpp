#include "model/pairs/cubic_fit.h"

#include "model/mixture/cubic.h"
#include "model/mixture/fixed_point.h"
#include "model/mixture/stability.h"

#include <boost/math/tools/minima.hpp>
#include <cmath>

namespace thermobank {
namespace {

class CubicCalculator : public PairCalculator {
public:
    CubicCalculator(const PairProblem& problem, PairModel model, double k)
        : m_problem(problem), m_cubic(model == PairModel::Srk ? StateEquation::Srk : StateEquation::PengRobinson,
                                      problem.fluids(), {{0, 1, k}}) {}

    void moveTo(size_t position) override {
        m_cubic.setTemperature(*m_problem.point(position).t);
        m_p = m_problem.point(position).p.value_or(atmosphere);
    }

    Both logGammas(double x) override {
        const Numbers values = m_cubic.logActivityCoefficients(Phase::Liquid, m_p, {x, 1 - x});
        return {values[0], values[1]};
    }

    /// From the measured state, and if that fails from lower pressures, where the two phases differ more.
    std::optional<Boiling> boiling(const PairPoint& point) override {
        for (const double share : {1.0, 0.7, 0.3}) {
            if (const auto found = boilingFrom(point, share * m_p, share == 1)) {
                return found;
            }
        }
        return std::nullopt;
    }

    /// Whether the liquid of a point would split, just above its calculated bubble point.
    bool splits(size_t position) {
        const PairPoint& point = m_problem.point(position);
        moveTo(position);
        if (point.isTieLine()) {
            return tieLine(liquid()).has_value();
        }
        const auto bubble = point.x && !isPureEnd(point) ? boiling(point) : std::nullopt;
        if (!bubble) {
            return false;
        }
        const auto other = findInstability(m_cubic, 1.001 * bubble->p, {{Phase::Liquid, 1, {*point.x, 1 - *point.x}}},
                                           Trials::Liquids);
        return other && other->distance < -1e-6;
    }

private:
    /// Substitution in ln K and ln P.
    std::optional<Boiling> boilingFrom(const PairPoint& point, double p, bool fromMeasuredVapor) {
        const double known = std::clamp(point.x.value_or(point.y.value_or(0)), 1e-12, 1 - 1e-12);
        const double sign = point.x ? 1 : -1;
        Numbers given{known, 1 - known};
        Numbers other(2);
        Numbers& x = point.x ? given : other;
        Numbers& y = point.x ? other : given;
        Numbers u;
        m_cubic.estimateLogK(p, u);
        if (fromMeasuredVapor && point.x && point.y > 0.0 && point.y < 1.0) {
            u = {std::log(*point.y / known), std::log((1 - *point.y) / (1 - known))};
        }
        u.push_back(std::log(p));
        Numbers ofLiquid;
        Numbers ofVapor;
        const auto step = [&](const Numbers& from, Numbers& to) {
            p = std::exp(std::clamp(from[2], -30.0, std::log(1e9)));
            other = {given[0] * boundedExp(sign * from[0]), given[1] * boundedExp(sign * from[1])};
            normalise(other);
            m_cubic.logFugacityCoefficients(Phase::Liquid, p, x, ofLiquid);
            m_cubic.logFugacityCoefficients(Phase::Vapor, p, y, ofVapor);
            const Both logK{ofLiquid[0] - ofVapor[0], ofLiquid[1] - ofVapor[1]};
            const double excess =
                std::log(given[0] * boundedExp(sign * logK[0]) + given[1] * boundedExp(sign * logK[1]));
            to = {logK[0], logK[1], from[2] + std::clamp(sign * excess, -1.0, 1.0)};
            return double(NAN);
        };
        const auto areOne = [&](double /*value*/) {
            return std::abs(u[0]) + std::abs(u[1]) < 1e-5 && std::abs(known - 0.5) < 0.499 && !differ(p, x, y);
        };
        if (!findFixedPoint(u, step, {1e-9, 120, areOne}) || !differ(p, x, y)) {
            return std::nullopt;
        }
        return Boiling{p, y[0]};
    }

    bool differ(double p, const Numbers& x, const Numbers& y) {
        return m_cubic.nature(Phase::Vapor, p, y).openness > 1.002 * m_cubic.nature(Phase::Liquid, p, x).openness;
    }

    const PairProblem& m_problem;
    CubicModel m_cubic;
    double m_p = 0;
};

} // namespace

PairFit fitCubic(const PairProblem& problem, PairModel model, Diagnostics& diagnostics) {
    constexpr double lowest = -0.4;
    constexpr double step = 0.025;
    constexpr int steps = 44;
    if (problem.informativeCount() == 0) {
        throw Refusal(Tr::tr("There is no point of the mixture to fit."));
    }
    const auto rmsAt = [&](double k) {
        stopIfCancelled();
        CubicCalculator calculator(problem, model, k);
        Vector residuals;
        problem.residuals(calculator, residuals);
        const double rms = std::sqrt(sumOfSquares(residuals) / double(residuals.size()));
        return std::isfinite(rms) ? rms : 1e10;
    };
    const auto reachesHalf = [&](double k) {
        CubicCalculator calculator(problem, model, k);
        const std::vector<FittedPairPoint> points = problem.compare(calculator);
        return 2 * size_t(std::ranges::count_if(problem.used(), [&](size_t i) { return points[i].unreached; })) <=
               problem.used().size();
    };
    std::vector<std::pair<double, double>> scan;
    for (int i = 0; i <= steps; ++i) {
        scan.emplace_back(rmsAt(lowest + i * step), lowest + i * step);
    }
    std::ranges::sort(scan);
    // A kij with which the points have no equilibrium at all would otherwise beat any fit that is worse than the
    // penalty.
    const auto best = std::ranges::find_if(scan, [&](const auto& one) { return reachesHalf(one.second); });
    if (best == scan.end()) {
        throw Refusal(Tr::tr("With no kij does this equation have an equilibrium at half of the points. Check the "
                             "components, their order and the units."));
    }
    auto [k, rms] = boost::math::tools::brent_find_minima(rmsAt, best->second - step, best->second + step, 20);
    if (rms > best->first || !reachesHalf(k)) {
        std::tie(rms, k) = *best;
    }
    k = std::round(k * 1e6) / 1e6;
    CubicCalculator calculator(problem, model, k);
    PairFit fit{.binary = {model, {{"k", {k, k}}}},
                .fitted = {"k"},
                .rms = rms,
                .converged = k > lowest && k < lowest + steps * step,
                .points = problem.compare(calculator)};
    fit.splitsLiquid = std::ranges::any_of(problem.used(), [&](size_t i) { return calculator.splits(i); });
    if (fit.splitsLiquid && !problem.hasTieLines()) {
        diagnostics.warning(
            Tr::tr("This kij splits a liquid that the data show as one. An activity model may suit the pair better."));
    }
    return fit;
}

} // namespace thermobank
