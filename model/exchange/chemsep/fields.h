#pragma once

#include "model/data/component.h"

// What ChemSep's elements and equation numbers are here.

namespace thermobank::chemsep {

/// A row of resources/formats/chemsep-fields.tsv.
struct Field {
    enum class Kind { Constant, Correlation, Second, Groups };

    QString element;
    Kind kind;
    QString key;
    QString units;
    double factor = 1;
    bool zeroIsValue = false;
    QString label;

    ConstantKey constant() const { return constantNamed(key).key; }
    PropertyKey property() const { return propertyNamed(key).key; }
};

const std::vector<Field>& fields();

struct Equation {
    int number;
    QString form;
    int terms; ///< How many of A to E it uses. The files often list more.
};

/// An export takes the first that a correlation converts to exactly.
const std::vector<Equation>& equations();

/// The factors on A to E of equation 104 in ChemSep's main bank. Its second bank mostly has none.
inline constexpr std::array<double, 5> virialScale{1, 1, 1e6, 1e16, 1e18};

QStringList classesOfFamily(int family);
/// 0 if there is none.
int familyOfClasses(const QStringList& classes);

/// ChemSep numbers UNIFAC's C=C as 9 instead of 70, and so has 9 to 69 one higher.
int publishedUnifacNumber(int chemsepNumber);
int chemsepUnifacNumber(int publishedNumber);

} // namespace thermobank::chemsep
