#include "model/bank/sqlite/backups.h"

#include "model/bank/sqlite/bank_file.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryDir>

#include <filesystem>

namespace thermobank {
namespace {

QString backupFolder(const QString& bankFile) {
    return QFileInfo(bankFile).path() + "/backups";
}

/// Unlike QFile's, this replaces the target in one step.
void replaceFile(const QString& from, const QString& to) {
    std::error_code error;
    std::filesystem::rename(QFileInfo(from).filesystemFilePath(), QFileInfo(to).filesystemFilePath(), error);
    if (error) {
        throw Refusal(
            formatted(
                Tr::tr("This file cannot be replaced (%1). Close other programs that use it, and check your rights."),
                QString::fromLocal8Bit(error.message())),
            {to});
    }
}

void thinOut(const std::vector<Backup>& backups) {
    constexpr size_t latest = 3;
    QSet<QDate> days;
    for (size_t i = 0; i < backups.size(); ++i) {
        const QDate day = backups[i].when.date();
        if (i >= latest && (days.contains(day) || days.size() > 3)) {
            QFile::remove(backups[i].path);
        }
        days << day;
    }
}

void writeBackup(const QString& bankFile, Bank bank, const QString& suffix) {
    const QString folder = backupFolder(bankFile);
    if (QDir().mkdir(folder)) { // Whoever may write a pool may add backups of it.
        QFile::setPermissions(folder, QFile::permissions(QFileInfo(bankFile).path()));
    }
    const QTemporaryDir scratch(folder + "/.draft-XXXXXX");
    if (!scratch.isValid()) {
        throw Refusal(scratch.errorString(), {folder});
    }
    const QString draft = scratch.filePath("bank");
    BankFile(bankFile, bank, Connection::Access::Read).copyTo(draft);
    BankFile(draft, bank, Connection::Access::Read).verify();
    QFile::setPermissions(draft, QFile::permissions(bankFile));
    replaceFile(draft, formatted("%1/%2-%3.tbank", folder, QFileInfo(bankFile).baseName(), suffix));
}

[[noreturn]] void refuseUnwritableFolder(const QString& bankFile) {
    throw Refusal(Tr::tr("The bank's folder cannot be written, or the disk is full. Nothing was changed."), {bankFile});
}

void copyBytes(const Connection& from, const QString& to) {
    constexpr qint64 piece = 65536;
    QSaveFile copy(to);
    bool written = copy.open(QIODevice::WriteOnly);
    for (qint64 offset = 0, size = from.fileSize(); written && offset < size; offset += piece) {
        const QByteArray bytes = from.readBytes(offset, int(std::min(piece, size - offset)));
        written = copy.write(bytes) == bytes.size();
    }
    if (!written || !copy.flush() || !copy.commit()) {
        refuseUnwritableFolder(from.path());
    }
    QFile::setPermissions(to, QFile::permissions(from.path()));
}

/// To other programs this is one more transaction. Returns false, with nothing changed, if the file is too damaged.
bool restoreInPlace(const QString& bankFile, Bank bank, const QString& draft, const QString& aside) {
    std::optional<BankFile> live;
    qint64 nextId = 0;
    try {
        Connection& sql = live.emplace(bankFile, bank, Connection::Access::Write).sql();
        if (sql.fileSize() == 0) {
            return false;
        }
        sql.setLockTimeout(Connection::writersTimeout);
        sql.run("BEGIN EXCLUSIVE");
        nextId = live->format() > 0 ? sql.integer("SELECT next_id FROM bank") : 0;
        sql.run("PRAGMA locking_mode = EXCLUSIVE"); // The lock now outlasts the transaction.
        sql.run("COMMIT");
    } catch (const BankLocked&) {
        throw;
    } catch (const Refusal&) {
        return false;
    }
    Connection source(draft, Connection::Access::Write);
    source.run("UPDATE bank SET next_id = max(next_id, ?)", {nextId}); // The IDs handed out since stay used.
    copyBytes(live->sql(), aside);
    stopIfCancelled();
    live->sql().overwriteWith(source);
    return true;
}

void replaceDamaged(const QString& bankFile, const QString& draft, const QString& aside) {
    Connection live(bankFile, Connection::Access::Write);
    live.setLockTimeout(Connection::writersTimeout);
    live.lockFile();
    copyBytes(live, aside);
    stopIfCancelled();
    QFile::setPermissions(draft, QFile::permissions(bankFile));
    QFile::rename(bankFile + "-journal", aside + "-journal"); // Under the lock it can only be a dead program's.
    replaceFile(draft, bankFile);
}

} // namespace

std::vector<Backup> backupsOf(const QString& bankFile) {
    const QFileInfo bank(bankFile);
    std::vector<Backup> found;
    for (const QFileInfo& file :
         QDir(backupFolder(bankFile))
             .entryInfoList({bank.baseName() + "-[0-9]*T[0-9][0-9].tbank"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        found.push_back(
            {file.filePath(), file.lastModified(), bank.exists() && file.lastModified() > bank.lastModified()});
    }
    return found;
}

bool backupIsDue(const QString& bankFile) {
    constexpr qint64 small = 2000000;
    const std::vector<Backup> backups = backupsOf(bankFile);
    return QFileInfo(bankFile).size() < small || backups.empty() ||
           std::abs(backups.front().when.secsTo(QDateTime::currentDateTime())) > 600;
}

void backUp(const QString& bankFile, Bank bank) {
    const QString folder = backupFolder(bankFile);
    writeBackup(bankFile, bank, QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd'T'HH"));
    thinOut(backupsOf(bankFile));
    // A program that was killed leaves its draft behind.
    for (const QFileInfo& left : QDir(folder).entryInfoList({".draft-??????"}, QDir::Dirs | QDir::Hidden)) {
        if (left.lastModified().daysTo(QDateTime::currentDateTime()) > 1) {
            QDir(left.filePath()).removeRecursively();
        }
    }
}

void backUpBeforeMigration(const QString& bankFile, Bank bank, int format) {
    writeBackup(bankFile, bank, formatted("format-%1", format));
}

QString restoreBackup(const QString& bankFile, Bank bank, const QString& backup) {
    const QTemporaryDir scratch(QFileInfo(bankFile).path() + "/.draft-XXXXXX");
    if (!scratch.isValid()) {
        refuseUnwritableFolder(bankFile);
    }
    const QString draft = scratch.filePath("bank");
    {
        BankFile source(backup, bank, Connection::Access::Read);
        source.verify();
        source.copyTo(draft);
    }
    if (!QFile::exists(bankFile)) {
        QFile::setPermissions(draft, QFile::permissions(backup));
        QFile::remove(bankFile + "-journal"); // SQLite would play it into the new file.
        replaceFile(draft, bankFile);
        return {};
    }
    QString aside = bankFile + ".replaced-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss-zzz");
    if (!restoreInPlace(bankFile, bank, draft, aside)) {
        replaceDamaged(bankFile, draft, aside);
    }
    return aside;
}

} // namespace thermobank
