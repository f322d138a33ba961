#include "model/estimation/filler.h"

#include "model/data/typical_errors.h"
#include "model/text/numbers.h"

namespace thermobank {

bool Filler::wants(ConstantKey key, double value) const {
    return std::isfinite(value) && !has(key) && (value > 0 || constantInfo(key).sign == ConstantInfo::Sign::Any);
}

void Filler::estimate(ConstantKey key, double value, const QString& name, const QString& method,
                      const QString& errorItem) {
    if (wants(key, value)) {
        m_component.constants[key] = {tidy(value),
                                      estimatedBy(name, method, errorItem.isEmpty() ? key.text() : errorItem)};
    }
}

void Filler::derive(ConstantKey key, double value, const Step& step, const std::vector<ConstantKey>& inputs) {
    if (wants(key, value)) {
        const bool estimated = std::ranges::any_of(inputs, [this](ConstantKey input) {
            return m_component.constants.value(input).provenance.origin == Origin::Estimated;
        });
        m_component.constants[key] = {tidy(value),
                                      Provenance::byStep(estimated ? Origin::Estimated : Origin::Derived, step)};
    }
}

void Filler::correlation(const Correlation& correlation) {
    if (m_component.correlationsOf(correlation.property).empty()) {
        m_component.correlations.push_back(correlation);
    }
}

} // namespace thermobank
