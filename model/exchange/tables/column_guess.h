#pragma once

#include "model/exchange/tables/table_input.h"

// What a table's columns may be, for a user to confirm: in the window's choices, and in the flag that a message names.

namespace thermobank {

/// Something that a column can be.
struct ColumnMeaning {
    QString key; ///< The heading, without a unit.
    QString name;
    QStringList units; ///< Empty if it takes none.
};

/// The first is "-", which leaves a column out.
std::vector<ColumnMeaning> columnMeanings(TableKind kind);

struct ColumnGuess {
    QString heading; ///< The file's.
    QString key = "-";
    QString unit;
    bool isUnitGuessed = false; ///< From the size of the numbers.

    /// As an entry of TableOptions::columns.
    QString text() const { return unit.isEmpty() ? key : formatted("%1 [%2]", key, unit); }
};

/// One for each column. `property` is what the user is fitting, if that is known.
std::vector<ColumnGuess> guessColumns(const CellTable& table, TableKind kind, PropertyKey property);

/// Completes a refusal's message with the flag that would settle it.
void addAdvice(UnclearTable& refusal, const Input& input, const TableOptions& options, TableKind kind,
               PropertyKey property);

/// Runs a reader, and does that to its refusal.
template <class Reader>
auto withColumnAdvice(const Input& input, const TableOptions& options, TableKind kind, PropertyKey property,
                      const Reader& reader) {
    try {
        return reader();
    } catch (UnclearTable& refusal) {
        addAdvice(refusal, input, options, kind, property);
        throw;
    }
}

} // namespace thermobank
