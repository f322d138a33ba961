#pragma once

#include "model/estimation/groups.h"

namespace thermobank {

/// A molecule split into one method's groups.
struct Assignment {
    GroupCounts groups;
    std::map<const Group*, std::vector<int>> atomsOfGroup;
    std::vector<int> uncovered;
    /// Names the uncovered atoms; empty if there are none.
    QString problem;
};

/// Covers each atom by exactly one group, preferring groups of a low rank. Where that is impossible, it covers what it
/// can.
Assignment assignGroups(const Molecule& molecule, GroupMethod method);

} // namespace thermobank
