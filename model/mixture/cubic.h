#pragma once

#include "model/data/package.h"
#include "model/mixture/phase_model.h"
#include "model/mixture/pure_fluid.h"

namespace thermobank {

/// Peng-Robinson (1976) or Soave-Redlich-Kwong (1972): P = RT/(V − b) − a/((V + δ₁b)(V + δ₂b)), with the van der Waals
/// mixing rules.
class CubicModel : public PhaseModel {
public:
    struct Interaction {
        size_t i;
        size_t j;
        double k;
    };

    CubicModel(StateEquation equation, const Fluids& fluids, std::vector<Interaction> interactions);

    void setTemperature(double t) override;
    void logFugacityCoefficients(Phase phase, double p, const Numbers& x, Numbers& result) override;
    void estimateLogK(double p, Numbers& result) override;
    Nature nature(Phase phase, double p, const Numbers& x) override;
    /// Whether a fluid of this composition is too hot to have two densities.
    bool isSupercritical(double p, const Numbers& x) { return solve(Phase::Vapor, p, x).theta < m_criticalTheta; }
    double residualEnthalpy(Phase phase, double p, const Numbers& x) override;
    /// Shifted, after Péneloux, so that each pure liquid has its own density up to 0.8 Tc. That leaves the equilibrium
    /// as it is.
    double volume(Phase phase, double p, const Numbers& x) override;
    std::vector<size_t> liquidFormers() const override { return m_formers; }

private:
    struct Constants {
        double tc;
        double logPc;
        double omega;
        double rootA; ///< At Tc.
        double b;
        double m;
    };

    struct Root {
        double a;
        double b;
        double theta;   ///< a/(bRT)
        double reduced; ///< bP/(RT)
        double packing; ///< b/V
        double z() const { return reduced / packing; }
    };

    /// Leaves ∂a/∂x / 2 in `m_attraction`.
    Root solve(Phase phase, double p, const Numbers& x);
    double attractionTerm(const Root& root) const;
    /// da/dT of the composition that was last solved for.
    double attractionSlope(const Numbers& x) const;
    double volumeShift(size_t i);

    const Fluids& m_fluids;
    std::vector<Interaction> m_interactions;
    double m_delta1;
    double m_delta2;
    double m_criticalTheta;
    std::vector<Constants> m_constants;
    std::vector<size_t> m_formers;
    double m_t = 0;
    Numbers m_rootA;
    Numbers m_attraction;
};

} // namespace thermobank
