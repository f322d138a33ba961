#include "model/properties/oil_viscosity.h"

#include "model/properties/corresponding_states.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr double centistokes = 1e-6;
constexpr double thinOil = 0.5; // cSt

/// ASTM D341's ln Z at 100 or 210 °F. The viscosity in cSt is the alkane's with a departure for the gravity:
///   ln(ν + 450/Tb) = ln(ν° + 450/Tb) ((1 + 2f)/(1 − 2f))², with Tb in °R
///   Z = ν + 0.7 + exp(−1.47 − 1.84 ν − 0.51 ν²)
double twuLogZ(double tb, double specificGravity, bool at100F) {
    const TwuAlkane alkane(tb);
    const double a = alkane.alpha;
    const double rankine = 1.8 * tb;
    const double s = 1 / std::sqrt(rankine);
    const double d = specificGravity - alkane.specificGravity;
    const double x = std::abs(1.99873 - 56.7394 * s);
    const double alkane210 = std::exp(4.73227 - 27.0975 * a + 49.4491 * a * a - 50.4706 * std::pow(a, 4)) - 1.5;
    const double reference = at100F ? std::exp(0.801621 + 1.37179 * std::log(alkane210)) : alkane210;
    const double f = (at100F ? 1.33932 : 1) * x * d - 21.1141 * d * d * s;
    const double nu = std::pow(reference + 450 / rankine, TwuAlkane::departure(f)) - 450 / rankine;
    return std::log(nu + 0.7 + std::exp(-1.47 - 1.84 * nu - 0.51 * nu * nu));
}

double refutasIndex(double nu) {
    return std::log(std::log(nu + 0.8));
}

/// Of the index against ln ν, at `thinOil`.
double thinOilSlope() {
    return thinOil / ((thinOil + 0.8) * std::log(thinOil + 0.8));
}

double blendingIndex(double kinematicViscosity) {
    const double nu = kinematicViscosity / centistokes;
    return nu >= thinOil ? refutasIndex(nu) : refutasIndex(thinOil) + thinOilSlope() * std::log(nu / thinOil);
}

double viscosityOfBlendingIndex(double index) {
    const double beyondThin = index - refutasIndex(thinOil);
    if (beyondThin < 0) {
        return centistokes * thinOil * std::exp(beyondThin / thinOilSlope());
    }
    return centistokes * (std::exp(std::exp(index)) - 0.8);
}

} // namespace

/// ln ln Z is linear in ln T. Twu's equations run away above a boiling point of 866 K, and are carried on from there.
double twuViscosity(double t, double tb, double specificGravity, double shift) {
    constexpr double highestBoilingPoint = 866;
    constexpr double glass = 1e15; // cSt
    const auto doubleLog = [&](bool at100F) {
        return std::log(
            continuedBeyond(highestBoilingPoint, tb, specificGravity,
                            [at100F](double boiling, double gravity) { return twuLogZ(boiling, gravity, at100F); }));
    };
    const double position = std::log(1.8 * t / 559.67) / std::log(669.67 / 559.67);
    const double logZ = std::exp(std::lerp(doubleLog(true), doubleLog(false), position) + shift);
    const double u = std::exp(std::min(logZ, std::log(glass))) - 0.7;
    return centistokes * (u - std::exp(-0.7487 - 3.295 * u + 0.6119 * u * u - 0.3193 * u * u * u));
}

double oilViscosity(const std::vector<double>& massFractions, const std::vector<double>& viscosities,
                    const std::vector<double>& densities) {
    double index = 0;
    double volume = 0;
    for (size_t i = 0; i < massFractions.size(); ++i) {
        index += massFractions[i] * blendingIndex(viscosities[i] / densities[i]);
        volume += massFractions[i] / densities[i];
    }
    return viscosityOfBlendingIndex(index) / volume;
}

} // namespace thermobank
