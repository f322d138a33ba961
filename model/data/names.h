#pragma once

#include <QString>

namespace thermobank {

/// What the spellings of a name share. Case, blanks, brackets, hyphens within it and British spellings do not count.
QString foldedName(const QString& name);

/// Refuses a name that people use for a solution or for several compounds, and says what to ask for instead.
void refuseMisleadingName(const QString& name);

/// The number of letters that must be added, dropped, changed or swapped to make one text the other.
qsizetype editDistance(QStringView a, QStringView b);

} // namespace thermobank
