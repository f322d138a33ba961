#include "model/report/assay_report.h"

#include "model/estimation/pseudocomponent.h"
#include "model/properties/corresponding_states.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

QString cutRemark(bool isOfTypicalCurve, double extrapolatedShare) {
    if (isOfTypicalCurve) {
        return Tr::tr("estimated");
    }
    if (extrapolatedShare > 0.999) {
        return Tr::tr("extrapolated");
    }
    return extrapolatedShare > 0.001 ? Tr::tr("partly extrapolated") : QString();
}

struct FlowDisplay {
    DisplayUnit volume;
    DisplayUnit mass;
    DisplayUnit moles;
};

bool isEnglish(const UnitSet& units) {
    return units.unit(Quantity::Temperature) == "°F" || units.unit(Quantity::Temperature) == "°R";
}

FlowDisplay flowDisplay(const Stream& stream, const UnitSet& units) {
    const auto shown = [](const AmountUnit& unit) { return DisplayUnit{unit.name, {unit.factor}}; };
    return {shown(amountUnit(flowUnits(), stream.assays.front().flowUnit)),
            shown(amountUnit(lightEndUnits(), isEnglish(units) ? "lb/h" : "kg/h")),
            shown(amountUnit(lightEndUnits(), isEnglish(units) ? "lbmol/h" : "kmol/h"))};
}

DisplayUnit displayOf(Inspected::Kind kind, const UnitSet& units) {
    using enum Inspected::Kind;
    switch (kind) {
    case Temperature:
        return units.display(Quantity::Temperature);
    case HeatingValue:
        return isEnglish(units) ? DisplayUnit{"Btu/lb", {2326}} : DisplayUnit{"MJ/kg", {1e6}};
    case FlameHeight:
        return {"mm", {1e-3}};
    case Viscosity:
        return {"cSt", {1e-6}};
    default:
        return {"-", {}};
    }
}

QString shownIn(const DisplayUnit& unit, std::optional<double> value, int digits) {
    if (!value) {
        return {};
    }
    const double shown = unit.conversion.fromInternal(*value);
    if (digits == 0) {
        return exactText(shown);
    }
    if (unit.conversion.offset != 0 || unit.name == "K") {
        return QString::number(shown, 'f', 1);
    }
    return std::abs(shown) >= 1e4 && std::abs(shown) < 1e9 ? QString::number(shown, 'f', 0)
                                                           : roundedText(shown, digits);
}

QString shortName(const Stream& stream, const Portion& portion) {
    return portion.properties.empty() ? portion.component.name : portion.component.name.chopped(stream.name.size() + 1);
}

std::vector<QStringList> curveTable(const Oil& oil, const UnitSet& units) {
    const DisplayUnit unit = units.display(Quantity::Temperature);
    std::vector<QStringList> rows{
        {Tr::tr("Distilled [%]"), unit.heading(Tr::tr("Given")), unit.heading("TBP"), QString()}};
    std::multimap<double, std::optional<double>> percents;
    for (const BoilingPoint& point : oil.curve.given) {
        percents.emplace(point.percent, point.t);
    }
    for (const double end : {0, 100}) {
        if (!percents.contains(end)) {
            percents.emplace(end, std::nullopt);
        }
    }
    for (const auto& [percent, given] : percents) {
        const bool asGiven = given && oil.curve.conversion.isEmpty();
        QStringList& row = rows.emplace_back(QStringList{roundedText(percent), shownIn(unit, given, 5)});
        if (percent < oil.start) {
            row << QString() << Tr::tr("light ends");
        } else {
            row << shownIn(unit, asGiven ? *given : oil.curve.tbp.temperatureAt(percent), 5)
                << (given ? QString() : Tr::tr("extrapolated"));
        }
    }
    return rows;
}

