#pragma once

#include <QStringList>

#include <vector>

// Structures by name or CAS number, from PubChem and the handbooks. Case, blanks, hyphens and brackets do not count.

namespace thermobank {

struct NamedStructure {
    QString cas;
    QString smiles;
    QString name;
};

/// The different structures that have this name or number. Mostly there is one, or none.
std::vector<NamedStructure> structuresNamed(const QString& nameOrCas);
/// Refuses unless there is exactly one, and names the candidates.
NamedStructure lookUpStructure(const QString& nameOrCas);
/// The shortest first.
QStringList namesStartingWith(const QString& start, qsizetype most);

} // namespace thermobank
