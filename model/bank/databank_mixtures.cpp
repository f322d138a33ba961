#include "model/bank/databank.h"
#include "model/data/unifac_groups.h"

// Changes to binary parameters, property packages and UNIFAC groups.

namespace thermobank {

Bank Databank::bankForPair(Bank bank, int i, int j) const {
    if (load(i).id == load(j).id) {
        throw Refusal(Tr::tr("Binary parameters need two different components."));
    }
    if (bank == Bank::Pool && std::ranges::any_of(std::array{i, j}, [](int id) {
            return bankOf(id) == Bank::User || bankOf(id) == Bank::Curve;
        })) {
        throw Refusal(Tr::tr(
            "The pool takes only parameters between standard and pool components. Publish the component first."));
    }
    return bankOf(i) == Bank::Curve || bankOf(j) == Bank::Curve ? Bank::Curve : bank;
}

void Databank::planBinary(Change& change, int i, int j, const std::optional<Binary>& before,
                          const std::optional<Binary>& after) const {
    if (after) {
        after->validate();
    }
    if (before == after) {
        return;
    }
    const SharedData subject = (after ? after : before)->stored(i, j);
    std::optional<Binary> current;
    SharedRecord record = recordOf(subject);
    for (const SharedRecord& stored : recordsWith(change.bank, {i})) {
        if (const SharedData old = dataOf(stored); old.hasSubjectOf(subject)) {
            current = readBinary(old, {}, {});
            if (!current) {
                throw Refusal(Tr::tr("These parameters were stored by a later release, and would lose what it "
                                     "added. Update Thermobank to change them."));
            }
            current = old.members[0] == i ? current : current->swapped();
            record.data.later = old.later;
            change.sharedRemoved.push_back(stored);
        }
    }
    if (current && before) {
        current->caution = before->caution;
    }
    if (current != before) {
        refuseOutdated(locationOf(change.bank));
    }
    if (after) {
        change.sharedAdded.push_back(record);
    }
}

Change Databank::setBinary(Bank bank, int i, int j, const std::optional<Binary>& before,
                           const std::optional<Binary>& after) {
    bank = bankForPair(bank, i, j);
    return write(bank, [&] {
        Change change{bank};
        planBinary(change, i, j, before, after);
        return change;
    });
}

Change Databank::addBinaries(Bank bank, const std::vector<std::tuple<int, int, Binary>>& binaries) {
    for (const auto& [i, j, binary] : binaries) {
        bank = bankForPair(bank, i, j);
    }
    return write(bank, [&] {
        Change change{bank};
        for (const auto& [i, j, binary] : binaries) {
            planBinary(change, i, j, std::nullopt, binary);
        }
        return change;
    });
}

Change Databank::planRecord(Bank bank, const QString& key, const QJsonObject& after) const {
    const QJsonObject before = record(bank, key);
    return before == after ? Change{bank} : Change{.bank = bank, .records = {{key, before, after}}};
}

Change Databank::setPackage(const QString& name, const Package& package) {
    if (name.trimmed().isEmpty() || name.size() > 80) {
        throw Refusal(Tr::tr("A package needs a name of up to 80 characters."));
    }
    return write(Bank::Curve, [&] { return planPackage(name, storedForm(package)); });
}

Change Databank::removePackage(const QString& name) {
    return write(Bank::Curve, [&] {
        Change change = planPackage(name, std::nullopt);
        if (change.empty()) {
            package(name); // Refuses it, and lists the others.
        }
        return change;
    });
}

Change Databank::planPackage(const QString& name, const std::optional<QJsonObject>& stored) const {
    QJsonObject all = record(Bank::Curve, packagesKey);
    for (const QString& old : all.keys()) {
        if (old.compare(name, Qt::CaseInsensitive) == 0) {
            all.remove(old);
        }
    }
    if (stored) {
        all[name] = *stored;
    }
    return planRecord(Bank::Curve, packagesKey, all);
}

Change Databank::setOwnGroups(const OwnGroups& before, const OwnGroups& after) {
    UnifacTable(after).validate();
    QSet<QString> gone;
    for (const UnifacGroup& group : before.groups) {
        if (std::ranges::count(after.groups, group.key, &UnifacGroup::key) == 0) {
            gone << group.key;
        }
    }
    for (const Bank bank : gone.isEmpty() ? std::vector<Bank>() : std::vector{Bank::User, Bank::Curve}) {
        for (const Summary& one : summaries(bank)) {
            for (const GroupSet& set : load(one.id).groups) {
                if (set.method == unifacMethod &&
                    std::ranges::any_of(set.counts, [&](const auto& count) { return gone.contains(count.first); })) {
                    throw Refusal(formatted(Tr::tr("%1 has this group. Remove it there first."), excerpt(one.name)));
                }
            }
        }
    }
    return write(Bank::User, [&] {
        if (toJson(ownGroups(Bank::User)) != toJson(before)) {
            refuseOutdated(locationOf(Bank::User));
        }
        return planRecord(Bank::User, ownGroupsKey, toJson(after));
    });
}

} // namespace thermobank
