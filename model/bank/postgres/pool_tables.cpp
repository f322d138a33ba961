#include "model/bank/postgres/pool_tables.h"

#include "model/bank/postgres/pool_reading.h"

#include <QJsonDocument>

namespace thermobank {
namespace {

/// PostgreSQL's text holds neither NUL nor half a surrogate pair. A record's JSON has both as escapes, so this changes
/// only the names in the indexes.
QJsonObject storable(QJsonObject row) {
    for (QJsonValueRef cell : row) {
        if (cell.isString()) {
            cell = QString::fromUtf8(cell.toString().toUtf8()).replace(QChar::Null, QChar::ReplacementCharacter);
        }
    }
    return row;
}

QJsonObject withText(QJsonObject row, const std::optional<StoredText>& text) {
    row = storable(row);
    if (text) {
        row["checksum"] = QString::fromLatin1(text->checksum);
        row["json"] = QString::fromUtf8(text->json);
    }
    return row;
}

QJsonObject documentRow(const Commit::Document& document) {
    const auto numberOrNull = [](std::optional<double> number) { return number ? QJsonValue(*number) : QJsonValue(); };
    const Summary& one = document.summary;
    return withText({{"id", one.id},
                     {"name", one.name},
                     {"cas", one.casRegistryNumber},
                     {"formula", one.chemicalFormula},
                     {"aliases", one.aliases.mid(one.name.toCaseFolded().size())},
                     {"classes", one.classes},
                     {"molecular_weight", numberOrNull(one.molecularWeight)},
                     {"boiling_point", numberOrNull(one.normalBoilingPoint)},
                     {"identity", one.identity}},
                    document.text);
}

ServerConnection::Statement insertion(const QString& table, const QJsonArray& rows) {
    return {.sql =
                formatted("INSERT INTO thermobank.%1 SELECT * FROM jsonb_populate_recordset(NULL::thermobank.%1, $1)",
                          table)
                    .toUtf8(),
            .values = {QJsonDocument(rows).toJson(QJsonDocument::Compact)},
            .maySpendLong = true};
}

} // namespace

QJsonObject changeOf(const Commit& commit) {
    QMap<QString, QJsonArray> lists;
    for (const Commit::Document& document : commit.documents) {
        if (document.text) {
            lists["documents"] << documentRow(document);
        } else {
            lists["removed_ids"] << document.summary.id;
        }
    }
    for (const QByteArray& checksum : commit.sharedRemoved) {
        lists["removed_shared"] << QString::fromLatin1(checksum);
    }
    for (const Commit::Shared& shared : commit.sharedAdded) {
        QJsonArray members;
        std::ranges::copy(shared.members, std::back_inserter(members));
        lists["shared"] << withText({{"members", members}}, shared.text);
    }
    for (const auto& [key, text] : commit.records.asKeyValueRange()) {
        lists["records"] << withText({{"key", key}}, text);
    }
    for (const Commit::Entry& entry : commit.log) {
        lists["log"] << withText({{"id", entry.id}, {"what", entry.what}, {"name", entry.earlierName}}, entry.earlier);
    }
    QJsonObject change{{"next_id", commit.nextId}};
    for (const auto& [key, list] : lists.asKeyValueRange()) {
        change[key] = list;
    }
    return change;
}

QJsonArray templateRows(const EquationTemplates& templates) {
    QJsonArray rows;
    for (const auto& [number, one] : templates.asKeyValueRange()) {
        rows << storable({{"number", number}, {"text", one.text}});
    }
    return rows;
}

BankTables readTables(ServerConnection& server) {
    BankTables tables;
    ServerConnection::Statements statements{
        formatCheck(server.location()),
        {"SELECT next_id FROM thermobank.revision ORDER BY number DESC LIMIT 1",
         {},
         [&](const ServerConnection::Row& row) { tables.nextId = int(row.integer(0)); }}};
    for (const BankTable& table : bankTableList()) {
        statements.push_back({.sql = formatted("SELECT to_jsonb(one) - 'revision' FROM thermobank.%1 one ORDER BY %2",
                                               table.name, table.key)
                                         .toUtf8(),
                              .takeRow =
                                  [&](const ServerConnection::Row& row) {
                                      const QJsonObject cells = QJsonDocument::fromJson(row.bytes(0)).object();
                                      table.requireKnown(cells.keys(), server.location());
                                      tables.rows[table.name].push_back(cells);
                                  },
                              .maySpendLong = true});
    }
    server.run(statements);
    return tables;
}

void replaceTables(ServerConnection& server, const BankTables& tables, const EquationTemplates& templates) {
    constexpr qsizetype rowsAtOnce = 500;
    server.run(
        {{"DELETE FROM thermobank.template"},
         insertion("template", templateRows(templates)),
         {"DELETE FROM thermobank.revision"},
         insertion("revision", {QJsonObject{{"number", 0}, {"token", newIdentity()}, {"next_id", tables.nextId}}})});
    BankTables sent = tables;
    for (const BankTable& table : bankTableList()) {
        server.run({{.sql = "DELETE FROM thermobank." + table.name.toUtf8(), .maySpendLong = true}});
    }
    for (auto [table, rows] : sent.rows.asKeyValueRange()) {
        QJsonArray batch;
        for (QJsonObject& row : rows) {
            row = storable(row);
            QJsonObject withRevision = row; // A table without that column passes it over.
            withRevision["revision"] = 0;
            batch << withRevision;
            if (batch.size() == rowsAtOnce || &row == &rows.back()) {
                server.run({insertion(table, std::exchange(batch, {}))});
            }
        }
    }
    requireSame(sent, readTables(server), server.location());
    server.run({{"NOTIFY thermobank_pool"}});
}

} // namespace thermobank
