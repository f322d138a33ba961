#include "model/estimation/learned/fluid.h"

#include "model/properties/corresponding_states.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>

#include <cmath>
#include <numbers>
#include <numeric>

// τ = 1 − T/Tc, and x = Tb/T. resources/derive/learn_shapes.py reads the traits off the tables by the same shapes.

namespace thermobank::learned {
namespace {

using std::exp, std::log, std::pow;

constexpr double densityTemperature = 293.15;
constexpr std::array vibrationTemperatures{400.0, 1400.0, 3600.0};

/// Weighted linear least squares with a few unknowns.
class LeastSquares {
public:
    explicit LeastSquares(int unknowns)
        : m_normal(Eigen::MatrixXd::Zero(unknowns, unknowns)), m_right(Eigen::VectorXd::Zero(unknowns)) {}

    void add(std::initializer_list<double> terms, double value, double deviation) {
        const Eigen::Map<const Eigen::VectorXd> row(terms.begin(), m_right.size());
        for (Eigen::Index i = 0; i < row.size(); ++i) {
            m_normal.col(i) += row * (row[i] / (deviation * deviation));
        }
        m_right += row * (value / (deviation * deviation));
    }
    Eigen::VectorXd solution() const { return m_normal.ldlt().solve(m_right); }

private:
    Eigen::MatrixXd m_normal;
    Eigen::VectorXd m_right;
};

/// Einstein's heat capacity of one vibration, over R.
double vibration(double characteristic, double t) {
    const double half = characteristic / (2 * t);
    return pow(half / std::sinh(half), 2);
}

} // namespace

Fluid::Fluid(const MoleculeSize& size, const Traits& traits)
    : m_size(size), m_traits(traits), m_tb(exp(traits[BoilingPoint])),
      m_tc(m_tb * (1 + positive(CriticalRatio, 0.03, 1.2))),
      m_pc(std::max(exp(traits[CriticalPressure]) * gasConstant * m_tc / size.volume, 1.5 * atmosphere)),
      m_liquidVolume(size.volume * positive(LiquidVolume, 0.5, 5)),
      m_vc(std::max(size.volume * exp(traits[CriticalVolume]), 1.5 * m_liquidVolume)) {
    fitVaporPressure();
    fitDensity();
    fitGas();
}

/// A trait that is learned as its logarithm, within the limits that any real fluid keeps.
double Fluid::positive(Trait trait, double lowest, double highest) const {
    return std::clamp(exp(m_traits[trait]), lowest, highest);
}

double Fluid::meltingPoint() const {
    return std::min(exp(m_traits[MeltingPoint]), 0.95 * m_tc);
}

double Fluid::acentricFactor() const {
    return -1 - (logPressure(m_wagner, 0.7 * m_tc) - log(m_pc)) / std::numbers::ln10;
}

double Fluid::heatOfFormation() const {
    return 1000 * m_size.heavyAtoms * m_traits[HeatOfFormation];
}

double Fluid::entropy() const {
    return gasConstant * (20 + m_size.heavyAtoms) * exp(m_traits[Entropy]);
}

/// Clausius and Clapeyron's equation with a heat that is linear in T, for pressures up to a few bar:
///   ln(P/atm) = −s (x − 1 + κ (x − 1 − ln x))/(1 + 0.2 κ)
double Fluid::learnedLogPressure(double t) const {
    const double x = m_tb / t;
    const double bend = positive(PressureBend, 0.15, 3);
    return log(atmosphere) - positive(PressureSlope, 6, 60) * (x - 1 + bend * (x - 1 - log(x))) / (1 + 0.2 * bend);
}

double Fluid::logPressure(const WagnerTerms& terms, double t) const {
    return std::inner_product(terms.begin(), terms.end(), wagnerBasis(t / m_tc).begin(), log(m_pc));
}

double Fluid::learnedSlope() const {
    return log(log(atmosphere) - learnedLogPressure(m_tb / 1.05));
}

double Fluid::slopeByCriticalPoint() const {
    return log(log(atmosphere) - logPressure(ambroseWaltonTerms(m_tb, {m_tc, m_pc}), m_tb / 1.05));
}

/// Wagner's equation exactly through Tb, near the learned curve below it, and near corresponding states above.
void Fluid::fitVaporPressure() {
    const WagnerTerms boiling = wagnerBasis(m_tb / m_tc);
    const double atBoiling = log(atmosphere / m_pc);
    LeastSquares fit(3);
    const auto add = [&](double t, double logP, double deviation) {
        const WagnerTerms basis = wagnerBasis(t / m_tc);
        const double share = basis[0] / boiling[0]; // A follows from the other three.
        fit.add({basis[1] - share * boiling[1], basis[2] - share * boiling[2], basis[3] - share * boiling[3]},
                logP - log(m_pc) - share * atBoiling, deviation);
    };
    for (const double x : {1.07, 1.15, 1.3, 1.5, 1.75, 2.0, 2.4}) {
        const double depth = log(atmosphere) - learnedLogPressure(m_tb / x);
        add(m_tb / x, log(atmosphere) - depth, 0.003 * (1 + depth) * (1 + pow(depth / 12, 3)));
    }
    const WagnerTerms usual = ambroseWaltonTerms(m_tb, {m_tc, m_pc});
    for (const double share : {0.3, 0.6, 0.85}) {
        const double t = std::lerp(m_tb, m_tc, share);
        add(t, logPressure(usual, t), 0.01 * log(m_pc / atmosphere) * (1.1 - share));
    }
    const Eigen::VectorXd rest = fit.solution();
    m_wagner = {(atBoiling - rest[0] * boiling[1] - rest[1] * boiling[2] - rest[2] * boiling[3]) / boiling[0], rest[0],
                rest[1], rest[2]};
}

/// Rackett's form, ln(ρ Vc) = Λ τ^D, through the learned volume and with the D that gives the learned expansion.
void Fluid::fitDensity() {
    const double tau = 1 - std::min(m_tb, densityTemperature) / m_tc;
    const double rise = log(m_vc / m_liquidVolume);
    m_densityPower = 2.0 / 7;
    for (int step = 0; step < 10; ++step) {
        const double expansion = rise * (pow(0.5 / tau, m_densityPower) - pow(0.25 / tau, m_densityPower));
        m_densityPower = std::clamp(m_densityPower * exp(m_traits[Expansion]) / expansion, 0.15, 0.6);
    }
    m_densityRise = rise / pow(tau, m_densityPower);
}

/// Cp/R = 4 + three of Einstein's terms, through the learned values at 25 °C, 500 K and 1000 K.
void Fluid::fitGas() {
    static const Eigen::Matrix3d inverse = [] {
        Eigen::Matrix3d terms;
        for (int column = 0; column < 3; ++column) {
            const double characteristic = vibrationTemperatures[column];
            terms.col(column) << vibration(characteristic, roomTemperature), vibration(characteristic, 500),
                vibration(characteristic, 1000);
        }
        return terms.inverse().eval();
    }();
    const double middle = (3 * m_size.atoms - 2) * exp(m_traits[GasHeatCapacity]);
    const Eigen::Vector3d values(middle * exp(m_traits[ColdGas]) - 4, middle - 4, middle * exp(m_traits[HotGas]) - 4);
    Eigen::Map<Eigen::Vector3d>(m_vibrations.data()) = inverse * values;
}

double Fluid::gasHeatCapacity(double t) const {
    double sum = 4;
    for (size_t i = 0; i < m_vibrations.size(); ++i) {
        sum += m_vibrations[i] * vibration(vibrationTemperatures[i], t);
    }
    return gasConstant * sum;
}

/// Clapeyron's equation, with Haggenmacher's (1946) difference between the compressibilities of vapor and liquid:
///   ΔH = R T² (d ln P/dT) √(1 − Pr/Tr³)
double Fluid::heatOfVaporization(double t) const {
    const double step = 1e-4 * (m_tc - t);
    const double above = logPressure(m_wagner, t + step);
    const double below = logPressure(m_wagner, t - step);
    const double gap = 1 - exp(std::midpoint(above, below)) / m_pc / pow(t / m_tc, 3);
    return gasConstant * t * t * (above - below) / (2 * step) * std::sqrt(std::max(gap, 1e-6));
}

/// The gas's, plus Rowlinson and Poling's difference times the learned factor exp(f + g tanh((Tr − 0.5)/0.25)).
double Fluid::liquidHeatCapacity(double t) const {
    const double omega = std::clamp(leeKeslerOmega(m_tb, {m_tc, m_pc}), -0.1, 4.0);
    const double factor =
        exp(m_traits[LiquidHeatCapacity] + m_traits[LiquidHeatSlope] * std::tanh((t / m_tc - 0.5) / 0.25));
    return gasHeatCapacity(t) + factor * rowlinsonDifference(t / m_tc, omega);
}

/// ln μ = ln μb + 2 ln x + L (xⁿ − 1)/(1.6ⁿ − 1), which is DIPPR 101 and has no pole.
Correlation Fluid::viscosityCurve() const {
    const double power = positive(ViscosityPower, 0.6, 7);
    const double rise = exp(m_traits[ViscosityRise]) / (pow(1.6, power) - 1);
    return {"liquidViscosity",
            "101",
            {m_traits[BoilingViscosity] + 2 * log(m_tb) - rise, 0, -2, rise * pow(m_tb, power), -power}};
}

/// The A of σ = A τⁿ.
double Fluid::tensionFactor() const {
    return exp(m_traits[SurfaceTension]) * m_tc / pow(m_liquidVolume, 2.0 / 3) * pow(2, positive(TensionPower, 0.6, 2));
}

double Fluid::value(PropertyKey property, double t) const {
    if (property == key::idealGasHeatCapacity) {
        return gasHeatCapacity(t);
    }
    const double tau = 1 - t / m_tc;
    if (!(tau > 0)) {
        return NAN;
    }
    if (property == key::vaporPressure) {
        return exp(logPressure(m_wagner, t));
    }
    if (property == "heatOfVaporization") {
        return heatOfVaporization(t);
    }
    if (property == key::liquidDensity) {
        return exp(m_densityRise * pow(tau, m_densityPower)) / m_vc;
    }
    if (property == "liquidHeatCapacity") {
        return liquidHeatCapacity(t);
    }
    if (property == "liquidViscosity") {
        const double power = positive(ViscosityPower, 0.6, 7);
        const double rise = exp(m_traits[ViscosityRise]) * (pow(m_tb / t, power) - 1) / (pow(1.6, power) - 1);
        return exp(std::min(m_traits[BoilingViscosity] + 2 * log(m_tb / t) + rise, 500.0));
    }
    if (property == "surfaceTension") {
        return tensionFactor() * pow(tau, positive(TensionPower, 0.6, 2));
    }
    return exp(m_traits[Conductivity]) * (1 + std::clamp(m_traits[ConductivitySlope], -0.6, 1.8) * (tau - 0.5));
}

Correlation Fluid::correlation(PropertyKey property) const {
    constexpr double perKilomole = 1000;
    const auto reduced = [&](const char* form, std::vector<double> coefficients) {
        return Correlation{.property = property,
                           .equation = form,
                           .coefficients = std::move(coefficients),
                           .reducingTemperature = m_tc};
    };
    if (property == key::vaporPressure) {
        return reduced("wagner25", {m_wagner[0], m_wagner[1], m_wagner[2], m_wagner[3], m_pc});
    }
    if (property == "heatOfVaporization") {
        LeastSquares fit(5);
        for (const double r : {0.3, 0.37, 0.45, 0.53, 0.6, 0.67, 0.74, 0.8, 0.86, 0.91, 0.95, 0.98}) {
            const double tau = log(1 - r);
            fit.add({1, tau, tau * r, tau * r * r, tau * r * r * r}, log(perKilomole * heatOfVaporization(r * m_tc)),
                    1 / (1.05 - r));
        }
        const Eigen::VectorXd c = fit.solution();
        return reduced("106", {exp(c[0]), c[1], c[2], c[3], c[4]});
    }
    if (property == key::idealGasHeatCapacity) {
        const auto& [low, middle, high] = vibrationTemperatures;
        return {property, "einstein", {4, m_vibrations[0], low, m_vibrations[1], middle, m_vibrations[2], high}};
    }
    if (property == "liquidHeatCapacity") {
        LeastSquares fit(5);
        for (int percent = 27; percent <= 87; percent += 5) {
            const double r = percent / 100.0;
            const double y = perKilomole * liquidHeatCapacity(r * m_tc);
            fit.add({1, r, r * r, r * r * r, r * r * r * r}, y, y);
        }
        const Eigen::VectorXd c = fit.solution();
        return {property, "100", {c[0], c[1] / m_tc, c[2] / pow(m_tc, 2), c[3] / pow(m_tc, 3), c[4] / pow(m_tc, 4)}};
    }
    if (property == key::liquidDensity) {
        const double b = exp(-m_densityRise);
        return {property, "105", {b / m_vc / perKilomole, b, m_tc, m_densityPower}};
    }
    if (property == "liquidViscosity") {
        return viscosityCurve();
    }
    if (property == "surfaceTension") {
        return reduced("106", {tensionFactor(), positive(TensionPower, 0.6, 2)});
    }
    const double atZero = value(property, 0);
    return {property, "100", {atZero, (value(property, m_tb) - atZero) / m_tb}};
}

} // namespace thermobank::learned
