#pragma once

#include "model/bank/bank_tables.h"
#include "model/bank/postgres/server_address.h"
#include "model/equations/user_equations.h"
#include "model/text/diagnostics.h"

// Setting up a pool on a server. Each function makes a connection of its own, and waits for it.

namespace thermobank {

/// Makes the pool's tables, owned by the role that connects. Returns false if they are there already.
bool createServerPool(const ServerAddress& address);

/// Makes them if they are missing. Refuses a pool that is in use, and a role that may not fill it.
void prepareServerPool(const ServerAddress& address);
/// Fills a pool that is so prepared, whole or not at all.
void fillServerPool(const ServerAddress& address, const BankTables& tables, const EquationTemplates& templates);

/// Sets a role's access to "read", "write" or "none". Warns if its other rights make it differ.
void grantPoolAccess(const ServerAddress& address, const QString& role, const QString& access,
                     Diagnostics& diagnostics);

/// "owner", "write" or "read", for each role that has access by any way.
QMap<QString, QString> poolAccess(const ServerAddress& address);

/// Logs in, looks at the pool, and says what it found.
QString describeServerPool(const ServerAddress& address);

} // namespace thermobank
