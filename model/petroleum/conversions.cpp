#include "model/petroleum/conversions.h"

#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

double toFahrenheit(double t) {
    return 1.8 * t - 459.67;
}

/// A power law at one percentage, and the range of its data in °F.
struct PowerLaw {
    double percent;
    double a;
    double b;
    double lowest;
    double highest;
    double c = 0;
};

using PowerLaws = std::array<PowerLaw, 7>;

constexpr PowerLaws d86Laws{{{0, 0.9167, 1.0019, 73, 599},
                             {10, 0.5277, 1.0900, 97, 583},
                             {30, 0.7429, 1.0425, 119, 596},
                             {50, 0.8920, 1.0176, 138, 608},
                             {70, 0.8705, 1.0226, 151, 621},
                             {90, 0.9490, 1.0110, 166, 647},
                             {95, 0.8008, 1.0355, 162, 750}}};

constexpr PowerLaws d2887Laws{{{0, 6.0154, 0.7445, -50, 390, 0.2879},
                               {10, 4.2262, 0.7944, 74, 442, 0.2671},
                               {30, 4.8882, 0.7719, 93, 493, 0.3450},
                               {50, 24.1357, 0.5425, 131, 545, 0.7132},
                               {70, 1.0835, 0.9867, 147, 581, 0.0486},
                               {90, 1.0956, 0.9834, 179, 655, 0.0354},
                               {100, 1.9073, 0.9007, 207, 762, 0.0625}}};

/// The curve stretched so that it has these temperatures at these percentages, of which one is 50.
BoilingCurve stretched(const BoilingCurve& curve, const std::vector<double>& percents, std::vector<double> to,
                       Diagnostics& diagnostics) {
    std::vector<double> from;
    std::ranges::transform(percents, std::back_inserter(from), [&](double one) { return curve.temperatureAt(one); });
    const auto keepRising = [&](size_t inner, size_t outer) {
        if ((to[outer] - to[inner]) * (from[outer] - from[inner]) <= 0) {
            to[outer] = to[inner] + from[outer] - from[inner];
            diagnostics.warning(
                formatted(Tr::tr("The converted curve would run backwards between %1 and %2 %, so it keeps "
                                 "the rise that it has there before the conversion."),
                          percents[std::min(inner, outer)], percents[std::max(inner, outer)]));
        }
    };
    const size_t middle = std::ranges::find(percents, 50) - percents.begin();
    for (size_t i = middle; i + 1 < to.size(); ++i) {
        keepRising(i, i + 1);
    }
    for (size_t i = middle; i > 0; --i) {
        keepRising(i, i - 1);
    }
    return curve.mapped(
        [&](double t) {
            const size_t next = std::ranges::upper_bound(from, t) - from.begin();
            if (next == 0 || next == from.size()) {
                return next == 0 ? to.front() + t - from.front() : to.back() + t - from.back();
            }
            return std::lerp(to[next - 1], to[next], (t - from[next - 1]) / (from[next] - from[next - 1]));
        },
        percents);
}

BoilingCurve byPowerLaws(const BoilingCurve& curve, const PowerLaws& laws, double factor, Diagnostics& diagnostics) {
    std::vector<double> percents;
    std::vector<double> to;
    for (const PowerLaw& law : laws) {
        percents.push_back(law.percent);
        to.push_back(law.a * std::pow(1.8 * curve.temperatureAt(law.percent), law.b) * std::pow(factor, law.c) / 1.8);
    }
    return stretched(curve, percents, to, diagnostics);
}

/// Starts at the 50 % point and walks outwards. `rise` converts the rise of a segment, in K.
BoilingCurve bySegments(const BoilingCurve& curve, const std::vector<double>& percents, double fifty,
                        const std::function<double(size_t, double)>& rise, Diagnostics& diagnostics) {
    constexpr double mostStretch = 150 / 1.8; // Daubert's powers run away beyond the rises that they were fitted to.
    std::vector<double> to{0};
    for (size_t i = 0; i + 1 < percents.size(); ++i) {
        const double given = curve.temperatureAt(percents[i + 1]) - curve.temperatureAt(percents[i]);
        if (rise(i, given) > given + mostStretch) {
            diagnostics.warning(
                formatted(Tr::tr("The curve is steeper between %1 and %2 % than this conversion was made "
                                 "for. Compare the other method."),
                          percents[i], percents[i + 1]));
        }
        to.push_back(to.back() + std::min(rise(i, given), given + mostStretch));
    }
    const double shift = fifty - to[std::ranges::find(percents, 50) - percents.begin()];
    std::ranges::for_each(to, [shift](double& t) { t += shift; });
    return stretched(curve, percents, to, diagnostics);
}

