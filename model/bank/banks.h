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
};

/// An entry of a bank's log.
struct LogEntry {
    QDateTime when;
    QString who;
    int id = 0; ///< 0 for what belongs to no component.
    /// "added", "deleted", "binaryParameters", a record's key, or the keys of what was changed.
    QStringList what;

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

inline const QString ownGroupsKey = QStringLiteral("unifac");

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
    std::vector<SharedData> sharedAdded;
    std::vector<SharedData> sharedRemoved;
    /// The next unused ID before and after; equal when the change takes none.
    int nextIdBefore = 0;
    int nextIdAfter = 0;
    std::vector<RecordEdit> records;

    Change inverse() const;
    std::vector<int> ids() const;
    bool empty() const { return edits.empty() && sharedAdded.empty() && sharedRemoved.empty() && records.empty(); }
};

} // namespace thermobank
