#include "model/bank/commits.h"

#include "model/data/json.h"

namespace thermobank {
namespace {

Commit::Document documentOf(const Edit& edit) {
    if (!edit.after) {
        return {.summary = {.id = edit.id}};
    }
    return {summaryOf(*edit.after), StoredText::of(toJson(*edit.after))};
}

Commit::Shared sharedRowOf(const SharedRecord& record) {
    return {StoredText::of(toJson(record)), record.data.members};
}

std::optional<StoredText> recordRowOf(const RecordEdit& edit) {
    return edit.after.isEmpty() ? std::nullopt : std::optional(StoredText::of(edit.after));
}

void requireUnchanged(const Edit& edit, bool idTaken, const Snapshot& bank, const std::function<Component(int)>& load) {
    const std::optional<Component> stored = bank.contains(edit.id) ? std::optional(load(edit.id)) : std::nullopt;
    if (!idTaken && stored == edit.before) {
        return;
    }
    const auto last = bank.lastChange(edit.id);
    throw Refusal(formatted(Tr::tr("Component %1 was changed by someone else in the meantime (%2). Nothing was stored; "
                                   "look at it again and repeat your change."),
                            edit.id, last ? last->signature() : Tr::tr("Deleted")),
                  {bank.rows().location});
}

/// `goingShared` has the shared data that the change removes, by the IDs of its members.
Commit::Entry entryOf(const Edit& edit, const QHash<int, QJsonArray>& goingShared) {
    if (!edit.before) {
        return {edit.id, "added"};
    }
    QJsonObject earlier{{"component", toJson(*edit.before)}};
    if (!edit.after) {
        earlier["shared"] = goingShared.value(edit.id);
    }
    return {edit.id, edit.after ? changedKeys(*edit.before, *edit.after).join(' ') : "deleted", StoredText::of(earlier),
            edit.before->name};
}

std::vector<Commit::Entry> logOf(const Change& change, const Snapshot& bank) {
    QHash<int, QJsonArray> goingShared;
    QSet<int> members;
    for (const SharedRecord& record : change.sharedRemoved) {
        for (const Reference& member : record.references) {
            const int now = bank.idOf(member.identity);
            goingShared[now != 0 ? now : member.id] << toJson(record);
            members << member.id;
        }
    }
    for (const SharedRecord& record : change.sharedAdded) {
        members += QSet(record.data.members.begin(), record.data.members.end());
    }
    std::vector<Commit::Entry> log;
    for (const Edit& edit : change.edits) {
        stopIfCancelled();
        if (edit.before != edit.after) {
            log.push_back(entryOf(edit, goingShared));
        }
    }
    for (const RecordEdit& edit : change.records) {
        log.push_back({0, edit.key});
    }
    if (change.edits.empty()) { // Otherwise the parameters came or went with their components.
        for (const int id : members) {
            log.push_back({id, "binaryParameters"});
        }
    }
    return log;
}

} // namespace

EarlierVersion EarlierVersion::fromJson(const QJsonObject& json) {
    EarlierVersion version{componentFromJson(json["component"].toObject())};
    for (const QJsonValue record : json["shared"].toArray()) {
        version.shared.push_back(sharedRecordFromJson(record.toObject()));
    }
    return version;
}

Commit commitOf(const Change& change, const Snapshot& bank, const std::function<Component(int)>& load) {
    // An undo gives its IDs back only if nobody has taken later ones.
    const bool counterUnmoved = bank.rows().nextId == change.nextIdBefore;
    Commit commit{.nextId = counterUnmoved ? change.nextIdAfter : bank.rows().nextId};
    for (const Edit& edit : change.edits) {
        stopIfCancelled();
        requireUnchanged(edit, !counterUnmoved && change.nextIdAfter > change.nextIdBefore, bank, load);
        if (edit.before != edit.after) {
            commit.documents.push_back(documentOf(edit));
        }
    }
    for (const RecordEdit& edit : change.records) {
        if (bank.record(edit.key) != edit.before) {
            refuseOutdated(bank.rows().location);
        }
        commit.records[edit.key] = recordRowOf(edit);
    }
    for (const SharedRecord& record : change.sharedRemoved) {
        if (commit.sharedRemoved.emplace_back(bank.checksumOf(record)).isEmpty()) {
            refuseOutdated(bank.rows().location);
        }
    }
    std::ranges::transform(change.sharedAdded, std::back_inserter(commit.sharedAdded), sharedRowOf);
    commit.log = logOf(change, bank);
    return commit;
}

void addMigration(const Change& migration, const Snapshot& bank, Commit& commit) {
    QSet<int> written;
    for (const Commit::Document& document : commit.documents) {
        written << document.summary.id;
    }
    for (const Edit& edit : migration.edits) {
        if (!written.contains(edit.id)) {
            commit.documents.emplace_back(documentOf(edit)).keepsAuthor = true;
        }
    }
    const QSet<QByteArray> removed(commit.sharedRemoved.begin(), commit.sharedRemoved.end());
    for (size_t i = 0; i < migration.sharedRemoved.size(); ++i) { // Each has its successor at the same position.
        if (const QByteArray checksum = bank.checksumOf(migration.sharedRemoved[i]); !removed.contains(checksum)) {
            commit.sharedRemoved.push_back(checksum);
            commit.sharedAdded.push_back(sharedRowOf(migration.sharedAdded.at(i)));
        }
    }
    for (const RecordEdit& edit : migration.records) {
        if (!commit.records.contains(edit.key)) {
            commit.records[edit.key] = recordRowOf(edit);
        }
    }
}

} // namespace thermobank
