#pragma once

#include "model/data/component.h"

namespace thermobank {

// The first of each is the CHEMCAD guide's default.
enum class WeightMethod { Chemstations, OldApi, NewApi, LeeKesler, Twu, TwuExtended };
enum class CriticalMethod { Cavett, Api, LeeKesler, Twu, TwuExtended };

/// In the order of the enumerations: as on the command line, and for people.
QStringList weightMethodKeys();
QStringList weightMethodNames();
QStringList criticalMethodKeys();
QStringList criticalMethodNames();

struct PseudoMethods {
    WeightMethod weight = WeightMethod::TwuExtended;
    CriticalMethod critical = CriticalMethod::TwuExtended;
};

/// The new API method's molecular weight, in g/mol from K. It has no jumps, and is fast.
double smoothWeight(double tb, double specificGravity);

/// A hydrocarbon pseudocomponent, from two of the boiling point, the specific or API gravity and the molecular weight.
/// Given values always stay, and are used in the estimates. Where a method leaves its range, Lee and Kesler's takes
/// over, with a warning. Refuses a missing or impossible boiling point or gravity.
Component estimatePseudocomponent(Component given, PseudoMethods methods, Diagnostics& diagnostics);

} // namespace thermobank
