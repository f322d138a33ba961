#pragma once

#include "model/bank/databank.h"

namespace thermobank {

/// Merge adds the incoming values to the stored component.
enum class OnClash { Keep, Replace, Skip, Merge };

/// The stored components that an incoming one has its name or CAS number in common with.
struct Clash {
    /// The likeliest to be the same substance first, and among equals those of the target bank. Empty for no clash.
    std::vector<int> ids;
    /// The one that Replace would overwrite: the only one of the target bank by that name, or else by CAS number.
    /// 0 if there is none, or several.
    int replaceable = 0;
};

/// One entry for each incoming component. No stored component is replaceable by two.
std::vector<Clash> findClashes(const DatabankView& databank, const Collection& incoming, Bank target);

/// Merges each incoming component whose choice is Merge into the stored one, and puts the result in its place.
/// `finish(before, after)` has the last word.
void applyMerges(const DatabankView& databank, Collection& incoming, const std::vector<Clash>& clashes,
                 const std::vector<OnClash>& choices,
                 const std::function<Component(const Component&, Component)>& finish);

/// The normal boiling points of all banks, by CAS number and by name in lower case.
QHash<QString, double> knownBoilingPoints(const DatabankView& databank);

/// Turns a choice for each incoming component into options for Databank::add, and reports what it does about each
/// clash. A component that has nothing to replace is added.
AddOptions settleClashes(const Collection& incoming, const std::vector<Clash>& clashes,
                         const std::vector<OnClash>& choices, AddOptions options, Diagnostics& diagnostics);

} // namespace thermobank
