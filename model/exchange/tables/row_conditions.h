#pragma once

#include "model/exchange/tables/data_columns.h"

namespace thermobank {

/// Tells by a table's phase and pressure columns which rows belong to a property's curve, which is that of the
/// saturated liquid or the dilute gas.
class RowConditions {
public:
    RowConditions(const DataLayout& layout, const DataColumns& columns, Place place);

    bool admit(const Row& row, const NumberReader& number);
    /// Says what was left out. Refuses if that is why the series `isEmpty`.
    void report(bool isEmpty, Diagnostics& diagnostics) const;

private:
    const DataLayout& m_layout;
    const PropertyInfo& m_property;
    Place m_place;
    bool m_heedsPhase;
    bool m_isRealGas; ///< The column is a heat capacity at a pressure, and stands for the ideal gas's.
    std::optional<Conversion> m_pressure; ///< Empty if the pressure does not matter.
    int m_ofOtherPhase = 0;
    int m_compressed = 0;
    int m_admitted = 0;
};

} // namespace thermobank
