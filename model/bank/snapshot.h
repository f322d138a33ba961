#pragma once

#include "model/bank/late_documents.h"

#include <memory>
#include <mutex>

namespace thermobank {

/// The version of the format that this release writes. docs/banks.md describes it.
inline constexpr int bankFormat = 3;

/// All that a store has read of its bank, but for the log. Texts that have not changed are shared between readings.
struct BankRows {
    struct Shared {
        SharedRecord record; ///< Of a damaged one, only the members' IDs.
        bool damaged = false;
    };

    QString location; ///< For messages.
    int format = bankFormat;
    int nextId = 0;                 ///< The lowest that has never been handed out.
    std::vector<Summary> summaries; ///< By ID.
    DocumentsById readyDocuments;
    std::shared_ptr<const LateDocuments> lateDocuments;      ///< If set, they stand for `readyDocuments`.
    QHash<QByteArray, std::shared_ptr<const Shared>> shared; ///< By checksum.
    QMap<QString, StoredText> records;

    const DocumentsById& documents() const { return lateDocuments ? lateDocuments->await(location) : readyDocuments; }
};

/// A user, pool or curve bank, whole and in memory. Reading it touches no file and no server.
class Snapshot : public BankContents {
public:
    explicit Snapshot(BankRows rows);
    /// That of a bank which has not been created yet.
    static std::shared_ptr<const Snapshot> blank(Bank bank, const QString& location);

    const std::vector<Summary>& summaries() const override { return m_rows.summaries; }
    std::optional<Component> load(int id) const override;
    std::vector<int> named(const QString& name, bool synonyms) const override;
    QSet<int> withConstant(ConstantKey key, double low, double high) const override;
    std::vector<SharedRecord> sharedWith(const std::vector<Reference>& members) const override;

    const BankRows& rows() const { return m_rows; }
    bool contains(int id) const { return summary(id) != nullptr; }
    /// Null if there is none.
    const Summary* summary(int id) const;
    /// 0 if no component has this identity.
    int idOf(const QString& identity) const { return m_idOfIdentity.value(identity); }
    /// Empty if there is none.
    QJsonObject record(const QString& key) const;
    /// Empty if the bank does not hold exactly this.
    QByteArray checksumOf(const SharedRecord& record) const;
    /// Who last changed a component, and when.
    std::optional<LogEntry> lastChange(int id) const;

private:
    /// Null if there is none.
    const StoredDocument* documentOf(int id) const;
    QSet<QByteArray> checksumsNaming(const std::vector<Reference>& members) const;

    BankRows m_rows;
    QHash<QString, int> m_idOfIdentity;
    QMultiHash<QString, QByteArray> m_sharedOfIdentity;
    QMultiHash<int, QByteArray> m_sharedOfId;

    // These are made when they are first needed.
    mutable std::once_flag m_namesIndexed;
    mutable QMultiHash<QString, int> m_idsOfName;
    mutable std::once_flag m_constantsIndexed;
    mutable QMap<ConstantKey, std::vector<std::pair<int, double>>> m_valuesOfConstant;
};

} // namespace thermobank
