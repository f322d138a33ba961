#include "model/data/assay.h"

#include "model/data/json.h"
#include "model/data/json_fields.h"

#include "model/text/numbers.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace thermobank {
namespace {

constexpr double barrel = 0.158987294928; // m³
constexpr double poundInKilograms = 0.45359237;

QJsonArray rowsToJson(const std::vector<AssayRow>& rows) {
    QJsonArray array;
    for (const AssayRow& row : rows) {
        array.append(QJsonArray{toJson(row.percent), toJson(row.value), row.typical});
    }
    return array;
}

std::vector<AssayRow> rowsFromJson(const QJsonValue& array) {
    std::vector<AssayRow> rows;
    for (const QJsonValue row : array.toArray()) {
        rows.push_back({optionalNumber(row[0]), optionalNumber(row[1]), 0, row[2].toBool()});
    }
    return rows;
}

QJsonValue viscosityToJson(const std::optional<OilViscosity>& viscosity) {
    if (!viscosity) {
        return {};
    }
    return QJsonObject{{"T", viscosity->t}, {"value", viscosity->value}, {"kinematic", viscosity->isKinematic}};
}

QJsonObject assayToJson(const Assay& assay) {
    QJsonArray lightEnds;
    for (const LightEnd& one : assay.lightEnds) {
        QJsonObject json{{"id", one.id}, {"name", one.name}, {"amount", toJson(one.amount)}};
        if (!one.identity.isEmpty()) {
            json["identity"] = one.identity;
        }
        lightEnds << withLater(json, one.later);
    }
    return withLater({{"name", assay.name},
                      {"source", assay.source},
                      {"included", assay.included},
                      {"curveType", curveTypeNames().at(int(assay.type))},
                      {"basis", assay.basis == CurveBasis::Mass ? "mass" : "volume"},
                      {"pressure", toJson(assay.pressure)},
                      {"temperatureUnit", assay.temperatureUnit},
                      {"curve", rowsToJson(assay.curve)},
                      {"bulkGravity", toJson(assay.bulkGravity)},
                      {"bulkIsApi", assay.bulkIsApi},
                      {"gravityCurve", rowsToJson(assay.gravityCurve)},
                      {"curveIsApi", assay.curveIsApi},
                      {"flow", toJson(assay.flow)},
                      {"waterFlow", toJson(assay.waterFlow)},
                      {"flowUnit", assay.flowUnit},
                      {"wet", assay.wet},
                      {"lightEnds", lightEnds},
                      {"lightEndUnit", assay.lightEndUnit},
                      {"sulfur", toJson(assay.sulfur)},
                      {"molecularWeight", toJson(assay.molecularWeight)},
                      {"viscosity", viscosityToJson(assay.viscosity)}},
                     assay.later);
}

Assay assayFromJson(const QJsonValue& value) {
    JsonFields json(value);
    const QString type = json["curveType"].toString();
    const QString basis = json["basis"].toString();
    if (!curveTypeNames().contains(type) || (basis != "mass" && basis != "volume")) {
        throw Refusal(formatted(Tr::tr("The assay %1 has a kind of curve from a later release (%2 by %3). It is kept, "
                                       "and its cuts work. Update Thermobank to cut this job again."),
                                excerpt(json["name"].toString()), excerpt(type), excerpt(basis)));
    }
    Assay assay{.name = json["name"].toString(),
                .source = json["source"].toString(),
                .included = json["included"].toBool(),
                .type = CurveType(curveTypeNames().indexOf(type)),
                .basis = basis == "mass" ? CurveBasis::Mass : CurveBasis::Volume,
                .pressure = optionalNumber(json["pressure"]),
                .temperatureUnit = json["temperatureUnit"].toString(),
                .curve = rowsFromJson(json["curve"]),
                .bulkGravity = optionalNumber(json["bulkGravity"]),
                .bulkIsApi = json["bulkIsApi"].toBool(),
                .gravityCurve = rowsFromJson(json["gravityCurve"]),
                .curveIsApi = json["curveIsApi"].toBool(),
                .flow = optionalNumber(json["flow"]),
                .waterFlow = optionalNumber(json["waterFlow"]),
                .flowUnit = json["flowUnit"].toString(),
                .wet = json["wet"].toBool(),
                .lightEndUnit = json["lightEndUnit"].toString(),
                .sulfur = optionalNumber(json["sulfur"]),
                .molecularWeight = optionalNumber(json["molecularWeight"])};
    if (const QJsonObject viscosity = json["viscosity"].toObject(); !viscosity.isEmpty()) {
        assay.viscosity = {viscosity["T"].toDouble(), viscosity["value"].toDouble(), viscosity["kinematic"].toBool()};
    }
    for (const QJsonValue row : json["lightEnds"].toArray()) {
        JsonFields one(row);
        assay.lightEnds.push_back({.id = one["id"].toInt(),
                                   .name = one["name"].toString(),
                                   .amount = optionalNumber(one["amount"]),
                                   .identity = one["identity"].toString(),
                                   .later = one.unread()});
    }
    assay.later = json.unread();
    assay.detach();
    return assay;
}

} // namespace

