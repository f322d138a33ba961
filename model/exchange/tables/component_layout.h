#pragma once

#include "model/exchange/tables/component_columns.h"

namespace thermobank::csv {

/// Which column of a table of components holds what.
struct ComponentLayout {
    int headingLine = 0;
    QStringList headingCells; ///< As they stand in the file, to know them if they are repeated.
    QStringList headings;     ///< The file's, or the user's.
    size_t firstRow = 0;
    int width = 0;
    QMap<int, Column> columns;
    QMultiHash<int, int> twins; ///< For a constant's column, others that give it again, perhaps in another unit.
    QHash<int, QString> twinUnits;
    QMap<QString, std::vector<CoefficientColumn>> coefficients;
    QList<int> unknown;

    /// -1 if there is no such column.
    int indexOf(const QString& id) const { return m_indices.value(id, -1); }
    void add(int index, const Column& column);
    void remove(int index);

private:
    QHash<QString, int> m_indices;
};

/// Finds the headings and a row of units, or takes the user's. The units are checked by `settleUnits`.
ComponentLayout findComponentLayout(const CellTable& table, const TableOptions& options, TableKind kind);
void settleUnits(ComponentLayout& layout, Diagnostics& diagnostics);

/// Warns of the columns that are not understood. With `mustHaveContent`, refuses if they hold all the table's numbers.
void reportUnknown(const CellTable& table, const ComponentLayout& layout, bool mustHaveContent,
                   Diagnostics& diagnostics);

/// Whether a column holds numbers, and not just those of the rows.
bool holdsValues(const CellTable& table, size_t firstRow, int column);

} // namespace thermobank::csv
