#include "model/petroleum/light_ends.h"

#include "model/text/numbers.h"

namespace thermobank {
namespace {

[[noreturn]] void refuseLightEnd(const Assay& assay, int id, const QString& message) {
    const LightEnd& row = *std::ranges::find(assay.lightEnds, id, &LightEnd::id);
    assay.refuse(formatted("%1: %2", excerpt(row.name), message), Assay::Table::LightEnds, row.line);
}

Slice sliceOf(const Assay& assay, const LightEnd& row, const Component& component, double gravity) {
    using enum AmountUnit::Kind;
    const auto own = row.id == waterId ? 1.0 : component.constant(key::specificGravity);
    // Carbon dioxide sublimes at 1 atm.
    const double tb = component.constant(key::normalBoilingPoint)
                          .value_or(0.64 * component.constant(key::criticalTemperature).value_or(NAN));
    if (!own || !component.molarMass() || std::isnan(tb)) {
        refuseLightEnd(assay, row.id,
                       Tr::tr("A light end needs its molecular weight, boiling point and specific "
                              "gravity. Complete a copy of the component, and use that."));
    }
    const AmountUnit& unit = amountUnit(lightEndUnits(), assay.lightEndUnit);
    const double amount = row.amount.value_or(NAN) * unit.factor;
    const bool isFlow = unit.kind == MassFlow || unit.kind == MoleFlow;
    if (!(amount >= 0 && (isFlow || amount < 1))) {
        refuseLightEnd(assay, row.id, Tr::tr("Give its amount, which cannot be negative or reach 100 %."));
    }
    if (isFlow && !assay.flow) {
        refuseLightEnd(
            assay, row.id,
            formatted(Tr::tr("An amount in %1 needs the total flow. Give that, or use percentages."), unit.name));
    }
    // What the stream would weigh if it were water, in kg/s, which is the unit of a slice's mass.
    const double unitMass =
        assay.flow.value_or(1) * amountUnit(flowUnits(), assay.flowUnit).factor * waterAtSixtyFahrenheit;
    double mass = amount / unitMass;
    if (unit.kind == VolumePercent) {
        mass = amount * *own;
    } else if (unit.kind == MassPercent) {
        mass = amount * gravity;
    } else if (unit.kind == MoleFlow) {
        mass = amount * *component.molarMass() / 1000 / unitMass;
    }
    return {tb, mass / *own, mass, false, row.id};
}

} // namespace

std::vector<Slice> lightEndSlices(const Assay& assay, double gravity, const LightEndData& pure) {
    std::vector<Slice> slices;
    for (const LightEnd& row : assay.lightEnds) {
        constexpr int lastStandardId = 4999; // Any other may mean something else in another work folder.
        const bool isGone = !row.identity.isEmpty();
        if (isGone || !pure.contains(row.id) || (row.id > lastStandardId && pure.at(row.id).name != row.name)) {
            refuseLightEnd(assay, row.id,
                           Tr::tr("This component is not in the banks under this name. Choose it again."));
        }
        if (std::ranges::count(assay.lightEnds, row.id, &LightEnd::id) > 1) {
            refuseLightEnd(assay, row.id, Tr::tr("It is listed twice. Keep one."));
        }
        slices.push_back(sliceOf(assay, row, pure.at(row.id), gravity));
    }
    std::erase_if(slices, [](const Slice& slice) { return slice.volume == 0; });
    std::ranges::sort(slices, {}, &Slice::t);
    return slices;
}

void checkLightEnds(const Assay& assay, const Oil& oil, const Slice& whole) {
    // A column does not separate sharply, and a conversion to TBP is worst at the front.
    const double slack = oil.curve.conversion.isEmpty() ? 1.5 : 5; // %
    constexpr double overlap = 25;                                 // K
    const BoilingCurve& tbp = oil.curve.tbp;
    double sum = 0;
    for (const Slice& light : oil.lightEnds) {
        sum += 100 * (oil.curve.basis == CurveBasis::Mass ? light.mass / whole.mass : light.volume / whole.volume);
        const QString boiling = temperatureText(light.t, assay.temperatureUnit);
        for (const BoilingPoint& point : tbp.points()) {
            if (!point.extrapolated && point.percent > 0 && point.t > light.t + overlap / 2 &&
                sum > point.percent + slack) {
                refuseLightEnd(
                    assay, light.id,
                    formatted(Tr::tr("The light ends contradict the curve. With this one, %1 % boils by %2, but "
                                     "the TBP curve has only %3 % at %4. Correct the amounts, or the curve, which "
                                     "must include its light ends."),
                              roundedText(sum, 3), boiling, point.percent,
                              temperatureText(point.t, assay.temperatureUnit)));
            }
        }
    }
    const double reach = std::min(oil.start + 5, 100.0);
    if (!oil.lightEnds.empty() && oil.lightEnds.back().t > tbp.temperatureAt(reach) + overlap) {
        refuseLightEnd(
            assay, oil.lightEnds.back().id,
            formatted(Tr::tr("The light ends contradict the curve. They are its first %1 %, but this one boils at "
                             "%2, where the curve is already at %3 %. Leave it out, or list all that is lighter."),
                      roundedText(oil.start, 3), temperatureText(oil.lightEnds.back().t, assay.temperatureUnit),
                      roundedText(tbp.percentAt(oil.lightEnds.back().t), 3)));
    }
}

BoilingCurve curveAfterLightEnds(const Oil& oil) {
    const BoilingCurve& tbp = oil.curve.tbp;
    if (oil.lightEnds.empty() || tbp.temperatureAt(oil.start) >= oil.lightEnds.back().t) {
        return tbp;
    }
    const double heaviest = oil.lightEnds.back().t;
    std::vector<BoilingPoint> points{{0, tbp.lowest(), true}, {oil.start, heaviest}};
    for (const BoilingPoint& point : tbp.points()) {
        if (point.percent > oil.start && point.t <= heaviest && (!point.extrapolated || point.percent == 100)) {
            return tbp;
        }
        if (point.percent > oil.start && (!point.extrapolated || points.size() > 2 || point.percent == 100)) {
            points.push_back(point);
        }
    }
    return {points, 0, 0};
}

} // namespace thermobank
