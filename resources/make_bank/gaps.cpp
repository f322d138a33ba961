#include "resources/make_bank/gaps.h"

#include "model/estimation/derived.h"
#include "model/estimation/fill_in.h"
#include "model/estimation/learned/estimate.h"
#include "model/properties/checks.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/evaluate.h"
#include "model/properties/readiness.h"
#include "model/text/numbers.h"

#include <numeric>

namespace thermobank {
namespace {

qsizetype errorsOf(const Component& component) {
    return std::ranges::count(checkComponent(component), Severity::Error, &Finding::severity);
}

/// An estimate behind a published curve is kept only if it reaches clearly further.
void dropNeedlessContinuations(Component& component) {
    constexpr double margin = 5; // K
    const Component whole = component;
    std::erase_if(component.correlations, [&](const Correlation& curve) {
        const Correlation* continuation = continuationOf(whole, curve.property);
        if (continuation == nullptr || *continuation != curve) {
            return false;
        }
        const TemperatureRange own = PropertyFunction(whole, curve.property).range();
        const bool isLiquid = propertyInfo(curve.property).endsAtCritical();
        const double coldest = std::min(curve.tMin.value_or(0), roomTemperature);
        return own.low < (isLiquid ? coldest : 273.15) + margin &&
               own.high > std::min(curve.tMax.value_or(0), 1000.0) - margin;
    });
}

/// Empty if the learned estimator is not for it, or its data are too far from what that expects.
std::optional<Component> byLearning(const Component& published) {
    auto made = attempt([&](Diagnostics& unheard) {
        return estimateLearned(published, Molecule::fromSmiles(published.smiles), unheard);
    });
    if (!made || errorsOf(*made) > errorsOf(published)) {
        return std::nullopt;
    }
    dropNeedlessContinuations(*made.value);
    return made.value;
}

/// An acentric factor needs its critical point, and the estimates of a gravity are tested only on organic liquids.
bool isWellFounded(const QString& name, const Component& component) {
    if (name == key::acentricFactor) {
        return component.constant(key::criticalTemperature) && component.constant(key::criticalPressure);
    }
    return name != key::specificGravity;
}

/// Fills the gaps in the minimum data, each unless the checks object to the estimate.
Component withMinimumData(Component component) {
    Diagnostics unheard;
    const Component filled = fillIn(component, unheard);
    const QStringList offered = additions(component, filled);
    for (const Requirement& gap : minimumData(component)) {
        if (!gap.present && offered.contains(gap.key) && isWellFounded(gap.key, component)) {
            Component candidate = withAdditions(component, filled, {gap.key});
            if (checkComponent(candidate).size() <= checkComponent(component).size()) {
                component = std::move(candidate);
            }
        }
    }
    return component;
}

/// Ambrose and Walton's curve through Tb and the critical point. Its band grows with the distance from the published
/// range.
void continueVaporPressure(Component& component) {
    constexpr int bandPoints = 9;
    const PropertyFunction published(component, key::vaporPressure);
    const CriticalPoint critical{component.constant(key::criticalTemperature).value_or(NAN),
                                 component.constant(key::criticalPressure).value_or(NAN)};
    const double tb = component.constant(key::normalBoilingPoint).value_or(NAN);
    if (!published.exists() || published.isEstimated() ||
        !(tb > 30 && tb < 0.85 * critical.t && critical.p > 2 * atmosphere)) {
        return;
    }
    const auto [a, b, c, d] = ambroseWaltonTerms(tb, critical);
    Correlation curve{.property = key::vaporPressure,
                      .equation = "wagner25",
                      .coefficients = {tidy(a), tidy(b), tidy(c), tidy(d), critical.p},
                      .tMin = std::clamp(std::floor(component.constant(key::normalFreezingPoint).value_or(0)),
                                         std::round(0.35 * critical.t), std::round(tb)),
                      .tMax = critical.t,
                      .provenance = estimatedBy({"ambrose-walton", "Ambrose-Walton"}),
                      .reducingTemperature = critical.t};
    const Constant& pc = component.constants[key::criticalPressure];
    const double ofCritical = limitOf(key::criticalPressure, pc.value,
                                      intervalOf(key::criticalPressure, pc).value_or(Interval{pc.value, pc.value}));
    const TemperatureRange own = published.range();
    for (int i = 0; i < bandPoints; ++i) {
        const double t = TemperatureRange{curve.tMin.value_or(0), critical.t}.step(i, bandPoints);
        const double change =
            std::abs(std::log(Curve(curve)(t) / Curve(curve)(std::clamp(t, own.low, std::min(own.high, critical.t)))));
        const double limit = 0.04 + (t > own.high ? 0.04 + ofCritical / 4 : 0.1) * change;
        curve.band.push_back(
            {t, {roundedText(std::exp(-limit), 4).toDouble(), roundedText(std::exp(limit), 4).toDouble()}});
    }
    component.correlations.push_back(curve);
    dropNeedlessContinuations(component);
}

} // namespace

Component withGapsFilled(const Component& published) {
    if (published.constant("charge").value_or(0) != 0) {
        return published;
    }
    if (const auto learned = byLearning(published)) {
        return *learned;
    }
    Component component = withAllIntervals(published);
    deriveConstants(component);
    if (component.constant(key::criticalTemperature) || component.constant(key::normalBoilingPoint)) {
        component = withMinimumData(component);
        continueVaporPressure(component);
    }
    return component;
}

} // namespace thermobank
