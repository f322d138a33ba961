#pragma once

#include "model/equations/forms.h"
#include "model/text/diagnostics.h"

#include <QSet>

namespace thermobank {

/// The text of a user equation, taken apart. It is a small part of C: declarations of doubles, assignments, and if and
/// else. There are no loops, and the only functions are mathematical, so it can compute and do nothing else.
struct UserProgram {
    struct Step {
        int target;
        QString expression;
        int guard; ///< The variable that must be non-zero for this step to run, or -1.
    };

    /// T, P, Tc, Pc, A to E and X, then the declared ones and the conditions.
    QStringList variables;
    std::vector<Step> steps;
    QSet<QString> used;
    QString formula; ///< The text without comments, on one line.
    /// The last step was "X = exp(...)", and now stops short of the exp. That keeps the fit linear and finite.
    bool logarithmic = false;
};

/// Comments become blanks, so that every position stays.
QString withoutComments(QString text);

/// Refuses a syntax error with its line and column, more than 20,000 characters, and more than 16 levels of nesting.
UserProgram parseUserProgram(const QString& text);

/// A function that runs the program, on any thread, and gives X or its logarithm.
std::function<double(const Coefficients&, double, double)> compile(const UserProgram& program);

} // namespace thermobank
