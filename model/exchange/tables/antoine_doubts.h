#pragma once

#include "model/regression/algebra.h"

// Antoine constants are printed in dozens of conventions, and the wrong one gives a plausible curve.

namespace thermobank::csv {

struct AntoineRow {
    QString name;
    int line = 0;
    std::vector<double> constants; ///< As printed.
    std::optional<double> boilingPoint;
};

/// The convention in which most rows meet their boiling points, as --antoine takes it. Empty if there is none.
QString conventionMeetingBoilingPoints(const std::vector<AntoineRow>& rows);
/// That in which such constants are usually printed.
QString usualConventionOf(const std::vector<AntoineRow>& rows);

/// Warns of rows that miss their boiling points; or, where none is known, of constants that look like those of another
/// convention.
void doubtConvention(const std::vector<AntoineRow>& rows, const AntoineConvention& convention,
                     Diagnostics& diagnostics);

} // namespace thermobank::csv
