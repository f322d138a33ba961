#pragma once

#include "model/bank/snapshot.h"
#include "model/equations/user_equations.h"

namespace thermobank {

/// How a bank stands, as its store last saw it.
struct BankState {
    QString location; ///< For messages. Empty if there is no such bank.
    /// Null if the bank cannot be read. With a `problem`, it is the bank as it was before that.
    std::shared_ptr<const Snapshot> snapshot;
    std::optional<Diagnostic> problem;
    QString whyReadOnly;
    bool isSilent = false; ///< Its store has stopped answering.
    bool exists = false;   ///< A bank is created by its first change.
    Diagnostics remarks;
    EquationTemplates templates;

    bool looksLike(const BankState& other) const;
};

/// One transaction, as the rows that it writes. It has been checked against the bank.
struct Commit {
    struct Document {
        Summary summary;
        std::optional<StoredText> text; ///< Empty to delete it.
        bool keepsAuthor = false;       ///< For a migration, which changes no value.
    };

    struct Shared {
        StoredText text;
        std::vector<int> members;
    };

    struct Entry {
        int id = 0;
        QString what;
        std::optional<StoredText> earlier; ///< An EarlierVersion.
        QString earlierName;
    };

    std::vector<Document> documents;
    std::vector<QByteArray> sharedRemoved; ///< Checksums.
    std::vector<Shared> sharedAdded;
    QMap<QString, std::optional<StoredText>> records;
    std::vector<Entry> log;
    int nextId = 0;
};

/// A copy of a bank from which it can be restored.
struct Backup {
    QString path;
    QDateTime when;
    bool isCurrent = false; ///< Made after the bank's last change.
};

/// Where one bank is kept. This is all that the rest of the program knows of files and databases. A store is used and
/// destroyed on one thread, its StoreThread; it may block there for as long as it needs. Every failure is a Refusal
/// that names the place, the cause and the remedy.
class Store {
public:
    Store() = default;
    virtual ~Store() = default;
    Store(const Store&) = delete;
    Store& operator=(const Store&) = delete;

    /// Reports trouble in the state, and does not throw. While nothing changes it is cheap, and gives the same
    /// snapshot. Of a large bank it may hand the state to `giveEarly` before it reads the documents.
    virtual BankState read(const std::function<void(const BankState&)>& giveEarly) = 0;

    /// Whether the store learns of changes by itself. Another must be read from time to time.
    virtual bool announcesChanges() const { return false; }
    /// Whether such a store should be read now. It never waits.
    virtual bool hasNews() { return false; }

    /// Locks the bank against other writers, and gives its state under that lock. `commit` or `rollBack` follows.
    virtual BankState beginWrite() = 0;
    /// Creates or migrates the bank if that is needed, and writes the rows: all of it or none. The store adds the
    /// author and the time. Gives the new state.
    virtual BankState commit(const Commit& rows) = 0;
    /// Does nothing if no write was begun.
    virtual void rollBack() = 0;

    /// A component's entries, or with 0 all, the latest first.
    virtual std::vector<LogEntry> log(int id) = 0;
    /// What the change of this number replaced.
    virtual StoredText earlierVersion(qint64 number) = 0;
    virtual void putTemplate(int number, const QString& text) = 0;

    /// Writes the bank as it is at one moment to a new bank file. It may be called within a write.
    virtual void copyTo(const QString& path) = 0;
    /// Called after a change, when nothing else waits. A failure becomes a remark of the state.
    virtual void backUpIfDue() = 0;
    /// The latest first.
    virtual std::vector<Backup> backups() = 0;
    /// Puts a backup in the place of the bank, damaged or not. Returns the name under which the old bank is kept.
    virtual QString restore(const QString& backup) = 0;
};

/// The name under which a bank keeps a new template of a user equation.
QString templateFileName(Bank bank, int number);
/// Says that a change may or may not have been stored.
QString openOutcomeText();
/// Says how a pool on a server is backed up and restored.
QString serverBackupsText();
/// Refuses a bank of a later format.
void requireKnownFormat(qint64 format, const QString& location);

/// A store calls this whenever its storage has answered, so that slow work is not taken for a stall.
void noteStoreActivity();

} // namespace thermobank
