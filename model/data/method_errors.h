#pragma once

#include "model/data/component.h"

// The 90 % intervals of estimates. A limit is half the width of one: of the logarithm, or for a constant that can have
// either sign, of the value in internal units.

namespace thermobank {

/// A normal error lies within so many standard deviations nine times in ten.
inline constexpr double ninetyPercent = 1.645;

/// The limit of a method for a constant or property, from resources/estimation/errors.tsv. NaN if that has none.
double errorLimit(const QString& method, const QString& item);

Interval intervalAround(ConstantKey key, double value, double limit);
double limitOf(ConstantKey key, double value, const Interval& interval);
/// The same limit over a curve's range.
std::vector<BandPoint> evenBand(const Correlation& curve, double limit);

/// An estimate's interval. If it came without one, from a file or an earlier release, that is a wide one for any
/// method.
std::optional<Interval> intervalOf(ConstantKey key, const Constant& constant);
/// The same for a curve, whose band is empty unless it is an estimate.
std::vector<BandPoint> bandOf(const Correlation& curve);
/// The component with those for all its estimates, to be shown.
Component withAllIntervals(Component component);

/// The method that makes an estimate.
struct EstimateLabel {
    QString key;  ///< For `Provenance::method`, such as "lee-kesler".
    QString name; ///< For people.
    /// The row of the table of errors that has its limit. That names the whole procedure, such as "joback" or "pseudo
    /// cavett", and so includes the errors of the estimates on the way. Empty for a step that adds hardly any.
    QString errorMethod;
    QString errorItem; ///< Only if the row is that of another item than the one estimated.
};

Provenance estimatedBy(const EstimateLabel& label);

} // namespace thermobank
