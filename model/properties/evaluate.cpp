#include "model/properties/evaluate.h"

#include <cmath>

namespace thermobank {
namespace {

bool meets(const Correlation& lower, const Correlation& upper) {
    constexpr double widestJoint = 1; // K
    return lower.tMax && upper.tMin && std::abs(*lower.tMax - *upper.tMin) <= widestJoint;
}

TemperatureRange usualRange(const Component& component, const PropertyInfo& property) {
    const auto boiling = component.constant(key::normalBoilingPoint);
    const double critical = component.constant(key::criticalTemperature).value_or(1.5 * boiling.value_or(350));
    const double melting = component.constant(key::normalFreezingPoint).value_or(0.4 * critical);
    if (property.domain == PropertyInfo::Domain::Solid) {
        return {0.5 * melting, melting};
    }
    if (property.domain == PropertyInfo::Domain::Gas) {
        return {std::min(273.15, boiling.value_or(273.15)), 1000};
    }
    return {std::clamp(melting, 0.4 * critical, 0.8 * critical), critical};
}

/// A curve that goes to infinity between its range and t comes back with numbers that mean nothing.
bool passesPole(const Curve& curve, double from, double t) {
    constexpr int steps = 64;
    for (int i = 1; i < steps; ++i) {
        if (!(curve(TemperatureRange{from, t}.step(i, steps + 1)) >= 0)) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<const Correlation*> correlationsInUse(const Component& component, const QString& property) {
    auto others = component.correlationsOf(property);
    if (others.size() <= 1) {
        return others;
    }
    std::vector<const Correlation*> used{others.front()};
    const Correlation* lowest = others.front();
    const Correlation* highest = others.front();
    others.erase(others.begin());
    for (auto next = others.begin(); next != others.end();) {
        const bool below = meets(**next, *lowest);
        if ((*next)->provenance.source != lowest->provenance.source || !(below || meets(*highest, **next))) {
            ++next;
            continue;
        }
        (below ? lowest : highest) = *next;
        used.push_back(*next);
        others.erase(next);
        next = others.begin();
    }
    return used;
}

PropertyFunction::PropertyFunction(const Component& component, const QString& property)
    : PropertyFunction(component, property, correlationsInUse(component, propertyInfo(property).key)) {}

PropertyFunction::PropertyFunction(const Component& component, const Correlation& correlation)
    : PropertyFunction(component, correlation.property, {&correlation}) {}

PropertyFunction::PropertyFunction(const Component& component, const QString& property,
                                   const std::vector<const Correlation*>& pieces)
    : m_property(&propertyInfo(property)), m_componentName(component.name),
      m_criticalTemperature(component.constant(key::criticalTemperature)), m_range(usualRange(component, *m_property)) {
    const TemperatureRange usual = m_range;
    for (const Correlation* correlation : pieces) {
        TemperatureRange own{correlation->tMin.value_or(usual.low), correlation->tMax.value_or(usual.high)};
        if (own.low >= own.high && !(correlation->tMin && correlation->tMax)) {
            own =
                correlation->tMin ? TemperatureRange{own.low, 1.5 * own.low} : TemperatureRange{own.high / 2, own.high};
        }
        own.low = std::max(own.low, 1e-3 * own.high); // Nothing has a value at 0 K itself.
        m_range =
            m_pieces.empty() ? own : TemperatureRange{std::min(own.low, m_range.low), std::max(own.high, m_range.high)};
        const bool ranged = correlation->tMin || correlation->tMax;
        const QString method = fill(ranged ? "%1, %2" : Tr::tr("%1, %2, range not stated"), correlation->form().name,
                                    originName(correlation->provenance.origin));
        m_pieces.push_back({*correlation, Curve(*correlation), method});
    }
}

QString PropertyFunction::objection(const Piece& piece, double t, double value) const {
    const Correlation& correlation = piece.correlation;
    const bool statedInRange = correlation.tMax && correlation.covers(t);
    if (m_property->endsAtCritical() && m_criticalTemperature && t > *m_criticalTemperature + 1e-9 && !statedInRange) {
        return fill(Tr::tr("%1 K is above the critical temperature, %2 K."), t, *m_criticalTemperature);
    }
    if (!std::isfinite(value)) {
        return fill(Tr::tr("%1 is not defined at %2 K."), correlation.form().name, t);
    }
    if (m_property->canBeNegative) {
        return {};
    }
    if (value < 0) {
        return fill(Tr::tr("%1 gives a negative value at %2 K."), correlation.form().name, t);
    }
    const double nearestLimit =
        t < correlation.tMin.value_or(t) ? correlation.tMin.value_or(t) : correlation.tMax.value_or(t);
    if (!correlation.covers(t) && passesPole(piece.curve, nearestLimit, t)) {
        return fill(Tr::tr("%1 passes a pole or falls below zero between its range and %2 K."), correlation.form().name,
                    t);
    }
    if (!correlation.covers(t) && value > m_property->largest) {
        return fill(Tr::tr("%1 runs away outside its range, to an impossible value at %2 K."), correlation.form().name,
                    t);
    }
    return {};
}

PropertyValue PropertyFunction::operator()(double t) const {
    if (m_pieces.empty()) {
        return {.t = t,
                .reason = fill(Tr::tr("%1 has no correlation for %2."), m_componentName, m_property->name.toLower())};
    }
    if (!(t > 0)) {
        return {.t = t, .reason = Tr::tr("The temperature must be above 0 K.")};
    }
    const Piece& piece = *std::ranges::min_element(m_pieces, {}, [t](const Piece& candidate) {
        return std::max({0.0, candidate.correlation.tMin.value_or(t) - t, t - candidate.correlation.tMax.value_or(t)});
    });
    const double value = piece.curve(t);
    const QString reason = objection(piece, t, value);
    return {t, reason.isEmpty() ? std::optional(value) : std::nullopt, piece.method, !piece.correlation.covers(t),
            reason};
}

std::vector<Requirement> minimumData(const Component& component) {
    std::vector<Requirement> requirements;
    for (const QString& key : {key::molecularWeight, key::criticalTemperature, key::criticalPressure,
                               key::acentricFactor, key::specificGravity}) {
        requirements.push_back({key, findConstant(key)->name, component.constants.contains(key)});
    }
    const PropertyInfo& heatCapacity = propertyInfo(key::idealGasHeatCapacity);
    requirements.push_back({heatCapacity.key, heatCapacity.name, !component.correlationsOf(heatCapacity.key).empty()});
    return requirements;
}

QStringList missingMinimumData(const Component& component) {
    QStringList missing;
    for (const Requirement& requirement : minimumData(component)) {
        if (!requirement.present) {
            missing << requirement.name;
        }
    }
    return missing;
}

} // namespace thermobank
