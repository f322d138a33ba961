#include "views/charts/assay_chart.h"

#include "model/properties/corresponding_states.h"

namespace thermobank {
namespace {

/// A value of each component of the dry oil, held over its share of the whole.
Series staircase(const Stream& stream, CurveBasis basis, const std::function<double(const Portion&)>& value) {
    const auto shareOf = [basis](const Portion& one) {
        if (one.component.id == waterId) {
            return 0.0;
        }
        return basis == CurveBasis::Mass ? one.fraction.mass : one.fraction.volume;
    };
    double whole = 0;
    for (const Portion* one : stream.portions()) {
        whole += shareOf(*one);
    }
    Series steps{stream.assays.size() > 1 ? Tr::tr("Cuts of the blend") : Tr::tr("Cuts"), Series::Style::Line, 1};
    for (double percent = 0; const Portion* one : stream.portions()) {
        if (shareOf(*one) > 0) {
            steps.points << QPointF(percent, value(*one));
            percent += 100 * shareOf(*one) / whole;
            steps.points << QPointF(percent, value(*one));
        }
    }
    return steps;
}

void addBoilingCurves(ChartData& chart, const Assay& assay, const Oil& oil, const Conversion& unit) {
    constexpr int steps = 400;
    const QString name = assay.isTypical() ? formatted(Tr::tr("%1, estimated"), curveText(assay)) : curveText(assay);
    Series given{name, Series::Style::Points, oil.curve.conversion.isEmpty() ? 0 : 2};
    for (const BoilingPoint& point : oil.curve.given) {
        given.points << QPointF(point.percent, unit.fromInternal(point.t));
    }
    const BoilingCurve& tbp = oil.curve.tbp;
    Series solid{Tr::tr("TBP at 1 atm"), Series::Style::Line, 0};
    Series dashed{Tr::tr("Extrapolated"), Series::Style::Dashed, 0};
    QPointF last(oil.start, unit.fromInternal(oil.lowest));
    for (int step = 1; step <= steps; ++step) {
        const double t = std::lerp(oil.lowest, oil.highest, double(step) / steps);
        const QPointF next(tbp.percentAt(t), unit.fromInternal(t));
        const bool beyond = tbp.isExtrapolated(std::midpoint(last.x(), next.x()));
        (beyond ? dashed : solid).points << last << next;
        (beyond ? solid : dashed).points << QPointF(next.x(), NAN);
        last = next;
    }
    chart.series.push_back(solid);
    if (std::ranges::any_of(dashed.points, [](QPointF point) { return !std::isnan(point.y()); })) {
        chart.series.push_back(dashed);
    }
    chart.series.push_back(given);
}

} // namespace

QStringList assayPlotNames() {
    return {Tr::tr("Boiling curves"), Tr::tr("Gravity by cut"), Tr::tr("Molecular weight by cut")};
}

ChartData assayChart(const Stream& stream, size_t assay, AssayPlot plot, const UnitSet& units) {
    const Oil& oil = stream.oils[assay];
    const Assay& sheet = stream.assays[assay];
    const CurveBasis basis = oil.curve.basis;
    const DisplayUnit unit = units.display(Quantity::Temperature);
    ChartData chart{basis == CurveBasis::Mass ? Tr::tr("Distilled [mass %]") : Tr::tr("Distilled [volume %]")};
    const ConstantKey key =
        std::array{key::normalBoilingPoint, key::specificGravity, key::molecularWeight}.at(size_t(plot));
    chart.yLabel = plot == AssayPlot::Curves ? unit.heading(Tr::tr("Temperature")) : constantInfo(key).name;
    chart.series.push_back(staircase(stream, basis, [&](const Portion& one) {
        const double value = one.component.constant(key).value_or(NAN);
        return plot == AssayPlot::Curves ? unit.conversion.fromInternal(value) : value;
    }));
    if (plot == AssayPlot::Curves) {
        addBoilingCurves(chart, sheet, oil, unit.conversion);
    } else if (plot == AssayPlot::Gravity && oil.hasGravityCurve) {
        Series& given = chart.series.emplace_back(Series{Tr::tr("Given"), Series::Style::Points, 0});
        for (const AssayRow& row : sheet.gravityCurve) {
            if (row.percent && row.value) {
                given.points << QPointF(*row.percent, sheet.curveIsApi ? specificGravityOfApi(*row.value) : *row.value);
            }
        }
    }
    return chart;
}

} // namespace thermobank
