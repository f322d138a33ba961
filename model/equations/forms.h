#pragma once

#include "model/units/catalogue.h"

#include <array>
#include <functional>

namespace thermobank {

/// A, B, C... with zeros after the last one given.
using Coefficients = std::array<double, 21>;

/// A user equation has five coefficients at most, and finds P and Pc in these places. A P of 0 means 1 atm.
inline constexpr size_t pressureSlot = 19;
inline constexpr size_t criticalPressureSlot = 20;

/// One equation form. Its formula is written once, as `body`, and serves evaluation and fitting.
struct Form {
    /// What the body returns: the value Y, or ln Y.
    enum class Link { Value, Logarithm };

    QString id;
    QString name;
    QString formula;
    Link link;
    /// A letter for each coefficient. The body is linear in those marked L and in the logarithm of those marked G; N
    /// marks the rest. A form with a coefficient marked - is evaluated but never fitted.
    QString roles;
    std::vector<int> termCounts; ///< How many coefficients may be given.
    /// `t` and `tc` are in K. NaN where the form is not defined.
    std::function<double(const Coefficients& c, double t, double tc)> body;
    bool reduced = false; ///< Uses a reducing temperature Tc.
    QString unit;         ///< The unit of Y, if it is not the property's library unit.
    // These are for user equations.
    QString userText; ///< The whole text, which a correlation carries along.
    bool usesPressure = false;
    bool usesCriticalPressure = false;
    std::vector<int> unused; ///< Coefficients that the formula skips.
    QString problem;         ///< Why it cannot be evaluated: its file is missing or has an error.
    /// Coefficients that have a say in which branch is taken, as C has in `if (T < C)` and in `max(T - C, 0)`.
    std::vector<int> switching;
    /// A hash of the branches that `body` takes for the same arguments.
    std::function<size_t(const Coefficients& c, double t, double tc)> branches;

    bool isFittable() const { return !roles.contains('-'); }
    bool allows(int terms) const;
    /// The unit of Y when the form stands for this property, and its size in internal units.
    QString unitFor(const PropertyInfo& property) const;
    double factorFor(const PropertyInfo& property) const;
    /// Y in the form's own unit.
    double value(const Coefficients& c, double t, double tc) const;
    /// "2, 3 or 5"
    QString termCountsText() const;
};

inline bool isUserEquationNumber(int number) {
    return number > 1000 && number <= 9999;
}

const std::vector<Form>& forms();
/// Null for an unknown id. Case and a leading "DIPPR" are ignored. A number above 1000 is a user equation's template.
const Form* findForm(const QString& id);
/// Refuses an unknown id, and lists the known ones. A user equation is this text, or without one the template of its
/// number.
const Form& formInfo(const QString& id, const QString& userEquation = {});

Coefficients padded(const std::vector<double>& coefficients);
/// "A" for 0, "B" for 1...
QString coefficientName(int index);

} // namespace thermobank
