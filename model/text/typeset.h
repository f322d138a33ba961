#pragma once

#include <QString>

// For the screen and for print. Files, JSON and copied cells stay plain.

namespace thermobank {

/// Units as they are printed, wherever they stand in a text: "kJ/(kmol*K)" gets a middle dot, and "m3" a raised 3.
QString typesetUnits(const QString& text);
/// The same, and each number with an exponent as "1.315 × 10⁻⁶".
QString typeset(const QString& text);
/// HTML of plain text, in which what follows a ^ is raised: one word, or a bracket.
QString equationHtml(const QString& text);

QString superscript(const QString& digits);
QString subscript(const QString& digits);

} // namespace thermobank
