#include "model/mixture/phase_model.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace thermobank {

Numbers PhaseModel::logActivityCoefficients(Phase phase, double p, const Numbers& x) {
    Numbers mixed;
    Numbers alone;
    logFugacityCoefficients(phase, p, x, mixed);
    for (size_t i = 0; i < x.size(); ++i) {
        logFugacityCoefficients(phase, p, pureComposition(x.size(), i), alone);
        mixed[i] -= alone[i];
    }
    return mixed;
}

Numbers pureComposition(size_t count, size_t which) {
    Numbers x(count);
    x[which] = 1;
    return x;
}

double dot(const Numbers& a, const Numbers& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double distance(const Numbers& a, const Numbers& b) {
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0, std::plus(),
                                 [](double u, double v) { return std::abs(u - v); });
}

double normalise(Numbers& x) {
    const double sum = std::reduce(x.begin(), x.end());
    std::ranges::for_each(x, [factor = 1 / sum](double& one) { one *= factor; });
    return sum;
}

double boundedExp(double logarithm) {
    constexpr double largest = 400;
    return std::exp(std::clamp(logarithm, -largest, largest));
}

double gibbsOf(const Numbers& x, const Numbers& logPhi) {
    return std::transform_reduce(x.begin(), x.end(), logPhi.begin(), 0.0, std::plus(), [](double share, double own) {
        return share > 0 ? share * (std::log(share) + own) : 0;
    });
}

} // namespace thermobank
