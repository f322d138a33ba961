#include "model/bank/databank.h"

// Adding, changing and deleting components.

namespace thermobank {
namespace {

/// Two people may each have their own equation 1001. One's template is no update for the other's curve.
void markOtherTemplates(Component& component, const EquationTemplates& templates) {
    for (Correlation& curve : component.correlations) {
        const int number = curve.equation.toInt();
        curve.isOfOtherTemplate = !curve.userEquation.isEmpty() && templates.contains(number) &&
                                  differInFormula(templates[number].text, curve.userEquation);
    }
}

} // namespace

QString copyName(const QString& original) {
    return formatted(Tr::tr("%1 (copy)"), original);
}

std::vector<int> Databank::freeIds(int count, const AddOptions& options) const {
    const BankInfo& range = info(options.bank);
    const Snapshot& stored = snapshotOf(options.bank);
    const int next = stored.rows().nextId;
    std::vector<int> ids;
    for (int id = next; id <= range.lastId && std::ssize(ids) < count; ++id) {
        ids.push_back(id);
    }
    const auto unused = ids.size();

    for (int id = range.firstId; id < next && std::ssize(ids) < count; ++id) {
        if (!stored.contains(id)) {
            ids.push_back(id);
        }
    }
    if (ids.size() > unused && std::ssize(ids) == count && options.reuseIds) {
        return ids;
    }
    if (std::cmp_less(unused, count)) {
        const QString full =
            formatted(Tr::tr("The %1 bank's ID range, %2 to %3, is full: %4 unused, %5 needed. Nothing was stored."),
                      range.key, range.firstId, range.lastId, unused, count);
        if (std::ssize(ids) == count) {
            throw RangeUsedUp(full + ' ' +
                              Tr::tr("The IDs of deleted components can be used again (--reuse-ids), but an old job "
                                     "that names one would then get a different component."));
        }
        throw Refusal(full + ' ' +
                      Tr::tr("Delete components and reuse their IDs, or use another bank or work folder."));
    }
    return ids;
}

Change Databank::planAddition(const Collection& collection, const AddOptions& options) const {
    const auto isNew = [&](const Component& one) {
        return !options.replace.contains(one.id) && !options.skip.contains(one.id);
    };
    const std::vector<int> ids = freeIds(int(std::ranges::count_if(collection.components, isNew)), options);
    Change change{options.bank};
    change.nextIdBefore = change.nextIdAfter = snapshotOf(options.bank).rows().nextId;

    QMap<int, int> storedIds = options.skip;
    const EquationTemplates templates = templatesFor(options.bank);
    auto nextFree = ids.begin();
    for (const Component& component : collection.components) {
        if (options.skip.contains(component.id)) {
            continue;
        }
        Edit edit{isNew(component) ? *nextFree++ : options.replace[component.id], std::nullopt, component};
        if (!isNew(component)) {
            edit.before = load(edit.id);
        }
        edit.after->id = storedIds[component.id] = edit.id;
        edit.after->identity = edit.before ? edit.before->identity : newIdentity();
        markOtherTemplates(*edit.after, templates);
        change.nextIdAfter = std::max(change.nextIdAfter, edit.id + 1);
        change.edits.push_back(std::move(edit));
    }
    planSharedAddition(collection.shared, storedIds, change);
    return change;
}

void Databank::planSharedAddition(const std::vector<SharedData>& all, const QMap<int, int>& storedIds,
                                  Change& change) const {
    QHash<int, Reference> incoming;
    for (const Edit& edit : change.edits) {
        incoming[edit.id] = {edit.id, edit.after->identity, edit.after->name};
    }
    QHash<int, std::vector<SharedRecord>> stored;
    for (SharedData shared : all) {
        for (int& member : shared.members) {
            member = member < 0 ? standardMember(member) : storedIds.value(member, member);
        }
        if (shared.members.empty()) {
            continue;
        }
        const int first = shared.members.front();
        if (!stored.contains(first)) {
            stored[first] = recordsWith(change.bank, {first});
        }
        if (std::ranges::any_of(stored[first], [&](const SharedRecord& old) { return dataOf(old) == shared; })) {
            continue;
        }
        std::ranges::copy_if(stored[first], std::back_inserter(change.sharedRemoved),
                             [&](const SharedRecord& old) { return dataOf(old).hasSubjectOf(shared); });
        for (Reference& member : change.sharedAdded.emplace_back(recordOf(shared)).references) {
            member = incoming.value(member.id, member);
        }
    }
}

Change Databank::add(const Collection& collection, const AddOptions& options) {
    requireWritable(options.bank);
    const auto plan = [&] { return planAddition(collection, options); };
    return options.dryRun ? plan() : write(options.bank, plan);
}

Change Databank::copy(int id, const QString& name, const AddOptions& options) {
    Component component = load(id);
    findTextField("name")->write(component, name.isEmpty() ? copyName(component.name) : name);
    return add({{component}}, options);
}

Change Databank::update(const Component& before, const Component& after) {
    return update({{before.id, before, after}});
}

Change Databank::update(const std::vector<Edit>& edits) {
    Change change{.edits = edits};
    change.bank = oneBankOf(change.ids());
    for (Edit& edit : change.edits) {
        edit.after->id = edit.id;
        edit.after->identity = edit.before->identity;
    }
    std::erase_if(change.edits, [](const Edit& edit) { return edit.before == edit.after; });
    return write(change.bank, [&] { return change; });
}

Bank Databank::oneBankOf(const std::vector<int>& ids) const {
    const Bank bank = ids.empty() ? Bank::User : bankHolding(ids.front());
    for (const int id : ids) {
        if (bankHolding(id) != bank) {
            requireWritable(bankHolding(id));
            requireWritable(bank);
            throw Refusal(Tr::tr("These components are in different banks. Take one bank at a time."));
        }
    }
    return bank;
}

Change Databank::remove(const std::vector<int>& ids) {
    const Bank bank = oneBankOf(ids);
    return write(bank, [&] {
        QSet<int> going;
        Change change{bank};
        for (const int id : ids) {
            stopIfCancelled();
            if (!going.contains(id)) {
                change.edits.push_back({id, load(id), std::nullopt});
                going << id;
            }
        }
        for (const SharedRecord& record : recordsWith(bank, ids)) {
            const bool anyStays =
                std::ranges::any_of(dataOf(record).members, [&](int id) { return id != 0 && !going.contains(id); });
            if (record.data.isBinary() || !anyStays) {
                change.sharedRemoved.push_back(record);
            }
        }
        return change;
    });
}

} // namespace thermobank
