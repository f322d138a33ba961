#include "model/properties/corresponding_states.h"

#include "model/units/units.h"

#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

using std::exp, std::log, std::pow;

/// Lee and Kesler's f0 (1975).
double simpleFluid(double tr) {
    return 5.92714 - 6.09648 / tr - 1.28862 * log(tr) + 0.169347 * pow(tr, 6);
}

/// Lee and Kesler's f1.
double acentricPart(double tr) {
    return 15.2518 - 15.6875 / tr - 13.4721 * log(tr) + 0.43577 * pow(tr, 6);
}

} // namespace

double leeKeslerLogPressure(double reducedTemperature, double omega) {
    return simpleFluid(reducedTemperature) + omega * acentricPart(reducedTemperature);
}

/// ω = (−ln(Pc/atm) − f0(Tb/Tc))/f1(Tb/Tc)
double leeKeslerOmega(double tb, CriticalPoint critical) {
    return (-log(critical.p / atmosphere) - simpleFluid(tb / critical.t)) / acentricPart(tb / critical.t);
}

std::array<double, 4> wagnerBasis(double reducedTemperature) {
    const double tau = 1 - reducedTemperature;
    const double first = tau / reducedTemperature;
    const double root = std::sqrt(tau);
    return {first, first * root, first * root * tau, first * tau * tau * tau * tau};
}

/// Ambrose and Walton (1989): ln(P/Pc) = f0 + ω f1 + ω² f2, each of Wagner's form.
std::array<double, 4> ambroseWaltonTerms(double tb, CriticalPoint critical) {
    using Terms = std::array<double, 4>;
    constexpr Terms f0{-5.97616, 1.29874, -0.60394, -1.06841};
    constexpr Terms f1{-5.03365, 1.11505, -5.41217, -7.46628};
    constexpr Terms f2{-0.64771, 2.41539, -4.26979, 3.25259};
    const Terms basis = wagnerBasis(tb / critical.t);
    const auto atBoiling = [&](const Terms& f) { return std::inner_product(f.begin(), f.end(), basis.begin(), 0.0); };
    const double wanted = log(atmosphere / critical.p) - atBoiling(f0);
    const double linear = atBoiling(f1);
    const double omega = 2 * wanted / (linear - std::sqrt(std::max(linear * linear + 4 * atBoiling(f2) * wanted, 0.0)));
    Terms terms{};
    for (size_t i = 0; i < terms.size(); ++i) {
        terms[i] = f0[i] + omega * (f1[i] + omega * f2[i]);
    }
    return terms;
}

/// Riedel (1954): ΔHb = 1.093 R Tb (ln(Pc/atm) − 1)/(0.930 − Tb/Tc)
double riedelHeat(double tb, CriticalPoint critical) {
    return 1.093 * gasConstant * tb * (log(critical.p / atmosphere) - 1) / (0.930 - tb / critical.t);
}

double watsonHeat(double knownHeat, double knownT, double t, double tc) {
    return knownHeat * pow((tc - t) / (tc - knownT), 0.38);
}

/// Rowlinson's equation as refitted by Poling, Prausnitz and O'Connell (2001), with τ = 1 − Tr:
///   ΔCp/R = 1.586 + 0.49/τ + ω (4.2775 + 6.3 τ^(1/3)/Tr + 0.4355/τ)
double rowlinsonDifference(double reducedTemperature, double omega) {
    const double tau = 1 - reducedTemperature;
    return gasConstant *
           (1.586 + 0.49 / tau + omega * (4.2775 + 6.3 * std::cbrt(tau) / reducedTemperature + 0.4355 / tau));
}

/// Yamada and Gunn (1973): Z = 0.29056 − 0.08775 ω
double rackettConstantOf(double omega) {
    return 0.29056 - 0.08775 * omega;
}

double rackettVolume(double t, CriticalPoint critical, double rackettConstant) {
    return gasConstant * critical.t / critical.p * pow(rackettConstant, 1 + pow(1 - t / critical.t, 2.0 / 7));
}

double cavettFactor(double t, double tc) {
    return 5.7 + 3 * t / tc;
}

/// C = Σᵢ Σⱼ Bᵢⱼ Trⁱ Prʲ, from 0.3 to 0.95 Tc and up to 30 Pc
double luFactor(double reducedTemperature, double reducedPressure) {
    // The CHEMCAD guide has three of these signs wrong: B1 of rows 1 and 3, and B2 of row 2.
    constexpr std::array<std::array<double, 5>, 4> b{{{1.6368, -0.04615, 2.1138e-3, -0.7845e-5, -0.6923e-6},
                                                      {-1.9693, 0.21874, -8.0028e-3, -8.2328e-5, 5.2604e-6},
                                                      {2.4638, -0.36461, 12.8763e-3, 14.8059e-5, -8.6895e-6},
                                                      {-1.5841, 0.25136, -11.3805e-3, 9.5672e-5, 2.1812e-6}}};
    double sum = 0;
    for (size_t i = 0; i < b.size(); ++i) {
        for (size_t j = 0; j < b[i].size(); ++j) {
            sum += b[i][j] * pow(reducedTemperature, i) * pow(reducedPressure, j);
        }
    }
    return sum;
}

/// K = (Tb in °R)^(1/3)/SG
double watsonFactorOf(double tb, double specificGravity) {
    return std::cbrt(1.8 * tb) / specificGravity;
}

double apiGravityOf(double specificGravity) {
    return 141.5 / specificGravity - 131.5;
}

double specificGravityOfApi(double apiGravity) {
    return 141.5 / (apiGravity + 131.5);
}

double volumeOfGravity(double specificGravity, double molarMass) {
    return 1e-3 * molarMass / (waterAtSixtyFahrenheit * specificGravity);
}

double viscosityParameter(CriticalPoint critical, double molarMass) {
    return pow(critical.t, 1.0 / 6) / std::sqrt(molarMass) / pow(critical.p / atmosphere, 2.0 / 3);
}

/// Twu (1984), with temperatures in °R.
TwuAlkane::TwuAlkane(double tb) {
    const double r = 1.8 * tb;
    rankineTc =
        r / (0.533272 + 1.91017e-4 * r + 7.79681e-8 * r * r - 2.84376e-11 * r * r * r + 9.59468e27 / pow(r, 13));
    alpha = 1 - r / rankineTc;
    specificGravity = 0.843593 - 0.128624 * alpha - 3.36159 * pow(alpha, 3) - 13749.5 * pow(alpha, 12);
}

double TwuAlkane::departure(double f) {
    return f < 0.5 ? pow((1 + 2 * f) / (1 - 2 * f), 2) : NAN;
}

double continuedBeyond(double limit, double tb, double specificGravity,
                       const std::function<double(double, double)>& f) {
    if (tb <= limit) {
        return f(tb, specificGravity);
    }
    constexpr double step = 0.999;
    const auto along = [&](double t) { return f(t, specificGravity * std::cbrt(t / tb)); };
    const double power = log(along(step * limit) / along(limit)) / log(step);
    return along(limit) * pow(tb / limit, power);
}

} // namespace thermobank
