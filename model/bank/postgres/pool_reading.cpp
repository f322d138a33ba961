#include "model/bank/postgres/pool_reading.h"

#include "model/bank/stored_rows.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace thermobank {
namespace {

using ServerRow = ServerConnection::Row;

/// The number of the revision whose token is $1, or -1.
const QByteArray knownRevision = "coalesce((SELECT number FROM thermobank.revision WHERE token = $1), -1)";
/// The upper limit excludes nothing. It makes the planner expect few rows, and use the index.
const QByteArray isChanged =
    "revision > " + knownRevision + " AND revision <= (SELECT max(number) FROM thermobank.revision)";
const QByteArray anyIsChanged = "(SELECT max(number) FROM thermobank.revision) > " + knownRevision;
const QByteArray selectDocuments = "SELECT id, checksum, json, changed_by, changed_at FROM thermobank.document";

/// So many components are about 1 MB. More of them follow the list.
constexpr int documentsAtOnce = 100;

/// $1 is how long a lock is waited for. A client that falls silent with one loses it after a minute.
const QByteArray settings = "SELECT set_config('extra_float_digits', '3', true), "
                            "set_config('lock_timeout', $1, true), "
                            "set_config('idle_in_transaction_session_timeout', '60s', true)";

} // namespace

ServerConnection::Statements beginReading() {
    return {{"BEGIN ISOLATION LEVEL REPEATABLE READ"}, {settings, {"5s"}}};
}

ServerConnection::Statements beginLocked(const QString& token) {
    return {{"BEGIN ISOLATION LEVEL READ COMMITTED"},
            {settings + ", set_config('application_name', 'Thermobank ' || $2, true)", {"30s", token.toUtf8()}},
            {.sql = "SELECT thermobank.lock()", .maySpendLong = true}};
}

ServerConnection::Statement formatCheck(const QString& location) {
    return {"SELECT format FROM thermobank.bank", {}, [location](const ServerRow& row) {
                requireKnownFormat(row.integer(0), location);
            }};
}

void PoolReading::addSharedStatements(ServerConnection::Statements& statements) {
    const QByteArrayList token{m_copy.token.toUtf8()};
    statements.push_back(
        {"SELECT unnest(removed_shared) FROM thermobank.revision WHERE number > nullif(" + knownRevision + ", -1)",
         token, [this](const ServerRow& row) { m_removedShared << row.bytes(0); }});
    statements.push_back({"SELECT checksum, json, (SELECT json_agg(id) FROM thermobank.member WHERE member.checksum = "
                          "shared.checksum) FROM thermobank.shared WHERE " +
                              isChanged,
                          token, [this](const ServerRow& row) {
                              m_shared[row.bytes(0)] = sharedOf({row.bytes(0), row.bytes(1)}, [&] {
                                  std::vector<int> members;
                                  for (const QJsonValue id : QJsonDocument::fromJson(row.bytes(2)).array()) {
                                      members.push_back(id.toInt());
                                  }
                                  return members;
                              });
                          }});
}

void PoolReading::addStatements(ServerConnection::Statements& statements, bool largeWaits) {
    const QByteArrayList token{m_copy.token.toUtf8()};
    statements.push_back(formatCheck(m_location));
    statements.push_back({"SELECT token, next_id, " + knownRevision +
                              ", session_user, "
                              "has_function_privilege('thermobank.store(jsonb)', 'EXECUTE') "
                              "FROM thermobank.revision ORDER BY number DESC LIMIT 1",
                          token, [this](const ServerRow& row) {
                              m_latestToken = row.text(0);
                              m_nextId = int(row.integer(1));
                              m_isWhole = row.integer(2) < 0;
                              m_copy.role = row.text(3);
                              m_copy.mayWrite = row.isTrue(4);
                          }});
    statements.push_back(
        {"SELECT unnest(removed_ids) FROM thermobank.revision WHERE number > nullif(" + knownRevision + ", -1)", token,
         [this](const ServerRow& row) { m_removedIds << int(row.integer(0)); }});
    statements.push_back({"SELECT id, name, cas, formula, aliases, classes, molecular_weight, boiling_point, identity "
                          "FROM thermobank.summary JOIN thermobank.document USING (id) WHERE " +
                              isChanged,
                          token,
                          [this](const ServerRow& row) { m_summaries.push_back(summaryOfRow(row, Bank::Pool)); }});
    addSharedStatements(statements);
    statements.push_back({"SELECT key, checksum, json FROM thermobank.record WHERE " + anyIsChanged, token,
                          [this](const ServerRow& row) { m_records[row.text(0)] = {row.bytes(1), row.bytes(2)}; }});
    statements.push_back(
        {"SELECT number, text FROM thermobank.template WHERE " + anyIsChanged, token, [this](const ServerRow& row) {
             const int number = int(row.integer(0));
             m_templates[number] = {m_location + '/' + templateFileName(Bank::Pool, number), row.text(1)};
         }});
    const QByteArray isSmall =
        " AND (SELECT count(*) FROM thermobank.summary) <= " + QByteArray::number(documentsAtOnce);
    statements.push_back({selectDocuments + " WHERE " + isChanged + (largeWaits ? isSmall : QByteArray()), token,
                          [this](const ServerRow& row) { m_documents[int(row.integer(0))] = documentOfRow(row); }});
}

PoolCopy PoolReading::result(const std::shared_ptr<const LateDocuments>& late) {
    if (m_latestToken.isEmpty()) {
        refuseDamaged(m_location, Tr::tr("it is empty"));
    }
    if (m_latestToken == m_copy.token) {
        return m_copy;
    }
    BankRows rows{.location = m_location, .nextId = m_nextId, .lateDocuments = late, .records = m_records};
    if (!m_isWhole) { // What is removed and then added again is among the changed rows.
        const BankRows& known = m_copy.snapshot->rows();
        rows.readyDocuments = known.documents();
        rows.shared = known.shared;
        for (const int id : m_removedIds) {
            rows.readyDocuments.remove(id);
        }
        for (const QByteArray& checksum : m_removedShared) {
            rows.shared.remove(checksum);
        }
        std::ranges::copy_if(known.summaries, std::back_inserter(rows.summaries), [this](const Summary& one) {
            return !m_removedIds.contains(one.id) && !m_documents.contains(one.id);
        });
    }
    rows.readyDocuments.insert(m_documents);
    rows.shared.insert(m_shared);
    const auto changed = rows.summaries.insert(rows.summaries.end(), m_summaries.begin(), m_summaries.end());
    std::ranges::sort(changed, rows.summaries.end(), {}, &Summary::id);
    std::ranges::inplace_merge(rows.summaries, changed, {}, &Summary::id);
    return {m_latestToken, std::make_shared<const Snapshot>(std::move(rows)), m_templates, m_copy.role,
            m_copy.mayWrite};
}

ServerConnection::Statements PoolReading::allDocuments(DocumentsById& documents,
                                                       const std::function<void()>& afterEach) {
    ServerConnection::Statements statements;
    for (int first = info(Bank::Pool).firstId; first <= info(Bank::Pool).lastId; first += documentsAtOnce) {
        statements.push_back({selectDocuments + " WHERE id >= $1 AND id < $2",
                              {QByteArray::number(first), QByteArray::number(first + documentsAtOnce)},
                              [&documents, afterEach](const ServerRow& row) {
                                  documents[int(row.integer(0))] = documentOfRow(row);
                                  afterEach();
                              }});
    }
    return statements;
}

} // namespace thermobank
