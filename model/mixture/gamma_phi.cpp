#include "model/mixture/gamma_phi.h"

#include <cmath>
#include <numeric>

namespace thermobank {

GammaPhiModel::GammaPhiModel(const Fluids& fluids, std::vector<size_t> solvents, std::unique_ptr<ExcessModel> excess,
                             std::unique_ptr<CubicModel> vapor, bool maySplit)
    : m_fluids(fluids), m_solvents(std::move(solvents)), m_excess(std::move(excess)), m_vapor(std::move(vapor)),
      m_maySplit(maySplit && m_excess), m_logFugacity(fluids.size()), m_poynting(fluids.size()),
      m_solventShares(m_solvents.size()) {}

/// A pure liquid's fugacity in Pa: f = Psat φsat exp(V (P − Psat)/RT), with Poynting's factor. Under an ideal vapor it
/// is Psat, and for a dissolved gas Henry's constant. In the mixture, φᵢ = γᵢ fᵢ/P.
void GammaPhiModel::setTemperature(double t) {
    if (t == m_t) {
        return;
    }
    m_t = 0; // In case one of the components refuses.
    for (size_t i = 0; i < m_fluids.size(); ++i) {
        const PureFluid& fluid = m_fluids[i];
        m_logFugacity[i] = fluid.logPressure(isHenry(i), t);
        if (m_vapor && !isHenry(i)) {
            const double tc = fluid.constant(key::criticalTemperature);
            const double saturated = std::min(t, 0.95 * tc);
            const double p = std::max(std::exp(fluid.logPressure(false, saturated)), 1e-30);
            const TemperatureRange range = fluid.function(key::liquidDensity).range();
            m_poynting[i] =
                1 / (fluid.value(key::liquidDensity, std::clamp(saturated, range.low, range.high)) * gasConstant * t);
            m_vapor->setTemperature(saturated);
            logFugacityCoefficients(Phase::Vapor, p, pureComposition(m_fluids.size(), i), m_logGamma);
            m_logFugacity[i] += m_logGamma[i] - m_poynting[i] * p;
        }
    }
    if (m_vapor) {
        m_vapor->setTemperature(t);
    }
    if (m_excess) {
        m_excess->setTemperature(t);
    }
    m_t = t;
}

bool GammaPhiModel::hasRealVapor(double p, const Numbers& x) {
    return m_vapor && (m_vapor->nature(Phase::Vapor, p, x).phase == Phase::Vapor || m_vapor->isSupercritical(p, x));
}

/// The solvents mix as they would without the gases, whose activity coefficients stay 1.
void GammaPhiModel::addExcess(const Numbers& x, Numbers& result) {
    std::ranges::transform(m_solvents, m_solventShares.begin(), [&x](size_t i) { return x[i]; });
    const double sum = std::reduce(m_solventShares.begin(), m_solventShares.end());
    if (!m_excess || sum <= 0) {
        return;
    }
    std::ranges::for_each(m_solventShares, [sum](double& share) { share /= sum; });
    m_excess->logActivityCoefficients(m_solventShares, m_logGamma);
    for (size_t k = 0; k < m_solvents.size(); ++k) {
        result[m_solvents[k]] += m_logGamma[k];
    }
}

void GammaPhiModel::logFugacityCoefficients(Phase phase, double p, const Numbers& x, Numbers& result) {
    if (phase == Phase::Liquid) {
        estimateLogK(p, result);
        addExcess(x, result);
    } else if (hasRealVapor(p, x)) {
        m_vapor->logFugacityCoefficients(phase, p, x, result);
    } else {
        result.assign(x.size(), 0);
    }
}

void GammaPhiModel::estimateLogK(double p, Numbers& result) {
    result.resize(m_fluids.size());
    std::ranges::transform(
        m_logFugacity, m_poynting, result.begin(),
        [p, logP = std::log(p)](double fugacity, double poynting) { return fugacity + poynting * p - logP; });
}

Nature GammaPhiModel::nature(Phase phase, double p, const Numbers& x) {
    if (phase == Phase::Liquid) {
        return {phase, 1, true};
    }
    return {phase, m_vapor ? m_vapor->nature(phase, p, x).openness : 100, false};
}

bool GammaPhiModel::hidesLiquefiedGas(Phase phase, double p, const Numbers& x) {
    if (phase == Phase::Vapor && m_vapor && !hasRealVapor(p, x)) {
        return true;
    }
    if (m_solvents.size() == x.size()) {
        return false;
    }
    Numbers logPhi;
    Numbers ofPureLiquid;
    logFugacityCoefficients(phase, p, x, logPhi);
    double saturation = 0; // Of an ideal solution of the gases.
    for (size_t i = 0; i < x.size(); ++i) {
        if (!isHenry(i) || m_t >= m_fluids[i].component().constant(key::criticalTemperature).value_or(0)) {
            continue;
        }
        const Numbers pure = pureComposition(x.size(), i);
        if (!m_vapor) {
            saturation += x[i] * p * std::exp(logPhi[i] - m_fluids[i].logPressure(false, m_t));
        } else if (m_vapor->nature(Phase::Liquid, p, pure).phase == Phase::Liquid) {
            m_vapor->logFugacityCoefficients(Phase::Liquid, p, pure, ofPureLiquid);
            saturation += x[i] * std::exp(logPhi[i] - ofPureLiquid[i]);
        }
    }
    return saturation > 1;
}

double GammaPhiModel::latentHeat(size_t i, double t) {
    const PureFluid& fluid = m_fluids[i];
    if (t >= fluid.component().constant(key::criticalTemperature).value_or(INFINITY)) {
        return 0;
    }
    const auto heat = fluid.function("heatOfVaporization")(t).value;
    double residual = 0;
    if (m_vapor) {
        m_vapor->setTemperature(t);
        residual = residualEnthalpy(Phase::Vapor, std::max(std::exp(fluid.logPressure(false, t)), 1e-30),
                                    pureComposition(m_fluids.size(), i));
        m_vapor->setTemperature(m_t);
    }
    return (heat ? *heat : fluid.clapeyronHeat(false, t)) - residual;
}

const Compression& GammaPhiModel::compression(size_t i) {
    return m_compressions.try_emplace(i, m_fluids[i]).first->second;
}

double GammaPhiModel::vaporizationHeat(size_t i, double p) {
    const PureFluid& fluid = m_fluids[i];
    if (isHenry(i)) {
        return fluid.clapeyronHeat(true, m_t);
    }
    const auto tc = fluid.component().constant(key::criticalTemperature);
    if (!tc || !fluid.function("liquidHeatCapacity").exists()) {
        return latentHeat(i, m_t) - compression(i).enthalpy(m_t, m_t, p);
    }
    const double anchor = fluid.component().constant(key::normalBoilingPoint).value_or(0.75 * *tc);
    const double t = std::min(m_t, *tc); // Beyond it, what is dissolved warms like the gas.
    return latentHeat(i, anchor) + fluid.idealGas(t).enthalpy - fluid.idealGas(anchor).enthalpy -
           fluid.liquidWarming(anchor, t) - compression(i).enthalpy(anchor, m_t, p);
}

/// For the liquid, in J/mol: −Σ xᵢ ΔHᵢ of vaporization, plus the excess enthalpy −RT² d(Σ xᵢ ln γᵢ)/dT.
double GammaPhiModel::residualEnthalpy(Phase phase, double p, const Numbers& x) {
    if (phase == Phase::Vapor) {
        return hasRealVapor(p, x) ? m_vapor->residualEnthalpy(phase, p, x) : 0;
    }
    double enthalpy = 0;
    for (size_t i = 0; i < x.size(); ++i) {
        enthalpy -= x[i] > 0 ? x[i] * vaporizationHeat(i, p) : 0;
    }
    if (m_excess) {
        constexpr double step = 1e-4;
        for (const double sign : {1, -1}) {
            m_excess->setTemperature(m_t * (1 + sign * step));
            enthalpy -= sign * gasConstant * m_t * dot(x, logActivityCoefficients(phase, p, x)) / (2 * step);
        }
        m_excess->setTemperature(m_t);
    }
    return enthalpy;
}

/// Under an ideal vapor, the fugacities have no Poynting factor.
double GammaPhiModel::gibbsBeyondFugacities(Phase phase, double p, const Numbers& x) {
    if (phase == Phase::Vapor || m_vapor) {
        return 0;
    }
    double sum = 0;
    for (const size_t i : m_solvents) {
        sum += x[i] > 0 ? x[i] * compression(i).gibbs(m_t, p) : 0;
    }
    return sum;
}

double GammaPhiModel::volume(Phase phase, double p, const Numbers& x) {
    if (phase == Phase::Vapor) {
        return hasRealVapor(p, x) ? m_vapor->volume(phase, p, x) : gasConstant * m_t / p;
    }
    double sum = 0;
    for (size_t i = 0; i < x.size(); ++i) {
        sum += x[i] > 1e-12 ? x[i] / m_fluids[i].liquidValue(key::liquidDensity, m_t) : 0;
    }
    return sum;
}

Numbers GammaPhiModel::logActivityCoefficients(Phase phase, double p, const Numbers& x) {
    if (phase == Phase::Vapor) {
        return PhaseModel::logActivityCoefficients(phase, p, x);
    }
    Numbers result(x.size());
    addExcess(x, result);
    return result;
}

} // namespace thermobank
