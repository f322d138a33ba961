#pragma once

#include "model/exchange/exporting.h"

// The methods of CMP's appendix A, to and from the equation forms.

namespace thermobank::cmp {

/// The format's reference numbers of its properties.
enum Property { Enthalpy = 2, VaporPressure = 3, Activity = 9, EquationOfState = 11 };

inline constexpr int tabularEnthalpy = 3; ///< The specification names this method and does not define it.

/// A parameter's value by its number, from 1. An absent one is zero.
using Parameters = QMap<int, double>;

struct Method {
    int number;
    QString key; ///< As on the command line.
    QString name;
};

/// The methods of a property, in order of preference.
const std::vector<Method>& methods(Property property);
const Method* findMethod(Property property, int number);
/// A method by its number or key. Refuses any other, and lists them.
int parseMethod(Property property, const QString& text);

/// The keys of the constants that are an activity model's parameters, in order.
std::vector<ConstantKey> activityConstants(int method);
/// The names of an activity model's matrices, in order.
QStringList activityMatrices(int method);

/// The parameters as a correlation, without provenance.
Correlation toCorrelation(Property property, int method, const Parameters& parameters, const Component& component,
                          int line, Diagnostics& diagnostics);

/// The forms that a method can hold for this component.
FormChoice formsOf(Property property, int method, const Component& component);
/// For a correlation in one of those forms.
Parameters toParameters(Property property, int method, const Correlation& correlation, const Component& component);

/// The nine values of PPD_CriticalData, as a constant's key and the format's unit.
struct CriticalValue {
    ConstantKey key;
    QString unit;
};
const std::vector<CriticalValue>& criticalData();

} // namespace thermobank::cmp
