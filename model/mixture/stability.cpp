#include "model/mixture/stability.h"

#include "model/mixture/fixed_point.h"

#include <algorithm>
#include <cmath>

namespace thermobank {
namespace {

/// ln(x φ) of each component, from the phase that has most of it.
Numbers tangentPlane(PhaseModel& model, double p, const PhaseShares& phases) {
    const size_t count = phases.front().x.size();
    Numbers plane(count);
    Numbers most(count, -1);
    Numbers logPhi;
    for (const PhaseShare& one : phases) {
        model.logFugacityCoefficients(one.phase, p, one.x, logPhi);
        for (size_t i = 0; i < count; ++i) {
            if (one.x[i] > most[i]) {
                most[i] = one.x[i];
                plane[i] = std::log(one.x[i]) + logPhi[i];
            }
        }
    }
    return plane;
}

} // namespace

std::optional<Incipient> findInstability(PhaseModel& model, double p, const PhaseShares& phases, Trials trials) {
    const Numbers plane = tangentPlane(model, p, phases);
    const size_t count = plane.size();
    const double threshold = phases.size() > 1 ? -1e-7 : -1e-10;
    std::optional<Incipient> best;
    Numbers w(count);
    Numbers logPhi;
    const auto tryFrom = [&](Phase phase, Numbers logW, double sameWithin) {
        double tangent = 0;
        const auto step = [&](const Numbers& from, Numbers& to) {
            std::ranges::transform(from, w.begin(), boundedExp);
            const double sum = normalise(w);
            model.logFugacityCoefficients(phase, p, w, logPhi);
            std::ranges::transform(plane, logPhi, to.begin(), std::minus());
            tangent = dot(w, from) - dot(w, to) - std::log(sum);
            return tangent;
        };
        const auto isKnown = [&](double value) {
            const auto isNear = [&](const PhaseShare& one) { return distance(w, one.x) < sameWithin; };
            return value > threshold && std::ranges::any_of(phases, isNear);
        };
        findFixedPoint(logW, step, {1e-7, 300, isKnown});
        if (tangent < (best ? best->distance - 1e-9 : threshold)) {
            best = {phase, logW, tangent};
        }
    };
    if (trials != Trials::Liquids) {
        Numbers logK;
        model.estimateLogK(p, logK);
        const auto shifted = [&logK](const Numbers& x, double sign) {
            Numbers logW(x.size());
            std::ranges::transform(x, logK, logW.begin(), [sign](double share, double k) {
                return std::log(std::max(share, 1e-300)) + sign * k;
            });
            return logW;
        };
        for (const PhaseShare& one : phases) {
            tryFrom(Phase::Vapor, shifted(one.x, 1), 1e-6);
            if (trials == Trials::All) {
                tryFrom(Phase::Liquid, shifted(one.x, -1), 1e-6);
            }
        }
        if (!best && phases.size() > 1) { // Liquids that boil together do so far below their own boiling points.
            tryFrom(Phase::Vapor, plane, 1e-6);
        }
    }
    if (best || count == 1 || trials == Trials::Vapor) {
        return best;
    }
    for (const size_t rich : model.liquidFormers()) {
        Numbers logW(count, -30);
        logW[rich] = 0;
        tryFrom(Phase::Liquid, logW, 0.01);
    }
    return best;
}

} // namespace thermobank
