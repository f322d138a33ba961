#include "model/bank/commits.h"
#include "model/bank/databank.h"
#include "model/bank/postgres/server_admin.h"
#include "model/bank/sqlite/bank_file.h"
#include "model/bank/sqlite/file_store.h"
#include "model/bank/store_thread.h"

#include <QDir>
#include <QTemporaryDir>

// Copying a bank as a whole, and moving the pool between folders and servers.

namespace thermobank {
namespace {

/// Whether a folder's pool may be replaced. Refuses one that is in use.
bool holdsMovedPool(const QString& path) {
    if (QFileInfo(path).size() == 0) {
        return false;
    }
    if (!BankFile(path, Bank::Pool, Connection::Access::Read).rowsWithoutDocuments({}).records.contains(movedKey)) {
        refuseOccupied(path);
    }
    return true;
}

void fillFolderPool(const Folders& target, const BankTables& tables, const EquationTemplates& templates) {
    const QString path = target.fileOf(Bank::Pool);
    const bool replaces = holdsMovedPool(path);
    const EquationTemplates there = readEquationTemplates(target.pool);
    for (const auto& [number, one] : there.asKeyValueRange()) {
        if (!replaces && templates.value(number, one).text != one.text) {
            throw Refusal(
                Tr::tr("The pool has another template of this number. Nothing was changed; move this file away."),
                {one.path});
        }
    }
    QDir().mkpath(target.pool);
    const QTemporaryDir scratch(target.pool + "/.draft-XXXXXX");
    if (!scratch.isValid()) {
        throw Refusal(Tr::tr("This folder cannot be created. Choose one that you may write."), {target.pool});
    }
    const QString draft = scratch.filePath("bank");
    BankFile(draft, Bank::Pool, Connection::Access::Create).fill(tables);
    requireSame(tables, BankFile(draft, Bank::Pool, Connection::Access::Read).tables(), path);
    const std::unique_ptr<Store> store = makeFileStore(target, Bank::Pool);
    for (const auto& [number, one] : templates.asKeyValueRange()) {
        if (there.value(number).text != one.text) {
            store->putTemplate(number, one.text);
        }
    }
    store->restore(draft);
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

void Databank::copyPool(const Folders& target) {
    snapshotOf(Bank::Pool); // Refuses a pool that cannot be read.
    if (!stateOf(Bank::Pool).exists) {
        throw Refusal(Tr::tr("This folder holds no pool. Check its path."), {m_folders.pool});
    }
    const EquationTemplates templates = templatesFor(Bank::Pool);
    for (const EquationTemplate& one : templates) {
        if (!one.problem.isEmpty()) {
            throw Refusal(one.problem, {one.path});
        }
    }
    const QTemporaryDir scratch;
    const QString path = scratch.filePath("pool.tbank");
    if (!scratch.isValid()) {
        throw Refusal(scratch.errorString(), {QDir::tempPath()});
    }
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
    std::erase_if(tables.rows["record"], [](const QJsonObject& row) { return row["key"] == movedKey; });
    tables.rows.removeIf([](const auto& table) { return table.value().empty(); });
    if (const Folders place = target.resolved(); place.poolServer.isEmpty()) {
        fillFolderPool(place, tables, templates);
    } else {
        fillServerPool(ServerAddress::parse(place.poolServer), tables, templates);
    }
}

void Databank::movePool(const Folders& target) {
    const QString place = target.resolved().poolPlace();
    bool isCopied = false;
    try {
        write(Bank::Pool, [&] {
            copyPool(target);
            isCopied = true;
            return planRecord(Bank::Pool, movedKey, {{"to", place}});
        });
    } catch (Refusal& refusal) {
        if (isCopied) {
            refusal.message = formatted(Tr::tr("The pool is copied to %1, but may still be open here. See that nobody "
                                               "changes it here any more. The cause: %2"),
                                        place, refusal.message);
        }
        throw;
    }
}

} // namespace thermobank
