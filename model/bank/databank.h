#pragma once

#include "model/bank/databank_view.h"

#include <chrono>
#include <future>

namespace thermobank {

class StoreThread;
struct BankTables;
struct EarlierVersion;

struct AddOptions {
    Bank bank = Bank::User;
    /// When the range is used up, take the IDs of deleted components.
    bool reuseIds = false;
    /// Plan the change and return it, but store nothing.
    bool dryRun = false;
    /// Incoming components, by their ID in the collection, that take the place of a stored one of the same bank,
    QMap<int, int> replace;
    /// and those that are left out, with the stored component that stands for them in shared data.
    QMap<int, int> skip;
};

/// The refusal of an addition that would fit if the IDs of deleted components were used again.
class RangeUsedUp : public Refusal {
    using Refusal::Refusal;
};

/// What a copy is called, so that its original's name stays unambiguous.
QString copyName(const QString& original);

/// Says that a backup is restored, given the name under which the old file is kept.
QString restoredText(const QString& aside);

/// The four banks, to be read and changed. As a view it shows what its stores last said. Its own functions wait for the
/// stores' threads; they are for one thread at a time, and end when that is cancelled.
///
/// Reading creates no file. Each change is one transaction on one bank, and is returned so that it can be undone.
class Databank : public DatabankView {
public:
    /// Waits until the banks are read, or are found not to answer.
    explicit Databank(const Folders& folders);
    /// Starts to read them, their lists too, and returns at once. `listener` is called on another thread whenever
    /// `takeNews` would find something.
    Databank(const Folders& folders, const std::function<void()>& listener);
    ~Databank();
    Databank(const Databank&) = delete;
    Databank& operator=(const Databank&) = delete;

    /// A copy of the view, which stays as it is.
    DatabankView snapshot() const { return *this; }

    /// Waits for the first reading of each bank: for the pool, and for the others, at most this long.
    void awaitOpening(std::chrono::milliseconds forPool, std::chrono::milliseconds forOthers);
    /// Has the stores look for what other programs have written, templates too. It does not wait. A server is not
    /// asked, since it announces its changes.
    void startRefresh();
    /// Takes in the stores' latest states, without waiting.
    void takeNews();
    /// Reads all banks again and waits for that, and for backups. Returns whether there was anything new.
    bool refresh();
    /// Waits for the backups that changes have started. `problems` then says which could not be made.
    void finishBackups();

    /// A component's log, or with 0 that of the whole bank, the latest first.
    std::vector<LogEntry> log(Bank bank, int id);
    /// The component as the change of this number left it. Refuses if that is not kept.
    Component version(int id, qint64 number);
    /// The entries of the deletions that `undelete` can take back, the latest first.
    std::vector<LogEntry> deletions(Bank bank);
    /// The component that one of those deleted.
    Component deletedComponent(const LogEntry& deletion);
    /// The latest first.
    std::vector<Backup> backups(Bank bank);

