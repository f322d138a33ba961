#include "model/bank/banks.h"

namespace thermobank {

const BankInfo& info(Bank bank) {
    static const std::array<BankInfo, allBanks.size()> table{{
        {"standard", Tr::tr("Standard"), 1, 4999},
        {"curve", Tr::tr("Curve"), 5000, 5999},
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
