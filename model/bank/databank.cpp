#include "model/bank/databank.h"

#include "model/bank/commits.h"
#include "model/bank/postgres/server_store.h"
#include "model/bank/sqlite/file_store.h"
#include "model/bank/sqlite/standard_bank.h"
#include "model/bank/store_thread.h"

#include <QScopeGuard>

// Opening the banks, following them, and the one way in which they are written. The other files databank_*.cpp plan the
// changes.

namespace thermobank {
namespace {

constexpr std::array writableBanks{Bank::Curve, Bank::Pool, Bank::User};

/// A bank that has been silent for this long is reported.
constexpr std::chrono::milliseconds noticeableSilence{3000};

/// `state` is the last that the store gave, if there is one.
BankState asSilent(BankState state, Bank bank) {
    const QString message =
        state.snapshot
            ? formatted(
                  Tr::tr("The %1 bank does not answer. It is shown as it was, and cannot be changed until it is back."),
                  info(bank).key)
            : formatted(Tr::tr("The %1 bank does not answer, so its components are missing until it is back. Check the "
                               "network."),
                        info(bank).key);
    state.problem = {Severity::Warning, message, {state.location}};
    state.whyReadOnly = message;
    state.isSilent = true;
    return state;
}

} // namespace

QString restoredText(const QString& aside) {
    return aside.isEmpty()
               ? Tr::tr("The backup is restored.")
               : formatted(Tr::tr("The backup is restored. The file that it replaced is kept as %1."), aside);
}

Databank::Databank(const Folders& folders) {
    open(folders, {});
    finishBackups();
}

Databank::Databank(const Folders& folders, const std::function<void()>& listener) {
    open(folders, listener);
    if (m_standard) {
        m_standardList = std::async(std::launch::async, [standard = m_standard] { standard->summaries(); });
    }
}

Databank::~Databank() = default;

void Databank::open(const Folders& folders, const std::function<void()>& listener) {
    m_folders = folders.resolved();
    for (const Bank bank : writableBanks) {
        const bool isOnServer = bank == Bank::Pool && !m_folders.poolServer.isEmpty();
        // Which file holds the user bank is not known until the job's folder has answered.
        QString location = bank == Bank::User ? m_folders.work : m_folders.fileOf(bank);
        if (isOnServer) {
            location = m_folders.poolPlace();
        }
        m_states.at(size_t(bank)).location = location;
        if (!location.isEmpty()) {
            m_stores.at(size_t(bank)) = std::make_unique<StoreThread>(
                isOnServer ? makeServerStore(m_folders.poolServer) : makeFileStore(m_folders, bank), location);
            storeOf(bank).setListener(listener);
        }
    }
    BankState& standard = m_states.at(size_t(Bank::Standard));
    standard.location = m_folders.fileOf(Bank::Standard);
    try {
        m_standard = std::make_shared<StandardBank>(standard.location);
    } catch (const Refusal&) {
        standard.problem = caughtError();
    }
}

StoreThread& Databank::storeOf(Bank bank) {
    if (!m_stores.at(size_t(bank))) {
        throw Refusal(whyReadOnly(bank));
    }
    return *m_stores.at(size_t(bank));
}

void Databank::awaitOpening(std::chrono::milliseconds forPool, std::chrono::milliseconds forOthers) {
    const auto start = std::chrono::steady_clock::now();
    for (const Bank bank : {Bank::Pool, Bank::User, Bank::Curve}) {
        if (const auto& store = m_stores.at(size_t(bank))) {
            const auto waited =
                std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start);
            store->awaitIdle((bank == Bank::Pool ? forPool : forOthers) - waited);
        }
    }
    takeNews();
}

void Databank::startRefresh() {
    for (const auto& store : m_stores) {
        if (store && !store->announcesChanges()) {
            store->startReading();
        }
    }
}

void Databank::takeNews() {
    for (const Bank bank : writableBanks) {
        if (const auto& store = m_stores.at(size_t(bank))) {
            BankState& shown = m_states.at(size_t(bank));
            const std::optional<BankState> given = store->state();
            BankState fresh = given.value_or(BankState{.location = shown.location});
            if (!given || store->silence() > noticeableSilence) {
                fresh = asSilent(fresh, bank);
            }

            shown = std::move(fresh);
        }
    }
    setEquationTemplates(templatesFor(Bank::User));
}

bool Databank::refresh() {
    const DatabankView before = snapshot();
    for (const auto& store : m_stores) {
        if (store) {
            store->startReading();
        }
    }
    finishBackups();
    return !looksLike(before);
}

