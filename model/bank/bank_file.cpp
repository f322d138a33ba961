#include "model/bank/bank_file.h"

#include "model/data/json.h"
#include "model/text/pulse.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>
#include <QScopeGuard>
#include <QtEndian>

#include <future>

namespace thermobank {
namespace {

/// Format 1. `document` and `shared` hold the data; the other tables are indexes over them.
const QStringList schema{
    "CREATE TABLE bank (kind TEXT NOT NULL, next_id INTEGER NOT NULL)",
    ("CREATE TABLE document (id INTEGER PRIMARY KEY, checksum TEXT NOT NULL, json TEXT NOT NULL, changed_by TEXT, "
     "changed_at TEXT)"),
    ("CREATE TABLE summary (id INTEGER PRIMARY KEY, name TEXT, cas TEXT, formula TEXT, aliases TEXT, classes TEXT, "
     "molecular_weight DOUBLE PRECISION, boiling_point DOUBLE PRECISION)"),
    "CREATE TABLE name (id INTEGER NOT NULL, folded TEXT NOT NULL, synonym INTEGER NOT NULL)",
    "CREATE INDEX name_by_text ON name (folded)",
    "CREATE INDEX name_by_id ON name (id)",
    ("CREATE TABLE constant (id INTEGER NOT NULL, key TEXT NOT NULL, value DOUBLE PRECISION NOT NULL, PRIMARY KEY (id, "
     "key))"),
    "CREATE TABLE shared (checksum TEXT PRIMARY KEY, json TEXT NOT NULL)",
    "CREATE TABLE member (id INTEGER NOT NULL, checksum TEXT NOT NULL, PRIMARY KEY (id, checksum))",
};

/// What turns format 1 into 2, and so on. A file is read as it is, and migrated with the first change to it.
const std::array<QStringList, BankFile::formatVersion - 1> migrations{QStringList{
    "CREATE TABLE record (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, json TEXT NOT NULL)",
    "CREATE TABLE log (number INTEGER PRIMARY KEY, changed_at TEXT, changed_by TEXT, id INTEGER, what TEXT)",
    "CREATE INDEX log_by_id ON log (id)",
    ("INSERT INTO log (changed_at, changed_by, id, what) SELECT changed_at, changed_by, id, 'added' FROM document "
     "ORDER BY changed_at")}};

QString compact(const QJsonObject& json) {
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

/// SQLite notices damage to its structure, but not a changed digit.
QString checksum(const QString& text) {
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Md5).toHex();
}

QString timeNow() {
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
}

QVariant orNull(std::optional<double> number) {
    return number ? QVariant(*number) : QVariant();
}

QSet<int> idsIn(const std::vector<QVariantList>& rows) {
    QSet<int> ids;
    for (const QVariantList& row : rows) {
        ids << row[0].toInt();
    }
    return ids;
}

/// Reads in turn the cells of a column that came as one value.
class JoinedCells {
public:
    JoinedCells(const QVariant& joined, char separator)
        : m_bytes(joined.toByteArray() + separator), m_separator(separator) {}

