#include "model/data/unifac_table.h"

#include "model/data/json_fields.h"
#include "model/data/unifac_groups.h"
#include "model/text/resource_table.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace thermobank {

QJsonObject toJson(const OwnGroups& own) {
    QJsonArray groups;
    for (const UnifacGroup& group : own.groups) {
        groups << withLater({{"name", group.name},
                             {"main", group.main},
                             {"r", group.r},
                             {"q", group.q},
                             {"formula", hillFormula(group.atoms)}},
                            group.later);
    }
    QJsonArray interactions;
    for (const auto& [pair, value] : own.interactions) {
        interactions.append(QJsonArray{pair.first, pair.second, value});
    }
    return own == OwnGroups() ? QJsonObject()
                              : withLater({{"groups", groups}, {"interactions", interactions}}, own.later);
}

OwnGroups ownGroupsFromJson(const QJsonObject& object) {
    JsonFields json(object);
    OwnGroups own;
    for (const QJsonValue value : json["groups"].toArray()) {
        JsonFields group(value);
        own.groups.push_back({group["name"].toString(), group["name"].toString(), group["main"].toString(),
                              group["r"].toDouble(), group["q"].toDouble(), atomsOf(group["formula"].toString()),
                              group.unread()});
    }
    for (const QJsonValue entry : json["interactions"].toArray()) {
        own.interactions[{entry[0].toString(), entry[1].toString()}] = entry[2].toDouble();
    }
    own.later = json.unread();
    return own;
}

UnifacTable::UnifacTable(OwnGroups own) : m_own(std::move(own)) {
    for (const UnifacSubgroup& group : unifacSubgroups()) {
        m_groups.push_back(
            {QString::number(group.id), group.name, QString::number(group.mainGroup), group.r, group.q, group.atoms});
    }
    m_groups.insert(m_groups.end(), m_own.groups.begin(), m_own.groups.end());
}

const UnifacGroup* UnifacTable::find(const QString& key) const {
    const auto found = std::ranges::find(m_groups, key, &UnifacGroup::key);
    return found == m_groups.end() ? nullptr : &*found;
}

QStringList UnifacTable::mainGroups() const {
    QStringList keys;
    std::ranges::transform(m_groups, std::back_inserter(keys), &UnifacGroup::main);
    keys.removeDuplicates();
    std::ranges::stable_sort(keys, {}, [](const QString& key) { return isPublished(key) ? key.toInt() : INT_MAX; });
    return keys;
}

QString UnifacTable::mainName(const QString& main) {
    const auto found = std::ranges::find(unifacSubgroups(), main.toInt(), &UnifacSubgroup::mainGroup);
    return found == unifacSubgroups().end() ? main : formatted("%1 (%2)", found->mainName, main);
}

std::optional<double> UnifacTable::publishedInteraction(const QString& m, const QString& n) {
    static const auto table = [] {
        QHash<std::pair<QString, QString>, double> all;
        for (const ResourceRow& row : readResourceTable(":/groups/unifac-interactions.tsv")) {
            all[{row["m"], row["n"]}] = row["a"].toDouble();
        }
        return all;
    }();
    const auto found = table.find({m, n});
    if (m == n) {
        return 0;
    }
    return found == table.end() ? std::nullopt : std::optional(*found);
}

std::optional<double> UnifacTable::interaction(const QString& m, const QString& n) const {
    const auto own = m_own.interactions.find({m, n});
    return own == m_own.interactions.end() ? publishedInteraction(m, n) : own->second;
}

void UnifacTable::validate() const {
    static const QRegularExpression word("^[A-Za-z][A-Za-z0-9_]{0,23}$");
    for (const UnifacGroup& group : m_own.groups) {
        const auto sameName = [&](const UnifacGroup& other) {
            return other.name.compare(group.name, Qt::CaseInsensitive) == 0;
        };
        if (!group.name.contains(word) || std::ranges::count_if(m_groups, sameName) > 1) {
            throw Refusal(
                Tr::tr("A group needs a name that no other has: a letter, then up to 23 letters and digits."));
        }
        if (isPublished(group.main) ? mainName(group.main) == group.main : !group.main.contains(word)) {
            throw Refusal(Tr::tr("The main group is the number of a published one, or a name of your own."));
        }
        if (!(group.r > 0 && group.r < 50 && group.q >= 0 && group.q < 50) || group.atoms.isEmpty()) {
            throw Refusal(Tr::tr("A group needs its formula, and an R and a Q of up to 50."));
        }
    }
    for (const auto& [pair, value] : m_own.interactions) {
        if (publishedInteraction(pair.first, pair.second)) {
            throw Refusal(
                Tr::tr("The published interactions are read-only. Add a main group of your own to try other values."));
        }
        if (!(std::abs(value) <= 2e4)) {
            throw Refusal(Tr::tr("An interaction parameter is in K, and at most 20,000."));
        }
    }
}

} // namespace thermobank
