#include "model/estimation/structure_search.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

const QString substructurePrefix = QStringLiteral("sub:");

bool isInchiKey(const QString& word) {
    static const QRegularExpression shape("^(?:InChIKey=)?[A-Z]{14}(?:-[A-Z]{0,10}(?:-[A-Z]?)?)?$");
    return word.contains(shape) && word.count('C') < 12;
}

/// Only what a name is not, so that typing one does not load the toolkit.
bool looksLikeSmiles(const QString& word) {
    static const QRegularExpression shape(
        R"(^(?:Cl|Br|[BCNOPSFI]|[cnos](?=.*\d)|(?<=\w)[cnos]|\[[^\]]{1,12}\]|(?<=.)[\d()=#@/\\%-])+$)");
    static const QRegularExpression ringOrCapital(R"(^[BCNOPSFI\[][^a-z]|^Cl.|^Br.|\d)");
    return word.size() < 2000 && word.contains(shape) && word.contains(ringOrCapital);
}

} // namespace

bool StructureSearch::readsAll(const QString& word) {
    return isInchiKey(word) || (word.startsWith(substructurePrefix) && word != substructurePrefix);
}

QSet<int> StructureSearch::find(const QString& word, const std::function<Banks()>& banks) {
    const auto moleculeOf = [](const QString& smiles) {
        return attempt([&](Diagnostics&) { return Molecule::fromSmiles(smiles); }).value;
    };
    QSet<int> found;
    if (!readsAll(word)) {
        const bool isInchi = word.startsWith("InChI=");
        if (!isInchi && !looksLikeSmiles(word)) {
            return found;
        }
        const auto wanted =
            isInchi ? attempt([&](Diagnostics&) { return Molecule::fromInchi(word); }).value : moleculeOf(word);
        for (const Component& one :
             wanted ? banks().withFormula(hillFormula(wanted->atoms())) : std::vector<Component>()) {
            const auto own = moleculeOf(one.smiles);
            if (one.inchi == word || (own && own->smilesOfEitherHand() == wanted->smilesOfEitherHand())) {
                found << one.id;
            }
        }
        return found;
    }
    const Banks all = banks();
    const bool byKey = isInchiKey(word);
    const QString pattern = byKey ? word.section('=', -1) : word.mid(substructurePrefix.size());
    for (const int id : all.ids) {
        stopIfCancelled();
        if (!m_known.contains(id) || !all.isReadOnly(id)) {
            const Component one = attempt([&](Diagnostics&) { return all.load(id); }).value.value_or(Component());
            m_known[id] = {one.inchiKey, one.smiles};
        }
        Entry& entry = m_known[id];
        if (!byKey && !entry.molecule) {
            entry.molecule.emplace(entry.smiles.isEmpty() ? std::nullopt : moleculeOf(entry.smiles));
        }
        if (byKey ? entry.inchiKey.startsWith(pattern)
                  : *entry.molecule && !(*entry.molecule)->matches(pattern).empty()) {
            found << id;
        }
    }
    return found;
}

} // namespace thermobank
