#pragma once

#include "model/exchange/input.h"
#include "model/units/keys.h"

// The one way from a text file, a workbook or pasted text to the cells that the readers of tables take.

namespace thermobank {

/// What the columns A, B, C... of a table of components stand for.
struct CoefficientChoice {
    QString antoine; ///< A convention, such as "log10,mmHg,C". It implies property and equation.
    PropertyKey property;
    QString equation;
    /// Of the formula's value and its T, if they are not the form's own. "R" is the gas constant.
    QString unit;
    QString temperatureUnit;
};

/// What the user says about a table.
struct TableOptions {
    QString sheet; ///< Its name, or its number from 1.
    /// Headings to use in place of the file's. "-" leaves a column out, and so does the end of the list.
    QStringList columns;
    DecimalMark decimalMark = DecimalMark::Unknown;
    CoefficientChoice coefficients;
};

enum class TableKind { Measurements, Components, Estimates, Assay, Pairs };

/// The table of an input. Of a workbook it is the chosen sheet, or the only one with a table of this kind. Headings
/// behind a # become a row.
CellTable tableOf(const Input& input, const TableOptions& options, TableKind kind, Diagnostics& diagnostics);

/// The position of the row of headings, if the table has one that is understood.
std::optional<size_t> headingRowOf(const CellTable& table, TableKind kind);

/// The names of the sheets that hold a table of this kind.
QStringList sheetsWith(const Input& input, TableKind kind);

/// Reads "T [C],-,Density (l, kg/m3)". A comma within brackets separates nothing.
QStringList parseColumnList(const QString& text);

/// Reads "point" or "comma".
DecimalMark parseDecimalMark(const QString& text);

} // namespace thermobank
