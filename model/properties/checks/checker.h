#pragma once

#include "model/properties/checks.h"
#include "model/properties/evaluate.h"

#include <cmath>
#include <map>

// What the checks share. docs/checks.md lists them with their limits.

namespace thermobank::checks {

/// The factors by which two values may differ before that is a warning, and an error.
struct Limits {
    double warning;
    double error = INFINITY;
};

/// A value, and what something else says that it should be.
struct Comparison {
    QString check;
    QString subject; ///< Such as "The molecular weight".
    double value;
    QString witness; ///< Such as "the formula gives".
    double expected;
    Quantity quantity;
    Limits limits;
    PropertyKey property;
    QString hint; ///< The likely cause, if the check knows one.
};

/// A component under test. What it lacks is NaN, so a comparison that needs it finds nothing.
class Checker {
public:
    Checker(const Component& subject, const UnitSet& chosenUnits) : component(subject), units(chosenUnits) {}

    double operator[](ConstantKey key) const { return component.constant(key).value_or(NAN); }
    bool isEstimated(ConstantKey key) const;
    /// The stored curve in use. Null if there is none, or if it cannot be evaluated.
    const PropertyFunction* curve(PropertyKey property) const;
    void setCurve(const PropertyFunction& function) { m_curves.emplace(function.property().key, function); }
    /// That curve's value within its range.
    double valueAt(PropertyKey property, double t) const;

    QString text(Quantity quantity, double value) const;
    QString temperature(double t) const { return text(Quantity::Temperature, t); }
    /// "The liquid density at 300 K"
    QString subjectAt(PropertyKey property, double t) const;

    void add(Finding finding) { m_findings.push_back(std::move(finding)); }
    /// Adds a finding if the values are further apart than the limits, and returns whether it did.
    bool compare(const Comparison& comparison);
    const std::vector<Finding>& findings() const { return m_findings; }

    const Component& component;
    const UnitSet& units;

private:
    std::map<QString, PropertyFunction> m_curves;
    std::vector<Finding> m_findings;
};

/// Acids, hydrogen fluoride and nitrogen dioxide, whose heat of vaporization is low since their molecules pair up.
bool associatesAsVapor(const Component& component);

void checkIdentity(Checker& checker);
void checkConstants(Checker& checker);
void checkShapes(Checker& checker);
void checkMagnitudes(Checker& checker);
void checkVaporPressure(Checker& checker);
void checkCurvesWithConstants(Checker& checker);
void checkCurvesWithEstimates(Checker& checker);

} // namespace thermobank::checks
