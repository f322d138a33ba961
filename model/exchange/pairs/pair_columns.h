#pragma once

#include "model/data/component.h"
#include "model/exchange/tables/cells.h"

namespace thermobank {

/// What a column of a table on a pair holds.
struct PairColumn {
    enum class Role {
        Other,
        Temperature,
        Pressure,
        Liquid,
        Vapor,
        Azeotrope,
        FirstLiquid,
        SecondLiquid,
        Gamma,
        Exclude
    };

    Role role = Role::Other;
    QString heading;
    QString unit;
    int component = 0; ///< 1 or 2, or 0 if the heading gives no number.
    QString subject;   ///< The words that may name the component.
    bool byMass = false;
    bool inPercent = false;
    bool isLogarithm = false;

    bool isFraction() const { return role >= Role::Liquid && role <= Role::SecondLiquid; }
};

/// Reads "x1", "y (ethanol)", "Liquid, wt% water", "x1 (II)", "ln γ2∞" and the like.
PairColumn parsePairColumn(const QString& heading);

/// The columns under the row of headings at this position, with the units of a row of units below it.
std::vector<PairColumn> pairColumnsAt(const CellTable& table, size_t row);

/// The first row with a composition or γ among its headings, and numbers under it.
std::optional<size_t> pairHeadingRow(const CellTable& table);

} // namespace thermobank
