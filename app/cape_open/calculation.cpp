#include "app/cape_open/calculation.h"

#include <cmath>

namespace thermobank::cape_open {
namespace {

Numbers plainValue(const Mixture& mixture, const Identifier& identifier, const Phases& phases, bool pure) {
    const PhaseState& state = phases.front().first;
    if (identifier.isKValues()) {
        const auto logPhi = findPhaseProperty("logFugacityCoefficient")->calculate;
        Numbers values = logPhi(mixture, phases.back().first);
        std::ranges::transform(values, logPhi(mixture, state), values.begin(), [&](double liquid, double vapor) {
            return identifier.name == "kvalues" ? std::exp(liquid - vapor) : liquid - vapor;
        });
        return values;
    }
    const PhaseProperty* property = findPhaseProperty(identifier.name);
    if (!pure) {
        return property->calculate(mixture, state);
    }
    Numbers values(mixture.size());
    for (size_t i = 0; i < values.size(); ++i) {
        if (property == nullptr) {
            values[i] = mixture.fluids()[i].value(identifier.pureProperty()->key, state.t);
        } else {
            values[i] = property->calculate(mixture, {state.phase, state.t, state.p, pureComposition(values.size(), i)})
                            .at(identifier.isVector() ? i : 0);
        }
    }
    return values;
}

/// Σ weight × value(step), over a difference formula's points.
template <class Evaluate>
Numbers difference(std::initializer_list<std::pair<double, double>> points, double step, const Evaluate& evaluate) {
    Numbers sum;
    for (const auto& [position, weight] : points) {
        const Numbers values = evaluate(position * step);
        sum.resize(values.size());
        std::ranges::transform(sum, values, sum.begin(),
                               [factor = weight / step](double a, double b) { return a + factor * b; });
    }
    return sum;
}

Numbers byComposition(const Mixture& mixture, const Identifier& identifier, const PhaseState& state) {
    const bool partialMolar = identifier.derivative == "dmoles" && identifier.basis() == Identifier::Basis::PerAmount;
    Numbers all;
    for (size_t j = 0; j < state.x.size(); ++j) {
        // Forward, since a mole number may be zero; and short for a trace, whose logarithm is in the entropy.
        const double step = state.x[j] > 0 ? std::clamp(0.003 * state.x[j], 1e-8, 1e-4) : 1e-5;
        std::ranges::move(difference({{0, -1.5}, {1, 2}, {2, -0.5}}, step,
                                     [&](double added) {
                                         PhaseState moved = state;
                                         moved.x[j] += added;
                                         std::ranges::for_each(moved.x, [added](double& share) { share /= 1 + added; });
                                         Numbers values = plainValue(mixture, identifier, {{moved, 1}}, false);
                                         values[0] *= partialMolar ? 1 + added : 1;
                                         return values;
                                     }),
                          std::back_inserter(all));
    }
    return all;
}

} // namespace

Numbers calculate(const Mixture& mixture, const Identifier& identifier, const Phases& phases, bool pure, bool overall) {
    if (overall) {
        const auto value = overallProperty(mixture, *findPhaseProperty(identifier.name), phases);
        if (!value) {
            fail<ECapeInvalidArgument>(
                formatted(Tr::tr("%1 is a property of one phase, not of Overall."), identifier.name));
        }
        return {*value};
    }
    if (identifier.derivative.isEmpty()) {
        return plainValue(mixture, identifier, phases, pure);
    }
    if (identifier.byComposition()) {
        return byComposition(mixture, identifier, phases.front().first);
    }
    double PhaseState::* const variable = identifier.derivative == "dtemperature" ? &PhaseState::t : &PhaseState::p;
    return difference({{1, 0.5}, {-1, -0.5}},
                      (variable == &PhaseState::t ? 2e-5 : 2e-4) * (phases.front().first.*variable),
                      [&](double change) {
                          Phases moved = phases;
                          std::ranges::for_each(moved, [&](auto& phase) { phase.first.*variable += change; });
                          return plainValue(mixture, identifier, moved, pure);
                      });
}

} // namespace thermobank::cape_open
