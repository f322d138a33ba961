#include "model/estimation/following.h"

#include "model/estimation/derived.h"
#include "model/estimation/fill_in.h"
#include "model/estimation/learned/estimate.h"
#include "model/estimation/solid.h"
#include "model/properties/methods.h"

namespace thermobank {
namespace {

/// Whether the value records what it was made from. One from a file, an assay or the first release does not.
bool follows(const Provenance& provenance) {
    return !provenance.inputs.isEmpty() && provenance.origin != Origin::Entered &&
           provenance.origin != Origin::Fitted &&
           std::ranges::none_of(provenance.steps, [](const Step& step) { return step.is(StepKind::Edited); });
}

bool isSolid(const Component& component) {
    return component.classes.contains(combustionSolidClass, Qt::CaseInsensitive);
}

/// Only what estimates can rest on.
Component inputsOf(const Component& component) {
    Component inputs{.chemicalFormula = component.chemicalFormula,
                     .smiles = component.smiles,
                     .classes = component.classes,
                     .constants = component.constants,
                     .correlations = component.correlations,
                     .groups = component.groups,
                     .dataSets = component.dataSets};
    // A solid's estimates come from its analysis, which is not kept as data.
    const auto goes = [&](const Provenance& provenance) {
        const bool isOwnEstimate = !provenance.steps.empty() && provenance.steps.front().is(StepKind::Estimated);
        return follows(provenance) && !(isSolid(component) && isOwnEstimate);
    };
    inputs.constants.removeIf([&](const auto& entry) { return goes(entry.value().provenance); });
    std::erase_if(inputs.correlations,
                  [&](const Correlation& one) { return follows(one.provenance) && !isSolid(component); });
    return inputs;
}

/// Whether the two have the same numbers, whatever their sources are called.
bool haveSameInputs(Component a, Component b) {
    for (Component* one : {&a, &b}) {
        std::ranges::for_each(one->constants, [](Constant& constant) { constant = {constant.value}; });
        std::ranges::for_each(one->correlations, [](Correlation& curve) { curve.provenance = {}; });
        one->classes.clear();
    }
    return a == b;
}

QStringList methodsIn(const Component& component) {
    QStringList methods;
    for (const Constant& constant : component.constants) {
        methods << constant.provenance.method;
    }
    for (const Correlation& curve : component.correlations) {
        methods << curve.provenance.method;
    }
    return methods;
}

Component remadeCut(const Component& inputs, const Component& old, Diagnostics& diagnostics) {
    const auto place = [&](const QStringList& keys, ConstantKey key) { // The last is the default.
        const qsizetype found = keys.indexOf(old.constants.value(key).provenance.method);
        return found < 0 ? keys.size() - 1 : found;
    };
    const bool hasOwnTc = !follows(old.constants.value(key::criticalTemperature).provenance);
    const PseudoMethods methods{
        WeightMethod(place(weightMethodKeys(), key::molecularWeight)),
        CriticalMethod(place(criticalMethodKeys(), hasOwnTc ? key::criticalPressure : key::criticalTemperature))};
    return estimatePseudocomponent(inputs, methods, diagnostics);
}

/// By the methods that the old values name.
Component remade(Component inputs, const Component& old, Diagnostics& diagnostics) {
    const QStringList methods = methodsIn(old);
    if (methods.contains(learnedMethod)) {
        return estimateLearned(inputs, Molecule::fromSmiles(inputs.smiles), diagnostics);
    }
    if (methods.contains("fallon-watson") || methods.contains("kistiakowsky")) {
        return remadeCut(inputs, old, diagnostics);
    }
    if (!inputs.smiles.isEmpty() && (methods.contains("joback") || methods.contains("elliott"))) {
        std::optional<GroupMethod> method;
        if (!methods.contains("elliott") || methods.count("joback") <= 1) { // Elliott's heat capacity is Joback's.
            method = methods.contains("elliott") ? GroupMethod::Elliott : GroupMethod::Joback;
        }
        return estimateFromGroups(inputs, {Molecule::fromSmiles(inputs.smiles)}, method, diagnostics);
    }
    inputs.smiles.clear();
    Diagnostics ofNewEstimates;
    return fillIn(inputs, ofNewEstimates);
}

/// The formula and the groups that came from the old structure go with it.
void forgetOldStructure(Component& after, const Component& before) {
    const auto old = attempt([&](Diagnostics&) { return Molecule::fromSmiles(before.smiles); });
    const auto present = attempt([&](Diagnostics&) { return Molecule::fromSmiles(after.smiles); });
    if (!old || !present || old->canonicalSmiles() == present->canonicalSmiles()) {
        return;
    }
    if (atomsOf(after.chemicalFormula) == old->atoms()) {
        after.chemicalFormula = hillFormula(present->atoms());
    }
    std::erase_if(after.groups, [](const GroupSet& set) { return set.provenance.origin == Origin::Derived; });
}

} // namespace

Component withEstimatesFollowing(const Component& before, Component after, Diagnostics& diagnostics) {
    Component inputs = inputsOf(after);
    const bool hasFollowers =
        inputs.constants.size() < after.constants.size() || inputs.correlations.size() < after.correlations.size();
    if (!hasFollowers || haveSameInputs(inputs, inputsOf(before))) {
        return after;
    }
    if (after.smiles != before.smiles) {
        forgetOldStructure(inputs, before);
    }
    const auto fresh = attempt([&](Diagnostics& own) { return remade(inputs, after, own); });
    if (!fresh) {
        diagnostics.warning(fresh.diagnostics.firstError());
        return after;
    }
    diagnostics.append(fresh.diagnostics);
    for (const ConstantKey key : after.constants.keys()) {
        if (fresh->constants.contains(key)) {
            after.constants[key] = fresh->constants[key];
        } else if (after.smiles != before.smiles || after.constants[key].provenance.method == learnedMethod) {
            after.constants.remove(key);
        }
    }
    for (Correlation& curve : after.correlations) {
        for (const Correlation* other : fresh->correlationsOf(curve.property)) {
            if (follows(curve.provenance) && follows(other->provenance)) {
                curve = *other;
            }
        }
    }
    if (after.smiles != before.smiles) {
        after.chemicalFormula = fresh->chemicalFormula;
        after.groups = fresh->groups;
        if (after.inchi == before.inchi) { // They name the old structure.
            after.inchi.clear();
            after.inchiKey.clear();
        }
    }
    return after;
}

QString staleWarning(const Component& before, const Component& after) {
    bool changed = !before.smiles.isEmpty() && before.smiles != after.smiles;
    int unfollowing = 0;
    int outdated = 0;
    for (const auto& [key, constant] : after.constants.asKeyValueRange()) {
        const Provenance& provenance = constant.provenance;
        if (provenance.origin != Origin::Estimated && provenance.origin != Origin::Derived) {
            changed = changed || (before.constants.contains(key) && before.constant(key) != constant.value) ||
                      (follows(before.constants.value(key).provenance) && !follows(provenance));
        } else if (!follows(provenance)) {
            unfollowing += int(key != key::molecularWeight);
        } else {
            const auto hasMoved = [&](const QString& name) {
                const auto input = ConstantKey::fromText(name);
                return input && after.constant(*input) != provenance.inputs[name];
            };
            outdated += int(std::ranges::any_of(provenance.inputs.keys(), hasMoved));
        }
    }
    if (!changed || unfollowing + outdated == 0) {
        return {};
    }
    return formatted(Tr::tr("Estimated and derived constants (%1) do not follow this change. "
                            "Redo them with Fill In, or \"fill --redo\"."),
                     unfollowing + outdated);
}

} // namespace thermobank
