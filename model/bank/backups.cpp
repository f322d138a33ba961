#include "model/bank/backups.h"

#include "model/bank/bank_file.h"

#include <QDir>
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

} // namespace

std::vector<Backup> backupsOf(const QString& bankFile) {
    std::vector<Backup> found;
    for (const QFileInfo& file : QDir(backupFolder(bankFile))
                                     .entryInfoList({QFileInfo(bankFile).baseName() + "-[0-9]*T[0-9][0-9].tbank"},
                                                    QDir::Files, QDir::Name | QDir::Reversed)) {
        found.push_back({file.filePath(), file.lastModified()});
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
    if (QDir().mkdir(folder)) { // Whoever may write a pool may add backups of it.
        QFile::setPermissions(folder, QFile::permissions(QFileInfo(bankFile).path()));
    }
    const QTemporaryDir scratch(folder + "/.draft-XXXXXX");
    if (!scratch.isValid()) {
        throw Refusal(scratch.errorString(), {folder});
    }
    const QString draft = scratch.filePath("bank");
    BankFile(bankFile, bank, true).copyTo(draft);
    BankFile(draft, bank, true).verify();
    QFile::setPermissions(draft, QFile::permissions(bankFile));
    replaceFile(draft, formatted("%1/%2-%3.tbank", folder, QFileInfo(bankFile).baseName(),
                                 QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd'T'HH")));
    thinOut(backupsOf(bankFile));
    // A program that was killed leaves its draft behind.
    for (const QFileInfo& left : QDir(folder).entryInfoList({".draft-??????"}, QDir::Dirs | QDir::Hidden)) {
        if (left.lastModified().daysTo(QDateTime::currentDateTime()) > 1) {
            QDir(left.filePath()).removeRecursively();
        }
    }
}

QString restoredText(const QString& aside) {
    return aside.isEmpty()
               ? Tr::tr("The backup is restored.")
               : formatted(Tr::tr("The backup is restored. The file that it replaced is kept as %1."), aside);
}

QString restoreBackup(const QString& bankFile, Bank bank, const QString& backup) {
    const BankFile source(backup, bank, true);
    source.verify();
    const QTemporaryDir scratch(QFileInfo(bankFile).path() + "/.draft-XXXXXX");
    QString aside = bankFile + ".replaced-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss-zzz");
    const bool exists = QFile::exists(bankFile);
    if (!scratch.isValid() || (exists && !QFile::copy(bankFile, aside))) {
        throw Refusal(Tr::tr("The bank's folder cannot be written, or the disk is full. Nothing was changed."),
                      {bankFile});
    }
    const QString draft = scratch.filePath("bank");
    source.copyTo(draft);
    // The IDs that were handed out since the backup stay used.
    if (const auto next = attempt([&](Diagnostics&) { return BankFile(bankFile, bank, true).nextId(); });
        next && *next > source.nextId()) {
        BankFile(draft, bank, false).write([&] {
            return Change{.bank = bank, .nextIdBefore = source.nextId(), .nextIdAfter = *next};
        });
    }
    QFile::setPermissions(draft, QFile::permissions(exists ? bankFile : backup));
    QFile::rename(bankFile + "-journal", aside + "-journal"); // SQLite would play it into the new file.
    replaceFile(draft, bankFile);
    return exists ? aside : QString();
}

} // namespace thermobank
