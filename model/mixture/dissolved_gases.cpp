#include "model/mixture/dissolved_gases.h"

#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

/// Each gas in `x` whose solubility in water by the model is off that of its Henry's constant by more than this
/// factor, with the ratio of the two.
QStringList missedSolubilities(const Mixture& mixture, const Numbers& x, double t, double factor) {
    constexpr double p = 5e6; // Pa. Water is liquid there wherever Henry's constants are known.
    Numbers logPhi;
    mixture.at(t).logFugacityCoefficients(Phase::Liquid, p, pureComposition(x.size(), *mixture.water()), logPhi);
    QStringList missed;
    for (size_t i = 0; i < x.size(); ++i) {
        const PureFluid& fluid = mixture.fluids()[i];
        if (x[i] == 0 || i == mixture.water() || !fluid.function("henryConstant").exists()) {
            continue;
        }
        const double logRatio = fluid.logPressure(true, t) - logPhi[i] - std::log(p);
        if (std::abs(logRatio) > std::log(factor)) {
            missed << formatted(Tr::tr("%1, %2 times as much"), fluid.component().name,
                                roundedText(std::exp(logRatio), 2));
        }
    }
    return missed;
}

} // namespace

void checkHenrysLaw(const Mixture& mixture, const Numbers& z, const Equilibrium& state) {
    for (const auto& [phase, share] : state.phases()) {
        for (size_t i = 0; i < z.size() && phase.phase == Phase::Liquid; ++i) {
            if (mixture.usesHenry(i) && z[i] > 0 && phase.x[*mixture.water()] < 0.5) {
                throw Refusal(formatted(
                    Tr::tr("The Henry's constant of %1 is for water, and this liquid is mostly something else. Use an "
                           "equation of state, or turn Henry's law off (--no-henry)."),
                    mixture.fluids()[i].component().name));
            }
        }
        if (mixture.at(phase.t).hidesLiquefiedGas(phase.phase, phase.p, phase.x)) {
            throw Refusal(formatted(Tr::tr("Near %1 K and %2 bar the gas would condense as a liquid of its own, which "
                                           "this model has no phase for. Use an equation of state."),
                                    std::round(state.t), state.p / 1e5));
        }
    }
}

void checkGasesInWater(const Mixture& mixture, const Numbers& z, const Conditions& conditions) {
    if (!mixture.package().isCubic() || !mixture.water()) {
        return;
    }
    for (size_t i = 0; i < z.size(); ++i) { // Beside an oil, the gases are in that.
        const Component& one = mixture.fluids()[i].component();
        const bool isGas = one.constant(key::criticalTemperature) < 400.0;
        if (z[i] > 0 && i != mixture.water() && !isGas) {
            return;
        }
    }
    const double t = conditions.t.value_or(roomTemperature);
    const QStringList missed =
        z[*mixture.water()] > 0.95 && t < 520 ? missedSolubilities(mixture, z, t, 2) : QStringList();
    if (!missed.isEmpty()) {
        throw Refusal(formatted(
            Tr::tr("This bubble point depends on how much gas the water dissolves, and a cubic equation gets that "
                   "wrong. Against Henry's constants it gives: %1. Choose an activity model, which uses those."),
            missed.join("; ")));
    }
}

void doubtSolubilityInWater(const Mixture& mixture, const Equilibrium& state, Diagnostics& diagnostics) {
    QString text = Tr::tr("A cubic equation can be off by orders of magnitude for what is dissolved in the water. The "
                          "other phases are hardly affected by that.");
    if (const QStringList missed = state.t < 520 ? missedSolubilities(mixture, state.x, state.t, 1.5) : QStringList();
        !missed.isEmpty()) {
        text += ' ' + formatted(Tr::tr("Against Henry's constants it gives: %1."), missed.join("; "));
    }
    diagnostics.warning(text);
}

} // namespace thermobank
