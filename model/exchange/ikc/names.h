#pragma once

#include "model/exchange/ikc/blocks.h"
#include "model/units/catalogue.h"

// What PPDX calls the things in the catalogue.

namespace thermobank::ikc {

/// Null for a name that has no constant here. Parameters are named "METHOD PARAMETER", as in "UNIQUAC R".
const ConstantInfo* constantNamed(const QString& name);
/// Empty for a constant that PPDX lacks.
QString nameOfConstant(ConstantKey key);

struct PropertyName {
    QString name;
    QString phase; ///< Empty where the name needs none.
};

/// Null for a property that is not in the catalogue, or whose phase is needed and missing.
const PropertyInfo* propertyNamed(const QString& name, const QString& phase);
PropertyName nameOfProperty(PropertyKey key);

/// The unit that an export uses: SI with kmol, in the format's notation.
QString exportUnit(Quantity quantity);

/// Whether the format lists this method for structures or binary parameters.
bool isStandardMethod(const QString& method);

/// What a column of a TABLE holds. Its pressure is the vapor pressure if it is saturated. Null if it is no property
/// here.
const PropertyInfo* propertyOfColumn(const Node& table, qsizetype column);

} // namespace thermobank::ikc