std::vector<QStringList> wholeTable(const Stream& stream, const UnitSet& units) {
    const auto& d86 = stream.oils.front().curve.d86;
    const bool byCurve = d86 && stream.oils.size() == 1;
    const AverageBoiling own = byCurve ? averagesOfD86(*d86) : AverageBoiling();
    const std::array averages{own.volume, own.weight, own.molal, own.cubic, own.mean};
    std::vector<QStringList> rows{{Tr::tr("Dry oil"), Tr::tr("Value"), QString()}};
    for (size_t i = 0; const Inspected& property : stream.properties) {
        const DisplayUnit unit = displayOf(property.kind, units);
        QString remark;
        if (property.outsideRange) {
            remark = Tr::tr("outside the method's range");
        } else if (byCurve && i < averages.size()) {
            remark = formatted(Tr::tr("%1 by the D86 curve alone"), shownIn(unit, averages.at(i), 4));
        }
        rows.push_back({unit.heading(property.name), shownIn(unit, property.value, 4), remark});
        ++i;
    }
    return rows;
}

/// Some columns of a table that is too wide for a page, each time with the first.
void addInParts(Report& report, const std::vector<QStringList>& rows, int width) {
    for (int first = 1; first < rows.front().size(); first += width) {
        std::vector<QStringList> part;
        std::ranges::transform(rows, std::back_inserter(part),
                               [&](const QStringList& row) { return row.mid(0, 1) + row.mid(first, width); });
        report.table(part);
    }
}

std::vector<QStringList> flowsByAssay(const Stream& stream, const UnitSet& units, int digits) {
    const DisplayUnit unit = flowDisplay(stream, units).moles;
    std::vector<QStringList> rows{{Tr::tr("Component")}};
    std::ranges::transform(stream.assays, std::back_inserter(rows.front()),
                           [&](const Assay& assay) { return unit.heading(assay.name); });
    for (const Portion* one : stream.portions()) {
        std::ranges::transform(one->molesByAssay,
                               std::back_inserter(rows.emplace_back(QStringList{shortName(stream, *one)})),
                               [&](double moles) { return shownIn(unit, moles, digits); });
    }
    return rows;
}

} // namespace

std::vector<QStringList> cutTable(const Stream& stream, const UnitSet& units, int digits) {
    const DisplayUnit t = units.display(Quantity::Temperature);
    const DisplayUnit p = units.display(Quantity::Pressure);
    const DisplayUnit plain{"-", {}};
    const DisplayUnit percent{"%", {0.01}};
    const FlowDisplay flow = flowDisplay(stream, units);
    std::vector<QStringList> rows{{Tr::tr("Component"), t.heading(Tr::tr("From")), t.heading(Tr::tr("To")),
                                   t.heading("Tb"), Tr::tr("Vol %"), Tr::tr("Mass %"), Tr::tr("Mole %"), "SG", "API",
                                   Tr::tr("MW"), t.heading("Tc"), p.heading("Pc"), "ω"}};
    if (stream.hasFlow) {
        rows.front() += QStringList{flow.moles.name, flow.mass.name, flow.volume.name};
    }
    rows.front() << Tr::tr("Curve");
    for (const Portion* one : stream.portions()) {
        const bool isCut = !one->properties.empty();
        const auto constant = [&](const DisplayUnit& unit, ConstantKey key, int fewer = 0) {
            return shownIn(unit, one->component.constant(key), digits == 0 ? 0 : digits - fewer);
        };
        const auto share = [&](double value) {
            return digits == 0 ? shownIn(percent, value, 0) : QString::number(100 * value, 'f', 3);
        };
        const double gravity = one->flow.mass / one->flow.volume / waterAtSixtyFahrenheit;
        QStringList& row = rows.emplace_back(QStringList{
            shortName(stream, *one), isCut ? shownIn(t, one->tLow, digits) : "",
            isCut ? shownIn(t, one->tHigh, digits) : "", constant(t, key::normalBoilingPoint),
            share(one->fraction.volume), share(one->fraction.mass), share(one->fraction.moles),
            digits == 0 ? exactText(tidy(gravity)) : QString::number(gravity, 'f', 4),
            digits == 0 ? exactText(tidy(apiGravityOf(gravity))) : QString::number(apiGravityOf(gravity), 'f', 1),
            constant(plain, key::molecularWeight, 1), constant(t, key::criticalTemperature),
            constant(p, key::criticalPressure, 1), constant(plain, key::acentricFactor, 2)});
        if (stream.hasFlow) {
            row += QStringList{shownIn(flow.moles, one->flow.moles, digits), shownIn(flow.mass, one->flow.mass, digits),
                               shownIn(flow.volume, one->flow.volume, digits)};
        }
        row << (isCut ? cutRemark(std::ranges::any_of(stream.assays, &Assay::isTypical), one->extrapolated)
                      : QString());
    }
    return rows;
}

