#pragma once

#include "model/data/component.h"

namespace thermobank {

/// Data that belongs to several components: a pair's parameters for one model, or imported text about a mixture.
struct SharedData {
    /// The components' IDs. For binary parameters these are i and j.
    std::vector<int> members;
    /// The file format whose conventions the content follows, since each defines its models' matrices differently.
    QString format;
    QString model;                                     ///< Such as NRTL. Empty for kept text.
    QString state;                                     ///< Such as VLE.
    QString set;                                       ///< Tells apart several sets for one pair and model.
    QMap<QString, std::pair<double, double>> matrices; ///< A matrix's name, with its ij and ji values.
    QString text;                                      ///< Statements kept as they were read.
    QStringList memberNames;                           ///< What the text calls each member.
    QString source;
    QJsonObject later;
    QJsonArray measurements; ///< The PairData that the parameters were fitted to.

    bool isBinary() const { return !model.isEmpty(); }
    /// Whether both are one set of parameters of one pair, perhaps with other values.
    bool hasSubjectOf(const SharedData& other) const {
        return isBinary() && std::ranges::is_permutation(members, other.members) &&
               std::tie(format, model, state, set) == std::tie(other.format, other.model, other.state, other.set);
    }
    bool operator==(const SharedData&) const = default;
};

/// In the members of what a file holds, a standard component that is not in the file.
inline int standardMember(int id) {
    return -id;
}

/// What a file holds. Its components' IDs need only differ from each other.
struct Collection {
    std::vector<Component> components;
    std::vector<SharedData> shared;
};

} // namespace thermobank
