#include "model/mixture/phase_properties.h"

#include "model/mixture/mixing_rules.h"

#include <cmath>

#include "model/properties/methods.h"
#include "model/properties/oil_viscosity.h"

namespace thermobank {
namespace {

using M = const Mixture&;
using S = const PhaseState&;

/// The components of a phase that count for its transport properties. A trace need not have any.
class Present {
public:
    Present(M mixture, S state) : m_t(state.t) {
        for (size_t i = 0; i < mixture.size(); ++i) {
            if (state.x[i] > 1e-9) {
                m_fluids.push_back(&mixture.fluids()[i]);
                x.push_back(state.x[i]);
            }
        }
        x = weightedFractions(x, Numbers(x.size(), 1));
    }

    template <class Read>
    Numbers each(Read read) const {
        Numbers values;
        std::ranges::transform(m_fluids, std::back_inserter(values),
                               [&](const PureFluid* fluid) { return read(*fluid); });
        return values;
    }
    Numbers ofGas(PropertyKey property) const {
        return each([&](const PureFluid& fluid) { return fluid.value(property, m_t); });
    }
    Numbers ofLiquid(PropertyKey property) const {
        return each([&](const PureFluid& fluid) { return fluid.liquidValue(property, m_t); });
    }
    Numbers weights() const {
        return each([](const PureFluid& fluid) { return fluid.constant(key::molecularWeight); });
    }
    Numbers volumes() const {
        return each([this](const PureFluid& fluid) { return 1 / fluid.liquidValue(key::liquidDensity, m_t); });
    }

    /// In kg/m³.
    Numbers massDensities() const {
        return each([this](const PureFluid& fluid) {
            return fluid.liquidValue(key::liquidDensity, m_t) * fluid.constant(key::molecularWeight) / 1000;
        });
    }

