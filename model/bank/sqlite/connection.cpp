#include "model/bank/sqlite/connection.h"

#include "model/bank/store.h"

#include <QScopeGuard>
#include <sqlite3.h>

#include <thread>

namespace thermobank {
namespace {

int bindValue(sqlite3_stmt* statement, int position, const QVariant& value) {
    switch (value.typeId()) {
    case QMetaType::UnknownType:
        return sqlite3_bind_null(statement, position);
    case QMetaType::Double:
        return sqlite3_bind_double(statement, position, value.toDouble());
    case QMetaType::QString:
    case QMetaType::QByteArray: {
        const QByteArray text = value.toByteArray();
        // NOLINTNEXTLINE(performance-no-int-to-ptr): SQLITE_TRANSIENT is such a cast.
        return sqlite3_bind_text64(statement, position, text.constData(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
    }
    default:
        return sqlite3_bind_int64(statement, position, value.toLongLong());
    }
}

int openFlags(Connection::Access access) {
    if (access == Connection::Access::Read) {
        return SQLITE_OPEN_READONLY;
    }
    return access == Connection::Access::Write ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
}

} // namespace

qint64 Connection::Row::integer(int column) const {
    return sqlite3_column_int64(m_statement, column);
}

std::optional<double> Connection::Row::number(int column) const {
    return isNull(column) ? std::nullopt : std::optional(sqlite3_column_double(m_statement, column));
}

QString Connection::Row::text(int column) const {
    const auto* start = static_cast<const char*>(sqlite3_column_blob(m_statement, column));
    return QString::fromUtf8(start, sqlite3_column_bytes(m_statement, column));
}

QByteArray Connection::Row::bytes(int column) const {
    const auto* start = static_cast<const char*>(sqlite3_column_blob(m_statement, column));
    return {start, sqlite3_column_bytes(m_statement, column)};
}

bool Connection::Row::isNull(int column) const {
    return sqlite3_column_type(m_statement, column) == SQLITE_NULL;
}

QVariant Connection::Row::value(int column) const {
    switch (sqlite3_column_type(m_statement, column)) {
    case SQLITE_NULL:
        return {};
    case SQLITE_INTEGER:
        return integer(column);
    case SQLITE_FLOAT:
        return sqlite3_column_double(m_statement, column);
    default:
        return text(column);
    }
}

Connection::Connection(const QString& path, Access access) : m_path(path) {
    if (const int code =
            sqlite3_open_v2(path.toUtf8().constData(), &m_database, openFlags(access) | SQLITE_OPEN_NOMUTEX, nullptr);
        code != SQLITE_OK) {
        const auto close = qScopeGuard([this] { sqlite3_close(m_database); });
        refuse(code);
    }
    sqlite3_busy_handler(
        m_database, [](void* self, int tries) { return int(static_cast<Connection*>(self)->waitForLock(tries)); },
        this);
    constexpr int stepsBetweenSigns = 2000;
    sqlite3_progress_handler(
        m_database, stepsBetweenSigns,
        [](void*) {
            noteStoreActivity();
            return 0;
        },
        nullptr);
}

Connection::~Connection() {
    for (const auto& [sql, statement] : m_prepared) {
        sqlite3_finalize(statement);
    }
    sqlite3_close(m_database);
}

bool Connection::waitForLock(int earlierTries) {
    const auto now = std::chrono::steady_clock::now();
    if (earlierTries == 0) {
        m_waitingSince = now;
    }
    noteStoreActivity();
    if (isCancelled() || now - m_waitingSince >= m_lockTimeout) {
        return false;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(std::min(1 + earlierTries, 5)));
    return true;
}

void Connection::refuse(int code) const {
    const bool isLatest = (sqlite3_errcode(m_database) & 0xFF) == (code & 0xFF);
    const QString detail = QString::fromUtf8(isLatest ? sqlite3_errmsg(m_database) : sqlite3_errstr(code));
    switch (code & 0xFF) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        stopIfCancelled();
        throw BankLocked(Tr::tr("Another program keeps this bank locked. Nothing was changed; try again in a moment."),
                         {m_path});
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
    case SQLITE_PERM:
        throw Refusal(
            formatted(
                Tr::tr("This bank cannot be opened or written (%1). Nothing was changed; check your rights to the "
                       "file and its folder."),
                detail),
            {m_path});
    case SQLITE_IOERR:
    case SQLITE_FULL:
        throw Refusal(
            formatted(Tr::tr("The disk is full or failed (%1). Nothing was changed; free some space and try again."),
                      detail),
            {m_path});
    case SQLITE_NOMEM:
        throw std::bad_alloc();
    default:
        refuseDamaged(m_path, detail);
    }
}

void Connection::run(const QString& sql, const QVariantList& values, const std::function<void(const Row&)>& takeRow) {
    sqlite3_stmt*& statement = m_prepared[sql];
    if (statement == nullptr) {
        if (const int code = sqlite3_prepare_v2(m_database, sql.toUtf8().constData(), -1, &statement, nullptr);
            code != SQLITE_OK) {
            refuse(code);
        }
    }
    const auto reset = qScopeGuard([statement] {
        sqlite3_reset(statement);
        sqlite3_clear_bindings(statement);
    });
    for (int i = 0; i < values.size(); ++i) {
        if (const int code = bindValue(statement, i + 1, values[i]); code != SQLITE_OK) {
            refuse(code);
        }
    }
    for (int code = sqlite3_step(statement); code != SQLITE_DONE; code = sqlite3_step(statement)) {
        if (code != SQLITE_ROW) {
            refuse(code);
        }
        noteStoreActivity();
        if (takeRow) {
            takeRow(Row(statement));
        }
    }
    noteStoreActivity();
}

qint64 Connection::integer(const QString& sql, const QVariantList& values) {
    qint64 result = 0;
    run(sql, values, [&](const Row& row) { result = row.integer(0); });
    return result;
}

QString Connection::text(const QString& sql, const QVariantList& values) {
    QString result;
    run(sql, values, [&](const Row& row) { result = row.text(0); });
    return result;
}

void Connection::rollBack() {
    if (sqlite3_get_autocommit(m_database) == 0) {
        sqlite3_exec(m_database, "ROLLBACK", nullptr, nullptr, nullptr); // If it fails, the journal does it later.
    }
}

bool Connection::hasMoved() const {
    int moved = 0;
    sqlite3_file_control(m_database, "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return moved != 0;
}

sqlite3_file* Connection::file() const {
    sqlite3_file* handle = nullptr;
    sqlite3_file_control(m_database, "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&handle));
    if (handle == nullptr || handle->pMethods == nullptr) {
        refuse(SQLITE_CANTOPEN);
    }
    return handle;
}

qint64 Connection::fileSize() const {
    sqlite3_int64 size = 0;
    if (const int code = file()->pMethods->xFileSize(file(), &size); code != SQLITE_OK) {
        refuse(code);
    }
    return size;
}

QByteArray Connection::readBytes(qint64 offset, int count) const {
    QByteArray bytes(count, '\0');
    const int code = file()->pMethods->xRead(file(), bytes.data(), count, offset);
    if (code != SQLITE_OK && code != SQLITE_IOERR_SHORT_READ) {
        refuse(code);
    }
    noteStoreActivity();
    return bytes;
}

void Connection::lockFile() {
    const auto lock = [this](int level) { return file()->pMethods->xLock(file(), level); };
    for (int tries = 0;; ++tries) {
        int code = SQLITE_OK;
        for (const int level : {SQLITE_LOCK_SHARED, SQLITE_LOCK_RESERVED, SQLITE_LOCK_EXCLUSIVE}) {
            code = code == SQLITE_OK ? lock(level) : code;
        }
        if (code == SQLITE_OK) {
            return;
        }
        file()->pMethods->xUnlock(file(), SQLITE_LOCK_NONE); // The other writer cannot finish past a reader.
        if (code != SQLITE_BUSY || !waitForLock(tries)) {
            refuse(code);
        }
    }
}

void Connection::overwriteWith(Connection& source) {
    sqlite3_backup* copy = sqlite3_backup_init(m_database, "main", source.m_database, "main");
    if (copy == nullptr) {
        refuse(sqlite3_errcode(m_database));
    }
    constexpr int pagesAtOnce = 256;
    int code = SQLITE_OK;
    while (code == SQLITE_OK) {
        code = sqlite3_backup_step(copy, pagesAtOnce);
        noteStoreActivity();
    }
    sqlite3_backup_finish(copy);
    if (code != SQLITE_DONE) {
        refuse(code);
    }
}

} // namespace thermobank
