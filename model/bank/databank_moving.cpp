#include "model/bank/commits.h"
#include "model/bank/databank.h"
#include "model/bank/postgres/server_admin.h"
#include "model/bank/sqlite/bank_file.h"
#include "model/bank/sqlite/file_store.h"
#include "model/bank/store_thread.h"

#include <QDir>
#include <QTemporaryDir>

#include <span>

// Copying a bank as a whole, and moving the pool between folders and servers.

namespace thermobank {
namespace {

/// Refuses a folder that cannot take the pool.
void prepareFolderPool(const Folders& target, const EquationTemplates& templates) {
    const QString path = target.fileOf(Bank::Pool);
    if (QFileInfo(path).size() > 0) {
        const BankRows rows = BankFile(path, Bank::Pool, Connection::Access::Read).rowsWithoutDocuments({});
        if (!rows.records.contains(movedKey) || rows.records[movedKey].parsed(path).contains("unfinished")) {
            refuseOccupied(path);
        }
    } else {
        const EquationTemplates there = readEquationTemplates(target.pool);
        for (const auto& [number, one] : there.asKeyValueRange()) {
            if (templates.value(number, one).text != one.text) {
                throw Refusal(
                    Tr::tr("The pool has another template of this number. Nothing was changed; move this file away."),
                    {one.path});
            }
        }
    }
    if (!QDir().mkpath(target.pool) || !QFileInfo(target.pool).isWritable()) {
        throw Refusal(Tr::tr("This folder cannot be created. Choose one that you may write."), {target.pool});
    }
}

void fillFolderPool(const Folders& target, const BankTables& tables, const EquationTemplates& templates) {
    const QTemporaryDir scratch(target.pool + "/.draft-XXXXXX");
    if (!scratch.isValid()) {
        throw Refusal(scratch.errorString(), {target.pool});
    }
    const QString draft = scratch.filePath("bank");
    BankFile(draft, Bank::Pool, Connection::Access::Create).fill(tables);
    requireSame(tables, BankFile(draft, Bank::Pool, Connection::Access::Read).tables(), target.fileOf(Bank::Pool));
    prepareFolderPool(target, templates); // Someone may have begun a pool there meanwhile.
    const EquationTemplates there = readEquationTemplates(target.pool);
    const std::unique_ptr<Store> store = makeFileStore(target, Bank::Pool);
    for (const auto& [number, one] : templates.asKeyValueRange()) {
        if (there.value(number).text != one.text) {
            store->putTemplate(number, one.text);
        }
    }
    store->restore(draft);
}

void preparePool(const Folders& target, const EquationTemplates& templates) {
    for (const EquationTemplate& one : templates) {
        if (!one.problem.isEmpty()) {
            throw Refusal(one.problem, {one.path});
        }
    }
    if (target.poolServer.isEmpty()) {
        prepareFolderPool(target, templates);
    } else {
        prepareServerPool(ServerAddress::parse(target.poolServer));
    }
}

void fillPool(const Folders& target, const BankTables& tables, const EquationTemplates& templates) {
    if (target.poolServer.isEmpty()) {
        fillFolderPool(target, tables, templates);
    } else {
        fillServerPool(ServerAddress::parse(target.poolServer), tables, templates);
    }
}

} // namespace

void Databank::copyBank(Bank bank, const QString& path) {
    storeOf(bank).ask<bool>([path](Store& store) {
        store.copyTo(path);
        return true;
    });
    if (snapshotOf(bank).rows().format == bankFormat) {
        return;
    }
    BankFile copy(path, bank, Connection::Access::Write); // Only here can it be told what its bare IDs mean.
    copy.sql().run("BEGIN");
    const Snapshot stored(copy.rows({}));
    Commit commit{.nextId = stored.rows().nextId};
    addMigration(planMigration(bank), stored, commit);
    copy.write(commit);
    copy.sql().run("COMMIT");
}

BankTables Databank::tablesOfPool() {
    snapshotOf(Bank::Pool); // Refuses a pool that cannot be read.
    if (!stateOf(Bank::Pool).exists) {
        throw Refusal(Tr::tr("This folder holds no pool. Check its path."), {m_folders.pool});
    }
    const QTemporaryDir scratch;
    if (!scratch.isValid()) {
        throw Refusal(scratch.errorString(), {QDir::tempPath()});
    }
    const QString path = scratch.filePath("pool.tbank");
    copyBank(Bank::Pool, path);
    BankTables tables;
    try {
        BankFile copy(path, Bank::Pool, Connection::Access::Read);
        copy.verify();
        tables = copy.tables();
    } catch (Refusal& refusal) {
        refusal.place = {locationOf(Bank::Pool)};
        throw;
    }
    if (std::erase_if(tables.rows["record"], [](const QJsonObject& row) { return row["key"] == movedKey; }) > 0) {
        tables.rows["log"].pop_back();
    }
    tables.rows.removeIf([](const auto& table) { return table.value().empty(); });
    return tables;
}

void Databank::copyPool(const Folders& target) {
    if (const QString moved = poolMovedText(); !moved.isEmpty()) { // The copy would not show that it is out of date.
        throw Refusal(moved, {locationOf(Bank::Pool)});
    }
    const BankTables tables = tablesOfPool();
    preparePool(target.resolved(), templatesFor(Bank::Pool));
    fillPool(target.resolved(), tables, templatesFor(Bank::Pool));
}

void Databank::markMove(const QJsonObject& before, const QJsonObject& after) {
    writeUnchecked(Bank::Pool, [&] { return Change{.bank = Bank::Pool, .records = {{movedKey, before, after}}}; });
}

bool Databank::hasArrivedAt(const Folders& target) {
    std::vector<LogEntry> ours = log(Bank::Pool, 0);
    ours.erase(ours.begin()); // That of the move.
    Databank other({.work = m_folders.work, .pool = target.pool, .poolServer = target.poolServer});
    const std::vector<LogEntry> theirs =
        other.isMissing(Bank::Pool) ? std::vector<LogEntry>() : other.log(Bank::Pool, 0);
    const auto factsOf = [](const LogEntry& entry) {
        return std::tie(entry.number, entry.when, entry.who, entry.id, entry.what);
    };
    return !ours.empty() && theirs.size() >= ours.size() &&
           std::ranges::equal(ours, std::span(theirs).last(ours.size()), {}, factsOf, factsOf);
}

/// The pool is closed before it is copied, so that there are never two open ones, wherever this is interrupted.
void Databank::movePool(const Folders& target) {
    const Folders place = target.resolved();
    const QJsonObject underWay{{"to", place.poolPlace()}, {"unfinished", true}};
    const bool isResumed = poolMove() == underWay;
    if (!isResumed) {
        requireWritable(Bank::Pool);
        tablesOfPool(); // What would be refused is refused before the pool is closed.
        preparePool(place, templatesFor(Bank::Pool));
        markMove({}, underWay);
    }
    try {
        if (!isResumed || !hasArrivedAt(place)) {
            preparePool(place, templatesFor(Bank::Pool));
            fillPool(place, tablesOfPool(), templatesFor(Bank::Pool));
        }
        markMove(underWay, {{"to", place.poolPlace()}});
    } catch (Refusal& refusal) {
        refusal.message = formatted(Tr::tr("The move is unfinished, and the pool is closed. Repeat the command, or "
                                           "give the move up with \"pool-reopen\". The cause: %1"),
                                    refusal.message);
        throw;
    }
}

QString Databank::reopenPool() {
    snapshotOf(Bank::Pool); // Refuses a pool that cannot be read.
    const QJsonObject move = poolMove();
    if (!move.isEmpty()) {
        markMove(move, {});
    }
    return move["to"].toString();
}

} // namespace thermobank
