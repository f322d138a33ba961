#include "model/data/correlation.h"

#include <cmath>

namespace thermobank {

Interval factorsAt(const std::vector<BandPoint>& band, double t) {
    const auto above = std::ranges::find_if(band, [t](const BandPoint& point) { return point.t >= t; });
    if (above == band.begin() || above == band.end()) {
        return above == band.end() ? band.back().factors : above->factors;
    }
    const BandPoint& below = *std::prev(above);
    const double share = (t - below.t) / (above->t - below.t);
    return {below.factors.low * std::pow(above->factors.low / below.factors.low, share),
            below.factors.high * std::pow(above->factors.high / below.factors.high, share)};
}

bool Correlation::covers(double t) const {
    constexpr double slack = 1e-9; // A limit typed in another unit is still inside.
    return t >= tMin.value_or(t) - slack && t <= tMax.value_or(t) + slack;
}

void validate(const Correlation& correlation) {
    const Form& form = correlation.form();
    const PropertyInfo& property = propertyInfo(correlation.property);
    const auto& coefficients = correlation.coefficients;
    if (!form.problem.isEmpty()) {
        throw Refusal(form.problem);
    }
    if (form.usesCriticalPressure && !correlation.reducingPressure) {
        throw Refusal(formatted(Tr::tr("%1 needs the critical pressure. Give it first."), form.name));
    }
    if (!isUnitOf(form.unitFor(property), property.quantity)) {
        throw Refusal(formatted(Tr::tr("%1 is not an equation for %2. Use one of: %3."), form.name,
                                inSentence(property.name), property.forms.join(", ")));
    }
    if (!form.allows(int(coefficients.size()))) {
        throw Refusal(
            formatted(Tr::tr("%1 takes %2 coefficients, not %3. Give the missing ones, or clear the extra ones."),
                      form.name, form.termCountsText(), coefficients.size()));
    }
    if (!std::ranges::all_of(coefficients, [](double value) { return std::isfinite(value); })) {
        throw Refusal(Tr::tr("A coefficient is too large to be held."));
    }
    if (std::ranges::all_of(coefficients, [](double value) { return value == 0; })) {
        throw Refusal(Tr::tr("All coefficients are zero, which means that there is no correlation."));
    }
    const double tc = correlation.reducingTemperature.value_or(0);
    if (form.reduced && (!std::isfinite(tc) || tc == 0 || (tc < 0 && correlation.temperatureUnit.isEmpty()))) {
        throw Refusal(formatted(Tr::tr("%1 needs the critical temperature. Give it first."), form.name));
    }
    const double low = correlation.tMin.value_or(0);
    const double high = correlation.tMax.value_or(low + 1);
    if (low < 0 || high < low || !std::isfinite(high)) {
        throw Refusal(
            formatted(Tr::tr("The range %1 to %2 K is impossible. It must rise, from 0 K or above."), low, high));
    }
}

std::vector<double> withAllowedCount(const Form& form, std::vector<double> coefficients) {
    while (!coefficients.empty() && coefficients.back() == 0) {
        coefficients.pop_back();
    }
    const auto count = std::ranges::lower_bound(form.termCounts, int(coefficients.size()));
    if (count != form.termCounts.end()) {
        coefficients.resize(*count);
    }
    return coefficients;
}

Curve::Curve(const Correlation& correlation)
    : m_form(&correlation.form()), m_coefficients(padded(correlation.coefficients)),
      m_reducingTemperature(correlation.reducingTemperature.value_or(0)),
      m_factor(m_form->factorFor(propertyInfo(correlation.property))) {
    if (m_form->usesCriticalPressure) {
        m_coefficients[criticalPressureSlot] = correlation.reducingPressure.value_or(NAN);
    }
    if (!correlation.temperatureUnit.isEmpty()) {
        m_temperature = conversion(correlation.temperatureUnit, Quantity::Temperature);
    }
}

double Curve::operator()(double t) const {
    return m_factor * m_form->value(m_coefficients, m_temperature.fromInternal(t), m_reducingTemperature);
}

} // namespace thermobank