const std::vector<AmountUnit>& flowUnits() {
    using enum AmountUnit::Kind;
    static const std::vector<AmountUnit> table{{"m3/h", VolumeFlow, 1 / 3600.0},
                                               {"m3/day", VolumeFlow, 1 / 86400.0},
                                               {"BPSD", VolumeFlow, barrel / 86400},
                                               {"bbl/h", VolumeFlow, barrel / 3600}};
    return table;
}

const std::vector<AmountUnit>& lightEndUnits() {
    using enum AmountUnit::Kind;
    static const std::vector<AmountUnit> table{{"vol%", VolumePercent, 0.01},
                                               {"mass%", MassPercent, 0.01},
                                               {"kmol/h", MoleFlow, 1000 / 3600.0},
                                               {"kg/h", MassFlow, 1 / 3600.0},
                                               {"lbmol/h", MoleFlow, 1000 * poundInKilograms / 3600},
                                               {"lb/h", MassFlow, poundInKilograms / 3600}};
    return table;
}

const AmountUnit& amountUnit(const std::vector<AmountUnit>& units, const QString& name) {
    static const QHash<QString, QString> spellings{{"bpd", "bpsd"},    {"bbl/d", "bpsd"}, {"bbl/day", "bpsd"},
                                                   {"m3/d", "m3/day"}, {"wt%", "mass%"},  {"weight%", "mass%"},
                                                   {"volume%", "vol%"}};
    const QString folded = name.toLower().remove(' ').replace(u'³', '3').replace("/hour", "/h").replace("/hr", "/h");
    QStringList names;
    for (const AmountUnit& unit : units) {
        if (unit.name.toLower() == spellings.value(folded, folded)) {
            return unit;
        }
        names << unit.name;
    }
    throw Refusal(formatted(Tr::tr("The unit must be one of %1, not \"%2\"."), names.join(", "), excerpt(name)));
}

OilViscosity OilViscosity::read(const QString& text) {
    static const QRegularExpression shape(
        R"(^\s*([\d.,]+(?:[eE][-+]?\d+)?)\s*(\D.*?)\s*(?:@|\sat\s|\sbei\s)\s*(.*[^\d\s.,])\s*$)");
    static const QHash<QString, double> kinematicUnits{{"cst", 1e-6}, {"mm2/s", 1e-6}, {"st", 1e-4}, {"m2/s", 1}};
    const auto parts = shape.match(text.left(200));
    if (!parts.hasMatch()) {
        throw Refusal(
            formatted(Tr::tr("\"%1\" is not a viscosity with its temperature. Write both with their units, as in "
                             "\"10 cP at 15 C\" or \"6.2 cSt at 40 C\"."),
                      excerpt(text)));
    }
    const double factor = kinematicUnits.value(parts.captured(2).toLower().replace(u'²', '2'));
    const double number = readNumber(parts.captured(1));
    const OilViscosity viscosity{.t = readValue(parts.captured(3), Quantity::Temperature),
                                 .value = factor > 0
                                              ? tidy(number * factor)
                                              : conversion(parts.captured(2), Quantity::Viscosity).toInternal(number),
                                 .isKinematic = factor > 0};
    if (!(viscosity.value > 0 && viscosity.t >= 220 && viscosity.t <= 520)) {
        throw Refusal(Tr::tr("The viscosity must be above zero, and measured between 220 and 520 K."));
    }
    return viscosity;
}

