#include "model/properties/evaluate.h"

#include "model/data/method_errors.h"
#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

/// Null if the user has chosen none, or one of a later release.
const EstimationMethod* chosenMethod(const Component& component, PropertyKey property) {
    const auto chosen = component.methods.find(property);
    return chosen == component.methods.end() ? nullptr : findMethod(property, *chosen);
}

bool meets(const Correlation& lower, const Correlation& upper) {
    constexpr double widestGap = 1; // K
    if (!lower.tMax || !upper.tMin) {
        return false;
    }
    // Handbooks print ranges that overlap a little. A large overlap means a second opinion.
    const double overlap = *lower.tMax - *upper.tMin;
    const double narrower =
        std::min(*lower.tMax - lower.tMin.value_or(*lower.tMax), upper.tMax.value_or(*upper.tMin) - *upper.tMin);
    return overlap >= -widestGap && overlap <= std::max(widestGap, narrower / 4);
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
bool passesPole(const std::function<double(double)>& curve, double from, double t) {
    constexpr int steps = 64;
    for (int i = 1; i < steps; ++i) {
        if (!(curve(TemperatureRange{from, t}.step(i, steps + 1)) >= 0)) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<const Correlation*> correlationsInUse(const Component& component, PropertyKey property) {
    auto others = chosenMethod(component, property) != nullptr ? std::vector<const Correlation*>()
                                                               : component.correlationsOf(property);
    if (others.size() <= 1) {
        return others;
    }
    std::vector<const Correlation*> used{others.front()};
    const Correlation* lowest = others.front();
    const Correlation* highest = others.front();
    others.erase(others.begin());
    for (auto next = others.begin(); next != others.end();) {
        const bool below = meets(**next, *lowest);
        const bool isOfSameSet = (*next)->provenance.hasSourceOf(lowest->provenance) && (*next)->set == lowest->set;
        if (!isOfSameSet || !(below || meets(*highest, **next))) {
            ++next;
            continue;
        }
        if (below) {
            lowest = *next;
        } else {
            highest = *next;
        }
        used.push_back(*next);
        others.erase(next);
        next = others.begin();
    }
    return used;
}

const Correlation* continuationOf(const Component& component, PropertyKey property) {
    const Correlation* first = nullptr;
    for (const Correlation& one : component.correlations) {
        if (one.property != property) {
            continue;
        }
        first = first == nullptr ? &one : first;
        // Only an estimate that was made to meet the component's other curves has a band that changes along it.
        if (one.provenance.origin == Origin::Estimated && one.band.size() > 2) {
            return first->provenance.origin == Origin::Estimated || component.methods.contains(property) ? nullptr
                                                                                                         : &one;
        }
    }
    return nullptr;
}

const EstimationMethod* methodInUse(const Component& component, PropertyKey property) {
    if (const EstimationMethod* chosen = chosenMethod(component, property)) {
        return chosen;
    }
    const auto possible = component.correlationsOf(property).empty() ? methodsFor(component, property)
                                                                     : std::vector<const EstimationMethod*>();
    return possible.empty() ? nullptr : possible.front();
}

PropertyFunction::PropertyFunction(const Component& component, const PropertyInfo& property)
    : m_property(&property), m_criticalTemperature(component.constant(key::criticalTemperature)),
      m_range(usualRange(component, property)) {}

PropertyFunction::PropertyFunction(const Component& component, PropertyKey property)
    : PropertyFunction(component, propertyInfo(property)) {
    if (const EstimationMethod* method = methodInUse(component, m_property->key)) {
        add(component, *method);
        return;
    }
    const TemperatureRange usual = m_range;
    for (const Correlation* correlation : correlationsInUse(component, m_property->key)) {
        add(*correlation, usual);
    }
    if (const Correlation* behind = continuationOf(component, property)) {
        m_continuation = PropertyFunction(component, *behind).m_pieces.front();
    }
    if (m_pieces.empty()) {
        const bool estimable =
            std::ranges::count(estimationMethods(), m_property->key, &EstimationMethod::property) > 0;
        m_absence =
            formatted(estimable ? Tr::tr("%1 has no correlation for %2, and lacks the constants to estimate it.")
                                : Tr::tr("%1 has no correlation for %2."),
                      component.name, inSentence(m_property->name));
    }
}

PropertyFunction::PropertyFunction(const Component& component, const Correlation& correlation)
    : PropertyFunction(component, propertyInfo(correlation.property)) {
    add(correlation, m_range);
}

PropertyFunction::PropertyFunction(const Component& component, const EstimationMethod& method)
    : PropertyFunction(component, propertyInfo(method.property)) {
    add(component, method);
}

void PropertyFunction::add(const Correlation& correlation, TemperatureRange usual) {
    TemperatureRange own{correlation.tMin.value_or(usual.low), correlation.tMax.value_or(usual.high)};
    if (own.low >= own.high && !(correlation.tMin && correlation.tMax)) {
        own = correlation.tMin ? TemperatureRange{own.low, 1.5 * own.low} : TemperatureRange{own.high / 2, own.high};
    }
    own.low = std::max(own.low, 1e-3 * own.high); // Nothing has a value at 0 K itself.
    m_range =
        m_pieces.empty() ? own : TemperatureRange{std::min(own.low, m_range.low), std::max(own.high, m_range.high)};
    const Form& form = correlation.form();
    const QString origin = correlation.provenance.origin == Origin::Estimated
                               ? formatted(Tr::tr("estimated (%1)"), correlation.provenance.text())
                               : originName(correlation.provenance.origin);
    const Curve curve(correlation);
    m_pieces.push_back(
        {curve, curve, &form, correlation.tMin, correlation.tMax, form.name,
         formatted(correlation.tMin || correlation.tMax ? "%1, %2" : Tr::tr("%1, %2, range not stated"), form.name,
                   origin),
         correlation.provenance.origin == Origin::Estimated ? bandOf(correlation) : std::vector<BandPoint>()});
}

void PropertyFunction::add(const Component& component, const EstimationMethod& method) {
    const auto prepared = attempt([&](Diagnostics&) { return prepare(method, component); });
    if (!prepared) {
        m_absence = formatted(Tr::tr("The method %1 cannot be used for %2: %3."), method.name, component.name,
                              prepared.diagnostics.firstError());
        return;
    }
    m_range = prepared->range;
    m_method = &method;
    const QString text = formatted(Tr::tr("%1, estimated"), method.name);
    m_pieces.push_back({prepared->value, std::nullopt, nullptr, m_range.low, m_range.high, method.name,
                        prepared->caution.isEmpty() ? text : formatted(Tr::tr("%1, but %2"), text, prepared->caution)});
}

std::optional<PropertyFunction> PropertyFunction::withPressure(double p) const {
    PropertyFunction function = *this;
    function.m_continuation.reset();
    for (Piece& piece : function.m_pieces) {
        if (!piece.curve || !piece.form->usesPressure) {
            return std::nullopt;
        }
        piece.curve->setPressure(p);
        piece.value = *piece.curve;
    }
    return function;
}

double PropertyFunction::Piece::distance(double t) const {
    constexpr double slack = 1e-9; // A limit typed in another unit is still inside.
    return std::max({0.0, tMin.value_or(t) - slack - t, t - tMax.value_or(t) - slack});
}

QString PropertyFunction::objection(const Piece& piece, double t, double value) const {
    const bool outside = piece.distance(t) > 0;
    if (piece.form != nullptr && !piece.form->problem.isEmpty()) {
        return piece.form->problem;
    }
    if (m_property->endsAtCritical() && m_criticalTemperature && t > *m_criticalTemperature + 1e-9 &&
        (outside || !piece.tMax)) {
        return formatted(Tr::tr("%1 K is above the critical temperature, %2 K."), t, *m_criticalTemperature);
    }
    if (!std::isfinite(value)) {
        return formatted(Tr::tr("%1 is not defined at %2 K."), piece.name, t);
    }
    if (m_property->canBeNegative) {
        return {};
    }
    if (value < 0) {
        return formatted(Tr::tr("%1 gives a negative value at %2 K."), piece.name, t);
    }
    if (outside &&
        passesPole(piece.value, t < piece.tMin.value_or(t) ? piece.tMin.value_or(t) : piece.tMax.value_or(t), t)) {
        return formatted(Tr::tr("%1 passes a pole or falls below zero between its range and %2 K."), piece.name, t);
    }
    if (outside && (value > m_property->largest || value < m_property->smallest())) {
        return formatted(Tr::tr("%1 runs away outside its range, to an impossible value at %2 K."), piece.name, t);
    }
    return {};
}

const PropertyFunction::Piece& PropertyFunction::nearestPiece(double t) const {
    return *std::ranges::min_element(m_pieces, {}, [t](const Piece& candidate) { return candidate.distance(t); });
}

/// The continuation, scaled to meet the piece at the end of its range. On the way to the critical point the scale
/// fades, since the continuation ends there as it must. So it does for a vapor pressure in the cold, where a short
/// curve is at its worst. NaN if there is none, or t is within the range.
double PropertyFunction::continued(const Piece& piece, double t) const {
    if (!m_continuation || piece.distance(t) == 0) {
        return NAN;
    }
    const double end = std::clamp(t, piece.tMin.value_or(t), piece.tMax.value_or(t));
    double scale = piece.value(end) / m_continuation->value(end);
    const bool hasCriticalValue = m_property->key == key::vaporPressure || m_property->key == key::liquidDensity;
    if (hasCriticalValue && m_criticalTemperature && t > end) {
        scale = std::pow(scale, (*m_criticalTemperature - t) / (*m_criticalTemperature - end));
    } else if (m_property->key == key::vaporPressure && t < end) {
        constexpr double fading = 0.7; // Of the scale's logarithm, for each unit of ln P.
        scale = std::pow(scale, std::pow(m_continuation->value(t) / m_continuation->value(end), fading));
    }
    return scale > 0 ? scale * m_continuation->value(t) : NAN;
}

const std::vector<BandPoint>& PropertyFunction::bandAt(double t) const {
    const Piece& piece = nearestPiece(t);
    return m_continuation && std::isfinite(continued(piece, t)) ? m_continuation->band : piece.band;
}

PropertyValue PropertyFunction::operator()(double t) const {
    if (m_pieces.empty() || !(t > 0)) {
        return {.t = t, .reason = m_pieces.empty() ? m_absence : Tr::tr("The temperature must be above 0 K.")};
    }
    const Piece& piece = nearestPiece(t);
    if (const double beyond = continued(piece, t); m_continuation && std::isfinite(beyond)) {
        const QString reason = objection(*m_continuation, t, beyond);
        return {t, reason.isEmpty() ? std::optional(beyond) : std::nullopt,
                formatted(Tr::tr("%1; continued by an estimate"), piece.method), true, reason};
    }
    const double value = piece.value(t);
    const QString reason = objection(piece, t, value);
    return {t, reason.isEmpty() ? std::optional(value) : std::nullopt, piece.method, piece.distance(t) > 0, reason};
}

} // namespace thermobank
