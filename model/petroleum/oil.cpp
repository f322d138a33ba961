#include "model/petroleum/oil.h"

#include "model/petroleum/light_ends.h"
#include "model/properties/corresponding_states.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

double checkedGravity(const Assay& assay, double value, bool isApi, int line) {
    const double gravity = isApi ? specificGravityOfApi(value) : value;
    const double lightest = line > 0 ? 0.3 : 0.55;
    if (!(gravity >= lightest && gravity <= 1.3)) {
        assay.refuse(
            isApi
                ? formatted(Tr::tr("No oil has an API gravity of %1. Check the number."), value)
                : formatted(
                      Tr::tr("No oil has a specific gravity of %1. Check that it is not an API gravity or a density."),
                      value),
            Assay::Table::Gravity, line);
    }
    return gravity;
}

/// The Watson K at each point of the gravity curve, by percentage.
std::map<double, double> watsonPoints(const Assay& assay, const BoilingCurve& tbp) {
    std::map<double, double> points;
    int lastLine = 0;
    for (const AssayRow& row : assay.gravityCurve) {
        if (!row.percent && !row.value) {
            continue;
        }
        const auto refuse = [&](const QString& message) { assay.refuse(message, Assay::Table::Gravity, row.line); };
        if (!row.percent || !row.value) {
            refuse(Tr::tr("This row lacks its percentage or its gravity. Complete it, or clear it."));
        }
        if (!(*row.percent >= 0 && *row.percent <= 100) || points.contains(*row.percent)) {
            refuse(formatted(Tr::tr("%1 % is out of range, or stands twice. A mid-percent is from 0 to 100."),
                             *row.percent));
        }
        const double t = tbp.temperatureAt(*row.percent);
        const double watson = watsonFactorOf(t, checkedGravity(assay, *row.value, assay.curveIsApi, row.line));
        if (watson < 8.5 || watson > 15) {
            refuse(
                formatted(Tr::tr("This gravity does not go with the boiling point there, %1: the Watson K would be %2. "
                                 "Check it, and whether it is specific or API gravity."),
                          temperatureText(t, assay.temperatureUnit), roundedText(watson, 3)));
        }
        points[*row.percent] = watson;
        lastLine = row.line;
    }
    if (points.size() == 1) {
        assay.refuse(Tr::tr("A gravity curve needs at least two points. Add one, or clear this."),
                     Assay::Table::Gravity, lastLine);
    }
    return points;
}

/// Linear between the points and constant beyond them.
double interpolated(const std::map<double, double>& points, double x) {
    const auto next = points.upper_bound(x);
    if (next == points.begin() || next == points.end()) {
        return next == points.begin() ? next->second : points.rbegin()->second;
    }
    const auto last = std::prev(next);
    return std::lerp(last->second, next->second, (x - last->first) / (next->first - last->first));
}

/// The Watson K at t in an oil of this K and mean boiling point. Crudes have a common profile: the light front is
/// paraffinic, and naphthas differ less from each other than whole oils do. The docs have its origin.
double typicalWatson(double watson, double mean, double t) {
    static const std::map<double, double> profile{{231, 2.9}, {273, 1.8},  {325, 0.9}, {390, -0.25},
                                                  {480, 0},   {570, 0.05}, {700, 0.3}};
    const double tilt = 0.75 * (11.8 - watson) * std::clamp((mean - t) / 200, -1.0, 1.0);
    return std::min(watson + tilt + interpolated(profile, t), 15.0);
}

Slice sumOf(const std::vector<Slice>& slices) {
    Slice sum;
    for (const Slice& slice : slices) {
        sum.volume += slice.volume;
        sum.mass += slice.mass;
    }
    return sum;
}

