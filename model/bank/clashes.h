#pragma once

#include "model/bank/databank.h"

namespace thermobank {

enum class OnClash { Keep, Replace, Skip };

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

/// Turns a choice for each incoming component into options for Databank::add, and reports what it does about each
/// clash. A component that has nothing to replace is added.
AddOptions settleClashes(const Collection& incoming, const std::vector<Clash>& clashes,
                         const std::vector<OnClash>& choices, AddOptions options, Diagnostics& diagnostics);

} // namespace thermobank
