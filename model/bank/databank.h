#pragma once

#include "model/bank/folders.h"
#include "model/data/assay.h"
#include "model/data/package.h"

#include <QSet>

#include <functional>
#include <future>
#include <memory>

namespace thermobank {

class BankFile;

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

/// Binary parameters as a bank holds them.
struct PairSet {
    Bank bank;
    SharedData stored;
    std::optional<Binary> binary; ///< For the pair in the order asked for. Empty if they cannot be calculated with.

    /// Whether these are a model's parameters for exactly this pair, as `Databank::setBinary` stores them.
    bool isTyped(int i, int j, PairModel model) const { return stored.hasSubjectOf(Binary{model}.stored(i, j)); }
};

/// By the positions (i, j) of two components, with i < j.
using PairSets = std::map<std::pair<size_t, size_t>, std::vector<PairSet>>;

/// What a copy is called, so that its original's name stays unambiguous.
QString copyName(const QString& original);

/// The four banks together. Reading creates no file. Each change is one transaction on one bank, and is returned so
/// that it can be undone. A bank that cannot be opened refuses whatever needs it, and leaves the others usable.
class Databank {
public:
    explicit Databank(const Folders& folders);
    ~Databank();
    Databank(const Databank&) = delete;
    Databank& operator=(const Databank&) = delete;

    const Folders& folders() const { return m_folders; }
    /// Closes the files, and takes those of other folders.
    void open(const Folders& folders);
    /// Why banks are unusable: an error for each bad file, a warning for a pool that is out of reach or locked. A note
    /// says if the job's user bank hides the work folder's.
    Diagnostics problems() const;
    /// Why a bank cannot be changed, or nothing if it can.
    QString whyReadOnly(Bank bank) const;
    QString whyReadOnly(const Component& component) const;
    /// Takes in what other programs have written, user equations too. Returns whether there was anything.
    bool refresh();

    /// Starts to read the summaries on other threads, for a program that will list them.
    void readAhead();
    /// Every component of a bank, by ID; none if the bank is unusable.
    const std::vector<Summary>& summaries(Bank bank) const;
    /// Its ID is 0 if there is no such component.
    Summary summary(int id) const;
    bool contains(int id) const { return summary(id).id != 0; }
    Component load(int id) const;
    /// The component that an ID, CAS number, name or synonym means. A name wins over another component's synonym.
    /// Refuses an ambiguous text with the candidates.
    int resolve(const QString& text) const;
    Component loadNamed(const QString& text) const { return load(resolve(text)); }
    /// The components with this name or CAS number.
    std::vector<int> named(const QString& name) const;
    QSet<int> withConstant(const QString& key, double low, double high) const;
    /// The binary parameters and kept text that name any of these components.
    std::vector<SharedData> sharedWith(const std::vector<int>& ids) const;
    /// The components in the order given, with the shared data that names any of them, except the standard bank's.
    Collection collect(const std::vector<int>& ids) const;

    /// A component's log, or with 0 that of the whole bank, the latest first.
    std::vector<LogEntry> log(Bank bank, int id) const;
    /// The latest entry of each component.
    std::vector<LogEntry> lastChanges(Bank bank) const;
    /// What a bank holds under a key beside its components; empty if nothing.
    QJsonObject record(Bank bank, const QString& key) const;

    /// The parameters of each pair, in the order of precedence: the job's, the user's, the pool's, the standard ones;
    /// and typed ones before imported ones. A component also gets those of the standard one with its CAS number.
    PairSets pairSets(const std::vector<Component>& components) const;
    /// The user's own UNIFAC groups, or the pool's.
    OwnGroups ownGroups(Bank bank) const;
    /// With the user's own groups, and the pool's that have other names.
    UnifacTable unifacTable() const;

    /// The job's property packages, by name.
    std::vector<Package> packages() const;
    /// Refuses a name that the job has no package of, and lists those that it has.
    Package package(const QString& name) const;
    /// Refuses a member that is gone, or whose ID now means another component.
    MixtureData mixtureData(const Package& package) const;

