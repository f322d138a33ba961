#include "model/mixture/mixing_rules.h"

#include <algorithm>
#include <cmath>

namespace thermobank {
namespace {

/// Σᵢ yᵢ vᵢ / Σⱼ yⱼ Aᵢⱼ
template <class Coefficient>
double wassiljewaSum(const Numbers& y, const Numbers& values, Coefficient coefficient) {
    double sum = 0;
    for (size_t i = 0; i < y.size(); ++i) {
        double hindrance = 0;
        for (size_t j = 0; j < y.size(); ++j) {
            hindrance += y[j] * coefficient(i, j);
        }
        sum += y[i] * values[i] / hindrance;
    }
    return sum;
}

} // namespace

Numbers weightedFractions(Numbers x, const Numbers& sizes) {
    std::ranges::transform(x, sizes, x.begin(),
                           [whole = dot(x, sizes)](double share, double size) { return share * size / whole; });
    return x;
}

/// Wilke (1950): Aᵢⱼ = (1 + (μᵢ/μⱼ)^½ (Mⱼ/Mᵢ)^¼)²/√(8 (1 + Mᵢ/Mⱼ))
double gasMixtureViscosity(const Numbers& y, const Numbers& viscosities, const Numbers& weights) {
    return wassiljewaSum(y, viscosities, [&](size_t i, size_t j) {
        return std::pow(1 + std::sqrt(viscosities[i] / viscosities[j] * std::sqrt(weights[j] / weights[i])), 2) /
               std::sqrt(8 * (1 + weights[i] / weights[j]));
    });
}

/// Lindsay and Bromley (1950), for dilute gases:
///   Aᵢⱼ = ¼ (1 + ((μᵢ/μⱼ) (Mⱼ/Mᵢ)^¾ (T + Sᵢ)/(T + Sⱼ))^½)² (T + √(Sᵢ Sⱼ))/(T + Sᵢ)
/// S = 1.5 Tb, or 79 K for hydrogen and helium.
double gasMixtureConductivity(const Numbers& y, const Numbers& conductivities, const Numbers& viscosities,
                              const Numbers& weights, const Numbers& boilingPoints, double t) {
    const auto sutherland = [&](size_t i) { return boilingPoints[i] < 25 ? 79 : 1.5 * boilingPoints[i]; };
    return wassiljewaSum(y, conductivities, [&](size_t i, size_t j) {
        const double ratio = viscosities[i] / viscosities[j] * std::pow(weights[j] / weights[i], 0.75) *
                             (t + sutherland(i)) / (t + sutherland(j));
        return std::pow(1 + std::sqrt(ratio), 2) / 4 * (t + std::sqrt(sutherland(i) * sutherland(j))) /
               (t + sutherland(i));
    });
}

/// Arrhenius' rule, for liquids of one kind: ln μ = Σ xᵢ ln μᵢ
double liquidMixtureViscosity(const Numbers& fractions, const Numbers& viscosities) {
    Numbers logarithms(viscosities.size());
    std::ranges::transform(viscosities, logarithms.begin(), [](double value) { return std::log(value); });
    return std::exp(dot(fractions, logarithms));
}

/// Li (1976), with the fractions of volume φ: λ = ΣΣ φᵢ φⱼ 2/(1/λᵢ + 1/λⱼ)
double liquidMixtureConductivity(const Numbers& x, const Numbers& conductivities, const Numbers& volumes) {
    const Numbers shares = weightedFractions(x, volumes);
    double sum = 0;
    for (size_t i = 0; i < x.size(); ++i) {
        for (size_t j = 0; j < x.size(); ++j) {
            sum += shares[i] * shares[j] * 2 / (1 / conductivities[i] + 1 / conductivities[j]);
        }
    }
    return sum;
}

/// Macleod and Sugden, for liquids without water and far from the critical point: σ^¼ = Σ φᵢ σᵢ^¼
double mixtureSurfaceTension(const Numbers& x, const Numbers& tensions, const Numbers& volumes) {
    Numbers roots(tensions.size());
    std::ranges::transform(tensions, roots.begin(), [](double value) { return std::pow(value, 0.25); });
    return std::pow(dot(weightedFractions(x, volumes), roots), 4);
}

} // namespace thermobank
