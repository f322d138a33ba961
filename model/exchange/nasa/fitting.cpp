// From any heat capacity to NASA polynomials.

#include "model/exchange/nasa/polynomials.h"
#include "model/exchange/refitting.h"
#include "model/regression/algebra.h"
#include "model/regression/linear_algebra.h"

#include <cmath>

namespace thermobank::nasa {
namespace {

struct Fitted {
    std::vector<Range> ranges;
    double largestError = INFINITY;
};

/// The range that a program takes at t, also beyond the last.
template <class Ranges>
auto rangeAt(Ranges& ranges, double t) {
    return std::find_if(ranges.begin(), ranges.end() - 1, [t](const Range& range) { return t <= range.high; });
}

/// The curve's own pieces, if each is such a polynomial and they adjoin.
std::vector<Range> exactRanges(const Component& component, const PropertyFunction& function, bool mayHaveNine) {
    std::vector<Range> ranges;
    for (const Correlation* piece : correlationsInUse(component, key::idealGasHeatCapacity)) {
        const std::optional<Correlation> exact = convertExactly(*piece, "nasa9");
        if (!exact) {
            return {};
        }
        Range range{piece->tMin.value_or(function.range().low), piece->tMax.value_or(function.range().high)};
        std::ranges::copy(exact->coefficients, range.a.begin());
        ranges.push_back(range);
    }
    std::ranges::sort(ranges, {}, &Range::low);
    const bool adjoin = std::ranges::adjacent_find(
                            ranges, [](const Range& a, const Range& b) { return a.high != b.low; }) == ranges.end();
    const bool needsNine = ranges.size() > 2 || std::ranges::any_of(ranges, &Range::hasNineTerms);
    if (ranges.empty() || !adjoin || (needsNine && !mayHaveNine) || ranges.front().low > 300 ||
        ranges.back().high < 1000) {
        return {};
    }
    // A single polynomial may run away just beyond its range, where a flame calculation will take it.
    const auto strays = [&](const DataPoint& guide) {
        return !(std::abs(std::log(rangeAt(ranges, guide.t)->heatCapacity(guide.t) / guide.value)) < 0.4);
    };
    return ranges.size() == 1 && std::ranges::any_of(guidesBeyond(component, function, function.range()), strays)
               ? std::vector<Range>()
               : ranges;
}

/// Least squares in the relative error, over two ranges that have the same value at `joint`. The lower is a sum of
/// powers of x = T/joint. The upper is the lower's value at x = 1, plus a sum of (x^p - 1).
Fitted fitTwoRanges(const std::vector<DataPoint>& points, TemperatureRange range, double joint, bool hasNine) {
    const std::vector<int> lowerPowers = hasNine ? std::vector{-2, -1, 0, 1, 2, 3, 4} : std::vector{0, 1, 2, 3, 4};
    std::vector<int> upperPowers = lowerPowers;
    std::erase(upperPowers, 0);
    Matrix matrix(points.size(), lowerPowers.size() + upperPowers.size());
    Vector target(points.size());
    for (size_t i = 0; i < points.size(); ++i) {
        const double x = points[i].t / joint;
        const double factor = points[i].weight * gasConstant / points[i].value;
        size_t column = 0;
        for (const int power : lowerPowers) {
            matrix(i, column++) = factor * (x <= 1 ? std::pow(x, power) : 1);
        }
        for (const int power : upperPowers) {
            matrix(i, column++) = factor * (x <= 1 ? 0 : std::pow(x, power) - 1);
        }
        target[i] = points[i].weight;
    }
    const Vector solved = solveLeastSquares(matrix, target);
    Fitted fitted{{{range.low, joint}, {joint, range.high}}, 0};
    size_t column = 0;
    for (const int power : lowerPowers) {
        fitted.ranges[0].a.at(power + 2) = solved[column] / std::pow(joint, power);
        fitted.ranges[1].a[2] += solved[column++];
    }
    for (const int power : upperPowers) {
        fitted.ranges[1].a.at(power + 2) = solved[column] / std::pow(joint, power);
        fitted.ranges[1].a[2] -= solved[column++];
    }
    for (const DataPoint& point : points) {
        const double error = std::abs(rangeAt(fitted.ranges, point.t)->heatCapacity(point.t) / point.value - 1);
        fitted.largestError = point.weight == 1 && !(error <= fitted.largestError) ? error : fitted.largestError;
    }
    return fitted;
}

Fitted fitOver(const Component& component, const PropertyFunction& function, TemperatureRange range, bool hasNine) {
    constexpr int count = 120;
    std::vector<DataPoint> points = guidesBeyond(component, function, range);
    if (!points.empty() && points.back().t > range.high) { // Flames are hotter than the last guide.
        points.push_back({3000, 1.03 * points.back().value, points.back().weight});
    }
    static const std::vector<double> joints{1000, 400, 500, 600, 700, 850, 1400}; // The error peaks at the joint.
    std::vector<double> temperatures = jointsWithin(component, key::idealGasHeatCapacity, range);
    std::ranges::copy_if(joints, std::back_inserter(temperatures),
                         [&](double t) { return t > range.low && t < range.high; });
    for (int i = 0; i < count; ++i) {
        temperatures.push_back(range.low * std::pow(range.high / range.low, double(i) / (count - 1)));
    }
    for (const double t : temperatures) {
        points.push_back({t, function(t).value.value_or(NAN)});
        if (!(points.back().value > 0)) {
            return {};
        }
    }
    Fitted best;
    for (const double joint : joints) { // The customary one wins unless another is much better.
        if (joint > 1.3 * range.low && 1.3 * joint < range.high) {
            const Fitted tried = fitTwoRanges(points, range, joint, hasNine);
            best = tried.largestError < 0.9 * best.largestError ? tried : best;
        }
    }
    best.largestError *= 1.05; // The peak lies between two points.
    return best;
}

/// From room temperature to 1000 K at least, and further as far as the curve goes and the polynomials follow it.
Fitted fitted(const Component& component, const PropertyFunction& function, bool mayHaveNine) {
    const TemperatureRange own = function.range();
    const double low = std::clamp(own.low, 200.0, roomTemperature);
    Fitted best;
    for (const double highest : {6000.0, 3000.0, 1500.0}) {
        const TemperatureRange range{low, std::clamp(own.high, 1000.0, highest)};
        if (!best.ranges.empty() &&
            (best.largestError <= tolerableRefitError || range.high == best.ranges.back().high)) {
            continue;
        }
        best = fitOver(component, function, range, false);
        if (mayHaveNine && best.largestError > tolerableRefitError / 2) {
            const Fitted withNine = fitOver(component, function, range, true);
            best = withNine.largestError < best.largestError ? withNine : best;
        }
    }
    if (best.ranges.empty()) {
        throw Refusal(formatted(Tr::tr("The heat capacity of %1 has no sound values from 298 to 1000 K, which NASA "
                                       "polynomials must cover. Nothing was written. Extend its curve."),
                                component.name));
    }
    return best;
}

/// Gives the range at 25 °C its enthalpy and entropy, and makes the others continuous with it.
void setConstants(std::vector<Range>& ranges, double enthalpy, double entropy) {
    const auto match = [](Range& range, double t, double h, double s) {
        range.a[7] += (h - range.enthalpy(t)) / gasConstant;
        range.a[8] += (s - range.entropy(t)) / gasConstant;
    };
    const auto atRoom = rangeAt(ranges, roomTemperature);
    match(*atRoom, roomTemperature, enthalpy, entropy);
    for (auto range = atRoom + 1; range != ranges.end(); ++range) {
        match(*range, range->low, (range - 1)->enthalpy(range->low), (range - 1)->entropy(range->low));
    }
    for (auto range = atRoom; range != ranges.begin(); --range) {
        match(*(range - 1), range->low, range->enthalpy(range->low), range->entropy(range->low));
    }
}

} // namespace

std::vector<std::vector<Range>> idealGasesOf(const Collection& collection, bool mayHaveNine, Export& exported,
                                             Diagnostics& diagnostics) {
    const std::vector<Component>& components = collection.components;
    std::vector<Fitted> all(components.size());
    forEachInParallel(components.size(), [&](size_t i) {
        const PropertyFunction function(components[i], key::idealGasHeatCapacity);
        all[i] = {exactRanges(components[i], function, mayHaveNine), 0};
        if (all[i].ranges.empty()) {
            all[i] = fitted(components[i], function, mayHaveNine);
        }
    });
    std::vector<std::vector<Range>> gases;
    for (size_t i = 0; i < components.size(); ++i) {
        const Component& component = components[i];
        std::vector<Range>& ranges = gases.emplace_back(all[i].ranges);
        const TemperatureRange range{ranges.front().low, ranges.back().high};
        if (all[i].largestError > 0) {
            const Correlation form{key::idealGasHeatCapacity, ranges.front().hasNineTerms() ? "nasa9" : "nasa7"};
            exported.record(component, {form, false, all[i].largestError, range}, diagnostics);
        }
        if (const TemperatureRange own = PropertyFunction(component, key::idealGasHeatCapacity).range();
            own.high < range.high || own.low > 301) {
            diagnostics.warning(formatted(
                Tr::tr("%1: its heat capacity holds from %2 to %3 K. The polynomials extrapolate it to %4 and %5 K."),
                component.name, own.low, own.high, range.low, range.high));
        }
        if (const QStringList lacking = lackingOf(component, {key::heatOfFormation, "standardEntropyGas"});
            !lacking.isEmpty()) {
            diagnostics.warning(
                formatted(Tr::tr("%1 lacks %2. Zero is written, so any reaction equilibrium with it will be wrong."),
                          component.name, lacking.join(", ")));
        }
        setConstants(ranges, component.constant(key::heatOfFormation).value_or(0),
                     component.constant("standardEntropyGas").value_or(0));
    }
    return gases;
}

} // namespace thermobank::nasa
