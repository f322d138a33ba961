#include "model/petroleum/boiling_curve.h"

#include <algorithm>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/interpolators/pchip.hpp>
#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

constexpr double smallestRise = 1e-3; // K. A plateau becomes this steep a slope.

/// The abscissa of probability paper. As in simulated distillation, the ends are the 0.5 and 99.5 % points.
double probit(double percent) {
    return quantile(boost::math::normal(), 0.005 + 0.0099 * percent);
}

/// The points beyond the last of these, which run towards `end`, 0 or 100 %.
std::vector<BoilingPoint> tail(const std::vector<BoilingPoint>& points, double end, double limit) {
    constexpr double shortestBase = 0.25; // Of the slope, in standard deviations; two close points give only noise.
    constexpr double leastRoom = 15;      // K
    const BoilingPoint& last = points.back();
    const double start = probit(last.percent);
    const auto base = std::find_if(points.rbegin(), points.rend() - 1, [&](const BoilingPoint& one) {
        return std::abs(probit(one.percent) - start) >= shortestBase;
    });
    const double slope = (last.t - base->t) / (start - probit(base->percent));
    const double room = std::max(end > 0 ? limit - last.t : last.t - limit, leastRoom);
    const int steps = int(std::ceil(std::abs(probit(end) - start) / 0.2));
    std::vector<BoilingPoint> beyond;
    for (int step = 1; step <= steps; ++step) {
        const double z = std::lerp(start, probit(end), double(step) / steps);
        beyond.push_back({step == steps ? end : (cdf(boost::math::normal(), z) - 0.005) / 0.0099,
                          last.t + room * std::tanh(slope * (z - start) / room), true});
    }
    return beyond;
}

} // namespace

BoilingCurve::BoilingCurve(std::vector<BoilingPoint> points, double floor, double ceiling) {
    const std::vector<BoilingPoint> above = tail(points, 100, ceiling);
    const std::vector<BoilingPoint> below = tail({points.rbegin(), points.rend()}, 0, floor);
    points.insert(points.begin(), below.rbegin(), below.rend());
    points.insert(points.end(), above.begin(), above.end());
    while (points.size() < 4) { // The cubic needs four.
        points.insert(points.begin() + 1, {std::midpoint(points[0].percent, points[1].percent),
                                           std::midpoint(points[0].t, points[1].t), points[0].extrapolated});
    }
    std::vector<double> temperatures;
    std::vector<double> percents;
    for (BoilingPoint& point : points) {
        if (!temperatures.empty()) {
            point.t = std::max(point.t, temperatures.back() + smallestRise);
        }
        temperatures.push_back(point.t);
        percents.push_back(point.percent);
    }
    m_points = std::move(points);
    m_percent = boost::math::interpolators::pchip<std::vector<double>>(std::move(temperatures), std::move(percents));
}

double BoilingCurve::percentAt(double t) const {
    if (t <= lowest()) {
        return 0;
    }
    return t >= highest() ? 100 : std::clamp(m_percent(t), 0.0, 100.0);
}

double BoilingCurve::temperatureAt(double percent) const {
    const auto next = std::ranges::lower_bound(m_points, percent, {}, &BoilingPoint::percent);
    if (next == m_points.end() || next == m_points.begin() || next->percent == percent) {
        return next == m_points.end() ? highest() : next->t;
    }
    double low = std::prev(next)->t;
    double high = next->t;
    while (high - low > 1e-11) {
        const double middle = std::midpoint(low, high);
        if (percentAt(middle) < percent) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return high;
}

bool BoilingCurve::isExtrapolated(double percent) const {
    const auto given = [](const BoilingPoint& point) { return !point.extrapolated; };
    const auto first = std::ranges::find_if(m_points, given);
    return first == m_points.end() || percent < first->percent ||
           percent > std::find_if(m_points.rbegin(), m_points.rend(), given)->percent;
}

BoilingCurve BoilingCurve::mapped(const std::function<double(double)>& change,
                                  const std::vector<double>& percents) const {
    std::vector<BoilingPoint> points = m_points;
    for (const double percent : percents) {
        if (std::ranges::count(m_points, percent, &BoilingPoint::percent) == 0) {
            points.push_back({percent, temperatureAt(percent), isExtrapolated(percent)});
        }
    }
    std::ranges::stable_sort(points, {}, &BoilingPoint::percent);
    for (BoilingPoint& point : points) {
        point.t = change(point.t);
    }
    return {points, 0, 0};
}

} // namespace thermobank
