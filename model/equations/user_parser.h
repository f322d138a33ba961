#pragma once

#include "model/equations/user_program.h"

#include <QSet>

// The language of user equations is a small part of C: declarations of doubles, assignments, and if and else. There are
// no loops, and the only functions are mathematical, so a text can compute and do nothing else.

namespace thermobank {

struct ParsedEquation {
    UserProgram program; ///< It gives X.
    QSet<QString> used;  ///< The variables that the text reads.
};

/// Comments become blanks, so that every position stays.
QString withoutComments(QString text);

/// Refuses a syntax error with its line and column, more than 20,000 characters, and more than 16 levels of nesting.
ParsedEquation parseUserEquation(const QString& text);

} // namespace thermobank
