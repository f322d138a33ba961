#pragma once

#include "model/data/component.h"
#include "model/units/formula.h"

namespace thermobank {

enum class HeatingMethod { ChanniwalaParikh, Boie, Dulong };

/// In the order of the enumeration.
QStringList heatingMethodKeys();
QStringList heatingMethodNames();

/// The name of the inert rest in an analysis.
inline const QString ash = QStringLiteral("ash");

/// The class that marks a solid made from an analysis.
inline const QString combustionSolidClass = QStringLiteral("combustion solid");

/// A solid has no molecules, so one mole of it is taken as this many grams, unless a molecular weight is given.
inline constexpr double solidMolarMass = 100;

struct SolidAnalysis {
    QMap<QString, double> massPercent; ///< Of the dry solid, by element symbol, and of `ash`.
    HeatingMethod method = HeatingMethod::ChanniwalaParikh;
};

/// Reads "C=71.6, H=5.4, ash=10.5". Semicolons between the entries allow decimal commas.
QMap<QString, double> parseAnalysis(const QString& text);

/// A combustion solid with its formula, heating values, heat of formation and heat capacity. A given heating value or
/// heat capacity stays. Refuses an analysis that is more than 1 % off 100 %.
Component estimateSolid(Component given, const SolidAnalysis& analysis, Diagnostics& diagnostics);

/// Adds what is missing of the heating values and the heat of formation, from the formula and either heating value.
void deriveSolidHeats(Component& solid);

/// Gives a solid a heating value and a constant heat capacity as the user typed them, with their units; either may be
/// empty. A bare number is in MJ/kg or kJ/(kg K) if `perMass`, and else SI on a mole basis.
void setSolidData(Component& solid, const QString& heatingValue, const QString& heatCapacity, bool perMass,
                  const Provenance& provenance);

} // namespace thermobank