    Numbers x;

private:
    double m_t;
    std::vector<const PureFluid*> m_fluids;
};

Numbers viscosityOf(M mixture, S state) {
    const Present present(mixture, state);
    const Numbers weights = present.weights();
    if (state.phase == Phase::Vapor) {
        return {gasMixtureViscosity(present.x, present.ofGas("vaporViscosity"), weights)};
    }
    if (!mixture.package().viscosityByMass && isOil(mixture, state)) {
        return {oilViscosity(weightedFractions(present.x, weights), present.ofLiquid("liquidViscosity"),
                             present.massDensities())};
    }
    const bool byMass = mixture.package().viscosityByMass || std::ranges::max(weights) > 2000;
    return {liquidMixtureViscosity(byMass ? weightedFractions(present.x, weights) : present.x,
                                   present.ofLiquid("liquidViscosity"))};
}

Numbers conductivityOf(M mixture, S state) {
    const Present present(mixture, state);
    if (state.phase == Phase::Liquid) {
        return {liquidMixtureConductivity(present.x, present.ofLiquid("liquidThermalConductivity"), present.volumes())};
    }
    const Numbers boilingPoints = present.each([](const PureFluid& fluid) { // Carbon dioxide has none.
        const auto tb = fluid.component().constant(key::normalBoilingPoint);
        return tb ? *tb : 0.64 * fluid.constant(key::criticalTemperature);
    });
    return {gasMixtureConductivity(present.x, present.ofGas("vaporThermalConductivity"),
                                   present.ofGas("vaporViscosity"), present.weights(), boilingPoints, state.t)};
}

Numbers tensionOf(M mixture, S state) {
    if (state.phase == Phase::Vapor) {
        throw Refusal(Tr::tr("The surface tension is that of the liquid."));
    }
    const Present present(mixture, state);
    const Numbers tensions = present.each([&](const PureFluid& fluid) {
        return fluid.liquidTemperature(state.t) < state.t ? 0 : fluid.value("surfaceTension", state.t);
    });
    return {mixtureSurfaceTension(present.x, tensions, present.volumes())};
}

double volumeOf(M mixture, S state) {
    return mixture.at(state.t).volume(state.phase, state.p, state.x);
}

template <class Read>
double moleMean(M mixture, S state, Read read) {
    double sum = 0;
    for (size_t i = 0; i < mixture.size(); ++i) {
        sum += state.x[i] > 0 ? state.x[i] * read(mixture.fluids()[i]) : 0;
    }
    return sum;
}

double formation(M mixture, S state, ConstantKey key) {
    return moleMean(mixture, state, [&](const PureFluid& fluid) { return fluid.constant(key); });
}

template <class Read>
double temperatureSlope(S state, Read read) {
    const double step = 1e-4 * state.t;
    return (read({state.phase, state.t + step, state.p, state.x}) -
            read({state.phase, state.t - step, state.p, state.x})) /
           (2 * step);
}

Numbers logPhiOf(M mixture, S state) {
    Numbers logPhi;
    mixture.at(state.t).logFugacityCoefficients(state.phase, state.p, state.x, logPhi);
    return logPhi;
}

Numbers logGammaOf(M mixture, S state) {
    return mixture.at(state.t).logActivityCoefficients(state.phase, state.p, state.x);
}

/// factor × x × exp(logarithm), or without x if that is empty.
Numbers scaledExponentials(Numbers logarithms, const Numbers& x = {}, double factor = 1) {
    for (size_t i = 0; i < logarithms.size(); ++i) {
        logarithms[i] = factor * (x.empty() ? 1 : x[i]) * std::exp(logarithms[i]);
    }
    return logarithms;
}

std::vector<PhaseProperty> makePhaseProperties() {
    using enum Quantity;
    using enum PhaseProperty::Kind;
    const auto enthalpy = [](M m, S s) { return Numbers{m.enthalpy(s)}; };
    const auto entropy = [](M m, S s) { return Numbers{m.entropy(s)}; };
    return {
        {"molecularWeight", Tr::tr("Molecular weight"), MolarMass, Intensive,
         [](M m, S s) { return Numbers{m.molarMass(s.x)}; }},
        {"density", Tr::tr("Density"), Density, Intensive, [](M m, S s) { return Numbers{1 / volumeOf(m, s)}; }},
        {"compressibilityFactor", Tr::tr("Compressibility factor"), Number, Intensive,
         [](M m, S s) { return Numbers{s.p * volumeOf(m, s) / (gasConstant * s.t)}; }},
        {"enthalpy", Tr::tr("Enthalpy"), MolarEnergy, Extensive, enthalpy},
        {"entropy", Tr::tr("Entropy"), HeatCapacity, Extensive, entropy},
        {"heatCapacity", Tr::tr("Heat capacity"), HeatCapacity, Extensive,
         [](M m, S s) { return Numbers{temperatureSlope(s, [&](S near) { return m.enthalpy(near); })}; }},
        {"viscosity", Tr::tr("Viscosity"), Viscosity, Intensive, viscosityOf},
        {"thermalConductivity", Tr::tr("Thermal conductivity"), ThermalConductivity, Intensive, conductivityOf},
        {"surfaceTension", Tr::tr("Surface tension"), SurfaceTension, Intensive, tensionOf},
        {"volume", {}, MolarVolume, Extensive, [](M m, S s) { return Numbers{volumeOf(m, s)}; }},
        {"enthalpyNF", {}, MolarEnergy, Extensive, enthalpy},
        {"entropyNF", {}, HeatCapacity, Extensive, entropy},
        {"enthalpyF",
         {},
         MolarEnergy,
         Extensive,
         [](M m, S s) { return Numbers{m.enthalpy(s) + formation(m, s, key::heatOfFormation)}; }},
        {"entropyF",
         {},
         HeatCapacity,
         Extensive,
         [](M m, S s) {
             return Numbers{m.entropy(s) +
                            (formation(m, s, key::heatOfFormation) - formation(m, s, key::gibbsEnergyOfFormation)) /
                                roomTemperature};
         }},
        {"energy", {}, MolarEnergy, Extensive, [](M m, S s) { return Numbers{m.enthalpy(s) - s.p * volumeOf(m, s)}; }},
        {"gibbsFreeEnergy",
         {},
         MolarEnergy,
         Extensive,
         [](M m, S s) { return Numbers{m.enthalpy(s) - s.t * m.entropy(s)}; }},
        {"helmholtzFreeEnergy",
         {},
         MolarEnergy,
         Extensive,
         [](M m, S s) { return Numbers{m.enthalpy(s) - s.t * m.entropy(s) - s.p * volumeOf(m, s)}; }},
        {"idealGasEnthalpy",
         {},
         MolarEnergy,
         Extensive,
         [](M m, S s) {
             return Numbers{moleMean(m, s, [&](const PureFluid& fluid) { return fluid.idealGas(s.t).enthalpy; })};
         }},
        {"idealGasHeatCapacity",
         {},
         HeatCapacity,
         Extensive,
         [](M m, S s) {
             return Numbers{
                 moleMean(m, s, [&](const PureFluid& fluid) { return fluid.value(key::idealGasHeatCapacity, s.t); })};
         }},
        {"excessGibbsFreeEnergy",
         {},
         MolarEnergy,
         Extensive,
         [](M m, S s) { return Numbers{gasConstant * s.t * dot(s.x, logGammaOf(m, s))}; }},
        {"excessEnthalpy",
         {},
         MolarEnergy,
         Extensive,
         [](M m, S s) {
             return Numbers{-gasConstant * s.t * s.t *
                            temperatureSlope(s, [&](S near) { return dot(s.x, logGammaOf(m, near)); })};
         }},
        {"logFugacityCoefficient", {}, Number, PerComponent, logPhiOf},
        {"fugacityCoefficient", {}, Number, PerComponent, [](M m, S s) { return scaledExponentials(logPhiOf(m, s)); }},
        {"fugacity", {}, Pressure, PerComponent, [](M m, S s) { return scaledExponentials(logPhiOf(m, s), s.x, s.p); }},
        {"activityCoefficient",
         {},
         Number,
         PerComponent,
         [](M m, S s) { return scaledExponentials(logGammaOf(m, s)); }},
        {"activity", {}, Number, PerComponent, [](M m, S s) { return scaledExponentials(logGammaOf(m, s), s.x); }}};
}

} // namespace

bool isOil(const Mixture& mixture, const PhaseState& state) {
    double ofCuts = 0;
    for (size_t i = 0; i < mixture.size(); ++i) {
        const Component& one = mixture.fluids()[i].component();
        ofCuts += isPseudocomponent(one) ? state.x[i] * one.molarMass().value_or(0) : 0;
    }
    return ofCuts > 0 && ofCuts >= 0.1 * mixture.molarMass(state.x);
}

const std::vector<PhaseProperty>& phaseProperties() {
    static const std::vector<PhaseProperty> table = makePhaseProperties();
    return table;
}

const PhaseProperty* findPhaseProperty(const QString& key) {
    const auto found = std::ranges::find_if(
        phaseProperties(), [&](const PhaseProperty& one) { return one.key.compare(key, Qt::CaseInsensitive) == 0; });
    return found == phaseProperties().end() ? nullptr : &*found;
}

std::optional<double> overallProperty(const Mixture& mixture, const PhaseProperty& property,
                                      const std::vector<std::pair<PhaseState, double>>& phases) {
    const bool reciprocal = property.key == "density";
    if (property.kind != PhaseProperty::Kind::Extensive && !reciprocal && property.key != "molecularWeight" &&
        property.key != "compressibilityFactor") {
        return std::nullopt;
    }
    double sum = 0;
    for (const auto& [state, share] : phases) {
        sum += share > 0 ? share * std::pow(property.calculate(mixture, state).front(), reciprocal ? -1 : 1) : 0;
    }
    return reciprocal ? 1 / sum : sum;
}

} // namespace thermobank
