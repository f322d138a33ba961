#pragma once

#include "model/equations/forms.h"

// User equations: forms with a number above 1000, each in a file UsrEqnXXXX.uf, .pf or .sf. All of this may be called
// from any thread.

namespace thermobank {

inline bool isUserEquationNumber(int number) {
    return number > 1000 && number <= 9999;
}

/// Where to look, the first folder first. Empty entries are skipped.
void setUserEquationFolders(const QStringList& folders);
/// Looks for new, changed and removed files, and returns whether there were any.
bool refreshUserEquations();

/// The file that stands for each number.
QMap<int, QString> userEquationFiles();
/// The form stays valid for good. If the file is missing or has an error, it has a `problem` and no values.
const Form& userForm(int number);

/// The form of a text. Refuses a syntax error.
Form makeUserForm(int number, const QString& text);

/// The forms to offer for a property: its usual ones, then the user equations.
QStringList offeredForms(const PropertyInfo& property);

} // namespace thermobank
