#include "model/mixture/multiphase.h"

#include "model/mixture/fixed_point.h"
#include "model/mixture/phase_split.h"

#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

/// The shares β ≥ 0 of any number of phases at fixed fugacity coefficients, after Michelsen (1994). They minimise
///   Q = Σₖ βₖ − Σᵢ zᵢ ln Eᵢ, with Eᵢ = Σₖ βₖ/φᵢₖ; then xᵢₖ = zᵢ/(φᵢₖ Eᵢ).
/// Q is convex, and a phase that should not exist gets β = 0.
class ShareSolver {
public:
    /// `logPhi` holds the phases one after the other.
    ShareSolver(const Numbers& z, const Numbers& logPhi)
        : m_z(z), m_affinity(logPhi.size() / z.size(), Numbers(z.size())), m_e(z.size()) {
        constexpr double widestRatio = 90; // In ln φ. What is rarer in a phase than that does not count.
        for (size_t i = 0; i < z.size(); ++i) {
            double lowest = INFINITY;
            for (size_t k = 0; k < m_affinity.size(); ++k) {
                lowest = std::min(lowest, logPhi[k * z.size() + i]);
            }
            for (size_t k = 0; k < m_affinity.size(); ++k) {
                m_affinity[k][i] = std::exp(std::max(lowest - logPhi[k * z.size() + i], -widestRatio));
            }
        }
    }

    /// Starts from the phases' shares, and gives them their new shares and compositions.
    void solve(PhaseShares& phases) {
        Numbers shares;
        std::ranges::transform(phases, std::back_inserter(shares), &PhaseShare::share);
        for (int step = 0; step < 200 && improve(shares); ++step) {
        }
        objective(shares);
        for (size_t k = 0; k < phases.size(); ++k) {
            phases[k].share = shares[k];
            phases[k].x = amountsIn(k);
            normalise(phases[k].x);
        }
    }

private:
    /// Leaves E for these shares.
    double objective(const Numbers& shares) {
        double q = std::reduce(shares.begin(), shares.end());
        for (size_t i = 0; i < m_z.size(); ++i) {
            m_e[i] = 0;
            for (size_t k = 0; k < shares.size(); ++k) {
                m_e[i] += shares[k] * m_affinity[k][i];
            }
            q -= m_z[i] * std::log(m_e[i]);
        }
        return q;
    }

    /// The x of a phase, which add up to 1 at the solution if it exists, and to less if not.
    Numbers amountsIn(size_t k) const {
        Numbers x(m_z.size());
        for (size_t i = 0; i < x.size(); ++i) {
            x[i] = m_z[i] * m_affinity[k][i] / m_e[i];
        }
        return x;
    }

    double sumIn(size_t k) const {
        const Numbers x = amountsIn(k);
        return std::reduce(x.begin(), x.end());
    }

    /// Newton's step for the phases that are free to change.
    Numbers direction(const std::vector<size_t>& free) const {
        std::vector<Numbers> hessian(free.size(), Numbers(free.size()));
        Numbers downhill;
        for (size_t a = 0; a < free.size(); ++a) {
            const Numbers x = amountsIn(free[a]);
            downhill.push_back(std::reduce(x.begin(), x.end()) - 1);
            for (size_t b = 0; b < free.size(); ++b) {
                for (size_t i = 0; i < x.size(); ++i) {
                    hessian[a][b] += x[i] * m_affinity[free[b]][i] / m_e[i];
                }
            }
            hessian[a][a] *= 1 + 1e-11; // It is singular with more phases than components.
        }
        return solveLinear(hessian, downhill);
    }

    /// Returns whether there is more to do.
    bool improve(Numbers& shares) {
        objective(shares);
        std::vector<size_t> free;
        double worst = 0;
        for (size_t k = 0; k < shares.size(); ++k) {
            const double sum = sumIn(k);
            if (shares[k] > 0 || sum > 1) {
                free.push_back(k);
                worst = std::max(worst, std::abs(sum - 1));
                shares[k] *= sum; // This always lowers Q, and lifts a share that is far too small faster than Newton.
            }
        }
        if (worst < 1e-13) {
            return false;
        }
        const double before = objective(shares);
        Numbers change = direction(free);
        for (size_t a = free.size(); a-- > 0;) {
            if (shares[free[a]] == 0 && change[a] <= 0) {
                free.erase(free.begin() + qsizetype(a));
                change = direction(free);
            }
        }
        descend(shares, free, change, before);
        return true;
    }

