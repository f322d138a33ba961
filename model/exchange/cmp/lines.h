#pragma once

#include "model/text/diagnostics.h"

#include <QStringList>

// The lexical rules of CMP: three sections of "Keyword = value, value".

namespace thermobank::cmp {

/// Opens the comments in which an export carries what the format has no keyword for.
inline const QString ownComment = QStringLiteral("! Thermobank_");

struct Line {
    enum class Section { Headers, Counters, Data };

    int number = 0;
    Section section = Section::Headers;
    QString keyword; ///< In capitals.
    QString text;    ///< All after the equals sign.

    /// The comma-separated values. Refuses another count than this.
    QStringList values(int count) const;
    /// A whole number, which may be written as a real.
    int integer(const QString& value) const;
};

/// Text as a line can hold it: ASCII, and without the semicolon that starts a comment or the comma that ends a value.
QString lineText(const QString& text);

/// The lines after the version line, with wrapped ones joined. An own comment is a line with the keyword
/// "THERMOBANK_...". Refuses a file without its version line or sections.
std::vector<Line> scanLines(const QString& text, Diagnostics& diagnostics);

} // namespace thermobank::cmp
