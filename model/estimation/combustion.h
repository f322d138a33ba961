#pragma once

/// The heats that the elements give off at 25 °C, in J per mole of the product: CODATA's heats of formation, negated.
namespace thermobank::combustion {

inline constexpr double carbonDioxide = 393510;
inline constexpr double sulfurDioxide = 296810;
inline constexpr double liquidWater = 285830;
inline constexpr double waterVapor = 241826;

} // namespace thermobank::combustion
