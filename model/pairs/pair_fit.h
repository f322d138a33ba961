#pragma once

#include "model/data/binaries.h"

namespace thermobank {

struct PairFitRequest {
    std::vector<Component> pair;
    PairData data;
    std::optional<PairModel> model; ///< NRTL by default, and Peng-Robinson for a gas above its critical point.
    /// The matrices to fit, by plain least squares. Without any, those that the data support, and no false split.
    QStringList parameters;
};

/// What a point is compared in. Each deviation is calculated less measured.
enum class Compared {
    Pressure, ///< ln P at the measured T and x, or without x at the measured y.
    Vapor,    ///< y there.
    Liquid1,  ///< ln(x/(1 − x)) of a tie line's end, which for a small solubility is its relative error.
    Liquid2,
    Gamma1, ///< ln γ
    Gamma2,
};

struct FittedPairPoint {
    size_t series = 0;
    PairPoint point;
    std::array<std::optional<double>, 6> deviations; ///< In the order of Compared.
    bool unreached = false; ///< The model has no such equilibrium there, which counts as a large deviation.
    bool suspect = false;

    std::optional<double> deviation(Compared what) const { return deviations.at(size_t(what)); }
};

struct PairFit {
    Binary binary; ///< With its source and its data.
    QStringList fitted;
    double rms = 0; ///< Of all deviations. Beside boiling points, those of tie lines count 0.1 and those of γ 0.2.
    bool converged = false;
    bool splitsLiquid = false;           ///< At some composition, within the data's temperatures.
    std::vector<FittedPairPoint> points; ///< All, in the order of the data.

    /// The mean size of one kind of deviation, over the points that take part.
    std::optional<double> meanDeviation(std::initializer_list<Compared> kinds) const;
};

/// Needs no start values, and gives the same answer every time. docs/binary-parameters.md has the method.
PairFit fitPair(const PairFitRequest& request, Diagnostics& diagnostics);

} // namespace thermobank
