#include "model/data/json.h"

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

QJsonObject withProvenance(QJsonObject json, const Provenance& provenance) {
    json.insert(QLatin1String("origin"), originKey(provenance.origin));
    json.insert(QLatin1String("source"), provenance.source);
    if (!provenance.quality.isEmpty()) {
        json.insert(QLatin1String("quality"), provenance.quality);
    }
    return json;
}

Provenance provenanceOf(const QJsonValue& json) {
    return {findOrigin(json["origin"].toString()).value_or(Origin::Entered), json["source"].toString(),
            json["quality"].toString()};
}

QJsonObject dataSetToJson(const DataSet& set) {
    const auto point = [](const DataPoint& p) { return QJsonArray{p.t, p.value, p.weight, p.uncertainty, p.excluded}; };
    return {{"property", set.property.text()},
            {"name", set.name},
            {"source", set.source},
            {"points", arrayOf(set.points, point)}};
}

DataSet dataSetFromJson(const QJsonValue& json) {
    const auto point = [](const QJsonValue& p) {
        return DataPoint{p[0].toDouble(), p[1].toDouble(), p[2].toDouble(), p[3].toDouble(), p[4].toBool()};
    };
    return {propertyNamed(json["property"].toString()).key, json["name"].toString(), json["source"].toString(),
            listOf(json["points"], point)};
}

Correlation correlationFromJson(const QJsonValue& json) {
    Correlation correlation{propertyNamed(json["property"].toString()).key,
                            json["equation"].toString().section(' ', 0, 0),
                            listOf(json["coefficients"], [](const QJsonValue& value) { return value.toDouble(); }),
                            optionalNumber(json["tMin"]),
                            optionalNumber(json["tMax"]),
                            provenanceOf(json),
                            optionalNumber(json["reducingTemperature"]),
                            json["temperatureUnit"].toString(),
                            std::nullopt,
                            json["set"].toString(),
                            json["keptStatements"].toString(),
                            optionalNumber(json["reducingPressure"])};
    if (const QJsonValue fit = json["fit"]; fit.isObject()) {
        correlation.fit = {correlation.property, listOf(fit["data"], dataSetFromJson),
                           fitSettingsFromJson(fit["settings"].toObject())};
    }
    return correlation;
}

QJsonObject groupsToJson(const GroupSet& set) {
    const auto count = [](const auto& entry) { return QJsonArray{entry.first, entry.second}; };
    return withProvenance({{"method", set.method}, {"counts", arrayOf(set.counts, count)}}, set.provenance);
}

GroupSet groupsFromJson(const QJsonValue& json) {
    const auto count = [](const QJsonValue& entry) { return std::pair(entry[0].toString(), entry[1].toDouble()); };
    return {json["method"].toString(), listOf(json["counts"], count), provenanceOf(json)};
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
    put(json, "alternative", settings.alternative);
    put(json, key::criticalTemperature, toJson(settings.criticalTemperature));
    put(json, key::criticalPressure, toJson(settings.criticalPressure));
    put(json, key::normalBoilingPoint, toJson(settings.normalBoilingPoint));
    put(json, "coefficients", arrayOf(settings.coefficients.keys(), [&](int index) {
            const CoefficientSetting setting = settings.coefficients[index];
            return QJsonArray{index, toJson(setting.start), toJson(setting.lower), toJson(setting.upper),
                              setting.fixed};
        }));
    return json;
}

FitSettings fitSettingsFromJson(const QJsonObject& json) {
    FitSettings settings;
    settings.equation = json["equation"].toString();
    settings.alternative = json["alternative"].toString();
    settings.terms = json["terms"].toInt();
    settings.maxIterations = json["maxIterations"].toInt(settings.maxIterations);
    settings.relativeTolerance = json["relativeTolerance"].toDouble(settings.relativeTolerance);
    settings.absoluteTolerance = json["absoluteTolerance"].toDouble(settings.absoluteTolerance);
    settings.criticalTemperature = optionalNumber(json[key::criticalTemperature]);
    settings.criticalPressure = optionalNumber(json[key::criticalPressure]);
    settings.normalBoilingPoint = optionalNumber(json[key::normalBoilingPoint]);
    settings.throughCriticalPoint = json["throughCriticalPoint"].toBool();
    settings.guideShape = json["guideShape"].toBool();
    settings.throughBoilingPoint = json["throughBoilingPoint"].toBool();
    for (const QJsonValue entry : json["coefficients"].toArray()) {
        settings.coefficients[entry[0].toInt()] = {optionalNumber(entry[1]), optionalNumber(entry[2]),
                                                   optionalNumber(entry[3]), entry[4].toBool()};
    }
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
    if (correlation.fit) {
        json["fit"] = QJsonObject{{"data", arrayOf(correlation.fit->data, dataSetToJson)},
                                  {"settings", toJson(correlation.fit->settings)}};
    }
    return withProvenance(json, correlation.provenance);
}

