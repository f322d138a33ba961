#include "model/bank/databank_view.h"
#include "model/data/json.h"

#include <QCryptographicHash>
#include <QJsonDocument>

#include <cmath>

// The records that name components: shared data, property packages and assays. In a bank they hold identities, and
// outside it IDs.

namespace thermobank {
namespace {

/// The positions that each ID stands for: a component's own, and that of the standard one with its CAS number.
QMultiHash<int, size_t> standIns(const DatabankView& databank, const std::vector<Component>& components) {
    QMultiHash<int, size_t> positions;
    for (size_t i = 0; const Component& component : components) {
        positions.insert(component.id, i);
        if (bankOf(component.id) != Bank::Standard && !component.casRegistryNumber.isEmpty()) {
            for (const int id : databank.named(component.casRegistryNumber)) {
                if (bankOf(id) == Bank::Standard &&
                    std::abs(databank.load(id).molarMass().value_or(0) - component.molarMass().value_or(0)) < 0.1) {
                    positions.insert(id, i);
                }
            }
        }
        ++i;
    }
    return positions;
}

[[noreturn]] void refuseLaterPackage(const Package& package) {
    throw Refusal(formatted(Tr::tr("The package %1 uses \"%2\" from a later release. It is kept; update Thermobank to "
                                   "calculate with it."),
                            excerpt(package.name), excerpt(package.unknownChoice)));
}

/// Says if parameters may have been meant for another component.
QString cautionAbout(const SharedRecord& record, const QStringList& names) {
    for (size_t i = 0; i < record.references.size(); ++i) {
        if (record.references[i].assumed) {
            return formatted(
                Tr::tr("An earlier release stored these %1 parameters for the ID %2 alone, which is now %3. "
                       "Check that they are its own; entering them again confirms that."),
                record.data.model, record.references[i].id, excerpt(names.value(qsizetype(i))));
        }
    }
    return {};
}

void noteLaterParameters(const SharedData& shared, bool isUsable, const QStringList& names, QStringList& notices) {
    if (shared.format == nativeFormat && (!isUsable || !shared.later.isEmpty())) {
        const QStringList parts =
            isUsable ? shared.later.keys() : QStringList{shared.model, shared.state} + shared.matrices.keys();
        notices << formatted(
            Tr::tr("The parameters of %1 hold data from a later release, which is kept but not used: %2."),
            names.join(" + "), excerpt(parts.join(' ')));
    }
}

/// Only the binary parameters: those of users' components first, and among them Thermobank's own before a file's.
std::vector<SharedRecord> pairsByRank(std::vector<SharedRecord> all) {
    std::erase_if(all,
                  [](const SharedRecord& record) { return !record.data.isBinary() || record.references.size() != 2; });
    std::ranges::stable_sort(all, {}, [](const SharedRecord& record) {
        return std::pair(
            -std::ranges::count_if(record.data.members, [](int id) { return bankOf(id) != Bank::Standard; }),
            record.data.format != nativeFormat);
    });
    return all;
}

} // namespace

Reference DatabankView::referenceTo(int id) const {
    if (bankOf(id) == Bank::Standard) {
        return {id, impliedIdentity(id, {})};
    }
    const Summary found = summary(id);
    return {id, found.identity, found.name};
}

int DatabankView::idOf(const Reference& reference) const {
    if (bankOf(reference.id) == Bank::Standard) {
        return reference.id;
    }
    if (reference.identity.isEmpty()) {
        return summary(reference.id).id;
    }
    for (const BankState& state : m_states) {
        if (const int id = state.snapshot ? state.snapshot->idOf(reference.identity) : 0; id != 0) {
            return id;
        }
    }
    return 0;
}

int DatabankView::idOfMember(int id, const QString& name, const QString& identity) const {
    if (identity.isEmpty() && bankOf(id) != Bank::Standard && summary(id).name == name) {
        return summary(id).id;
    }
    return idOf({id, identity.isEmpty() ? impliedIdentity(id, name) : identity});
}

SharedRecord DatabankView::recordOf(const SharedData& shared) const {
    SharedRecord record{shared};
    for (const int id : shared.members) {
        record.references.push_back(referenceTo(id));
    }
    return record;
}

SharedData DatabankView::dataOf(const SharedRecord& record) const {
    SharedData shared = record.data;
    std::ranges::transform(record.references, shared.members.begin(),
                           [this](const Reference& member) { return idOf(member); });
    return shared;
}

std::vector<SharedRecord> DatabankView::recordsWith(Bank bank, const std::vector<int>& ids) const {
    if (contentsOf(bank) == nullptr) {
        return {};
    }
    std::vector<Reference> members;
    std::ranges::transform(ids, std::back_inserter(members), [this](int id) { return referenceTo(id); });
    const QSet<int> wanted(ids.begin(), ids.end());
    std::vector<SharedRecord> records = contentsOf(bank)->sharedWith(members);
    std::erase_if(records, [&](const SharedRecord& record) { // Its member only had one of these IDs.
        return std::ranges::none_of(record.references,
                                    [&](const Reference& member) { return wanted.contains(idOf(member)); });
    });
    return records;
}

std::vector<SharedData> DatabankView::sharedWith(const std::vector<int>& ids) const {
    return sharedIn({allBanks.begin(), allBanks.end()}, ids);
}

std::vector<SharedData> DatabankView::sharedIn(const std::vector<Bank>& banks, const std::vector<int>& ids) const {
    std::vector<SharedData> all;
    for (const Bank bank : banks) {
        for (const SharedRecord& record : recordsWith(bank, ids)) {
            // A member in another bank may have been deleted, or be out of reach.
            if (SharedData shared = dataOf(record);
                !shared.isBinary() || (shared.members.size() == 2 && std::ranges::count(shared.members, 0) == 0)) {
                all.push_back(std::move(shared));
            }
        }
    }
    return all;
}

/// Tells of parameters that would apply by their IDs, but belong to a component that is not here.
void DatabankView::noteUnusedParameters(const SharedRecord& record, const std::vector<Component>& components,
                                        QStringList& notices) const {
    const auto hasId = [&](int id) { return std::ranges::count(components, id, &Component::id) > 0; };
    for (const Reference& member : record.references) {
        if (idOf(member) == 0 && std::ranges::all_of(record.data.members, hasId)) {
            notices << formatted(
                Tr::tr("The %1 parameters that were stored for %2 are not used: its ID, %3, is %4 here."),
                record.data.model, excerpt(member.name), member.id, excerpt(summary(member.id).name));
        }
    }
}

PairSets DatabankView::pairSets(const std::vector<Component>& components, QStringList* notices) const {
    const QMultiHash<int, size_t> positions = standIns(*this, components);
    std::vector<Reference> members;
    for (const int id : positions.uniqueKeys()) {
        members.push_back(referenceTo(id));
    }
    PairSets sets;
    QStringList said;
    const auto take = [&](Bank bank, const SharedRecord& record, size_t i, size_t j) {
        const SharedData shared = dataOf(record);
        const QStringList names{components[i].name, components[j].name};
        std::optional<Binary> binary = readBinary(shared, components[i], components[j]);
        if (binary && shared.members != std::vector{components[i].id, components[j].id}) {
            binary->source = formatted(Tr::tr("%1; of the standard component with the same CAS number"),
                                       shownSource(binary->source));
        }
        if (binary) {
            binary->caution = (binary->caution + ' ' + cautionAbout(record, names)).trimmed();
        }
        noteLaterParameters(shared, binary.has_value(), names, said);
        sets[std::minmax(i, j)].push_back({bank, shared, binary && i > j ? binary->swapped() : binary});
    };
    const auto markAssumed = [&](SharedRecord& record, Bank bank) {
        for (Reference& member : record.references) {
            member.assumed = member.assumed || (member.identity.isEmpty() && isInOtherFolder(member.id, bank));
        }
    };
    for (const Bank bank : {Bank::Curve, Bank::User, Bank::Pool, Bank::Standard}) {
        if (contentsOf(bank) == nullptr && stateOf(bank).problem) {
            said << formatted(Tr::tr("The %1 bank cannot be read, so any binary parameters in it are not used."),
                              info(bank).key);
        }
        if (contentsOf(bank) == nullptr) {
            continue;
        }
        for (SharedRecord& record : pairsByRank(contentsOf(bank)->sharedWith(members))) {
            noteUnusedParameters(record, components, said);
            markAssumed(record, bank);
            for (const size_t i : positions.values(idOf(record.references[0]))) {
                for (const size_t j : positions.values(idOf(record.references[1]))) {
                    if (i != j) {
                        take(bank, record, i, j);
                    }
                }
            }
        }
    }
    if (notices != nullptr) {
        *notices += said;
    }
    return sets;
}

OwnGroups DatabankView::ownGroups(Bank bank) const {
    const auto& snapshot = stateOf(bank).snapshot;
    return snapshot ? ownGroupsFromJson(snapshot->record(ownGroupsKey)) : OwnGroups();
}

UnifacTable DatabankView::unifacTable() const {
    OwnGroups own = ownGroups(Bank::User);
    OwnGroups pool = ownGroups(Bank::Pool);
    std::erase_if(pool.groups, [&](const UnifacGroup& one) {
        return std::ranges::count(own.groups, one.key, &UnifacGroup::key) > 0;
    });
    std::ranges::move(pool.groups, std::back_inserter(own.groups));
    own.interactions.merge(pool.interactions);
    return UnifacTable(own);
}

std::vector<Package> DatabankView::packages() const {
    const QJsonObject all = record(Bank::Curve, packagesKey);
    std::vector<Package> list;
    for (const QString& name : all.keys()) {
        for (Package::Member& member : list.emplace_back(packageFromJson(name, all[name].toObject())).members) {
            if (const int id = idOfMember(member.id, member.name, member.identity); id != 0) {
                member.name = bankOf(id) == Bank::Standard ? member.name : summary(id).name;
                member.id = id;
                member.identity.clear();
            }
        }
    }
    return list;
}

Package DatabankView::package(const QString& name) const {
    QStringList names;
    for (const Package& one : packages()) {
        if (one.name.compare(name, Qt::CaseInsensitive) == 0) {
            if (!one.unknownChoice.isEmpty()) {
                refuseLaterPackage(one);
            }
            return one;
        }
        names << one.name;
    }
    throw Refusal(formatted(Tr::tr("This job has no property package \"%1\". It has: %2."), excerpt(name),
                            names.isEmpty() ? Tr::tr("none") : names.join(", ")));
}

QJsonObject DatabankView::storedForm(Package package) const {
    for (Package::Member& member : package.members) {
        if (const int id = idOfMember(member.id, member.name, member.identity); id != 0) {
            member.identity = referenceTo(id).identity;
        }
    }
    return toJson(package);
}

Component DatabankView::loadMember(const Package::Member& member) const {
    const int id = idOfMember(member.id, member.name, member.identity);
    const Bank bank = bankHolding(member.id);
    try {
        if (id != 0) {
            return load(id);
        }
        snapshotOf(bank);
    } catch (const Refusal& cause) {
        throw Refusal(
            formatted(Tr::tr("%1, component %2, cannot be read. %3"), excerpt(member.name), member.id, cause.message),
            cause.place);
    }
    const QString pattern =
        bank == Bank::Curve
            ? Tr::tr("%1 is no longer component %2; it was deleted or cut anew. Add it to the mixture again.")
            : Tr::tr("%1 is no longer component %2; it was deleted, or belongs to another pool or work folder. Bring "
                     "it back, or add it to the mixture again.");
    throw Refusal(formatted(pattern, excerpt(member.name), member.id));
}

std::optional<Binary> DatabankView::typedBinary(Bank bank, const std::vector<Component>& pair, PairModel model) const {
    const bool ofCut = bankOf(pair[0].id) == Bank::Curve || bankOf(pair[1].id) == Bank::Curve;
    for (PairSets sets = pairSets(pair); const PairSet& set : sets[{0, 1}]) {
        if (set.bank == (ofCut ? Bank::Curve : bank) && set.isTyped(pair[0].id, pair[1].id, model)) {
            return set.binary;
        }
    }
    return std::nullopt;
}

MixtureData DatabankView::mixtureData(const Package& package) const {
    if (!package.unknownChoice.isEmpty()) {
        refuseLaterPackage(package);
    }
    MixtureData data{.groups = unifacTable().own()};
    QStringList laterFields = package.later.keys() + data.groups.later.keys();
    for (const Package::Member& member : package.members) {
        stopIfCancelled();
        data.components.push_back(loadMember(member));
        laterFields += member.later.keys();
    }
    if (!laterFields.isEmpty()) {
        data.notices << formatted(
            Tr::tr("This mixture has settings from a later release, which are kept but not used: %1."),
            excerpt(laterFields.join(", ")));
    }
    for (const auto& [pair, sets] : pairSets(data.components, &data.notices)) {
        for (const PairSet& set : sets) {
            if (set.binary) {
                data.binaries[pair].push_back(*set.binary);
            }
        }
    }
    return data;
}

AssayJob DatabankView::assays() const {
    AssayJob job = assayJobFromJson(record(Bank::Curve, assaysKey));
    for (Assay& assay : job.assays) {
        for (LightEnd& row : assay.lightEnds) {
            if (const int id = idOfMember(row.id, row.name, row.identity); id != 0) {
                row.name = bankOf(id) == Bank::Standard ? row.name : summary(id).name;
                row.id = id;
                row.identity.clear();
            }
        }
    }
    return job;
}

QJsonObject DatabankView::storedForm(AssayJob job) const {
    for (Assay& assay : job.assays) {
        for (LightEnd& row : assay.lightEnds) {
            if (const int id = idOfMember(row.id, row.name, row.identity); id != 0) {
                row.identity = referenceTo(id).identity;
            }
        }
    }
    return job == AssayJob() ? QJsonObject() : toJson(job);
}

/// It leaves out the identity and the InChIKey, which format 2 did not have.
QString DatabankView::fingerprintOf(Component cut) {
    cut.identity.clear();
    QJsonObject json = toJson(cut);
    json.remove("inchiKey");
    return QCryptographicHash::hash(QJsonDocument(json).toJson(), QCryptographicHash::Md5).toHex();
}

QStringList DatabankView::editedCuts() const {
    const QJsonObject pristine = record(Bank::Curve, pristineCutsKey);
    QStringList names;
    for (const Summary& cut : summaries(Bank::Curve)) {
        stopIfCancelled();
        if (pristine[QString::number(cut.id)] != fingerprintOf(load(cut.id)) || !sharedWith({cut.id}).empty()) {
            names << cut.name;
        }
    }
    return names;
}

} // namespace thermobank
