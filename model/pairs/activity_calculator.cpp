#include "model/pairs/activity_calculator.h"

#include <cmath>

namespace thermobank {

ActivityCalculator::ActivityCalculator(const PairProblem& problem, PairModel model)
    : m_activity(model, problem.pair()) {
    Condition last{};
    for (const FittedPairPoint& one : problem.points()) {
        const double t = std::clamp(one.point.t.value_or(roomTemperature), 10.0, 1500.0);
        if (t != last.t) {
            last = {t, std::log(t), {}};
        }
        for (size_t i = 0; i < 2 && one.point.boils() && last.pressures.at(i) == 0; ++i) {
            last.pressures.at(i) = std::exp(problem.fluids()[i].logPressure(false, t));
        }
        m_conditions.push_back(last);
    }
}

void ActivityCalculator::take(const Condition& condition) {
    const auto& [a, b, e, f, c, d] = m_coefficients;
    const double t = condition.t;
    const double logT = condition.logT;
    m_activity.set({a[0] + b[0] / t + e[0] * logT + f[0] * t, a[1] + b[1] / t + e[1] * logT + f[1] * t},
                   c + d * (t - 273.15));
    m_pressures = condition.pressures;
}

void ActivityCalculator::setTemperature(double t) {
    take({t, std::log(t), {}});
}

void ActivityCalculator::moveTo(size_t position) {
    take(m_conditions[position]);
}

std::optional<PairCalculator::Boiling> ActivityCalculator::boiling(const PairPoint& point) {
    const auto bubbleAt = [this](double x) {
        const Both logGamma = m_activity.logGammas(x);
        const double first = x * std::exp(logGamma[0]) * m_pressures[0];
        const double p = first + (1 - x) * std::exp(logGamma[1]) * m_pressures[1];
        return Boiling{p, first / p};
    };
    if (point.x || isPureEnd(point)) {
        return bubbleAt(point.x.value_or(point.y.value_or(0)));
    }
    double low = -30; // The liquid of a dew point, by bisection in its logit.
    double high = 30;
    while (high - low > 1e-11) {
        const double middle = std::midpoint(low, high);
        (bubbleAt(fractionOfLogit(middle)).y < point.y ? low : high) = middle;
    }
    return bubbleAt(fractionOfLogit(low));
}

} // namespace thermobank
