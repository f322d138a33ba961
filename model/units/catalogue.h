#pragma once

#include "model/units/keys.h"
#include "model/units/units.h"

namespace thermobank {

// The catalogue of all that a component can hold. The editor, the command line, storage, reports and plots walk these
// tables, so a new constant or property is one new row, and its key in keys.h. Keys are CAPE-OPEN's wherever it has
// one.

enum class Page { Basic, Other, Electrolyte };

struct ConstantInfo {
    enum class Sign { Any, Positive, NotNegative };

    ConstantKey key;
    QString name;
    Quantity quantity;
    Page page;
    Sign sign = Sign::Any;
};

const std::vector<ConstantInfo>& constantCatalogue();
const ConstantInfo& constantInfo(ConstantKey key);
/// For text from outside. Null for an unknown key. Case is ignored, as in CAPE-OPEN.
const ConstantInfo* findConstant(const QString& text);
/// The same, but refuses an unknown key.
const ConstantInfo& constantNamed(const QString& text);

struct PropertyInfo {
    /// Saturated properties end at the critical point; some fall to zero there.
    enum class Domain { Saturated, VanishesAtCritical, Gas, Solid };
    /// How a sound curve moves with temperature. Water's density and conductivity are why many are Any.
    enum class Trend { Any, Rising, Falling };

    PropertyKey key;
    QString name;
    Quantity quantity;
    Domain domain;
    Trend trend;
    QStringList forms;  ///< The usual equation forms, the customary one first.
    int automaticForms; ///< How many of them, from the first, a fit chooses among when left to itself.
    double largest;     ///< No real substance exceeds this internal value; a slip of unit does.
    bool canBeNegative = false;

    bool endsAtCritical() const { return domain == Domain::Saturated || domain == Domain::VanishesAtCritical; }
    /// The counterpart of `largest`; 0 for a property that has none.
    double smallest() const;
    /// The unit of the DIPPR equations and most others: SI with kmol.
    QString libraryUnit() const;
};

const std::vector<PropertyInfo>& propertyCatalogue();
const PropertyInfo& propertyInfo(PropertyKey key);
const PropertyInfo* findProperty(const QString& text);
/// Refuses an unknown key, and lists the known ones.
const PropertyInfo& propertyNamed(const QString& text);

} // namespace thermobank
