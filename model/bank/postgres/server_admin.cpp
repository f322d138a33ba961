#include "model/bank/postgres/server_admin.h"

#include "model/bank/postgres/pool_reading.h"
#include "model/bank/postgres/pool_tables.h"

#include <QFile>

namespace thermobank {
namespace {

using AdminRow = ServerConnection::Row;

/// Call it within a transaction.
bool createUnlessThere(ServerConnection& server) {
    bool isThere = false;
    bool mayCreate = false;
    QString encoding;
    server.run({{"SELECT to_regnamespace('thermobank') IS NOT NULL, current_setting('server_encoding'), "
                 "has_database_privilege(current_database(), 'CREATE')",
                 {},
                 [&](const AdminRow& row) {
                     isThere = row.isTrue(0);
                     encoding = row.text(1);
                     mayCreate = row.isTrue(2);
                 }}});
    if (isThere) {
        try {
            server.run({formatCheck(server.location())});
        } catch (const ServerRefusal& refusal) {
            if (refusal.cause != ServerRefusal::Cause::NoPool) {
                throw;
            }
            throw Refusal(Tr::tr("This database has a schema \"thermobank\" that holds no pool. Rename that schema, or "
                                 "choose another database."),
                          {server.location()});
        }
        return false;
    }
    if (encoding != "UTF8") {
        throw Refusal(formatted(Tr::tr("This database has the encoding %1, which cannot hold every name. Make one with "
                                       "\"createdb --encoding=UTF8 --template=template0\"."),
                                encoding),
                      {server.location()});
    }
    if (!mayCreate) {
        throw Refusal(Tr::tr("Your role may not create tables in this database. Log in as its owner."),
                      {server.location()});
    }
    QFile script(":/postgres/pool.sql");
    script.open(QIODevice::ReadOnly);
    server.run(
        {{.sql = "DO $do$ BEGIN EXECUTE $script$" + script.readAll() + "$script$; END $do$", .maySpendLong = true}});
    return true;
}

void requireOwner(ServerConnection& server) {
    server.run({{"SELECT pg_has_role(nspowner, 'USAGE'), pg_get_userbyid(nspowner) FROM pg_namespace WHERE nspname = "
                 "'thermobank'",
                 {},
                 [&](const AdminRow& row) {
                     if (!row.isTrue(0)) {
                         throw Refusal(
                             formatted(Tr::tr("Only the pool's owner may do this. Log in as %1."), row.text(1)),
                             {server.location()});
                     }
                 }},
                formatCheck(server.location())});
}

/// Refuses unless the pool has never been changed, or has been moved away.
void requireVacant(ServerConnection& server) {
    server.run({{"SELECT WHERE (EXISTS (SELECT FROM thermobank.log) OR EXISTS (SELECT FROM thermobank.template)) "
                 "AND NOT EXISTS (SELECT FROM thermobank.record WHERE key = $1 AND NOT json::jsonb ? 'unfinished')",
                 {movedKey.toUtf8()},
                 [&](const AdminRow&) { refuseOccupied(server.location()); }}});
}

QMap<QString, QString> accessByRole(ServerConnection& server) {
    QMap<QString, QString> access;
    server.run(
        {formatCheck(server.location()),
         {"SELECT rolname, CASE WHEN pg_has_role(role.oid, nspowner, 'USAGE') THEN 'owner' "
          "WHEN has_function_privilege(role.oid, 'thermobank.store(jsonb)', 'EXECUTE') THEN 'write' ELSE 'read' END "
          "FROM pg_roles role, pg_namespace WHERE nspname = 'thermobank' AND NOT starts_with(rolname, 'pg_') "
          "AND has_schema_privilege(role.oid, 'thermobank', 'USAGE')",
          {},
          [&](const AdminRow& row) { access[row.text(0)] = row.text(1); }}});
    return access;
}

} // namespace

bool createServerPool(const ServerAddress& address) {
    ServerConnection server(address);
    server.run({{"BEGIN"}});
    const bool created = createUnlessThere(server);
    server.run({{"COMMIT"}});
    return created;
}

void prepareServerPool(const ServerAddress& address) {
    ServerConnection server(address);
    server.run({{"BEGIN"}});
    createUnlessThere(server);
    requireOwner(server);
    requireVacant(server);
    server.run({{"COMMIT"}});
}

void fillServerPool(const ServerAddress& address, const BankTables& tables, const EquationTemplates& templates) {
    ServerConnection server(address);
    server.run(beginLocked(newIdentity()));
    requireVacant(server);
    replaceTables(server, tables, templates);
    server.run({{.sql = "COMMIT", .maySpendLong = true}});
}

void grantPoolAccess(const ServerAddress& address, const QString& role, const QString& access,
                     Diagnostics& diagnostics) {
    ServerConnection server(address);
    server.run({{"BEGIN"}});
    requireOwner(server);
    std::optional<bool> mayConnect;
    server.run(
        {{"SELECT has_database_privilege(oid, current_database(), 'CONNECT') FROM pg_roles WHERE rolname::text = $1",
          {role.toUtf8()},
          [&](const AdminRow& row) { mayConnect = row.isTrue(0); }}});
    if (!mayConnect) {
        throw Refusal(
            formatted(Tr::tr("The server has no role \"%1\". Mind the capitals, or have the administrator make "
                             "it with \"createuser\"."),
                      excerpt(role)),
            {server.location()});
    }
    if (accessByRole(server).value(role) == "owner") {
        throw Refusal(
            formatted(Tr::tr("The role %1 has the rights of the pool's owner, and keeps them. Name another role."),
                      excerpt(role)),
            {server.location()});
    }
    server.run({{"SELECT thermobank.give_access($1, $2)", {role.toUtf8(), access.toUtf8()}}});
    if (const QString now = accessByRole(server).value(role, "none"); now != access) {
        diagnostics.warning(
            formatted(Tr::tr("The role %1 still has the access \"%2\", as a member of another role. Take "
                             "it out of that one."),
                      excerpt(role), now));
    }
    if (!*mayConnect && access != "none") {
        diagnostics.warning(
            formatted(Tr::tr("The role %1 may not connect to this database. Have the administrator grant "
                             "it CONNECT."),
                      excerpt(role)));
    }
    server.run({{"COMMIT"}});
}

QMap<QString, QString> poolAccess(const ServerAddress& address) {
    ServerConnection server(address);
    return accessByRole(server);
}

QString describeServerPool(const ServerAddress& address) {
    ServerConnection server(address);
    QStringList sentences;
    server.run(
        {formatCheck(server.location()),
         {"SELECT split_part(current_setting('server_version'), ' ', 1), session_user, "
          "(SELECT count(*) FROM thermobank.summary), has_function_privilege('thermobank.store(jsonb)', 'EXECUTE'), "
          "EXISTS (SELECT FROM thermobank.record WHERE key = $1)",
          {movedKey.toUtf8()},
          [&](const AdminRow& row) {
              sentences << formatted(Tr::tr("Connected to PostgreSQL %1 as %2. Components in the pool: %3."),
                                     row.text(0), row.text(1), row.integer(2));
              if (row.isTrue(4)) {
                  sentences << Tr::tr("It has been moved to another place.");
              } else {
                  sentences << (row.isTrue(3) ? Tr::tr("You may change it.") : Tr::tr("You may only read it."));
              }
              if (server.usesNetwork()) {
                  sentences << (server.isEncrypted() ? Tr::tr("The connection is encrypted.")
                                                     : Tr::tr("The connection is not encrypted."));
              }
          }}});
    return sentences.join(' ');
}

} // namespace thermobank
