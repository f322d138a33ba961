#include "model/estimation/assignment.h"

#include <numeric>

namespace thermobank {
namespace {

constexpr int mostSteps = 20000;

struct Match {
    const Group* group;
    std::vector<int> atoms;
};

bool hasAtomsFor(const Molecule& molecule, const Group& group) {
    for (const auto& [symbol, count] : group.atoms.asKeyValueRange()) {
        if (molecule.atoms().value(symbol) < count) {
            return false;
        }
    }
    return true;
}

std::vector<Match> allMatches(const Molecule& molecule, GroupMethod method) {
    std::vector<Match> matches;
    for (const Group& group : groupsOf(method)) {
        if (!hasAtomsFor(molecule, group)) {
            continue;
        }
        for (const QString& pattern : group.patterns) {
            for (std::vector<int>& atoms : molecule.matches(pattern)) {
                matches.push_back({&group, std::move(atoms)});
            }
        }
    }
    std::ranges::stable_sort(matches, {}, [](const Match& match) { return match.group->rank; });
    return matches;
}

/// An exact cover, by backtracking.
class Cover {
public:
    Cover(const std::vector<Match>& matches, int atomCount)
        : m_options(atomCount), m_owner(atomCount), m_order(atomCount) {
        for (const Match& match : matches) {
            for (const int atom : match.atoms) {
                m_options[atom].push_back(&match);
            }
        }
        // The atoms of the best-ranked groups choose first, and of those the ones with the least choice.
        std::iota(m_order.begin(), m_order.end(), 0);
        std::ranges::stable_sort(m_order, {}, [this](int atom) {
            return std::pair(m_options[atom].empty() ? 0 : m_options[atom].front()->group->rank,
                             m_options[atom].size());
        });
    }

    /// The match that covers each atom, or null.
    std::vector<const Match*> find() {
        if (!search(0)) {
            for (const int atom : m_order) {
                if (const auto free =
                        std::ranges::find_if(m_options[atom], [this](const Match* match) { return isFree(*match); });
                    free != m_options[atom].end()) {
                    own(**free, *free);
                }
            }
        }
        return m_owner;
    }

private:
    bool isFree(const Match& match) const {
        return std::ranges::none_of(match.atoms, [this](int atom) { return m_owner[atom] != nullptr; });
    }

    void own(const Match& match, const Match* owner) {
        std::ranges::for_each(match.atoms, [&](int atom) { m_owner[atom] = owner; });
    }

    bool search(size_t next) {
        while (next < m_order.size() && m_owner[m_order[next]] != nullptr) {
            ++next;
        }
        if (next == m_order.size()) {
            return true;
        }
        for (const Match* match : m_options[m_order[next]]) {
            if (isFree(*match) && ++m_steps < mostSteps) {
                own(*match, match);
                if (search(next + 1)) {
                    return true;
                }
                own(*match, nullptr);
            }
        }
        return false;
    }

    std::vector<std::vector<const Match*>> m_options;
    std::vector<const Match*> m_owner;
    std::vector<int> m_order;
    int m_steps = 0;
};

QString describe(const Molecule& molecule, GroupMethod method, const std::vector<int>& uncovered) {
    QStringList names;
    QStringList unsupported;
    for (const int atom : uncovered) {
        const QString symbol = molecule.symbol(atom);
        names << formatted(Tr::tr("%1 (atom %2)"), symbol, atom + 1);
        if (std::ranges::none_of(groupsOf(method), [&](const Group& group) { return group.atoms.contains(symbol); })) {
            unsupported << symbol;
        }
    }
    unsupported.removeDuplicates();
    if (!unsupported.isEmpty()) {
        return formatted(Tr::tr("%1's method does not support the element %2."), methodName(method),
                         unsupported.join(", "));
    }
    return formatted(Tr::tr("No group of %1's method covers %2."), methodName(method), names.mid(0, 12).join(", "));
}

} // namespace

Assignment assignGroups(const Molecule& molecule, GroupMethod method) {
    const std::vector<Match> matches = allMatches(molecule, method);
    const std::vector<const Match*> owners = Cover(matches, molecule.size()).find();
    Assignment result{{method}};
    for (int atom = 0; atom < molecule.size(); ++atom) {
        if (owners[atom] == nullptr) {
            result.uncovered.push_back(atom);
            continue;
        }
        result.atomsOfGroup[owners[atom]->group].push_back(atom);
        result.groups.counts[owners[atom]->group] += atom == owners[atom]->atoms.front() ? 1 : 0;
    }
    if (!result.uncovered.empty()) {
        result.problem = describe(molecule, method, result.uncovered);
    } else if (result.groups.atoms() != molecule.atoms()) {
        result.problem =
            formatted(Tr::tr("%1's method has no groups for %2."), methodName(method), hillFormula(molecule.atoms()));
    }
    return result;
}

} // namespace thermobank