/// Y = A X^B in °F, for each segment.
auto daubertRises(std::vector<std::pair<double, double>> laws) {
    return [laws = std::move(laws)](size_t i, double x) {
        return laws[i].first * std::pow(1.8 * x, laws[i].second) / 1.8;
    };
}

double beyond(const BoilingCurve& curve, const PowerLaws& laws) {
    double furthest = 0;
    for (const PowerLaw& law : laws) {
        if (const double t = toFahrenheit(curve.temperatureAt(law.percent)); !curve.isExtrapolated(law.percent)) {
            furthest = std::max({furthest, law.lowest - t, t - law.highest});
        }
    }
    return furthest / 1.8;
}

} // namespace

/// Riazi and Daubert (1986), from D86 to TBP, with a pair of constants at each of seven percentages:
///   TBP = a D86^b, in °R
BoilingCurve d86ToTbpByRiaziDaubert(const BoilingCurve& d86, Diagnostics& diagnostics) {
    return byPowerLaws(d86, d86Laws, 1, diagnostics);
}

/// Daubert (1994), from D86 to TBP, outwards from the 50 % point, in °F:
///   TBP50 = 0.8718 D86^1.0258, and the rise of each segment is Y = A X^B, where X is its rise on the D86 curve
BoilingCurve d86ToTbpByDaubert(const BoilingCurve& d86, Diagnostics& diagnostics) {
    const double fifty = 0.8718 * std::pow(std::max(toFahrenheit(d86.temperatureAt(50)), 0.0), 1.0258);
    return bySegments(d86, {0, 10, 30, 50, 70, 90, 100}, (fifty + 459.67) / 1.8,
                      daubertRises({{7.4012, 0.60244},
                                    {4.9004, 0.71644},
                                    {3.0305, 0.80076},
                                    {2.5282, 0.82002},
                                    {3.0419, 0.75497},
                                    {0.11798, 1.6606}}),
                      diagnostics);
}

/// Riazi and Daubert (1986), from a simulated distillation SD to D86, at each of seven percentages, in °R:
///   D86 = a SD^b F^c, with F = 0.009524 SD10^0.05434 SD50^0.6147
BoilingCurve d2887ToD86ByRiazi(const BoilingCurve& d2887, Diagnostics& diagnostics) {
    const double factor =
        0.009524 * std::pow(1.8 * d2887.temperatureAt(10), 0.05434) * std::pow(1.8 * d2887.temperatureAt(50), 0.6147);
    return byPowerLaws(d2887, d2887Laws, factor, diagnostics);
}

/// Daubert (1994), from a simulated distillation SD to TBP, in °F:
///   TBP50 = SD50, and the rise of each segment is Y = A X^B, where X is its rise on the SD curve
BoilingCurve d2887ToTbpByDaubert(const BoilingCurve& d2887, Diagnostics& diagnostics) {
    return bySegments(d2887, {5, 10, 30, 50, 70, 90, 95, 100}, d2887.temperatureAt(50),
                      daubertRises({{0.15779, 1.4296},
                                    {0.011903, 2.0253},
                                    {0.05342, 1.6988},
                                    {0.19861, 1.3975},
                                    {0.31531, 1.2938},
                                    {0.97476, 0.8723},
                                    {0.02172, 1.9733}}),
                      diagnostics);
}

/// Edmister and Okamoto's chart, from D1160 to TBP at 10 mmHg. The curves agree from 50 % on. Below, for a rise X in K:
///   Y = 2.2566 X − 0.02662 X² + 1.4093e-4 X³ up to 10 %, then 0.3 + 1.2775 X − 5.539e-3 X² + 2.7486e-5 X³
BoilingCurve d1160ToTbp(const BoilingCurve& d1160, Diagnostics& diagnostics) {
    const auto rise = [](size_t segment, double x) {
        if (x >= 100) { // The chart ends where it meets Y = X.
            return x;
        }
        return segment == 0 ? x * (2.2566 + x * (-0.02662 + 1.4093e-4 * x))
                            : 0.3 + x * (1.2775 + x * (-5.539e-3 + 2.7486e-5 * x));
    };
    return bySegments(d1160, {0, 10, 30, 50}, d1160.temperatureAt(50), rise, diagnostics);
}

double beyondD86Range(const BoilingCurve& d86) {
    return beyond(d86, d86Laws);
}

double beyondD2887Range(const BoilingCurve& d2887) {
    return beyond(d2887, d2887Laws);
}

double d86TenPercentPoint(double tbp) {
    return std::pow(1.8 * tbp / d86Laws[1].a, 1 / d86Laws[1].b) / 1.8;
}

} // namespace thermobank
