#include "model/mixture/flash.h"

#include "model/mixture/saturation.h"
#include "model/properties/methods.h"

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

namespace thermobank {
namespace {

/// A flash to an enthalpy or entropy, by a search in T or P.
class CaloricSearch {
public:
    CaloricSearch(const Mixture& mixture, const Numbers& z, const Conditions& conditions)
        : m_mixture(mixture), m_z(z), m_conditions(conditions) {}

    SplitAt run() const {
        const auto byUnknown = [this](double u) {
            return splitAt(m_mixture, m_conditions.t.value_or(std::exp(u)), m_conditions.p.value_or(std::exp(u)), m_z);
        };
        const auto [low, high] = bracket(byUnknown);
        SplitAt state = solve(byUnknown, low, high);
        if (meets(state) || hasTwoLiquids(m_mixture, state)) {
            return state;
        }
        // A pure fluid or an azeotrope boils at one point, where only the vapor fraction changes.
        const auto byFraction = [this](double fraction) {
            return splitToFraction(m_mixture, m_conditions.t.value_or(0), m_conditions.p.value_or(0), fraction, m_z);
        };
        const SplitAt bubble = byFraction(0);
        state = hasTwoLiquids(m_mixture, bubble) || excess(bubble) * excess(byFraction(1)) > 0
                    ? bubble
                    : solve(byFraction, 0, 1);
        if (!meets(state) && !hasTwoLiquids(m_mixture, state)) {
            refuseUnconverged();
        }
        return state;
    }

private:
    using Flasher = std::function<SplitAt(double)>;

    double excess(const SplitAt& state) const {
        double sum = -m_conditions.enthalpy.value_or(m_conditions.entropy.value_or(0));
        for (size_t side = 0; side < (state.split.hasTwo() ? 2 : 1); ++side) {
            const PhaseState phase{state.split.phases.at(side), state.t, state.p, state.split.x.at(side)};
            sum += state.split.shares.at(side) *
                   (m_conditions.enthalpy ? m_mixture.enthalpy(phase) : m_mixture.entropy(phase));
        }
        return sum;
    }

    bool meets(const SplitAt& state) const { return std::abs(excess(state)) < (m_conditions.enthalpy ? 1e-2 : 1e-5); }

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

    SplitAt solve(const Flasher& flasher, double low, double high) const {
        std::uintmax_t mostSteps = 200;
        const auto [left, right] =
            boost::math::tools::toms748_solve([&](double u) { return excess(flasher(u)); }, low, high,
                                              [](double a, double b) { return b - a < 1e-12; }, mostSteps);
        return flasher(std::midpoint(left, right));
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

/// Henry's constants are for gases in water, and say nothing of another solvent or of a liquefied gas.
void checkSolvent(const Mixture& mixture, const Numbers& z, const Numbers& x) {
    for (size_t i = 0; i < x.size(); ++i) {
        if (mixture.usesHenry(i) && z[i] > 0 && x[*mixture.water()] < 0.5) {
            throw Refusal(formatted(
                Tr::tr("The Henry's constant of %1 is for water, and this liquid is mostly something else. Use an "
                       "equation of state, or turn Henry's law off (--no-henry)."),
                mixture.fluids()[i].component().name));
        }
    }
}

} // namespace

std::vector<std::pair<PhaseState, double>> Equilibrium::phases() const {
    std::vector<std::pair<PhaseState, double>> present{{{Phase::Liquid, t, p, x}, 1 - vaporFraction},
                                                       {{Phase::Vapor, t, p, y}, vaporFraction}};
    std::erase_if(present, [](const auto& one) { return one.first.x.empty(); });
    return present;
}

Equilibrium flash(const Mixture& mixture, const Numbers& z, const Conditions& conditions) {
    stopIfCancelled();
    checkConditions(conditions);
    Numbers feed = z;
    std::ranges::for_each(feed, [](double& share) { share = std::max(share, 1e-60); }); // Its logarithm is needed.
    SplitAt state = [&] {
        if (conditions.t && conditions.p) {
            return splitAt(mixture, *conditions.t, *conditions.p, feed);
        }
        if (conditions.vaporFraction) {
            return splitToFraction(mixture, conditions.t.value_or(0), conditions.p.value_or(0),
                                   *conditions.vaporFraction, feed);
        }
        return CaloricSearch(mixture, feed, conditions).run();
    }();
    if (hasTwoLiquids(mixture, state)) {
        const bool polar = mixture.package().isCubic() &&
                           std::ranges::count_if(mixture.fluids(), hasHydrogenBonds, &PureFluid::component) > 1;
        throw Refusal(
            formatted(
                Tr::tr("By this model the liquid splits into two liquid phases near %1 K and %2 bar. Only a vapor and "
                       "one liquid can be calculated, so there is no result."),
                std::round(state.t), state.p / 1e5) +
            (polar ? ' ' + Tr::tr("A cubic equation often errs here; choose an activity model, such as NRTL.")
                   : QString()));
    }
    Split& split = state.split;
    for (Numbers& x : split.x) {
        std::ranges::transform(x, z, x.begin(), [](double share, double given) { return given > 0 ? share : 0; });
    }
    const bool allVapor = !split.hasTwo() && split.phases[0] == Phase::Vapor;
    Equilibrium result{state.t, state.p, allVapor ? 1 : split.shares[1], std::move(split.x.at(allVapor ? 1 : 0)),
                       std::move(split.x.at(allVapor ? 0 : 1))};
    checkSolvent(mixture, z, result.x);
    for (const auto& [phase, share] : result.phases()) {
        if (mixture.at(phase.t).hidesLiquefiedGas(phase.phase, phase.p, phase.x)) {
            throw Refusal(formatted(Tr::tr("Near %1 K and %2 bar the gas would condense as a liquid of its own. Only a "
                                           "vapor and one liquid can be calculated, so there is no result."),
                                    std::round(state.t), state.p / 1e5));
        }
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