    qsizetype count() const { return m_bytes.count(m_separator); }
    QByteArrayView next() {
        const qsizetype end = m_bytes.indexOf(m_separator, m_from);
        const qsizetype start = std::exchange(m_from, end + 1);
        return QByteArrayView(m_bytes).sliced(start, end - start);
    }
    QString text() { return QString::fromUtf8(next()); }
    std::optional<double> number() {
        const QByteArrayView cell = next();
        return cell.isEmpty() ? std::nullopt : std::optional(cell.toDouble());
    }

private:
    QByteArray m_bytes;
    char m_separator;
    qsizetype m_from = 0;
};

/// Fetching cell by cell would be most of the start of the window, so each column comes as one value. Returns nothing
/// if a cell holds the separator.
std::optional<std::vector<Summary>> readSummaries(const Connection& sql, Bank bank, char separator,
                                                  const QString& literal) {
    QStringList columns{"id", "name", "cas", "formula", "aliases", "classes", "molecular_weight", "boiling_point"};
    for (QString& column : columns) {
        column = formatted("CAST(group_concat(ifnull(%1, ''), %2) AS BLOB)", column, literal);
    }
    const QVariantList row = sql.run(formatted("SELECT count(*), %1 FROM summary", columns.join(", "))).at(0);
    std::vector<Summary> all(row[0].toInt());
    std::vector<JoinedCells> cells;
    for (const QVariant& column : row.sliced(1)) {
        if (cells.emplace_back(column, separator).count() != std::ssize(all) && !all.empty()) {
            return std::nullopt;
        }
    }
    for (Summary& one : all) {
        one = {cells[0].next().toInt(), bank,
               cells[1].text(),         cells[2].text(),
               cells[3].text(),         cells[4].text(),
               cells[5].text(),         cells[6].number(),
               cells[7].number()};
        one.aliases = one.name.toCaseFolded() + one.aliases;
    }
    if (!std::ranges::is_sorted(all, {}, &Summary::id)) { // SQLite scans a table by its key, but does not promise to.
        std::ranges::sort(all, {}, &Summary::id);
    }
    return all;
}

void checkIdentity(const QString& path, int application, int version) {
    if (application != BankFile::applicationId || version < 1) {
        throw Refusal(Tr::tr("This file is not a Thermobank bank, or its start is damaged. It was left untouched. "
                             "Restore a backup, move it away, or choose another folder."),
                      {path});
    }
    if (version > BankFile::formatVersion) {
        throw Refusal(
            formatted(Tr::tr("This bank has format %1, from a newer Thermobank; this one reads up to format %2. "
                             "It was left untouched. Update Thermobank to open it."),
                      version, BankFile::formatVersion),
            {path});
    }
}

/// Looks at the header before SQLite does, since SQLite may write to a database merely by opening it.
void checkHeader(const QString& path) {
    constexpr int headerSize = 100;
    constexpr int versionOffset = 60;
    constexpr int applicationOffset = 68;
    if (const auto header = Connection::peek(path, headerSize)) {
        const auto field = [&](int offset) { return qFromBigEndian<qint32>(header->constData() + offset); };
        checkIdentity(path, header->startsWith("SQLite format 3") ? field(applicationOffset) : 0, field(versionOffset));
    }
}

} // namespace

BankFile::BankFile(const QString& path, Bank bank, bool readOnly, int patience) : m_path(path), m_bank(bank) {
    if (QFileInfo(path).size() > 0) {
        checkHeader(path);
    }
    m_connection = std::make_unique<Connection>(path, readOnly, patience);
    const auto isBlank = [this] { return m_connection->scalar("SELECT count(*) FROM sqlite_master").toInt() == 0; };
    if (!readOnly && isBlank()) {
        m_connection->transaction([&] {
            if (isBlank()) { // Another process may have been quicker.
                create();
            }
        });
    }
    check();
    m_connection->setPatience(Connection::usualPatience);
}

void BankFile::create() {
    m_connection->run(formatted("PRAGMA application_id = %1", applicationId));
    m_connection->run("PRAGMA user_version = 1");
    for (const QString& statement : schema) {
        m_connection->run(statement);
    }
    m_connection->run("INSERT INTO bank VALUES (?, ?)", {info(m_bank).key, info(m_bank).firstId});
    migrate();
}

int BankFile::version() const {
    return m_connection->scalar("PRAGMA user_version").toInt();
}

void BankFile::migrate() {
    for (int from = version(); from < formatVersion; ++from) {
        for (const QString& statement : migrations.at(from - 1)) {
            m_connection->run(statement);
        }
        m_connection->run(formatted("PRAGMA user_version = %1", from + 1));
    }
}

void BankFile::checkStructure() const {
    if (const QString verdict = m_sound ? "ok" : m_connection->scalar("PRAGMA quick_check(1)").toString();
        verdict != "ok") {
        m_connection->refuseDamaged(excerpt(verdict));
    }
    m_sound = true;
}

void BankFile::check() const {
    checkIdentity(m_path, m_connection->scalar("PRAGMA application_id").toInt(), version());
    // A large bank would delay the start. Checksums cover what is read of it, and it is checked before it is written.
    if (constexpr qint64 large = 4000000; QFileInfo(m_path).size() < large) {
        checkStructure();
    }
    if (const QString kind = m_connection->scalar("SELECT kind FROM bank").toString(); kind != info(m_bank).key) {
        throw Refusal(
            formatted(Tr::tr("This file is a %1 bank, where a %2 bank belongs. It was left untouched. Move it away."),
                      excerpt(kind), info(m_bank).key),
            {m_path});
    }
}

QByteArray BankFile::checkedText(const QVariantList& checksumAndText) const {
    const QString text = checksumAndText[1].toString();
    if (checksum(text) != checksumAndText[0].toString()) {
        m_connection->refuseDamaged(Tr::tr("a record does not match its checksum"));
    }
    return text.toUtf8();
}

QJsonObject BankFile::document(const QVariantList& checksumAndText) const {
    return QJsonDocument::fromJson(checkedText(checksumAndText)).object();
}

std::vector<Summary> BankFile::summaries() const {
    // SQLite joins twice as fast by a character as by a byte, but only the byte FF is in no UTF-8 text.
    for (const auto& [separator, literal] : {std::pair{'\x1F', "'\x1F'"}, {'\xFF', "X'FF'"}}) {
        if (auto all = readSummaries(*m_connection, m_bank, separator, literal)) {
            return std::move(*all);
        }
    }
    m_connection->refuseDamaged(Tr::tr("its list of components is no text"));
}

std::optional<Component> BankFile::load(int id) const {
    pulse();
    const auto rows = m_connection->run("SELECT checksum, json FROM document WHERE id = ?", {id});
    return rows.empty() ? std::nullopt : std::optional(componentFromJson(document(rows.front())));
}

QSet<int> BankFile::ids() const {
    return idsIn(m_connection->run("SELECT id FROM summary"));
}

std::vector<int> BankFile::named(const QString& name, bool synonyms) const {
    pulse();
    const QSet<int> found = idsIn(m_connection->run("SELECT id FROM name WHERE folded = ? AND synonym = ?",
                                                    {name.toCaseFolded(), int(synonyms)}));
    std::vector<int> sorted(found.begin(), found.end());
    std::ranges::sort(sorted);
    return sorted;
}

QSet<int> BankFile::withConstant(const QString& key, double low, double high) const {
    return idsIn(
        m_connection->run("SELECT id FROM constant WHERE key = ? AND value BETWEEN ? AND ?", {key, low, high}));
}

std::vector<SharedData> BankFile::sharedWith(const std::vector<int>& ids) const {
    QSet<QString> sums;
    for (const int id : ids) {
        pulse();
        for (const QVariantList& row : m_connection->run("SELECT checksum FROM member WHERE id = ?", {id})) {
            sums << row[0].toString();
        }
    }
    std::vector<SharedData> all;
    for (const QString& sum : sums) {
        for (const QVariantList& row :
             m_connection->run("SELECT checksum, json FROM shared WHERE checksum = ?", {sum})) {
            all.push_back(sharedDataFromJson(document(row)));
        }
    }
    std::ranges::sort(all, {}, [](const SharedData& one) {
        return std::tie(one.members, one.format, one.model, one.state, one.set, one.text);
    });
    return all;
}

QJsonObject BankFile::record(const QString& key) const {
    const auto rows = version() < 2 ? std::vector<QVariantList>()
                                    : m_connection->run("SELECT checksum, json FROM record WHERE key = ?", {key});
    return rows.empty() ? QJsonObject() : document(rows.front());
}

int BankFile::nextId() const {
    return m_connection->scalar("SELECT next_id FROM bank").toInt();
}

int BankFile::outsideVersion() const {
    m_connection->setPatience(0);
    const auto restore = qScopeGuard([this] { m_connection->setPatience(Connection::usualPatience); });
    return m_connection->scalar("PRAGMA data_version").toInt();
}

std::vector<LogEntry> BankFile::log(int id) const {
    return id == 0 ? logWhere("1") : logWhere("id = ?", {id});
}

std::vector<LogEntry> BankFile::lastChanges() const {
    return logWhere(version() < 2 ? "1" : "number IN (SELECT max(number) FROM log GROUP BY id)");
}

std::vector<LogEntry> BankFile::logWhere(const QString& condition, const QVariantList& values) const {
    const QString sql = version() < 2
                            ? "SELECT changed_at, changed_by, id, 'added' FROM document WHERE %1"
                            : "SELECT changed_at, changed_by, id, what FROM log WHERE %1 ORDER BY number DESC";
    std::vector<LogEntry> entries;
    for (const QVariantList& row : m_connection->run(sql.arg(condition), values)) {
        pulse();
        entries.push_back({QDateTime::fromString(row[0].toString(), Qt::ISODate), row[1].toString(), row[2].toInt(),
                           row[3].toString().split(' ')});
    }
    return entries;
}

void BankFile::verify() const {
    checkStructure();
    for (const QString& table : QStringList{"document", "shared", "record"}.first(version() < 2 ? 2 : 3)) {
        for (const QVariantList& key : m_connection->run("SELECT rowid FROM " + table)) {
            checkedText(
                m_connection->run(formatted("SELECT checksum, json FROM %1 WHERE rowid = ?", table), key).at(0));
        }
    }
}

void BankFile::copyTo(const QString& path) const {
    m_connection->run("VACUUM INTO ?", {path});
}

Change BankFile::write(const std::function<Change()>& plan) {
    if (!m_sound) { // One long statement, so it runs beside the caller's thread.
        auto checked = std::async(std::launch::async, [this] { BankFile(m_path, m_bank, false).checkStructure(); });
        while (checked.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
            pulse();
        }
        checked.get();
        m_sound = true;
    }
    Change change;
    m_connection->transaction([&] {
        // The file may have been upgraded by a newer program since it was opened.
        checkIdentity(m_path, applicationId, version());
        migrate();
        change = plan();
        apply(change);
    });
    return change;
}

void BankFile::apply(const Change& change) {
    const bool counterUnmoved = nextId() == change.nextIdBefore;
    for (const Edit& edit : change.edits) {
        const bool idTaken = !counterUnmoved && change.nextIdAfter > change.nextIdBefore;
        if (idTaken || load(edit.id) != edit.before) {
            const std::vector<LogEntry> entries = log(edit.id);
            throw Refusal(
                formatted(Tr::tr("Component %1 was changed by someone else in the meantime (%2). Nothing was stored; "
                                 "look at it again and repeat your change."),
                          edit.id, entries.empty() ? QString("?") : entries.front().signature()),
                {m_path});
        }
        store(edit);
    }
    for (const RecordEdit& edit : change.records) {
        store(edit);
    }
    for (const SharedData& shared : change.sharedRemoved) {
        if (m_connection->run("SELECT 1 FROM shared WHERE checksum = ?", {checksum(compact(toJson(shared)))}).empty()) {
            refuseOutdated(m_path);
        }
    }
    if (m_bank != Bank::Standard) {
        addToLog(change);
    }
    for (const SharedData& shared : change.sharedRemoved) {
        store(shared, false);
    }
    for (const SharedData& shared : change.sharedAdded) {
        store(shared, true);
    }
    if (counterUnmoved) { // An undo gives its IDs back only if nobody has taken later ones.
        m_connection->run("UPDATE bank SET next_id = ?", {change.nextIdAfter});
    }
}

void BankFile::addToLog(const Change& change) {
    const auto add = [this](int id, const QString& what) {
        m_connection->run("INSERT INTO log (changed_at, changed_by, id, what) VALUES (?, ?, ?, ?)",
                          {timeNow(), currentUser(), id, what});
    };
    for (const Edit& edit : change.edits) {
        pulse();
        add(edit.id, !edit.before  ? "added"
                     : !edit.after ? "deleted"
                                   : changedKeys(*edit.before, *edit.after).join(' '));
    }
    for (const RecordEdit& edit : change.records) {
        add(0, edit.key);
    }
    if (!change.edits.empty()) { // The parameters came or went with their components.
        return;
    }
    QSet<int> members;
    for (const auto* list : {&change.sharedAdded, &change.sharedRemoved}) {
        for (const SharedData& shared : *list) {
            members += QSet(shared.members.begin(), shared.members.end());
        }
    }
    for (const int id : members) {
        add(id, "binaryParameters");
    }
}

void BankFile::store(const Edit& edit) {
    const Connection& sql = *m_connection;
    if (edit.before) {
        for (const char* table : {"document", "summary", "name", "constant"}) {
            sql.run(formatted("DELETE FROM %1 WHERE id = ?", QString(table)), {edit.id});
        }
    }
    if (!edit.after) {
        return;
    }
    const Component& component = *edit.after;
    const QString text = compact(toJson(component));
    const bool logged = m_bank != Bank::Standard; // The standard bank is the same file in every build.
    sql.run("INSERT INTO document VALUES (?, ?, ?, ?, ?)",
            {edit.id, checksum(text), text, logged ? currentUser() : QString(), logged ? timeNow() : QString()});

    const QStringList synonyms = component.synonyms + QStringList{component.iupacName};
    const QString aliases = '\n' + (synonyms + component.structureFormulas).join('\n').toCaseFolded() + '\n';
    sql.run("INSERT INTO summary VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            {edit.id, component.name, component.casRegistryNumber, component.chemicalFormula, aliases,
             component.classes.join("; "), orNull(component.molarMass()),
             orNull(component.constant(key::normalBoilingPoint))});
    const QStringList names = QStringList{component.name, component.casRegistryNumber} + synonyms;
    for (int i = 0; i < names.size(); ++i) {
        if (!names[i].isEmpty()) {
            sql.run("INSERT INTO name VALUES (?, ?, ?)", {edit.id, names[i].toCaseFolded(), int(i >= 2)});
        }
    }
    for (const auto& [key, constant] : component.constants.asKeyValueRange()) {
        sql.run("INSERT INTO constant VALUES (?, ?, ?)", {edit.id, key.text(), constant.value});
    }
}

void BankFile::store(const RecordEdit& edit) {
    if (record(edit.key) != edit.before) {
        refuseOutdated(m_path);
    }
    m_connection->run("DELETE FROM record WHERE key = ?", {edit.key});
    if (const QString text = compact(edit.after); !edit.after.isEmpty()) {
        m_connection->run("INSERT INTO record VALUES (?, ?, ?)", {edit.key, checksum(text), text});
    }
}

void BankFile::store(const SharedData& shared, bool present) {
    pulse();
    const QString text = compact(toJson(shared));
    const QString sum = checksum(text);
    m_connection->run("DELETE FROM shared WHERE checksum = ?", {sum});
    for (const int id : shared.members) {
        m_connection->run("DELETE FROM member WHERE id = ? AND checksum = ?", {id, sum});
        if (present) {
            m_connection->run("INSERT INTO member VALUES (?, ?)", {id, sum});
        }
    }
    if (present) {
        m_connection->run("INSERT INTO shared VALUES (?, ?)", {sum, text});
    }
}

} // namespace thermobank
