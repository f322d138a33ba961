#include "model/estimation/filler.h"

#include "model/text/numbers.h"

namespace thermobank {

bool Filler::wants(ConstantKey key, double value) const {
    return std::isfinite(value) && !has(key) && (value > 0 || constantInfo(key).sign == ConstantInfo::Sign::Any);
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
    if (wants(key, value)) {
        m_component.constants[key] = {tidy(value), withInputs(estimatedBy(label, key), inputs)};
    }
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

void Filler::correlation(const Correlation& correlation) {
    if (m_component.correlationsOf(correlation.property).empty()) {
        m_component.correlations.push_back(correlation);
    }
}

} // namespace thermobank
