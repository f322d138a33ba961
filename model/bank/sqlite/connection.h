#pragma once

#include "model/text/diagnostics.h"

#include <QVariant>

#include <chrono>
#include <functional>
#include <map>

struct sqlite3;
struct sqlite3_file;
struct sqlite3_stmt;

namespace thermobank {

/// Another program has kept a bank locked for longer than it was waited for.
class BankLocked : public Refusal {
    using Refusal::Refusal;
};

/// An open SQLite file, for one thread at a time. Every failure is a Refusal that names the file, the cause and the
/// remedy. A wait for a lock ends when the thread is cancelled.
class Connection {
public:
    enum class Access { Read, Write, Create };

    static constexpr std::chrono::milliseconds readersTimeout{2000};
    static constexpr std::chrono::milliseconds writersTimeout{6000};

    /// One row of a result, by the positions of its columns.
    class Row {
    public:
        explicit Row(sqlite3_stmt* statement) : m_statement(statement) {}

        qint64 integer(int column) const;
        std::optional<double> number(int column) const;
        QString text(int column) const;
        QByteArray bytes(int column) const;
        bool isNull(int column) const;
        /// Of the type that it is stored with.
        QVariant value(int column) const;

    private:
        sqlite3_stmt* m_statement;
    };

    /// Opening reads nothing yet, and takes no lock.
    Connection(const QString& path, Access access);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    const QString& path() const { return m_path; }
    void setLockTimeout(std::chrono::milliseconds timeout) { m_lockTimeout = timeout; }

    /// Runs one statement, with `values` bound to its question marks. Bytes are bound as UTF-8 text.
    void run(const QString& sql, const QVariantList& values = {}, const std::function<void(const Row&)>& takeRow = {});
    /// The first column of the last row; 0 or empty if there is none.
    qint64 integer(const QString& sql, const QVariantList& values = {});
    QString text(const QString& sql, const QVariantList& values = {});

    /// Ends the transaction, if there is one, and keeps nothing of it.
    void rollBack();
    /// Whether another file, or none, now stands at the path.
    bool hasMoved() const;

    // These go past SQLite's checks, so they work on a damaged file too. They use SQLite's own handle, since closing
    // any other would take away every lock that this process holds on the file.
    qint64 fileSize() const;
    /// Zeros stand for what lies beyond the end.
    QByteArray readBytes(qint64 offset, int count) const;
    /// Waits until no other connection reads or writes, and keeps them out until this one is closed.
    void lockFile();

    /// Replaces the whole database by another, in one transaction.
    void overwriteWith(Connection& source);

private:
    sqlite3_file* file() const;
    /// Sleeps a little, and says whether to try for the lock again.
    bool waitForLock(int earlierTries);
    [[noreturn]] void refuse(int code) const;

    QString m_path;
    sqlite3* m_database = nullptr;
    std::map<QString, sqlite3_stmt*> m_prepared;
    std::chrono::milliseconds m_lockTimeout = readersTimeout;
    std::chrono::steady_clock::time_point m_waitingSince;
};

} // namespace thermobank
