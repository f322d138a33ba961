#include "model/bank/bank_file.h"
#include "model/bank/databank.h"
#include "model/data/unifac_groups.h"

namespace thermobank {
namespace {

const QString packagesKey = "packages";

/// The positions that each ID stands for: a component's own, and that of the standard one with its CAS number.
QMultiHash<int, size_t> standIns(const Databank& databank, const std::vector<Component>& components) {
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

} // namespace

PairSets Databank::pairSets(const std::vector<Component>& components) const {
    const QMultiHash<int, size_t> positions = standIns(*this, components);
    const QList<int> ids = positions.uniqueKeys();
    PairSets sets;
    const auto take = [&](Bank bank, const SharedData& shared, size_t i, size_t j) {
        std::optional<Binary> binary = readBinary(shared, components[i], components[j]);
        if (binary && shared.members != std::vector{components[i].id, components[j].id}) {
            binary->source =
                formatted(Tr::tr("%1; of the standard component with the same CAS number"), binary->source);
        }
        sets[std::minmax(i, j)].push_back({bank, shared, binary && i > j ? binary->swapped() : binary});
    };
    for (const Bank bank : {Bank::Curve, Bank::User, Bank::Pool, Bank::Standard}) {
        std::vector<SharedData> all;
        visitFile(bank, [&](const BankFile& file) { all = file.sharedWith({ids.begin(), ids.end()}); });
        std::erase_if(all, [](const SharedData& shared) { return !shared.isBinary(); });
        std::ranges::stable_sort(all, {}, [](const SharedData& shared) {
            return std::pair(
                -std::ranges::count_if(shared.members, [](int id) { return bankOf(id) != Bank::Standard; }),
                shared.format != nativeFormat);
        });
        for (const SharedData& shared : all) {
            for (const size_t i : positions.values(shared.members[0])) {
                for (const size_t j : positions.values(shared.members[1])) {
                    if (i != j) {
                        take(bank, shared, i, j);
                    }
                }
            }
        }
    }
    return sets;
}

Change Databank::setBinary(Bank bank, int i, int j, const std::optional<Binary>& before,
                           const std::optional<Binary>& after) {
    if (load(i).id == load(j).id) {
        throw Refusal(Tr::tr("Binary parameters need two different components."));
    }
    if (bank == Bank::Pool && std::ranges::any_of(std::array{i, j}, [](int id) {
            return bankOf(id) == Bank::User || bankOf(id) == Bank::Curve;
        })) {
        throw Refusal(Tr::tr(
            "The pool takes only parameters between standard and pool components. Publish the component first."));
    }
    if (after) {
        after->validate();
    }
    bank = bankOf(i) == Bank::Curve || bankOf(j) == Bank::Curve ? Bank::Curve : bank;
    return write(bank, [&] {
        Change change{bank};
        if (before == after) {
            return change;
        }
        const SharedData subject = (after ? after : before)->stored(i, j);
        std::optional<Binary> current;
        for (const SharedData& old : file(bank) != nullptr ? file(bank)->sharedWith({i}) : std::vector<SharedData>()) {
            if (old.hasSubjectOf(subject)) {
                current = readBinary(old, {}, {});
                current = old.members[0] == i ? current : current->swapped();
                change.sharedRemoved.push_back(old);
            }
        }
        if (current != before) {
            refuseOutdated(m_folders.fileOf(bank));
        }
        if (after) {
            change.sharedAdded.push_back(subject);
        }
        return change;
    });
}

std::vector<Package> Databank::packages() const {
    const QJsonObject all = record(Bank::Curve, packagesKey);
    std::vector<Package> list;
    std::ranges::transform(all.keys(), std::back_inserter(list),
                           [&](const QString& name) { return packageFromJson(name, all[name].toObject()); });
    return list;
}

Package Databank::package(const QString& name) const {
    QStringList names;
    for (const Package& one : packages()) {
        if (one.name.compare(name, Qt::CaseInsensitive) == 0) {
            return one;
        }
        names << one.name;
    }
    throw Refusal(formatted(Tr::tr("This job has no property package \"%1\". It has: %2."), excerpt(name),
                            names.isEmpty() ? Tr::tr("none") : names.join(", ")));
}

Change Databank::setPackage(const QString& name, const std::optional<Package>& package) {
    if (name.trimmed().isEmpty() || name.size() > 80) {
        throw Refusal(Tr::tr("A package needs a name of up to 80 characters."));
    }
    const QJsonObject before = record(Bank::Curve, packagesKey);
    QJsonObject after = before;
    for (const QString& old : before.keys()) {
        if (old.compare(name, Qt::CaseInsensitive) == 0) {
            after.remove(old);
        }
    }
    if (package) {
        after[name] = toJson(*package);
    }
    return setRecord(Bank::Curve, {packagesKey, before, after});
}

MixtureData Databank::mixtureData(const Package& package) const {
    MixtureData data{.groups = unifacTable().own()};
    for (const Package::Member& member : package.members) {
        const auto component = attempt([&](Diagnostics&) { return load(member.id); });
        if (!component || (bankOf(member.id) != Bank::Standard && component->name != member.name)) {
            throw Refusal(formatted(
                Tr::tr(
                    "%1 is no longer component %2; it was renamed, deleted or cut anew. Add it to the mixture again."),
                excerpt(member.name), member.id));
        }
        data.components.push_back(*component);
    }
    for (const auto& [pair, sets] : pairSets(data.components)) {
        for (const PairSet& set : sets) {
            if (set.binary) {
                data.binaries[pair].push_back(*set.binary);
            }
        }
    }
    return data;
}

OwnGroups Databank::ownGroups(Bank bank) const {
    OwnGroups own;
    visitFile(bank, [&](const BankFile& file) { own = ownGroupsFromJson(file.record(ownGroupsKey)); });
    return own;
}

UnifacTable Databank::unifacTable() const {
    OwnGroups own = ownGroups(Bank::User);
    OwnGroups pool = ownGroups(Bank::Pool);
    std::erase_if(pool.groups, [&](const UnifacGroup& one) {
        return std::ranges::count(own.groups, one.key, &UnifacGroup::key) > 0;
    });
    std::ranges::move(pool.groups, std::back_inserter(own.groups));
    own.interactions.merge(pool.interactions);
    return UnifacTable(own);
}

Change Databank::setOwnGroups(const OwnGroups& before, const OwnGroups& after) {
    UnifacTable(after).validate();
    QSet<QString> gone;
    for (const UnifacGroup& group : before.groups) {
        if (std::ranges::count(after.groups, group.key, &UnifacGroup::key) == 0) {
            gone << group.key;
        }
    }
    for (const Bank bank : gone.isEmpty() ? std::vector<Bank>() : std::vector{Bank::User, Bank::Curve}) {
        for (const Summary& one : summaries(bank)) {
            for (const GroupSet& set : load(one.id).groups) {
                if (set.method == unifacMethod &&
                    std::ranges::any_of(set.counts, [&](const auto& count) { return gone.contains(count.first); })) {
                    throw Refusal(formatted(Tr::tr("%1 has this group. Remove it there first."), excerpt(one.name)));
                }
            }
        }
    }
    return setRecord(Bank::User, {ownGroupsKey, toJson(before), toJson(after)});
}

} // namespace thermobank
