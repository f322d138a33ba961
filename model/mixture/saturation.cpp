#include "model/mixture/saturation.h"

#include "model/mixture/fixed_point.h"

#include <cmath>

namespace thermobank {
namespace {

class FractionSearch {
public:
    FractionSearch(const Mixture& mixture, double t, double p, double fraction, const Numbers& z)
        : m_mixture(mixture), m_z(z), m_findsT(t == 0), m_state{t, p, {.shares = {1 - fraction, fraction}}},
          m_low(std::log(m_findsT ? 2 : 1e-25)), m_high(std::log(m_findsT ? 2500 : 1e9)) {}

    SplitAt run() {
        const double guess = estimate();
        Numbers logK = estimatedLogK(guess);
        std::optional<SplitAt> found = converge(logK, guess);
        // A vapor may have started to condense to the wrong one of two liquids.
        if (found && !found->split.stable && found->split.shares[1] == 1 && m_incipient->phase == Phase::Liquid) {
            std::ranges::transform(m_z, m_incipient->logAmounts, logK.begin(),
                                   [](double y, double logX) { return std::log(y) - logX; });
            if (const auto second = converge(logK, unknownOf(*found))) {
                found = second;
            }
        }
        if (found && (found->split.stable || !m_mixture.package().isCubic())) {
            return *found;
        }
        const std::optional<SplitAt> scanned = scan(guess);
        if (scanned && (!found || !hasTwoLiquids(m_mixture, *scanned))) {
            return *scanned;
        }
        if (found) {
            return *found;
        }
        if (m_gasRemains) {
            refuseUndissolvedGas(m_state.split.shares[1], m_findsT);
        }
        refuseFraction(m_state.split.shares[1], m_findsT);
    }

private:
    double unknownOf(const SplitAt& state) const { return std::log(m_findsT ? state.t : state.p); }

    PhaseModel& moveTo(double unknown) {
        const double value = std::exp(std::clamp(unknown, m_low, m_high));
        if (m_findsT) {
            m_state.t = value;
        } else {
            m_state.p = value;
        }
        return m_mixture.at(m_state.t);
    }

    Numbers estimatedLogK(double unknown) {
        Numbers logK;
        PhaseModel& model = moveTo(unknown);
        model.estimateLogK(m_state.p, logK);
        return logK;
    }

