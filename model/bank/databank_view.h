#pragma once

#include "model/bank/folders.h"
#include "model/bank/store.h"
#include "model/data/assay.h"
#include "model/data/package.h"

#include <functional>

namespace thermobank {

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

/// The four banks at one moment, to be read. It is a plain value, cheap to copy and usable on any thread, and reading
/// it never waits for a folder or a server. A bank that is unusable refuses whatever needs it, and leaves the others
/// usable.
///
/// Whatever it gives out names components by the IDs that they have here.
class DatabankView {
public:
    const Folders& folders() const { return m_folders; }
    /// Whether nothing has changed between the two.
    bool looksLike(const DatabankView& other) const;
    /// A bank's file or server; empty for a pool when there is none.
    QString locationOf(Bank bank) const { return stateOf(bank).location; }
    /// Why banks are unusable: an error for each bad file, a warning for a pool that is out of reach or locked. A note
    /// says if the job's user bank hides the work folder's.
    Diagnostics problems() const;
    /// Whether there is such a bank, and its components cannot be had.
    bool isMissing(Bank bank) const { return contentsOf(bank) == nullptr && !locationOf(bank).isEmpty(); }
    bool isSilent(Bank bank) const { return stateOf(bank).isSilent; }
    /// Refuses if a bank cannot be read, or the pool has been moved.
    void requireAllBanks() const;
    /// Why a bank cannot be changed, or nothing if it can.
    QString whyReadOnly(Bank bank) const;
    QString whyReadOnly(const Component& component) const;

    /// Every component of a bank, by ID; none if the bank is unusable.
    const std::vector<Summary>& summaries(Bank bank) const;
    /// Its ID is 0 if there is no such component.
    Summary summary(int id) const;
    bool contains(int id) const { return summary(id).id != 0; }
    Component load(int id) const;
    /// Empty if there is no such component, or it cannot be read.
    std::optional<Component> find(int id) const;
    /// The component that an ID, CAS number, name or synonym means. A name wins over another component's synonym.
    /// Refuses an ambiguous text with the candidates.
    int resolve(const QString& text) const;
    Component loadNamed(const QString& text) const { return load(resolve(text)); }
    /// The component that a file means by a CAS number, an InChI with its formula, or a name. Refuses if there is none.
    Component loadDescribed(const Component& described) const;
    /// The components with this name or CAS number.
    std::vector<int> named(const QString& name) const;
    QSet<int> withConstant(ConstantKey key, double low, double high) const;
    /// The binary parameters and kept text that name any of these components.
    std::vector<SharedData> sharedWith(const std::vector<int>& ids) const;
    /// The components in the order given, with the shared data that names any of them, except the standard bank's.
    Collection collect(const std::vector<int>& ids) const;

    /// Who last changed a component, and when. Empty for a standard one.
    std::optional<LogEntry> lastChange(int id) const;
    /// What a bank holds under a key beside its components; empty if nothing.
    QJsonObject record(Bank bank, const QString& key) const;
    /// The pool component of the same name, which publishing would replace.
    std::optional<Component> published(const Component& component) const;

    /// The templates of user equations for the curves of a bank: the pool's for the pool; otherwise the job's, then the
    /// work folder's, then the pool's.
    EquationTemplates templatesFor(Bank bank) const;
    /// The numbers of the user equations whose template has changed since this component's curves were made.
    QList<int> outdatedEquations(const Component& component) const;
    std::vector<Component> withOutdatedEquations(Bank bank) const;

    /// The parameters of each pair, in the order of precedence: the job's, the user's, the pool's, the standard ones;
    /// and typed ones before imported ones. A component also gets those of the standard one with its CAS number.
    /// `notices` gets what is stored and cannot be used, and the banks that cannot be read.
    PairSets pairSets(const std::vector<Component>& components, QStringList* notices = nullptr) const;
    /// What `Databank::setBinary` would replace in this bank, or for a cut in the job.
    std::optional<Binary> typedBinary(Bank bank, const std::vector<Component>& pair, PairModel model) const;
    /// The user's own UNIFAC groups, or the pool's.
    OwnGroups ownGroups(Bank bank) const;
    /// With the user's own groups, and the pool's that have other names.
    UnifacTable unifacTable() const;

    /// The job's property packages, by name.
    std::vector<Package> packages() const;
    /// Refuses a name that the job has no package of, and lists those that it has.
    Package package(const QString& name) const;
    /// Refuses a member that is gone or cannot be read, with the cause.
    MixtureData mixtureData(const Package& package) const;

    /// The job's assays, as they were last cut.
    AssayJob assays() const;
    /// The names of the job's cuts that hold something that the user gave them.
    QStringList editedCuts() const;

    /// The neutral components with these atoms, however their formulas are written.
    std::vector<int> withFormula(const QString& formula) const;
    /// The same, loaded. Those that are damaged are passed over.
    std::vector<Component> loadWithFormula(const QString& formula) const;

    /// Has every component that is loaded shown to `observer`, for a program that reports on whatever it has used.
    void observeLoads(std::function<void(const Component&)> observer) { m_loadObserver = std::move(observer); }

protected:
    const BankState& stateOf(Bank bank) const { return m_states.at(size_t(bank)); }
    /// Null if the bank is unusable.
    const BankContents* contentsOf(Bank bank) const;
    /// The record of the pool's move, and that as a sentence. Both are empty if it has not been moved.
    QJsonObject poolMove() const;
    QString poolMovedText() const;
    /// Not of the standard bank. Refuses one that is unusable.
    const Snapshot& snapshotOf(Bank bank) const;

    /// How other records name the component with this ID. It has no identity if there is no such component.
    Reference referenceTo(int id) const;
    /// The ID that the component has here, or 0.
    int idOf(const Reference& reference) const;
    /// For a member of a package or a light end, which formats 1 and 2 name by ID and name.
    int idOfMember(int id, const QString& name, const QString& identity) const;
    /// Shared data with references to the components that have its members' IDs.
    SharedRecord recordOf(const SharedData& shared) const;
    /// The way back. A member that is not here becomes 0.
    SharedData dataOf(const SharedRecord& record) const;
    /// Those of one bank that name any of these components.
    std::vector<SharedRecord> recordsWith(Bank bank, const std::vector<int>& ids) const;
    /// A package or the assays as a bank holds them, with the identities of their components.
    QJsonObject storedForm(Package package) const;
    QJsonObject storedForm(AssayJob job) const;
    static QString fingerprintOf(Component cut);

    Folders m_folders;
    std::shared_ptr<const BankContents> m_standard;
    std::array<BankState, allBanks.size()> m_states; ///< That of the standard bank has no snapshot.

private:
    std::vector<int> lookUp(const QString& name, bool synonyms) const;
    std::vector<SharedData> sharedIn(const std::vector<Bank>& banks, const std::vector<int>& ids) const;
    Component loadMember(const Package::Member& member) const;
    void noteUnusedParameters(const SharedRecord& record, const std::vector<Component>& components,
                              QStringList& notices) const;

    std::function<void(const Component&)> m_loadObserver;
};

} // namespace thermobank