QString OilViscosity::text(const QString& temperatureUnit) const {
    const double shown = conversion(temperatureUnit, Quantity::Temperature).fromInternal(t);
    return formatted("%1 %2 @ %3 %4", roundedText(value * (isKinematic ? 1e6 : 1e3), 10),
                     QString(isKinematic ? "cSt" : "cP"), roundedText(shown, 10), temperatureUnit);
}

QStringList curveTypeNames() {
    return {"TBP", "D86", "D1160", "D2887"};
}

Diagnostic Assay::about(Severity severity, const QString& message, Table table, int line) const {
    if (!file.isEmpty()) {
        return {severity, message, {file, line > 0 || severity != Severity::Error ? line : headingLine}};
    }
    const QString pattern =
        QStringList{Tr::tr("%1, row %2 of the curve: %3"), Tr::tr("%1, row %2 of the gravity curve: %3"),
                    Tr::tr("%1, row %2 of the light ends: %3")}
            .at(int(table));
    return {severity,
            line == 0 ? formatted("%1: %2", excerpt(name), message) : formatted(pattern, excerpt(name), line, message)};
}

void Assay::refuse(const QString& message, Table table, int line) const {
    const Diagnostic error = about(Severity::Error, message, table, line);
    throw Refusal(error.message, error.place);
}

void Assay::detach() {
    file.clear();
    headingLine = 0;
    const auto number = [](auto& rows) {
        for (int line = 0; auto& row : rows) {
            row.line = ++line;
        }
    };
    number(curve);
    number(gravityCurve);
    number(lightEnds);
}

std::vector<CutRange> defaultCutRanges() {
    const auto kelvin = [](double fahrenheit) { return (fahrenheit + 459.67) / 1.8; };
    return {{kelvin(100), kelvin(800), 28}, {kelvin(800), kelvin(1200), 8}, {kelvin(1200), kelvin(1600), 4}};
}

QString laterReleaseWarning(const AssayJob& job) {
    QStringList fields = job.later.keys();
    for (const Assay& assay : job.assays) {
        fields += assay.later.keys();
        for (const LightEnd& row : assay.lightEnds) {
            fields += row.later.keys();
        }
    }
    fields.removeDuplicates();
    return fields.isEmpty()
               ? QString()
               : formatted(Tr::tr("The assays hold data from a later release, which is kept but not used: %1."),
                           excerpt(fields.join(", ")));
}

QJsonObject toJson(const AssayJob& job) {
    QJsonArray assays;
    for (const Assay& assay : job.assays) {
        assays << assayToJson(assay);
    }
    QJsonArray ranges;
    for (const CutRange& range : job.ranges) {
        ranges.append(QJsonArray{range.from, range.to, range.count});
    }
    return withLater({{"assays", assays},
                      {"blend", job.blend},
                      {"ranges", ranges},
                      {"cutPoints", toJson(job.cutPoints)},
                      {"weightMethod", job.weightMethod},
                      {"criticalMethod", job.criticalMethod},
                      {"d86Method", job.d86Method},
                      {"d2887Method", job.d2887Method},
                      {"nameUnit", job.nameUnit}},
                     job.later);
}

AssayJob assayJobFromJson(const QJsonObject& object) {
    if (object.isEmpty()) {
        return {};
    }
    JsonFields json(object);
    AssayJob job{.blend = json["blend"].toBool(),
                 .ranges = {},
                 .weightMethod = json["weightMethod"].toString(),
                 .criticalMethod = json["criticalMethod"].toString(),
                 .d86Method = json["d86Method"].toString(),
                 .d2887Method = json["d2887Method"].toString(),
                 .nameUnit = json["nameUnit"].toString()};
    for (const QJsonValue assay : json["assays"].toArray()) {
        job.assays.push_back(assayFromJson(assay));
    }
    for (const QJsonValue range : json["ranges"].toArray()) {
        job.ranges.push_back({range[0].toDouble(), range[1].toDouble(), range[2].toInt()});
    }
    for (const QJsonValue point : json["cutPoints"].toArray()) {
        job.cutPoints.push_back(point.toDouble());
    }
    job.later = json.unread();
    return job;
}

} // namespace thermobank
