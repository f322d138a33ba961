#pragma once

#include "model/estimation/groups.h"

namespace thermobank {

/// What is known of a molecule's make-up: its structure, its groups by either method, or both.
struct Makeup {
    std::optional<Molecule> molecule;
    /// Groups that were entered by count. They take the place of the structure's.
    std::map<GroupMethod, GroupCounts> entered;
};

/// The component with what it lacks estimated from groups. Given values always stay, and are used in the estimates.
/// Without a method, each constant comes from the one that is better at it, among those that can give it. Refuses if
/// no method applies.
Component estimateFromGroups(Component given, const Makeup& makeup, std::optional<GroupMethod> method,
                             Diagnostics& diagnostics);

/// Adds the UNIFAC groups, if the component has none and they cover the molecule.
void addUnifacGroups(Component& component, const Molecule& molecule);

} // namespace thermobank
