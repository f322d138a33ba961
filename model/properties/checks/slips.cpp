#include "model/properties/checks/slips.h"

#include "model/text/text.h"

#include <cmath>
#include <numbers>

namespace thermobank::checks {
namespace {

/// Two units that get mixed up, and the ratio of their sizes.
using MixUp = std::pair<QString, double>;

std::vector<MixUp> mixUpsOf(Quantity quantity, std::optional<double> molarMass) {
    using enum Quantity;
    const auto both = [](const char* one, const char* other) { return formatted(Tr::tr("%1 and %2"), one, other); };
    std::vector<MixUp> perAmount{{both("mol", "kmol"), 1000}};
    if (molarMass) {
        perAmount.insert(perAmount.end(), {{both("kg", "kmol"), *molarMass}, {both("kg", "mol"), 1000 / *molarMass}});
    }
    switch (quantity) {
    case Pressure:
        return {{both("Pa", "kPa"), 1e3},      {both("Pa", "bar"), 1e5},      {both("Pa", "MPa"), 1e6},
                {both("Pa", "mmHg"), 133.322}, {both("Pa", "psi"), 6894.76},  {both("mmHg", "bar"), 750.06},
                {both("mmHg", "kPa"), 7.5006}, {both("mmHg", "psi"), 51.715}, {both("psi", "bar"), 14.504},
                {both("bar", "MPa"), 10}};
    case MolarEnergy:
    case HeatCapacity:
        perAmount.emplace_back(both("J", "cal"), 4.184);
        return perAmount;
    case Density:
    case MolarVolume:
        perAmount.emplace_back(both("cm3", "m3"), 1e6);
        return perAmount;
    case Viscosity:
        return {{both("Pa s", "cP"), 1e3}, {both("Pa s", "P"), 10}, {both("Pa s", "µPa s"), 1e6}};
    case ThermalConductivity:
        return {{both("W", "mW"), 1e3}, {both("W/(m K)", "cal/(cm s K)"), 418.4}};
    case SurfaceTension:
        return {{both("N/m", "dyn/cm"), 1e3}};
    default:
        return {};
    }
}

} // namespace

QString unitSlip(Quantity quantity, double ratio, double tolerance, std::optional<double> molarMass) {
    const double distance = std::abs(std::log(ratio));
    double least = std::min({std::log(tolerance), distance / 5, 0.5});
    QString best;
    for (const auto& [names, factor] : mixUpsOf(quantity, molarMass)) {
        if (const double rest = std::abs(distance - std::abs(std::log(factor))); rest < least) {
            least = rest;
            best = formatted(Tr::tr("That is about the factor between %1: check the unit."), names);
        }
    }
    return best;
}

QString conventionSlip(const Correlation& correlation, double t, double expected) {
    const auto fits = [&](double value) { return std::abs(std::log(value / expected)) < 0.1; };
    if (correlation.form().link != Form::Link::Logarithm) {
        return {};
    }
    const Curve curve(correlation);
    const double unit = correlation.form().factorFor(propertyInfo(correlation.property));
    const auto rebased = [&](double at, double power) { return unit * std::pow(curve(at) / unit, power); };
    if (fits(rebased(t, std::numbers::ln10))) {
        return Tr::tr("The coefficients fit as those of log10, but this form takes ln.");
    }
    if (fits(rebased(t, std::numbers::log10e))) {
        return Tr::tr("The coefficients seem to be converted from log10 to ln once too often.");
    }
    if (fits(curve(t - 273.15))) {
        return Tr::tr("The coefficients fit with T in °C, but this form takes K.");
    }
    if (fits(rebased(t - 273.15, std::numbers::ln10))) {
        return Tr::tr("The coefficients fit as those of log10 with T in °C, but this form takes ln and K.");
    }
    return {};
}

} // namespace thermobank::checks
