#include "model/estimation/learned/belief.h"

#include <Eigen/Cholesky>

#include <cmath>
#include <numeric>

namespace thermobank::learned {
namespace {

constexpr double nudge = 1e-5;

Eigen::Map<const Eigen::VectorXd> asVector(const Traits& traits) {
    return {traits.data(), traitCount};
}

/// The observations, made linear in the traits: their slopes J, and the gain K = Σ Jᵀ (J Σ Jᵀ + R)⁻¹.
struct Gain {
    Gain(const std::vector<Traits>& slopesOfEach, const Traits& deviations, const Eigen::VectorXd& noise)
        : slopes(noise.size(), traitCount) {
        for (Eigen::Index i = 0; i < noise.size(); ++i) {
            slopes.row(i) = asVector(slopesOfEach[i]);
        }
        const Eigen::MatrixXd spread = slopes * asVector(deviations).cwiseAbs2().asDiagonal();
        expected = spread.lazyProduct(slopes.transpose());
        expected.diagonal() += noise.cwiseAbs2();
        gain = expected.ldlt().solve(spread).transpose();
    }

    Eigen::MatrixXd slopes;
    Eigen::MatrixXd expected; ///< The covariance of the observations before they were made.
    Eigen::MatrixXd gain;
};

Eigen::VectorXd eachOf(const std::vector<Observation>& observations, double Observation::* member) {
    Eigen::VectorXd values(observations.size());
    std::ranges::transform(observations, values.begin(), member);
    return values;
}

} // namespace

Belief::Belief(const MoleculeSize& size, const Prediction& prior, std::vector<Observation> observations)
    : m_size(size), m_prior(prior), m_observations(std::move(observations)) {
    constexpr int mostSteps = 25;
    constexpr int mostRounds = 4;
    moveTo(prior.means);
    if (m_observations.empty()) {
        for (int i = 0; i < traitCount; ++i) {
            m_covariance[i][i] = std::pow(prior.deviations[i], 2);
        }
        return;
    }
    for (int round = 1; round <= mostRounds; ++round) {
        for (int steps = 0; steps < mostSteps && step();) {
            ++steps;
        }
        if (round == mostRounds || !loosenContradicted()) {
            break;
        }
    }
    findCovariance();
}

void Belief::moveTo(const Traits& traits) {
    m_traits = traits;
    m_fluids.clear();
    for (int i = 0; i < traitCount; ++i) {
        Traits nudged = traits;
        nudged[i] += nudge;
        m_fluids.emplace_back(m_size, nudged);
    }
    m_fluids.emplace_back(m_size, traits);
}

/// Zero where the reading has no value, as for a liquid above Tc.
Traits Belief::slopesOf(const Reading& reading) const {
    const double value = reading(fluid());
    Traits slopes{};
    for (int i = 0; i < traitCount; ++i) {
        const double slope = (reading(m_fluids[i]) - value) / nudge;
        slopes[i] = std::isfinite(slope) ? slope : 0;
    }
    return slopes;
}

/// Returns whether the traits have moved.
bool Belief::step() {
    constexpr double longestStep = 0.5;
    std::vector<Traits> slopes;
    Eigen::VectorXd misses(m_observations.size());
    for (const Observation& one : m_observations) {
        const double miss = one.value - one.reading(fluid());
        misses[std::ssize(slopes)] = std::isfinite(miss) ? miss : 0;
        slopes.push_back(slopesOf(one.reading));
    }
    const Gain linear(slopes, m_prior.deviations, eachOf(m_observations, &Observation::tolerance));
    const Eigen::VectorXd fromPrior = asVector(m_traits) - asVector(m_prior.means);
    const Eigen::VectorXd move =
        linear.gain.lazyProduct(misses + linear.slopes.lazyProduct(fromPrior).eval()) - fromPrior;
    const double length = move.cwiseAbs().maxCoeff();
    if (!(length > 1e-7)) {
        return false;
    }
    Traits next = m_traits;
    Eigen::Map<Eigen::VectorXd>(next.data(), traitCount) += std::min(1.0, longestStep / length) * move;
    moveTo(next);
    return length > 1e-4; // After so short a step, the next would be below 1e-7.
}

/// Returns whether any was. The one that is farthest off goes first, since it may have pulled the rest along.
bool Belief::loosenContradicted() {
    constexpr double allowed = 2.5;
    const auto misfit = [this](const Observation& one) {
        const double miss = std::abs(one.value - one.reading(fluid())) / one.tolerance;
        return one.mayBeWrong && std::isfinite(miss) ? miss : 0;
    };
    double worst = 0;
    for (const Observation& one : m_observations) {
        worst = std::max(worst, misfit(one));
    }
    for (Observation& one : m_observations) {
        if (const double own = misfit(one); own > std::max(allowed, worst / 2)) {
            one.tolerance *= own;
            one.uncertainty = std::max(one.uncertainty, one.tolerance);
        }
    }
    return worst > allowed;
}

void Belief::findCovariance() {
    std::vector<Traits> slopes;
    slopes.reserve(m_observations.size());
    for (const Observation& one : m_observations) {
        slopes.push_back(slopesOf(one.reading));
    }
    const Gain linear(slopes, m_prior.deviations, eachOf(m_observations, &Observation::uncertainty));
    const Eigen::MatrixXd explained = linear.gain.lazyProduct(linear.slopes);
    for (int i = 0; i < traitCount; ++i) {
        for (int j = 0; j < traitCount; ++j) {
            m_covariance[i][j] = (double(i == j) - explained(i, j)) * std::pow(m_prior.deviations[j], 2);
        }
    }
    // What is met exactly moves the traits fully, however uncertain it is.
    const Gain met(slopes, m_prior.deviations, eachOf(m_observations, &Observation::tolerance));
    for (Eigen::Index k = 0; k < met.gain.cols(); ++k) {
        Eigen::Map<Eigen::VectorXd>(m_influences.emplace_back().data(), traitCount) =
            met.gain.col(k) * std::sqrt(met.expected(k, k));
    }
}

Belief expectedOf(const Molecule& molecule) {
    const Features features = describe(molecule);
    return {features.size, predict(ModelFile::installed(), features), {}};
}

Belief::Spread Belief::spreadOf(const Reading& reading) const {
    const Traits slopes = slopesOf(reading);
    double variance = 0;
    for (int i = 0; i < traitCount; ++i) {
        variance += slopes[i] * asVector(slopes).dot(asVector(m_covariance[i]));
    }
    Spread spread{.deviation = std::sqrt(std::max(variance, 0.0))};
    for (size_t k = 0; k < m_influences.size(); ++k) {
        if (std::abs(asVector(slopes).dot(asVector(m_influences[k]))) > 0.2 * spread.deviation) {
            spread.observations.push_back(k);
        }
    }
    return spread;
}

} // namespace thermobank::learned
