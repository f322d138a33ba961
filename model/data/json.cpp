#include "model/data/json.h"

#include "model/data/json_fields.h"

#include <cmath>

namespace thermobank {
namespace {

template <class Range, class Convert>
QJsonArray arrayOf(const Range& items, Convert convert) {
    QJsonArray array;
    for (const auto& item : items) {
        array.append(convert(item));
    }
    return array;
}

template <class Convert>
auto listOf(const QJsonValue& array, Convert convert) {
    std::vector<std::invoke_result_t<Convert, QJsonValue>> items;
    for (const QJsonValue item : array.toArray()) {
        items.push_back(convert(item));
    }
    return items;
}

/// Leaves out what is empty.
void put(QJsonObject& json, const QString& key, const QJsonValue& value) {
    if (!value.isNull() && value != QJsonValue("") && value != QJsonArray()) {
        json[key] = value;
    }
}

QStringList textsOf(const QJsonValue& array) {
    return array.toVariant().toStringList();
}

/// "source" is the whole in English words, for scripts. It is read only where there are no steps, as the citation.
QJsonObject withProvenance(QJsonObject json, const Provenance& provenance) {
    if (provenance.origin != Origin::Estimated || !provenance.later.contains(QLatin1String("origin"))) {
        json.insert(QLatin1String("origin"), originKey(provenance.origin));
    }
    json.insert(QLatin1String("source"), provenance.englishText());
    if (!provenance.quality.isEmpty()) {
        json.insert(QLatin1String("quality"), provenance.quality);
    }
    if (!provenance.steps.empty()) {
        put(json, "citation", provenance.citation);
        json.insert(QLatin1String("steps"), arrayOf(provenance.steps, [](const Step& step) {
                        return QJsonArray::fromStringList(QStringList{step.key} + step.details);
                    }));
    }
    if (!provenance.method.isEmpty()) {
        json.insert(QLatin1String("method"), provenance.method);
    }
    if (!provenance.inputs.isEmpty()) {
        QJsonObject inputs;
        for (const auto& [name, value] : provenance.inputs.asKeyValueRange()) {
            inputs.insert(name, toJson(value));
        }
        json.insert(QLatin1String("inputs"), inputs);
    }
    return withLater(std::move(json), provenance.later);
}

/// Call it when the value's own fields have been read, since it keeps the rest.
Provenance provenanceOf(JsonFields& json) {
    const QJsonValue origin = json["origin"];
    const QJsonValue source = json["source"];
    Provenance provenance{.origin = findOrigin(origin.toString()).value_or(Origin::Estimated),
                          .quality = json["quality"].toString(),
                          .method = json["method"].toString()};
    for (const QJsonValue step : json["steps"].toArray()) {
        provenance.steps.emplace_back(step[0].toString(), textsOf(step).mid(1));
    }
    provenance.citation = provenance.steps.empty() ? source.toString() : json["citation"].toString();
    const QJsonObject inputs = json["inputs"].toObject();
    for (auto input = inputs.begin(); input != inputs.end(); ++input) {
        provenance.inputs[input.key()] = optionalNumber(input.value());
    }
    provenance.later = json.unread();
    if (!findOrigin(origin.toString()) && origin.isString()) { // It is trusted no more than an estimate.
        provenance.later["origin"] = origin;
    }
    if (!std::ranges::all_of(provenance.steps, &Step::isKnown)) {
        provenance.later["source"] = source;
    }
    return provenance;
}

QJsonObject constantToJson(const Constant& constant) {
    // Tables of estimates spend their time here, and keys in alphabetical order are the quickest to insert.
    QJsonObject json;
    if (constant.interval) {
        json.insert(QLatin1String("high"), constant.interval->high);
        json.insert(QLatin1String("low"), constant.interval->low);
    }
    json = withProvenance(std::move(json), constant.provenance);
    if (constant.uncertainty) {
        json.insert(QLatin1String("uncertainty"), *constant.uncertainty);
    }
    json.insert(QLatin1String("value"), constant.value);
    return json;
}

Constant constantFromJson(const QJsonValue& value) {
    JsonFields json(value);
    Constant constant{.value = json["value"].toDouble(), .uncertainty = optionalNumber(json["uncertainty"])};
    if (const auto low = optionalNumber(json["low"]), high = optionalNumber(json["high"]); low && high) {
        constant.interval = {*low, *high};
    }
    constant.provenance = provenanceOf(json);
    return constant;
}

QJsonObject dataSetToJson(const DataSet& set) {
    const auto point = [](const DataPoint& p) { return QJsonArray{p.t, p.value, p.weight, p.uncertainty, p.excluded}; };
    return withLater({{"property", set.property.text()},
                      {"name", set.name},
                      {"source", set.source},
                      {"points", arrayOf(set.points, point)}},
                     set.later);
}

DataSet dataSetFromJson(const QJsonValue& value) {
    const auto point = [](const QJsonValue& p) {
        return DataPoint{p[0].toDouble(), p[1].toDouble(), p[2].toDouble(), p[3].toDouble(), p[4].toBool()};
    };
    JsonFields json(value);
    return {.property = PropertyKey::fromText(json["property"].toString()).value_or(PropertyKey()),
            .name = json["name"].toString(),
            .source = json["source"].toString(),
            .points = listOf(json["points"], point),
            .later = json.unread()};
}

QString equationOf(const QJsonValue& correlation) {
    return correlation["equation"].toString().section(' ', 0, 0);
}

/// Whether this release knows a correlation's property, and its form with that many coefficients.
bool isUsable(const QJsonValue& correlation) {
    if (!PropertyKey::fromText(correlation["property"].toString())) {
        return false;
    }
    if (isUserEquationNumber(equationOf(correlation).toInt())) {
        return true;
    }
    const Form* form = findForm(equationOf(correlation));
    return form != nullptr && correlation["coefficients"].toArray().size() <= form->termCounts.back();
}

Correlation correlationFromJson(const QJsonValue& value) {
    const auto bandPoint = [](const QJsonValue& p) {
        return BandPoint{p[0].toDouble(), {p[1].toDouble(), p[2].toDouble()}};
    };
    JsonFields json(value);
    Correlation correlation{
        .property = propertyNamed(json["property"].toString()).key,
        .equation = json["equation"].toString().section(' ', 0, 0),
        .coefficients = listOf(json["coefficients"], [](const QJsonValue& number) { return number.toDouble(); }),
        .tMin = optionalNumber(json["tMin"]),
        .tMax = optionalNumber(json["tMax"]),
        .reducingTemperature = optionalNumber(json["reducingTemperature"]),
        .temperatureUnit = json["temperatureUnit"].toString(),
        .set = json["set"].toString(),
        .keptStatements = json["keptStatements"].toString(),
        .reducingPressure = optionalNumber(json["reducingPressure"]),
        .userEquation = json["userEquation"].toString(),
        .isOfOtherTemplate = json["ofOtherTemplate"].toBool(),
        .band = listOf(json["band"], bandPoint)};
    if (json["fit"].isObject()) {
        JsonFields fit(json["fit"]);
        correlation.fit = {correlation.property, listOf(fit["data"], dataSetFromJson),
                           fitSettingsFromJson(fit["settings"].toObject()), fit.unread()};
    }
    correlation.provenance = provenanceOf(json);
    return correlation;
}

void readCorrelations(const QJsonArray& array, Component& component) {
    for (const QJsonValue entry : array) {
        if (!isUsable(entry)) {
            component.later.correlations.push_back({entry.toObject()});
            continue;
        }
        component.correlations.push_back(correlationFromJson(entry));
        for (LaterParts::Curve& unknown : component.later.correlations) {
            unknown.ahead += unknown.json["property"] == entry["property"] ? 1 : 0;
        }
    }
}

/// Each unknown correlation goes back to its place among those of its property, since the first is the one in use.
QJsonArray correlationsToJson(const Component& component) {
    QJsonArray array;
    std::vector<LaterParts::Curve> waiting = component.later.correlations;
    for (auto known = component.correlations.begin(); known != component.correlations.end(); ++known) {
        std::erase_if(waiting, [&](const LaterParts::Curve& unknown) {
            const bool isDue = unknown.json["property"] == known->property.text() &&
                               unknown.ahead >= std::ranges::count(known, component.correlations.end(), known->property,
                                                                   &Correlation::property);
            if (isDue) {
                array.append(unknown.json);
            }
            return isDue;
        });
        array.append(toJson(*known));
    }
    for (const LaterParts::Curve& unknown : waiting) {
        array.append(unknown.json);
    }
    return array;
}

QJsonObject groupsToJson(const GroupSet& set) {
    const auto count = [](const auto& entry) { return QJsonArray{entry.first, entry.second}; };
    QJsonObject json = withProvenance({{"counts", arrayOf(set.counts, count)}}, set.provenance);
    json["method"] = set.method; // Groups are counted, so their provenance has no method of its own.
    return json;
}

GroupSet groupsFromJson(const QJsonValue& value) {
    const auto count = [](const QJsonValue& entry) { return std::pair(entry[0].toString(), entry[1].toDouble()); };
    JsonFields json(value);
    GroupSet set{.counts = listOf(json["counts"], count), .provenance = provenanceOf(json)};
    set.method = std::exchange(set.provenance.method, {});
    return set;
}

} // namespace

std::optional<double> optionalNumber(const QJsonValue& value) {
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

QJsonValue toJson(std::optional<double> number) {
    return number && std::isfinite(*number) ? QJsonValue(*number) : QJsonValue();
}

QJsonArray toJson(const std::vector<double>& numbers) {
    return arrayOf(numbers, [](double number) { return toJson(std::optional(number)); });
}

QJsonArray toJson(const Diagnostics& diagnostics) {
    return arrayOf(diagnostics, [](const Diagnostic& item) {
        return QJsonObject{{"severity", severityKey(item.severity)},
                           {"message", item.message},
                           {"file", item.place.file.isEmpty() ? QJsonValue() : item.place.file},
                           {"line", item.place.line > 0 ? item.place.line : QJsonValue()}};
    });
}

QJsonObject toJson(const FitSettings& settings) {
    QJsonObject json{{"terms", settings.terms},
                     {"maxIterations", settings.maxIterations},
                     {"relativeTolerance", settings.relativeTolerance},
                     {"absoluteTolerance", settings.absoluteTolerance},
                     {"throughCriticalPoint", settings.throughCriticalPoint},
                     {"guideShape", settings.guideShape},
                     {"throughBoilingPoint", settings.throughBoilingPoint}};
    put(json, "equation", settings.equation);
    put(json, "userEquation", settings.userEquation);
    put(json, "alternative", settings.alternative);
    put(json, key::criticalTemperature, toJson(settings.criticalTemperature));
    put(json, key::criticalPressure, toJson(settings.criticalPressure));
    put(json, key::normalBoilingPoint, toJson(settings.normalBoilingPoint));
    put(json, "coefficients", arrayOf(settings.coefficients.keys(), [&](int index) {
            const CoefficientSetting setting = settings.coefficients[index];
            return QJsonArray{index, toJson(setting.start), toJson(setting.lower), toJson(setting.upper),
                              setting.fixed};
        }));
    return withLater(json, settings.later);
}

FitSettings fitSettingsFromJson(const QJsonObject& object) {
    JsonFields json(object);
    FitSettings settings;
    settings.equation = json["equation"].toString();
    settings.userEquation = json["userEquation"].toString();
    settings.alternative = json["alternative"].toString();
    settings.terms = json["terms"].toInt();
    settings.maxIterations = json["maxIterations"].toInt(settings.maxIterations);
    settings.relativeTolerance = json["relativeTolerance"].toDouble(settings.relativeTolerance);
    settings.absoluteTolerance = json["absoluteTolerance"].toDouble(settings.absoluteTolerance);
    settings.criticalTemperature = optionalNumber(json["criticalTemperature"]);
    settings.criticalPressure = optionalNumber(json["criticalPressure"]);
    settings.normalBoilingPoint = optionalNumber(json["normalBoilingPoint"]);
    settings.throughCriticalPoint = json["throughCriticalPoint"].toBool();
    settings.guideShape = json["guideShape"].toBool();
    settings.throughBoilingPoint = json["throughBoilingPoint"].toBool();
    for (const QJsonValue entry : json["coefficients"].toArray()) {
        settings.coefficients[entry[0].toInt()] = {optionalNumber(entry[1]), optionalNumber(entry[2]),
                                                   optionalNumber(entry[3]), entry[4].toBool()};
    }
    settings.later = json.unread();
    return settings;
}

QJsonObject toJson(const Correlation& correlation) {
    // A script that knows equation "101" must not take one in °C for it.
    const QString scale = correlation.temperatureUnit.isEmpty() ? QString() : " in " + correlation.temperatureUnit;
    QJsonObject json{{"property", correlation.property.text()},
                     {"equation", correlation.equation + scale},
                     {"coefficients", toJson(correlation.coefficients)},
                     {"tMin", toJson(correlation.tMin)},
                     {"tMax", toJson(correlation.tMax)}};
    put(json, "reducingTemperature", toJson(correlation.reducingTemperature));
    put(json, "reducingPressure", toJson(correlation.reducingPressure));
    put(json, "temperatureUnit", correlation.temperatureUnit);
    put(json, "set", correlation.set);
    put(json, "keptStatements", correlation.keptStatements);
    put(json, "userEquation", correlation.userEquation);
    if (correlation.isOfOtherTemplate) {
        json["ofOtherTemplate"] = true;
    }
    put(json, "band",
        arrayOf(correlation.band, [](const BandPoint& p) { return QJsonArray{p.t, p.factors.low, p.factors.high}; }));
    if (correlation.fit) {
        json["fit"] = withLater(
            {{"data", arrayOf(correlation.fit->data, dataSetToJson)}, {"settings", toJson(correlation.fit->settings)}},
            correlation.fit->later);
    }
    return withProvenance(json, correlation.provenance);
}

QJsonObject toJson(const Component& component) {
    QJsonObject json{{"id", component.id}};
    for (const TextField& field : textFields()) {
        json[field.key] = field.single != nullptr ? QJsonValue(component.*field.single)
                                                  : QJsonArray::fromStringList(component.*field.list);
    }
    put(json, "identity", component.identity);
    QJsonObject constants = component.later.constants;
    for (const auto& [key, constant] : component.constants.asKeyValueRange()) {
        constants.insert(key.text(), constantToJson(constant));
    }
    json["constants"] = constants;
    QJsonObject methods = component.later.methods;
    for (const auto& [property, method] : component.methods.asKeyValueRange()) {
        methods[property.text()] = method;
    }
    json["methods"] = methods;
    json["correlations"] = correlationsToJson(component);
    json["groups"] = arrayOf(component.groups, groupsToJson);
    QJsonArray dataSets = arrayOf(component.dataSets, dataSetToJson);
    for (const QJsonValue unknown : component.later.dataSets) {
        dataSets.append(unknown);
    }
    json["dataSets"] = dataSets;
    json["kept"] = arrayOf(component.kept, [](const KeptText& item) {
        return withLater({{"format", item.format}, {"label", item.label}, {"text", item.text}}, item.later);
    });
    return withLater(std::move(json), component.later.fields);
}

Component componentFromJson(const QJsonObject& object) {
    static const auto textKeys = [] {
        QByteArrayList keys;
        for (const TextField& field : textFields()) {
            keys << field.key.toLatin1();
        }
        return keys;
    }();
    JsonFields json(object);
    Component component{.id = json["id"].toInt(), .identity = json["identity"].toString()};
    for (qsizetype i = 0; const TextField& field : textFields()) {
        const QJsonValue value = json[QLatin1String(textKeys[i++])];
        if (field.single != nullptr) {
            component.*field.single = value.toString();
        } else {
            component.*field.list = textsOf(value);
        }
    }
    const QJsonObject constants = json["constants"].toObject();
    for (auto entry = constants.begin(); entry != constants.end(); ++entry) {
        if (const auto key = ConstantKey::fromText(entry.key())) {
            component.constants[*key] = constantFromJson(entry.value());
        } else {
            component.later.constants[entry.key()] = entry.value();
        }
    }
    const QJsonObject methods = json["methods"].toObject();
    for (auto entry = methods.begin(); entry != methods.end(); ++entry) {
        if (const auto key = PropertyKey::fromText(entry.key()); key && entry.value().isString()) {
            component.methods[*key] = entry.value().toString();
        } else {
            component.later.methods[entry.key()] = entry.value();
        }
    }
    readCorrelations(json["correlations"].toArray(), component);
    component.groups = listOf(json["groups"], groupsFromJson);
    for (const QJsonValue set : json["dataSets"].toArray()) {
        if (PropertyKey::fromText(set["property"].toString()) || set["property"].toString().isEmpty()) {
            component.dataSets.push_back(dataSetFromJson(set));
        } else {
            component.later.dataSets.append(set);
        }
    }
    component.kept = listOf(json["kept"], [](const QJsonValue& value) {
        JsonFields item(value);
        return KeptText{item["format"].toString(), item["label"].toString(), item["text"].toString(), item.unread()};
    });
    component.later.fields = json.unread();
    return component;
}

QJsonObject toJson(const SharedData& shared) {
    QJsonObject matrices;
    for (const auto& [name, values] : shared.matrices.asKeyValueRange()) {
        matrices[name] = QJsonArray{values.first, values.second};
    }
    QJsonObject json = withLater({{"members", arrayOf(shared.members, [](int id) { return id; })},
                                  {"format", shared.format},
                                  {"model", shared.model},
                                  {"state", shared.state},
                                  {"set", shared.set},
                                  {"matrices", matrices},
                                  {"text", shared.text},
                                  {"memberNames", QJsonArray::fromStringList(shared.memberNames)},
                                  {"source", shared.source}},
                                 shared.later);
    if (!shared.measurements.isEmpty()) {
        json["measurements"] = shared.measurements;
    }
    return json;
}

SharedData sharedDataFromJson(const QJsonObject& object) {
    JsonFields json(object);
    SharedData shared{listOf(json["members"], [](const QJsonValue& id) { return id.toInt(); }),
                      json["format"].toString(),
                      json["model"].toString(),
                      json["state"].toString(),
                      json["set"].toString(),
                      {},
                      json["text"].toString(),
                      textsOf(json["memberNames"]),
                      json["source"].toString()};
    const QJsonObject matrices = json["matrices"].toObject();
    for (const QString& name : matrices.keys()) {
        shared.matrices[name] = {matrices[name][0].toDouble(), matrices[name][1].toDouble()};
    }
    shared.measurements = json["measurements"].toArray();
    shared.later = json.unread();
    return shared;
}

} // namespace thermobank
