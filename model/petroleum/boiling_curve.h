#pragma once

#include <functional>
#include <vector>

namespace thermobank {

struct BoilingPoint {
    double percent = 0;
    double t = 0; ///< K
    bool extrapolated = false;
    int line = 0; ///< Of the assay's row; 0 for a point that was not given.
};

/// A distillation curve from 0 to 100 %, which never falls: a monotone cubic for the percentage against temperature.
class BoilingCurve {
public:
    /// The points are sorted, do not fall, and have at least two percentages. Missing ends are extrapolated along a
    /// straight line on probability paper, bent so that it stays between `floor` and `ceiling`.
    BoilingCurve(std::vector<BoilingPoint> points, double floor, double ceiling);

    const std::vector<BoilingPoint>& points() const { return m_points; }
    double lowest() const { return m_points.front().t; }
    double highest() const { return m_points.back().t; }
    double percentAt(double t) const;
    double temperatureAt(double percent) const;
    /// Whether the curve has no data at this percentage.
    bool isExtrapolated(double percent) const;

    /// The curve with each temperature changed by a rising function, and with points at these percentages too.
    BoilingCurve mapped(const std::function<double(double)>& change, const std::vector<double>& percents = {}) const;

private:
    std::vector<BoilingPoint> m_points;
    std::function<double(double)> m_percent;
};

} // namespace thermobank
