#pragma once

#include "model/data/collection.h"

#include <QDateTime>
#include <QJsonObject>

#include <array>

namespace thermobank {

enum class Bank { Standard, Curve, Pool, User };

inline constexpr std::array allBanks{Bank::Standard, Bank::Curve, Bank::Pool, Bank::User};

struct BankInfo {
    QString key; ///< As on the command line and in JSON.
    QString name;
    int firstId;
    int lastId;
};

const BankInfo& info(Bank bank);
std::optional<Bank> findBank(const QString& key);
/// The bank that an ID belongs to.
std::optional<Bank> bankOf(int id);
/// The same, with the user bank for an ID that belongs to none.
Bank bankHolding(int id);

/// What lists and searches need of a component.
struct Summary {
    int id = 0;
    Bank bank = Bank::Standard;
    QString name;
    QString casRegistryNumber;
    QString chemicalFormula;
    QString aliases; ///< In lower case: the name, and each synonym and structural formula between line breaks.
    QString classes;
    std::optional<double> molecularWeight;
    std::optional<double> normalBoilingPoint;
    QString identity;
};

Summary summaryOf(const Component& component);

/// For a component that is stored for the first time.
QString newIdentity();
/// That of a component which was stored without one. A standard ID never changes its meaning. Formats 1 and 2 have
/// nothing better than ID and name, which every copy of the file gives alike.
QString impliedIdentity(int id, const QString& name);

/// An entry of a bank's log.
struct LogEntry {
    QDateTime when;
    QString who;
    int id = 0; ///< 0 for what belongs to no component.
    /// "added", "deleted", "binaryParameters", a record's key, or the keys of what was changed.
    QStringList what;
    qint64 number = 0; ///< Rises within a bank.
    /// If the component as it was before this change is kept, its name then.
    std::optional<QString> earlierName;
    /// Whether the component as this change left it can still be had.
    bool hasVersion = false;
    /// The number of the change that replaced that version; 0 for the present one.
    qint64 replacedBy = 0;

    /// Whether it added, changed or deleted a component.
    bool isEdit() const { return id != 0 && what != QStringList{"binaryParameters"}; }
    /// "who, when", in local time.
    QString signature() const;
};

/// The name under which changes are logged.
QString currentUser();
/// The keys of the texts, constants and properties that differ, and "groups" or "other" for the rest.
QStringList changedKeys(const Component& before, const Component& after);
[[noreturn]] void refuseOutdated(const QString& path);

/// One component added (no `before`), changed, or deleted (no `after`).
struct Edit {
    int id = 0;
    std::optional<Component> before;
    std::optional<Component> after;
};

/// Names a component from another record. The ID is only where it stood then; the identity decides.
struct Reference {
    int id = 0;
    QString identity; ///< Empty in formats 1 and 2.
    QString name;
    /// It was stored by ID alone, and was tied to the component that had the ID when its bank was migrated.
    bool assumed = false;
    QJsonObject later;

    bool operator==(const Reference&) const = default;
};

/// Whether an ID in a record of this bank names a component of a file that may be exchanged for another.
bool isInOtherFolder(int id, Bank holder);

/// Shared data as a bank holds it, with a reference for each member.
struct SharedRecord {
    SharedData data;
    std::vector<Reference> references;

    bool operator==(const SharedRecord&) const = default;
};

QJsonObject toJson(const SharedRecord& record);
SharedRecord sharedRecordFromJson(QJsonObject json);

// The keys of a bank's records.
inline const QString ownGroupsKey = QStringLiteral("unifac");
inline const QString packagesKey = QStringLiteral("packages");
inline const QString assaysKey = QStringLiteral("assays");
inline const QString pristineCutsKey = QStringLiteral("cuts"); ///< A checksum of each cut as it was made, by ID.
/// Closes a pool, and says under "to" where it is now. It has "unfinished" until the pool is known to have arrived.
inline const QString movedKey = QStringLiteral("moved");

/// A change to something that a bank holds beside its components, such as a job's assays. Empty means absent.
struct RecordEdit {
    QString key;
    QJsonObject before;
    QJsonObject after;
};

/// One transaction on one bank, with all that is needed to undo and redo it.
struct Change {
    Bank bank = Bank::User;
    std::vector<Edit> edits;
    std::vector<SharedRecord> sharedAdded;
    std::vector<SharedRecord> sharedRemoved;
    /// The next unused ID before and after; equal when the change takes none.
    int nextIdBefore = 0;
    int nextIdAfter = 0;
    std::vector<RecordEdit> records;

    Change inverse() const;
    std::vector<int> ids() const;
    bool empty() const { return edits.empty() && sharedAdded.empty() && sharedRemoved.empty() && records.empty(); }
};

} // namespace thermobank
