#include "model/pairs/unifac_pairs.h"

#include "model/mixture/activity.h"
#include "model/pairs/pair_liquid.h"
#include "model/properties/methods.h"
#include "model/regression/minimise.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

/// Between the boiling points, within UNIFAC's range.
double typicalTemperature(const std::vector<Component>& pair) {
    const auto boiling = [&](size_t i) { return pair[i].constant(key::normalBoilingPoint).value_or(350); };
    return std::round(std::clamp(std::midpoint(boiling(0), boiling(1)), roomTemperature, 400.0));
}

/// The b that best give UNIFAC's ln γ over the liquids that exist. Where UNIFAC keeps one liquid, so do they.
Binary fitToUnifac(ExcessModel& unifac, const std::vector<Component>& pair, PairModel model) {
    const double t = typicalTemperature(pair);
    unifac.setTemperature(t);
    const LogGammas wanted = [&unifac](double x) {
        Numbers values;
        unifac.logActivityCoefficients({x, 1 - x}, values);
        return Both{values[0], values[1]};
    };
    const std::optional<Both> gap = tieLine(wanted);
    if (gap && model == PairModel::Wilson) {
        throw Refusal(Tr::tr("By UNIFAC it has two liquids, which Wilson's equation cannot give."));
    }
    std::vector<std::pair<double, Both>> targets;
    for (int i = 0; i <= 10; ++i) {
        double x = i / 10.0;
        if (gap) { // The ends of the gap stand for all within it.
            const Both ends{fractionOfLogit(gap->front()), fractionOfLogit(gap->back())};
            x = x > ends[0] && x < ends[1] ? ends.at(i > 5 ? 1 : 0) : x;
        }
        targets.emplace_back(x, wanted(x));
    }
    const double alpha = gap ? 0.2 : 0.3;
    PairActivity activity(model, pair);
    const auto residuals = [&](const Vector& u, Vector& result) {
        activity.set({u[0], u[1]}, u[2]);
        result = {0.003 * u[0], 0.003 * u[1], 0.3 * (u[2] - alpha)};
        for (const auto& [x, target] : targets) {
            const Both own = activity.logGammas(x);
            result.insert(result.end(), {own[0] - target[0], own[1] - target[1]});
        }
        if (!gap) {
            result.push_back(
                30 * std::min(weakestPoint([&](double x) { return activity.logGammas(x); }).stability - 0.02, 0.0));
        }
        return true;
    };
    const double sign = model == PairModel::Nrtl ? 1 : -0.5;
    Minimum best{.sumOfSquares = INFINITY};
    for (const auto [ij, ji] : {Both{0.2, 0.3}, Both{3, 0}, Both{0, 3}}) {
        const Minimum found =
            minimise(residuals, {sign * ij, sign * ji, alpha}, {{-20, 30}, {-20, 30}, {0.2, gap ? 0.4 : 0.55}}, {});
        best = found.sumOfSquares < best.sumOfSquares ? found : best;
    }
    const double term = model == PairModel::Wilson ? wilsonVolumeTerm(pair[0], pair[1]) : NAN;
    const double a = std::isfinite(term) ? term : 0;
    const auto rounded = [](double value) { return QString::number(value, 'g', 6).toDouble(); };
    Binary binary{model,
                  {{"b", {rounded((best.x.at(0) - a) * t), rounded((best.x.at(1) + a) * t)}}},
                  formatted("Estimated by UNIFAC at %1 K", t)};
    if (model == PairModel::Nrtl) {
        binary.matrices["c"] = {rounded(best.x[2]), rounded(best.x[2])};
    } else if (a != 0) {
        binary.matrices["a"] = {a, -a};
    }
    return binary;
}

} // namespace

std::vector<std::tuple<int, int, Binary>> missingPairsByUnifac(const MixtureData& data, PairModel model,
                                                               Diagnostics& diagnostics) {
    constexpr size_t mostComponents = 60;
    if (model > PairModel::Uniquac) {
        throw Refusal(Tr::tr("UNIFAC can stand in for NRTL, Wilson or UNIQUAC, and gives no kij."));
    }
    if (data.components.size() > mostComponents) {
        throw Refusal(formatted(Tr::tr("Pairs are estimated for at most %1 components at once."), mostComponents));
    }
    const auto isGasInWater = [&](const Component& one) { // Henry's law takes the place of its parameters.
        return !isWater(one) && PropertyFunction(one, "henryConstant").exists() &&
               std::ranges::any_of(data.components, isWater);
    };
    Package package;
    package.setModel("unifac");
    std::vector<std::tuple<int, int, Binary>> found;
    for (size_t j = 0; j < data.components.size(); ++j) {
        for (size_t i = 0; i < j; ++i) {
            const std::vector<Component> pair{data.components[i], data.components[j]};
            if (data.binary(model, i, j) || std::ranges::any_of(pair, isGasInWater)) {
                continue;
            }
            const auto binary = attempt([&](Diagnostics& said) {
                stopIfCancelled();
                const auto unifac = attempt(
                    [&](Diagnostics&) { return std::shared_ptr(makeExcessModel(package, data, {i, j}, said)); });
                if (!unifac) {
                    throw Refusal(unifac.diagnostics.firstError().section(". ", 0, 0) + '.');
                }
                return fitToUnifac(**unifac, pair, model);
            });
            if (binary) {
                found.emplace_back(pair[0].id, pair[1].id, *binary);
            } else {
                diagnostics.warning(formatted(Tr::tr("%1 + %2 stays without parameters. %3"), pair[0].name,
                                              pair[1].name, binary.diagnostics.firstError()));
            }
        }
    }
    return found;
}

} // namespace thermobank
