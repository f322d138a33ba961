#include "model/mixture/phase_model.h"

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

} // namespace thermobank
