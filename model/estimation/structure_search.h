#pragma once

#include "model/data/component.h"
#include "model/estimation/molecule.h"

#include <QSet>

#include <functional>

namespace thermobank {

/// Finds components by their structure. It remembers the structures of those that cannot change.
class StructureSearch {
public:
    /// How the banks are read.
    struct Banks {
        std::function<std::vector<Component>(const QString& formula)> withFormula;
        std::vector<int> ids;
        std::function<Component(int id)> load;
        std::function<bool(int id)> isReadOnly;
    };

    /// Whether a word needs all structures, which takes a second or two the first time.
    static bool readsAll(const QString& word);

    /// The components that a word means as a SMILES, an InChI or an InChIKey, or as "sub:" and a SMILES or SMARTS that
    /// they contain. Empty if it is none of these, or if no component has that structure.
    QSet<int> find(const QString& word, const std::function<Banks()>& banks);

private:
    struct Entry {
        QString inchiKey;
        QString smiles;
        std::optional<std::optional<Molecule>> molecule; ///< Made when first needed; inside, empty if it cannot be.
    };

    std::map<int, Entry> m_known;
};

} // namespace thermobank
