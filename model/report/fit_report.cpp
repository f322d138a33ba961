#include "model/report/fit_report.h"

#include "model/regression/data_checks.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

QString coefficientRemark(const FittedCoefficient& coefficient) {
    if (coefficient.fixed) {
        return Tr::tr("held");
    }
    return coefficient.determined ? QString() : Tr::tr("undetermined");
}

constexpr size_t mostPointsListed = 2000;

void addPoints(Report& report, const FitResult& result, const UnitSet& units, std::optional<double> molarMass) {
    const DisplayUnit temperature = units.display(Quantity::Temperature);
    const DisplayUnit unit = units.display(propertyInfo(result.correlation.property).quantity, molarMass);
    const std::vector<DataSet> sets = result.correlation.fit.value_or(FitRequest()).data;
    std::vector<QStringList> rows{{temperature.heading("T"), unit.heading(Tr::tr("Measured")),
                                   unit.heading(Tr::tr("Calculated")), Tr::tr("Deviation [%]"), Tr::tr("Weight"),
                                   Tr::tr("Remark")}};
    for (const FittedPoint& fitted : result.points) {
        if (result.points.size() > mostPointsListed && !fitted.suspect) {
            continue;
        }
        QStringList remarks{sets.size() > 1 ? sets[fitted.set].name : QString()};
        if (!takesPart(fitted.point)) {
            remarks << Tr::tr("excluded");
        } else if (fitted.suspect) {
            remarks << Tr::tr("suspect");
        }
        remarks.removeAll(QString());
        const auto deviation = fitted.deviation();
        rows.push_back({roundedText(temperature.conversion.fromInternal(fitted.point.t)),
                        roundedText(unit.conversion.fromInternal(fitted.point.value)),
                        fitted.calculated ? roundedText(unit.conversion.fromInternal(*fitted.calculated)) : QString(),
                        deviation ? QString::number(100 * *deviation, 'f', 3) : QString(),
                        roundedText(fitted.point.weight), remarks.join(", ")});
    }
    report.heading(Tr::tr("Measured against calculated"));
    if (result.points.size() > mostPointsListed) {
        report.paragraph(
            formatted(Tr::tr("Of more than %1 points, only the suspect ones are listed."), mostPointsListed));
    }
    report.table(std::move(rows));
}

} // namespace

QString fitSummary(const FitResult& result) {
    return formatted(Tr::tr("%1: %2. %3 points, mean deviation %4, largest %5."), result.label,
                     result.converged ? Tr::tr("converged") : Tr::tr("not converged"), result.pointsUsed,
                     percentText(result.meanDeviation), percentText(result.largestDeviation));
}

std::vector<QStringList> coefficientTable(const FitResult& result) {
    std::vector<QStringList> rows{{Tr::tr("Coefficient"), Tr::tr("Value"), Tr::tr("Standard error"), Tr::tr("Remark")}};
    for (const FittedCoefficient& coefficient : result.coefficients) {
        rows.push_back({coefficientName(int(rows.size()) - 1), exactText(coefficient.value),
                        coefficient.standardError ? roundedText(*coefficient.standardError, 2) : QString(),
                        coefficientRemark(coefficient)});
    }
    return rows;
}

std::vector<QStringList> alternativeTable(const FitResult& result) {
    std::vector<QStringList> rows{{Tr::tr("Equation"), Tr::tr("RMS [%]"), Tr::tr("Score"), Tr::tr("Remark")}};
    for (const Alternative& alternative : result.alternatives) {
        QStringList remarks{alternative.chosen ? Tr::tr("chosen") : QString(), alternative.shapeProblem};
        remarks.removeAll(QString());
        rows.push_back({alternative.label, roundedText(100 * alternative.rmsLn, 3),
                        QString::number(alternative.scoreAboveBest, 'f', 1), remarks.join("; ")});
    }
    return rows;
}

Report fitReport(const QString& subject, const FitResult& result, const Diagnostics& diagnostics, const UnitSet& units,
                 std::optional<double> molarMass, const QString& picture) {
    const Correlation& correlation = result.correlation;
    Report report(formatted("%1: %2", subject, propertyInfo(correlation.property).name));
    report.paragraph(fitSummary(result));
    report.paragraph(formatted(Tr::tr("RMS of ln(calculated/measured) %1, after %2 iterations. Range %3."),
                               roundedText(result.rmsLn, 4), result.iterations, rangeText(correlation, units)));
    report.equation(equationText(correlation));
    for (const DataSet& set : correlation.fit.value_or(FitRequest()).data) {
        report.paragraph(set.name == set.source ? formatted(Tr::tr("Source: %1"), set.source)
                                                : formatted(Tr::tr("Source of %1: %2"), set.name, set.source));
    }
    for (const Diagnostic& diagnostic : diagnostics) {
        report.paragraph(Diagnostic{diagnostic.severity, diagnostic.message}.toText());
    }
    report.table(coefficientTable(result));
    if (!picture.isEmpty()) {
        report.picture(picture);
    }
    if (result.alternatives.size() > 1) {
        report.heading(Tr::tr("Alternatives, the best supported first"));
        report.table(alternativeTable(result));
    }
    addPoints(report, result, units, molarMass);
    return report;
}

} // namespace thermobank
