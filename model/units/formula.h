#pragma once

#include <QMap>
#include <QString>

namespace thermobank {

/// Element symbols with their counts, which are fractional for mixtures such as air.
using Atoms = QMap<QString, double>;

/// Reads a formula such as "C2H6O", "CH3(CH2)4CH3", "CuSO4·5H2O" or "SO4-2"; a charge is skipped.
/// Refuses an unknown element, the ambiguous "Ca2+" and "CuSO4.5H2O", more than 500 characters and more than 16 levels
/// of brackets.
Atoms parseFormula(const QString& formula);
/// The same, but empty where parseFormula refuses.
Atoms atomsOf(const QString& formula);

/// Carbon, then hydrogen, then the rest by alphabet.
QString hillFormula(const Atoms& atoms);

/// As a chemist writes it: "H3N" as NH₃, "O2S" as SO₂. One that is not in Hill's order keeps its own.
QString typesetFormula(const QString& formula);

/// In g/mol; 0 for an unknown symbol.
double atomicWeight(const QString& symbol);
double molarMassOf(const Atoms& atoms);

} // namespace thermobank
