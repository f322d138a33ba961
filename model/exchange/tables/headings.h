#pragma once

#include "model/exchange/tables/cells.h"
#include "model/units/catalogue.h"

namespace thermobank {

/// A column heading taken apart: "Temperature (°F)", "t/°C", "P, mmHg", "T in K", "P_kPa".
struct Heading {
    enum class Role { Other, Temperature, Value, Weight, Uncertainty, Set, Exclude, Use };

    QString name;
    QString unit;
    Role role = Role::Other;
    /// For a Value: the properties that the name may mean. "Viscosity" may be the liquid's or the vapor's.
    QList<PropertyKey> properties;
};

Heading parseHeading(const QString& text);

/// The headings of a row above data that is `width` cells wide. Where the separator has also cut headings apart, as
/// blanks cut "T [K]", they are put together again.
std::vector<Heading> parseHeadings(const Row& row, QChar separator, int width);

bool hasTemperature(const std::vector<Heading>& headings);

/// A cell of a units row, without its brackets.
QString bareUnit(const QString& text);

/// Warns if a file gives a column two units that differ, one in its heading and one in a "# key: value" line.
void warnIfUnitsDiffer(const QString& used, const QString& other, Quantity quantity, int line,
                       Diagnostics& diagnostics);

/// Lower case without blanks and punctuation, with "vapour" as "vapor", for comparing names.
QString foldedHeading(const QString& name);

} // namespace thermobank
