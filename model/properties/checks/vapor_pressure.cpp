// The vapor pressure against the boiling point, the critical point, ω and the heat of vaporization.

#include "model/properties/checks/checker.h"
#include "model/properties/checks/slips.h"
#include "model/properties/corresponding_states.h"
#include "model/text/numbers.h"

#include <numeric>

namespace thermobank::checks {
namespace {

using namespace key;

void comparePressure(Checker& checker, const QString& check, double t, const QString& witness, double expected,
                     Limits limits) {
    const auto value = (*checker.curve(vaporPressure))(t).value;
    const double factor = std::max(value.value_or(NAN) / expected, expected / value.value_or(NAN));
    if (factor > limits.warning) {
        checker.compare({check, checker.subjectAt(vaporPressure, t), value.value_or(NAN), witness, expected,
                         Quantity::Pressure, limits, vaporPressure,
                         factor > 2
                             ? conventionSlip(*correlationsInUse(checker.component, vaporPressure).front(), t, expected)
                             : QString()});
    }
}

void checkBoilingPoint(Checker& checker, TemperatureRange range) {
    const double tb = checker[normalBoilingPoint];
    const double reach = std::max({0.0, range.low - tb, tb - range.high}) / tb;
    if (!(reach < 0.25) || checker[normalFreezingPoint] > tb) {
        return;
    }
    const Limits limits = checker.isEstimated(normalBoilingPoint)
                              ? Limits{std::exp(0.1 + 2 * reach)}
                              : Limits{std::exp(0.05 + 2 * reach), std::exp(0.25 + 4 * reach)};
    comparePressure(checker, "boilingPressure", tb, Tr::tr("at the normal boiling point it must be"), atmosphere,
                    limits);
}

void checkCriticalPoint(Checker& checker, TemperatureRange range) {
    const double tc = checker[criticalTemperature];
    const bool estimated = checker.isEstimated(criticalTemperature) || checker.isEstimated(criticalPressure);
    if (range.high > 0.98 * tc) {
        comparePressure(checker, "criticalPressure", tc, Tr::tr("the critical pressure is"), checker[criticalPressure],
                        estimated ? Limits{1.2} : Limits{1.05, 1.5});
    }
}

/// ω is defined at 0.7 Tc. A curve that is not valid there is compared with corresponding states where it is.
void checkAgainstOmega(Checker& checker, TemperatureRange range) {
    const double tc = checker[criticalTemperature];
    const double pc = checker[criticalPressure];
    const double omega = -1 - std::log10(checker.valueAt(vaporPressure, 0.7 * tc) / pc);
    const double allowed = checker.isEstimated(acentricFactor) ? 0.08 : 0.03;
    if (const double gap = std::abs(omega - checker[acentricFactor]); gap > allowed) {
        checker.add(
            {gap > 0.25 && !checker.isEstimated(acentricFactor) ? Severity::Error : Severity::Warning,
             "acentricPressure",
             formatted(
                 Tr::tr("The acentric factor is %1, but the vapor pressure at 0.7 Tc gives %2, a difference of %3."),
                 checker[acentricFactor], roundedText(omega, 3), roundedText(gap, 2)),
             vaporPressure});
    } else if (std::isnan(omega) && range.low < tc) {
        const double t = std::clamp(0.7 * tc, range.low, range.high);
        const double expected = pc * std::exp(leeKeslerLogPressure(t / tc, checker[acentricFactor]));
        const double slack = 0.3 + 0.25 * std::abs(std::log(expected / atmosphere));
        comparePressure(checker, "acentricPressure", t, Tr::tr("Tc, Pc and the acentric factor give about"), expected,
                        {std::exp(slack), std::exp(4 * slack)});
    }
}

/// ΔH = R T² ΔZ dlnP/dT, with Haggenmacher's ΔZ, as near to the boiling point as both curves allow.
void checkClapeyron(Checker& checker, TemperatureRange range) {
    const PropertyKey property = "heatOfVaporization";
    const PropertyFunction* heat = checker.curve(property);
    if (heat == nullptr) {
        return;
    }
    const double tc = checker[criticalTemperature];
    const double low = 1.002 * std::max(range.low, heat->range().low);
    const double high = 0.998 * std::fmin(std::min(range.high, heat->range().high), 0.85 * tc);
    if (low > high) {
        return;
    }
    const double t =
        std::clamp(checker.component.constant(normalBoilingPoint).value_or(std::midpoint(low, high)), low, high);
    const auto pressure = [&](double at) { return checker.valueAt(vaporPressure, at); };
    const double slope = std::log(pressure(1.001 * t) / pressure(0.999 * t)) / (0.002 * t);
    double compressibility = std::sqrt(1 - pressure(t) / checker[criticalPressure] / std::pow(t / tc, 3));
    if (std::isnan(compressibility) && pressure(t) < 2 * atmosphere) {
        compressibility = 0.97;
    }
    const double expected = gasConstant * t * t * slope * compressibility;
    const double value = checker.valueAt(property, t);
    const bool isQuantumFluid = tc < 50; // Haggenmacher's ΔZ is poor for hydrogen, helium and neon.
    if (!(associatesAsVapor(checker.component) && value < 1.25 * expected && value > 0.12 * expected)) {
        checker.compare({"clapeyron",
                         checker.subjectAt(property, t),
                         value,
                         Tr::tr("by Clapeyron's equation the vapor pressure gives"),
                         expected,
                         Quantity::MolarEnergy,
                         {heat->isEstimated() || isQuantumFluid ? 1.2 : 1.08, 2},
                         property});
    }
}

} // namespace

void checkVaporPressure(Checker& checker) {
    if (const PropertyFunction* curve = checker.curve(vaporPressure)) {
        checkBoilingPoint(checker, curve->range());
        checkCriticalPoint(checker, curve->range());
        checkAgainstOmega(checker, curve->range());
        checkClapeyron(checker, curve->range());
    }
}

} // namespace thermobank::checks
