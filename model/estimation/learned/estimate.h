#pragma once

#include "model/data/component.h"
#include "model/estimation/molecule.h"

namespace thermobank {

/// The `Provenance::method` of its estimates.
inline const QString learnedMethod = QStringLiteral("learned");

/// Why the learned estimator is not for this molecule, or nothing.
QString learnedObjection(const Molecule& molecule);

/// The component with what it lacks estimated from measured compounds, each value with its 90 % interval. What is given
/// stays, and improves the rest: constants, curves and points. So do the measurements that the model holds of this very
/// compound. A property that has a curve gets the estimate behind it, which continues it beyond its range.
Component estimateLearned(Component given, const Molecule& molecule, Diagnostics& diagnostics);

struct SimilarCompound {
    QString name;
    QString cas;
    QString smiles;
    double similarity = 0; ///< The share of atoms, bonds and surroundings that it has in common, from 0 to 1.
    std::optional<double> boilingPoint;
};

/// Those whose boiling point or vapor pressure was measured, the nearest first.
std::vector<SimilarCompound> similarCompounds(const Molecule& molecule, size_t count);

} // namespace thermobank
