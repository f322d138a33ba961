#include "model/bank/postgres/server_connection.h"

#include "model/bank/postgres/libpq.h"
#include "model/bank/store.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <poll.h>
#include <sys/socket.h>

namespace thermobank {
namespace {

using Cause = ServerRefusal::Cause;

/// By SQLSTATE, as appendix A of PostgreSQL's manual lists them. libpq's own errors have none.
Cause causeOf(const QString& state) {
    const bool isEndingOrStarting = state.startsWith("57P") || state == "25P03";
    const bool hasTooManyClients = state == "53300";
    if (state.isEmpty() || state.startsWith("08") || isEndingOrStarting || hasTooManyClients) {
        return Cause::Away;
    }
    if (state.startsWith("28")) {
        return Cause::Login;
    }
    if (state == "42501") {
        return Cause::Denied;
    }
    if (state == "55P03") {
        return Cause::Locked;
    }
    const bool lacksSchemaOrTable = state == "3F000" || state == "42P01";
    return lacksSchemaOrTable ? Cause::NoPool : Cause::Other;
}

QString adviceFor(Cause cause, const QString& detail) {
    switch (cause) {
    case Cause::Away:
        return formatted(Tr::tr("The pool's server cannot be reached (%1). Check the address and the network."),
                         detail);
    case Cause::Login:
        return formatted(Tr::tr("The pool's server refuses the login (%1). Check the user, and give its password in "
                                "~/.pgpass or under File > Pool Server."),
                         detail);
    case Cause::Denied:
        return formatted(Tr::tr("The server does not let your role do this (%1). Nothing was changed; ask the pool's "
                                "owner, who gives access with \"pool-grant\"."),
                         detail);
    case Cause::Locked:
        return Tr::tr("Another program keeps this bank locked. Nothing was changed; try again in a moment.");
    case Cause::NoPool:
        return Tr::tr("This database holds no pool. Check its name, or have its owner run \"pool-create\".");
    case Cause::Other:
        break;
    }
    return formatted(Tr::tr("The pool's server refuses (%1). Nothing was changed; if this stays so, tell its "
                            "administrator."),
                     detail);
}

/// The last cause in libpq's message, without its hints and without the repetition of the address.
QString lastCause(const QString& message) {
    static const QRegularExpression hint("^(\\s|[A-Z]+:  (?![0-9A-Z]{5}: ))");
    static const QRegularExpression preface("^(connection to server .*? failed: )?(\\w+:  [0-9A-Z]{5}: )?");
    QString cause;
    for (const QString& line : message.split('\n', Qt::SkipEmptyParts)) {
        if (!hint.match(line).hasMatch()) {
            cause = QString(line).remove(preface);
        }
    }
    return cause;
}

} // namespace

ServerRefusal::ServerRefusal(Cause why, QString reported, const QString& location)
    : Refusal(adviceFor(why, reported), {location}), cause(why), detail(std::move(reported)) {}

std::optional<double> ServerConnection::Row::number(int column) const {
    return isNull(column) ? std::nullopt : std::optional(bytes(column).toDouble());
}

QByteArray ServerConnection::Row::bytes(int column) const {
    return {libpq().PQgetvalue(m_result, m_row, column), libpq().PQgetlength(m_result, m_row, column)};
}

bool ServerConnection::Row::isNull(int column) const {
    return libpq().PQgetisnull(m_result, m_row, column) != 0;
}

ServerConnection::ServerConnection(const ServerAddress& address)
    : m_location(address.shown()), m_connection(nullptr, libpq().PQfinish) {
    const QByteArray uri = address.withPasswords().toUtf8();
    const std::array<const char*, 4> keywords{"fallback_application_name", "dbname", "client_encoding", nullptr};
    const std::array<const char*, 4> values{"Thermobank", uri.constData(), "UTF8", nullptr};
    m_connection.reset(libpq().PQconnectStartParams(keywords.data(), values.data(), 1));
    if (!m_connection) {
        throw std::bad_alloc();
    }
    libpq().PQsetErrorVerbosity(m_connection.get(), PQERRORS_VERBOSE); // Only so does a failed login give its SQLSTATE.
    libpq().PQsetNoticeProcessor(m_connection.get(), [](void*, const char*) {}, nullptr);
    awaitLogin();
    if (libpq().PQsetnonblocking(m_connection.get(), 1) != 0 || libpq().PQenterPipelineMode(m_connection.get()) == 0) {
        refuseBroken();
    }
}

std::chrono::seconds ServerConnection::connectTimeout() const {
    PQconninfoOption* options = libpq().PQconninfo(m_connection.get());
    const auto release = qScopeGuard([options] { libpq().PQconninfoFree(options); });
    for (const PQconninfoOption* option = options; option != nullptr && option->keyword != nullptr; ++option) {
        if (const int seconds = QByteArray(option->val).toInt();
            qstrcmp(option->keyword, "connect_timeout") == 0 && seconds > 0) {
            return std::chrono::seconds(seconds);
        }
    }
    return usualSilence;
}

void ServerConnection::awaitLogin() {
    PGconn* connection = m_connection.get();
    const std::chrono::seconds limit = connectTimeout();
    bool timedOut = false;
    auto step = libpq().PQstatus(connection) == CONNECTION_BAD ? PGRES_POLLING_FAILED : PGRES_POLLING_WRITING;
    while (step != PGRES_POLLING_OK && step != PGRES_POLLING_FAILED) {
        timedOut = !awaitSocket(step == PGRES_POLLING_READING ? POLLIN : POLLOUT, limit);
        if (timedOut) { // libpq then gives this host up, and tries the next if there is one.
            shutdown(libpq().PQsocket(connection), SHUT_RDWR);
        }
        step = libpq().PQconnectPoll(connection);
    }
    if (step == PGRES_POLLING_OK) {
        noteStoreActivity();
        return;
    }
    if (timedOut) {
        throw ServerRefusal(Cause::Away, formatted(Tr::tr("no answer for %1 s"), limit.count()), m_location);
    }
    if (libpq().PQconnectionNeedsPassword(connection) != 0) {
        throw ServerRefusal(Cause::Login, Tr::tr("it asks for a password"), m_location);
    }
    static const QRegularExpression state(":  ([0-9A-Z]{5}): ");
    const QString message = QString::fromUtf8(libpq().PQerrorMessage(connection));
    throw ServerRefusal(causeOf(state.match(message).captured(1)), lastCause(message), m_location);
}

bool ServerConnection::awaitSocket(int events, std::chrono::seconds limit, bool isAlive) const {
    constexpr int lookInterval = 20; // ms
    const auto deadline = std::chrono::steady_clock::now() + limit;
    pollfd socket{.fd = libpq().PQsocket(m_connection.get()), .events = short(events)};
    while (poll(&socket, 1, lookInterval) <= 0) {
        stopIfCancelled();
        if (std::chrono::steady_clock::now() > deadline) {
            return false;
        }
        if (isAlive) {
            noteStoreActivity();
        }
    }
    stopIfCancelled();
    return true;
}

bool ServerConnection::usesNetwork() const {
    return !QByteArray(libpq().PQhost(m_connection.get())).startsWith('/');
}

bool ServerConnection::isEncrypted() const {
    return libpq().PQsslInUse(m_connection.get()) != 0;
}

void ServerConnection::refuseBroken() const {
    throw ServerRefusal(Cause::Away, Tr::tr("the connection broke"), m_location);
}

void ServerConnection::send(const Statement& statement) {
    std::vector<const char*> values;
    for (const QByteArray& value : statement.values) {
        values.push_back(value.constData());
    }
    if (statement.maySpendLong) { // The answers before it then come at once, and show that the server is there.
        libpq().PQsendFlushRequest(m_connection.get());
    }
    if (libpq().PQsendQueryParams(m_connection.get(), statement.sql.constData(), int(values.size()), nullptr,
                                  values.data(), nullptr, nullptr, 0) == 0) {
        refuseBroken();
    }
}

ServerConnection::Answer ServerConnection::nextResult(bool maySpendLong) {
    PGconn* connection = m_connection.get();
    const std::chrono::seconds limit = maySpendLong ? longSilence : usualSilence;
    while (libpq().PQisBusy(connection) != 0) {
        const int unsent = libpq().PQflush(connection);
        if (unsent < 0) {
            refuseBroken();
        }
        if (libpq().PQisBusy(connection) == 0) { // Sending also reads.
            break;
        }
        if (!awaitSocket(unsent > 0 ? POLLIN | POLLOUT : POLLIN, limit, maySpendLong)) {
            throw ServerRefusal(Cause::Away, formatted(Tr::tr("no answer for %1 s"), limit.count()), m_location);
        }
        if (libpq().PQconsumeInput(connection) == 0) {
            refuseBroken();
        }
        noteStoreActivity();
    }
    return {libpq().PQgetResult(connection), libpq().PQclear};
}

void ServerConnection::run(const Statements& statements) {
    if (!isOpen()) {
        refuseBroken();
    }
    auto close = qScopeGuard([this] { m_connection.reset(); });
    for (const Statement& statement : statements) {
        send(statement);
    }
    if (libpq().PQpipelineSync(m_connection.get()) == 0) {
        refuseBroken();
    }
    for (const Statement& statement : statements) {
        const Answer result = nextResult(statement.maySpendLong);
        if (const ExecStatusType status = libpq().PQresultStatus(result.get());
            status != PGRES_TUPLES_OK && status != PGRES_COMMAND_OK) {
            const QString state = libpq().PQresultErrorField(result.get(), PG_DIAG_SQLSTATE);
            if (state.isEmpty()) {
                refuseBroken();
            }
            throw ServerRefusal(causeOf(state), libpq().PQresultErrorField(result.get(), PG_DIAG_MESSAGE_PRIMARY),
                                m_location);
        }
        for (int row = 0; statement.takeRow && row < libpq().PQntuples(result.get()); ++row) {
            statement.takeRow(Row(result.get(), row));
        }
        nextResult(false);
    }
    if (libpq().PQresultStatus(nextResult(false).get()) != PGRES_PIPELINE_SYNC) {
        refuseBroken();
    }
    close.dismiss();
}

bool ServerConnection::hasNews() {
    if (!isOpen() || libpq().PQconsumeInput(m_connection.get()) == 0) {
        m_connection.reset();
        return true;
    }
    bool notified = false;
    while (PGnotify* notification = libpq().PQnotifies(m_connection.get())) {
        libpq().PQfreemem(notification);
        notified = true;
    }
    return notified;
}

} // namespace thermobank
