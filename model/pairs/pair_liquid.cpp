#include "model/pairs/pair_liquid.h"

#include "model/mixture/pure_fluid.h"

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

namespace thermobank {
namespace {

// Liquids are scanned at logits from −9 to 9, which is x = 0.0001 to 0.9999.
constexpr int scanPoints = 55;
constexpr double scanStep = 1.0 / 3;

double scanned(double position) {
    return (position - (scanPoints - 1) / 2.0) * scanStep;
}

/// d(G/RT)/dx = ln(x₁γ₁/(x₂γ₂)) at a logit. Its slope against the logit is the stability.
double potentialAt(const LogGammas& liquid, double u) {
    const Both logGamma = liquid(fractionOfLogit(u));
    return u + logGamma[0] - logGamma[1];
}

std::array<double, scanPoints> scanPotential(const LogGammas& liquid) {
    std::array<double, scanPoints> values{};
    for (int i = 0; i < scanPoints; ++i) {
        values.at(i) = potentialAt(liquid, scanned(i));
    }
    return values;
}

double rootBetween(const std::function<double(double)>& f, double low, double high) {
    const double atLow = f(low);
    const double atHigh = f(high);
    if (!(atLow * atHigh < 0)) {
        return std::abs(atLow) < std::abs(atHigh) ? low : high;
    }
    std::uintmax_t mostSteps = 60;
    return boost::math::tools::toms748_solve(
               f, low, high, atLow, atHigh, [](double a, double b) { return b - a < 1e-11; }, mostSteps)
        .first;
}

} // namespace

PairActivity::PairActivity(PairModel model, const std::vector<Component>& pair) : m_model(model) {
    for (size_t i = 0; i < 2 && model == PairModel::Uniquac; ++i) {
        const PureFluid fluid(pair[i]);
        m_r.at(i) = fluid.constant("uniquacR");
        m_q.at(i) = fluid.constant("uniquacQ");
    }
}

void PairActivity::set(Both sums, double alpha) {
    for (const size_t i : {0, 1}) {
        if (sums.at(i) != m_sums.at(i) || alpha != m_alpha) {
            m_factors.at(i) = std::exp(m_model == PairModel::Nrtl ? -alpha * sums.at(i) : sums.at(i));
        }
    }
    m_sums = sums;
    m_alpha = alpha;
}

Both PairActivity::logGammas(double x) const {
    const double x2 = 1 - x;
    const auto [f12, f21] = m_factors;
    if (m_model == PairModel::Nrtl) {
        const double first = 1 / (x + x2 * f21);
        const double second = 1 / (x2 + x * f12);
        const double a = m_sums[1] * f21 * first * first;
        const double b = m_sums[0] * f12 * second * second;
        return {x2 * x2 * (a * f21 + b), x * x * (b * f12 + a)};
    }
    if (m_model == PairModel::Wilson) {
        const double first = x + x2 * f12;
        const double second = x2 + x * f21;
        const double difference = f12 / first - f21 / second;
        return {-std::log(first) + x2 * difference, -std::log(second) - x * difference};
    }
    const double area = x * m_q[0] + x2 * m_q[1];
    const double volume = x * m_r[0] + x2 * m_r[1];
    const Both theta{x * m_q[0] / area, x2 * m_q[1] / area};
    const double first = theta[0] + theta[1] * f21;
    const double second = theta[1] + theta[0] * f12;
    const double difference = f21 / first - f12 / second;
    Both result{m_q[0] * (theta[1] * difference - std::log(first)),
                m_q[1] * (-theta[0] * difference - std::log(second))};
    for (const size_t i : {0, 1}) {
        const double v = m_r.at(i) / volume;
        const double ratio = v * area / m_q.at(i);
        result.at(i) += 1 - v + std::log(v) - 5 * m_q.at(i) * (1 - ratio + std::log(ratio));
    }
    return result;
}

double logit(double x) {
    return std::log(x / (1 - x));
}

double fractionOfLogit(double u) {
    return 1 / (1 + std::exp(-u));
}

Weakest weakestPoint(const LogGammas& liquid) {
    const auto values = scanPotential(liquid);
    const auto slopeAfter = [&values](int i) { return (values.at(i + 1) - values.at(i)) / scanStep; };
    int lowest = 1;
    for (int i = 2; i + 2 < scanPoints; ++i) {
        lowest = slopeAfter(i) < slopeAfter(lowest) ? i : lowest;
    }
    // The vertex of the parabola through the three slopes, and the true slope there.
    const double bend = slopeAfter(lowest - 1) - 2 * slopeAfter(lowest) + slopeAfter(lowest + 1);
    const double offset = bend > 0 ? (slopeAfter(lowest - 1) - slopeAfter(lowest + 1)) / (2 * bend) : 0;
    const double u = scanned(lowest + 0.5 + std::clamp(offset, -1.0, 1.0));
    constexpr double step = 1e-3;
    return {(potentialAt(liquid, u + step) - potentialAt(liquid, u - step)) / (2 * step), u};
}

/// Both liquids have the same potential, which lies between the first peak and the last trough of its curve. It is the
/// one at which the second component's activity is the same too.
std::optional<Both> tieLine(const LogGammas& liquid) {
    constexpr double farthest = 35;
    const auto values = scanPotential(liquid);
    int peak = 0;
    while (peak + 1 < scanPoints && values.at(peak + 1) > values.at(peak)) {
        ++peak;
    }
    int trough = scanPoints - 1;
    while (trough > 0 && values.at(trough - 1) < values.at(trough)) {
        --trough;
    }
    if (peak >= trough) {
        return std::nullopt;
    }
    Both ends{};
    const auto logActivity = [&liquid](double u) { return liquid(fractionOfLogit(u))[1] - std::log1p(std::exp(u)); };
    const auto imbalance = [&](double potential) {
        const auto excess = [&](double u) { return potentialAt(liquid, u) - potential; };
        ends = {rootBetween(excess, -farthest, scanned(peak)), rootBetween(excess, scanned(trough), farthest)};
        return logActivity(ends[0]) - logActivity(ends[1]);
    };
    // Newton's method, since the slope of the imbalance is the difference of the two mole fractions.
    const auto [low, high] = std::minmax(values.at(trough), values.at(peak));
    double potential = std::midpoint(low, high);
    for (int step = 0; step < 30; ++step) {
        const double value = imbalance(potential);
        const double next =
            std::clamp(potential - value / (fractionOfLogit(ends[1]) - fractionOfLogit(ends[0])), low, high);
        if (!(std::abs(next - std::exchange(potential, next)) > 1e-11)) {
            break;
        }
    }
    return ends;
}

} // namespace thermobank
