#include "model/bank/commits.h"
#include "model/bank/databank.h"
#include "model/bank/store_thread.h"

// The log, and the earlier versions that it keeps.

namespace thermobank {
namespace {

bool isDeletion(const LogEntry& entry) {
    return entry.what == QStringList{"deleted"};
}

/// What a change left is kept by the next change of that component.
void findVersions(std::vector<LogEntry>& latestFirst) {
    QHash<int, const LogEntry*> nextEdit;
    for (LogEntry& entry : latestFirst) {
        if (entry.isEdit()) {
            const LogEntry* next = std::exchange(nextEdit[entry.id], &entry);
            entry.hasVersion = !isDeletion(entry) && (next == nullptr || next->earlierName);
            entry.replacedBy = next != nullptr ? next->number : 0;
        }
    }
}

const LogEntry& entryWithVersion(const std::vector<LogEntry>& log, int id, qint64 number) {
    const auto found = std::ranges::find(log, number, &LogEntry::number);
    if (found == log.end() || !found->hasVersion) {
        throw Refusal(
            formatted(Tr::tr("Component %1 has no version %2. Its history lists those that are kept."), id, number));
    }
    return *found;
}

} // namespace

std::vector<LogEntry> Databank::log(Bank bank, int id) {
    if (bank == Bank::Standard || locationOf(bank).isEmpty()) {
        return {};
    }
    snapshotOf(bank); // Refuses a bank that cannot be read.
    auto entries = storeOf(bank).ask<std::vector<LogEntry>>([id](Store& store) { return store.log(id); });
    findVersions(entries);
    return entries;
}

EarlierVersion Databank::earlierVersion(Bank bank, qint64 number) {
    const auto text = storeOf(bank).ask<StoredText>([number](Store& store) { return store.earlierVersion(number); });
    return EarlierVersion::fromJson(text.parsed(locationOf(bank)));
}

Component Databank::version(int id, qint64 number) {
    const Bank bank = oneBankOf({id});
    const qint64 replacedBy = entryWithVersion(log(bank, id), id, number).replacedBy;
    return replacedBy == 0 ? load(id) : earlierVersion(bank, replacedBy).component;
}

std::vector<LogEntry> Databank::deletions(Bank bank) {
    if (isMissing(bank)) {
        return {};
    } // The others' are still of use.
    std::vector<LogEntry> entries;
    QSet<int> seen;
    for (const LogEntry& entry : log(bank, 0)) {
        if (entry.isEdit() && !seen.contains(entry.id)) {
            seen << entry.id;
            if (isDeletion(entry) && entry.earlierName) {
                entries.push_back(entry);
            }
        }
    }
    return entries;
}

Component Databank::deletedComponent(const LogEntry& deletion) {
    return earlierVersion(oneBankOf({deletion.id}), deletion.number).component;
}

void Databank::planReturn(const EarlierVersion& version, int id, Change& change) const {
    const Snapshot& stored = snapshotOf(change.bank);
    change.edits.push_back({id, std::nullopt, version.component});
    change.edits.back().after->id = id;
    change.nextIdBefore = stored.rows().nextId;
    change.nextIdAfter = std::max({change.nextIdAfter, change.nextIdBefore, id + 1});
    for (const SharedRecord& record : version.shared) {
        if (stored.checksumOf(record).isEmpty() && std::ranges::count(change.sharedAdded, record) == 0) {
            change.sharedAdded.push_back(record);
        }
    }
}

Change Databank::undelete(const std::vector<int>& ids) {
    const Bank bank = oneBankOf(ids);
    requireWritable(bank);
    const std::vector<LogEntry> possible = deletions(bank);
    std::map<int, EarlierVersion> versions;
    for (const int id : ids) {
        const auto deletion = std::ranges::find(possible, id, &LogEntry::id);
        if (deletion != possible.end()) {
            versions.emplace(id, earlierVersion(bank, deletion->number));
        } else if (contains(id)) {
            throw Refusal(formatted(Tr::tr("Component %1, %2, is not deleted. If its ID was used before, its history "
                                           "can bring back what had it."),
                                    id, excerpt(summary(id).name)));
        } else {
            throw Refusal(formatted(Tr::tr("No deleted component with the ID %1 is kept. Banks of formats 1 and 2 kept "
                                           "none; look for it in a backup."),
                                    id));
        }
    }
    return write(bank, [&] {
        Change change{bank};
        for (const auto& [id, version] : versions) {
            if (const int now = snapshotOf(bank).idOf(version.component.identity); now != 0) {
                throw Refusal(
                    formatted(Tr::tr("%1 is in the bank, as component %2."), excerpt(version.component.name), now));
            }
            planReturn(version, id, change);
        }
        return change;
    });
}

Change Databank::restoreVersion(int id, qint64 number) {
    const Bank bank = oneBankOf({id});
    requireWritable(bank);
    const std::vector<LogEntry> entries = log(bank, id);
    const qint64 replacedBy = entryWithVersion(entries, id, number).replacedBy;
    if (replacedBy == 0) {
        return {bank};
    }
    EarlierVersion version = earlierVersion(bank, replacedBy);
    const QString identity = version.component.identity;
    const int seenId = snapshotOf(bank).idOf(identity);
    if (seenId != 0) {
        return update(load(seenId), version.component);
    }
    for (const LogEntry& entry : entries) { // Its binary parameters are kept with its deletion.
        if (isDeletion(entry) && entry.earlierName && entry.number >= replacedBy) {
            if (EarlierVersion last = earlierVersion(bank, entry.number); last.component.identity == identity) {
                version.shared = std::move(last.shared);
                break;
            }
        }
    }
    return write(bank, [&] {
        if (snapshotOf(bank).idOf(identity) != 0) {
            refuseOutdated(locationOf(bank));
        }
        Change change{bank};
        planReturn(version, contains(id) ? freeIds(1, {bank}).front() : id, change);
        return change;
    });
}

} // namespace thermobank
