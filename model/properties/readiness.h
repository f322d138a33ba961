#pragma once

#include "model/data/component.h"

namespace thermobank {

/// One of the six things that an equation of state needs for K-values and enthalpies.
struct Requirement {
    QString key;
    QString name;
    bool present = false;
};

std::vector<Requirement> minimumData(const Component& component);
/// The names of the requirements that are not met.
QStringList missingMinimumData(const Component& component);

/// Whether a component has the data that one of a simulator's models asks of it.
struct Readiness {
    QString kind; ///< Such as "K-values".
    QString model;
    QStringList lacking;   ///< The names of what it lacks.
    QStringList estimated; ///< And of what it has only as an estimate.
    QString also;          ///< What the model needs beyond data of one component.
};

/// A row for each K-value, enthalpy, distillation and reactor model for which the CHEMCAD guide lists such data.
std::vector<Readiness> readinessOf(const Component& component);

} // namespace thermobank