std::vector<QStringList> inspectionTable(const Stream& stream, const UnitSet& units) {
    std::vector<QStringList> rows{{Tr::tr("Component")}};
    const QStringList averages{"VABP", "WABP", "MABP", "CABP", "MeABP"};
    for (const Inspected& property : stream.properties) {
        rows.front() << displayOf(property.kind, units).heading(averages.value(rows.front().size() - 1, property.name));
    }
    const auto add = [&](const QString& name, const std::vector<Inspected>& properties) {
        QStringList& row = rows.emplace_back(QStringList{name});
        for (const Inspected& property : properties) {
            row << shownIn(displayOf(property.kind, units), property.value, 4) +
                       (property.outsideRange && property.value ? "*" : "");
        }
    };
    add(Tr::tr("Dry oil"), stream.properties);
    for (const Portion& cut : stream.cuts) {
        add(shortName(stream, cut), cut.properties);
    }
    return rows;
}

std::vector<QStringList> balanceTable(const Stream& stream, const UnitSet& units) {
    Amount all;
    Amount dry;
    for (const Portion* one : stream.portions()) {
        const Component& component = one->component;
        const double mass = one->flow.moles * *component.molarMass() / 1000;
        const double volume =
            mass / waterAtSixtyFahrenheit / (component.id == waterId ? 1 : *component.constant(key::specificGravity));
        all = {all.volume + volume, all.mass + mass, all.moles + one->flow.moles};
        if (component.id != waterId) {
            dry = {dry.volume + volume, dry.mass + mass, dry.moles + one->flow.moles};
        }
    }
    double givenVolume = 0;
    double givenMass = 0;
    for (size_t i = 0; i < stream.assays.size(); ++i) { // With all the water, which a dry basis adds on top.
        const Assay& assay = stream.assays[i];
        const double flow = assay.flow ? *assay.flow * amountUnit(flowUnits(), assay.flowUnit).factor : 1;
        const double water = assay.wet ? 0 : stream.oils[i].water.volume;
        givenVolume += flow * (1 + water);
        givenMass += flow * (bulkSpecificGravity(assay).value_or(NAN) + water);
    }
    const DisplayUnit plain{"-", {}};
    std::vector<QStringList> rows{
        {all.mass > dry.mass ? Tr::tr("Whole stream, with its water") : Tr::tr("Whole stream"), Tr::tr("Given"),
         Tr::tr("From the components")}};
    const auto add = [&rows](const QString& name, const DisplayUnit& unit, double given, double found) {
        rows.push_back(
            {unit.heading(name), std::isnan(given) ? QString() : shownIn(unit, given, 5), shownIn(unit, found, 5)});
    };
    const double gravity = all.mass / all.volume / waterAtSixtyFahrenheit;
    add(Tr::tr("Specific gravity"), plain, givenMass / givenVolume, gravity);
    add(Tr::tr("API gravity"), plain, apiGravityOf(givenMass / givenVolume), apiGravityOf(gravity));
    add(Tr::tr("Molecular weight of the dry oil"), plain,
        stream.assays.size() == 1 ? stream.assays.front().molecularWeight.value_or(NAN) : NAN,
        1000 * dry.mass / dry.moles);
    if (const FlowDisplay flow = flowDisplay(stream, units); stream.hasFlow) {
        add(Tr::tr("Volume flow at 60 °F"), flow.volume, givenVolume, all.volume);
        add(Tr::tr("Mass flow"), flow.mass, givenMass * waterAtSixtyFahrenheit, all.mass);
        add(Tr::tr("Molar flow"), flow.moles, NAN, all.moles);
    }
    return rows;
}

