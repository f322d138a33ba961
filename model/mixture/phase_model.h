#pragma once

#include <vector>

#include <cstddef>

namespace thermobank {

/// A number for each component of a mixture.
using Numbers = std::vector<double>;

enum class Phase { Liquid, Vapor };

/// What a fluid of some composition is like.
struct Nature {
    Phase phase;
    double openness;   ///< Of two phases in equilibrium, the vapor has more.
    bool surelyLiquid; ///< Even when it is the more open of two.
};

/// Fugacities of liquid and vapor at one temperature. `x` is mole fractions. Where a fluid has only one density, both
/// phases mean that. A model keeps what depends on the temperature, so it serves one thread.
class PhaseModel {
public:
    virtual ~PhaseModel() = default;

    virtual void setTemperature(double t) = 0;
    virtual void logFugacityCoefficients(Phase phase, double p, const Numbers& x, Numbers& result) = 0;
    /// A first guess of ln K that needs no composition.
    virtual void estimateLogK(double p, Numbers& result) = 0;
    virtual Nature nature(Phase phase, double p, const Numbers& x) = 0;
    /// The enthalpy less that of the ideal gas, in J/mol.
    virtual double residualEnthalpy(Phase phase, double p, const Numbers& x) = 0;
    /// The part of the Gibbs energy that the fugacity coefficients leave out, in J/mol.
    virtual double gibbsBeyondFugacities(Phase /*phase*/, double /*p*/, const Numbers& /*x*/) { return 0; }
    virtual double volume(Phase phase, double p, const Numbers& x) = 0;
    /// Relative to each pure component in the same phase; for a gas under Henry's law, to infinite dilution.
    virtual Numbers logActivityCoefficients(Phase phase, double p, const Numbers& x);
    /// Whether this phase would give off a liquefied gas, which the model has no phase for.
    virtual bool hidesLiquefiedGas(Phase /*phase*/, double /*p*/, const Numbers& /*x*/) { return false; }
    /// The components that a second liquid could be rich in.
    virtual std::vector<size_t> liquidFormers() const = 0;
};

/// The composition of one pure component.
Numbers pureComposition(size_t count, size_t which);
double dot(const Numbers& a, const Numbers& b);
/// Σ |a − b|
double distance(const Numbers& a, const Numbers& b);
/// Scales the numbers to a sum of 1, and returns the sum that they had.
double normalise(Numbers& x);
/// The exponential, kept far from overflow.
double boundedExp(double logarithm);
/// G/RT of a phase, from the pure ideal gases at its pressure: Σ x ln(x φ)
double gibbsOf(const Numbers& x, const Numbers& logPhi);

} // namespace thermobank
