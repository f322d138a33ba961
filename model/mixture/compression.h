#pragma once

#include "model/mixture/pure_fluid.h"

namespace thermobank {

/// What pressure does to a liquid whose volume depends on the temperature alone: dG = V dP, and dH = (V − T dV/dT) dP.
/// Both are in J/mol, and zero for a fluid without a liquid density.
class Compression {
public:
    explicit Compression(const PureFluid& fluid);

    /// From the vapor pressure to p.
    double gibbs(double t, double p) const;
    /// From the saturated liquid at `anchor` along the saturation curve to t, and from there to p. The heat capacity's
    /// share of that way is not in it.
    double enthalpy(double anchor, double t, double p) const;

private:
    struct Volume {
        double value = 0;
        double slope = 0;
    };

    Volume volumeAt(double t) const;
    double vaporPressure(double t) const;

    const PureFluid* m_fluid;
    TemperatureRange m_range;
    std::vector<double> m_nodes;
    std::vector<double> m_differences; ///< Newton's form of the polynomial through the volumes at the nodes.
};

} // namespace thermobank
