#include "model/mixture/cubic.h"

#include "model/properties/methods.h"

#include <cmath>
#include <numbers>

namespace thermobank {
namespace {

/// The lowest or the highest root between 0 and 1 of c₀ + c₁η + c₂η² + c₃η³, which rises from below zero to above.
/// In terms of the density a liquid's root keeps its digits at any pressure.
double packingRoot(const std::array<double, 4>& c, Phase phase) {
    const auto f = [&c](double x) { return c[0] + x * (c[1] + x * (c[2] + x * c[3])); };
    double low = 0;
    double high = 1;
    const auto narrow = [&](double x, double value) {
        if (value < 0) {
            low = x;
        } else {
            high = x;
        }
    };
    if (const double discriminant = c[2] * c[2] - 3 * c[3] * c[1]; discriminant > 0) {
        const double q = -(c[2] + std::copysign(std::sqrt(discriminant), c[2]));
        const double one = q / (3 * c[3]);
        const double other = c[1] / q;
        const std::array turns{std::clamp(std::min(one, other), 0.0, 1.0), std::clamp(std::max(one, other), 0.0, 1.0)};
        for (const double turn : phase == Phase::Vapor ? turns : std::array{turns[1], turns[0]}) {
            if (turn > low && turn < high) {
                narrow(turn, f(turn));
            }
        }
    }
    double x = low > 0 || (high == 1 && phase == Phase::Liquid) ? high : low;
    for (int step = 0; step < 200; ++step) {
        const double value = f(x);
        narrow(x, value);
        const double next = x - value / (c[1] + x * (2 * c[2] + 3 * x * c[3]));
        if (std::abs(next - x) <= 1e-9 * x) {
            return next;
        }
        x = next > low && next < high ? next : std::midpoint(low, high);
    }
    return x;
}

/// The m of α = (1 + m (1 − √Tr))²: Soave's (1972), Peng and Robinson's (1976), or for a heavy cut theirs of 1978.
double alphaSlope(StateEquation equation, double omega, bool isCut) {
    if (equation == StateEquation::Srk) {
        return 0.480 + omega * (1.574 - 0.176 * omega);
    }
    if (isCut && omega > 0.491) {
        return 0.379642 + omega * (1.48503 + omega * (-0.164423 + 0.016666 * omega));
    }
    return 0.37464 + omega * (1.54226 - 0.26992 * omega);
}

} // namespace

/// aᵢ = Ωa (R Tc)² α/Pc in Pa m⁶/mol², and bᵢ = Ωb R Tc/Pc in m³/mol.
/// For the mixture, a = ΣΣ xᵢ xⱼ (1 − kᵢⱼ) √(aᵢ aⱼ) and b = Σ xᵢ bᵢ.
CubicModel::CubicModel(StateEquation equation, const Fluids& fluids, std::vector<Interaction> interactions)
    : m_fluids(fluids), m_interactions(std::move(interactions)), m_rootA(fluids.size()), m_attraction(fluids.size()) {
    const bool soave = equation == StateEquation::Srk;
    const double omegaA = soave ? 0.4274802335403414 : 0.4572355289213822;
    const double omegaB = soave ? 0.08664034996495772 : 0.07779607390388846;
    m_delta1 = soave ? 1 : 1 + std::numbers::sqrt2;
    m_delta2 = soave ? 0 : 1 - std::numbers::sqrt2;
    m_criticalTheta = omegaA / omegaB;
    std::vector<size_t> hydrocarbons;
    for (const PureFluid& fluid : fluids) {
        const double tc = fluid.constant(key::criticalTemperature);
        const double pc = fluid.constant(key::criticalPressure);
        const double w = fluid.constant(key::acentricFactor);
        const double m = alphaSlope(equation, w, isPseudocomponent(fluid.component()));
        (isHydrocarbon(fluid.component()) ? hydrocarbons : m_formers).push_back(m_constants.size());
        m_constants.push_back(
            {tc, std::log(pc), w, gasConstant * tc * std::sqrt(omegaA / pc), omegaB * gasConstant * tc / pc, m});
    }
    // Of the hydrocarbons, the lightest and the heaviest stand for all.
    std::ranges::sort(hydrocarbons, {}, [this](size_t i) { return m_constants[i].tc; });
    if (hydrocarbons.size() > 2) {
        hydrocarbons.erase(hydrocarbons.begin() + 1, hydrocarbons.end() - 1);
    }
    std::ranges::copy(hydrocarbons, std::back_inserter(m_formers));
}

void CubicModel::setTemperature(double t) {
    if (std::exchange(m_t, t) != t) {
        std::ranges::transform(m_constants, m_rootA.begin(), [t](const Constants& c) {
            return c.rootA * std::abs(1 + c.m * (1 - std::sqrt(t / c.tc)));
        });
    }
}

CubicModel::Root CubicModel::solve(Phase phase, double p, const Numbers& x) {
    std::ranges::fill(m_attraction, dot(x, m_rootA));
    for (const auto& [i, j, k] : m_interactions) {
        m_attraction[i] -= k * x[j] * m_rootA[j];
        m_attraction[j] -= k * x[i] * m_rootA[i];
    }
    Root root{};
    for (size_t i = 0; i < x.size(); ++i) {
        m_attraction[i] *= m_rootA[i];
        root.a += x[i] * m_attraction[i];
        root.b += x[i] * m_constants[i].b;
    }
    const double theta = root.theta = root.a / (root.b * gasConstant * m_t);
    const double b = root.reduced = root.b * p / (gasConstant * m_t);
    const double u = m_delta1 + m_delta2;
    const double w = m_delta1 * m_delta2;
    root.packing = packingRoot({-b, 1 - b * (u - 1), u - theta - b * (w - u), w + theta + b * w}, phase);
    return root;
}

double CubicModel::attractionTerm(const Root& root) const {
    return std::log((1 + m_delta1 * root.packing) / (1 + m_delta2 * root.packing)) / (m_delta1 - m_delta2);
}

double CubicModel::attractionSlope(const Numbers& x) const {
    double slope = 0;
    for (size_t i = 0; i < x.size(); ++i) {
        const Constants& c = m_constants[i];
        const double root = std::sqrt(m_t / c.tc);
        slope -= x[i] * m_attraction[i] * c.m * root / (m_t * (1 + c.m * (1 - root)));
    }
    return slope;
}

/// ln φᵢ = (bᵢ/b) (Z − 1) − ln(Z − bP/RT) − (a/(bRT)) (2 Σⱼ xⱼ aᵢⱼ/a − bᵢ/b) L
/// L = ln((V + δ₁b)/(V + δ₂b))/(δ₁ − δ₂)
void CubicModel::logFugacityCoefficients(Phase phase, double p, const Numbers& x, Numbers& result) {
    const Root root = solve(phase, p, x);
    const double term = root.theta * attractionTerm(root);
    const double repulsion = -std::log(root.z() * (1 - root.packing));
    const double bySize = (root.z() - 1 + term) / root.b;
    const double byAttraction = 2 * term / root.a;
    result.resize(x.size());
    for (size_t i = 0; i < x.size(); ++i) {
        result[i] = repulsion + bySize * m_constants[i].b - byAttraction * m_attraction[i];
    }
}

/// Wilson's start value: ln K = ln(Pc/P) + 5.373 (1 + ω) (1 − Tc/T)
void CubicModel::estimateLogK(double p, Numbers& result) {
    result.resize(m_constants.size());
    std::ranges::transform(m_constants, result.begin(), [this, logP = std::log(p)](const Constants& c) {
        return c.logPc - logP + 5.373 * (1 + c.omega) * (1 - c.tc / m_t);
    });
}

Nature CubicModel::nature(Phase phase, double p, const Numbers& x) {
    // The phase identification parameter of Venkatarathnam and Oellrich (2011), which is above 1 for a liquid. It is so
    // for a hot gas too, which the temperature tells.
    const Root root = solve(phase, p, x);
    const double v = root.b / root.packing;
    const double free = v - root.b;
    const double d = (v + m_delta1 * root.b) * (v + m_delta2 * root.b);
    const double dv = 2 * v + (m_delta1 + m_delta2) * root.b;
    const double slope = attractionSlope(x);
    const double rt = gasConstant * m_t;
    const double pT = gasConstant / free - slope / d;
    const double pTV = -gasConstant / (free * free) + slope * dv / (d * d);
    const double pV = -rt / (free * free) + root.a * dv / (d * d);
    const double pVV = 2 * rt / (free * free * free) + 2 * root.a * (1 - dv * dv / d) / (d * d);
    const bool liquid = v * (pTV / pT - pVV / pV) > 1 && root.theta > 0.62 * m_criticalTheta && root.packing > 0.1;
    return {liquid ? Phase::Liquid : Phase::Vapor, 1 / root.packing,
            root.theta > m_criticalTheta && root.packing > 0.27};
}

/// H − H of the ideal gas = RT (Z − 1) + (T da/dT − a) L/b, in J/mol
double CubicModel::residualEnthalpy(Phase phase, double p, const Numbers& x) {
    const Root root = solve(phase, p, x);
    return gasConstant * m_t * (root.z() - 1) + (m_t * attractionSlope(x) - root.a) / root.b * attractionTerm(root);
}

double CubicModel::volumeShift(size_t i) {
    const double t = m_t;
    const PropertyFunction& density = m_fluids[i].function(key::liquidDensity);
    const double anchor = std::max(std::min(t, 0.8 * m_constants[i].tc), 0.8 * density.range().low);
    const auto measured = density(anchor).value;
    if (!measured) {
        return 0;
    }
    Numbers logK;
    setTemperature(anchor);
    estimateLogK(1, logK);
    const Root root = solve(Phase::Liquid, std::max(std::exp(logK[i]), atmosphere), pureComposition(logK.size(), i));
    setTemperature(t);
    return root.packing > 0.45 ? root.b / root.packing - 1 / *measured : 0;
}

double CubicModel::volume(Phase phase, double p, const Numbers& x) {
    const Root root = solve(phase, p, x);
    const double weight = std::min(root.packing / 0.45, 1.0); // A gas is right without it.
    double v = root.b / root.packing;
    for (size_t i = 0; i < x.size(); ++i) {
        v -= x[i] > 0 ? weight * x[i] * volumeShift(i) : 0;
    }
    return v;
}

} // namespace thermobank
