#include "model/regression/targets.h"

#include "model/regression/data_checks.h"
#include "model/regression/solver.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr double anchorWeight = 1e4;

std::vector<Sample> weightedData(const FitRequest& request, Diagnostics& diagnostics) {
    std::vector<DataPoint> points;
    Vector stated;
    for (const DataSet& set : request.data) {
        std::ranges::copy_if(set.points, std::back_inserter(points), takesPart);
    }
    for (const DataPoint& point : points) {
        if (point.uncertainty > 0) {
            stated.push_back(point.uncertainty / point.value);
        }
    }
    std::ranges::sort(stated);
    const double usual = stated.empty() ? 1 : stated[stated.size() / 2];
    if (!stated.empty() && stated.size() < points.size()) {
        diagnostics.note(
            formatted(Tr::tr("%1 of the points have no uncertainty. They are given the median of the others, %2 %."),
                      points.size() - stated.size(), 100 * usual));
    }
    std::vector<Sample> samples;
    double meanSquare = 0;
    for (const DataPoint& point : points) {
        samples.push_back(
            {point.t, point.value,
             std::sqrt(point.weight) / (point.uncertainty > 0 ? point.uncertainty / point.value : usual)});
        meanSquare += std::pow(samples.back().weight, 2) / double(points.size());
    }
    if (!std::isnormal(meanSquare)) {
        throw Refusal(Tr::tr("The weights or uncertainties are too extreme to compute with. Scale them towards 1."));
    }
    for (Sample& sample : samples) {
        sample.weight /= std::sqrt(meanSquare);
    }
    return samples;
}

/// The scatter of ln P about a smooth curve. With few points it leans on the 0.5 % that is usual in a laboratory.
double scatter(const std::vector<Sample>& data) {
    constexpr double usual = 0.005;
    constexpr double usualCount = 2;
    const Problem smooth{&formInfo("101"), data.size() >= 6 ? 5 : 3, 0, data, {{4, {.start = 6, .fixed = true}}}};
    const double freedom = double(data.size()) - smooth.freeCount();
    const auto solution = freedom > 0 ? solve(smooth) : std::nullopt;
    return solution ? std::sqrt((solution->sumOfSquares + usualCount * usual * usual) / (freedom + usualCount)) : usual;
}

/// Wagner coefficients of the corresponding-states curve of Ambrose and Walton (1989), as given in Poling, Prausnitz
/// and O'Connell, The Properties of Gases and Liquids, 5th edition: f0 + ω f1 + ω² f2.
constexpr std::array<std::array<double, 3>, 4> ambroseWalton{{{-5.97616, -5.03365, -0.64771},
                                                              {1.29874, 1.11505, 2.41539},
                                                              {-0.60394, -5.41217, -4.26979},
                                                              {-1.06841, -7.46628, 3.25259}}};

/// How far each Wagner coefficient of a real fluid may be expected to lie from that curve.
constexpr std::array<double, 4> usualDeparture{0.1, 0.2, 0.4, 1.0};

/// The Wagner curve through (Tc, Pc) that fits the data while staying as near a corresponding-states curve as the
/// data's scatter allows. The unknowns are ω and the four departures.
Coefficients guideCurve(const std::vector<Sample>& known, double tc, double pc, double sigma) {
    const Form& wagner = formInfo("wagner25");
    const auto coefficientsOf = [&](const Vector& x) {
        Coefficients c{0, 0, 0, 0, pc};
        for (size_t j = 0; j < ambroseWalton.size(); ++j) {
            c[j] = ambroseWalton[j][0] + x[0] * (ambroseWalton[j][1] + x[0] * ambroseWalton[j][2]) +
                   usualDeparture[j] * x[j + 1];
        }
        return c;
    };
    const auto residuals = [&](const Vector& x, Vector& out) {
        const Coefficients c = coefficientsOf(x);
        out.assign(x.begin() + 1, x.end());
        for (const Sample& sample : known) {
            out.push_back(sample.weight * (wagner.body(c, sample.t, tc) - std::log(sample.y)) / sigma);
        }
        return true;
    };
    return coefficientsOf(minimise(residuals, {0.3, 0, 0, 0, 0}, {{-0.6, 3}, {}, {}, {}, {}}, {}).x);
}

std::vector<Sample> guidePoints(const Targets& targets, double tc, double pc) {
    constexpr int count = 6;
    constexpr double guideError = 0.01;
    const double top = std::ranges::max(targets.data, {}, &Sample::t).t;
    if (top > 0.95 * tc) {
        return {};
    }
    std::vector<Sample> known = targets.data;
    for (const Sample& anchor : targets.anchors) {
        known.push_back({anchor.t, anchor.y, 10});
    }
    const double sigma = scatter(targets.data);
    const Coefficients curve = guideCurve(known, tc, pc, sigma);
    std::vector<Sample> guide;
    for (int i = 1; i <= count; ++i) {
        const double t = top + (tc - top) * i / (count + 1);
        guide.push_back({t, formInfo("wagner25").value(curve, t, tc), std::min(sigma / guideError, 10.0)});
    }
    return guide;
}

} // namespace

std::vector<Sample> Targets::samplesFor(const Form& form, const PropertyInfo& property) const {
    const double factor = form.factorFor(property);
    std::vector<Sample> samples;
    samples.reserve(anchors.size() + data.size() + guide.size());
    for (const auto* group : {&anchors, &data, &guide}) {
        for (const Sample& sample : *group) {
            samples.push_back({sample.t, sample.y / factor, sample.weight});
        }
    }
    return samples;
}

Targets makeTargets(const FitRequest& request, Diagnostics& diagnostics) {
    const FitSettings& settings = request.settings;
    Targets targets{weightedData(request, diagnostics)};
    if (request.property != key::vaporPressure) {
        return targets;
    }
    const double weight = anchorWeight * std::sqrt(double(targets.data.size()));
    if (settings.throughBoilingPoint && settings.normalBoilingPoint) {
        targets.anchors.push_back({*settings.normalBoilingPoint, atmosphere, weight});
    }
    if (!settings.isPlain() && settings.throughCriticalPoint && settings.criticalTemperature &&
        settings.criticalPressure) {
        const double tc = *settings.criticalTemperature;
        const double pc = *settings.criticalPressure;
        if (const double highest = std::ranges::max(targets.data, {}, &Sample::y).y; highest > 1.05 * pc) {
            throw Refusal(
                formatted(Tr::tr("The data reach %1 Pa, above the critical pressure of %2 Pa. Check both units, "
                                 "or do not tie the curve to the critical point."),
                          highest, pc));
        }
        if (settings.guideShape) {
            targets.guide = guidePoints(targets, tc, pc);
        }
        targets.anchors.push_back({tc, pc, weight});
        targets.throughCriticalPoint = true;
    }
    return targets;
}

} // namespace thermobank
