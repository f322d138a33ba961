#include "model/regression/search_space.h"

#include <cmath>

namespace thermobank {
namespace {

Vector evenly(double first, double last, int count) {
    Vector values(count);
    for (int i = 0; i < count; ++i) {
        values[i] = first + (last - first) * i / (count - 1);
    }
    return values;
}

Axis linearAxis(int index, double scale, Vector grid, Bounds limits = {}) {
    return {index, 0, scale, false, std::move(grid), limits};
}

/// From origin + scale * nearest to origin + scale * farthest, in equal ratios.
Axis ratioAxis(int index, double origin, double scale, double nearest, double farthest, int count) {
    return {index,
            origin,
            scale,
            true,
            evenly(std::log(nearest), std::log(farthest), count),
            {std::log(nearest), std::log(farthest)}};
}

/// The x that minimises the weighted squares of row(sample) * x - target(sample).
template <class Row>
Vector solveRearranged(const Problem& problem, size_t columns, Row row) {
    Matrix matrix(problem.samples.size(), columns);
    Vector target(matrix.rows);
    for (size_t i = 0; i < matrix.rows; ++i) {
        const auto [entries, goal] = row(problem.samples[i]);
        for (size_t j = 0; j < columns; ++j) {
            matrix(i, j) = problem.samples[i].weight * entries.at(j);
        }
        target[i] = problem.samples[i].weight * goal;
    }
    return solveLeastSquares(std::move(matrix), target);
}

/// For a given B, 1/Y of equation 102 is linear in 1/A, C/A and D/A.
void completeDippr102(const Problem& problem, Coefficients& c) {
    const Vector x = solveRearranged(problem, problem.terms - 1, [&](const Sample& sample) {
        const double ratio = sample.y / std::pow(sample.t, c[1]);
        return std::pair(std::array{ratio, ratio / sample.t, ratio / (sample.t * sample.t)}, 1.0);
    });
    for (size_t j = 1; j < x.size(); ++j) {
        c[j + 1] = x[j] / x[0];
    }
}

/// For a given A, ln(Y - A) of ChemSep's equation 16 is linear in the rest.
void completeChemsep16(const Problem& problem, Coefficients& c) {
    const Vector x = solveRearranged(problem, problem.terms - 1, [&](const Sample& sample) {
        const double share = 1 - c[0] / sample.y;
        return std::pair(std::array{share / sample.t, share, share * sample.t, share * sample.t * sample.t},
                         share * std::log(sample.y - c[0]));
    });
    std::ranges::copy(x, c.begin() + 1);
}

SearchSpace allAxes(const Problem& problem) {
    const auto [low, high] = problem.span();
    const double smallest = std::ranges::min(problem.samples, {}, &Sample::y).y;
    const bool keepPhysical = problem.keepPhysical;
    // T + C stays above zero throughout the data. Real fluids have C between -0.5 T and +0.15 T, but helium and
    // hydrogen have a few kelvin more.
    const double largestShift = std::max(1.2, 1 + 6 / low);
    const auto shift = [&, low = low](int index) {
        return keepPhysical ? ratioAxis(index, -low, low, 0.4, largestShift, 5)
                            : ratioAxis(index, -low, low, 0.002, 500, 16);
    };
    // The grid avoids -1 and 0, where T^E repeats another term.
    const auto exponent = [&](int index) {
        return keepPhysical
                   ? linearAxis(index, 1, {1, 2, 4, 7, 10}, {1, 10})
                   : linearAxis(index, 1, {-30, -15, -8, -4, -2, -0.5, 0.5, 2, 4, 7, 11, 17, 26, 40}, {-60, 60});
    };
    const auto criticalTemperature = [&, high = high](int index) {
        return ratioAxis(index, high, high, 1e-5, keepPhysical ? 3 : 100, 8);
    };
    const QString& id = problem.form->id;

    if (id == "101" || id == "chemsep118") {
        return {{exponent(4)}};
    }
    if (id == "antoine" || id == "chemsep10" || id == "chemsep120") {
        return {{shift(2)}};
    }
    if (id == "102") {
        const Axis power = keepPhysical ? linearAxis(1, 1, evenly(0.2, 3.2, 11), {-1, 4})
                                        : linearAxis(1, 1, {-12, -8, -5,  -3,  -2, -1.4, -0.9, -0.5, -0.2, 0.1, 0.4,
                                                            0.7, 1,  1.3, 1.6, 2,  2.5,  3.2,  4.2,  6,    9,   13},
                                                     {-40, 40});
        return {{power, linearAxis(2, high, {}), linearAxis(3, high * high, {})}, completeDippr102};
    }
    if (id == "105") {
        return {{criticalTemperature(2),
                 keepPhysical ? ratioAxis(3, 0, 1, 0.1, 0.7, 3) : ratioAxis(3, 0, 1, 0.005, 50, 7)}};
    }
    if (id == "107" && problem.isSmooth) {
        return {{ratioAxis(2, 0, high, 0.05, 8, 8), ratioAxis(4, 0, high, 0.03, 4, 8)}, {}, 2};
    }
    if (id == "107") {
        return {{ratioAxis(2, 0, high, 0.02, 30, 22), ratioAxis(4, 0, high, 0.02, 30, 22)}, {}, 10};
    }
    if (id == "103") { // C/T^D matters only where it is near 1, so C must span many decades.
        Vector grid = evenly(-12, 12, 25);
        std::ranges::transform(grid, grid.begin(), [](double u) { return std::sinh(u); });
        return {{linearAxis(2, 1, grid), linearAxis(3, 1, {-2, -1.5, -1, -0.5, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2})}};
    }
    if (id == "114") {
        const Vector signedGrid{-6, -2.5, -1, -0.3, 0.3, 1, 2.5, 6};
        const double root = std::sqrt(smallest);
        return {{linearAxis(0, root, {0.03, 0.1, 0.2, 0.4}), linearAxis(2, root, signedGrid),
                 linearAxis(3, root, signedGrid)},
                {},
                6};
    }
    if (id == "chemsep16") {
        return {{ratioAxis(0, smallest, -smallest, 1e-4, 300, 18), linearAxis(1, high, {}), linearAxis(2, 1, {}),
                 linearAxis(3, 1 / high, {}), linearAxis(4, 1 / (high * high), {})},
                completeChemsep16};
    }
    if (id == "extendedAntoine") {
        return {{shift(2), exponent(6)}};
    }
    if (id == "watson") {
        return {{ratioAxis(1, 0, 1, 0.05, 4, 6), criticalTemperature(2)}};
    }
    if (id == "twoTermViscosity") {
        return {{ratioAxis(1, 0, low, 0.01, 100, 24)}};
    }
    if (id == "vis1") {
        return {{linearAxis(1, high, {-8, -3, -1, 0.3, 1, 2, 4, 7, 12, 20, 35})}};
    }
    if (id == "linearFraction") {
        return {{shift(3)}};
    }
    return {}; // The other forms have no nonlinear coefficient.
}

} // namespace

double Axis::coefficient(double u) const {
    return origin + scale * (exponential ? std::exp(u) : u);
}

double Axis::variable(double coefficient) const {
    const double ratio = (coefficient - origin) / scale;
    return exponential ? std::log(std::max(ratio, 1e-300)) : ratio;
}

SearchSpace searchSpace(const Problem& problem) {
    SearchSpace space = allAxes(problem);
    std::erase_if(space.axes, [&](const Axis& axis) { return axis.index >= problem.terms; });
    return space;
}

} // namespace thermobank