    /// Goes along `change` as far as Q falls and no share turns negative.
    void descend(Numbers& shares, const std::vector<size_t>& free, const Numbers& change, double before) {
        double length = 1;
        for (size_t a = 0; a < free.size(); ++a) {
            if (change[a] < 0) {
                length = std::min(length, -(1 + 1e-15) * shares[free[a]] / change[a]);
            }
        }
        for (int halving = 0; halving < 30; ++halving, length /= 2) {
            Numbers trial = shares;
            for (size_t a = 0; a < free.size(); ++a) {
                trial[free[a]] = std::max(shares[free[a]] + length * change[a], 0.0);
            }
            if (objective(trial) <= before + 1e-14 * (1 + std::abs(before))) {
                shares = trial;
                return;
            }
        }
    }

    const Numbers& m_z;
    std::vector<Numbers> m_affinity; ///< 1/φ by phase, scaled so that each component's largest is 1.
    Numbers m_e;
};

/// Drops the phases that have vanished, and joins those that have become the same.
void dropSpentPhases(PhaseModel& model, double p, PhaseShares& phases) {
    const auto opennessOf = [&](const PhaseShare& one) { return model.nature(one.phase, p, one.x).openness; };
    for (size_t k = 0; k < phases.size(); ++k) {
        for (size_t other = 0; other < k; ++other) {
            if (distance(phases[k].x, phases[other].x) < 1e-5 &&
                std::abs(opennessOf(phases[k]) / opennessOf(phases[other]) - 1) < 1e-3) {
                phases[other].share += std::exchange(phases[k].share, 0);
            }
        }
    }
    std::erase_if(phases, [](const PhaseShare& one) { return one.share == 0; });
}

/// Successive substitution in the fugacity coefficients of all phases. Returns whether it has converged.
bool equilibrate(PhaseModel& model, double p, const Numbers& z, PhaseShares& phases) {
    Numbers own;
    const auto evaluate = [&](Numbers& logPhi) {
        double gibbs = 0;
        for (size_t k = 0; k < phases.size(); ++k) {
            model.logFugacityCoefficients(phases[k].phase, p, phases[k].x, own);
            std::ranges::copy(own, logPhi.begin() + qsizetype(k * z.size()));
            gibbs += phases[k].share * gibbsOf(phases[k].x, own);
        }
        return gibbs;
    };
    const auto step = [&](const Numbers& from, Numbers& to) {
        ShareSolver(z, from).solve(phases);
        return evaluate(to);
    };
    int stepsWithout = 0;
    const auto oneStaysAway = [&](double /*gibbs*/) {
        stepsWithout = std::ranges::count(phases, 0.0, &PhaseShare::share) > 0 ? stepsWithout + 1 : 0;
        return stepsWithout > 40;
    };
    Numbers logPhi(phases.size() * z.size());
    evaluate(logPhi);
    return findFixedPoint(logPhi, step, {1e-10, 1000, oneStaysAway});
}

} // namespace

PhaseShares stablePhases(PhaseModel& model, double p, const Numbers& z, PhaseShares phases) {
    constexpr int mostRounds = 12;
    bool settled = true;
    for (int round = 0; round < mostRounds; ++round) {
        stopIfCancelled();
        if (settled) {
            const auto incipient = findInstability(model, p, phases, Trials::All);
            if (!incipient) {
                return phases;
            }
            PhaseShare& added = phases.emplace_back(PhaseShare{incipient->phase, 0, incipient->logAmounts});
            std::ranges::transform(added.x, added.x.begin(), boundedExp);
            normalise(added.x);
        }
        const size_t count = phases.size();
        settled = equilibrate(model, p, z, phases);
        dropSpentPhases(model, p, phases);
        if (!settled && phases.size() == count) {
            break;
        }
    }
    refuseUnconverged();
}

} // namespace thermobank
