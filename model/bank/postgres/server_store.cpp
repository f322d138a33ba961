#include "model/bank/postgres/server_store.h"

#include "model/bank/postgres/pool_reading.h"
#include "model/bank/postgres/pool_tables.h"
#include "model/bank/sqlite/bank_file.h"
#include "model/bank/stored_rows.h"

#include <QJsonDocument>
#include <QScopeGuard>

#include <thread>

namespace thermobank {
namespace {

using namespace std::chrono_literals;
using ServerClock = std::chrono::steady_clock;
using Statements = ServerConnection::Statements;

/// A server that has vanished says nothing, so it is asked this often.
constexpr auto checkInterval = 5s;
constexpr auto reconnectInterval = 1s;
/// For so long a commit whose answer was lost waits for the server to come back.
constexpr auto inquiryTime = 30s;

class ServerStore : public Store {
public:
    explicit ServerStore(QString uri) : m_uri(std::move(uri)), m_location(shownServer(m_uri)) {}

    BankState read(const std::function<void(const BankState&)>& giveEarly) override {
        try {
            if (m_doubt) {
                settleDoubt();
            }
            connected([&] { readChanges(giveEarly); });
        } catch (const Cancelled&) {
            m_connection.reset();
            throw;
        } catch (const ServerRefusal& refusal) {
            noteProblem(refusal.message, refusal.cause);
        } catch (...) {
            noteProblem(caughtError().message, ServerRefusal::Cause::Other);
        }
        return state();
    }

    bool announcesChanges() const override { return true; }

    bool hasNews() override { return ServerClock::now() >= m_nextLook || (isConnected() && m_connection->hasNews()); }

    BankState beginWrite() override {
        if (m_doubt) {
            settleDoubt();
        }
        m_newToken = newIdentity();
        connected([&] {
            PoolReading reading(m_copy, m_location);
            Statements statements = beginLocked(m_newToken);
            reading.addStatements(statements);
            m_connection->run(statements);
            m_isLocked = true;
            m_copy = reading.result();
        });
        m_problem.clear();
        m_settledDoubt.reset();
        return state();
    }

    BankState commit(const Commit& rows) override {
        store(changeOf(rows));
        return state();
    }

    void rollBack() override {
        if (std::exchange(m_isLocked, false) && isConnected()) {
            try {
                m_connection->run({{"ROLLBACK"}});
            } catch (...) { // If cancelled too. Closing has the same effect.
                m_connection.reset();
            }
        }
    }

    std::vector<LogEntry> log(int id) override {
        std::vector<LogEntry> entries;
        connected([&] {
            entries.clear();
            m_connection->run({{"SELECT changed_at, changed_by, id, what, number, name FROM thermobank.log LEFT JOIN "
                                "thermobank.version USING (number) WHERE $1 IN (0, id) ORDER BY number DESC",
                                {QByteArray::number(id)},
                                [&](const ServerConnection::Row& row) { entries.push_back(logEntryOfRow(row)); }}});
        });
        return entries;
    }

    StoredText earlierVersion(qint64 number) override {
        StoredText text;
        connected([&] {
            m_connection->run({{"SELECT checksum, json FROM thermobank.version WHERE number = $1",
                                {QByteArray::number(number)},
                                [&](const ServerConnection::Row& row) { text = {row.bytes(0), row.bytes(1)}; }}});
        });
        return text;
    }

    void putTemplate(int number, const QString& text) override {
        const auto end = qScopeGuard([this] { rollBack(); });
        beginWrite();
        store({{"next_id", m_copy.snapshot->rows().nextId}, {"templates", templateRows({{number, {.text = text}}})}});
    }

    void copyTo(const QString& path) override {
        ServerConnection second(ServerAddress::parse(m_uri)); // The first may be within a write.
        second.run(beginReading());
        BankFile(path, Bank::Pool, Connection::Access::Create).fill(readTables(second));
    }

    void backUpIfDue() override {} // The server's administrator makes the backups.
    std::vector<Backup> backups() override { return {}; }
    QString restore(const QString& /*backup*/) override { throw Refusal(serverBackupsText(), {m_location}); }

private:
    /// A commit that was sent, and not answered.
    struct Doubt {
        QString token;
        QTime when;
    };

