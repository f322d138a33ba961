#pragma once

#include "model/exchange/tables/data_file.h"
#include "model/exchange/tables/headings.h"

namespace thermobank {

/// What holds for a table of measurements whichever of its properties is read. -1 is for a column that is absent.
struct DataLayout {
    size_t firstDataRow = 0;
    int headingLine = 0;
    QStringList headingCells; ///< As they stand in the file, to know them if they are repeated.
    int width = 0;            ///< A number beyond this many cells may be the half of one that was cut in two.
    std::vector<Heading> headings;
    int temperature = -1;
    int phase = -1;
    int pressure = -1;
    /// The pressures are those of saturation. Otherwise they are those at which the other columns were measured.
    bool isSaturated = false;
};

/// The first row that has a temperature among its headings, and numbers under it.
std::optional<size_t> measurementHeadingRow(const CellTable& table);

/// Drops the numbers above this row of headings, and side calculations to the right of its table.
void isolateTable(CellTable& table, size_t headingRow, Diagnostics& diagnostics);

/// Finds the headings, under any title and above any units row. It drops side calculations from the table.
DataLayout findLayout(CellTable& table, const DataOptions& options, Diagnostics& diagnostics);

/// Of columns that hold the same quantity in different units, the one with the most digits. -1 if they differ.
int bestOfEqualColumns(const CellTable& table, size_t firstDataRow, const std::vector<std::pair<int, QString>>& columns,
                       Quantity quantity, std::optional<double> molarMass = {});

QString namesOf(const std::vector<Heading>& headings);

} // namespace thermobank