void Databank::finishBackups() {
    for (const auto& store : m_stores) {
        if (store) {
            store->awaitIdle();
        }
    }
    takeNews();
}

void Databank::requireWritable(Bank bank) const {
    if (const QString reason = whyReadOnly(bank); !reason.isEmpty()) {
        throw Refusal(reason, {bank == Bank::Standard ? QString() : locationOf(bank)});
    }
}

Change Databank::write(Bank bank, const std::function<Change()>& plan) {
    requireWritable(bank);
    return writeUnchecked(bank, [&] {
        requireWritable(bank); // It may have been moved meanwhile.
        return plan();
    });
}

Change Databank::writeUnchecked(Bank bank, const std::function<Change()>& plan) {
    BankState& state = m_states.at(size_t(bank));
    if (!state.exists) { // Neither a refusal nor an empty change leaves a file behind.
        if (Change planned = plan(); planned.empty()) {
            return planned;
        }
    }
    StoreThread& store = storeOf(bank);
    state = store.beginWrite();
    auto giveUp = qScopeGuard([&store] { store.rollBack(); });
    Change change = plan();
    if (change.empty()) {
        return change;
    }
    const std::shared_ptr<const Snapshot> locked = state.snapshot;
    Commit commit = commitOf(change, *locked, [this](int id) { return load(id); });
    if (locked->rows().format < bankFormat) {
        addMigration(planMigration(bank), *locked, commit);
    }
    store.commit(std::move(commit));
    giveUp.dismiss();
    state = store.state().value_or(state);
    return change;
}

void Databank::apply(const Change& change) {
    write(change.bank, [&] { return change; });
}

Change Databank::planMigration(Bank bank) const {
    const Snapshot& old = snapshotOf(bank);
    Change migration{bank};
    for (const Summary& one : old.summaries()) {
        stopIfCancelled();
        attempt([&](Diagnostics&) { // A damaged record stays as it is.
            Component component = load(one.id);
            if (std::ranges::any_of(component.correlations,
                                    [](const Correlation& curve) { return !curve.userEquation.isEmpty(); })) {
                migration.edits.push_back({one.id, component, component});
            }
        });
    }
    for (const auto& shared : old.rows().shared) {
        if (shared->damaged) {
            continue;
        }
        SharedRecord tied = recordOf(shared->record.data);
        for (Reference& member : tied.references) {
            member.assumed = !member.identity.isEmpty() && isInOtherFolder(member.id, bank);
        }
        migration.sharedRemoved.push_back(shared->record);
        migration.sharedAdded.push_back(std::move(tied));
    }
    if (bank == Bank::Curve) {
        attempt([&](Diagnostics&) { migration.records.push_back({assaysKey, {}, storedForm(assays())}); });
        attempt([&](Diagnostics&) {
            QJsonObject all = record(bank, packagesKey);
            for (const Package& package : packages()) {
                if (package.unknownChoice.isEmpty()) {
                    all[package.name] = storedForm(package);
                }
            }
            migration.records.push_back({packagesKey, {}, all});
        });
    }
    return migration;
}

std::vector<Backup> Databank::backups(Bank bank) {
    if (!m_stores.at(size_t(bank))) {
        return {};
    }
    return storeOf(bank).ask<std::vector<Backup>>([](Store& store) { return store.backups(); });
}

QString Databank::restore(Bank bank, const QString& backup) {
    StoreThread& store = storeOf(bank);
    store.awaitIdle();
    const auto catchUp = qScopeGuard([&] {
        store.startReading();
        store.awaitIdle();
        takeNews();
    });
    return store.ask<QString>([backup](Store& own) { return own.restore(backup); });
}

void Databank::saveTemplate(int number, const QString& text) {
    Bank holder = Bank::User;
    for (const Bank bank : {Bank::Pool, Bank::User, Bank::Curve}) { // The last hides the others.
        holder = stateOf(bank).templates.contains(number) ? bank : holder;
    }
    putTemplate(holder, number, text);
}

void Databank::putTemplate(Bank bank, int number, const QString& text) {
    if (bank == Bank::Pool) {
        requireWritable(bank);
    }
    StoreThread& store = storeOf(bank);
    store.ask<bool>([number, text](Store& own) {
        own.putTemplate(number, text);
        return true;
    });
    store.startReading();
    store.awaitIdle();
    takeNews();
}

} // namespace thermobank
