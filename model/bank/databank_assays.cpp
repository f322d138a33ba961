#include "model/bank/bank_file.h"
#include "model/bank/databank.h"
#include "model/data/json.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace thermobank {
namespace {

const QString assaysKey = "assays";
/// A checksum of each cut as it was made, by ID.
const QString pristineKey = "cuts";

QString fingerprint(const Component& cut) {
    return QCryptographicHash::hash(QJsonDocument(toJson(cut)).toJson(), QCryptographicHash::Md5).toHex();
}

QJsonObject assayRecord(const AssayJob& job) {
    return job == AssayJob() ? QJsonObject() : toJson(job);
}

} // namespace

AssayJob Databank::assays() const {
    return assayJobFromJson(record(Bank::Curve, assaysKey));
}

QStringList Databank::editedCuts() const {
    const QJsonObject pristine = record(Bank::Curve, pristineKey);
    QStringList names;
    for (const Summary& cut : summaries(Bank::Curve)) {
        if (pristine[QString::number(cut.id)] != fingerprint(load(cut.id)) || !sharedWith({cut.id}).empty()) {
            names << cut.name;
        }
    }
    return names;
}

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
        const BankFile* holder = file(Bank::Curve);
        const QSet<int> old = holder != nullptr ? holder->ids() : QSet<int>();
        Change change{.bank = Bank::Curve,
                      .nextIdBefore = holder != nullptr ? holder->nextId() : range.firstId,
                      .nextIdAfter = end};
        QJsonObject pristine;
        for (int id = range.firstId; id < std::max(end, change.nextIdBefore); ++id) {
            Edit edit{id, old.contains(id) ? holder->load(id) : std::nullopt};
            if (id < end) {
                edit.after = cuts[id - range.firstId];
                edit.after->id = id;
                pristine[QString::number(id)] = fingerprint(*edit.after);
            }
            if (edit.before || edit.after) {
                change.edits.push_back(std::move(edit));
            }
        }
        if (holder != nullptr) { // They would otherwise pass to whichever cuts get those IDs.
            change.sharedRemoved = holder->sharedWith({old.begin(), old.end()});
        }
        change.records = {{assaysKey, assayRecord(before), assayRecord(after)},
                          {pristineKey, record(Bank::Curve, pristineKey), pristine}};
        return change;
    });
}

} // namespace thermobank
