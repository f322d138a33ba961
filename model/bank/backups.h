#pragma once

#include "model/bank/banks.h"

namespace thermobank {

/// A copy of a bank file, in the folder "backups" beside it.
struct Backup {
    QString path;
    QDateTime when;
};

/// The latest first.
std::vector<Backup> backupsOf(const QString& bankFile);

/// Whether a bank that has just been changed should be copied: a small one always, a large one every ten minutes.
bool backupIsDue(const QString& bankFile);

/// Copies a bank that passes all checks, in place of this hour's copy, and keeps the latest three and the last of each
/// of three earlier days. It has a connection of its own, so it may run on any thread.
void backUp(const QString& bankFile, Bank bank);

/// Puts a backup that passes all checks in the bank's place. Returns the name under which the old file is kept.
QString restoreBackup(const QString& bankFile, Bank bank, const QString& backup);
/// Says so, given that name.
QString restoredText(const QString& aside);

} // namespace thermobank
