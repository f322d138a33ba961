#pragma once

#include "model/data/component_row.h"
#include "model/estimation/groups.h"
#include "model/estimation/pseudocomponent.h"

namespace thermobank {

/// The component with all that can be derived or estimated added, the most trustworthy first: what follows from its own
/// data; then estimates from its structure or UNIFAC groups, or for a hydrocarbon from its boiling point and gravity;
/// then what follows from those. Nothing that it has is changed.
Component fillIn(Component component, Diagnostics& diagnostics);

/// The same, with the estimated and derived values and groups made anew from the given ones. One that cannot be made
/// again stays.
Component refill(const Component& component, Diagnostics& diagnostics);
/// Says that estimated or derived values may be out of date after this change of given ones. Empty if none can be.
QString staleWarning(const Component& before, const Component& after);

/// What `after` has and `before` lacks or has otherwise: keys of constants and properties, and methods of groups.
QStringList additions(const Component& before, const Component& after);
/// `before` with these of the additions, and with a formula if it had none.
Component withAdditions(Component before, const Component& after, const QStringList& chosen);

struct TableMethods {
    /// With neither of these two, a row goes by its structure if it has one, and is else a pseudocomponent.
    std::optional<GroupMethod> groups;
    bool allPseudo = false;
    PseudoMethods pseudo;
};

/// Estimates and names each row that is not refused yet, on all cores.
void estimateRows(std::vector<ComponentRow>& rows, const TableMethods& methods);

/// A name for a component that was given none.
QString nameFor(const Component& component);

} // namespace thermobank
