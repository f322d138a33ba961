#pragma once

#include "model/bank/banks.h"

namespace thermobank {

/// Where the banks are. An empty `work` or `job` means the default, and an empty `pool` that there is none.
struct Folders {
    QString work;
    QString pool;
    QString job;

    /// The same with absolute paths, and the defaults filled in.
    Folders resolved() const;
    /// The file of a bank, whether or not it exists yet; empty for a pool when there is none.
    QString fileOf(Bank bank) const;
};

/// A file or folder installed with the program, such as "examples".
QString installedData(const QString& name);
/// The folder beside which the data are installed, if it is not that of the running program.
void setProgramFolder(const QString& folder);

} // namespace thermobank
