#include "model/estimation/doubts.h"

#include "model/properties/corresponding_states.h"

#include <cmath>

namespace thermobank {

void checkGiven(const Component& given, ConstantKey key, double estimate, Diagnostics& diagnostics) {
    const double value = given.constant(key).value_or(NAN);
    const double factor = std::max(value / estimate, estimate / value);
    const ConstantInfo* constant = findConstant(key);
    const bool temperature = constant->quantity == Quantity::Temperature;
    double usual = temperature ? 1.25 : 1.5;
    if (key == key::normalBoilingPoint) {
        usual = 1.15;
    }
    if (!(factor > usual)) {
        return;
    }
    const DisplayUnit unit = UnitSet().display(constant->quantity);
    const QString message = formatted(Tr::tr("The given %1 is %2, where the estimate is %3. Check it and its unit."),
                                      inSentence(constant->name), unit.text(value), unit.text(estimate));
    if (factor > (temperature ? 2 : 4)) {
        throw Refusal(message);
    }
    diagnostics.warning(message);
}

void takeFormula(Component& component, const Atoms& atoms, Diagnostics& diagnostics) {
    if (const Atoms given = atomsOf(component.chemicalFormula); !given.isEmpty() && given != atoms) {
        throw Refusal(formatted(Tr::tr("The structure or groups are %1, but the formula is %2. Correct one of them."),
                                hillFormula(atoms), component.chemicalFormula));
    }
    if (const double weight = component.molarMass().value_or(NAN); std::abs(weight / molarMassOf(atoms) - 1) > 0.01) {
        diagnostics.warning(
            formatted(Tr::tr("The given molecular weight, %1, is not that of %2, which is %3. It stays, "
                             "but the estimates are for %2."),
                      weight, hillFormula(atoms), molarMassOf(atoms)));
    }
    if (component.chemicalFormula.isEmpty()) {
        component.chemicalFormula = hillFormula(atoms);
    }
}

void checkGravity(const Component& given) {
    const double byApi = specificGravityOfApi(given.constant(key::apiGravity).value_or(NAN));
    const double gravity = given.constant(key::specificGravity).value_or(byApi);
    if (gravity < 0.25 || gravity > 5) {
        throw Refusal(formatted(
            Tr::tr("A specific gravity of %1 is impossible. Check that it is not an API gravity or a density."),
            gravity));
    }
    if (std::abs(byApi - gravity) > 0.002) {
        throw Refusal(Tr::tr("The specific gravity and the API gravity contradict each other. Correct or clear one."));
    }
}

void checkStructure(const Molecule& molecule, Diagnostics& diagnostics) {
    if (std::ranges::any_of(molecule.saturatedRings(), [](int size) { return size <= 4; })) {
        diagnostics.warning(Tr::tr("The groups ignore the strain of a ring of three or four atoms, so the energies of "
                                   "formation are about 100 kJ/mol too low for each."));
    }
    const auto has = [&](const char* element, const char* smarts) {
        return molecule.atoms().contains(element) && !molecule.matches(smarts).empty();
    };
    QString kind;
    if (molecule.atoms().value("C") < 2) {
        kind = Tr::tr("molecules with fewer than two carbon atoms");
    } else if (has("O", "OO")) {
        kind = Tr::tr("peroxides");
    } else if (has("O", "OC(=O)O")) {
        kind = Tr::tr("carbonates");
    } else if (has("O", "[O;R][C;R]=O")) {
        kind = Tr::tr("lactones");
    } else if (has("N", "NC=O")) {
        kind = Tr::tr("amides");
    }
    if (!kind.isEmpty()) {
        diagnostics.warning(
            formatted(Tr::tr("The group methods can be far off for %1. Look for measured values."), kind));
    }
}

} // namespace thermobank
