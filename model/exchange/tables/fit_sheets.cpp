#include "model/exchange/tables/fit_sheets.h"

namespace thermobank {
namespace {

OutputSheet pointSheet(const FitResult& result, const UnitSet& units, std::optional<double> molarMass) {
    const PropertyInfo& property = propertyInfo(result.correlation.property);
    const DisplayUnit t = units.display(Quantity::Temperature);
    const DisplayUnit y = units.display(property.quantity, molarMass);
    const std::vector<DataSet> sets = result.correlation.fit.value_or(FitRequest()).data;
    OutputSheet sheet{
        property.key,
        {{"set", t.heading("T"), y.heading(property.key), y.heading("calculated"), "deviation [%]", "weight", "use"}}};
    for (const FittedPoint& fitted : result.points) {
        const std::optional<double> deviation = fitted.deviation();
        sheet.rows.push_back({fitted.set < std::ssize(sets) ? guardedText(sets[fitted.set].name) : QString(),
                              exactText(t.conversion.fromInternal(fitted.point.t)),
                              exactText(y.conversion.fromInternal(fitted.point.value)),
                              fitted.calculated ? exactText(y.conversion.fromInternal(*fitted.calculated)) : QString(),
                              deviation ? exactText(100 * *deviation) : QString(), exactText(fitted.point.weight),
                              fitted.point.excluded ? "0" : "1"});
    }
    return sheet;
}

} // namespace

QByteArray fitWorkbook(const std::vector<const FitResult*>& results, const UnitSet& units,
                       std::optional<double> molarMass) {
    std::vector<OutputSheet> sheets{
        {"Fits",
         {{"property", "equation", "formula, with T in K", "unit of Y", "converged", "points", "mean deviation [%]",
           "largest deviation [%]", "tMin [K]", "tMax [K]", "Tc [K]"}},
         {0, 1}}};
    const qsizetype firstCoefficient = sheets.front().rows.front().size();
    for (const FitResult* result : results) {
        const Correlation& curve = result->correlation;
        QStringList row{curve.property,
                        curve.equation,
                        guardedText(curve.form().formula),
                        curve.form().unitFor(propertyInfo(curve.property)),
                        result->converged ? "yes" : "no",
                        QString::number(result->pointsUsed),
                        exactText(100 * result->meanDeviation),
                        exactText(100 * result->largestDeviation),
                        numberCell(curve.tMin),
                        numberCell(curve.tMax),
                        numberCell(curve.reducingTemperature)};
        std::ranges::transform(curve.coefficients, std::back_inserter(row), exactText);
        QStringList& headings = sheets.front().rows.front();
        while (headings.size() < row.size()) {
            headings << coefficientName(int(headings.size() - firstCoefficient));
        }
        sheets.front().rows.push_back(row);
        OutputSheet points = pointSheet(*result, units, molarMass);
        if (std::ranges::count(sheets, points.name, &OutputSheet::name) > 0) {
            points.name += formatted(" %1", sheets.size());
        }
        sheets.push_back(std::move(points));
    }
    return workbookBytes(sheets);
}

} // namespace thermobank
