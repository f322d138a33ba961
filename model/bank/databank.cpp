#include "model/bank/databank.h"

#include "model/bank/bank_file.h"
#include "model/core/user_equations.h"

#include <QDir>
#include <QFileInfo>

// Opening and reading. The changes are in databank_changes.cpp, and the assays in databank_assays.cpp.

namespace thermobank {

Databank::Databank(const Folders& folders) {
    open(folders);
}

void Databank::open(const Folders& folders) {
    m_folders = folders.resolved();
    m_slots = {};
    setUserEquationFolders({m_folders.job, m_folders.work, m_folders.pool});
}

Databank::~Databank() = default;

Databank::Slot& Databank::slot(Bank bank) const {
    Slot& slot = m_slots.at(size_t(bank));
    if (std::exchange(slot.tried, true)) {
        return slot;
    }
    const QString path = m_folders.fileOf(bank);
    const QFileInfo status(path);
    if (bank == Bank::Pool && !path.isEmpty() && !QFileInfo(m_folders.pool).isDir()) {
        slot.problem = {
            Severity::Warning,
            Tr::tr("The pool folder cannot be reached, so its components are missing. Check the path and the network."),
            {m_folders.pool}};
    } else if (status.size() > 0 || bank == Bank::Standard) {
        try {
            slot.file = std::make_unique<BankFile>(path, bank, bank == Bank::Standard || !status.isWritable());
            slot.version = slot.file->outsideVersion();
        } catch (const Refusal& refusal) {
            slot.file.reset();
            slot.problem = {Severity::Error, refusal.message, refusal.place};
        }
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

void Databank::forEachFile(const std::function<void(const BankFile&)>& visit) const {
    for (const Bank bank : allBanks) {
        if (const auto& file = slot(bank).file) {
            visit(*file);
        }
    }
}

Diagnostics Databank::problems() const {
    Diagnostics all;
    for (const Bank bank : allBanks) {
        if (const auto& problem = slot(bank).problem) {
            all.add(*problem);
        }
    }
    return all;
}

QString Databank::whyReadOnly(Bank bank) const {
    const QFileInfo status(m_folders.fileOf(bank));
    if (bank == Bank::Standard) {
        return Tr::tr("Standard components are read-only. Copy the component to the user bank, and change the copy.");
    }
    if (bank == Bank::Pool && m_folders.pool.isEmpty()) {
        return Tr::tr("There is no pool. Name its folder with --pool-dir.");
    }
    if (const auto& problem = slot(bank).problem) {
        return problem->message;
    }
    const QFileInfo folder(status.path());
    if ((status.exists() && !status.isWritable()) || (folder.exists() && !folder.isWritable())) {
        return fill(Tr::tr("The %1 bank is read-only, because you may not write its file or folder. Ask for that "
                           "right, or work on a copy."),
                    info(bank).key);
    }
    return {};
}

bool Databank::refresh() {
    bool changed = refreshUserEquations();
    for (const Bank bank : {Bank::Curve, Bank::Pool, Bank::User}) {
        Slot& old = slot(bank);
        if (!old.file) {
            const bool hadProblem = old.problem.has_value();
            old = {};
            changed = changed || slot(bank).file || slot(bank).problem.has_value() != hadProblem;
        } else if (const auto now = attempt([&](Diagnostics&) { return old.file->outsideVersion(); });
                   now && *now != old.version) {
            old.version = *now;
            old.summaries.reset();
            changed = true;
        }
    }
    return changed;
}

const std::vector<Summary>& Databank::summaries(Bank bank) const {
    Slot& found = slot(bank);
    if (!found.summaries) {
        found.summaries = found.file ? found.file->summaries() : std::vector<Summary>();
    }
    return *found.summaries;
}

bool Databank::contains(int id) const {
    const auto bank = bankOf(id);
    return bank && std::ranges::binary_search(summaries(*bank), id, {}, &Summary::id);
}

Component Databank::load(int id) const {
    const auto bank = bankOf(id);
    const BankFile* holder = bank ? file(*bank) : nullptr;
    if (auto component = holder != nullptr ? holder->load(id) : std::nullopt) {
        return std::move(*component);
    }
    throw Refusal(fill(Tr::tr("No component has the ID %1. List the components to see which there are."), id));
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
        throw Refusal(
            fill(Tr::tr("No component has the name, synonym or CAS number \"%1\". Search the list for a part of it."),
                 excerpt(wanted)));
    }
    if (ids.size() > 1) {
        QStringList candidates;
        for (const int id : ids) {
            candidates << fill("%1 %2 (%3)", id, load(id).name, info(bankOf(id).value_or(Bank::User)).key);
        }
        throw Refusal(
            fill(Tr::tr("\"%1\" is ambiguous. Give one of these IDs: %2."), excerpt(wanted), candidates.join("; ")));
    }
    return ids.front();
}

QSet<int> Databank::withConstant(const QString& key, double low, double high) const {
    QSet<int> ids;
    forEachFile([&](const BankFile& file) { ids += file.withConstant(key, low, high); });
    return ids;
}

std::vector<SharedData> Databank::sharedWith(const std::vector<int>& ids) const {
    std::vector<SharedData> all;
    forEachFile([&](const BankFile& file) { std::ranges::move(file.sharedWith(ids), std::back_inserter(all)); });
    return all;
}

Collection Databank::collect(const std::vector<int>& ids) const {
    Collection collection{{}, sharedWith(ids)};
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
