#pragma once

#include "model/core/component.h"

namespace thermobank {

/// A property at one temperature, in internal units, or the reason why there is none.
struct PropertyValue {
    double t = 0;
    std::optional<double> value;
    QString method;
    bool extrapolated = false;
    QString reason;
};

struct TemperatureRange {
    double low = 0;
    double high = 0;

    /// The i-th of `count` evenly spaced temperatures, both ends included.
    double step(int i, int count) const { return i == count - 1 ? high : low + (high - low) * i / (count - 1); }
};

/// The correlations that give a property's values: the component's first, and those that carry its range on, having
/// the same source and a limit in common with it. Any others are alternatives, kept but not used.
std::vector<const Correlation*> correlationsInUse(const Component& component, const QString& property);

/// A property of one component as a function of temperature. It never returns a number that cannot be right: there is
/// no liquid above the critical point, and no value beyond a pole or below zero.
class PropertyFunction {
public:
    PropertyFunction(const Component& component, const QString& property);
    /// One correlation, whether in use or not, within the bounds that the component's constants set.
    PropertyFunction(const Component& component, const Correlation& correlation);

    PropertyValue operator()(double t) const;
    bool exists() const { return !m_pieces.empty(); }
    /// The stated range; where a limit is not stated, a usual one for such a property of this component.
    TemperatureRange range() const { return m_range; }

private:
    struct Piece {
        Correlation correlation;
        Curve curve;
        QString method;
    };

    PropertyFunction(const Component& component, const QString& property,
                     const std::vector<const Correlation*>& pieces);
    QString objection(const Piece& piece, double t, double value) const;

    const PropertyInfo* m_property;
    QString m_componentName;
    std::optional<double> m_criticalTemperature;
    std::vector<Piece> m_pieces;
    TemperatureRange m_range;
};

/// One of the six things that an equation of state needs for K-values and enthalpies.
struct Requirement {
    QString key;
    QString name;
    bool present = false;
};

std::vector<Requirement> minimumData(const Component& component);
/// The names of the requirements that are not met.
QStringList missingMinimumData(const Component& component);

} // namespace thermobank
