#include "model/bank/sqlite/bank_file.h"

#include "model/bank/stored_rows.h"

#include <QFileInfo>
#include <QtEndian>

namespace thermobank {
namespace {

using Row = Connection::Row;

/// What makes format 1, what turns that into format 2, and so on.
const std::array<QStringList, bankFormat> migrations{
    QStringList{
        "CREATE TABLE bank (kind TEXT NOT NULL, next_id INTEGER NOT NULL)",
        ("CREATE TABLE document (id INTEGER PRIMARY KEY, checksum TEXT NOT NULL, json TEXT NOT NULL, changed_by TEXT, "
         "changed_at TEXT)"),
        ("CREATE TABLE summary (id INTEGER PRIMARY KEY, name TEXT, cas TEXT, formula TEXT, aliases TEXT, classes TEXT, "
         "molecular_weight DOUBLE PRECISION, boiling_point DOUBLE PRECISION)"),
        "CREATE TABLE shared (checksum TEXT PRIMARY KEY, json TEXT NOT NULL)",
        "CREATE TABLE member (id INTEGER NOT NULL, checksum TEXT NOT NULL, PRIMARY KEY (id, checksum))"},
    QStringList{
        "CREATE TABLE record (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, json TEXT NOT NULL)",
        "CREATE TABLE log (number INTEGER PRIMARY KEY, changed_at TEXT, changed_by TEXT, id INTEGER, what TEXT)",
        "CREATE INDEX log_by_id ON log (id)",
        ("INSERT INTO log (changed_at, changed_by, id, what) SELECT changed_at, changed_by, id, 'added' FROM document "
         "ORDER BY changed_at")},
    QStringList{"ALTER TABLE summary ADD COLUMN identity TEXT",
                ("CREATE TABLE version (number INTEGER PRIMARY KEY, name TEXT NOT NULL, checksum TEXT NOT NULL, "
                 "json TEXT NOT NULL)"),
                "CREATE INDEX member_by_checksum ON member (checksum)",
                "DROP TABLE IF EXISTS name", // Indexes of formats 1 and 2, which only the standard bank still needs.
                "DROP TABLE IF EXISTS constant"}};

QVariant orNull(std::optional<double> number) {
    return number ? QVariant(*number) : QVariant();
}

void checkIdentity(const QString& path, qint64 application, qint64 version) {
    if (application != BankFile::applicationId || version < 1) {
        throw Refusal(Tr::tr("This file is not a Thermobank bank, or its start is damaged. It was left untouched. "
                             "Restore a backup, move it away, or choose another folder."),
                      {path});
    }
    requireKnownFormat(version, path);
}

} // namespace

BankFile::BankFile(const QString& path, Bank bank, Connection::Access access) : m_sql(path, access), m_bank(bank) {
    // The header is looked at before SQLite does, since SQLite may write to a database merely by reading it.
    constexpr int headerSize = 100;
    constexpr int versionOffset = 60;
    constexpr int applicationOffset = 68;
    if (m_sql.fileSize() > 0) {
        const QByteArray header = m_sql.readBytes(0, headerSize);
        const auto field = [&](int offset) { return qFromBigEndian<qint32>(header.constData() + offset); };
        const bool isBeingCreated = header.count('\0') == headerSize && QFileInfo::exists(path + "-journal");
        if (!isBeingCreated) {
            checkIdentity(path, header.startsWith("SQLite format 3") ? field(applicationOffset) : 0,
                          field(versionOffset));
        }
    }
}

int BankFile::format() {
    if (m_sql.integer("SELECT count(*) FROM sqlite_master") == 0) {
        return 0;
    }
    const qint64 version = m_sql.integer("PRAGMA user_version");
    checkIdentity(m_sql.path(), m_sql.integer("PRAGMA application_id"), version);
    if (const QString kind = m_sql.text("SELECT kind FROM bank"); kind != info(m_bank).key) {
        throw Refusal(
            formatted(Tr::tr("This file is a %1 bank, where a %2 bank belongs. It was left untouched. Move it away."),
                      excerpt(kind), info(m_bank).key),
            {m_sql.path()});
    }
    return int(version);
}

void BankFile::checkStructure() {
    if (const QString verdict = m_structureChecked ? "ok" : m_sql.text("PRAGMA quick_check(1)"); verdict != "ok") {
        refuseDamaged(m_sql.path(), excerpt(verdict));
    }
    m_structureChecked = true;
}

void BankFile::verify() {
    const int version = format();
    if (version == 0) {
        refuseDamaged(m_sql.path(), Tr::tr("it is empty"));
    }
    checkStructure();
    for (const QString& table : QStringList{"document", "shared", "record", "version"}.first(version + 1)) {
        m_sql.run("SELECT checksum, json FROM " + table, {}, [this](const Row& row) {
            if (!StoredText{row.bytes(0), row.bytes(1)}.isSound()) {
                refuseDamaged(m_sql.path(), Tr::tr("a record does not match its checksum"));
            }
        });
    }
}

std::vector<Summary> BankFile::summaries() {
    const QString sql =
        "SELECT id, name, cas, formula, aliases, classes, molecular_weight, boiling_point, %1 FROM summary ORDER BY id";
    std::vector<Summary> all;
    all.reserve(m_sql.integer("SELECT count(*) FROM summary"));
    m_sql.run(sql.arg(format() < 3 ? "NULL" : "identity"), {},
              [&](const Row& row) { all.push_back(summaryOfRow(row, m_bank)); });
    return all;
}

DocumentsById BankFile::documents(const DocumentsById& known, const std::function<void()>& afterEach) {
    DocumentsById all;
    const QString select = "SELECT id, checksum, json, changed_by, changed_at FROM document";
    const auto take = [&](const Row& row) {
        all.insert(int(row.integer(0)), documentOfRow(row));
        if (afterEach) {
            afterEach();
        }
    };
    if (known.isEmpty()) {
        m_sql.run(select, {}, take);
        return all;
    }
    std::vector<int> changed;
    m_sql.run("SELECT id, checksum, changed_by, changed_at FROM document", {}, [&](const Row& row) {
        const int id = int(row.integer(0));
        const auto old = known.find(id);
        if (old != known.end() && old->text.checksum == row.bytes(1)) { // It may have been changed and changed back.
            all.insert(id, {old->text, row.text(2), row.text(3)});
        } else {
            changed.push_back(id);
        }
    });
    for (const int id : changed) {
        m_sql.run(select + " WHERE id = ?", {id}, take);
    }
    return all;
}

void BankFile::readShared(const BankRows& known, BankRows& rows) {
    m_sql.run("SELECT checksum, json FROM shared", {}, [&](const Row& row) {
        const QByteArray checksum = row.bytes(0);
        if (const auto old = known.shared.value(checksum); old && !old->damaged) {
            rows.shared.insert(checksum, old);
            return;
        }
        rows.shared.insert(checksum, sharedOf({checksum, row.bytes(1)}, [&] {
                               std::vector<int> members;
                               m_sql.run("SELECT id FROM member WHERE checksum = ?", {checksum},
                                         [&](const Row& member) { members.push_back(int(member.integer(0))); });
                               return members;
                           }));
    });
}

BankRows BankFile::rows(const BankRows& known) {
    BankRows all = rowsWithoutDocuments(known);
    all.readyDocuments = documents(known.documents());
    return all;
}

BankRows BankFile::rowsWithoutDocuments(const BankRows& known) {
    BankRows rows{.location = m_sql.path(),
                  .format = format(),
                  .nextId = int(m_sql.integer("SELECT next_id FROM bank")),
                  .summaries = summaries()};
    readShared(known, rows);
    if (rows.format >= 2) {
        m_sql.run("SELECT key, checksum, json FROM record", {},
                  [&](const Row& row) { rows.records[row.text(0)] = {row.bytes(1), row.bytes(2)}; });
    }
    return rows;
}

std::vector<LogEntry> BankFile::log(int id) {
    static const std::array<QString, bankFormat> selects{
        "SELECT changed_at, changed_by, id, 'added', id AS number, NULL FROM document",
        "SELECT changed_at, changed_by, id, what, number, NULL FROM log",
        "SELECT changed_at, changed_by, id, what, number, name FROM log LEFT JOIN version USING (number)"};
    std::vector<LogEntry> entries;
    if (const int version = format(); version > 0) {
        m_sql.run(selects.at(version - 1) + (id == 0 ? " WHERE 0 = ?" : " WHERE id = ?") + " ORDER BY number DESC",
                  {id}, [&](const Row& row) { entries.push_back(logEntryOfRow(row)); });
    }
    return entries;
}

StoredText BankFile::earlierVersion(qint64 number) {
    StoredText text;
    m_sql.run("SELECT checksum, json FROM version WHERE number = ?", {number},
              [&](const Row& row) { text = {row.bytes(0), row.bytes(1)}; });
    return text;
}

void BankFile::migrate() {
    const int first = format();
    for (int from = first; from < bankFormat; ++from) {
        for (const QString& statement : migrations.at(from)) {
            m_sql.run(statement);
        }
        m_sql.run(formatted("PRAGMA user_version = %1", from + 1));
    }
    if (first == 0) {
        m_sql.run(formatted("PRAGMA application_id = %1", applicationId));
        m_sql.run("INSERT INTO bank (kind, next_id) VALUES (?, ?)", {info(m_bank).key, info(m_bank).firstId});
    }
}

/// Rows are updated in place and columns are named, so that a column which a later release adds keeps its values.
void BankFile::write(const Commit::Document& document, const QString& author, const QString& time) {
    const Summary& one = document.summary;
    if (!document.text) {
        m_sql.run("DELETE FROM document WHERE id = ?", {one.id});
        m_sql.run("DELETE FROM summary WHERE id = ?", {one.id});
        return;
    }
    if (document.keepsAuthor) {
        m_sql.run("UPDATE document SET checksum = ?, json = ? WHERE id = ?",
                  {document.text->checksum, document.text->json, one.id});
    } else {
        m_sql.run("INSERT INTO document (id, checksum, json, changed_by, changed_at) VALUES (?1, ?2, ?3, ?4, ?5) "
                  "ON CONFLICT (id) DO UPDATE SET (checksum, json, changed_by, changed_at) = (?2, ?3, ?4, ?5)",
                  {one.id, document.text->checksum, document.text->json, author, time});
    }
    m_sql.run(
        "INSERT INTO summary (id, name, cas, formula, aliases, classes, molecular_weight, boiling_point, identity) "
        "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9) ON CONFLICT (id) DO UPDATE SET (name, cas, formula, aliases, "
        "classes, molecular_weight, boiling_point, identity) = (?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
        {one.id, one.name, one.casRegistryNumber, one.chemicalFormula, one.aliases.mid(one.name.toCaseFolded().size()),
         one.classes, orNull(one.molecularWeight), orNull(one.normalBoilingPoint), one.identity});
}

void BankFile::write(const Commit& commit) {
    migrate();
    const bool isSigned = m_bank != Bank::Standard; // The standard bank is the same file in every build.
    const QString author = isSigned ? currentUser() : QString();
    const QString time = isSigned ? QDateTime::currentDateTimeUtc().toString(Qt::ISODate) : QString();
    for (const Commit::Document& document : commit.documents) {
        stopIfCancelled();
        write(document, author, time);
    }
    for (const QByteArray& checksum : commit.sharedRemoved) {
        m_sql.run("DELETE FROM shared WHERE checksum = ?", {checksum});
        m_sql.run("DELETE FROM member WHERE checksum = ?", {checksum});
    }
    for (const Commit::Shared& shared : commit.sharedAdded) {
        m_sql.run("INSERT OR IGNORE INTO shared (checksum, json) VALUES (?, ?)",
                  {shared.text.checksum, shared.text.json});
        for (const int id : shared.members) {
            m_sql.run("INSERT OR IGNORE INTO member (id, checksum) VALUES (?, ?)", {id, shared.text.checksum});
        }
    }
    for (const auto& [key, text] : commit.records.asKeyValueRange()) {
        m_sql.run("DELETE FROM record WHERE key = ?", {key});
        if (text) {
            m_sql.run("INSERT INTO record (key, checksum, json) VALUES (?, ?, ?)", {key, text->checksum, text->json});
        }
    }
    for (const Commit::Entry& entry : commit.log) {
        stopIfCancelled();
        m_sql.run("INSERT INTO log (changed_at, changed_by, id, what) VALUES (?, ?, ?, ?)",
                  {time, author, entry.id, entry.what});
        if (entry.earlier) {
            m_sql.run("INSERT INTO version (number, name, checksum, json) VALUES (last_insert_rowid(), ?, ?, ?)",
                      {entry.earlierName, entry.earlier->checksum, entry.earlier->json});
        }
    }
    m_sql.run("UPDATE bank SET next_id = ?", {commit.nextId});
}

QStringList BankFile::firstColumn(const QString& sql, const QVariantList& values) {
    QStringList texts;
    m_sql.run(sql, values, [&](const Row& row) { texts << row.text(0); });
    return texts;
}

BankTables BankFile::tables() {
    BankTables tables{.nextId = int(m_sql.integer("SELECT next_id FROM bank"))};
    BankTable{"bank", {"kind", "next_id"}}.requireKnown(firstColumn("SELECT name FROM pragma_table_info('bank')"),
                                                        m_sql.path());
    QStringList unread = firstColumn(
        "SELECT name FROM sqlite_master WHERE type = 'table' AND name != 'bank' AND name NOT GLOB 'sqlite_*'");
    for (const BankTable& table : bankTableList()) {
        unread.removeAll(table.name);
        table.requireKnown(firstColumn("SELECT name FROM pragma_table_info(?)", {table.name}), m_sql.path());
        m_sql.run(formatted("SELECT %1 FROM %2 ORDER BY %3", table.columns.join(", "), table.name, table.key), {},
                  [&](const Row& row) {
                      QJsonObject& cells = tables.rows[table.name].emplace_back();
                      for (int column = 0; column < table.columns.size(); ++column) {
                          cells[table.columns[column]] = QJsonValue::fromVariant(row.value(column));
                      }
                  });
    }
    if (!unread.isEmpty()) {
        refuseLaterTable(unread.front(), m_sql.path());
    }
    return tables;
}

void BankFile::fill(const BankTables& tables) {
    m_sql.run("BEGIN");
    write({.nextId = tables.nextId});
    for (const BankTable& table : bankTableList()) {
        const QString insert = formatted("INSERT INTO %1 (%2) VALUES (%3)", table.name, table.columns.join(", "),
                                         QStringList(table.columns.size(), "?").join(", "));
        for (const QJsonObject& cells : tables.rows.value(table.name)) {
            stopIfCancelled();
            QVariantList values;
            for (const QString& column : table.columns) {
                values << (cells[column].isNull() ? QVariant() : cells[column].toVariant());
            }
            m_sql.run(insert, values);
        }
    }
    m_sql.run("COMMIT");
}

void BankFile::copyTo(const QString& path) {
    format();
    m_sql.run("VACUUM INTO ?", {path});
}

} // namespace thermobank
