#pragma once

#include <QJsonArray>
#include <QString>

#include <array>
#include <optional>
#include <vector>

namespace thermobank {

/// One row of measurements on a pair, in K and Pa. Compositions are mole fractions of the first component. A boiling
/// point has x, y or both; an azeotrope has x = y.
struct PairPoint {
    std::optional<double> t;
    std::optional<double> p;
    std::optional<double> x;
    std::optional<double> y;
    std::optional<double> liquid1; ///< The ends of a tie line, of which one may be missing.
    std::optional<double> liquid2;
    std::optional<double> gamma1; ///< At infinite dilution in the other component.
    std::optional<double> gamma2;
    bool excluded = false;
    int line = 0; ///< Where it was read from, for messages. Not stored.

    bool boils() const { return x || y; }
    bool isTieLine() const { return liquid1 || liquid2; }
    /// The same with the components exchanged.
    PairPoint mirrored() const;
    /// Refuses what is missing or impossible.
    void validate() const;

    bool operator==(const PairPoint& other) const;
};

/// The numbers of a point, in the order in which they are stored and shown.
inline constexpr std::array pairPointFields{&PairPoint::t,      &PairPoint::p,       &PairPoint::x,
                                            &PairPoint::y,      &PairPoint::liquid1, &PairPoint::liquid2,
                                            &PairPoint::gamma1, &PairPoint::gamma2};

/// Measurements from one source.
struct PairSeries {
    QString source;
    std::vector<PairPoint> points;
    QString file; ///< Where it was read from, for messages. Not stored.

    bool operator==(const PairSeries& other) const { return source == other.source && points == other.points; }
};

using PairData = std::vector<PairSeries>;

inline constexpr size_t mostPairPoints = 5000;

PairData mirrored(PairData data);
QJsonArray toJson(const PairData& data);
PairData pairDataFromJson(const QJsonArray& array);

} // namespace thermobank
