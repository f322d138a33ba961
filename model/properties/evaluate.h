#pragma once

#include "model/data/component.h"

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
/// the same source and set, and a range that meets it. Any others are alternatives, kept but not used. None is in use
/// if the user has chosen an estimation method.
std::vector<const Correlation*> correlationsInUse(const Component& component, PropertyKey property);

/// The estimated correlation that carries those on beyond their range. Null if there is none.
const Correlation* continuationOf(const Component& component, PropertyKey property);

struct EstimationMethod;

/// The estimation method that gives a property's values: the one that the user chose, or else, if there is no
/// correlation, the first that can. Null if there is none.
const EstimationMethod* methodInUse(const Component& component, PropertyKey property);

/// A property of one component as a function of temperature. It never returns a number that cannot be right: there is
/// no liquid above the critical point, and no value beyond a pole or below zero. Beyond the range of its correlations,
/// it follows the shape of their continuation.
class PropertyFunction {
public:
    /// By the method or the correlations in use.
    PropertyFunction(const Component& component, PropertyKey property);
    /// One correlation or method, whether in use or not, within the bounds that the component's constants set.
    PropertyFunction(const Component& component, const Correlation& correlation);
    PropertyFunction(const Component& component, const EstimationMethod& method);

    PropertyValue operator()(double t) const;
    bool exists() const { return !m_pieces.empty(); }
    /// Whether an estimation method gives the values, for want of a correlation or by the user's choice.
    bool isEstimate() const { return exists() && !m_pieces.front().curve; }
    /// The same, or the correlation in use is an estimated one.
    bool isEstimated() const { return isEstimate() || (exists() && !m_pieces.front().band.empty()); }
    /// Null unless `isEstimate`.
    const EstimationMethod* method() const { return m_method; }
    /// The band of the estimated correlation that gives the value at t. Empty if none does.
    const std::vector<BandPoint>& bandAt(double t) const;
    const PropertyInfo& property() const { return *m_property; }
    /// The stated range; where a limit is not stated, a usual one for such a property of this component.
    TemperatureRange range() const { return m_range; }
    /// The same at a pressure, if it is a user equation that has P.
    std::optional<PropertyFunction> withPressure(double p) const;

private:
    struct Piece {
        std::function<double(double)> value;
        std::optional<Curve> curve; ///< Empty for an estimate.
        const Form* form;
        std::optional<double> tMin;
        std::optional<double> tMax;
        QString name;
        QString method;
        std::vector<BandPoint> band;

        /// How far t is outside the range; 0 inside.
        double distance(double t) const;
    };

    PropertyFunction(const Component& component, const PropertyInfo& property);
    void add(const Correlation& correlation, TemperatureRange usual);
    void add(const Component& component, const EstimationMethod& method);
    const Piece& nearestPiece(double t) const;
    double continued(const Piece& piece, double t) const;
    QString objection(const Piece& piece, double t, double value) const;

    const PropertyInfo* m_property;
    QString m_absence; ///< Why there are no pieces.
    std::optional<double> m_criticalTemperature;
    std::vector<Piece> m_pieces;
    TemperatureRange m_range;
    const EstimationMethod* m_method = nullptr;
    std::optional<Piece> m_continuation;
};

} // namespace thermobank