std::vector<QStringList> cutSheet(const std::vector<Stream>& streams, const UnitSet& units,
                                  QString (*guard)(const QString&)) {
    const bool anyFlow = std::ranges::any_of(streams, &Stream::hasFlow);
    std::vector<QStringList> sheet;
    for (Stream stream : streams) {
        const bool hadFlow = std::exchange(stream.hasFlow, anyFlow);
        stream.assays.front().flowUnit = streams.front().assays.front().flowUnit;
        std::vector<QStringList> rows = cutTable(stream, units, 0);
        const std::vector<QStringList> flows = flowsByAssay(stream, units, 0);
        rows.front() = QStringList{Tr::tr("Stream")} + rows.front() + inspectionTable(stream, units).front().mid(1) +
                       QStringList{Tr::tr("Outside their range")};
        for (size_t i = 1; const Portion* one : stream.portions()) {
            QStringList& row = rows[i++];
            row.first() = guard(one->component.name);
            if (anyFlow && !hadFlow) {
                std::fill(row.end() - 4, row.end() - 1, QString());
            }
            row.prepend(guard(stream.name));
            QStringList outside;
            for (const Inspected& property : one->properties) {
                row << shownIn(displayOf(property.kind, units), property.value, 0);
                if (property.outsideRange) {
                    outside << property.name;
                }
            }
            row << outside.join("; ");
            row.resize(rows.front().size());
        }
        if (stream.assays.size() > 1 && anyFlow) {
            for (size_t i = 0; i < rows.size(); ++i) {
                std::ranges::transform(flows[i].mid(1), std::back_inserter(rows[i]), guard);
            }
        }
        sheet.insert(sheet.end(), rows.begin() + (sheet.empty() ? 0 : 1), rows.end());
    }
    return sheet;
}

std::vector<QStringList> crudeTable(const std::vector<Crude>& crudes, const UnitSet& units) {
    const DisplayUnit unit =
        isEnglish(units) ? DisplayUnit{"psia", conversion("psia", Quantity::Pressure)} : DisplayUnit{"kPa", {1000}};
    std::vector<QStringList> rows{{Tr::tr("Crude"), Tr::tr("Origin"), Tr::tr("Year"), "API", Tr::tr("Sulfur [mass %]"),
                                   unit.heading(Tr::tr("Reid vapor pressure"))}};
    for (const Crude& crude : crudes) {
        rows.push_back({crude.name, crude.origin, crude.year ? roundedText(*crude.year) : QString(),
                        roundedText(crude.api), roundedText(crude.sulfur),
                        (crude.vaporPressureIsLimit ? "< " : "") + shownIn(unit, crude.vaporPressure, 3)});
    }
    return rows;
}

Report assayReport(const AssayJob& job, const std::vector<Stream>& streams, const Diagnostics& diagnostics,
                   const UnitSet& units, const std::vector<QStringList>& pictures) {
    const auto chosen = [](const QStringList& names, const QStringList& keys, const QString& key) {
        return names.value(keys.indexOf(key), names.first());
    };
    Report report(Tr::tr("Distillation curves"));
    report.paragraph(formatted(Tr::tr("Molecular weight: %1. Critical constants: %2."),
                               chosen(weightMethodNames(), weightMethodKeys(), job.weightMethod),
                               chosen(criticalMethodNames(), criticalMethodKeys(), job.criticalMethod)));
    for (const Diagnostic& one : diagnostics) {
        report.paragraph(one.toText());
    }
    for (size_t i = 0; const Stream& stream : streams) {
        report.heading(stream.name);
        report.table(balanceTable(stream, units));
        for (const QString& address : i < pictures.size() ? pictures[i++] : QStringList()) {
            report.picture(address);
        }
        addInParts(report, cutTable(stream, units), 9);
        if (stream.assays.size() > 1 && stream.hasFlow) {
            addInParts(report, flowsByAssay(stream, units, 5), 5);
        }
        report.table(wholeTable(stream, units));
        report.paragraph(Tr::tr("A star marks a value outside its method's range."));
        addInParts(report, inspectionTable(stream, units), 7);
        for (size_t k = 0; k < stream.assays.size(); ++k) {
            const Assay& assay = stream.assays[k];
            report.heading(formatted("%1: %2", assay.name, curveText(assay)));
            for (const QString& text : {assay.isTypical() ? Tr::tr("An estimated, typical curve.") : QString(),
                                        assay.source, stream.oils[k].curve.conversion}) {
                if (!text.isEmpty()) {
                    report.paragraph(text);
                }
            }
            report.table(curveTable(stream.oils[k], units));
        }
    }
    return report;
}

} // namespace thermobank
