#include "model/properties/possible.h"

#include "model/properties/corresponding_states.h"
#include "model/properties/elements.h"

#include <cmath>
#include <numeric>

namespace thermobank {

bool isPossibleLiquidVolume(const Component& component, double volume) {
    const Atoms atoms = atomsOf(component.chemicalFormula);
    if (atoms.size() < 2) {
        return true;
    }
    // Measured organic liquids have 1.0 to 1.6 times McGowan's volume. Without the rings that is up to a fifth too
    // large.
    const double ratio = volume / mcGowanVolume(atoms, 0);
    if (atoms.contains("C") && atoms.contains("H") && !std::isnan(ratio)) {
        return ratio > 0.85 && ratio < 2.1;
    }
    constexpr double leastPerAtom = 5e-6; // Water has 6 cm³/mol, and a heavy halogen alone over 20.
    const double halogens = atoms.value("Cl") + atoms.value("Br") + atoms.value("I");
    return volume > leastPerAtom * (std::accumulate(atoms.begin(), atoms.end(), 0.0) + 1.5 * halogens);
}

bool isPossibleValue(const Component& component, ConstantKey key, double value) {
    if (key == key::liquidVolumeAt25C) {
        const bool isNearCritical =
            roomTemperature > 0.8 * component.constant(key::criticalTemperature).value_or(INFINITY);
        return isNearCritical || isPossibleLiquidVolume(component, value);
    }
    if (const auto weight = component.molarMass(); weight && key == key::specificGravity) {
        return isPossibleValue(component, key::liquidVolumeAt25C, volumeOfGravity(value, *weight));
    }
    if (key == key::liquidVolumeConstant) {
        return isPossibleLiquidVolume(component, value * cavettFactor(0.5, 1));
    }
    return key != key::rackettConstant || (value > 0.1 && value < 0.4);
}

} // namespace thermobank
