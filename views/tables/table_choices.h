#pragma once

#include "model/exchange/tables/column_guess.h"

namespace thermobank {

/// A table that is being read, with what the user has said about it.
struct TableJob {
    Input input;
    TableKind kind = TableKind::Measurements;
    TableOptions options;
    PropertyKey property; ///< That which is being fitted, if it is known.
};

/// Keeps the job's columns for tables with the same headings. The convention of coefficients is never kept, since
/// every handbook heads them A, B and C.
void rememberColumns(const TableJob& job);
/// Gives a job without columns those that were kept, and says so. It may run on any thread.
void recallColumns(TableJob& job, Diagnostics& diagnostics);

/// Like `attempt`, but leaves a refusal that the user can settle in `unclear`, and its flag out of the message.
template <class Reader>
auto attemptTable(std::optional<UnclearTable>& unclear, const Reader& reader) {
    return attempt([&](Diagnostics& diagnostics) {
        try {
            return reader(diagnostics);
        } catch (const UnclearTable& refusal) {
            unclear = refusal;
            throw Refusal(refusal.cause, refusal.place);
        }
    });
}

/// For an Open box.
QString tableFilter();
/// For a Save box.
QString savedTableFilter();

} // namespace thermobank