QJsonObject toJson(const Component& component) {
    QJsonObject json{{"id", component.id}};
    for (const TextField& field : textFields()) {
        json[field.key] = field.single != nullptr ? QJsonValue(component.*field.single)
                                                  : QJsonArray::fromStringList(component.*field.list);
    }
    QJsonObject constants;
    for (const auto& [key, constant] : component.constants.asKeyValueRange()) {
        // Tables of estimates spend their time here, and keys in alphabetical order are the quickest to insert.
        QJsonObject entry = withProvenance({}, constant.provenance);
        if (constant.uncertainty) {
            entry.insert(QLatin1String("uncertainty"), *constant.uncertainty);
        }
        entry.insert(QLatin1String("value"), constant.value);
        constants.insert(key, entry);
    }
    json["constants"] = constants;
    QJsonObject methods;
    for (const auto& [property, method] : component.methods.asKeyValueRange()) {
        methods[property] = method;
    }
    json["methods"] = methods;
    json["correlations"] = arrayOf(component.correlations, [](const Correlation& item) { return toJson(item); });
    json["groups"] = arrayOf(component.groups, groupsToJson);
    json["dataSets"] = arrayOf(component.dataSets, dataSetToJson);
    json["kept"] = arrayOf(component.kept, [](const KeptText& item) {
        return QJsonObject{{"format", item.format}, {"label", item.label}, {"text", item.text}};
    });
    return json;
}

Component componentFromJson(const QJsonObject& json) {
    Component component{json["id"].toInt()};
    for (const TextField& field : textFields()) {
        if (field.single != nullptr) {
            component.*field.single = json[field.key].toString();
        } else {
            component.*field.list = json[field.key].toVariant().toStringList();
        }
    }
    const QJsonObject constants = json["constants"].toObject();
    for (auto entry = constants.begin(); entry != constants.end(); ++entry) {
        const QJsonValue value = entry.value();
        component.constants[constantNamed(entry.key()).key] = {value["value"].toDouble(), provenanceOf(value),
                                                               optionalNumber(value["uncertainty"])};
    }
    const QJsonObject methods = json["methods"].toObject();
    for (const QString& property : methods.keys()) {
        component.methods[propertyNamed(property).key] = methods[property].toString();
    }
    component.correlations = listOf(json["correlations"], correlationFromJson);
    component.groups = listOf(json["groups"], groupsFromJson);
    component.dataSets = listOf(json["dataSets"], dataSetFromJson);
    component.kept = listOf(json["kept"], [](const QJsonValue& item) {
        return KeptText{item["format"].toString(), item["label"].toString(), item["text"].toString()};
    });
    return component;
}

QJsonObject toJson(const SharedData& shared) {
    QJsonObject matrices;
    for (const auto& [name, values] : shared.matrices.asKeyValueRange()) {
        matrices[name] = QJsonArray{values.first, values.second};
    }
    return {{"members", arrayOf(shared.members, [](int id) { return id; })},
            {"format", shared.format},
            {"model", shared.model},
            {"state", shared.state},
            {"set", shared.set},
            {"matrices", matrices},
            {"text", shared.text},
            {"memberNames", QJsonArray::fromStringList(shared.memberNames)},
            {"source", shared.source}};
}

SharedData sharedDataFromJson(const QJsonObject& json) {
    SharedData shared{listOf(json["members"], [](const QJsonValue& id) { return id.toInt(); }),
                      json["format"].toString(),
                      json["model"].toString(),
                      json["state"].toString(),
                      json["set"].toString(),
                      {},
                      json["text"].toString(),
                      json["memberNames"].toVariant().toStringList(),
                      json["source"].toString()};
    const QJsonObject matrices = json["matrices"].toObject();
    for (const QString& name : matrices.keys()) {
        shared.matrices[name] = {matrices[name][0].toDouble(), matrices[name][1].toDouble()};
    }
    return shared;
}

} // namespace thermobank
