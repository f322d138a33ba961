#pragma once

#include "model/data/collection.h"
#include "model/exchange/tables/table_input.h"

// What the readers of all formats share. A reader numbers its components from 1, refuses a malformed file, and warns of
// whatever it does not take. Its diagnostics give lines; the caller adds the file.

namespace thermobank {

/// In Pa. The curves are those of the saturated liquid and the dilute gas, which points above this are not.
inline constexpr double highestMeasuringPressure = 3e5;

/// More than any bank has IDs for, so a larger file is refused before it is read to its end.
inline constexpr size_t mostComponents = 10000;

struct ReadOptions {
    /// The file's name, which is the source of values that cite none.
    QString fileName;
    TableOptions table;
    QString format; ///< The key of a format, to override the recognition.
    /// Those of the banks, by CAS number and by name in lower case. Antoine constants are tested against them.
    QHash<QString, double> boilingPoints;
    /// If there are any, only the components with these names or CAS numbers are read. Handbooks outgrow a bank.
    QStringList only;

    bool wants(const QString& name, const QString& cas) const;
    /// The component's own, or else the banks'.
    std::optional<double> boilingPointOf(const Component& component) const;
};

/// How well a format fits a file. The best match reads it.
enum class Match { None, Possible, Likely, Certain };

/// Adds a component with the next number.
Component& addComponent(Collection& collection, const QString& name, int line);

/// A number in a neutral file. Refuses anything else, and says so specially of a decimal comma.
double fileNumber(const QString& text, int line);

/// Sets a constant. A zero where that is impossible stands for "unknown", with a warning; other impossible values are
/// refused.
void takeConstant(Component& component, ConstantKey key, const Constant& constant, int line, Diagnostics& diagnostics);

/// Brings a list of coefficients to a count that the form allows. Zeros at the end may go, and missing terms may be
/// zero; but a missing exponent is refused, since taking it for zero gives a plausible wrong curve.
std::vector<double> completeCoefficients(const Form& form, std::vector<double> coefficients, int line);

/// Adds a correlation behind the others. A row of zeros is missing data and an impossible range an unknown one, each
/// with a warning. Warns of a curve that is unphysical within its range. Returns whether it was added.
bool takeCorrelation(Component& component, Correlation correlation, int line, Diagnostics& diagnostics);

/// Refuses a line that gives something again, with another value.
[[noreturn]] void refuseContradiction(int line);

/// Sets the ij and ji values of a matrix of the components `i` and `j`, in a pair that has the lower one first. Refuses
/// other values than were given before.
void takeMatrix(SharedData& pair, const QString& matrix, int i, int j, std::pair<double, double> values, int line);

/// Sets the CAS number and formula as the file has them, with a warning if they are malformed.
void takeCasNumber(Component& component, const QString& cas, int line, Diagnostics& diagnostics);
void takeFormula(Component& component, const QString& formula, int line, Diagnostics& diagnostics);

/// Adds the findings of the checks as warnings, except about what the reader has warned of in `diagnostics`.
void warnOfFindings(const Collection& collection, Diagnostics& diagnostics);

/// The Hill formula of a text, if that is a formula which fits the component's molecular weight.
QString matchingFormula(const Component& component, const QString& text);

/// The text that a component keeps for a format under a label, or nothing.
QString keptText(const Component& component, const QString& format, const QString& label);

} // namespace thermobank
