#include "model/mixture/flash.h"

#include "model/mixture/dissolved_gases.h"

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

namespace thermobank {
namespace {

/// The state at a condition that is given, and the logarithm of the other one.
Equilibrium stateAt(const Mixture& mixture, const Numbers& z, const Conditions& given, double unknown) {
    stopIfCancelled();
    const double value = std::exp(unknown);
    return settle(mixture, z, splitAt(mixture, given.t.value_or(value), given.p.value_or(value), z));
}

/// A flash to a vapor fraction where there are two liquids, by bisection in ln T or ln P from a state nearby.
Equilibrium boilTwoLiquids(const Mixture& mixture, const Numbers& z, const Conditions& at, const SplitAt& nearby) {
    const double wanted = at.vaporFraction.value_or(0);
    const bool findsT = !at.t;
    const auto hasEnoughVapor = [wanted](const Equilibrium& state) {
        return wanted == 1 ? state.x.empty() : state.vaporFraction > wanted;
    };
    // Each side is an unknown with its state: first where there is too little vapor, then where there is enough.
    std::array<std::optional<std::pair<double, Equilibrium>>, 2> sides;
    const auto visit = [&](double unknown) {
        const Equilibrium state = stateAt(mixture, z, at, unknown);
        sides.at(hasEnoughVapor(state) ? 1 : 0) = {unknown, state};
    };
    double unknown = std::log(findsT ? nearby.t : nearby.p);
    visit(unknown);
    const double towardsVapor = findsT ? 0.02 : -0.2;
    const double step = sides[0] ? towardsVapor : -towardsVapor;
    const double coldest = std::log(0.4 * nearby.t);
    while (!sides[0] || !sides[1]) {
        unknown += step;
        if (findsT ? unknown < coldest : unknown > std::log(1e8)) {
            refuseUndissolvedGas(wanted, findsT);
        }
        if (findsT ? unknown > std::log(2500) : unknown < std::log(1e-25)) {
            refuseFraction(wanted, findsT);
        }
        visit(unknown);
    }
    while (std::abs(sides[0]->first - sides[1]->first) > 1e-11) {
        visit(std::midpoint(sides[0]->first, sides[1]->first));
    }
    const Equilibrium& before = sides[0]->second;
    const Equilibrium& after = sides[1]->second;
    const double gain = after.vaporFraction - before.vaporFraction;
    auto state = leverRule(mixture, before, after, gain > 0 ? (wanted - before.vaporFraction) / gain : 1);
    if (!state) {
        refuseUndissolvedGas(wanted, findsT);
    }
    state->vaporFraction = wanted;
    return *state;
}

Equilibrium flashToFraction(const Mixture& mixture, const Numbers& z, const Conditions& at) {
    SplitAt state = splitToFraction(mixture, at.t.value_or(0), at.p.value_or(0), at.vaporFraction.value_or(0), z);
    return hasTwoLiquids(mixture, state) ? boilTwoLiquids(mixture, z, at, state) : settle(mixture, z, std::move(state));
}

/// A flash to an enthalpy or entropy, by a search in T or P.
class CaloricSearch {
public:
    CaloricSearch(const Mixture& mixture, const Numbers& z, const Conditions& conditions)
        : m_mixture(mixture), m_z(z), m_conditions(conditions) {}

    Equilibrium run() const {
        const auto byUnknown = [this](double u) { return stateAt(m_mixture, m_z, m_conditions, u); };
        const auto [low, high] = narrow(byUnknown, bracket(byUnknown));
        std::optional<Equilibrium> state = byUnknown(std::midpoint(low, high));
        if (meets(*state)) {
            return *state;
        }
        // A pure fluid, an azeotrope or a pair's two liquids boil at one point, where only the shares change.
        const Equilibrium before = byUnknown(low);
        const Equilibrium after = byUnknown(high);
        if (before.phases().size() > 1 && after.phases().size() > 1) {
            state = leverRule(m_mixture, before, after, excess(before) / (excess(before) - excess(after)));
        }
        if (!state || !meets(*state)) {
            const auto byFraction = [this](double fraction) {
                return flashToFraction(m_mixture, m_z, {m_conditions.t, m_conditions.p, fraction});
            };
            state = byFraction(0);
            if (excess(*state) * excess(byFraction(1)) <= 0) {
                state = byFraction(narrow(byFraction, {0, 1}).first);
            }
        }
        if (!meets(*state)) {
            refuseUnconverged();
        }
        return *state;
    }

private:
    using Flasher = std::function<Equilibrium(double)>;

    double excess(const Equilibrium& state) const {
        double sum = -m_conditions.enthalpy.value_or(m_conditions.entropy.value_or(0));
        for (const auto& [phase, share] : state.phases()) {
            sum += share * (m_conditions.enthalpy ? m_mixture.enthalpy(phase) : m_mixture.entropy(phase));
        }
        return sum;
    }

