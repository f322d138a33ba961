#include "model/bank/backups.h"
#include "model/bank/bank_file.h"
#include "model/bank/databank.h"

#include <QDir>
#include <QFileInfo>

namespace thermobank {
namespace {

Bank bankHolding(int id) {
    return bankOf(id).value_or(Bank::User);
}

} // namespace

QString copyName(const QString& original) {
    return formatted(Tr::tr("%1 (copy)"), original);
}

void Databank::requireWritable(Bank bank) const {
    if (const QString reason = whyReadOnly(bank); !reason.isEmpty()) {
        throw Refusal(reason, {bank == Bank::Standard ? QString() : m_folders.fileOf(bank)});
    }
}

Change Databank::write(Bank bank, const std::function<Change()>& plan) {
    requireWritable(bank);
    Slot& target = slot(bank);
    if (!target.file) {
        if (Change planned = plan(); planned.empty()) { // Neither a refusal nor an empty change leaves a file behind.
            return planned;
        }
        const QString path = m_folders.fileOf(bank);
        if (!QDir().mkpath(QFileInfo(path).path())) {
            throw Refusal(Tr::tr("This folder cannot be created. Choose one that you may write."),
                          {QFileInfo(path).path()});
        }
        target.file = std::make_shared<BankFile>(path, bank, false);
        target.born = QFileInfo(path).birthTime();
        target.version = attempt([&](Diagnostics&) { return target.file->outsideVersion(); }).value.value_or(-1);
    }
    // A window that reads while this waits may set a locked pool aside.
    const std::shared_ptr<BankFile> held = target.file;
    Change change = held->write(plan);
    target.forgetSummaries();
    if (bank != Bank::Curve && !change.empty()) {
        startBackup(bank);
    }
    return change;
}

void Databank::startBackup(Bank bank) {
    std::future<Diagnostics>& running = m_backups.at(size_t(bank));
    if (const QString path = m_folders.fileOf(bank); backupIsDue(path)) {
        if (running.valid()) {
            m_backupProblems = running.get();
        }
        running = std::async(std::launch::async, [path, bank] {
            const auto made = attempt([&](Diagnostics&) { backUp(path, bank); });
            Diagnostics problems;
            if (!made) {
                problems.warning(formatted(Tr::tr("The change is stored, but no backup could be made. %1"),
                                           made.diagnostics.firstError()),
                                 {path});
            }
            return problems;
        });
    }
}

Diagnostics Databank::finishBackups() {
    Diagnostics problems = std::exchange(m_backupProblems, {});
    for (std::future<Diagnostics>& running : m_backups) {
        problems.append(running.valid() ? running.get() : Diagnostics());
    }
    return problems;
}

QString Databank::restore(Bank bank, const QString& backup) {
    const QFileInfo status(m_folders.fileOf(bank));
    if ((bank != Bank::User && bank != Bank::Pool) || status.filePath().isEmpty() ||
        (status.exists() && !status.isWritable())) {
        throw Refusal(Tr::tr("Only the user bank, and a pool that you may write, can be restored."),
                      {status.filePath()});
    }
    finishBackups();
    m_slots.at(size_t(bank)) = {};
    return restoreBackup(status.filePath(), bank, backup);
}

std::vector<int> Databank::freeIds(int count, const AddOptions& options) const {
    const BankInfo& range = info(options.bank);
    const BankFile* holder = file(options.bank);
    const int next = holder != nullptr ? holder->nextId() : range.firstId;
    std::vector<int> ids;
    for (int id = next; id <= range.lastId && std::ssize(ids) < count; ++id) {
        ids.push_back(id);
    }
    const auto unused = ids.size();
    const QSet<int> taken = holder != nullptr && std::ssize(ids) < count ? holder->ids() : QSet<int>();
    for (int id = range.firstId; id < next && std::ssize(ids) < count; ++id) {
        if (!taken.contains(id)) {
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
    const BankFile* holder = file(options.bank);
    Change change{options.bank};
    change.nextIdBefore = change.nextIdAfter = holder != nullptr ? holder->nextId() : info(options.bank).firstId;

    QMap<int, int> storedIds = options.skip;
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
        change.nextIdAfter = std::max(change.nextIdAfter, edit.id + 1);
        change.edits.push_back(std::move(edit));
    }
    planSharedAddition(collection, storedIds, change);
    return change;
}

void Databank::planSharedAddition(const Collection& collection, const QMap<int, int>& storedIds, Change& change) const {
    const BankFile* holder = file(change.bank);
    QHash<int, std::vector<SharedData>> stored;
    for (SharedData shared : collection.shared) {
        for (int& member : shared.members) {
            member = storedIds.value(member, member);
        }
        if (shared.members.empty()) {
            continue;
        }
        const int first = shared.members.front();
        if (holder != nullptr && !stored.contains(first)) {
            stored[first] = holder->sharedWith({first});
        }
        if (std::ranges::count(stored[first], shared) > 0) {
            continue;
        }
        std::ranges::copy_if(stored[first], std::back_inserter(change.sharedRemoved),
                             [&](const SharedData& old) { return old.hasSubjectOf(shared); });
        change.sharedAdded.push_back(std::move(shared));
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
    const Bank bank = bankHolding(before.id);
    return write(bank, [&] { return before == after ? Change{bank} : Change{bank, {{before.id, before, after}}}; });
}

Change Databank::remove(const std::vector<int>& ids) {
    const Bank bank = ids.empty() ? Bank::User : bankHolding(ids.front());
    for (const int id : ids) {
        if (bankHolding(id) != bank) {
            requireWritable(bankHolding(id));
            requireWritable(bank);
            throw Refusal(Tr::tr("These components are in different banks. Delete from one bank at a time."));
        }
    }
    return write(bank, [&] {
        if (ids.empty()) {
            return Change{bank};
        }
        QSet<int> going;
        Change change{bank};
        for (const int id : ids) {
            if (!going.contains(id)) {
                change.edits.push_back({id, load(id), std::nullopt});
                going << id;
            }
        }
        for (const SharedData& shared : file(bank)->sharedWith(ids)) {
            change.sharedRemoved.push_back(shared);
            SharedData rest = shared; // A deleted member becomes 0, so that a reused ID does not inherit the text.
            std::ranges::replace_if(rest.members, [&](int id) { return going.contains(id); }, 0);
            if (!rest.isBinary() && std::ranges::any_of(rest.members, [](int id) { return id != 0; })) {
                change.sharedAdded.push_back(rest);
            }
        }
        return change;
    });
}

Change Databank::setRecord(Bank bank, const RecordEdit& edit) {
    return write(bank,
                 [&] { return edit.before == edit.after ? Change{bank} : Change{.bank = bank, .records = {edit}}; });
}

void Databank::apply(const Change& change) {
    write(change.bank, [&] { return change; });
}

} // namespace thermobank