    /// The job's assays, as they were last cut.
    AssayJob assays() const;
    /// The names of the job's cuts that hold something that the user gave them.
    QStringList editedCuts() const;

    /// Stores the job's assays, and these cuts in place of all that it had, from the first ID on. Refuses if the stored
    /// assays are no longer `before`.
    Change storeCuts(const AssayJob& before, const AssayJob& after, const std::vector<Component>& cuts);
    /// Replaces or removes a pair's typed parameters for one model. Those of a cut go to the job, whatever `bank` is.
    /// Refuses if what is stored is no longer `before`.
    Change setBinary(Bank bank, int i, int j, const std::optional<Binary>& before, const std::optional<Binary>& after);
    Change setOwnGroups(const OwnGroups& before, const OwnGroups& after);
    /// Stores a package in the job in place of one of that name; with none, removes that.
    Change setPackage(const QString& name, const std::optional<Package>& package);
    Change setRecord(Bank bank, const RecordEdit& edit);
    /// Copies a user component to the pool, with its binary parameters, groups and equations. `replace` is the pool
    /// component that it takes the place of, as the user saw it.
    Change publish(int id, const std::optional<Component>& replace, Diagnostics& diagnostics);
    /// The pool component of the same name, which publishing would replace.
    std::optional<Component> published(const Component& component) const;
    /// Makes a folder that holds the job with its user components and equations, whole or not at all.
    void exportJob(const QString& folder, Diagnostics& diagnostics) const;
    /// Stores the components under new IDs. The edits are in the collection's order.
    Change add(const Collection& collection, const AddOptions& options = {});
    /// Copies a component; the copy is called "... (copy)" unless a name is given.
    Change copy(int id, const QString& name = {}, const AddOptions& options = {});
    Change update(const Component& before, const Component& after);
    /// Deletes components of one bank with their binary parameters. Kept text stays while any of its members does.
    Change remove(const std::vector<int>& ids);
    /// Puts a backup in the place of a bank, damaged or not. Returns the name under which the old file is kept.
    QString restore(Bank bank, const QString& backup);
    /// Waits for the backups that changes have started, and says which could not be made.
    Diagnostics finishBackups();
    /// Makes a change again, or its inverse.
    void apply(const Change& change);

private:
    struct Slot {
        bool tried = false;
        std::shared_ptr<BankFile> file;
        std::optional<Diagnostic> problem;
        std::optional<std::vector<Summary>> summaries;
        std::future<std::vector<Summary>> readAhead;
        int version = 0;
        QDateTime born; ///< Of the file, to notice one that was put in its place.

        void forgetSummaries() {
            readAhead = {};
            summaries.reset();
        }
    };

    Slot& slot(Bank bank, bool patient = true) const;
    /// Reads a bank if it is usable. A pool that is locked is set aside until it is free again.
    void visitFile(Bank bank, const std::function<void(const BankFile&)>& visit) const;
    /// Null for a bank that has no file yet; refuses one that is unusable.
    const BankFile* file(Bank bank) const;
    void forEachFile(const std::function<void(const BankFile&)>& visit) const;
    std::vector<int> lookUp(const QString& name, bool synonyms) const;
    std::vector<SharedData> sharedIn(const std::vector<Bank>& banks, const std::vector<int>& ids) const;
    void requireWritable(Bank bank) const;
    std::vector<int> freeIds(int count, const AddOptions& options) const;
    Change planAddition(const Collection& collection, const AddOptions& options) const;
    void planSharedAddition(const Collection& collection, const QMap<int, int>& storedIds, Change& change) const;
    void planPublishing(const Component& component, Change& change, Diagnostics& diagnostics) const;
    void startBackup(Bank bank);
    Change write(Bank bank, const std::function<Change()>& plan);

    Folders m_folders;
    mutable std::array<Slot, allBanks.size()> m_slots;
    std::array<std::future<Diagnostics>, allBanks.size()> m_backups;
    Diagnostics m_backupProblems;
};

} // namespace thermobank
