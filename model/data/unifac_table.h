#pragma once

#include "model/text/diagnostics.h"
#include "model/units/formula.h"

#include <QJsonObject>

#include <map>

namespace thermobank {

/// A subgroup of UNIFAC, published or the user's own.
struct UnifacGroup {
    QString key; ///< As in a GroupSet: a published one's number, or an own one's name.
    QString name;
    QString main; ///< Likewise.
    double r = 0;
    double q = 0;
    Atoms atoms;
    QJsonObject later;

    bool operator==(const UnifacGroup&) const = default;
};

/// What a user adds to the published tables.
struct OwnGroups {
    std::vector<UnifacGroup> groups;
    std::map<std::pair<QString, QString>, double> interactions; ///< a_mn in K, by main groups.
    QJsonObject later;

    bool operator==(const OwnGroups&) const = default;
};

QJsonObject toJson(const OwnGroups& own);
OwnGroups ownGroupsFromJson(const QJsonObject& object);

/// The published subgroups and interactions of the original UNIFAC, and behind them the user's own.
class UnifacTable {
public:
    explicit UnifacTable(OwnGroups own = {});

    const std::vector<UnifacGroup>& groups() const { return m_groups; }
    const OwnGroups& own() const { return m_own; }
    const UnifacGroup* find(const QString& key) const;
    /// The keys of the main groups.
    QStringList mainGroups() const;
    /// Such as "CH3OH (6)".
    static QString mainName(const QString& main);
    std::optional<double> interaction(const QString& m, const QString& n) const;
    static std::optional<double> publishedInteraction(const QString& m, const QString& n);
    static bool isPublished(const QString& key) { return !key.isEmpty() && key[0].isDigit(); }

    /// Refuses an own group that is incomplete or has another's name, and a change to a published interaction.
    void validate() const;

private:
    OwnGroups m_own;
    std::vector<UnifacGroup> m_groups;
};

} // namespace thermobank
