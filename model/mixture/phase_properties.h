#pragma once

#include "model/mixture/flash.h"

namespace thermobank {

/// A property of one phase. Keys are CAPE-OPEN's, and values are SI on a mole basis.
struct PhaseProperty {
    enum class Kind {
        Extensive, ///< Per mole, so that the phases' values add up by their shares.
        Intensive,
        PerComponent, ///< A value for each component.
    };

    QString key;
    QString name; ///< Empty for one that the calculator does not show.
    Quantity quantity;
    Kind kind;
    /// Refuses with the reason where there is no value.
    Numbers (*calculate)(const Mixture& mixture, const PhaseState& state);
};

/// Whether a tenth or more of a phase's mass is petroleum cuts.
bool isOil(const Mixture& mixture, const PhaseState& state);

const std::vector<PhaseProperty>& phaseProperties();
/// Null for an unknown key. Case is ignored.
const PhaseProperty* findPhaseProperty(const QString& key);

/// The property of all phases together, if it has one: an extensive one, the density or the compressibility factor.
std::optional<double> overallProperty(const Mixture& mixture, const PhaseProperty& property,
                                      const std::vector<std::pair<PhaseState, double>>& phases);

} // namespace thermobank