    bool isConnected() const { return m_connection && m_connection->isOpen(); }

    /// Runs work that changes nothing, and so may be repeated: a connection can have broken unnoticed.
    void connected(const std::function<void()>& work) {
        if (isConnected()) {
            try {
                work();
                return;
            } catch (const ServerRefusal& refusal) {
                if (refusal.cause != ServerRefusal::Cause::Away) {
                    throw;
                }
            }
        }
        m_isListening = false;
        m_connection.emplace(ServerAddress::parse(m_uri));
        work();
    }

    BankState state() const {
        BankState state{.location = m_location,
                        .snapshot = m_copy.snapshot,
                        .whyReadOnly = m_problem,
                        .exists = m_copy.snapshot != nullptr,
                        .templates = m_copy.templates};
        if (!m_problem.isEmpty()) {
            state.problem = {Severity::Warning, m_problem, {m_location}};
        } else if (!m_copy.mayWrite) {
            state.whyReadOnly = formatted(Tr::tr("The pool bank is read-only for the role %1. Ask the pool's owner for "
                                                 "the right to write, or work on a copy."),
                                          excerpt(m_copy.role));
        }
        if (m_settledDoubt) {
            state.remarks.add(*m_settledDoubt);
        }
        return state;
    }

    void noteProblem(const QString& message, ServerRefusal::Cause cause) {
        m_connection.reset();
        if (cause != ServerRefusal::Cause::Away && cause != ServerRefusal::Cause::Locked) {
            m_copy = {};
        }
        m_problem = message + ' ' +
                    (m_copy.snapshot ? Tr::tr("Until it is back, the pool is shown as it was and cannot be changed.")
                                     : Tr::tr("Meanwhile the pool's components are missing."));
        m_nextLook = ServerClock::now() + (cause == ServerRefusal::Cause::Away ? reconnectInterval : checkInterval);
        if (cause == ServerRefusal::Cause::Login) {
            m_nextLook = ServerClock::time_point::max();
        }
    }

    void readChanges(const std::function<void(const BankState&)>& giveEarly) {
        const bool isFirst = !m_copy.snapshot;
        PoolReading reading(m_copy, m_location);
        Statements statements = beginReading();
        if (!m_isListening) { // A standby server has no notifications.
            statements.push_back({"DO $$BEGIN IF NOT pg_is_in_recovery() THEN LISTEN thermobank_pool; END IF; END$$"});
        }
        reading.addStatements(statements, isFirst);
        if (!isFirst) {
            statements.push_back({"COMMIT"});
        }
        m_connection->run(statements);
        m_problem.clear();
        if (isFirst) {
            finishFirstReading(reading, giveEarly);
        } else {
            m_copy = reading.result();
        }
        // Listening starts with the commit, so what was stored during this reading is not announced.
        m_nextLook = ServerClock::now() + (std::exchange(m_isListening, true) ? checkInterval : 0s);
    }

    void finishFirstReading(PoolReading& reading, const std::function<void(const BankState&)>& giveEarly) {
        const auto late =
            reading.lacksDocuments() ? std::make_shared<LateDocuments>(LateDocuments::Source::Server) : nullptr;
        m_copy = reading.result(late);
        giveEarly(state());
        if (late) {
            auto forget = qScopeGuard([this] { m_copy = {}; });
            late->deliverFrom([&] {
                DocumentsById documents;
                m_connection->run(PoolReading::allDocuments(documents, [&] { late->noteProgress(); }));
                return documents;
            });
            forget.dismiss();
            if (late->wereMissed()) { // A new snapshot makes the window look again.
                m_copy.snapshot = std::make_shared<const Snapshot>(m_copy.snapshot->rows());
            }
        }
        m_connection->run({{"COMMIT"}});
    }

