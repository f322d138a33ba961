#pragma once

#include "model/mixture/flash.h"

namespace thermobank {

// Series of states. One that does not exist is empty, and each reason is reported once.

using States = std::vector<std::optional<Equilibrium>>;

/// The bubble points of a pair at the given T or P, from the second component to the first.
States pairDiagram(const Mixture& mixture, const Conditions& fixed, Diagnostics& diagnostics);

/// The azeotropes between the states of such a diagram. A heteroazeotrope has two liquids.
std::vector<Equilibrium> azeotropesOf(const Mixture& mixture, const Conditions& fixed, const States& diagram);
/// Such as "Azeotrope at 78.2 °C and 1.013 bar, with a mole fraction of 0.894 of Ethanol."
QString azeotropeText(const Mixture& mixture, const Equilibrium& azeotrope, const UnitSet& units);

/// The pair's two liquids beside such a diagram: down to 60 K below its lowest boiling point, or up to 1.25 times its
/// highest pressure. Empty if it has none there.
States miscibilityGap(const Mixture& mixture, const Conditions& fixed, const States& diagram);

struct Envelope {
    States bubble;
    States dew;
};

/// A feed's bubble and dew points from 0.1 bar up: through the critical point by a cubic equation, and else to 30 bar.
Envelope phaseEnvelope(const Mixture& mixture, const Numbers& z, Diagnostics& diagnostics);

/// Flashes at `count` evenly spaced temperatures and pressures, from the first pair to the second.
States sweep(const Mixture& mixture, const Numbers& z, const Conditions& from, const Conditions& to, int count,
             Diagnostics& diagnostics);

} // namespace thermobank
