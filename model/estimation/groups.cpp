#include "model/estimation/groups.h"

#include "model/data/unifac_groups.h"
#include "model/text/numbers.h"
#include "model/text/resource_table.h"

#include <QRegularExpression>

#include <cmath>

namespace thermobank {
namespace {

constexpr int mostOfOneGroup = 1000;

std::vector<Group> readGroups(GroupMethod method) {
    std::vector<Group> all;
    for (const ResourceRow& row : readResourceTable(formatted(":/groups/%1.tsv", methodKey(method)))) {
        Group& group =
            all.emplace_back(Group{row["id"], row["name"], parseFormula(row["formula"]), row["links"].toInt(),
                                   row["marks"], row["rank"].toInt(), row["smarts"].split(' ', Qt::SkipEmptyParts),
                                   row["unifac"], row["joback"].split(' ', Qt::SkipEmptyParts)});
        for (const char* column : {"Tc", "Pc", "Vc", "Tb", "Tf", "Hf", "Gf", "Hv", "VL", "Hfus", "a", "b", "c", "d"}) {
            if (const auto increment = plainNumber(row[column])) {
                group.increments[column] = *increment;
            }
        }
    }
    return all;
}

int total(const GroupCounts& groups, const std::function<qsizetype(const Group&)>& each) {
    qsizetype sum = 0;
    for (const auto& [group, count] : groups.counts) {
        sum += count * each(*group);
    }
    return int(sum);
}

/// What keeps the groups from being one molecule, or nothing.
QString obstacle(const GroupCounts& groups) {
    const auto marked = [&](char mark) {
        return total(groups, [mark](const Group& group) { return group.marks.count(mark); });
    };
    const int inRings = marked('r') + marked('a');
    if (groups.counts.empty()) {
        return Tr::tr("there are none");
    }
    if (total(groups, &Group::links) % 2 != 0) {
        return Tr::tr("one bond is left open, so a group is missing or one too many");
    }
    if (groups.rings() < 0) {
        return Tr::tr("there are too many end groups to join them all");
    }
    if (marked('=') % 2 != 0 || marked('#') % 2 != 0) {
        return Tr::tr("a double or triple bond has only one end");
    }
    if (groups.rings() > 0 && inRings == 0) {
        return Tr::tr(
            "bonds are left open, and there are no ring groups to close them. Add end groups, or use ring groups");
    }
    // Some of Elliott's groups may be in a ring without saying so.
    if ((inRings > 0 && groups.rings() == 0) || (groups.method == GroupMethod::Joback && inRings > 0 && inRings < 2) ||
        (marked('a') > 0 && marked('a') < 4)) {
        return Tr::tr("the ring groups do not close a ring");
    }
    return {};
}

/// The name under which a component stores this method's groups.
QString storedName(GroupMethod method) {
    return method == GroupMethod::Joback ? QStringLiteral("JOBACK") : unifacMethod;
}

/// UNIFAC has no ring carbons, so a saturated ring later fails `checkMolecule`.
std::optional<GroupCounts> elliottGroupsOf(const GroupSet& unifac) {
    const std::vector<Group>& all = groupsOf(GroupMethod::Elliott);
    GroupCounts groups{GroupMethod::Elliott};
    for (const auto& [id, count] : unifac.counts) {
        const auto group = std::ranges::find(all, id, &Group::unifac);
        if (group == all.end() || count != std::floor(count) || count < 1 || count > Molecule::mostAtoms) {
            return std::nullopt;
        }
        groups.counts[&*group] += int(count);
    }
    return groups;
}

GroupCounts jobackGroupsOf(const GroupSet& set) {
    QStringList entries;
    for (const auto& [name, count] : set.counts) {
        entries << formatted("%1:%2", QString(name).replace('#', u'≡'), count);
    }
    return parseGroupCounts(GroupMethod::Joback, entries.join(';'));
}

/// By id or name. Refuses any other.
const Group& groupNamed(GroupMethod method, const QString& idOrName) {
    const QString wanted = QString(idOrName).remove(' ');
    for (const Group& group : groupsOf(method)) {
        if (group.id == wanted || QString(group.name).remove(' ').compare(wanted, Qt::CaseInsensitive) == 0) {
            return group;
        }
    }
    throw Refusal(formatted(Tr::tr("\"%1\" is not one of %2's groups. \"thermobank-cli groups %3\" lists them."),
                            excerpt(idOrName), methodName(method), methodKey(method)));
}

} // namespace

QString methodKey(GroupMethod method) {
    return method == GroupMethod::Joback ? QStringLiteral("joback") : QStringLiteral("elliott");
}

QString methodName(GroupMethod method) {
    return method == GroupMethod::Joback ? QStringLiteral("Joback") : QStringLiteral("Elliott");
}

const std::vector<Group>& groupsOf(GroupMethod method) {
    static const std::array tables{readGroups(GroupMethod::Joback), readGroups(GroupMethod::Elliott)};
    return tables.at(size_t(method));
}

std::optional<double> GroupCounts::sum(const QString& increment) const {
    double result = 0;
    for (const auto& [group, count] : counts) {
        const auto found = group->increments.constFind(increment);
        if (found == group->increments.constEnd()) {
            return std::nullopt;
        }
        result += count * *found;
    }
    return result;
}

QStringList GroupCounts::lacking(const QString& increment) const {
    QStringList names;
    for (const auto& [group, count] : counts) {
        if (!group->increments.contains(increment)) {
            names << group->name;
        }
    }
    return names;
}

Atoms GroupCounts::atoms() const {
    Atoms all;
    for (const auto& [group, count] : counts) {
        for (const auto& [symbol, each] : group->atoms.asKeyValueRange()) {
            all[symbol] += count * each;
        }
    }
    return all;
}

int GroupCounts::rings() const {
    return total(*this, &Group::links) / 2 - total(*this, [](const Group&) { return 1; }) + 1;
}

GroupCounts parseGroupCounts(GroupMethod method, const QString& text) {
    static const QRegularExpression separator("[,;]");
    static const QRegularExpression entry(R"(^\s*(.+?)\s*[:=]\s*([0-9]{1,4})\s*$)");
    GroupCounts groups{method};
    for (const QString& part : text.trimmed().split(separator, Qt::SkipEmptyParts)) {
        const auto match = entry.match(part);
        if (!match.hasMatch() || match.captured(2).toInt() > mostOfOneGroup) {
            throw Refusal(
                formatted(Tr::tr("\"%1\" is not a group with its count, of at most %2. Write them as in 1:3,11:4."),
                          excerpt(part), mostOfOneGroup));
        }
        groups.counts[&groupNamed(method, match.captured(1))] += match.captured(2).toInt();
    }
    std::erase_if(groups.counts, [](const auto& one) { return one.second == 0; });
    return groups;
}

void checkMolecule(const GroupCounts& groups) {
    for (const auto& [group, count] : groups.counts) {
        if (group->links == 0) {
            throw Refusal(
                formatted(Tr::tr("The group %1 stands for a whole molecule and has no increments, so it cannot be a "
                                 "building block. Use smaller groups, or copy that compound from the standard bank."),
                          group->name));
        }
    }
    if (const QString cause = obstacle(groups); !cause.isEmpty()) {
        throw Refusal(formatted(Tr::tr("%1's groups do not make a molecule: %2."), methodName(groups.method), cause));
    }
}

std::optional<GroupCounts> asJobackGroups(const GroupCounts& elliott) {
    GroupCounts joback;
    for (const auto& [group, count] : elliott.counts) {
        if (group->joback.isEmpty()) {
            return std::nullopt;
        }
        for (const QString& id : group->joback) {
            joback.counts[&groupsOf(GroupMethod::Joback).at(id.toInt() - 1)] += count;
        }
    }
    return joback;
}

std::optional<GroupSet> asGroupSet(const GroupCounts& groups, const Provenance& provenance) {
    const bool joback = groups.method == GroupMethod::Joback;
    GroupSet set{storedName(groups.method), {}, provenance};
    for (const auto& [group, count] : groups.counts) {
        const QString label = joback ? QString(group->name).replace(u'≡', '#') : group->unifac;
        if (label.isEmpty()) {
            return std::nullopt;
        }
        if (!set.counts.empty() && set.counts.back().first == label) { // UNIFAC does not tell ring carbons apart.
            set.counts.back().second += count;
        } else {
            set.counts.emplace_back(label, count);
        }
    }
    return set;
}

std::optional<GroupCounts> storedGroups(const Component& component, GroupMethod method) {
    const GroupSet* set = component.groupsBy(storedName(method));
    if (set == nullptr) {
        return std::nullopt;
    }
    if (method == GroupMethod::Joback) {
        return jobackGroupsOf(*set);
    }
    return elliottGroupsOf(*set);
}

} // namespace thermobank
