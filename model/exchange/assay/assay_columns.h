#pragma once

#include "model/data/assay.h"
#include "model/exchange/tables/cells.h"

namespace thermobank {

/// Which column of an assay's table holds what, and what the headings say beyond that. -1 is for none.
struct AssayColumns {
    int percent = -1;
    int temperature = -1;
    int gravity = -1;
    int cutPercent = -1;
    int midPercent = -1;
    int typical = -1;
    int width = 0;
    bool gravityIsApi = false;
    bool gravityIsOfCut = false; ///< Of the cut that ends at the row, not of the row's percentage.
    size_t firstDataRow = 0;
    int headingLine = 0;
    QString temperatureUnit;
    QString curve;
    QString basis;
    QString pressure;
    bool perCut = false; ///< The heading of the percentages leaves open whether they are cumulative.
    QStringList unused;
};

/// A curve that is written across the page, turned into columns. Any other table comes back as it is.
CellTable standingUp(CellTable table);

std::optional<size_t> assayHeadingRow(const CellTable& table);
/// A heading as --columns would give it, such as "vol%" or "T [F]". Empty if it is not understood.
QString assayMeaningOf(const QString& heading);

/// `basis` is "volume" or "mass" if it is stated, and chooses between two columns of percentages. `given` are the
/// user's headings, if there are any.
AssayColumns findAssayColumns(const CellTable& table, const QString& basis, const QStringList& given,
                              Diagnostics& diagnostics);

} // namespace thermobank
