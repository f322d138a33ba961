#include "model/properties/pressure.h"

#include "model/properties/corresponding_states.h"
#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

using std::exp, std::pow;

/// The gas's molar volume by Soave-Redlich-Kwong: Newton's method from above finds the largest root.
double gasVolume(double t, double p, CriticalPoint critical, double omega) {
    const double alpha = pow(1 + (0.480 + 1.574 * omega - 0.176 * omega * omega) * (1 - std::sqrt(t / critical.t)), 2);
    const double a = 0.42748 * alpha * (p / critical.p) / pow(t / critical.t, 2);
    const double b = 0.08664 * (p / critical.p) / (t / critical.t);
    double z = 2 + b;
    for (int i = 0; i < 100; ++i) {
        z -= (((z - 1) * z + a - b - b * b) * z - a * b) / ((3 * z - 2) * z + a - b - b * b);
    }
    return z * gasConstant * t / p;
}

void require(bool condition, const QString& limit) {
    if (!condition) {
        throw Refusal(formatted(Tr::tr("it holds only %1"), limit));
    }
}

/// Lenoir (API procedure 12A4.1): a liquid's conductivity is proportional to this, from 0.4 to 0.8 Tc.
double lenoirFactor(double tr, double pr) {
    return 17.77 + 0.065 * pr - 7.764 * tr - 2.054 * tr * tr * exp(-0.2 * pr);
}

/// Stiel and Thodos (1964): the dense gas's (λ − λ°) Γ Zc⁵ in W/(m K), up to a reduced density of 2.8.
double stielThodos(double density) {
    if (density < 0.5) {
        return 1.22e-2 * (exp(0.535 * density) - 1);
    }
    if (density < 2) {
        return 1.14e-2 * (exp(0.67 * density) - 1.069);
    }
    return 2.60e-3 * (exp(1.155 * density) + 2.016);
}

/// A liquid's density goes with Lu's factor, and its conductivity with Lenoir's. For a gas of reduced density ρr:
///   (μ − μ°) [µP] ξ = 1.08 (exp(1.439 ρr) − exp(−1.11 ρr^1.858)), by Dean and Stiel (1965)
///   λ − λ° by Stiel and Thodos, with Γ = 210 (Tc M³/Pc⁴)^(1/6) and Pc in bar
double corrected(const Component& component, PropertyKey property, double value, double t, double p) {
    const CriticalPoint critical{needed(component, key::criticalTemperature), needed(component, key::criticalPressure)};
    const double tr = t / critical.t;
    const auto saturation =
        tr < 1 ? PropertyFunction(component, key::vaporPressure)(t).value : std::optional<double>(INFINITY);
    require(saturation.has_value(), Tr::tr("where the vapor pressure is known"));
    const double ps = saturation.value_or(0);
    if (propertyInfo(property).endsAtCritical()) {
        require(p >= ps, formatted(Tr::tr("for the liquid, at or above its vapor pressure of %1 Pa"), ps));
        require(!hasHydrogenBonds(component), Tr::tr("for liquids without hydrogen bonds"));
        const double usual = std::max(ps, std::min(p, atmosphere)) / critical.p;
        if (property == key::liquidDensity) {
            require(tr >= 0.3 && tr <= 0.95 && p <= 30 * critical.p, Tr::tr("from 0.3 to 0.95 Tc and up to 30 Pc"));
            return value * luFactor(tr, p / critical.p) / luFactor(tr, usual);
        }
        require(tr >= 0.4 && tr <= 0.8 && p <= 40 * critical.p, Tr::tr("from 0.4 to 0.8 Tc and up to 40 Pc"));
        return value * lenoirFactor(tr, p / critical.p) / lenoirFactor(tr, usual);
    }
    require(p <= ps, formatted(Tr::tr("for the gas, at or below its vapor pressure of %1 Pa"), ps));
    const double vc = needed(component, key::criticalVolume);
    const double weight = needed(component, key::molecularWeight);
    const double density = vc / gasVolume(t, p, critical, needed(component, key::acentricFactor));
    require(density > 0 && density < 2.8, Tr::tr("up to 2.8 times the critical density"));
    if (property == "vaporViscosity") {
        return value + 1e-7 * 1.08 * (exp(1.439 * density) - exp(-1.11 * pow(density, 1.858))) /
                           viscosityParameter(critical, weight);
    }
    const double gamma = 210 * pow(critical.t * pow(weight, 3) / pow(critical.p / 1e5, 4), 1.0 / 6);
    return value + stielThodos(density) / (gamma * pow(critical.p * vc / (gasConstant * critical.t), 5));
}

} // namespace

PropertyValue atPressure(const Component& component, const PropertyFunction& function, double t, double p) {
    static const QMap<PropertyKey, QString> corrections{{key::liquidDensity, "Lu"},
                                                        {PropertyKey("liquidThermalConductivity"), "Lenoir"},
                                                        {PropertyKey("vaporViscosity"), "Dean-Stiel"},
                                                        {PropertyKey("vaporThermalConductivity"), "Stiel-Thodos"}};
    if (!(p > 0)) {
        return {.t = t, .reason = Tr::tr("The pressure must be above zero.")};
    }
    if (const auto own = function.withPressure(p)) {
        return (*own)(t);
    }
    const PropertyInfo& property = function.property();
    PropertyValue point = function(t);
    if (!corrections.contains(property.key)) {
        return {.t = t,
                .reason = formatted(Tr::tr("There is no pressure correction for %1. Leave the pressure out."),
                                    inSentence(property.name))};
    }
    if (point.value) {
        const auto result =
            attempt([&](Diagnostics&) { return corrected(component, property.key, point.value.value_or(0), t, p); });
        point.value = result.value;
        point.method = formatted(Tr::tr("%1; corrected for pressure by %2"), point.method, corrections[property.key]);
        point.reason = result ? QString()
                              : formatted(Tr::tr("The pressure correction by %1 cannot be made: %2."),
                                          corrections[property.key], result.diagnostics.firstError());
    }
    return point;
}

} // namespace thermobank
