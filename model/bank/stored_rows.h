#pragma once

#include "model/bank/snapshot.h"

// What the rows of a bank's tables mean. A `Row` is that of any store's connection.

namespace thermobank {

/// From id, name, cas, formula, aliases, classes, molecular_weight, boiling_point and identity.
template <class Row>
Summary summaryOfRow(const Row& row, Bank bank) {
    const QString name = row.text(1);
    return {.id = int(row.integer(0)),
            .bank = bank,
            .name = name,
            .casRegistryNumber = row.text(2),
            .chemicalFormula = row.text(3),
            .aliases = name.toCaseFolded() + row.text(4),
            .classes = row.text(5),
            .molecularWeight = row.number(6),
            .normalBoilingPoint = row.number(7),
            .identity = row.text(8)};
}

/// From id, checksum, json, changed_by and changed_at.
template <class Row>
StoredDocument documentOfRow(const Row& row) {
    return {{row.bytes(1), row.bytes(2)}, row.text(3), row.text(4)};
}

/// From changed_at, changed_by, id, what, number, and the name of the earlier version.
template <class Row>
LogEntry logEntryOfRow(const Row& row) {
    return {.when = QDateTime::fromString(row.text(0), Qt::ISODate),
            .who = row.text(1),
            .id = int(row.integer(2)),
            .what = row.text(3).split(' '),
            .number = row.integer(4),
            .earlierName = row.isNull(5) ? std::nullopt : std::optional(row.text(5))};
}

/// A damaged record keeps only the IDs that `members` gives, and is reported to whoever asks for one of those.
inline std::shared_ptr<const BankRows::Shared> sharedOf(const StoredText& text,
                                                        const std::function<std::vector<int>()>& members) {
    auto shared = std::make_shared<BankRows::Shared>();
    try {
        shared->record = sharedRecordFromJson(text.parsed({}));
    } catch (const Refusal&) {
        shared->damaged = true;
        for (const int id : members()) {
            shared->record.references.push_back({id});
        }
    }
    return shared;
}

} // namespace thermobank
