#pragma once

#include <QString>

namespace thermobank {

/// Loads the program's and Qt's own translations for the system's language, if there are any. The catalogue keeps the
/// names that it first gets, so this comes before all else.
void installTranslations();

/// The original of a text that has been translated. A table with English headings is thus read in every language.
QString inEnglish(const QString& text);

} // namespace thermobank
