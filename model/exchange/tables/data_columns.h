#pragma once

#include "model/exchange/tables/data_file.h"
#include "model/exchange/tables/headings.h"

namespace thermobank {

/// Which column of a table of measurements holds what. -1 for one that is absent.
struct DataColumns {
    size_t firstDataRow = 0;
    int headingLine = 0;
    int width = 0; ///< No row may have a number beyond this many cells.
    int temperature = -1;
    int value = -1;
    int weight = -1;
    int uncertainty = -1;
    int set = -1;
    int exclude = -1;
    int use = -1;
    PropertyKey property;
    QString temperatureUnit; ///< Empty if the table does not say.
    QString valueUnit;
    QString uncertaintyUnit;
};

/// Finds the headings, under any title and above any units row. `property` is empty if it is not known yet.
DataColumns findColumns(const CellTable& table, PropertyKey property, const DataOptions& options,
                        Diagnostics& diagnostics);

} // namespace thermobank
