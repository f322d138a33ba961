#pragma once

#include "model/mixture/phase_properties.h"

namespace thermobank {

/// An equilibrium with all that there is to show of it.
struct FlashResult {
    Equilibrium equilibrium;
    Numbers feed;
    QStringList names;
    /// By key: of the whole, the liquid and the vapor. A value that does not exist is absent, or for one component NaN.
    /// Several liquids together have only the properties that add up.
    std::array<QMap<QString, Numbers>, 3> properties;
    std::vector<QMap<QString, Numbers>> ofLiquids; ///< For each of `equilibrium.liquids()`.
};

/// Reports why properties are missing or doubtful.
FlashResult describeFlash(const Mixture& mixture, const Numbers& feed, const Equilibrium& equilibrium,
                          Diagnostics& diagnostics);

} // namespace thermobank
