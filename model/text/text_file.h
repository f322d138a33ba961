#pragma once

#include "model/text/diagnostics.h"

#include <QStringList>

namespace thermobank {

inline constexpr qint64 largestFile = 64LL * 1024 * 1024;

/// Decodes UTF-8 with or without a mark, UTF-16, UTF-32 or else Windows-1252, and turns every line ending into "\n".
/// Refuses what is not text.
QString decodeText(const QByteArray& bytes);

/// Refuses a file of more than `largestFile` bytes.
QByteArray readFileBytes(const QString& path);
/// The same, decoded.
QString readTextFile(const QString& path);

/// Writes the whole file or leaves what was there.
void writeFileAtomically(const QString& path, const QByteArray& content);

/// The nearest printable ASCII: accents fall away, Greek letters are spelled out, and the rest becomes "?".
QString asciiText(const QString& text);

/// Any text as printable ASCII without blanks, quotes or comment signs, and back.
QString escapedText(const QString& text);
QString unescapedText(const QString& text);

} // namespace thermobank
