#pragma once

#include "model/data/component_row.h"
#include "model/estimation/group_estimate.h"
#include "model/estimation/pseudocomponent.h"

namespace thermobank {

/// `Best` is the learned estimator wherever that applies, since it is better at every property, and else the groups.
enum class StructureMethod { Best, Learned, Joback, Elliott };

/// The component with what it lacks estimated. Given values always stay, and are used in the estimates.
Component estimateFromStructure(const Component& given, const Makeup& makeup, StructureMethod method,
                                Diagnostics& diagnostics);

/// Gives the component the structure and CAS number of this name or number, and that name if it has none.
void takeLookedUp(Component& component, const QString& nameOrCas, Diagnostics& diagnostics);

/// The component with all that can be derived or estimated added, the most trustworthy first: what follows from its own
/// data; then estimates from its structure or UNIFAC groups, or for a hydrocarbon from its boiling point and gravity;
/// then what follows from those. Nothing that it has is changed.
Component fillIn(Component component, Diagnostics& diagnostics);

/// The same, with the estimated and derived values and groups made anew from the given ones. One that cannot be made
/// again stays.
Component refill(const Component& component, Diagnostics& diagnostics);

/// What `after` has and `before` lacks or has otherwise: keys of constants and properties, and methods of groups.
QStringList additions(const Component& before, const Component& after);
/// `before` with these of the additions, and with a formula if it had none.
Component withAdditions(Component before, const Component& after, const QStringList& chosen);

struct TableMethods {
    /// By default a row goes by its structure, or by that of its name if it has no boiling point either. Else it is a
    /// pseudocomponent.
    StructureMethod structure = StructureMethod::Best;
    bool allPseudo = false;
    PseudoMethods pseudo;
};

/// Estimates and names each row that is not refused yet, on all cores.
void estimateRows(std::vector<ComponentRow>& rows, const TableMethods& methods);

/// A name for a component that was given none.
QString nameFor(const Component& component);

} // namespace thermobank
