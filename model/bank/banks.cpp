#include "model/bank/banks.h"

#include "model/data/json.h"
#include "model/data/json_fields.h"

#include <QCryptographicHash>
#include <QDir>
#include <QUuid>

namespace thermobank {

const BankInfo& info(Bank bank) {
    static const std::array<BankInfo, allBanks.size()> table{{
        {"standard", Tr::tr("Standard"), 1, 4999},
        {"curve", Tr::tr("Curve", "the bank that holds cuts"), 5000, 5999},
        {"pool", Tr::tr("Pool"), 6000, 7999},
        {"user", Tr::tr("User"), 8000, 9999},
    }};
    return table.at(size_t(bank));
}

std::optional<Bank> findBank(const QString& key) {
    for (const Bank bank : allBanks) {
        if (info(bank).key == key) {
            return bank;
        }
    }
    return std::nullopt;
}

std::optional<Bank> bankOf(int id) {
    for (const Bank bank : allBanks) {
        if (id >= info(bank).firstId && id <= info(bank).lastId) {
            return bank;
        }
    }
    return std::nullopt;
}

Bank bankHolding(int id) {
    return bankOf(id).value_or(Bank::User);
}

Summary summaryOf(const Component& component) {
    const QStringList aliases = QStringList{component.name} + component.synonyms + QStringList{component.iupacName} +
                                component.structureFormulas;
    return {.id = component.id,
            .bank = bankHolding(component.id),
            .name = component.name,
            .casRegistryNumber = component.casRegistryNumber,
            .chemicalFormula = component.chemicalFormula,
            .aliases = aliases.join('\n').toCaseFolded() + '\n',
            .classes = component.classes.join("; "),
            .molecularWeight = component.molarMass(),
            .normalBoilingPoint = component.constant(key::normalBoilingPoint),
            .identity = component.identity};
}

QString newIdentity() {
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

QString impliedIdentity(int id, const QString& name) {
    if (bankOf(id) == Bank::Standard) {
        return "standard-" + QString::number(id);
    }
    const QByteArray sum = QCryptographicHash::hash(formatted("%1 %2", id, name).toUtf8(), QCryptographicHash::Md5);
    return QUuid::fromRfc4122(sum).toString(QUuid::WithoutBraces);
}

bool isInOtherFolder(int id, Bank holder) {
    return bankOf(id).value_or(holder) != holder && bankOf(id) != Bank::Standard;
}

QJsonObject toJson(const SharedRecord& record) {
    QJsonArray references;
    bool anyIdentity = false;
    for (const Reference& member : record.references) {
        QJsonObject json{{"identity", member.identity}, {"name", member.name}};
        if (member.assumed) {
            json["assumed"] = true;
        }
        references << withLater(json, member.later);
        anyIdentity = anyIdentity || !member.identity.isEmpty();
    }
    QJsonObject json = toJson(record.data);
    if (anyIdentity) {
        json["references"] = references;
    }
    return json;
}

SharedRecord sharedRecordFromJson(QJsonObject json) {
    const QJsonValue references = json.take("references");
    SharedRecord record{sharedDataFromJson(json)};
    for (qsizetype i = 0; const int id : record.data.members) {
        JsonFields member(references[i++]);
        record.references.push_back({id, member["identity"].toString(), member["name"].toString(),
                                     member["assumed"].toBool(), member.unread()});
    }
    return record;
}

QString LogEntry::signature() const {
    return formatted("%1, %2", who, when.toLocalTime().toString("yyyy-MM-dd HH:mm"));
}

QString currentUser() {
    return qEnvironmentVariable(
        "USER", qEnvironmentVariable("USERNAME", qEnvironmentVariable("LOGNAME", QDir::home().dirName())));
}

QStringList changedKeys(const Component& before, const Component& after) {
    QStringList keys;
    const auto add = [&keys](const QString& key, bool same) {
        if (!same) {
            keys.append(key);
        }
    };
    for (const TextField& field : textFields()) {
        add(field.key, field.read(before) == field.read(after));
    }
    for (const ConstantInfo& constant : constantCatalogue()) {
        add(constant.key, before.constants.value(constant.key) == after.constants.value(constant.key));
    }
    for (const PropertyInfo& property : propertyCatalogue()) {
        add(property.key,
            before.methods.value(property.key) == after.methods.value(property.key) &&
                std::ranges::equal(before.correlationsOf(property.key), after.correlationsOf(property.key),
                                   [](const Correlation* a, const Correlation* b) { return *a == *b; }));
    }
    add("groups", before.groups == after.groups);
    return keys.isEmpty() ? QStringList{"other"} : keys;
}

void refuseOutdated(const QString& path) {
    throw Refusal(Tr::tr("Someone else has changed this in the meantime. Nothing was stored; look at it again and "
                         "repeat your change."),
                  {path});
}

Change Change::inverse() const {
    Change undone{bank, {}, sharedRemoved, sharedAdded, nextIdAfter, nextIdBefore};
    for (const Edit& edit : edits) {
        undone.edits.push_back({edit.id, edit.after, edit.before});
    }
    for (const RecordEdit& record : records) {
        undone.records.push_back({record.key, record.after, record.before});
    }
    return undone;
}

std::vector<int> Change::ids() const {
    std::vector<int> all;
    std::ranges::transform(edits, std::back_inserter(all), &Edit::id);
    return all;
}

} // namespace thermobank
