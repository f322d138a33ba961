#pragma once

#include "model/data/component.h"
#include "model/estimation/molecule.h"

namespace thermobank {

/// Warns if a given constant is far from its estimate, and refuses one that can only be a slip of unit.
void checkGiven(const Component& given, ConstantKey key, double estimate, Diagnostics& diagnostics);

/// Refuses a specific gravity that no molecular liquid has, or that the API gravity contradicts.
void checkGravity(const Component& given);

/// Warns of structures for which the group methods are known to be far worse than their intervals say.
void checkStructure(const Molecule& molecule, Diagnostics& diagnostics);

/// Gives the component this formula. Refuses if it has another, and warns of another molecular weight.
void takeFormula(Component& component, const Atoms& atoms, Diagnostics& diagnostics);

} // namespace thermobank