    bool meets(const Equilibrium& state) const {
        return std::abs(excess(state)) < (m_conditions.enthalpy ? 1e-2 : 1e-5);
    }

    std::pair<double, double> bracket(const Flasher& flasher) const {
        const bool findsT = !m_conditions.t;
        double u = std::log(findsT ? 350 : 1e-6);
        double value = excess(flasher(u));
        const double stepInT = value < 0 ? 0.15 : -0.15;
        const double step = findsT ? stepInT : 0.5;
        if (!findsT && std::abs(value) < 1e-2) {
            throw Refusal(Tr::tr("This is the enthalpy of the ideal gas, which is the same at any low pressure. Give "
                                 "the pressure instead."));
        }
        while (findsT ? u > std::log(2.5) && u < std::log(2500) : u < std::log(3e8)) {
            const double next = excess(flasher(u + step));
            if (next * value <= 0) {
                return {std::min(u, u + step), std::max(u, u + step)};
            }
            u += step;
            value = next;
        }
        throw Refusal(Tr::tr("No state has this enthalpy or entropy. Both are zero for the pure ideal gases at 25 °C "
                             "and 1 atm, without heats of formation."));
    }

    std::pair<double, double> narrow(const Flasher& flasher, std::pair<double, double> limits) const {
        std::uintmax_t mostSteps = 200;
        return boost::math::tools::toms748_solve([&](double u) { return excess(flasher(u)); }, limits.first,
                                                 limits.second, [](double a, double b) { return b - a < 1e-12; },
                                                 mostSteps);
    }

    const Mixture& m_mixture;
    const Numbers& m_z;
    const Conditions& m_conditions;
};

void checkConditions(const Conditions& at) {
    if (at.count() != 2 || (!at.t && !at.p) || (at.t && at.entropy)) {
        throw Refusal(
            Tr::tr("A flash takes T and P; T or P with the vapor fraction or the enthalpy; or P with the entropy."));
    }
    if (!(at.t.value_or(300) >= 2 && at.t.value_or(300) <= 2500 && at.p.value_or(1) >= 1e-12 &&
          at.p.value_or(1) <= 1e9)) {
        throw Refusal(
            Tr::tr("A flash takes 2 to 2500 K, and a pressure above zero and up to 10,000 bar. Check the units."));
    }
    if (!(at.vaporFraction.value_or(0) >= 0 && at.vaporFraction.value_or(0) <= 1) ||
        !std::isfinite(at.enthalpy.value_or(0) + at.entropy.value_or(0))) {
        throw Refusal(Tr::tr("The vapor fraction is from 0 to 1, and an enthalpy or entropy must be a number."));
    }
}

} // namespace

Equilibrium flash(const Mixture& mixture, const Numbers& z, const Conditions& conditions) {
    stopIfCancelled();
    checkConditions(conditions);
    Numbers feed = z;
    std::ranges::for_each(feed, [](double& share) { share = std::max(share, 1e-60); }); // Its logarithm is needed.
    if (conditions.vaporFraction == 0.0) {
        checkGasesInWater(mixture, z, conditions);
    }
    Equilibrium result = [&] {
        if (conditions.t && conditions.p) {
            return settle(mixture, feed, splitAt(mixture, *conditions.t, *conditions.p, feed));
        }
        return conditions.vaporFraction ? flashToFraction(mixture, feed, conditions)
                                        : CaloricSearch(mixture, feed, conditions).run();
    }();
    const auto clearAbsent = [&z](Numbers& x) {
        std::ranges::transform(x, z, x.begin(), [](double share, double given) { return given > 0 ? share : 0; });
    };
    clearAbsent(result.x);
    clearAbsent(result.y);
    std::ranges::for_each(result.splitLiquids, clearAbsent, &PhaseShare::x);
    if (!mixture.package().isCubic()) {
        checkHenrysLaw(mixture, z, result);
    }
    return result;
}

Equilibrium flashToVaporMass(const Mixture& mixture, const Numbers& z, const Conditions& conditions) {
    checkConditions(conditions);
    const double wanted = conditions.vaporFraction.value_or(0);
    if (wanted == 0 || wanted == 1) {
        return flash(mixture, z, conditions);
    }
    const auto flashTo = [&](double byMole) {
        Conditions moved = conditions;
        moved.vaporFraction = byMole;
        return flash(mixture, z, moved);
    };
    const auto excess = [&](double byMole) {
        return byMole * mixture.molarMass(flashTo(byMole).y) / mixture.molarMass(z) - wanted;
    };
    std::uintmax_t mostSteps = 100;
    const auto [low, high] = boost::math::tools::toms748_solve(
        excess, 0.0, 1.0, -wanted, 1 - wanted, [](double a, double b) { return b - a < 1e-11 * b; }, mostSteps);
    if (std::abs(excess(low)) > 1e-7) { // Near a critical point the vapor fraction can jump.
        refuseUnconverged();
    }
    return flashTo(low);
}

} // namespace thermobank
