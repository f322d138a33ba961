#pragma once

#include "model/mixture/phase_properties.h"

namespace thermobank {

/// An equilibrium with all that there is to show of it.
struct FlashResult {
    Equilibrium equilibrium;
    Numbers feed;
    QStringList names;
    /// By key: of the whole, the liquid and the vapor. A value that does not exist is absent.
    std::array<QMap<QString, Numbers>, 3> properties;
};

/// Reports why properties are missing or doubtful.
FlashResult describeFlash(const Mixture& mixture, const Numbers& feed, const Equilibrium& equilibrium,
                          Diagnostics& diagnostics);

// Each of these tables starts with a row of headings. With `digits` at 0, numbers are not rounded.
std::vector<QStringList> phaseTable(const FlashResult& result, const UnitSet& units, int digits = 6);
std::vector<QStringList> compositionTable(const FlashResult& result, int digits = 6);

/// Such as "NRTL with an ideal vapor".
QString modelText(const Package& package);

} // namespace thermobank
