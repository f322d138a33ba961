#pragma once

#include "model/exchange/nasa/nasa.h"
#include "model/exchange/tables/headings.h"
#include "model/units/formula.h"

#include <array>

namespace thermobank::nasa {

/// One range, in the nine coefficients of McBride, Zehe and Gordon (NASA/TP-2002-211556). The seven of the older form
/// are the last seven.
///   Cp/R = a1/T² + a2/T + a3 + a4 T + a5 T² + a6 T³ + a7 T⁴
///   H/R  = -a1/T + a2 ln T + a3 T + a4 T²/2 + a5 T³/3 + a6 T⁴/4 + a7 T⁵/5 + a8
///   S/R  = -a1/(2T²) - a2/T + a3 ln T + a4 T + a5 T²/2 + a6 T³/3 + a7 T⁴/4 + a9
struct Range {
    double low = 0;
    double high = 0;
    std::array<double, 9> a{};

    bool hasNineTerms() const { return a[0] != 0 || a[1] != 0; }
    /// In J and mol; the entropy at the reference pressure.
    double heatCapacity(double t) const;
    double enthalpy(double t) const;
    double entropy(double t) const;
};

/// A species of a file. Its ranges rise and adjoin.
struct Species {
    QString name;
    int line = 0;
    Atoms atoms; ///< The electron is E.
    StatedPhase phase = StatedPhase::Gas;
    double referencePressure = atmosphere;
    QString note;
    std::vector<Range> ranges;
};

/// Adds a component with the species' formula, its heat capacity, and its enthalpy and entropy at 25 °C.
Component& addSpecies(Collection& collection, const Species& species, const QString& fileName,
                      Diagnostics& diagnostics);

/// Each component's ideal gas, whose enthalpy at 25 °C is its heat of formation. They have two ranges of seven
/// coefficients, or with `mayHaveNine` whatever is closer. It records the refits, and warns of missing constants.
std::vector<std::vector<Range>> idealGasesOf(const Collection& collection, bool mayHaveNine, Export& exported,
                                             Diagnostics& diagnostics);

/// Those of its formula, if they add up to its molecular weight, with an ion's electrons.
Atoms atomsFittingWeight(const Component& component);

/// The keys of what both formats carry.
QSet<QString> carriedKeys();

} // namespace thermobank::nasa
