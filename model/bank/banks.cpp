#include "model/bank/banks.h"

#include <QDir>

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
