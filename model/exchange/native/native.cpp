#include "model/exchange/native/native.h"

#include "model/data/json.h"
#include "model/exchange/text/json_text.h"

#include <QJsonDocument>

namespace thermobank::native {
namespace {

constexpr int fileVersion = 1;
constexpr int lastStandardId = 4999;

bool isStandard(int id) {
    return id >= 1 && id <= lastStandardId;
}

/// The JSON readers trust a bank's checksums. Someone may have edited this file, so its numbers are checked first.
void requireNumbers(const QJsonObject& json) {
    const auto require = [&](bool holds, const QString& what) {
        if (!holds) {
            throw Refusal(formatted(Tr::tr("%1: \"%2\" lacks a number, or has text in its place. Correct it."),
                                    excerpt(json["name"].toString()), excerpt(what)));
        }
    };
    const auto areNumbers = [](const QJsonArray& array) {
        return std::ranges::all_of(array, [](const QJsonValue& value) { return value.isDouble(); });
    };
    const QJsonObject constants = json["constants"].toObject();
    for (auto constant = constants.begin(); constant != constants.end(); ++constant) {
        require(!ConstantKey::fromText(constant.key()) || QJsonValue(constant.value())["value"].isDouble(),
                constant.key());
    }
    for (const QJsonValue curve : json["correlations"].toArray()) {
        require(areNumbers(curve["coefficients"].toArray()) && !curve["tMin"].isString() && !curve["tMax"].isString(),
                curve["property"].toString());
    }
}

void validateComponent(Component& component) {
    for (const TextField& field : textFields()) {
        if (field.read(component).size() > 10000) {
            field.write(component, field.read(component)); // It refuses.
        }
    }
    for (const ConstantKey key : component.constants.keys()) {
        component.setConstant(key, component.constants.value(key));
    }
    for (const Correlation& correlation : component.correlations) {
        validate(correlation);
        const auto isSound = [](const BandPoint& point) {
            return point.t > 0 && point.factors.low > 0 && point.factors.high > 0;
        };
        if (!std::ranges::is_sorted(correlation.band, {}, &BandPoint::t) ||
            !std::ranges::all_of(correlation.band, isSound)) {
            throw Refusal(formatted(Tr::tr("%1: \"%2\" lacks a number, or has text in its place. Correct it."),
                                    excerpt(component.name), QString("band")));
        }
    }
}

/// Gives its members their numbers in the collection. False if a binary's partner is neither there nor a standard one.
bool renumber(SharedData& shared, const QHash<int, int>& numbers) {
    for (int& member : shared.members) {
        member = numbers.value(member, isStandard(member) && shared.isBinary() ? standardMember(member) : 0);
    }
    if (!shared.isBinary()) {
        return shared.memberNames.size() <= std::ssize(shared.members) &&
               std::ranges::any_of(shared.members, [](int id) { return id > 0; });
    }
    return shared.members.size() == 2 && shared.members[0] != shared.members[1] &&
           std::ranges::count(shared.members, 0) == 0 && std::ranges::max(shared.members) > 0;
}

} // namespace

bool recognises(const QString& text) {
    return QStringView(text).left(1000).trimmed().startsWith('{') && text.contains(R"("components")") &&
           text.contains(R"("correlations")");
}

Collection read(const QString& text, const ReadOptions& /*options*/, Diagnostics& diagnostics) {
    const JsonObjectText file = parseJsonObject(text, diagnostics);
    if (file.root["version"].toInt() > fileVersion) {
        throw Refusal(Tr::tr("This file is from a newer Thermobank. Update Thermobank to read it."),
                      {{}, file.lines.value("version")});
    }
    Collection collection;
    QHash<int, int> numbers;
    QJsonArray allShared = file.root["shared"].toArray();
    const int line = file.lines.value("components");
    for (const QJsonValue entry : file.root["components"].toArray()) {
        QJsonObject json = entry.toObject();
        json.remove("bank");
        std::ranges::for_each(json.take("binaryParameters").toArray(),
                              [&](const QJsonValue& pair) { allShared << pair; });
        Component& component = addComponent(collection, json["name"].toString(), line);
        const int number = component.id;
        withPlace({{}, line}, [&] {
            requireNumbers(json);
            component = componentFromJson(json);
            validateComponent(component);
        });
        numbers[std::exchange(component.id, number)] = number;
        component.identity.clear();
    }
    numbers.remove(0);
    QSet<QByteArray> seen; // `show` gives a pair with each of its two components.
    for (const QJsonValue entry : std::as_const(allShared)) {
        const QByteArray key = QJsonDocument(entry.toObject()).toJson(QJsonDocument::Compact);
        if (seen.contains(key)) {
            continue;
        }
        seen << key;
        if (SharedData shared = sharedDataFromJson(entry.toObject()); renumber(shared, numbers)) {
            collection.shared.push_back(std::move(shared));
        } else {
            diagnostics.warning(formatted(
                Tr::tr("%1 parameters with a component that is not in the file are left out."), excerpt(shared.model)));
        }
    }
    return collection;
}

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    QJsonArray components;
    QSet<int> exported;
    for (const Component& component : collection.components) {
        stopIfCancelled();
        components << toJson(component);
        exported << component.id;
    }
    QJsonArray allShared;
    int strandedCount = 0;
    for (const SharedData& shared : collection.shared) {
        if (!shared.isBinary() ||
            std::ranges::all_of(shared.members, [&](int id) { return exported.contains(id) || isStandard(id); })) {
            allShared << toJson(shared);
        } else {
            ++strandedCount;
        }
    }
    if (strandedCount > 0) {
        diagnostics.warning(formatted(
            Tr::tr("Sets of binary parameters are left out, since their other component is not exported: %1."),
            strandedCount));
    }
    const QJsonObject root{
        {"format", "thermobank"}, {"version", fileVersion}, {"components", components}, {"shared", allShared}};
    return {{{{}, QJsonDocument(root).toJson(QJsonDocument::Compact) + '\n'}}};
}

} // namespace thermobank::native
