// From what the user types to one component.

#include "model/bank/databank_view.h"
#include "model/data/names.h"
#include "model/units/formula.h"
#include <cmath>
#include <map>
#include <span>

namespace thermobank {
namespace {

std::vector<int> idsWhere(const DatabankView& databank, const std::function<bool(const Summary&)>& holds) {
    std::vector<int> ids;
    for (const Bank bank : allBanks) {
        for (const Summary& summary : databank.summaries(bank)) {
            if (holds(summary)) {
                ids.push_back(summary.id);
            }
        }
    }
    return ids;
}

QStringList foldedAliases(const Summary& summary) {
    QStringList aliases = summary.aliases.split('\n', Qt::SkipEmptyParts);
    std::ranges::transform(aliases, aliases.begin(), foldedName);
    return aliases;
}

/// The names with a slip of typing, and then those that hold the text, the shortest first.
QStringList candidatesFor(const DatabankView& databank, const QString& text) {
    constexpr qsizetype longestCompared = 100;
    constexpr size_t most = 6;
    const QString wanted = foldedName(text.left(longestCompared));
    const qsizetype allowed = wanted.size() < 5 ? 0 : 1 + wanted.size() / 10;
    std::multimap<qsizetype, QString> ranked;
    idsWhere(databank, [&](const Summary& summary) {
        std::optional<qsizetype> rank;
        for (const QString& alias : foldedAliases(summary)) {
            const qsizetype surplus = alias.size() - wanted.size();
            const qsizetype slips = std::abs(surplus) <= allowed ? editDistance(alias, wanted) : allowed + 1;
            if (slips <= allowed || (wanted.size() >= 3 && alias.contains(wanted))) {
                rank = std::min(rank.value_or(longestCompared), slips <= allowed ? slips : surplus + 1);
            }
        }
        if (rank) {
            ranked.emplace(*rank, formatted("%1 %2", summary.id, summary.name));
        }
        return false;
    });
    QStringList names;
    for (auto next = ranked.begin(); next != ranked.end() && size_t(names.size()) < most; ++next) {
        names << next->second;
    }
    return names;
}

} // namespace

std::vector<int> DatabankView::withFormula(const QString& formula) const {
    const Atoms atoms = atomsOf(formula);
    if (atoms.isEmpty() || formula.contains('+') || formula.contains('-')) {
        return {};
    }
    const double weight = molarMassOf(atoms);
    return idsWhere(*this, [&](const Summary& summary) {
        return std::abs(summary.molecularWeight.value_or(weight) / weight - 1) < 0.02 &&
               !summary.chemicalFormula.contains('+') && !summary.chemicalFormula.contains('-') &&
               atomsOf(summary.chemicalFormula) == atoms;
    });
}

std::vector<Component> DatabankView::loadWithFormula(const QString& formula) const {
    std::vector<Component> components;
    for (const int id : withFormula(formula)) {
        attempt([&](Diagnostics&) { components.push_back(load(id)); });
    }
    return components;
}

Component DatabankView::loadDescribed(const Component& described) const {
    // Of several with one CAS number, the name may tell which; else it is the standard one, which has the lowest ID.
    if (const std::vector<int> ids =
            described.casRegistryNumber.isEmpty() ? std::vector<int>() : named(described.casRegistryNumber);
        !ids.empty()) {
        const auto isNamed = [&](int id) { return summary(id).name.compare(described.name, Qt::CaseInsensitive) == 0; };
        const auto found = std::ranges::find_if(ids, isNamed);
        return load(found != ids.end() ? *found : ids.front());
    }
    if (!described.inchi.isEmpty()) {
        for (const Component& one : loadWithFormula(described.inchi.section('/', 1, 1))) {
            if (one.inchi == described.inchi) {
                return one;
            }
        }
    }
    return loadNamed(described.name.isEmpty() ? described.casRegistryNumber : described.name);
}

int DatabankView::resolve(const QString& text) const {
    constexpr size_t mostListed = 12;
    const QString wanted = text.simplified();
    bool isNumber = false;
    if (const int id = wanted.toInt(&isNumber); isNumber && (bankOf(id) || named(wanted).empty())) {
        return contains(id) ? id : load(id).id; // That refuses, and says why.
    }
    std::vector<int> ids = lookUp(wanted, false);
    if (ids.empty()) {
        ids = lookUp(wanted, true);
    }
    if (ids.empty()) {
        refuseMisleadingName(wanted);
        const QString folded = foldedName(wanted);
        ids = idsWhere(*this, [&](const Summary& summary) {
            return !folded.isEmpty() && foldedAliases(summary).contains(folded);
        });
    }
    if (ids.empty()) { // A structural formula is an alias, and so has told isomers apart before this.
        ids = withFormula(wanted);
    }
    if (ids.empty()) {
        const QStringList candidates = candidatesFor(*this, wanted);
        throw Refusal(
            formatted(Tr::tr("No component has the name, synonym, formula or CAS number \"%1\"."), excerpt(wanted)) +
            ' ' +
            (candidates.isEmpty() ? Tr::tr("Search the list for a part of it.")
                                  : formatted(Tr::tr("These are near: %1."), candidates.join("; "))));
    }
    if (ids.size() > 1) {
        QStringList candidates;
        for (const int id : std::span(ids).first(std::min(ids.size(), mostListed))) {
            candidates << formatted("%1 %2 (%3)", id, load(id).name, info(bankHolding(id)).key);
        }
        candidates << (ids.size() > mostListed ? QStringList{"…"} : QStringList());
        throw Refusal(formatted(Tr::tr("\"%1\" is ambiguous. Give one of these IDs: %2."), excerpt(wanted),
                                candidates.join("; ")));
    }
    return ids.front();
}

} // namespace thermobank
