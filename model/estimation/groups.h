#pragma once

#include "model/data/component.h"
#include "model/estimation/molecule.h"

#include <map>

namespace thermobank {

enum class GroupMethod { Joback, Elliott };

inline constexpr std::array groupMethods{GroupMethod::Joback, GroupMethod::Elliott};

/// "joback" or "elliott"
QString methodKey(GroupMethod method);
QString methodName(GroupMethod method);

/// A row of resources/groups/joback.tsv or elliott.tsv, which explain the fields.
struct Group {
    QString id;
    QString name;
    Atoms atoms;
    int links = 0;
    QString marks;
    int rank = 0;
    QStringList patterns;
    QString unifac;
    QStringList joback;
    QHash<QString, double> increments;
};

const std::vector<Group>& groupsOf(GroupMethod method);

/// A molecule as counts of one method's groups.
struct GroupCounts {
    GroupMethod method = GroupMethod::Joback;
    std::map<const Group*, int> counts; ///< In the order of the table.

    /// Empty if any group lacks this increment.
    std::optional<double> sum(const QString& increment) const;
    /// The names of the groups that lack it.
    QStringList lacking(const QString& increment) const;
    Atoms atoms() const;
    /// From the groups' links; negative if they are too few to join the groups.
    int rings() const;
    bool operator==(const GroupCounts&) const = default;
};

/// Reads "1:3, 11:4" or "-CH3:3; -CH2- (ring):4".
GroupCounts parseGroupCounts(GroupMethod method, const QString& text);

/// Refuses groups that cannot make one molecule, and those that are a whole molecule themselves.
void checkMolecule(const GroupCounts& groups);

/// The Joback groups that make up these Elliott groups, if all have some.
std::optional<GroupCounts> asJobackGroups(const GroupCounts& elliott);
/// What a component stores: Joback's groups by name, and Elliott's as UNIFAC subgroups if all have one.
std::optional<GroupSet> asGroupSet(const GroupCounts& groups, const Provenance& provenance);
/// The way back. Empty if the component has no such set, or a UNIFAC group that Elliott lacks.
std::optional<GroupCounts> storedGroups(const Component& component, GroupMethod method);

} // namespace thermobank