/// Slices the curve behind the light ends. The amounts are right only relative to each other.
void slice(Oil& oil, const BoilingCurve& curve, const std::map<double, double>& watson, std::vector<double> edges) {
    constexpr double thickest = 0.5; // K
    const double lowest = curve.temperatureAt(oil.start);
    for (int step = int(lowest / thickest); step * thickest < curve.highest(); ++step) {
        edges.push_back(step * thickest);
    }
    std::ranges::transform(curve.points(), std::back_inserter(edges), &BoilingPoint::t);
    std::ranges::sort(edges);
    double mean = 0;
    for (const double percent : {5, 15, 25, 35, 45, 55, 65, 75, 85, 95}) {
        mean += curve.temperatureAt(percent) / 10;
    }
    oil.slices.clear();
    double below = lowest;
    double done = oil.start;
    for (const double edge : edges) {
        if (const double percent = curve.percentAt(edge); edge > below && percent > done) {
            const double middle = std::midpoint(done, percent);
            const double t = std::midpoint(below, edge);
            const double gravity = watsonFactorOf(t, 1) /
                                   (watson.empty() ? typicalWatson(oil.watson, mean, t) : interpolated(watson, middle));
            const double volume = (percent - done) / (oil.curve.basis == CurveBasis::Mass ? gravity : 1);
            if (oil.slices.empty()) {
                oil.lowest = below;
            }
            oil.highest = edge;
            oil.slices.push_back({t, volume, volume * gravity, curve.isExtrapolated(middle)});
            done = percent;
        }
        below = std::max(below, edge);
    }
}

/// Sets the water apart from the other pure components, and returns the dry oil.
Slice takeLightEnds(Oil& oil, const Assay& assay, double gravity, const LightEndData& pure) {
    oil.lightEnds = lightEndSlices(assay, gravity, pure);
    double water = assay.waterFlow.value_or(0) / assay.flow.value_or(1);
    if (const auto listed = std::ranges::find(oil.lightEnds, waterId, &Slice::id); listed != oil.lightEnds.end()) {
        water += listed->volume;
        oil.lightEnds.erase(listed);
    }
    oil.water = {373.15, water, water, false, waterId};
    const Slice dry{0, assay.wet ? 1 - water : 1, assay.wet ? gravity - water : gravity};
    const Slice light = sumOf(oil.lightEnds);
    if (dry.volume <= 0 || dry.mass <= 0) {
        assay.refuse(Tr::tr("The water is the whole stream or more. Check its amount, and the choice of a wet basis."));
    }
    if (light.volume >= dry.volume || light.mass >= dry.mass) {
        assay.refuse(Tr::tr("The light ends are the whole stream or more. Check their amounts and unit."),
                     Assay::Table::LightEnds, assay.lightEnds.back().line);
    }
    oil.start = 100 * (oil.curve.basis == CurveBasis::Mass ? light.mass / dry.mass : light.volume / dry.volume);
    return dry;
}

void checkBulkValues(const Assay& assay) {
    if (assay.flow && !(*assay.flow > 0 && *assay.flow < 1e12)) {
        assay.refuse(Tr::tr("The total flow must be above zero. Correct it, or clear it."));
    }
    if (assay.waterFlow && (!assay.flow || !(*assay.waterFlow >= 0 && *assay.waterFlow < 1e12))) {
        assay.refuse(Tr::tr("A flow of water needs the total flow, and cannot be negative."));
    }
    if (assay.sulfur && !(*assay.sulfur >= 0 && *assay.sulfur <= 15)) {
        assay.refuse(formatted(Tr::tr("No oil has %1 % of sulfur. Give it in mass percent."), *assay.sulfur));
    }
}

