#include "model/regression/fit.h"

#include "model/properties/shape.h"
#include "model/regression/data_checks.h"
#include "model/regression/doubts.h"
#include "model/regression/statistics.h"
#include "model/text/cancel.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

Provenance provenanceOfFit(const FitRequest& request, const FitResult& result) {
    QStringList sources;
    for (const DataSet& set : request.data) {
        sources << (set.source.isEmpty() ? set.name : set.source);
    }
    sources.removeAll(QString());
    sources.removeDuplicates();
    return {.origin = Origin::Fitted,
            .citation = sources.join("; "),
            .steps = {{StepKind::Fitted, {QString::number(result.pointsUsed), percentText(result.meanDeviation)}}}};
}

void comparePoints(const FitRequest& request, const Spread& spread, FitResult& result) {
    const Curve curve(result.correlation);
    TemperatureRange range{INFINITY, 0};
    for (int set = 0; set < std::ssize(request.data); ++set) {
        for (const DataPoint& point : request.data[set].points) {
            stopIfCancelled();
            const double calculated = curve(point.t);
            FittedPoint fitted{set, point, std::isfinite(calculated) ? std::optional(calculated) : std::nullopt};
            if (takesPart(point)) {
                const double size = std::abs(calculated / point.value - 1);
                fitted.suspect = std::ranges::count(spread.outliers(), size_t(result.pointsUsed++)) > 0;
                result.meanDeviation += size;
                result.largestDeviation = std::max(result.largestDeviation, size);
                range = {std::min(range.low, point.t), std::max(range.high, point.t)};
            }
            result.points.push_back(fitted);
        }
    }
    result.meanDeviation /= result.pointsUsed;
    result.correlation.tMin = range.low;
    result.correlation.tMax = range.high;
}

void describeCoefficients(const Candidate& candidate, const Spread& spread, FitResult& result) {
    for (int index = 0; index < candidate.problem.terms; ++index) {
        FittedCoefficient coefficient{candidate.solution.coefficients[index], spread.standardError(index),
                                      candidate.problem.isFixed(index)};
        coefficient.determined = coefficient.standardError.value_or(0) <= std::abs(coefficient.value) &&
                                 std::ranges::count(candidate.solution.atLimit, index) == 0;
        result.coefficients.push_back(coefficient);
    }
}

const Candidate& choose(const std::vector<Candidate>& ranked, const QString& wanted) {
    const auto found = std::ranges::find(ranked, wanted, &Candidate::id);
    if (found == ranked.end() && !wanted.isEmpty()) {
        QStringList ids;
        std::ranges::transform(ranked, std::back_inserter(ids), &Candidate::id);
        throw Refusal(formatted(Tr::tr("\"%1\" is not among the alternatives for these data. Choose one of: %2."),
                                excerpt(wanted), ids.join(", ")));
    }
    return found == ranked.end() ? ranked.front() : *found;
}

/// Says that the curve is tied, and warns if that pulls it off the data.
void reportAnchors(const FitRequest& request, const Targets& targets, const Candidate& chosen,
                   Diagnostics& diagnostics) {
    if (targets.anchors.empty()) {
        return;
    }
    if (targets.throughCriticalPoint) {
        diagnostics.note(formatted(Tr::tr("The curve passes through the critical point, %1 K and %2 bar."),
                                   targets.anchors.back().t, targets.anchors.back().y / 1e5));
    }
    if (request.settings.throughBoilingPoint) {
        diagnostics.note(formatted(Tr::tr("The curve is tied to the boiling point, %1 K."),
                                   request.settings.normalBoilingPoint.value_or(0)));
    }
    const auto untied = attempt([&](Diagnostics&) { return rankCandidates(request, {targets.data}).front().rmsLn; });
    if (untied && targets.data.size() > 3 && chosen.rmsLn > std::max(3 * *untied, 0.01)) {
        diagnostics.warning(
            formatted(Tr::tr("Tying the curve to the critical or boiling point raises its RMS deviation "
                             "from %1 to %2. Check those constants against the data, or turn the tie off."),
                      percentText(*untied), percentText(chosen.rmsLn)));
    }
}

} // namespace

std::optional<double> FittedPoint::deviation() const {
    return calculated && point.value > 0 ? std::optional(*calculated / point.value - 1) : std::nullopt;
}

FitResult fit(const FitRequest& request, Diagnostics& diagnostics) {
    checkSettings(request);
    checkData(request);
    const Targets targets = makeTargets(request, diagnostics);
    const std::vector<Candidate> ranked = rankCandidates(request, targets);
    const Candidate& chosen = choose(ranked, request.settings.alternative);
    const Spread spread(chosen, targets);

    FitResult result{chosen.correlation, chosen.label, chosen.solution.converged, chosen.solution.iterations};
    result.needsStartValues = chosen.solution.needsStartValues;
    result.rmsLn = chosen.rmsLn;
    result.rangeOfUse = rangeOfUse(request, targets);
    result.band = [spread](double t) { return spread.band(t); };
    comparePoints(request, spread, result);
    describeCoefficients(chosen, spread, result);
    for (const Candidate& candidate : ranked) {
        result.alternatives.push_back({candidate.id, candidate.label, candidate.rmsLn,
                                       candidate.score - ranked.front().score, candidate.shapeProblem,
                                       &candidate == &chosen});
    }
    for (const Sample& anchor : targets.anchors) {
        result.anchors.push_back({anchor.t, anchor.y});
    }
    result.correlation.provenance = provenanceOfFit(request, result);
    result.correlation.fit = request;
    result.correlation.fit->settings.userEquation = result.correlation.userEquation;

    reportDoubtfulPoints(request, result, diagnostics);
    reportDoubtfulCurve(result, chosen.shapeProblem, spread.isKnown(), diagnostics);
    reportAnchors(request, targets, chosen, diagnostics);
    if (const QString problem = boilingPointProblem(result.correlation, request.settings.normalBoilingPoint);
        !problem.isEmpty()) {
        diagnostics.warning(
            formatted(Tr::tr("The curve %1. Check the units, and that the points are of this component."), problem));
    }
    return result;
}

void takeConstants(FitSettings& settings, const Component& component) {
    const auto take = [&](std::optional<double>& constant, ConstantKey key) {
        if (!constant) {
            constant = component.constant(key);
        }
    };
    take(settings.criticalTemperature, key::criticalTemperature);
    take(settings.criticalPressure, key::criticalPressure);
    take(settings.normalBoilingPoint, key::normalBoilingPoint);
}

} // namespace thermobank
