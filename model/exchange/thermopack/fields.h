#pragma once

#include "model/units/keys.h"

#include <QStringList>

#include <vector>

namespace thermobank::thermopack {

/// A constant of a fluid file.
struct Field {
    QString block; ///< Empty at the top level.
    QString name;
    ConstantKey key;
    QString unit;
    double placeholder; ///< What the files write for "unknown".
    QString reference = "bib_reference";
};

inline const std::vector<Field>& fields() {
    static const std::vector<Field> table{
        {"", "mol_weight", "molecularWeight", "g/mol", 0},
        {"critical", "temperature", "criticalTemperature", "K", 0},
        {"critical", "pressure", "criticalPressure", "Pa", 0},
        {"critical", "compressibility", "criticalCompressibilityFactor", "-", 0},
        {"triple", "temperature", "triplePointTemperature", "K", 0},
        {"triple", "pressure", "triplePointPressure", "Pa", 0},
        {"acentric_factor", "acf", "acentricFactor", "-", 1e20},
        {"boiling_temperature", "temperature", "normalBoilingPoint", "K", 0},
        {"reference_state", "enthalpy", "idealGasEnthalpyOfFormationAt25C", "J/mol", 1e20, "enthalpy_bib_reference"},
        {"reference_state", "entropy", "standardEntropyGas", "J/(mol*K)", 0, "entropy_bib_reference"},
        {"rackett_factor", "Zra", "rackettConstant", "-", -1},
        {"dipole_moment", "mu", "dipoleMoment", "debye", 0},
        {"quadrupole_moment", "Q", "quadrupoleMoment", "debye*angstrom", 0}};
    return table;
}

inline const QString heatCapacityBlock = QStringLiteral("ideal_heat_capacity");

/// Whether a block's "ref", a list of tags, marks it as the one in use.
inline bool isDefault(const QString& tags) {
    return tags.split('/').contains("Default", Qt::CaseInsensitive);
}

} // namespace thermobank::thermopack
