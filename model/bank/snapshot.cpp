#include "model/bank/snapshot.h"

#include "model/data/json.h"

#include <QJsonDocument>

namespace thermobank {

Snapshot::Snapshot(BankRows rows) : m_rows(std::move(rows)) {
    m_idOfIdentity.reserve(std::ssize(m_rows.summaries));
    for (Summary& summary : m_rows.summaries) {
        if (summary.identity.isEmpty()) {
            summary.identity = impliedIdentity(summary.id, summary.name);
        }
        m_idOfIdentity.insert(summary.identity, summary.id);
    }
    for (const auto& [checksum, shared] : std::as_const(m_rows.shared).asKeyValueRange()) {
        for (const Reference& member : shared->record.references) {
            m_sharedOfId.insert(member.id, checksum);
            if (!member.identity.isEmpty()) {
                m_sharedOfIdentity.insert(member.identity, checksum);
            }
        }
    }
}

std::shared_ptr<const Snapshot> Snapshot::blank(Bank bank, const QString& location) {
    return std::make_shared<Snapshot>(BankRows{.location = location, .nextId = info(bank).firstId});
}

const Summary* Snapshot::summary(int id) const {
    const auto found = std::ranges::equal_range(m_rows.summaries, id, {}, &Summary::id);
    return found.empty() ? nullptr : &found.front();
}

const StoredDocument* Snapshot::documentOf(int id) const {
    if (!contains(id)) { // That is known without waiting for late documents.
        return nullptr;
    }
    const DocumentsById& documents = m_rows.documents();
    const auto found = documents.find(id);
    return found == documents.end() ? nullptr : &*found;
}

std::optional<Component> Snapshot::load(int id) const {
    const StoredDocument* document = documentOf(id);
    if (document == nullptr) {
        return std::nullopt;
    }
    Component component = componentFromJson(document->text.parsed(m_rows.location));
    if (component.identity.isEmpty()) {
        component.identity = impliedIdentity(id, component.name);
    }
    return component;
}

std::vector<int> Snapshot::named(const QString& name, bool synonyms) const {
    const QString folded = name.toCaseFolded();
    if (folded.isEmpty()) {
        return {};
    }
    std::vector<int> ids;
    if (synonyms) {
        const QString asAlias = '\n' + folded + '\n';
        for (const Summary& one : m_rows.summaries) {
            if (one.aliases.contains(asAlias)) { // So does a structural formula, which is no synonym.
                const Component component = load(one.id).value_or(Component());
                if ((component.synonyms + QStringList{component.iupacName}).contains(name, Qt::CaseInsensitive)) {
                    ids.push_back(one.id);
                }
            }
        }
        return ids;
    }
    std::call_once(m_namesIndexed, [this] {
        for (const Summary& one : m_rows.summaries) {
            m_idsOfName.insert(one.name.toCaseFolded(), one.id);
            if (one.casRegistryNumber != one.name) {
                m_idsOfName.insert(one.casRegistryNumber, one.id);
            }
        }
    });
    std::ranges::copy(m_idsOfName.values(folded), std::back_inserter(ids));
    std::ranges::sort(ids);
    return ids;
}

QSet<int> Snapshot::withConstant(ConstantKey key, double low, double high) const {
    std::call_once(m_constantsIndexed, [this] {
        for (const auto& [id, document] : m_rows.documents().asKeyValueRange()) {
            const QJsonObject constants = QJsonDocument::fromJson(document.text.json)["constants"].toObject();
            for (auto constant = constants.begin(); constant != constants.end(); ++constant) {
                if (const auto known = ConstantKey::fromText(constant.key())) {
                    m_valuesOfConstant[*known].emplace_back(id, QJsonValue(constant.value())["value"].toDouble());
                }
            }
        }
    });
    QSet<int> ids;
    for (const auto& [id, value] : m_valuesOfConstant.value(key)) {
        if (value >= low && value <= high) {
            ids << id;
        }
    }
    return ids;
}

QSet<QByteArray> Snapshot::checksumsNaming(const std::vector<Reference>& members) const {
    QSet<QByteArray> checksums;
    for (const Reference& member : members) {
        for (const QByteArray& checksum : m_sharedOfId.values(member.id) + m_sharedOfIdentity.values(member.identity)) {
            checksums << checksum;
        }
    }
    return checksums;
}

std::vector<SharedRecord> Snapshot::sharedWith(const std::vector<Reference>& members) const {
    std::vector<SharedRecord> records;
    for (const QByteArray& checksum : checksumsNaming(members)) {
        const auto shared = m_rows.shared.value(checksum);
        if (shared->damaged) {
            refuseDamaged(m_rows.location, Tr::tr("a record does not match its checksum"));
        }
        records.push_back(shared->record);
    }
    sortShared(records);
    return records;
}

QByteArray Snapshot::checksumOf(const SharedRecord& record) const {
    if (QByteArray usual = StoredText::of(toJson(record)).checksum; m_rows.shared.contains(usual)) {
        return usual;
    }
    for (const QByteArray& checksum : checksumsNaming(record.references)) { // Another release may spell it otherwise.
        if (m_rows.shared.value(checksum)->record == record) {
            return checksum;
        }
    }
    return {};
}

QJsonObject Snapshot::record(const QString& key) const {
    const auto found = m_rows.records.find(key);
    return found == m_rows.records.end() ? QJsonObject() : found->parsed(m_rows.location);
}

std::optional<LogEntry> Snapshot::lastChange(int id) const {
    const StoredDocument* document = documentOf(id);
    if (document == nullptr) {
        return std::nullopt;
    }
    return LogEntry{
        .when = QDateTime::fromString(document->changedAt, Qt::ISODate), .who = document->changedBy, .id = id};
}

} // namespace thermobank
