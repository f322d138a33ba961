#pragma once

#include <QString>

#include <optional>

// The headings of a table of components. They are a text field's key; a constant's key with its unit; "property.part"
// for a correlation, with the property's second one as "property2.part"; "groups.METHOD"; and "key.source" for the
// origin and source of any of them.

namespace thermobank::csv {

inline const QString groupsPrefix = QStringLiteral("groups.");

struct Column {
    QString key;  ///< Of a text field, constant or property; or a method of groups, after groupsPrefix.
    QString slot; ///< Which of a property's correlations.
    QString part;
    QString unit;
};

/// Empty for a heading that is not understood. `unitBelow` is its cell in a row of units.
std::optional<Column> parseColumn(const QString& text, const QString& unitBelow);

bool isNameHeading(const QString& cell);
/// A name, SMILES or boiling point, since a table for estimates needs no names.
bool isEstimateHeading(const QString& cell);

/// The separator under which one of the first lines has such a heading, or null.
QChar separatorOfHeadings(const QString& text, bool (*isHeading)(const QString&));

} // namespace thermobank::csv
