#pragma once

#include "model/bank/store.h"

// Copies of a bank file, in the folder "backups" beside it.

namespace thermobank {

/// The latest first.
std::vector<Backup> backupsOf(const QString& bankFile);

/// Whether a bank that has just been changed should be copied: a small one always, a large one every ten minutes.
bool backupIsDue(const QString& bankFile);

/// Copies a bank that passes all checks, in place of this hour's copy, and keeps the latest three and the last of each
/// of three earlier days.
void backUp(const QString& bankFile, Bank bank);

/// Copies a bank that is about to leave this format. The copy is never thinned out.
void backUpBeforeMigration(const QString& bankFile, Bank bank, int format);

/// Puts a backup that passes all checks in the bank's place, once no other program reads or writes that. Returns the
/// name under which the old file is kept.
QString restoreBackup(const QString& bankFile, Bank bank, const QString& backup);

} // namespace thermobank
