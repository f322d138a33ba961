#include "model/bank/databank.h"

#include "model/bank/backups.h"
#include "model/bank/bank_file.h"
#include "model/equations/user_equations.h"

#include <QDir>
#include <QFileInfo>

// Opening and reading. The other files databank_*.cpp have the changes, the assays, what mixtures need, and sharing.

namespace thermobank {
namespace {

Diagnostic lockProblem(Bank bank, const BankLocked& refusal) {
    return bank == Bank::Pool ? Diagnostic{Severity::Warning,
                                           Tr::tr("Another program keeps the pool locked, so its components are "
                                                  "missing until it is free."),
                                           refusal.place}
                              : Diagnostic{Severity::Error, refusal.message, refusal.place};
}

} // namespace

Databank::Databank(const Folders& folders) {
    open(folders);
}

void Databank::open(const Folders& folders) {
    m_folders = folders.resolved();
    m_slots = {};
    setUserEquationFolders({m_folders.job, m_folders.work, m_folders.pool});
}

Databank::~Databank() = default;

Databank::Slot& Databank::slot(Bank bank, bool patient) const {
    Slot& slot = m_slots.at(size_t(bank));
    if (std::exchange(slot.tried, true)) {
        return slot;
    }
    const QString path = m_folders.fileOf(bank);
    const QFileInfo status(path);
    slot.born = status.birthTime();
    if (bank == Bank::Pool && !path.isEmpty() && !QFileInfo(m_folders.pool).isDir()) {
        slot.problem = {
            Severity::Warning,
            Tr::tr("The pool folder cannot be reached, so its components are missing. Check the path and the network."),
            {m_folders.pool}};
    } else if (status.size() > 0 || bank == Bank::Standard) {
        try {
            slot.file = std::make_shared<BankFile>(path, bank, bank == Bank::Standard || !status.isWritable(),
                                                   patient ? Connection::usualPatience : 0);
            slot.version = attempt([&](Diagnostics&) { return slot.file->outsideVersion(); }).value.value_or(-1);
        } catch (const BankLocked& refusal) {
            slot.problem = lockProblem(bank, refusal);
        } catch (const Refusal& refusal) {
            slot.file.reset();
            slot.problem = {Severity::Error, refusal.message, refusal.place};
        }
    } else if (status.exists() && !backupsOf(path).empty()) { // Else it is one that is just being created.
        slot.problem = {Severity::Error,
                        Tr::tr("This bank file is damaged: it is empty. Restore a backup with File > Restore, or "
                               "\"restore\"; or remove it to start an empty bank."),
                        {path}};
    }
    return slot;
}

const BankFile* Databank::file(Bank bank) const {
    const Slot& found = slot(bank);
    if (found.problem) {
        throw Refusal(found.problem->message, found.problem->place);
    }
    return found.file.get();
}

void Databank::visitFile(Bank bank, const std::function<void(const BankFile&)>& visit) const {
    Slot& found = slot(bank);
    try {
        if (found.file) {
            visit(*found.file);
        }
    } catch (const BankLocked& refusal) {
        if (bank != Bank::Pool) {
            throw;
        }
        found = {.tried = true, .problem = lockProblem(bank, refusal)};
    }
}

void Databank::forEachFile(const std::function<void(const BankFile&)>& visit) const {
    for (const Bank bank : allBanks) {
        visitFile(bank, visit);
    }
}

Diagnostics Databank::problems() const {
    Diagnostics all;
    for (const Bank bank : allBanks) {
        if (const auto& problem = slot(bank).problem) {
            all.add(*problem);
        }
    }
    all.append(m_backupProblems);
    if (const QString usual = Folders{m_folders.work, {}, m_folders.work}.fileOf(Bank::User);
        usual != m_folders.fileOf(Bank::User) && QFile::exists(usual)) {
        all.note(
            Tr::tr("This job has user components of its own. They hide those of the work folder while it is open."),
            {m_folders.job});
    }
    return all;
}

QString Databank::whyReadOnly(Bank bank) const {
    const QFileInfo status(m_folders.fileOf(bank));
    if (bank == Bank::Standard) {
        return Tr::tr("Standard components are read-only. Copy the component to the user bank, and change the copy.");
    }
    if (bank == Bank::Pool && m_folders.pool.isEmpty()) {
        return Tr::tr("There is no pool. Name its folder under File > Folders, or with --pool-dir.");
    }
    if (const auto& problem = slot(bank).problem) {
        return problem->message;
    }
    const QFileInfo folder(status.path());
    if ((status.exists() && !status.isWritable()) || (folder.exists() && !folder.isWritable())) {
        return formatted(Tr::tr("The %1 bank is read-only, because you may not write its file or folder. Ask for that "
                                "right, or work on a copy."),
                         info(bank).key);
    }
    return {};
}

QString Databank::whyReadOnly(const Component& component) const {
    return whyReadOnly(bankOf(component.id).value_or(Bank::Standard));
}

bool Databank::refresh() {
    bool changed = refreshUserEquations();
    for (const Bank bank : {Bank::Curve, Bank::Pool, Bank::User}) {
        Slot& old = slot(bank);
        if (const QFileInfo status(m_folders.fileOf(bank));
            !old.file || !status.exists() || status.birthTime() != old.born) {
            const bool hadProblem = old.problem.has_value();
            const bool hadFile = old.file != nullptr;
            old = {};
            changed = slot(bank, false).file || changed || hadFile || slot(bank).problem.has_value() != hadProblem;
        } else if (const auto now = attempt([&](Diagnostics&) { return old.file->outsideVersion(); });
                   now && *now != old.version) {
            old.version = *now;
            old.forgetSummaries();
            changed = true;
        }
    }
    return changed;
}

void Databank::readAhead() {
    for (const Bank bank : allBanks) {
        if (Slot& found = slot(bank); found.file && !found.summaries) {
            found.readAhead = std::async(std::launch::async, [bank, path = m_folders.fileOf(bank)] {
                return BankFile(path, bank, true).summaries();
            });
        }
    }
}

const std::vector<Summary>& Databank::summaries(Bank bank) const {
    Slot& found = slot(bank);
    if (!found.summaries) {
        std::vector<Summary> all;
        visitFile(bank, [&](const BankFile& file) {
            all = found.readAhead.valid() ? found.readAhead.get() : file.summaries();
        });
        found.summaries = std::move(all);
    }
    return *found.summaries;
}

Summary Databank::summary(int id) const {
    const auto bank = bankOf(id);
    if (!bank) {
        return {};
    }
    const auto found = std::ranges::equal_range(summaries(*bank), id, {}, &Summary::id);
    return found.empty() ? Summary() : found.front();
}

Component Databank::load(int id) const {
    const auto bank = bankOf(id);
    const BankFile* holder = bank ? file(*bank) : nullptr;
    if (auto component = holder != nullptr ? holder->load(id) : std::nullopt) {
        return std::move(*component);
    }
    throw Refusal(formatted(Tr::tr("No component has the ID %1. List the components to see which there are."), id));
}

std::vector<int> Databank::lookUp(const QString& name, bool synonyms) const {
    std::vector<int> ids;
    forEachFile([&](const BankFile& file) { std::ranges::copy(file.named(name, synonyms), std::back_inserter(ids)); });
    return ids;
}

std::vector<int> Databank::named(const QString& name) const {
    return lookUp(name, false);
}

int Databank::resolve(const QString& text) const {
    const QString wanted = text.simplified();
    bool isNumber = false;
    if (const int id = wanted.toInt(&isNumber); isNumber && (bankOf(id) || named(wanted).empty())) {
        return load(id).id;
    }
    std::vector<int> ids = lookUp(wanted, false);
    if (ids.empty()) {
        ids = lookUp(wanted, true);
    }
    if (ids.empty()) {
        throw Refusal(formatted(
            Tr::tr("No component has the name, synonym or CAS number \"%1\". Search the list for a part of it."),
            excerpt(wanted)));
    }
    if (ids.size() > 1) {
        QStringList candidates;
        for (const int id : ids) {
            candidates << formatted("%1 %2 (%3)", id, load(id).name, info(bankOf(id).value_or(Bank::User)).key);
        }
        throw Refusal(formatted(Tr::tr("\"%1\" is ambiguous. Give one of these IDs: %2."), excerpt(wanted),
                                candidates.join("; ")));
    }
    return ids.front();
}

QSet<int> Databank::withConstant(const QString& key, double low, double high) const {
    QSet<int> ids;
    forEachFile([&](const BankFile& file) { ids += file.withConstant(key, low, high); });
    return ids;
}

std::vector<SharedData> Databank::sharedWith(const std::vector<int>& ids) const {
    return sharedIn({allBanks.begin(), allBanks.end()}, ids);
}

std::vector<SharedData> Databank::sharedIn(const std::vector<Bank>& banks, const std::vector<int>& ids) const {
    std::vector<SharedData> all;
    for (const Bank bank : banks) {
        visitFile(bank,
                  [&](const BankFile& file) { std::ranges::move(file.sharedWith(ids), std::back_inserter(all)); });
    }
    // A member in another bank may have been deleted, or be out of reach.
    std::erase_if(all, [this](const SharedData& shared) {
        return shared.isBinary() && std::ranges::any_of(shared.members, [this](int id) {
                   return bankOf(id) != Bank::Standard && !contains(id);
               });
    });
    return all;
}

std::vector<LogEntry> Databank::log(Bank bank, int id) const {
    std::vector<LogEntry> entries;
    visitFile(bank, [&](const BankFile& file) { entries = file.log(id); });
    return entries;
}

std::vector<LogEntry> Databank::lastChanges(Bank bank) const {
    std::vector<LogEntry> entries;
    visitFile(bank, [&](const BankFile& file) { entries = file.lastChanges(); });
    return entries;
}

QJsonObject Databank::record(Bank bank, const QString& key) const {
    const BankFile* holder = file(bank);
    return holder != nullptr ? holder->record(key) : QJsonObject();
}

Collection Databank::collect(const std::vector<int>& ids) const {
    Collection collection{{}, sharedIn({Bank::Curve, Bank::Pool, Bank::User}, ids)};
    QSet<int> seen;
    for (const int id : ids) {
        if (!seen.contains(id)) {
            collection.components.push_back(load(id));
            seen << id;
        }
    }
    return collection;
}

} // namespace thermobank
