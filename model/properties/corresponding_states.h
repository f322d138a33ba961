#pragma once

#include <array>

// Relations between the critical constants, the boiling point and the acentric factor. All values are SI on a mole
// basis, and a molar mass is in g/mol.

#include <functional>

namespace thermobank {

struct CriticalPoint {
    double t;
    double p;
};

/// ln(P/Pc) by Lee and Kesler, which the CHEMCAD guide calls Curl-Pitzer.
double leeKeslerLogPressure(double reducedTemperature, double omega);
/// The ω with which that equation boils at tb.
double leeKeslerOmega(double tb, CriticalPoint critical);

/// The coefficients of Wagner's 2.5-5 equation by Ambrose and Walton, with which it boils at tb.
std::array<double, 4> ambroseWaltonTerms(double tb, CriticalPoint critical);
/// The four terms of ln(P/Pc) = (A τ + B τ^1.5 + C τ^2.5 + D τ⁵)/Tr, where τ = 1 − Tr.
std::array<double, 4> wagnerBasis(double reducedTemperature);

/// The heat of vaporization at the normal boiling point, by Riedel. It has a pole at Tb/Tc = 0.93.
double riedelHeat(double tb, CriticalPoint critical);
/// Watson's rule: the heat of vaporization at t, from that at another temperature.
double watsonHeat(double knownHeat, double knownT, double t, double tc);

/// How far the heat capacity of a liquid without hydrogen bonds is above that of its ideal gas.
double rowlinsonDifference(double reducedTemperature, double omega);

/// Z_RA by Yamada and Gunn.
double rackettConstantOf(double omega);
double rackettVolume(double t, CriticalPoint critical, double rackettConstant);
/// Cavett's liquid volume is the liquid volume constant times this.
double cavettFactor(double t, double tc);
/// The API (Lu) correlation factor, to which a liquid's density is proportional.
double luFactor(double reducedTemperature, double reducedPressure);

double watsonFactorOf(double tb, double specificGravity);
double apiGravityOf(double specificGravity);
double specificGravityOfApi(double apiGravity);
/// The liquid's molar volume at 60 °F.
double volumeOfGravity(double specificGravity, double molarMass);

/// The viscosity parameter ξ = Tc^(1/6) M^(-1/2) Pc^(-2/3), with Pc in atm.
double viscosityParameter(CriticalPoint critical, double molarMass);

/// Twu's reference: the n-alkane with the same boiling point. It exists up to Tb = 1112 K.
struct TwuAlkane {
    explicit TwuAlkane(double tb);

    double rankineTc;
    double alpha; ///< 1 - Tb/Tc
    double specificGravity;
    /// ((1 + 2f)/(1 - 2f))², by which a fraction departs from the alkane.
    static double departure(double f);
};

/// Carries a positive correlation `f(tb, specificGravity)` on beyond the boiling point `limit`, along the fraction's
/// line of constant Watson K: as the power of Tb that meets it there with the same slope.
double continuedBeyond(double limit, double tb, double specificGravity, const std::function<double(double, double)>& f);

} // namespace thermobank
