#include "model/petroleum/true_boiling.h"

#include "model/petroleum/conversions.h"
#include "model/properties/maxwell_bonnell.h"
#include "model/text/numbers.h"
#include "model/units/units.h"

namespace thermobank {
namespace {

constexpr double vacuum = atmosphere / 76;     // 10 mmHg
constexpr double lightestExtrapolation = 231;  // K: propane.
constexpr double heaviestExtrapolation = 1175; // K. Beyond it the methods' Tc soon falls below Tb.
constexpr double farOutside = 100 / 1.8;       // K

double pressureOf(const Assay& assay) {
    return assay.pressure.value_or(assay.type == CurveType::D1160 ? vacuum : atmosphere);
}

bool isAtmospheric(double p) {
    return std::abs(p / atmosphere - 1) < 0.005; // Maxwell and Bonnell's own error at 1 atm.
}

/// The temperature at which something boils under `to`, that boils at t under `from`.
double shifted(double t, double from, double to) {
    if (from == to) {
        return t;
    }
    const double tb = isAtmospheric(from) ? t : maxwellBonnellBoilingPoint(t, from);
    return isAtmospheric(to) ? tb : maxwellBonnellTemperature(tb, to);
}

std::vector<BoilingPoint> completeRows(const Assay& assay, Diagnostics& diagnostics) {
    const Conversion unit = conversion(assay.temperatureUnit, Quantity::Temperature);
    std::vector<BoilingPoint> points;
    for (const AssayRow& row : assay.curve) {
        if (row.percent && !(*row.percent >= 0 && *row.percent <= 100)) {
            assay.refuse(
                formatted(Tr::tr("%1 % is out of range. The amount distilled is from 0 to 100 %."), *row.percent),
                Assay::Table::Curve, row.line);
        }
        if (!row.percent && row.value) {
            assay.refuse(Tr::tr("This temperature has no percentage. Give one, or clear the row."), Assay::Table::Curve,
                         row.line);
        } else if (row.percent && !row.value) {
            diagnostics.add(
                assay.about(Severity::Note,
                            formatted(Tr::tr("%1 % has no temperature, so it is no point of the curve."), *row.percent),
                            Assay::Table::Curve, row.line));
        } else if (row.percent) {
            const double t = unit.toInternal(*row.value);
            if (!(t >= 100 && t <= 1250 && shifted(t, pressureOf(assay), atmosphere) <= 1250)) {
                assay.refuse(
                    formatted(Tr::tr("%1 is no boiling point of an oil, which is from %2 to %3 at 1 atm. Check the "
                                     "number, its unit and the pressure."),
                              temperatureText(t, assay.temperatureUnit), temperatureText(100, assay.temperatureUnit),
                              temperatureText(1250, assay.temperatureUnit)),
                    Assay::Table::Curve, row.line);
            }
            points.push_back({*row.percent, t, false, row.line});
        }
    }
    return points;
}

/// Of two points between which the curve falls, the one that is out of line with its other neighbour too.
size_t culprit(const std::vector<BoilingPoint>& points, size_t second) {
    const bool firstTooHigh = second + 1 < points.size() && points[second - 1].t > points[second + 1].t;
    const bool secondTooLow = second > 1 && points[second].t < points[second - 2].t;
    return firstTooHigh && !secondTooLow ? second - 1 : second;
}

std::vector<BoilingPoint> checkedPoints(const Assay& assay, Diagnostics& diagnostics) {
    constexpr double narrowestSpan = 20;
    std::vector<BoilingPoint> points = completeRows(assay, diagnostics);
    const int lastLine = points.empty() ? 0 : points.back().line;
    const auto position = [](const BoilingPoint& point) { return std::pair(point.percent, point.t); };
    std::ranges::stable_sort(points, {}, position);
    points.erase(std::ranges::unique(points, {}, position).begin(), points.end());
    if (points.size() < 5) {
        assay.refuse(
            formatted(Tr::tr("Too few points: the curve has %1, and needs at least five. The best are at 0, 5, 10, "
                             "30, 50, 70, 90, 95 and 100 %."),
                      points.size()),
            Assay::Table::Curve, lastLine);
    }
    const auto text = [&](size_t i) {
        return formatted(Tr::tr("%1 at %2 %"), temperatureText(points[i].t, assay.temperatureUnit), points[i].percent);
    };
    for (size_t i = 1; i < points.size(); ++i) {
        if (points[i].t < points[i - 1].t) {
            assay.refuse(
                formatted(Tr::tr("The curve falls, from %1 to %2. It must rise with the total amount distilled; "
                                 "correct the wrong point."),
                          text(i - 1), text(i)),
                Assay::Table::Curve, points[culprit(points, i)].line);
        }
    }
    if (points.back().percent - points.front().percent < narrowestSpan) {
        assay.refuse(formatted(Tr::tr("The curve runs only from %1 to %2 %, too little to extrapolate. If these are "
                                      "fractions, multiply them by 100; if they are single cuts, add them up."),
                               points.front().percent, points.back().percent),
                     Assay::Table::Curve, points.back().line);
    }
    return points;
}

/// The given points, completed, under another pressure.
BoilingCurve curveUnder(double p, const Assay& assay, std::vector<BoilingPoint> points) {
    for (BoilingPoint& point : points) {
        point.t = shifted(point.t, pressureOf(assay), p);
    }
    return {points, shifted(lightestExtrapolation, atmosphere, p), shifted(heaviestExtrapolation, atmosphere, p)};
}

void fromD86(TrueBoiling& curve, const AssayJob& job, Diagnostics& diagnostics) {
    const bool daubert = job.d86Method == d86MethodKeys().at(1);
    curve.d86 = curve.tbp;
    curve.tbp = daubert ? d86ToTbpByDaubert(*curve.d86, diagnostics) : d86ToTbpByRiaziDaubert(*curve.d86, diagnostics);
    curve.conversion += formatted(Tr::tr("D86 to TBP by %1"), d86MethodNames().at(int(daubert)));
}

void fromD2887(TrueBoiling& curve, const AssayJob& job, Diagnostics& diagnostics) {
    const double excess = beyondD2887Range(curve.tbp);
    if (job.d2887Method == d2887MethodKeys().at(2) || excess > farOutside) {
        if (job.d2887Method != d2887MethodKeys().at(2)) {
            diagnostics.warning(Tr::tr("This oil is far outside the range of the D2887 conversions, which are for "
                                       "naphtha to diesel. Its curve is taken as TBP."));
        }
        curve.conversion = Tr::tr("D2887 taken as TBP");
        return;
    }
    if (excess > 0) {
        diagnostics.warning(formatted(
            Tr::tr("The curve is up to %1 kelvin outside the range of the D2887 conversions."), std::ceil(excess)));
    }
    if (curve.basis == CurveBasis::Volume) {
        diagnostics.warning(Tr::tr("The D2887 conversions are made for a curve by mass, and this one is by volume."));
    }
    curve.basis = CurveBasis::Volume;
    if (job.d2887Method == d2887MethodKeys().at(1)) {
        curve.tbp = d2887ToTbpByDaubert(curve.tbp, diagnostics);
        curve.conversion = Tr::tr("D2887 to TBP by Daubert");
    } else {
        curve.tbp = d2887ToD86ByRiazi(curve.tbp, diagnostics);
        curve.conversion = Tr::tr("D2887 to D86 by Riazi") + "; ";
        fromD86(curve, job, diagnostics);
    }
}

void convert(TrueBoiling& curve, const Assay& assay, const AssayJob& job, Diagnostics& diagnostics) {
    if (assay.basis == CurveBasis::Mass && (assay.type == CurveType::D86 || assay.type == CurveType::D1160)) {
        diagnostics.warning(
            formatted(Tr::tr("The %1 conversion is made for a curve by volume, and this one is by mass."),
                      curveTypeNames().at(int(assay.type))));
    }
    if (assay.type == CurveType::D86) {
        if (const double excess = beyondD86Range(curve.tbp); excess > 0) {
            diagnostics.warning(formatted(
                Tr::tr("The curve is up to %1 kelvin outside the range of the D86 conversions."), std::ceil(excess)));
        }
        fromD86(curve, job, diagnostics);
    } else if (assay.type == CurveType::D2887) {
        fromD2887(curve, job, diagnostics);
    } else if (assay.type == CurveType::D1160) {
        curve.tbp = d1160ToTbp(curveUnder(vacuum, assay, curve.given), diagnostics).mapped([](double t) {
            return shifted(t, vacuum, atmosphere);
        });
        curve.conversion = Tr::tr("D1160 to TBP at 10 mmHg by Edmister-Okamoto; to 1 atm by Maxwell-Bonnell");
    } else if (!isAtmospheric(pressureOf(assay))) {
        curve.conversion = Tr::tr("To 1 atm by Maxwell-Bonnell");
    }
}

} // namespace

QStringList d86MethodKeys() {
    return {"chemstations", "new-api"};
}

QStringList d86MethodNames() {
    return {"Riazi-Daubert (Chemstations)", Tr::tr("Daubert (New API)")};
}

QStringList d2887MethodKeys() {
    return {"riazi", "daubert", "tbp"};
}

QStringList d2887MethodNames() {
    return {Tr::tr("Riazi, by way of D86"), "Daubert", Tr::tr("Take it as TBP")};
}

TrueBoiling trueBoilingCurve(const Assay& assay, const AssayJob& job, Diagnostics& diagnostics) {
    const double p = pressureOf(assay);
    if ((assay.type == CurveType::D86 || assay.type == CurveType::D2887) && !isAtmospheric(p)) {
        assay.refuse(formatted(Tr::tr("A %1 curve is at 1 atm. Clear the pressure, or choose D1160 or TBP."),
                               curveTypeNames().at(int(assay.type))));
    }
    if (!(p >= vacuum / 100.1 && p <= 2 * atmosphere)) {
        assay.refuse(formatted(Tr::tr("The pressure is %1 mmHg, and must be from 0.1 to 1520 mmHg. Check its unit."),
                               760 * p / atmosphere));
    }
    std::vector<BoilingPoint> given = checkedPoints(assay, diagnostics);
    TrueBoiling curve{given, curveUnder(atmosphere, assay, given), assay.basis};
    Diagnostics own;
    convert(curve, assay, job, own);
    if (assay.isTypical()) {
        own.warning(
            Tr::tr("The curve is an estimate, typical for crudes of this gravity and about 25 to 50 kelvin off for "
                   "any one. Overwrite it with the laboratory's."));
    }
    const double heavyEnd = 100 - given.back().percent;
    const double lightEnd = given.front().percent;
    if (heavyEnd + lightEnd > 0) {
        own.add({std::max(heavyEnd, lightEnd) > 10 ? Severity::Warning : Severity::Note,
                 formatted(Tr::tr("The curve is given from %1 to %2 %. The rest is extrapolated."), lightEnd,
                           100 - heavyEnd)});
    }
    for (const Diagnostic& one : own) {
        diagnostics.add(assay.about(one.severity, one.message));
    }
    return curve;
}

QString curveText(const Assay& assay) {
    return formatted(assay.basis == CurveBasis::Mass ? Tr::tr("%1 at %2 mmHg, by mass")
                                                     : Tr::tr("%1 at %2 mmHg, by volume"),
                     curveTypeNames().at(int(assay.type)), roundedText(760 * pressureOf(assay) / atmosphere, 4));
}

QString temperatureText(double t, const QString& unit) {
    return formatted("%1 %2", std::round(10 * conversion(unit, Quantity::Temperature).fromInternal(t)) / 10, unit);
}

} // namespace thermobank