    /// Writes a change under the lock. COMMIT travels alone, so any earlier failure has stored nothing.
    void store(QJsonObject change) {
        const auto end = qScopeGuard([this] { rollBack(); });
        change["base"] = m_copy.token;
        change["token"] = m_newToken;
        PoolReading reading(m_copy, m_location);
        Statements statements{{.sql = "SELECT thermobank.store($1)",
                               .values = {QJsonDocument(change).toJson(QJsonDocument::Compact)},
                               .maySpendLong = true}};
        reading.addStatements(statements);
        try {
            m_connection->run(statements);
        } catch (const ServerRefusal& refusal) {
            if (refusal.cause == ServerRefusal::Cause::Away) {
                refuseUnstored();
            }
            throw;
        }
        PoolCopy written = reading.result();
        stopIfCancelled();
        m_isLocked = false;
        if (!commitOrFindOut()) {
            refuseUnstored();
        }
        m_copy = std::move(written);
    }

    [[noreturn]] void refuseUnstored() {
        m_nextLook = {};
        throw Refusal(Tr::tr("The connection to the pool's server broke, and the change was not stored. Repeat it when "
                             "the server is back."),
                      {m_location});
    }

    /// Whether the transaction was committed. Refuses if that stays open; a later reading then settles it.
    bool commitOrFindOut() {
        const Doubt doubt{m_newToken, QTime::currentTime()};
        try {
            if (attempt([this](Diagnostics&) { m_connection->run({{"COMMIT"}}); })) {
                return true;
            }
            return inquireUntilAnswered(doubt.token);
        } catch (...) { // If cancelled too, since it is too late to say that nothing was changed.
            m_connection.reset();
            m_doubt = doubt;
            m_nextLook = {};
            throw Refusal(openOutcomeText(), {m_location});
        }
    }

    bool inquireUntilAnswered(const QString& token) {
        for (const auto deadline = ServerClock::now() + inquiryTime;; std::this_thread::sleep_for(200ms)) {
            try {
                return wasStored(token);
            } catch (const ServerRefusal& refusal) {
                if (refusal.cause != ServerRefusal::Cause::Away || ServerClock::now() > deadline) {
                    throw;
                }
            }
            stopIfCancelled();
        }
    }

    /// The server may still hold the old connection, with the COMMIT on its way. So that session is ended, and the
    /// lock waited for, before the answer counts.
    bool wasStored(const QString& token) {
        bool stored = false;
        connected([&] {
            Statements statements = beginLocked(newIdentity());
            statements.insert(statements.begin() + 1,
                              {"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = "
                               "'Thermobank ' || $1 AND usename = session_user",
                               {token.toUtf8()}});
            statements.push_back({"SELECT FROM thermobank.revision WHERE token = $1",
                                  {token.toUtf8()},
                                  [&](const ServerConnection::Row&) { stored = true; }});
            statements.push_back({"COMMIT"});
            m_connection->run(statements);
        });
        return stored;
    }

    void settleDoubt() {
        const QString time = m_doubt->when.toString("HH:mm:ss");
        try {
            if (wasStored(m_doubt->token)) {
                m_settledDoubt = {
                    Severity::Note, formatted(Tr::tr("Your interrupted change of %1 was stored."), time), {m_location}};
            } else {
                m_settledDoubt = {Severity::Warning,
                                  formatted(Tr::tr("Your interrupted change of %1 was not stored. Repeat it."), time),
                                  {m_location}};
            }
        } catch (const ServerRefusal& refusal) {
            if (refusal.cause != ServerRefusal::Cause::Denied) { // A role that may no longer lock can still read.
                throw;
            }
        }
        m_doubt.reset();
    }

    QString m_uri;
    QString m_location;
    std::optional<ServerConnection> m_connection;
    bool m_isListening = false;
    bool m_isLocked = false;
    ServerClock::time_point m_nextLook;
    PoolCopy m_copy;
    QString m_problem;
    QString m_newToken; ///< Of the write that was begun.
    std::optional<Doubt> m_doubt;
    std::optional<Diagnostic> m_settledDoubt;
};

} // namespace

std::unique_ptr<Store> makeServerStore(const QString& uri) {
    return std::make_unique<ServerStore>(uri);
}

} // namespace thermobank