    double estimate() {
        double low = m_low;
        double high = m_findsT ? m_high : std::log(5e7);
        while (high - low > 1e-3) {
            const double middle = std::midpoint(low, high);
            const bool tooLittleVapor = distribute(m_z, estimatedLogK(middle), m_state.split) < 0;
            if (tooLittleVapor == m_findsT) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /// Substitution in ln K, with a Newton step in the unknown by the slopes of the estimated K-values.
    std::optional<SplitAt> converge(Numbers u, double unknown) {
        Numbers slopes(u.size(), -1);
        if (m_findsT) {
            std::ranges::transform(estimatedLogK(unknown + 1e-3), estimatedLogK(unknown), slopes.begin(),
                                   [](double a, double b) { return 1e3 * (a - b); });
        }
        Split& split = m_state.split;
        Split next = split;
        std::array<Numbers, 2> logPhi;
        Numbers logK(u.size());
        const auto step = [&](const Numbers& from, Numbers& to) {
            PhaseModel& model = moveTo(from.back());
            std::copy_n(from.begin(), logK.size(), logK.begin());
            distribute(m_z, logK, split);
            for (const size_t side : {0, 1}) {
                model.logFugacityCoefficients(split.phases.at(side), m_state.p, split.x.at(side), logPhi.at(side));
            }
            std::ranges::transform(logPhi[0], logPhi[1], logK.begin(), std::minus());
            const double excess = distribute(m_z, logK, next);
            double slope = 0;
            for (size_t i = 0; i < logK.size(); ++i) {
                slope += slopes[i] * next.x[0][i] * (next.x[1][i] / m_z[i]);
            }
            const double limit = m_findsT ? 0.05 : 1;
            const double change = std::clamp(-excess / slope, -limit, limit);
            std::ranges::transform(logK, slopes, to.begin(),
                                   [change](double k, double own) { return k + own * change; });
            to.back() = from.back() + change;
            return double(NAN);
        };
        u.push_back(unknown);
        if (!findFixedPoint(u, step, {1e-10, 150})) {
            return std::nullopt;
        }
        PhaseModel& model = m_mixture.at(m_state.t);
        if (model.nature(Phase::Vapor, m_state.p, split.x[1]).openness <
            1.002 * model.nature(Phase::Liquid, m_state.p, split.x[0]).openness) {
            return std::nullopt; // The two are one, or have changed places.
        }
        const bool staysOneLiquid = m_mixture.package().oneLiquid && split.shares[1] < 1;
        m_incipient = staysOneLiquid ? std::nullopt : findInstability(model, m_state.p, split.parts(), Trials::All);
        split.stable = !m_incipient;
        return m_state;
    }

    std::optional<SplitAt> flashAt(double unknown) {
        moveTo(unknown);
        return attempt([this](Diagnostics&) { return splitAt(m_mixture, m_state.t, m_state.p, m_z); }).value;
    }

    /// 0 or 3 for one phase, and 1 or 2 for two with too little or too much vapor.
    int regionOf(const SplitAt& state) const {
        const Split& split = state.split;
        if (split.hasTwo()) {
            return split.shares[1] < m_state.split.shares[1] ? 1 : 2;
        }
        return split.phases[0] == Phase::Liquid ? 0 : 3;
    }

    /// Narrows down each change of region between two states, and tries to converge from there.
    std::optional<SplitAt> between(const SplitAt& a, const SplitAt& b) {
        if (regionOf(a) == regionOf(b)) {
            return std::nullopt;
        }
        if (std::abs(unknownOf(a) - unknownOf(b)) > 1e-9) {
            if (const auto middle = flashAt(std::midpoint(unknownOf(a), unknownOf(b)))) {
                const auto first = between(a, *middle);
                return first ? first : between(*middle, b);
            }
        }
        const SplitAt& inside = a.split.hasTwo() ? a : b;
        Numbers logK(m_z.size());
        if (inside.split.hasTwo()) {
            std::ranges::transform(inside.split.x[1], inside.split.x[0], logK.begin(), [](double y, double x) {
                return std::log(std::max(y, 1e-300) / std::max(x, 1e-300));
            });
        }
        const bool near = !inside.split.hasTwo() || std::abs(inside.split.shares[1] - m_state.split.shares[1]) < 0.2;
        const auto found = near ? converge(logK, unknownOf(inside)) : std::nullopt;
        return found && found->split.stable && !hasTwoLiquids(m_mixture, *found) ? found : std::nullopt;
    }

    /// Near a critical point substitution finds only the trivial solution, so this goes by flashes, from the vapor's
    /// side. If that ends in two liquids, it gives those, as a start for a search that allows for them.
    std::optional<SplitAt> scan(double guess) {
        constexpr int steps = 100;
        const double from = guess + (m_findsT ? 0.5 : -5);
        const double to = guess + (m_findsT ? -0.7 : 3);
        std::optional<SplitAt> last;
        std::optional<SplitAt> twoLiquids;
        // A gas may be far less soluble than the guess takes it to be.
        const auto hasTooMuchGas = [&] { return !m_findsT && last && !twoLiquids && regionOf(*last) == 2; };
        for (int i = 0; i <= steps || (hasTooMuchGas() && m_state.p < 1e8); ++i) {
            const auto next = flashAt(std::lerp(from, to, double(i) / steps));
            if (auto found = last && next ? between(*last, *next) : std::nullopt) {
                return found;
            }
            if (next) {
                if (!hasTwoLiquids(m_mixture, *next)) {
                    twoLiquids.reset();
                } else if (!twoLiquids) {
                    twoLiquids = next;
                }
                last = next;
            }
        }
        m_gasRemains = hasTooMuchGas() && last && last->p >= 1e8;
        return twoLiquids;
    }

    const Mixture& m_mixture;
    const Numbers& m_z;
    bool m_findsT;
    SplitAt m_state;
    double m_low; ///< The limits of the unknown, which is ln T or ln P.
    double m_high;
    std::optional<Incipient> m_incipient;
    bool m_gasRemains = false; ///< At the highest pressure of the scan.
};

} // namespace

void refuseFraction(double vaporFraction, bool atPressure) {
    throw Refusal(formatted(atPressure
                                ? Tr::tr("No state with the vapor fraction %1 was found at this pressure. The "
                                         "mixture may be above its critical point there.")
                                : Tr::tr("No state with the vapor fraction %1 was found at this temperature. The "
                                         "mixture may be above its critical point there."),
                            vaporFraction));
}

void refuseUndissolvedGas(double vaporFraction, bool atPressure) {
    throw Refusal(formatted(atPressure
                                ? Tr::tr("By this model the liquid does not dissolve enough of the gas for the vapor "
                                         "fraction %1, at any temperature where it stays liquid.")
                                : Tr::tr("By this model the liquid does not dissolve enough of the gas for the vapor "
                                         "fraction %1, even at 1000 bar."),
                            vaporFraction));
}

SplitAt splitAt(const Mixture& mixture, double t, double p, const Numbers& z) {
    SplitAt state{t, p, splitFeed(mixture, t, p, z)};
    Split& split = state.split;
    const auto natureOf = [&](size_t side) {
        return mixture.at(state.t).nature(split.phases.at(side), state.p, split.x.at(side));
    };
    if (!split.hasTwo()) {
        split.phases[0] = natureOf(0).phase;
    } else if (natureOf(0).openness > natureOf(1).openness) {
        std::swap(split.phases[0], split.phases[1]);
        std::swap(split.shares[0], split.shares[1]);
        std::swap(split.x[0], split.x[1]);
    }
    return state;
}

bool hasTwoLiquids(const Mixture& mixture, const SplitAt& state) {
    const Split& split = state.split;
    return !split.stable ||
           (split.hasTwo() && mixture.at(state.t).nature(split.phases[1], state.p, split.x[1]).surelyLiquid);
}

SplitAt splitToFraction(const Mixture& mixture, double t, double p, double vaporFraction, const Numbers& z) {
    return FractionSearch(mixture, t, p, vaporFraction, z).run();
}

} // namespace thermobank
