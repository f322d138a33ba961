#pragma once

#include "model/mixture/phase_split.h"

namespace thermobank {

/// A split with its temperature and pressure.
struct SplitAt {
    double t;
    double p;
    Split split;
};

/// Makes the second of two phases the more open one, and names a single phase by its nature.
void sortPhases(const Mixture& mixture, SplitAt& state);
/// Of a sorted state: whether it has two liquids, with or without a vapor.
bool hasTwoLiquids(const Mixture& mixture, const SplitAt& state);

/// The sorted state with this vapor fraction at the given temperature or pressure, of which one is 0. It may have two
/// liquids. Refuses if there is none.
SplitAt splitToFraction(const Mixture& mixture, double t, double p, double vaporFraction, const Numbers& z);

} // namespace thermobank
