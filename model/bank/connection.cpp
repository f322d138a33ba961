#include "model/bank/connection.h"

#include "model/text/pulse.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <atomic>
#include <future>
#include <map>
#include <mutex>

namespace thermobank {
namespace {

constexpr int writersPatience = 3 * Connection::usualPatience;
constexpr int turn = 5; // ms

QString damagedText(const QString& detail) {
    return formatted(
        Tr::tr("This bank file is damaged (%1) and was left untouched. Restore a backup with File > Restore, "
               "or \"restore\"; or move it away to start an empty bank."),
        detail);
}

enum SqliteCode { Busy = 5, Locked = 6, ReadOnly = 8, InputOutput = 10, Full = 13, CannotOpen = 14 };

QString failureText(const QSqlError& error) {
    const QString detail = error.databaseText();
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case Busy:
    case Locked:
        return Tr::tr("Another program keeps this bank locked. Nothing was changed; try again in a moment.");
    case ReadOnly:
    case CannotOpen:
        return formatted(
            Tr::tr("This bank cannot be opened or written (%1). Nothing was changed; check your rights to the "
                   "file and its folder."),
            detail);
    case InputOutput:
    case Full:
        return formatted(Tr::tr("The disk is full or failed (%1). Nothing was changed; free some space and try again."),
                         detail);
    default:
        return damagedText(detail);
    }
}

[[noreturn]] void refuseFailure(const QSqlError& error, const QString& path) {
    if (const int code = error.nativeErrorCode().toInt() & 0xFF; code == Busy || code == Locked) {
        throw BankLocked(failureText(error), {path});
    }
    throw Refusal(failureText(error), {path});
}

struct OpenFiles {
    std::mutex mutex;
    QHash<QString, QString> pathOfConnection;
};

OpenFiles& openFiles() {
    static OpenFiles files;
    return files;
}

} // namespace

std::optional<QByteArray> Connection::peek(const QString& path, int size) {
    const std::scoped_lock lock(openFiles().mutex);
    if (std::ranges::any_of(std::as_const(openFiles().pathOfConnection),
                            [&](const QString& open) { return QFileInfo(open) == QFileInfo(path); })) {
        return std::nullopt;
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Refusal(formatted(Tr::tr("This bank cannot be read (%1). Check your rights to it."), file.errorString()),
                      {path});
    }
    return file.read(size).leftJustified(size, '\0');
}

struct Connection::Handles {
    QSqlDatabase database;
    std::map<QString, QSqlQuery> prepared;
    std::shared_future<bool> committing; ///< Until this is ready, another thread has the connection.
};

Connection::Connection(const QString& path, bool readOnly, int patience)
    : m_path(path), m_handles(std::make_unique<Handles>()) {
    static std::atomic<int> count;
    m_name = formatted("bank%1", ++count);
    {
        const std::scoped_lock lock(openFiles().mutex);
        openFiles().pathOfConnection[m_name] = path;
    }
    QSqlDatabase& database = m_handles->database;
    database = QSqlDatabase::addDatabase("QSQLITE", m_name);
    database.setDatabaseName(path);
    database.setConnectOptions(
        formatted(readOnly ? "QSQLITE_OPEN_READONLY;QSQLITE_BUSY_TIMEOUT=%1" : "QSQLITE_BUSY_TIMEOUT=%1", patience));
    if (!database.open()) {
        const QString message = database.isValid()
                                    ? failureText(database.lastError())
                                    : Tr::tr("Qt's SQLite driver is missing. Install it (libqt6sql6-sqlite).");
        close();
        throw Refusal(message, {path});
    }
}

Connection::~Connection() {
    close();
}

void Connection::close() {
    m_handles.reset();
    QSqlDatabase::removeDatabase(m_name);
    const std::scoped_lock lock(openFiles().mutex);
    openFiles().pathOfConnection.remove(m_name);
}

std::vector<QVariantList> Connection::run(const QString& sql, const QVariantList& values) const {
    awaitCommit();
    auto found = m_handles->prepared.find(sql);
    if (found == m_handles->prepared.end()) {
        QSqlQuery fresh(m_handles->database);
        fresh.setForwardOnly(true);
        if (!fresh.prepare(sql)) {
            refuseFailure(fresh.lastError(), m_path);
        }
        found = m_handles->prepared.emplace(sql, std::move(fresh)).first;
    }
    QSqlQuery& query = found->second;
    for (int i = 0; i < values.size(); ++i) {
        query.bindValue(i, values[i]);
    }
    std::vector<QVariantList> rows;
    const int columns = query.exec() ? query.record().count() : 0;
    while (columns > 0 && query.next()) {
        QVariantList& row = rows.emplace_back();
        for (int i = 0; i < columns; ++i) {
            row << query.value(i);
        }
    }
    const QSqlError error = query.lastError();
    query.finish();
    if (error.isValid()) {
        refuseFailure(error, m_path);
    }
    return rows;
}

QVariant Connection::scalar(const QString& sql, const QVariantList& values) const {
    const auto rows = run(sql, values);
    return rows.empty() ? QVariant() : rows.front().front();
}

void Connection::setPatience(int milliseconds) const {
    awaitCommit();
    QSqlQuery(m_handles->database)
        .exec(formatted("PRAGMA busy_timeout = %1", milliseconds)); // It acts when it is prepared.
}

void Connection::transaction(const std::function<void()>& work) {
    const auto restore = qScopeGuard([this] { setPatience(usualPatience); });
    begin();
    try {
        setPatience(writersPatience);
        work();
        commit();
    } catch (...) {
        m_handles->database.rollback();
        throw;
    }
}

/// Waits for other writers in short turns, so that the wait can be shown and cancelled.
void Connection::begin() {
    for (const QDeadlineTimer limit(writersPatience);; pulse()) {
        try {
            setPatience(turn);
            run("BEGIN IMMEDIATE");
            return;
        } catch (const BankLocked&) {
            if (limit.hasExpired()) {
                throw;
            }
        }
    }
}

/// This waits for the disk, so it runs beside the caller's thread. SQLite takes calls from any one thread at a time,
/// and Qt's driver keeps nothing by thread.
void Connection::commit() {
    QSqlQuery query(m_handles->database);
    const std::shared_future<bool> done = std::async(std::launch::async, [&query] { return query.exec("COMMIT"); });
    m_handles->committing = done;
    {
        const auto wait = qScopeGuard([&done] { done.wait(); });
        attempt([&done](Diagnostics&) { // It is too late to cancel.
            while (done.wait_for(std::chrono::milliseconds(turn)) != std::future_status::ready) {
                pulse();
            }
        });
    }
    if (!done.get()) {
        refuseFailure(query.lastError(), m_path);
    }
}

void Connection::awaitCommit() const {
    if (m_handles->committing.valid()) {
        m_handles->committing.wait();
    }
}

void Connection::refuseDamaged(const QString& detail) const {
    throw Refusal(damagedText(detail), {m_path});
}

} // namespace thermobank
