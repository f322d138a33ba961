#pragma once

#include "model/data/binaries.h"

#include <functional>

namespace thermobank {

/// One number for each component of a pair.
using Both = std::array<double, 2>;
/// ln γ of a pair's liquid at one temperature, by the mole fraction of the first component.
using LogGammas = std::function<Both(double)>;

/// NRTL, Wilson or UNIQUAC written out for two components. A fit needs them a million times, and the general equations
/// of mixture/activity.cpp, which a test holds these to, take several times as long.
class PairActivity {
public:
    /// Refuses UNIQUAC for a component without r and q.
    PairActivity(PairModel model, const std::vector<Component>& pair);

    /// `sums` are a + b/T + e ln T + f T, for ij and ji.
    void set(Both sums, double alpha);
    Both logGammas(double x) const;

private:
    PairModel m_model;
    Both m_r{};
    Both m_q{};
    Both m_sums{};
    double m_alpha = 0;
    Both m_factors{1, 1}; ///< NRTL's G, Wilson's Λ or UNIQUAC's τ.
};

/// ln(x/(1 − x)), and the way back.
double logit(double x);
double fractionOfLogit(double u);

/// Where a liquid is least stable.
struct Weakest {
    double stability; ///< x₁ x₂ d²(G/RT)/dx², which is 1 for an ideal solution and negative for one that splits.
    double logit;
};

Weakest weakestPoint(const LogGammas& liquid);

/// The logits of the two liquids in equilibrium, the lower first. Empty if the liquid does not split.
std::optional<Both> tieLine(const LogGammas& liquid);

} // namespace thermobank
