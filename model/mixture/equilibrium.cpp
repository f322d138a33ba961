#include "model/mixture/equilibrium.h"

#include "model/mixture/multiphase.h"

#include <numeric>

namespace thermobank {
namespace {

/// Pours one phase into another. Of two without any amount, the first stays.
void pourInto(PhaseShare& target, const PhaseShare& added) {
    target.share += added.share;
    const double weight = target.share > 0 ? added.share / target.share : 0;
    std::ranges::transform(target.x, added.x, target.x.begin(),
                           [weight](double own, double other) { return (1 - weight) * own + weight * other; });
}

void setLiquids(const Mixture& mixture, PhaseShares liquids, Equilibrium& state) {
    if (liquids.empty()) {
        return;
    }
    PhaseShare all = liquids.front();
    std::for_each(liquids.begin() + 1, liquids.end(), [&all](const PhaseShare& one) { pourInto(all, one); });
    state.x = all.x;
    if (liquids.size() > 1) {
        const std::optional<size_t> water = mixture.water();
        std::ranges::sort(liquids, {}, [&](const PhaseShare& one) { return water ? one.x[*water] : -one.x[0]; });
        state.splitLiquids = std::move(liquids);
    }
}

} // namespace

PhaseShares Equilibrium::liquids() const {
    return x.empty() || !splitLiquids.empty() ? splitLiquids : PhaseShares{{Phase::Liquid, 1 - vaporFraction, x}};
}

std::vector<std::pair<PhaseState, double>> Equilibrium::phases() const {
    std::vector<std::pair<PhaseState, double>> present;
    for (const PhaseShare& liquid : liquids()) {
        present.push_back({{Phase::Liquid, t, p, liquid.x}, liquid.share});
    }
    if (!y.empty()) {
        present.push_back({{Phase::Vapor, t, p, y}, vaporFraction});
    }
    return present;
}

std::vector<Equilibrium> Equilibrium::withEachLiquid() const {
    std::vector<Equilibrium> states;
    for (const PhaseShare& liquid : splitLiquids) {
        states.push_back({t, p, vaporFraction, liquid.x, y});
    }
    return states.empty() ? std::vector{*this} : states;
}

Equilibrium settle(const Mixture& mixture, const Numbers& z, SplitAt state) {
    Split& split = state.split;
    if (!hasTwoLiquids(mixture, state)) {
        const bool allVapor = !split.hasTwo() && split.phases[0] == Phase::Vapor;
        return {state.t, state.p, allVapor ? 1 : split.shares[1], std::move(split.x.at(allVapor ? 1 : 0)),
                std::move(split.x.at(allVapor ? 0 : 1))};
    }
    PhaseModel& model = mixture.at(state.t);
    PhaseShares phases = split.stable ? split.parts() : stablePhases(model, state.p, z, split.parts());
    const auto natureOf = [&](const PhaseShare& one) { return model.nature(one.phase, state.p, one.x); };
    std::ranges::sort(phases, {}, [&](const PhaseShare& one) { return natureOf(one).openness; });
    Equilibrium result{state.t, state.p};
    if (!natureOf(phases.back()).surelyLiquid) {
        result.vaporFraction = phases.back().share;
        result.y = phases.back().x;
        phases.pop_back();
    }
    std::ranges::for_each(phases, [](PhaseShare& one) { one.phase = Phase::Liquid; });
    setLiquids(mixture, phases, result);
    return result;
}

std::optional<Equilibrium> leverRule(const Mixture& mixture, const Equilibrium& before, const Equilibrium& after,
                                     double weight) {
    constexpr double sameLiquidWithin = 0.01;
    PhaseShares liquids;
    std::optional<PhaseShare> vapor;
    for (const auto& [state, share] : {std::pair{&before, 1 - weight}, {&after, weight}}) {
        for (PhaseShare liquid : state->liquids()) {
            liquid.share *= share;
            const auto same = std::ranges::find_if(
                liquids, [&](const PhaseShare& one) { return distance(one.x, liquid.x) < sameLiquidWithin; });
            if (same != liquids.end()) {
                pourInto(*same, liquid);
            } else {
                liquids.push_back(liquid);
            }
        }
        const PhaseShare own{Phase::Vapor, share * state->vaporFraction, state->y};
        if (!own.x.empty() && vapor) {
            pourInto(*vapor, own);
        } else if (!own.x.empty()) {
            vapor = own;
        }
    }
    Equilibrium result{std::midpoint(before.t, after.t), std::midpoint(before.p, after.p)};
    if (vapor) {
        PhaseModel& model = mixture.at(result.t);
        const double openness = model.nature(Phase::Vapor, result.p, vapor->x).openness;
        const auto isTheVapor = [&](const PhaseShare& one) {
            return openness < 1.002 * model.nature(Phase::Liquid, result.p, one.x).openness;
        };
        if (std::ranges::any_of(liquids, isTheVapor)) {
            return std::nullopt;
        }
        result.vaporFraction = vapor->share;
        result.y = vapor->x;
    }
    setLiquids(mixture, liquids, result);
    return result;
}

} // namespace thermobank
