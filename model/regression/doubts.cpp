#include "model/regression/doubts.h"

#include "model/regression/data_checks.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr int mostPointsNamed = 10;

Place placeOf(const FitRequest& request, const FittedPoint& fitted) {
    return {request.data[fitted.set].file, fitted.point.line};
}

/// By Clausius and Clapeyron, in kJ/mol; NaN for points so close that their scatter would decide it.
double impliedHeat(const FittedPoint* a, const FittedPoint* b) {
    const double rise = std::log(b->point.value / a->point.value);
    return std::abs(rise) > 0.5 ? gasConstant * rise / (1 / a->point.t - 1 / b->point.t) / 1000 : NAN;
}

/// A curve bends towards a wrong end point, so among few points no residual shows it. Physics does: the heat of
/// vaporization changes only slowly along the curve.
void checkEndPoint(const FitRequest& request, const std::vector<FittedPoint*>& sorted, Diagnostics& diagnostics) {
    const double first = impliedHeat(sorted[0], sorted[1]);
    const double second = impliedHeat(sorted[1], sorted[2]);
    const double third = impliedHeat(sorted[2], sorted[3]);
    const double step = std::abs(std::log(first / second));
    const double nextStep = std::abs(std::log(second / third));
    if (step > 0.25 && step > 3 * nextStep && !sorted[0]->suspect) {
        sorted[0]->suspect = true;
        diagnostics.warning(
            formatted(Tr::tr("The point at %1 K is suspect: it implies a heat of vaporization of %2 kJ/mol, "
                             "where the next points imply %3 and %4. Check it, or exclude it."),
                      sorted[0]->point.t, roundedText(first, 3), roundedText(second, 3), roundedText(third, 3)),
            placeOf(request, *sorted[0]));
    }
}

} // namespace

void reportDoubtfulPoints(const FitRequest& request, FitResult& result, Diagnostics& diagnostics) {
    std::vector<FittedPoint*> used;
    int suspects = 0;
    for (FittedPoint& fitted : result.points) {
        if (takesPart(fitted.point)) {
            used.push_back(&fitted);
        }
        if (fitted.suspect && ++suspects <= mostPointsNamed) {
            diagnostics.warning(formatted(Tr::tr("The point at %1 K is suspect: it does not follow the others, and the "
                                                 "curve misses it by %2. Check it, or exclude it."),
                                          fitted.point.t, percentText(std::abs(fitted.deviation().value_or(0)))),
                                placeOf(request, fitted));
        }
    }
    if (suspects > mostPointsNamed) {
        diagnostics.warning(formatted(Tr::tr("%1 more points are suspect."), suspects - mostPointsNamed));
    }
    if (request.property == key::vaporPressure && used.size() >= 4) {
        std::ranges::sort(used, {}, [](const FittedPoint* fitted) { return fitted->point.t; });
        checkEndPoint(request, used, diagnostics);
        std::ranges::reverse(used);
        checkEndPoint(request, used, diagnostics);
    }
    if (used.size() < result.points.size()) {
        diagnostics.note(formatted(Tr::tr("%1 of the %2 points are excluded or have no weight."),
                                   result.points.size() - used.size(), result.points.size()));
    }
}

void reportDoubtfulCurve(const FitResult& result, const QString& shapeProblem, bool hasScatter,
                         Diagnostics& diagnostics) {
    constexpr double poorFit = 0.05;
    if (result.needsStartValues) {
        diagnostics.warning(
            Tr::tr("The fit does not count as converged: the curve misses the points systematically, and other "
                   "coefficients may do better. Give start values for the nonlinear ones, or check the equation."));
    } else if (!result.converged) {
        diagnostics.warning(
            Tr::tr("The fit reached its iteration limit before it converged. Raise the limit, or use fewer terms."));
    }
    if (!hasScatter) {
        diagnostics.warning(Tr::tr("There are only as many points as coefficients, so the curve passes through them "
                                   "all and its error is unknown. Add points, or use fewer terms."));
    }
    if (result.rmsLn > poorFit) {
        diagnostics.warning(formatted(Tr::tr("The curve misses the points by %1 on average and by up to %2. Look for a "
                                             "wrong point or unit before you use it."),
                                      percentText(result.meanDeviation), percentText(result.largestDeviation)));
    }
    if (!shapeProblem.isEmpty()) {
        diagnostics.warning(
            formatted(Tr::tr("The curve %1. Do not use it there; fewer terms may give a sounder one."), shapeProblem));
    }
    QStringList open;
    for (int index = 0; index < std::ssize(result.coefficients); ++index) {
        if (!result.coefficients[index].determined) {
            open << coefficientName(index);
        }
    }
    if (!open.isEmpty()) {
        diagnostics.note(
            formatted(Tr::tr("The data do not determine these coefficients one by one: %1. Use the set as a "
                             "whole, with all its digits."),
                      open.join(", ")));
    }
}

} // namespace thermobank
