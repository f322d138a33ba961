#pragma once

#include "model/properties/evaluate.h"

#include <functional>

namespace thermobank {

/// The class that marks a petroleum cut.
inline const QString pseudocomponentClass = QStringLiteral("pseudocomponent");

bool isPseudocomponent(const Component& component);
bool isWater(const Component& component);
/// A pseudocomponent, or a compound of carbon and hydrogen alone.
bool isHydrocarbon(const Component& component);

/// Water, an alcohol, a phenol or an acid, by its groups or classes. Corresponding states fail for their liquids.
bool hasHydrogenBonds(const Component& component);

/// A property of one component as a method gives it: kelvin in, internal units out.
struct EstimatedCurve {
    std::function<double(double)> value;
    TemperatureRange range; ///< Where the method is meant to be used.
    QString caution;        ///< Why it may be far off here.
    /// If given, the half width of its interval in ln is at least this, where the method's measured error is too small.
    std::function<double(double)> leastLimit;
};

/// A way to estimate a temperature-dependent property from constants.
struct EstimationMethod {
    QString id;
    QString name;
    PropertyKey property;
    /// Refuses, naming what the component lacks or why the method is not for it.
    EstimatedCurve (*make)(const Component& component);
    std::vector<PropertyKey> proportionalTo; ///< The other curves whose errors it inherits.
};

/// The method's curve. Refuses as the method does, and also if its values are impossible for a liquid.
EstimatedCurve prepare(const EstimationMethod& method, const Component& component);

/// Those of one property stand in the order in which they are tried.
const std::vector<EstimationMethod>& estimationMethods();
/// The methods that can give this property of this component, in that order.
std::vector<const EstimationMethod*> methodsFor(const Component& component, PropertyKey property);
/// Null for an id that is not one of the property's methods.
const EstimationMethod* findMethod(PropertyKey property, const QString& id);
/// Refuses an id that is not one of the property's methods, and lists those.
const EstimationMethod& methodInfo(PropertyKey property, const QString& id);

/// A constant that a method cannot do without.
double needed(const Component& component, ConstantKey key);

} // namespace thermobank
