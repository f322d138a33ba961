#include "model/estimation/intervals.h"

#include "model/data/typical_errors.h"
#include "model/text/numbers.h"

#include <cmath>
#include <set>

namespace thermobank {
namespace {

/// Adds the constants behind a value to `sources`. Returns false if they cannot all be told.
bool collectSources(const Component& component, const Provenance& provenance, std::set<ConstantKey>& sources) {
    if (provenance.origin != Origin::Estimated && provenance.origin != Origin::Derived) {
        return true;
    }
    if (provenance.origin == Origin::Estimated && provenance.inputs.isEmpty()) {
        return false;
    }
    for (const auto& [name, valueThen] : provenance.inputs.asKeyValueRange()) {
        const auto key = ConstantKey::fromText(name);
        if (!key) {
            continue; // A curve, the structure or groups.
        }
        const auto source = component.constants.constFind(*key);
        if (source == component.constants.cend() || source->value != valueThen) {
            return false;
        }
        if (sources.insert(*key).second && !collectSources(component, source->provenance, sources)) {
            return false;
        }
    }
    return true;
}

/// Those that hold for a value of this component. Where a method errs to one side only, they are widened to take in
/// the estimate itself.
std::vector<ErrorQuantiles> quantilesFor(const Component& component, const QString& item,
                                         const Provenance& provenance) {
    if (provenance.origin != Origin::Estimated) {
        return {};
    }
    std::vector<ErrorQuantiles> all = errorQuantiles(provenance.method, item, routeOf(component, provenance));
    const double weight = component.molarMass().value_or(NAN);
    for (ErrorQuantiles& one : all) {
        if (!(weight >= one.lightest && weight <= one.heaviest)) {
            return {};
        }
        const double noError = one.areFactors ? 1 : 0;
        one.limits = {std::min(one.limits.low, noError), std::max(one.limits.high, noError)};
    }
    return all;
}

Interval intervalAbout(double value, const ErrorQuantiles& quantiles) {
    const auto [low, high] = quantiles.limits;
    if (quantiles.areFactors) {
        return {tidy(value * low), tidy(value * high)};
    }
    return {tidy(value + low), tidy(value + high)};
}

} // namespace

QString routeOf(const Component& component, const Provenance& provenance) {
    std::set<ConstantKey> sources;
    if (!collectSources(component, provenance, sources)) {
        return {};
    }
    QStringList estimates;
    for (const ConstantKey key : sources) {
        const Provenance& source = component.constants.constFind(key)->provenance;
        if (source.origin == Origin::Estimated) {
            estimates << key.text() + '=' + source.method;
        }
    }
    return estimates.isEmpty() ? QStringLiteral("given") : estimates.join(' ');
}

void addIntervals(Component& made, const Component& given) {
    for (const ConstantKey key : made.constants.keys()) {
        if (given.constants.contains(key)) {
            continue;
        }
        Constant& constant = made.constants[key];
        if (const auto quantiles = quantilesFor(made, key, constant.provenance); !quantiles.empty()) {
            constant.interval = intervalAbout(constant.value, quantiles.front());
        }
    }
    for (Correlation& curve : made.correlations) {
        if (!given.correlationsOf(curve.property).empty()) {
            continue;
        }
        for (const ErrorQuantiles& quantiles : quantilesFor(made, curve.property, curve.provenance)) {
            curve.band.push_back({.t = quantiles.t, .factors = quantiles.limits});
        }
    }
}

} // namespace thermobank
