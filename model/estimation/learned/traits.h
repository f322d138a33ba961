#pragma once

#include <array>
#include <cstdint>

namespace thermobank::learned {

/// The numbers that are learned for a molecule. All constants and curves follow from them, as fluid.cpp says. Each is
/// scaled so that it varies little between compounds, and resources/derive/learn_traits.py reads it off the tables.
///
/// V0 is McGowan's volume, n the number of atoms, and V the liquid's volume at 20 °C or at Tb, whichever is lower.
enum Trait : std::uint8_t {
    PressureBend,       ///< ln κ, which says how the heat of vaporization rises as the liquid cools.
    PressureSlope,      ///< ln(ΔHvap/(R Tb)) at 0.8 Tb
    BoilingPoint,       ///< ln(Tb/K)
    LiquidVolume,       ///< ln(V/V0)
    MeltingPoint,       ///< ln(Tm/K)
    CriticalRatio,      ///< ln(Tc/Tb − 1)
    CriticalPressure,   ///< ln(Pc V0/(R Tc))
    CriticalVolume,     ///< ln(Vc/V0)
    Expansion,          ///< ln ln(ρ at 0.5 Tc/ρ at 0.75 Tc)
    HeatOfFormation,    ///< In kJ/mol for each atom other than hydrogen.
    Entropy,            ///< ln(S/(R (20 + the atoms other than hydrogen)))
    ColdGas,            ///< ln(Cp at 25 °C/Cp at 500 K)
    HotGas,             ///< ln(Cp at 1000 K/Cp at 500 K)
    GasHeatCapacity,    ///< ln(Cp at 500 K/(R (3n − 2)))
    LiquidHeatSlope,    ///< How the next moves with the temperature.
    LiquidHeatCapacity, ///< ln of the factor on Rowlinson's difference between liquid and gas, at 0.5 Tc
    BoilingViscosity,   ///< ln(μ/Pa s) at Tb
    ViscosityPower,     ///< ln of the power of Tb/T with which ln μ rises
    ViscosityRise,      ///< ln of that rise at Tb/T = 1.6
    TensionPower,       ///< ln of the power of 1 − T/Tc
    SurfaceTension,     ///< ln(σ V^(2/3)/Tc) at 0.5 Tc, in SI
    ConductivitySlope,  ///< −(dλ/dT) Tc/λ at 0.5 Tc
    Conductivity,       ///< ln(λ/(W/(m K))) at 0.5 Tc
};

inline constexpr int traitCount = Conductivity + 1;
using Traits = std::array<double, traitCount>;

/// The traits from MeltingPoint on see these predictions as further descriptors.
inline constexpr std::array stackedTraits{PressureSlope, BoilingPoint, LiquidVolume};

} // namespace thermobank::learned
