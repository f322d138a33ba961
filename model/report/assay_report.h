#pragma once

#include "model/petroleum/crudes.h"
#include "model/petroleum/cuts.h"
#include "model/report/report.h"

namespace thermobank {

// Each of these tables starts with a row of headings. Flows are English if the temperatures are in °F or °R.

/// A row for each light end and cut: limits, fractions, flows and constants. With `digits` at 0, numbers are not
/// rounded.
std::vector<QStringList> cutTable(const Stream& stream, const UnitSet& units, int digits = 5);
/// The inspection properties of the whole and of each cut. A value outside its method's range has a star.
std::vector<QStringList> inspectionTable(const Stream& stream, const UnitSet& units);
/// What was given of the whole, against what the stored constants of the cuts add up to.
std::vector<QStringList> balanceTable(const Stream& stream, const UnitSet& units);
/// The cut table and the properties of all streams as one, with all digits and text made safe for a spreadsheet by
/// `guard`.
std::vector<QStringList> cutSheet(const std::vector<Stream>& streams, const UnitSet& units,
                                  QString (*guard)(const QString&));
std::vector<QStringList> crudeTable(const std::vector<Crude>& crudes, const UnitSet& units);

/// `pictures` holds the addresses of each stream's plots, if there are any.
Report assayReport(const AssayJob& job, const std::vector<Stream>& streams, const Diagnostics& diagnostics,
                   const UnitSet& units, const std::vector<QStringList>& pictures = {});

} // namespace thermobank
