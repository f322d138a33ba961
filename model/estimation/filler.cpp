#include "model/estimation/filler.h"

#include "model/properties/possible.h"
#include "model/text/numbers.h"
#include <QSet>

namespace thermobank {

bool Filler::wants(ConstantKey key, double value) const {
    if (has(key) || !std::isfinite(value) || (value <= 0 && constantInfo(key).sign != ConstantInfo::Sign::Any)) {
        return false;
    }
    return isPossibleValue(m_component, key, value);
}

bool Filler::isEstimated(ConstantKey key) const {
    const auto found = m_component.constants.constFind(key);
    return found != m_component.constants.cend() && found->provenance.origin == Origin::Estimated;
}

Provenance Filler::withInputs(Provenance provenance, const UsedInputs& inputs) const {
    for (const UsedInput& input : inputs) {
        if (input.constant.isEmpty() || has(input.constant)) {
            provenance.inputs[input.name] = m_component.constant(input.constant);
        }
    }
    return provenance;
}

void Filler::estimate(ConstantKey key, double value, const EstimateLabel& label, const UsedInputs& inputs) {
    if (!wants(key, value)) {
        return;
    }
    Constant constant{tidy(value), withInputs(estimatedBy(label), inputs)};
    double limit = m_widening * errorLimit(label.errorMethod, label.errorItem.isEmpty() ? key.text() : label.errorItem);
    if (label.errorMethod.isEmpty()) { // It is proportional to its first input.
        constexpr double ownLimit = 0.005;
        const ConstantKey source = inputs.front().constant;
        const auto interval = intervalOf(source, m_component.constants.value(source));
        limit = std::hypot(ownLimit, interval ? limitOf(source, (*this)[source], *interval) : 0);
    }
    constant.interval = std::isnan(limit) ? intervalOf(key, constant) : intervalAround(key, constant.value, limit);
    m_component.constants[key] = constant;
}

void Filler::derive(ConstantKey key, double value, const Step& step, const UsedInputs& inputs,
                    const UsedInputs& sideInputs) {
    if (wants(key, value)) {
        const bool estimated =
            std::ranges::any_of(inputs, [this](const UsedInput& input) { return isEstimated(input.constant); });
        const Provenance provenance{
            .origin = estimated ? Origin::Estimated : Origin::Derived, .steps = {step}, .method = step.key};
        m_component.constants[key] = {tidy(value), withInputs(withInputs(provenance, inputs), sideInputs)};
    }
}

void Filler::correlation(Correlation correlation, const QString& errorMethod) {
    if (m_component.correlationsOf(correlation.property).empty()) {
        const double limit = errorLimit(errorMethod, correlation.property);
        correlation.band = std::isnan(limit) ? bandOf(correlation) : evenBand(correlation, m_widening * limit);
        m_component.correlations.push_back(std::move(correlation));
    }
}

void deriveWithIntervals(Component& component, const std::function<void(Component&)>& derive) {
    const Component before = component;
    derive(component);
    QMap<ConstantKey, double> squaredLimits;
    QSet<QString> inputs;
    for (const auto& [key, constant] : std::as_const(component.constants).asKeyValueRange()) {
        if (constant.provenance.origin == Origin::Estimated && !before.constants.contains(key)) {
            squaredLimits[key] = 0;
            inputs.unite({constant.provenance.inputs.keyBegin(), constant.provenance.inputs.keyEnd()});
        }
    }
    for (const auto& [source, constant] : before.constants.asKeyValueRange()) {
        const auto interval = inputs.contains(source) ? intervalOf(source, constant) : std::nullopt;
        if (!interval) {
            continue;
        }
        constexpr double share = 0.1; // Of the way to its limit, so that the moved value stays a possible one.
        Component moved = before;
        moved.constants[source].value =
            intervalAround(source, constant.value, share * limitOf(source, constant.value, *interval)).high;
        derive(moved);
        for (auto&& [key, sum] : squaredLimits.asKeyValueRange()) {
            const double value = component.constants[key].value;
            const double other = moved.constant(key).value_or(value);
            sum += std::pow(2 * limitOf(key, value, {std::min(value, other), std::max(value, other)}) / share, 2);
        }
    }
    for (const auto& [key, sum] : std::as_const(squaredLimits).asKeyValueRange()) {
        component.constants[key].interval = intervalAround(key, component.constants[key].value, std::sqrt(sum));
    }
}

} // namespace thermobank
