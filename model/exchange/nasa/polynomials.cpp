#include "model/exchange/nasa/polynomials.h"

#include <cmath>

namespace thermobank::nasa {

namespace {

constexpr double electronWeight = 5.48579909e-4; // g/mol, CODATA

} // namespace

double Range::heatCapacity(double t) const {
    return gasConstant * ((a[0] / t + a[1]) / t + a[2] + t * (a[3] + t * (a[4] + t * (a[5] + t * a[6]))));
}

double Range::enthalpy(double t) const {
    return gasConstant * (-a[0] / t + a[1] * std::log(t) +
                          t * (a[2] + t * (a[3] / 2 + t * (a[4] / 3 + t * (a[5] / 4 + t * a[6] / 5)))) + a[7]);
}

double Range::entropy(double t) const {
    return gasConstant * (-(a[0] / (2 * t) + a[1]) / t + a[2] * std::log(t) +
                          t * (a[3] + t * (a[4] / 2 + t * (a[5] / 3 + t * a[6] / 4))) + a[8]);
}

Atoms atomsFittingWeight(const Component& component) {
    Atoms atoms = atomsOf(matchingFormula(component, component.chemicalFormula));
    const double charge = component.constant("charge").value_or(0);
    if (charge != 0 && (!atoms.isEmpty() || component.molarMass() == electronWeight)) {
        atoms["E"] = -charge;
    }
    return atoms;
}

QSet<QString> carriedKeys() {
    return {"name",   "chemicalFormula",        key::molecularWeight, key::heatOfFormation, "standardEntropyGas",
            "charge", key::idealGasHeatCapacity};
}

Component& addSpecies(Collection& collection, const Species& species, const QString& fileName,
                      Diagnostics& diagnostics) {
    Component& component = addComponent(collection, species.name, species.line);
    const QString note = species.note.simplified().left(200);
    const Provenance provenance{Origin::Published, note.isEmpty() ? fileName : formatted("%1 (%2)", fileName, note)};
    const auto take = [&](ConstantKey key, double value) {
        takeConstant(component, key, {tidy(value), provenance}, species.line, diagnostics);
    };
    Atoms atoms = species.atoms;
    if (const double electrons = atoms.take("E"); electrons != 0) {
        take("charge", -electrons);
    }
    atoms.removeIf([](const auto& entry) { return entry.value() == 0; });
    const bool areElements = std::ranges::all_of(
        atoms.keys(), [&](const QString& symbol) { return atomicWeight(symbol) > 0 && atoms[symbol] > 0; });
    if (areElements && !atoms.isEmpty()) {
        component.chemicalFormula = hillFormula(atoms);
        component.setConstant(key::molecularWeight,
                              {tidy(molarMassOf(atoms)), Provenance::byStep(Origin::Derived, StepKind::FromFormula)});
    } else if (atoms.isEmpty() && component.constant("charge") == -1.0) {
        take(key::molecularWeight, electronWeight);
    }

    PropertyKey property = key::idealGasHeatCapacity;
    std::pair<ConstantKey, ConstantKey> standardState{key::heatOfFormation, ConstantKey("standardEntropyGas")};
    if (species.phase == StatedPhase::Liquid) {
        property = "liquidHeatCapacity";
        standardState = {ConstantKey("standardFormationEnthalpyLiquid"), ConstantKey("standardEntropyLiquid")};
    } else if (species.phase == StatedPhase::Solid) {
        property = "solidHeatCapacity";
        standardState = {ConstantKey("standardFormationEnthalpySolid"), ConstantKey("standardEntropySolid")};
    }
    for (const Range& range : species.ranges) {
        const std::vector<double> coefficients(range.a.begin() + (range.hasNineTerms() ? 0 : 2), range.a.begin() + 7);
        takeCorrelation(
            component,
            {property, range.hasNineTerms() ? "nasa9" : "nasa7", coefficients, range.low, range.high, provenance},
            species.line, diagnostics);
    }
    // Many sets start at 300 K, and are made to be right at 25 °C too.
    const auto atRoom = std::ranges::find_if(
        species.ranges, [](const Range& range) { return range.low <= 301 && range.high >= roomTemperature; });
    if (atRoom != species.ranges.end()) {
        const double toOneAtmosphere =
            species.phase == StatedPhase::Gas ? gasConstant * std::log(species.referencePressure / atmosphere) : 0;
        take(standardState.first, atRoom->enthalpy(roomTemperature));
        take(standardState.second, atRoom->entropy(roomTemperature) + toOneAtmosphere);
    }
    return component;
}

} // namespace thermobank::nasa
