#include "model/exchange/refitting.h"

#include <cmath>

namespace thermobank {
namespace {

/// The first form that is within 0.5 % and behaves beyond the range, or else the closest. Straying counts as 3 %.
std::optional<Converted> closestRefit(const Component& component, const PropertyFunction& function,
                                      const Correlation& model, const FormChoice& forms, TemperatureRange range) {
    constexpr double goodEnough = 0.005;
    const auto costOf = [](const Converted& one) { return one.largestError + (one.straysAt ? 0.03 : 0); };
    const std::vector<DataPoint> guides = guidesBeyond(component, function, range);
    std::optional<Converted> best;
    for (const TargetForm& target : forms.refit) {
        const auto tried =
            attempt([&](Diagnostics&) { return refit(component, function, model, target, range, guides); });
        if (tried && (!best || costOf(*tried) < costOf(*best))) {
            best = *tried;
        }
        if (best && costOf(*best) <= goodEnough) {
            break;
        }
    }
    return best;
}

double largestError(const Correlation& correlation, const PropertyFunction& function, TemperatureRange range) {
    constexpr int steps = 50;
    const Curve curve(correlation);
    double largest = 0;
    for (int i = 0; i < steps; ++i) {
        if (const auto value = function(range.step(i, steps)).value; value > 0.0) {
            largest = std::max(largest, std::abs(curve(range.step(i, steps)) / *value - 1));
        }
    }
    return largest;
}

/// The widest first.
std::vector<TemperatureRange> rangesOfUse(const Component& component, const PropertyFunction& function) {
    const PropertyInfo& property = function.property();
    TemperatureRange whole = function.range();
    const std::optional<double> boiling = component.constant(key::normalBoilingPoint);
    const double tb = boiling.value_or(whole.step(1, 3));
    if (boiling && (property.key == key::vaporPressure || property.key == key::idealGasHeatCapacity)) {
        // A simulator will use these two there, even if that is outside their range.
        whole = {std::min(whole.low, 0.9 * tb), std::max(whole.high, 1.1 * tb)};
    }
    std::vector<TemperatureRange> wanted;
    if (property.key == key::vaporPressure) {
        wanted = {{0.5 * tb, 5 * tb}, {0.65 * tb, 3 * tb}, {0.75 * tb, 1.6 * tb}, {0.8 * tb, 1.3 * tb}};
    } else if (property.domain == PropertyInfo::Domain::Gas) {
        const double high = std::max(1000.0, 1.1 * tb);
        wanted = {{std::min(200.0, 0.9 * tb), std::max(1500.0, high)},
                  {std::min(250.0, 0.95 * tb), high},
                  {200, high},
                  {250, high}};
    } else if (property.endsAtCritical()) {
        const double tc = component.constant(key::criticalTemperature).value_or(whole.high);
        wanted = {{0, 0.97 * tc}, {std::min(0.35 * tc, 273.0), 0.94 * tc}, {std::min(0.45 * tc, 288.0), 0.9 * tc}};
    }
    std::vector<TemperatureRange> ranges{whole};
    for (const TemperatureRange& one : wanted) {
        const TemperatureRange cut{std::max(whole.low, one.low), std::min(whole.high, one.high)};
        if (cut.high > 1.05 * cut.low && (cut.low != ranges.back().low || cut.high != ranges.back().high)) {
            ranges.push_back(cut);
        }
    }
    return ranges;
}

} // namespace

std::optional<Converted> refitForUse(const Component& component, const PropertyFunction& function,
                                     const Correlation& model, const FormChoice& forms) {
    constexpr double passable = 0.03;
    std::optional<Converted> best;
    bool isWhole = true;
    for (const TemperatureRange& range : rangesOfUse(component, function)) {
        std::optional<Converted> tried = closestRefit(component, function, model, forms, range);
        if (tried && !isWhole) {
            tried->beyond = {function.range(), largestError(tried->correlation, function, function.range())};
        }
        isWhole = false;
        if (tried && tried->largestError <= tolerableRefitError) {
            return tried;
        }
        // Near its boiling point a vapor pressure matters most, so it gives up range for any gain.
        const bool keepsRange = best && best->largestError <= passable && model.property != key::vaporPressure;
        if (tried && !keepsRange && (!best || tried->largestError < best->largestError)) {
            best = tried;
        }
    }
    return best;
}

Converted madeToHold(const Component& component, const PropertyFunction& function, Converted exact,
                     const FormChoice& forms) {
    exact.straysAt = firstStray(exact.correlation, guidesBeyond(component, function, function.range()), 2);
    if (!exact.straysAt) {
        return exact;
    }
    const std::optional<Converted> refitted = refitForUse(component, function, exact.correlation, forms);
    return refitted && !refitted->straysAt && refitted->largestError <= tolerableRefitError ? *refitted : exact;
}

} // namespace thermobank
