#pragma once

#include "model/data/correlation.h"
#include "model/estimation/learned/features.h"
#include "model/estimation/learned/traits.h"

namespace thermobank::learned {

/// The properties that a fluid has curves for.
inline constexpr auto curveProperties =
    std::to_array<PropertyKey>({"vaporPressure", "heatOfVaporization", "idealGasHeatCapacity", "liquidHeatCapacity",
                                "liquidDensity", "liquidViscosity", "liquidThermalConductivity", "surfaceTension"});

/// One consistent substance, made from a molecule's traits. Its vapor pressure passes through its boiling and critical
/// points and gives its ω and heat of vaporization, and its density runs to the critical point. All values are SI on a
/// mole basis.
class Fluid {
public:
    Fluid(const MoleculeSize& size, const Traits& traits);

    double boilingPoint() const { return m_tb; }
    double meltingPoint() const;
    double criticalTemperature() const { return m_tc; }
    double criticalPressure() const { return m_pc; }
    double criticalVolume() const { return m_vc; }
    double acentricFactor() const;
    double heatOfFormation() const;
    double entropy() const;
    double weight() const { return m_size.weight; }

    /// One of `curveProperties`. A liquid's is NaN from Tc on.
    double value(PropertyKey property, double t) const;
    /// The same in one of the usual forms, without range and provenance.
    Correlation correlation(PropertyKey property) const;

    /// ln of the slope of the vapor pressure near Tb: as learned, and as corresponding states give it from the critical
    /// point. In a real fluid the two are within a few percent.
    double learnedSlope() const;
    double slopeByCriticalPoint() const;

private:
    using WagnerTerms = std::array<double, 4>;

    double positive(Trait trait, double lowest, double highest) const;
    double learnedLogPressure(double t) const;
    double logPressure(const WagnerTerms& terms, double t) const;
    void fitVaporPressure();
    void fitDensity();
    void fitGas();
    double heatOfVaporization(double t) const;
    double gasHeatCapacity(double t) const;
    double liquidHeatCapacity(double t) const;
    Correlation viscosityCurve() const;
    double tensionFactor() const;

    MoleculeSize m_size;
    Traits m_traits;
    double m_tb;
    double m_tc;
    double m_pc;
    double m_liquidVolume;
    double m_vc;
    WagnerTerms m_wagner{};
    double m_densityRise = 0;
    double m_densityPower = 0;
    std::array<double, 3> m_vibrations{};
};

} // namespace thermobank::learned
