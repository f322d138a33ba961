#pragma once

#include "model/mixture/phase_split.h"

namespace thermobank {

/// A split with its temperature and pressure.
struct SplitAt {
    double t;
    double p;
    Split split;
};

/// The best state of two phases at most at this temperature and pressure, sorted: the second of two phases is the more
/// open one, and a single phase is named by its nature.
SplitAt splitAt(const Mixture& mixture, double t, double p, const Numbers& z);
/// Of a sorted state: whether it has two liquids, with or without a vapor.
bool hasTwoLiquids(const Mixture& mixture, const SplitAt& state);

/// The sorted state with this vapor fraction at the given temperature or pressure, of which one is 0. Where a second
/// liquid forms, it is only a state nearby that has two liquids. Refuses if there is none.
SplitAt splitToFraction(const Mixture& mixture, double t, double p, double vaporFraction, const Numbers& z);

[[noreturn]] void refuseFraction(double vaporFraction, bool atPressure);
[[noreturn]] void refuseUndissolvedGas(double vaporFraction, bool atPressure);

} // namespace thermobank
