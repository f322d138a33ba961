#pragma once

#include "model/exchange/tables/table_input.h"

#include <QMap>

// The headings of a table of components. They are a text field's key; a constant's key with its unit; "property.part"
// for a correlation, with the property's second one as "property2.part"; "groups.METHOD"; "key.source" for the origin
// and source of any of them; and A, B, C... with Tmin and Tmax for coefficients whose meaning is stated once.

namespace thermobank::csv {

inline const QString groupsPrefix = QStringLiteral("groups.");

struct Column {
    QString key;  ///< Of a text field, constant or property; or a method of groups, after groupsPrefix.
    QString slot; ///< Which of a property's correlations.
    QString part;
    QString unit;
    bool isLoose = false; ///< As in Heading.

    QString id() const { return key + slot + '.' + part; }
    bool isLimit() const { return key == "tMin" || key == "tMax" || key == "tRange"; }
    bool holdsNumbers() const;
};

/// Empty for a heading that is not understood. `unitBelow` is its cell in a row of units.
std::optional<Column> parseColumn(const QString& text, const QString& unitBelow = {});

/// A column of a table of coefficients.
struct CoefficientColumn {
    int column = 0;
    double scale = 1; ///< "B x 10^3" is headed over a thousand times B.
};

/// The runs of headings such as A, B, C or C1, C2, C3, by what stands before them, such as "antoine".
QMap<QString, std::vector<CoefficientColumn>> coefficientGroups(const QStringList& headings);

/// The row with the most known headings, among those with one that tells the components apart.
std::optional<size_t> componentHeadingRow(const CellTable& table, TableKind kind);
/// How many of a row's cells are headings of such a table.
int knownHeadings(const Row& row);

/// The separator under which one of the first lines has such headings, or null.
QChar separatorOfHeadings(const QString& text, TableKind kind);

} // namespace thermobank::csv
