#include "model/bank/sqlite/standard_bank.h"

#include "model/data/json.h"

#include <QFile>

namespace thermobank {
namespace {

void writeIndexes(Connection& sql, const std::vector<Component>& components) {
    sql.run("CREATE TABLE name (folded TEXT, synonym INTEGER, id INTEGER, PRIMARY KEY (folded, synonym, id)) WITHOUT "
            "ROWID");
    sql.run(
        "CREATE TABLE constant (key TEXT, id INTEGER, value DOUBLE PRECISION, PRIMARY KEY (key, id)) WITHOUT ROWID");
    for (const Component& component : components) {
        const QStringList names =
            QStringList{component.name, component.casRegistryNumber, component.iupacName, component.inchiKey} +
            component.synonyms;
        for (int i = 0; i < names.size(); ++i) {
            if (!names[i].isEmpty()) {
                sql.run("INSERT OR IGNORE INTO name VALUES (?, ?, ?)",
                        {names[i].toCaseFolded(), int(i >= 2), component.id});
            }
        }
        for (const auto& [key, constant] : component.constants.asKeyValueRange()) {
            sql.run("INSERT INTO constant VALUES (?, ?, ?)", {key.text(), component.id, constant.value});
        }
    }
}

} // namespace

StandardBank::StandardBank(const QString& path) : m_path(path), m_file(path, Bank::Standard, Connection::Access::Read) {
    if (m_file.format() == 0) {
        refuseDamaged(path, Tr::tr("it is empty"));
    }
}

void StandardBank::create(const QString& path, const Collection& collection) {
    Commit commit{.nextId = info(Bank::Standard).firstId};
    for (const Component& component : collection.components) {
        commit.documents.push_back({summaryOf(component), StoredText::of(toJson(component))});
    }
    for (const SharedData& shared : collection.shared) {
        commit.sharedAdded.push_back({StoredText::of(toJson(shared)), shared.members});
    }
    QFile::remove(path);
    BankFile file(path, Bank::Standard, Connection::Access::Create);
    file.sql().run("BEGIN");
    file.write(commit);
    writeIndexes(file.sql(), collection.components);
    file.sql().run("COMMIT");
}

void StandardBank::select(const QString& sql, const QVariantList& values,
                          const std::function<void(const Connection::Row&)>& takeRow) const {
    const std::scoped_lock lock(m_mutex);
    m_file.sql().run(sql, values, takeRow);
}

const std::vector<Summary>& StandardBank::summaries() const {
    const std::scoped_lock lock(m_mutex);
    if (!m_summaries) {
        m_summaries = m_file.summaries();
    }
    return *m_summaries;
}

std::optional<Component> StandardBank::load(int id) const {
    std::optional<StoredText> text;
    select("SELECT checksum, json FROM document WHERE id = ?", {id},
           [&](const Connection::Row& row) { text = {row.bytes(0), row.bytes(1)}; });
    if (!text) {
        return std::nullopt;
    }
    Component component = componentFromJson(text->parsed(m_path));
    component.identity = impliedIdentity(id, component.name);
    return component;
}

std::vector<int> StandardBank::named(const QString& name, bool synonyms) const {
    std::vector<int> ids;
    select("SELECT id FROM name WHERE folded = ? AND synonym = ? ORDER BY id", {name.toCaseFolded(), int(synonyms)},
           [&](const Connection::Row& row) { ids.push_back(int(row.integer(0))); });
    return ids;
}

QSet<int> StandardBank::withConstant(ConstantKey key, double low, double high) const {
    QSet<int> ids;
    select("SELECT id FROM constant WHERE key = ? AND value BETWEEN ? AND ?", {key.text(), low, high},
           [&](const Connection::Row& row) { ids << int(row.integer(0)); });
    return ids;
}

std::vector<SharedRecord> StandardBank::sharedWith(const std::vector<Reference>& members) const {
    QHash<QByteArray, QByteArray> texts;
    for (const Reference& member : members) {
        select("SELECT checksum, json FROM member JOIN shared USING (checksum) WHERE id = ?", {member.id},
               [&](const Connection::Row& row) { texts[row.bytes(0)] = row.bytes(1); });
    }
    std::vector<SharedRecord> records;
    for (const auto& [checksum, json] : texts.asKeyValueRange()) {
        records.push_back(sharedRecordFromJson(StoredText{checksum, json}.parsed(m_path)));
    }
    sortShared(records);
    return records;
}

} // namespace thermobank