    /// Stores the job's assays, and these cuts in place of all that it had, from the first ID on. Refuses if the stored
    /// assays are no longer `before`.
    Change storeCuts(const AssayJob& before, const AssayJob& after, const std::vector<Component>& cuts);
    /// Replaces or removes a pair's typed parameters for one model. Those of a cut go to the job, whatever `bank` is.
    /// Refuses if what is stored is no longer `before`.
    Change setBinary(Bank bank, int i, int j, const std::optional<Binary>& before, const std::optional<Binary>& after);
    /// Stores new parameters of several pairs as one change. Each is given with the IDs of i and j.
    Change addBinaries(Bank bank, const std::vector<std::tuple<int, int, Binary>>& binaries);
    Change setOwnGroups(const OwnGroups& before, const OwnGroups& after);
    /// Stores a package in the job in place of one of that name.
    Change setPackage(const QString& name, const Package& package);
    /// Refuses a name that the job has no package of.
    Change removePackage(const QString& name);
    /// Copies a user component to the pool, with its binary parameters, groups and equations. `replace` is the pool
    /// component that it takes the place of, as the user saw it.
    Change publish(int id, const std::optional<Component>& replace, Diagnostics& diagnostics);
    /// Makes a folder that holds the job with its user components and equations, whole or not at all.
    void exportJob(const QString& folder, Diagnostics& diagnostics);
    /// Copies the pool, with its history and templates, to the pool of `target`, which must be empty or have been moved
    /// away.
    void copyPool(const Folders& target);
    /// Closes the pool, does that, and leaves word of where it is. It also finishes such a move that was interrupted.
    void movePool(const Folders& target);
    /// Opens a pool that a move has closed. Returns where it was to go, or nothing if it was open.
    QString reopenPool();
    /// Stores the components under new IDs. The edits are in the collection's order.
    Change add(const Collection& collection, const AddOptions& options = {});
    /// Copies a component; the copy is called "... (copy)" unless a name is given.
    Change copy(int id, const QString& name = {}, const AddOptions& options = {});
    Change update(const Component& before, const Component& after);
    /// The same for several components of one bank.
    Change update(const std::vector<Edit>& edits);
    /// Deletes components of one bank with their binary parameters. Kept text stays while any of its members does.
    Change remove(const std::vector<int>& ids);
    /// Brings deleted components of one bank back under their IDs, with their binary parameters. Refuses if an ID has
    /// been used again.
    Change undelete(const std::vector<int>& ids);
    /// Makes an earlier version the present one. That of a deleted component comes back, under a new ID if its own has
    /// been used again.
    Change restoreVersion(int id, qint64 number);
    /// Puts a backup in the place of a bank, damaged or not. Returns the name under which the old file is kept.
    QString restore(Bank bank, const QString& backup);
    /// Makes a change again, or its inverse.
    void apply(const Change& change);
    /// Writes the template of a user equation where it is, or a new one into the work folder.
    void saveTemplate(int number, const QString& text);

private:
    void open(const Folders& folders, const std::function<void()>& listener);
    /// Refuses a bank that has none.
    StoreThread& storeOf(Bank bank);
    void requireWritable(Bank bank) const;
    /// Refuses components of different banks.
    Bank oneBankOf(const std::vector<int>& ids) const;
    /// Makes the change that `plan` returns. It plans while the bank is locked, and the view is then up to date.
    Change write(Bank bank, const std::function<Change()>& plan);
    /// That without the check of whether the bank may be changed.
    Change writeUnchecked(Bank bank, const std::function<Change()>& plan);
    /// The bank that takes a pair's parameters when this one is asked for. Refuses a pair that it cannot hold.
    Bank bankForPair(Bank bank, int i, int j) const;
    void planBinary(Change& change, int i, int j, const std::optional<Binary>& before,
                    const std::optional<Binary>& after) const;
    /// What a bank of an earlier format gains: the texts of its equations, and the identities in its references.
    Change planMigration(Bank bank) const;

    std::vector<int> freeIds(int count, const AddOptions& options) const;
    Change planAddition(const Collection& collection, const AddOptions& options) const;
    void planSharedAddition(const std::vector<SharedData>& all, const QMap<int, int>& storedIds, Change& change) const;
    void planPublishing(const Component& component, Change& change, Diagnostics& diagnostics) const;
    /// Without `stored`, it removes the package.
    Change planPackage(const QString& name, const std::optional<QJsonObject>& stored) const;
    Change planRecord(Bank bank, const QString& key, const QJsonObject& after) const;
    void putTemplate(Bank bank, int number, const QString& text);
    void shareTemplates(const Component& component, Diagnostics& diagnostics);
    /// Writes a bank to a new file, in the present format.
    void copyBank(Bank bank, const QString& path);
    /// Every cell of the pool, checked, and without the traces of a move that is under way.
    BankTables tablesOfPool();
    /// Replaces the record of the pool's move.
    void markMove(const QJsonObject& before, const QJsonObject& after);
    /// Whether the pool of `target` has this one's log, and perhaps more.
    bool hasArrivedAt(const Folders& target);
    /// What the change of this number replaced.
    EarlierVersion earlierVersion(Bank bank, qint64 number);
    void planReturn(const EarlierVersion& version, int id, Change& change) const;

    std::array<std::unique_ptr<StoreThread>, allBanks.size()> m_stores; ///< The standard bank has none.
    std::future<void> m_standardList;
};

} // namespace thermobank
