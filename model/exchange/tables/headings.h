#pragma once

#include "model/exchange/tables/cells.h"
#include "model/units/catalogue.h"

namespace thermobank {

/// Headings are written alike in all tables, but a few names differ in meaning: "w" is a weight among measurements and
/// ω among constants, and "T_C" a temperature in °C or the critical one.
enum class Vocabulary { Measurements, Components };

enum class StatedPhase { None, Liquid, Gas, Solid };

/// A column heading taken apart: "Temperature (°F)", "t/°C", "P, mmHg", "T in K", "P_kPa", "Density (l, kg/m3)".
struct Heading {
    enum class Role { Other, Temperature, Value, Enthalpy, Phase, Weight, Uncertainty, Set, Exclude, Use, OfComponent };

    QString name;
    QString unit;
    Role role = Role::Other;
    /// For a Value: the properties that the name may mean. "Viscosity" may be the liquid's or the vapor's.
    QList<PropertyKey> properties;
    /// For OfComponent: the key of a text field or constant; or tMin, tMax or tRange, the limits of a curve.
    QString key;
    /// For OfComponent: the name may well mean something else, so the column is left out if it does not fit.
    bool isLoose = false;
    StatedPhase phase = StatedPhase::None;
    bool isPlainPressure = false; ///< It may be the vapor pressure, or that at which the other columns were measured.
};

/// The known names, folded, with their meanings.
const QHash<QString, Heading>& headingNames(Vocabulary vocabulary);

Heading parseHeading(const QString& text, Vocabulary vocabulary = Vocabulary::Measurements);

/// The headings of a row above data that is `width` cells wide. Where the separator has also cut headings apart, as
/// blanks cut "T [K]", they are put together again.
std::vector<Heading> parseHeadings(const Row& row, QChar separator, int width);

bool hasTemperature(const std::vector<Heading>& headings);

/// Reads "liquid", "l", "vapor", "gas", "supercritical" and the like.
StatedPhase phaseNamed(const QString& word);
StatedPhase phaseOf(PropertyKey property);

/// A cell of a units row, without its brackets.
QString bareUnit(const QString& text);

/// Refuses, as an unclear table, a unit that is given but is not one of this quantity.
void requireUnit(const QString& unit, Quantity quantity);

/// Warns if a file gives a column two units that differ, one in its heading and one in a "# key: value" line.
void warnIfUnitsDiffer(const QString& used, const QString& other, Quantity quantity, int line,
                       Diagnostics& diagnostics);

/// Lower case without blanks and punctuation, with "vapour" as "vapor", for comparing names.
QString foldedHeading(const QString& name);

} // namespace thermobank
