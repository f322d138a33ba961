#pragma once

#include "model/mixture/activity.h"
#include "model/mixture/compression.h"
#include "model/mixture/cubic.h"

namespace thermobank {

/// A liquid by vapor pressures or Henry's constants and activity coefficients, under an ideal or a cubic vapor. With a
/// cubic one, the saturated vapor's fugacity and Poynting's factor count too.
class GammaPhiModel : public PhaseModel {
public:
    /// `solvents` are the positions of all but the gases under Henry's law. `excess` is of those; it and `vapor` may be
    /// null.
    GammaPhiModel(const Fluids& fluids, std::vector<size_t> solvents, std::unique_ptr<ExcessModel> excess,
                  std::unique_ptr<CubicModel> vapor, bool maySplit);

    void setTemperature(double t) override;
    void logFugacityCoefficients(Phase phase, double p, const Numbers& x, Numbers& result) override;
    void estimateLogK(double p, Numbers& result) override;
    Nature nature(Phase phase, double p, const Numbers& x) override;
    /// A pure liquid's follows from its heat of vaporization at the boiling point, and from there its heat capacity.
    double residualEnthalpy(Phase phase, double p, const Numbers& x) override;
    double gibbsBeyondFugacities(Phase phase, double p, const Numbers& x) override;
    double volume(Phase phase, double p, const Numbers& x) override;
    Numbers logActivityCoefficients(Phase phase, double p, const Numbers& x) override;
    bool hidesLiquefiedGas(Phase phase, double p, const Numbers& x) override;
    std::vector<size_t> liquidFormers() const override { return m_maySplit ? m_solvents : std::vector<size_t>(); }

private:
    bool isHenry(size_t i) const { return !std::ranges::binary_search(m_solvents, i); }
    /// Whether the cubic has a gas of this composition. Where it has not, the ideal gas stands in, and is never stable.
    bool hasRealVapor(double p, const Numbers& x);
    void addExcess(const Numbers& x, Numbers& result);
    /// The ideal gas's enthalpy less the pure liquid's: by the heat of vaporization at `t`, and as it is used.
    double latentHeat(size_t i, double t);
    double vaporizationHeat(size_t i, double p);
    const Compression& compression(size_t i);

    const Fluids& m_fluids;
    std::vector<size_t> m_solvents;
    std::unique_ptr<ExcessModel> m_excess;
    std::unique_ptr<CubicModel> m_vapor;
    bool m_maySplit;
    double m_t = 0;
    Numbers m_logFugacity; ///< Of each pure liquid, at zero pressure.
    Numbers m_poynting;    ///< What each pascal adds to that.
    Numbers m_solventShares;
    Numbers m_logGamma;
    std::map<size_t, Compression> m_compressions; ///< Each is made when it is first needed.
};

} // namespace thermobank
