#pragma once

#include "model/bank/banks.h"

namespace thermobank {

/// Where the banks are. An empty `work` or `job` means the default. Without `pool` and `poolServer` there is no pool.
struct Folders {
    QString work;
    QString pool;
    QString job;
    /// The connection URI of a pool on PostgreSQL, which goes before `pool`. It may hold a password.
    QString poolServer;

    /// The same with absolute paths, and the defaults filled in. A URI in `pool` becomes `poolServer`.
    Folders resolved() const;
    /// The pool's folder or server, as it may be shown and stored; empty if there is none.
    QString poolPlace() const;
    /// The file of a bank, whether or not it exists yet; empty for a pool that has no folder.
    QString fileOf(Bank bank) const;
};

} // namespace thermobank
