#pragma once

#include "model/bank/banks.h"

#include <QSet>

namespace thermobank {

/// What one bank holds at one moment. It never changes, and any thread may read it.
class BankContents {
public:
    BankContents() = default;
    virtual ~BankContents() = default;
    BankContents(const BankContents&) = delete;
    BankContents& operator=(const BankContents&) = delete;

    /// By ID.
    virtual const std::vector<Summary>& summaries() const = 0;
    /// Refuses a record that is damaged.
    virtual std::optional<Component> load(int id) const = 0;
    /// The components with this name (`synonyms` false) or synonym, in any case. A CAS number counts as a name.
    virtual std::vector<int> named(const QString& name, bool synonyms) const = 0;
    virtual QSet<int> withConstant(ConstantKey key, double low, double high) const = 0;
    /// The shared data that names any of these components, by identity or by ID; each once.
    virtual std::vector<SharedRecord> sharedWith(const std::vector<Reference>& members) const = 0;
};

/// Puts shared data in one order, however it was stored.
void sortShared(std::vector<SharedRecord>& records);

/// A record as it is stored: JSON under its MD5 sum. A database notices damage to its structure, but not a changed
/// digit.
struct StoredText {
    QByteArray checksum;
    QByteArray json;

    static StoredText of(const QJsonObject& object);
    bool isSound() const;
    /// Refuses if it does not match its checksum. `location` names its bank.
    QJsonObject parsed(const QString& location) const;
};

[[noreturn]] void refuseDamaged(const QString& location, const QString& detail);

} // namespace thermobank
