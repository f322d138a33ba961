#include "model/bank/databank.h"

namespace thermobank {

Change Databank::storeCuts(const AssayJob& before, const AssayJob& after, const std::vector<Component>& cuts) {
    const BankInfo& range = info(Bank::Curve);
    const int end = range.firstId + int(cuts.size());
    if (end > range.lastId + 1) {
        throw Refusal(
            formatted(Tr::tr("These are %1 cuts, and a job has room for %2. Blend the assays, or choose wider cuts. "
                             "Nothing was stored."),
                      cuts.size(), range.lastId - range.firstId + 1));
    }
    return write(Bank::Curve, [&] {
        if (storedForm(assays()) != storedForm(before)) {
            refuseOutdated(locationOf(Bank::Curve));
        }
        const Snapshot& stored = snapshotOf(Bank::Curve);
        Change change{.bank = Bank::Curve, .nextIdBefore = stored.rows().nextId, .nextIdAfter = end};
        std::vector<int> oldIds;
        QHash<QString, QString> identityOfName; // A cut of the same name stays the same member of a package.
        for (const Summary& old : stored.summaries()) {
            oldIds.push_back(old.id);
            identityOfName[old.name] = old.identity;
        }
        QJsonObject pristine;
        for (int id = range.firstId; id < std::max(end, change.nextIdBefore); ++id) {
            stopIfCancelled();
            Edit edit{id, stored.contains(id) ? std::optional(load(id)) : std::nullopt};
            if (id < end) {
                Component& cut = edit.after.emplace(cuts[id - range.firstId]);
                cut.id = id;
                cut.identity = identityOfName.contains(cut.name) ? identityOfName.take(cut.name) : newIdentity();
                pristine[QString::number(id)] = fingerprintOf(cut);
            }
            if (edit.before || edit.after) {
                change.edits.push_back(std::move(edit));
            }
        }
        change.sharedRemoved = recordsWith(Bank::Curve, oldIds); // They were made for the old cuts.
        change.records = {{assaysKey, record(Bank::Curve, assaysKey), storedForm(after)},
                          {pristineCutsKey, record(Bank::Curve, pristineCutsKey), pristine}};
        return change;
    });
}

} // namespace thermobank
