#include "model/pairs/pair_fit.h"

#include "model/pairs/activity_fit.h"
#include "model/pairs/cubic_fit.h"
#include "model/properties/methods.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

bool isCubic(PairModel model) {
    return model == PairModel::PengRobinson || model == PairModel::Srk;
}

/// Null if neither is above its critical temperature at any boiling point.
const Component* supercriticalOf(const PairProblem& problem) {
    const double hottest = problem.temperatures(&PairPoint::boils).high;
    const auto found = std::ranges::find_if(problem.pair(), [&](const Component& one) {
        return one.constant(key::criticalTemperature).value_or(INFINITY) < hottest;
    });
    return found == problem.pair().end() ? nullptr : &*found;
}

PairModel modelOf(const PairFitRequest& request, const PairProblem& problem, Diagnostics& diagnostics) {
    if (request.model) {
        return *request.model;
    }
    if (!request.parameters.isEmpty()) {
        return request.parameters.contains("k") ? PairModel::PengRobinson : PairModel::Nrtl;
    }
    if (const Component* gas = supercriticalOf(problem)) {
        diagnostics.note(
            formatted(Tr::tr("Peng-Robinson is fitted, since %1 is above its critical temperature."), gas->name));
        return PairModel::PengRobinson;
    }
    return PairModel::Nrtl;
}

PairFit fitModel(const PairProblem& problem, PairModel model, const QStringList& parameters, Diagnostics& diagnostics) {
    return isCubic(model) ? fitCubic(problem, model, diagnostics)
                          : fitActivityModel(problem, model, parameters, diagnostics);
}

/// A suspect is off by four times the scatter of its kind, taken from the median, and by more than 1 %.
void markSuspects(PairFit& fit) {
    constexpr size_t fewest = 6;
    for (size_t kind = 0; kind < FittedPairPoint().deviations.size(); ++kind) {
        Vector sizes;
        for (const FittedPairPoint& one : fit.points) {
            if (one.deviations.at(kind) && !one.point.excluded && !one.unreached) {
                sizes.push_back(std::abs(*one.deviations.at(kind)));
            }
        }
        if (sizes.size() < fewest) {
            continue;
        }
        std::ranges::sort(sizes);
        const double limit =
            std::max(4 * 1.4826 * sizes[sizes.size() / 2], Compared(kind) <= Compared::Vapor ? 0.01 : 0.05);
        for (FittedPairPoint& one : fit.points) {
            const bool counts = !one.point.excluded && !one.unreached;
            one.suspect = one.suspect || (counts && std::abs(one.deviations.at(kind).value_or(0)) > limit);
        }
    }
}

/// `pattern` gets the lines of the points that pass the test, for each series that has any.
void warnOfPoints(const PairFit& fit, const QString& pattern, bool FittedPairPoint::* mark, Diagnostics& diagnostics) {
    for (size_t series = 0; series < fit.binary.data.size(); ++series) {
        QStringList lines;
        for (const FittedPairPoint& one : fit.points) {
            if (one.series == series && one.*mark && !one.point.excluded) {
                lines << QString::number(one.point.line);
            }
        }
        if (!lines.isEmpty()) {
            diagnostics.warning(formatted(pattern, excerpt(lines.join(", "))), {fit.binary.data[series].file});
        }
    }
}

void doubtCoverage(const PairProblem& problem, Diagnostics& diagnostics) {
    Vector fractions;
    for (const size_t i : problem.used()) {
        const PairPoint& point = problem.point(i);
        for (const std::optional<double>& x : {point.x ? point.x : point.y, point.liquid1, point.liquid2}) {
            if (x && !isPureEnd(point)) {
                fractions.push_back(*x);
            }
        }
        for (const auto& [gamma, x] : {std::pair{point.gamma1, 0.0}, {point.gamma2, 1.0}}) {
            if (gamma) {
                fractions.push_back(x);
            }
        }
    }
    const auto [low, high] = std::ranges::minmax(fractions);
    if (problem.hasTieLines() ? logit(high) - logit(low) < 1 || high < 0.1 || low > 0.9 : high - low < 0.4) {
        diagnostics.warning(formatted(
            Tr::tr("The data cover only mole fractions from %1 to %2. Elsewhere the parameters can be far off."),
            roundedText(low, 2), roundedText(high, 2)));
    }
    if (problem.hasTieLines() && !problem.hasBoilingPoints()) {
        diagnostics.note(Tr::tr(
            "Parameters from tie lines alone are often poor for boiling points. Fit both kinds together if you can."));
    }
}

