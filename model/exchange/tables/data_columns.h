#pragma once

#include "model/exchange/tables/data_layout.h"

namespace thermobank {

/// The columns of one property in a table of measurements. -1 for one that is absent.
struct DataColumns {
    PropertyKey property;
    int value = -1;
    int liquidEnthalpy = -1; ///< If set, `value` is the vapor's, and their difference the heat of vaporization.
    int weight = -1;
    int uncertainty = -1;
    int set = -1;
    int exclude = -1;
    int use = -1;
    QString valueUnit; ///< Empty if the table does not say.
    QString uncertaintyUnit;
};

/// One entry for the property that the options name; without one, for each that the table holds.
std::vector<DataColumns> findColumns(const CellTable& table, const DataLayout& layout, const DataOptions& options,
                                     Diagnostics& diagnostics);

} // namespace thermobank