void judgeGravity(const Assay& assay, const Oil& oil, Diagnostics& diagnostics) {
    const double factor = oil.adjustment;
    const double change = std::abs(factor - 1);
    const double watson = oil.watson / factor;
    if (oil.hasGravityCurve && change > 0.05) {
        assay.refuse(
            formatted(Tr::tr("The gravity curve and the bulk gravity differ by %1 %. Correct one, or clear it."),
                      roundedText(100 * change, 2)));
    }
    if (oil.hasGravityCurve && assay.bulkGravity) {
        diagnostics.add(assay.about(change > 0.01 ? Severity::Warning : Severity::Note,
                                    formatted(Tr::tr("The gravity curve is multiplied by %1 to meet the bulk gravity."),
                                              roundedText(factor, 5))));
    }
    if (!oil.hasGravityCurve && (watson < 9 || watson > 14)) {
        assay.refuse(
            formatted(Tr::tr("The curve and the bulk gravity give a Watson K of %1, which no oil has. Check the "
                             "temperature unit, and whether the gravity is specific or API."),
                      roundedText(watson, 3)));
    }
    if (!oil.hasGravityCurve && (watson < 10.9 || watson > 13)) {
        diagnostics.add(assay.about(
            Severity::Warning,
            formatted(watson < 11
                          ? Tr::tr("The curve is inconsistent with the gravity, unless the oil is very aromatic: the "
                                   "Watson K is %1, and a crude's is 11 to 13. If the percentages leave out a residue "
                                   "that did not distil, the cuts are too dense.")
                          : Tr::tr("The curve is inconsistent with the gravity, unless the oil is pure paraffin: the "
                                   "Watson K is %1, and a crude's is 11 to 13. Check the units."),
                      roundedText(watson, 3))));
    }
}

} // namespace

std::optional<double> bulkSpecificGravity(const Assay& assay) {
    return assay.bulkGravity ? std::optional(checkedGravity(assay, *assay.bulkGravity, assay.bulkIsApi, 0))
                             : std::nullopt;
}

Oil resolveOil(const Assay& assay, const AssayJob& job, const std::vector<double>& limits, const LightEndData& pure,
               Diagnostics& diagnostics) {
    Oil oil{trueBoilingCurve(assay, job, diagnostics)};
    checkBulkValues(assay);
    const std::map<double, double> watson = watsonPoints(assay, oil.curve.tbp);
    const std::optional<double> bulk = bulkSpecificGravity(assay);
    oil.hasGravityCurve = !watson.empty();
    if (!bulk && watson.empty()) {
        assay.refuse(assay.file.isEmpty()
                         ? Tr::tr("The gravity is missing. Give the bulk gravity, or a gravity curve.")
                         : Tr::tr("The gravity is missing. Put \"# api: X\" or \"# specificGravity: X\" "
                                  "above this line, or give --api or --sg."));
    }

    // This finds the Watson K; or without a bulk gravity that gravity, on which the amounts of light ends depend.
    double gravity = bulk.value_or(0.9);
    Slice dry;
    Slice rest;
    for (int step = 0; step < 100; ++step) {
        dry = takeLightEnds(oil, assay, gravity, pure);
        slice(oil, curveAfterLightEnds(oil), watson, limits);
        const Slice light = sumOf(oil.lightEnds);
        const Slice sliced = sumOf(oil.slices);
        rest = {0, dry.volume - light.volume, dry.mass - light.mass};
        const double excess = rest.volume * sliced.mass / sliced.volume - rest.mass;
        if (std::abs(excess) < 1e-12 || (bulk && oil.hasGravityCurve) || oil.watson < 7 || oil.watson > 17) {
            break;
        }
        if (bulk) {
            oil.watson *= 1 + excess / rest.mass;
        } else {
            gravity += excess;
        }
    }
    checkLightEnds(assay, oil, dry);
    oil.curve.tbp = curveAfterLightEnds(oil);

    const Slice sliced = sumOf(oil.slices);
    for (Slice& one : oil.slices) {
        one.volume *= rest.volume / sliced.volume;
        one.mass *= rest.mass / sliced.mass;
    }
    oil.adjustment = rest.mass / rest.volume / (sliced.mass / sliced.volume);
    judgeGravity(assay, oil, diagnostics);
    return oil;
}

} // namespace thermobank
