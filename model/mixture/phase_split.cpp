#include "model/mixture/phase_split.h"

#include "model/mixture/fixed_point.h"

#include <cmath>

namespace thermobank {
namespace {

double composeFrom(const Numbers& z, const Numbers& k, Split& split) {
    auto& [x, y] = split.x;
    x.resize(z.size());
    y.resize(z.size());
    for (size_t i = 0; i < z.size(); ++i) {
        x[i] = z[i] / (split.shares[0] + split.shares[1] * k[i]);
        y[i] = k[i] * x[i];
    }
    const double sum = normalise(x);
    return normalise(y) / sum;
}

/// Rachford and Rice's equation within 0 to 1. It is solved for the smaller share, which so keeps its digits.
std::array<double, 2> sharesOf(const Numbers& z, const Numbers& k, std::array<double, 2> guess) {
    double slope = 0;
    const auto balance = [&](double first, double second) {
        double sum = 0;
        slope = 0;
        for (size_t i = 0; i < z.size(); ++i) {
            const double term = (k[i] - 1) / (first + second * k[i]);
            sum += z[i] * term;
            slope += z[i] * term * term;
        }
        return sum;
    };
    const bool secondIsSmall = balance(0.5, 0.5) < 0;
    const auto excess = [&](double small) {
        return secondIsSmall ? balance(1 - small, small) : -balance(small, 1 - small);
    };
    double small = 0;
    if (excess(0) > 0) {
        double low = 0;
        double high = 0.5;
        small = guess.at(secondIsSmall ? 1 : 0) > 0 ? std::min(guess.at(secondIsSmall ? 1 : 0), 0.5) : 0.25;
        for (int step = 0; step < 400; ++step) {
            const double value = excess(small);
            if (value > 0) {
                low = small;
            } else {
                high = small;
            }
            const double next = small + value / slope;
            if (std::abs(next - small) <= 1e-9 * small || high - low <= 1e-15 * high) {
                small = std::clamp(next, low, high);
                break;
            }
            const double middle = low > 0 ? std::sqrt(low * high) : high / 16;
            small = next > low && next < high ? next : middle;
        }
    }
    return secondIsSmall ? std::array{1 - small, small} : std::array{small, 1 - small};
}

/// Two phases in equilibrium, from a first guess of ln K. Empty if they merge, one vanishes, or it does not converge.
std::optional<Split> twoPhases(PhaseModel& model, double p, const Numbers& z, Numbers logK, std::array<Phase, 2> phases,
                               int mostSteps) {
    Split split{phases};
    Numbers k(z.size());
    std::array<Numbers, 2> logPhi;
    const auto step = [&](const Numbers& from, Numbers& to) {
        std::ranges::transform(from, k.begin(), boundedExp);
        split.shares = sharesOf(z, k, split.shares);
        composeFrom(z, k, split);
        split.gibbs = 0;
        for (const size_t side : {0, 1}) {
            model.logFugacityCoefficients(phases.at(side), p, split.x.at(side), logPhi.at(side));
            split.gibbs += split.shares.at(side) * gibbsOf(split.x.at(side), logPhi.at(side));
        }
        std::ranges::transform(logPhi[0], logPhi[1], to.begin(), std::minus());
        return split.gibbs;
    };
    int vanished = 0;
    const auto isOne = [&] { return std::min(split.shares[0], split.shares[1]) == 0 || dot(logK, logK) < 1e-12; };
    const auto staysOne = [&](double /*gibbs*/) {
        vanished = isOne() ? vanished + 1 : 0;
        return vanished > mostSteps / 20;
    };
    const bool converged = findFixedPoint(logK, step, {1e-10, mostSteps, staysOne});
    return converged && !isOne() ? std::optional(split) : std::nullopt;
}

Split onePhase(PhaseModel& model, double p, const Numbers& z) {
    Numbers liquid;
    Numbers vapor;
    model.logFugacityCoefficients(Phase::Liquid, p, z, liquid);
    model.logFugacityCoefficients(Phase::Vapor, p, z, vapor);
    const bool isLiquid = dot(z, liquid) < dot(z, vapor);
    return {
        .phases = {isLiquid ? Phase::Liquid : Phase::Vapor}, .x = {z}, .gibbs = gibbsOf(z, isLiquid ? liquid : vapor)};
}

/// The best two phases of which one starts as the incipient one.
std::optional<Split> splitWith(PhaseModel& model, double p, const Numbers& z, const Split& old,
                               const Incipient& incipient) {
    std::optional<Split> best;
    for (size_t side = 0; side < (old.hasTwo() ? 2 : 1); ++side) {
        Numbers logK(z.size());
        std::ranges::transform(incipient.logAmounts, old.x.at(side), logK.begin(),
                               [](double own, double other) { return own - std::log(std::max(other, 1e-300)); });
        const Phase kept = old.hasTwo() ? old.phases.at(side) : model.nature(old.phases[0], p, z).phase;
        const auto found = twoPhases(model, p, z, logK, {kept, incipient.phase}, 4000);
        if (found && found->gibbs < (best ? best->gibbs : old.gibbs + (old.hasTwo() ? -1e-11 : 1e-12))) {
            best = found;
        }
    }
    return best;
}

/// The liquid of a feed that may not split can only boil, and a vapor with a liquid stays as it is.
Split withOneLiquid(PhaseModel& model, double p, const Numbers& z, const Split& split) {
    if (split.hasTwo()) {
        return split;
    }
    const bool isLiquid = model.nature(split.phases[0], p, z).phase == Phase::Liquid;
    const auto incipient = findInstability(model, p, split.parts(), isLiquid ? Trials::Vapor : Trials::All);
    const auto better = incipient ? splitWith(model, p, z, split, *incipient) : std::nullopt;
    const auto isSurelyLiquid = [&](size_t side) {
        return model.nature(better->phases.at(side), p, better->x.at(side)).surelyLiquid;
    };
    return better && !(isSurelyLiquid(0) && isSurelyLiquid(1)) ? *better : split;
}

} // namespace

PhaseShares Split::parts() const {
    PhaseShares present{{phases[0], shares[0], x[0]}};
    if (hasTwo()) {
        present.push_back({phases[1], shares[1], x[1]});
    }
    return present;
}

void refuseUnconverged() {
    throw Refusal(
        Tr::tr("The flash does not converge. The state may be very near a critical point; try one beside it."));
}

double distribute(const Numbers& z, const Numbers& logK, Split& split) {
    Numbers k(z.size());
    std::ranges::transform(logK, k.begin(), boundedExp);
    return std::log(composeFrom(z, k, split));
}

Split splitFeed(const Mixture& mixture, double t, double p, const Numbers& z) {
    PhaseModel& model = mixture.at(t);
    Split split = onePhase(model, p, z);
    Numbers logK;
    model.estimateLogK(p, logK);
    const bool oneLiquid = mixture.package().oneLiquid;
    Trials trials = Trials::All;
    if (const auto direct = twoPhases(model, p, z, logK, {Phase::Liquid, Phase::Vapor}, 30);
        direct && direct->gibbs < split.gibbs - 1e-9) {
        const bool hasVapor = !model.nature(Phase::Vapor, p, direct->x[1]).surelyLiquid;
        split = hasVapor || !oneLiquid ? *direct : split;
        trials = hasVapor ? Trials::Liquids : Trials::All;
    }
    if (oneLiquid) {
        return withOneLiquid(model, p, z, split);
    }
    for (int round = 0; round < 6; ++round) {
        const auto incipient = findInstability(model, p, split.parts(), std::exchange(trials, Trials::All));
        const auto better = incipient ? splitWith(model, p, z, split, *incipient) : std::nullopt;
        if (incipient && !better && !split.hasTwo() && incipient->distance < -1e-8) {
            break;
        }
        if (!better) {
            split.stable = !incipient || !split.hasTwo();
            return split;
        }
        split = *better;
    }
    refuseUnconverged();
}

} // namespace thermobank
