#include "model/estimation/fill_in.h"

#include "model/estimation/derived.h"
#include "model/estimation/group_estimate.h"
#include "model/estimation/solid.h"
#include "model/properties/methods.h"

#include "model/estimation/learned/estimate.h"
#include "model/estimation/learned/evidence.h"
#include "model/estimation/name_index.h"
#include <cmath>

namespace thermobank {
namespace {

bool isEstimate(const Correlation& correlation) {
    return correlation.provenance.origin == Origin::Estimated;
}

bool isEstimatedOrDerived(const Constant& constant) {
    return constant.provenance.origin == Origin::Estimated || constant.provenance.origin == Origin::Derived ||
           constant.provenance.method == learned::measuredMethod;
}

bool isDerived(const GroupSet& set) {
    return set.provenance.origin == Origin::Derived;
}

bool hasBoilingPointAndGravity(const Component& component) {
    return component.constant(key::normalBoilingPoint) &&
           (component.constant(key::specificGravity) || component.constant(key::apiGravity));
}

/// The component without what `fillIn` is to make anew.
Component givenPartOf(const Component& component) {
    Component given = component;
    // A solid's values are all per its nominal mole, of which the formula lacks the ash.
    const bool keepsWeight = component.classes.contains(combustionSolidClass, Qt::CaseInsensitive);
    given.constants.removeIf([&](const auto& entry) {
        return isEstimatedOrDerived(entry.value()) && !(keepsWeight && entry.key() == key::molecularWeight);
    });
    std::erase_if(given.correlations, [&](const Correlation& one) {
        return one.provenance.method == learnedMethod ||
               (one.property == key::idealGasHeatCapacity && isEstimate(one) &&
                component.correlationsOf(one.property).size() == 1);
    });
    if (!component.smiles.isEmpty()) { // Otherwise the groups are all that is known of the structure.
        std::erase_if(given.groups, isDerived);
    }
    return given;
}

/// The constants and groups of `component` that `fresh` has not.
QStringList namesLacking(const Component& component, const Component& fresh) {
    QStringList names;
    for (const ConstantInfo& row : constantCatalogue()) {
        if (component.constants.contains(row.key) && !fresh.constants.contains(row.key)) {
            names << row.name;
        }
    }
    for (const GroupSet& set : component.groups) {
        if (fresh.groupsBy(set.method) == nullptr) {
            names << set.method;
        }
    }
    return names;
}

Component estimateByWhatIsKnown(const Component& component, Diagnostics& diagnostics) {
    if (!component.smiles.isEmpty()) {
        return estimateFromStructure(component, {Molecule::fromSmiles(component.smiles)}, StructureMethod::Best,
                                     diagnostics);
    }
    for (const GroupMethod method : groupMethods) {
        if (const auto groups = storedGroups(component, method)) {
            return estimateFromGroups(component, {std::nullopt, {{method, *groups}}}, method, diagnostics);
        }
    }
    if (isHydrocarbon(component)) {
        return estimatePseudocomponent(component, {}, diagnostics);
    }
    throw Refusal(Tr::tr("More can be estimated from a SMILES or UNIFAC groups; or for a hydrocarbon, by its formula "
                         "or the class \"pseudocomponent\", from its boiling point and gravity."));
}

/// From a row's InChI; or from its CAS number or name, unless it has what makes a pseudocomponent.
void findMissingStructure(Component& given, Diagnostics& diagnostics) {
    if (!given.smiles.isEmpty()) {
        return;
    }
    if (!given.inchi.isEmpty()) {
        given.smiles = Molecule::fromInchi(given.inchi).smiles();
        return;
    }
    const QString wanted = given.casRegistryNumber.isEmpty() ? given.name : given.casRegistryNumber;
    if (wanted.isEmpty() || hasBoilingPointAndGravity(given)) {
        return;
    }
    // With a boiling point or a gravity and an unknown name, it is a cut.
    const bool mayBeCut = given.constant(key::normalBoilingPoint) || given.constant(key::specificGravity) ||
                          given.constant(key::apiGravity);
    if (!mayBeCut || !structuresNamed(wanted).empty()) {
        takeLookedUp(given, wanted, diagnostics);
    }
}

} // namespace

void takeLookedUp(Component& component, const QString& nameOrCas, Diagnostics& diagnostics) {
    const NamedStructure found = lookUpStructure(nameOrCas);
    diagnostics.note(formatted(Tr::tr("\"%1\" is taken as %2, CAS %3, with the structure %4."), excerpt(nameOrCas),
                               found.name, found.cas, found.smiles));
    component.smiles = found.smiles;
    component.casRegistryNumber = found.cas;
    if (component.name.isEmpty()) {
        component.name = casProblem(nameOrCas.trimmed()).isEmpty() ? found.name : nameOrCas.simplified();
    }
}

Component estimateFromStructure(const Component& given, const Makeup& makeup, StructureMethod method,
                                Diagnostics& diagnostics) {
    if (method == StructureMethod::Joback || method == StructureMethod::Elliott) {
        return estimateFromGroups(
            given, makeup, method == StructureMethod::Joback ? GroupMethod::Joback : GroupMethod::Elliott, diagnostics);
    }
    const QString objection =
        makeup.molecule ? learnedObjection(*makeup.molecule) : Tr::tr("The learned estimator needs a structure.");
    if (makeup.molecule && objection.isEmpty() && (method == StructureMethod::Learned || makeup.entered.empty())) {
        return estimateLearned(given, *makeup.molecule, diagnostics);
    }
    if (method == StructureMethod::Learned) {
        throw Refusal(objection);
    }
    return estimateFromGroups(given, makeup, std::nullopt, diagnostics);
}

Component fillIn(Component component, Diagnostics& diagnostics) {
    if (component.classes.contains(combustionSolidClass, Qt::CaseInsensitive)) {
        deriveConstants(component);
        deriveSolidHeats(component);
        return component;
    }
    const auto result = attempt([&](Diagnostics& own) { return estimateByWhatIsKnown(component, own); });
    if (result) {
        diagnostics.append(result.diagnostics);
        return *result;
    }
    diagnostics.warning(result.diagnostics.firstError());
    deriveConstants(component);
    Filler known(component);
    const bool isWellFounded =
        !known.isEstimated(key::criticalTemperature) && !known.isEstimated(key::criticalPressure);
    estimateFromCriticalPoint(known, isWellFounded ? "critical point" : "groups", diagnostics);
    deriveConstants(component);
    return component;
}

Component refill(const Component& component, Diagnostics& diagnostics) {
    const Component given = givenPartOf(component);
    const bool isCut = isPseudocomponent(component) && component.smiles.isEmpty() &&
                       hasBoilingPointAndGravity(component) && !hasBoilingPointAndGravity(given) && !given.molarMass();
    if (isCut) {
        diagnostics.warning(Tr::tr("The boiling point or gravity of this cut comes from its assay, so its estimates "
                                   "cannot be made anew here. Correct the assay and cut it again, or enter both."));
    }
    Diagnostics discarded; // Of a cut, it would say that those two are missing.
    const Component fresh = fillIn(given, isCut ? discarded : diagnostics);
    if (const QStringList old = namesLacking(component, fresh); !old.isEmpty() && !isCut) {
        diagnostics.warning(formatted(
            Tr::tr("These cannot be made anew, and stay as they were: %1. Correct or remove them."), old.join(", ")));
    }
    return withAdditions(component, fresh, additions(component, fresh));
}

QStringList additions(const Component& before, const Component& after) {
    QStringList keys;
    for (const ConstantInfo& row : constantCatalogue()) {
        if (after.constants.contains(row.key) && before.constant(row.key) != after.constant(row.key)) {
            keys << row.key;
        }
    }
    for (const Correlation& correlation : after.correlations) {
        const auto old = before.correlationsOf(correlation.property);
        const auto isOutdated = [&](const Correlation* one) {
            return isEstimate(*one) && isEstimate(correlation) && one->coefficients != correlation.coefficients;
        };
        const bool isNew = std::ranges::count(before.correlations, correlation) == 0;
        if (old.empty() || (isNew && std::ranges::any_of(old, isOutdated))) {
            keys << correlation.property;
        }
    }
    for (const GroupSet& set : after.groups) {
        const GroupSet* old = before.groupsBy(set.method);
        if (old == nullptr ||
            (isDerived(*old) && std::ranges::count(before.groups, set.counts, &GroupSet::counts) == 0)) {
            keys << set.method;
        }
    }
    return keys;
}

Component withAdditions(Component before, const Component& after, const QStringList& chosen) {
    for (const QString& key : chosen) {
        if (const auto constant = ConstantKey::fromText(key); constant && after.constants.contains(*constant)) {
            before.constants[*constant] = after.constants[*constant];
        }
        const auto isChosen = [&](const Correlation& one) { return one.property.text() == key; };
        std::erase_if(before.correlations, isChosen);
        std::ranges::copy_if(after.correlations, std::back_inserter(before.correlations), isChosen);
        std::erase_if(before.groups, [&](const GroupSet& one) { return one.method == key; });
        std::ranges::copy_if(after.groups, std::back_inserter(before.groups),
                             [&](const GroupSet& one) { return one.method == key; });
    }
    before.chemicalFormula = after.chemicalFormula;
    return before;
}

void estimateRows(std::vector<ComponentRow>& rows, const TableMethods& methods) {
    forEachInParallel(rows.size(), [&](size_t index) {
        ComponentRow& row = rows[index];
        if (!row.result) {
            return;
        }
        Component given = *row.result;
        const Diagnostics earlier = row.result.diagnostics;
        row.name = nameFor(given);
        row.result = attempt([&](Diagnostics& diagnostics) {
            diagnostics.append(earlier);
            if (!row.molFile.isEmpty()) {
                given.smiles = Molecule::fromMolFile(row.molFile).smiles();
                row.name = nameFor(given);
            }
            if (!methods.allPseudo) {
                findMissingStructure(given, diagnostics);
            }
            if (given.smiles.isEmpty() && methods.structure != StructureMethod::Best) {
                throw Refusal(Tr::tr("This row has no SMILES. Give one."));
            }
            Component component = methods.allPseudo || given.smiles.isEmpty()
                                      ? estimatePseudocomponent(given, methods.pseudo, diagnostics)
                                      : estimateFromStructure(given, {Molecule::fromSmiles(given.smiles)},
                                                              methods.structure, diagnostics);
            component.name = nameFor(given);
            return component;
        });
    });
}

QString nameFor(const Component& component) {
    const auto boiling = component.constant(key::normalBoilingPoint);
    if (!component.name.isEmpty() || !component.smiles.isEmpty()) {
        return component.name.isEmpty() ? component.smiles : component.name;
    }
    if (!component.chemicalFormula.isEmpty()) {
        return component.chemicalFormula;
    }
    return boiling ? formatted("NBP %1 K", std::round(*boiling)) : Tr::tr("New component");
}

} // namespace thermobank
