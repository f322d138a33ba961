#pragma once

#include <QString>

namespace thermobank {

// The model writes every number with a decimal point. These put it into the locale's way at the last moment, so that
// nothing of it can reach a file.

/// The numbers that stand by themselves in a text, outside quotation marks and paths, except the versions that sources
/// cite.
QString localNumbers(const QString& text);
/// The same for a number that may be read again: 1.234 becomes "1,2340", since "1,234" would be ambiguous.
QString localEntry(const QString& text);

} // namespace thermobank
