#pragma once

#include "model/equations/forms.h"

// User equations: forms with a number above 1000. A file UsrEqnXXXX.uf, .pf or .sf is the template for new curves, and
// each curve carries the text that it was made with. All of this may be called from any thread.

namespace thermobank {

struct EquationTemplate {
    QString path;
    QString text;
    QString problem; ///< Why the file cannot be read.

    bool operator==(const EquationTemplate&) const = default;
};

using EquationTemplates = QMap<int, EquationTemplate>;

/// Those of one folder, by number.
EquationTemplates readEquationTemplates(const QString& folder);

/// The templates that are on offer. The banks set them from their folders.
void setEquationTemplates(const EquationTemplates& templates);
EquationTemplates equationTemplates();

/// The form of a text, which stays valid for good. If the text has an error, the form has a `problem` and no values.
const Form& userForm(int number, const QString& text);
/// The same for the template of this number, which may be missing.
const Form& templateForm(int number);

/// The form of a text. Refuses a syntax error.
Form makeUserForm(int number, const QString& text);

/// Whether two texts differ in more than comments and blanks.
bool differInFormula(const QString& one, const QString& other);

/// The forms to offer for a property: its usual ones, then the user equations.
QStringList offeredForms(const PropertyInfo& property);

} // namespace thermobank
