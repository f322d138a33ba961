#pragma once

#include "model/bank/postgres/server_address.h"
#include "model/text/diagnostics.h"

#include <chrono>
#include <functional>
#include <memory>

struct pg_conn;
struct pg_result;

namespace thermobank {

/// What a server, or the way to it, has refused.
class ServerRefusal : public Refusal {
public:
    enum class Cause {
        Away,   ///< No answer, or the connection broke. It may be back at any moment.
        Login,  ///< Trying again is of no use, and might lock the account.
        Denied, ///< The role lacks a right.
        Locked,
        NoPool,
        Other
    };

    ServerRefusal(Cause why, QString reported, const QString& location);

    Cause cause;
    QString detail; ///< In the words of the server, or of libpq.
};

/// A connection to PostgreSQL, for one thread at a time. Every wait has a limit, and ends when the thread is cancelled.
/// Any failure closes the connection, so that the server drops the transaction and its lock.
class ServerConnection {
public:
    /// How long the server may be silent.
    static constexpr std::chrono::seconds usualSilence{8};
    /// The same for a statement that queues for the lock, or has much to write.
    static constexpr std::chrono::seconds longSilence{40};

    /// One row of a result, by the positions of its columns.
    class Row {
    public:
        Row(const pg_result* result, int row) : m_result(result), m_row(row) {}

        qint64 integer(int column) const { return bytes(column).toLongLong(); }
        std::optional<double> number(int column) const;
        bool isTrue(int column) const { return bytes(column) == "t"; }
        QString text(int column) const { return QString::fromUtf8(bytes(column)); }
        QByteArray bytes(int column) const;
        bool isNull(int column) const;

    private:
        const pg_result* m_result;
        int m_row;
    };

    struct Statement {
        QByteArray sql;
        QByteArrayList values; ///< For $1, $2…, in UTF-8. They never become part of the SQL.
        std::function<void(const Row&)> takeRow;
        bool maySpendLong = false;
    };
    using Statements = std::vector<Statement>;

    explicit ServerConnection(const ServerAddress& address);

    const QString& location() const { return m_location; }
    bool isOpen() const { return m_connection != nullptr; }
    /// False for a socket on this machine.
    bool usesNetwork() const;
    bool isEncrypted() const;
    /// Sends all statements at once, so that they cost one round trip.
    void run(const Statements& statements);
    /// Whether a notification has come since the last call, or the connection has broken. It never waits.
    bool hasNews();

private:
    using Answer = std::unique_ptr<pg_result, void (*)(pg_result*)>;

    void awaitLogin();
    /// The limit that libpq's settings give for reaching one host.
    std::chrono::seconds connectTimeout() const;
    /// Waits until the socket is ready for these events of `poll`, and says whether that was in time.
    bool awaitSocket(int events, std::chrono::seconds limit, bool isAlive = false) const;
    void send(const Statement& statement);
    /// Null between the results of two statements.
    Answer nextResult(bool maySpendLong);
    [[noreturn]] void refuseBroken() const;

    QString m_location;
    std::unique_ptr<pg_conn, void (*)(pg_conn*)> m_connection;
};

} // namespace thermobank