void doubtActivityModel(const PairProblem& problem, Diagnostics& diagnostics) {
    doubtCoverage(problem, diagnostics);
    if (const Component* gas = supercriticalOf(problem)) {
        diagnostics.warning(formatted(
            Tr::tr("%1 is above its critical temperature, where it has no vapor pressure. Fit a kij instead."),
            gas->name));
    } else if (std::ranges::any_of(problem.used(),
                                   [&](size_t i) { return problem.point(i).boils() && problem.point(i).p > 5e5; })) {
        diagnostics.warning(Tr::tr("The vapor is taken as an ideal gas, which above 5 bar it is not. Use these "
                                   "parameters only with an ideal vapor."));
    }
    for (size_t i = 0; i < 2 && problem.hasBoilingPoints(); ++i) {
        const PureFluid& fluid = problem.fluids()[i];
        if (fluid.function(key::vaporPressure).isEstimated()) {
            diagnostics.warning(
                formatted(Tr::tr("The vapor pressure of %1 is an estimate, and the parameters hold only with it."),
                          fluid.component().name));
        }
        if (isWater(problem.pair()[1 - i]) && fluid.function("henryConstant").exists()) {
            diagnostics.warning(formatted(
                Tr::tr("A flash uses Henry's law for %1 in water, and these parameters only if that is turned off."),
                fluid.component().name));
        }
    }
}

/// A poor fit is tried again with the components exchanged.
void doubtOrder(const PairFitRequest& request, const PairFit& fit, Diagnostics& diagnostics) {
    const bool hasBoilingPoints = fit.meanDeviation({Compared::Pressure}).has_value();
    if (fit.rms < (hasBoilingPoints ? 0.03 : 0.3)) {
        return;
    }
    const auto other = attempt([&](Diagnostics& unheard) {
        const QStringList parameters = isCubic(fit.binary.model) ? QStringList() : QStringList{"b"};
        return hasBoilingPoints
                   ? fitModel(PairProblem(request.pair, mirrored(request.data)), fit.binary.model, parameters, unheard)
                         .rms
                   : INFINITY;
    });
    if (other && *other < fit.rms / 2) {
        diagnostics.warning(formatted(
            Tr::tr("The components seem swapped: as mole fractions of %1 the data fit with an RMS of %2, and not %3."),
            request.pair[1].name, roundedText(*other, 2), roundedText(fit.rms, 2)));
    } else if (fit.rms > (hasBoilingPoints ? 0.05 : 0.3)) {
        diagnostics.warning(formatted(
            Tr::tr("The fit is poor, with an RMS of %1. Check the data and their units, or try another model."),
            roundedText(fit.rms, 2)));
    }
}

/// In English, as all stored sources are.
QString sourceOf(const PairProblem& problem, const PairFit& fit) {
    QStringList sources;
    std::ranges::transform(fit.binary.data, std::back_inserter(sources), &PairSeries::source);
    sources.removeDuplicates();
    sources.removeAll(QString());
    const TemperatureRange range = problem.temperatures();
    const QString span = range.high - range.low < 0.5
                             ? roundedText(range.low, 5)
                             : formatted("%1 to %2", std::round(range.low), std::round(range.high));
    return formatted("Fitted to %1 points at %2 K, RMS %3: %4", problem.used().size(), span, roundedText(fit.rms, 2),
                     sources.isEmpty() ? QString("typed data") : sources.join("; "))
        .left(400);
}

} // namespace

std::optional<double> PairFit::meanDeviation(std::initializer_list<Compared> kinds) const {
    double sum = 0;
    int count = 0;
    for (const FittedPairPoint& one : points) {
        for (const Compared kind : kinds) {
            if (one.deviation(kind) && !one.point.excluded) {
                sum += std::abs(*one.deviation(kind));
                ++count;
            }
        }
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

PairFit fitPair(const PairFitRequest& request, Diagnostics& diagnostics) {
    if (request.pair.size() != 2 || request.pair[0].id == request.pair[1].id) {
        throw Refusal(Tr::tr("Binary parameters need two different components."));
    }
    const PairProblem problem(request.pair, request.data);
    if (problem.used().empty()) {
        throw Refusal(Tr::tr("There is no point of the mixture to fit."));
    }
    const PairModel model = modelOf(request, problem, diagnostics);
    for (const QString& name : request.parameters) {
        if (!info(model).matrices.contains(name)) {
            throw Refusal(formatted(Tr::tr("%1 has the parameters %2, and no \"%3\"."), info(model).name,
                                    info(model).matrices.join(", "), excerpt(name)));
        }
    }
    Diagnostics ofFit;
    PairFit fit = fitModel(problem, model, request.parameters, ofFit);
    fit.binary.data = request.data;
    fit.binary.source = sourceOf(problem, fit);
    doubtOrder(request, fit, diagnostics);
    diagnostics.append(ofFit);
    if (!isCubic(model)) {
        doubtActivityModel(problem, diagnostics);
    }
    if (!fit.converged) {
        diagnostics.warning(Tr::tr("The fit has not converged. Choose fewer parameters, or another model."));
    }
    markSuspects(fit);
    warnOfPoints(fit, Tr::tr("These rows stand out from the rest, and may be in error: %1."), &FittedPairPoint::suspect,
                 diagnostics);
    warnOfPoints(fit, Tr::tr("The model has no such equilibrium at these rows, as near a critical point: %1."),
                 &FittedPairPoint::unreached, diagnostics);
    return fit;
}

} // namespace thermobank
