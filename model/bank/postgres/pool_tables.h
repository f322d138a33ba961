#pragma once

#include "model/bank/bank_tables.h"
#include "model/bank/postgres/server_connection.h"
#include "model/bank/store.h"

#include <QJsonArray>

// Rows as JSON, in which form they travel to the server.

namespace thermobank {

/// The argument of the function store() in pool.sql, but for its tokens.
QJsonObject changeOf(const Commit& commit);
QJsonArray templateRows(const EquationTemplates& templates);

/// Call it within a transaction.
BankTables readTables(ServerConnection& server);
/// Within a transaction of the pool's owner: puts these in place of all that the pool holds, and compares what it then
/// holds with them.
void replaceTables(ServerConnection& server, const BankTables& tables, const EquationTemplates& templates);

} // namespace thermobank
