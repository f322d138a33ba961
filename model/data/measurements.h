#pragma once

#include "model/text/diagnostics.h"
#include "model/units/keys.h"

#include <QJsonObject>
#include <QMap>

namespace thermobank {

/// One measurement, in internal units.
struct DataPoint {
    double t = 0;
    double value = 0;
    double weight = 1;
    double uncertainty = 0; ///< Of the value; 0 when none is stated.
    bool excluded = false;
    int line = 0; ///< Where it was read from, for messages. Not stored.

    bool operator==(const DataPoint& other) const {
        return t == other.t && value == other.value && weight == other.weight && uncertainty == other.uncertainty &&
               excluded == other.excluded;
    }
};

/// Measurements of one property from one source.
struct DataSet {
    PropertyKey property;
    QString name;
    QString source;
    std::vector<DataPoint> points;
    QString file; ///< Where it was read from, for messages. Not stored.
    QJsonObject later;

    bool operator==(const DataSet& other) const {
        return property == other.property && name == other.name && source == other.source && points == other.points &&
               later == other.later;
    }
};

/// What the user says about one coefficient. A fixed one keeps its start value.
struct CoefficientSetting {
    std::optional<double> start;
    std::optional<double> lower;
    std::optional<double> upper;
    bool fixed = false;

    bool operator==(const CoefficientSetting&) const = default;
};

/// Everything about a fit but its data. All of it is optional.
struct FitSettings {
    QString equation;    ///< Empty to let the fit choose.
    int terms = 0;       ///< 0 to let the fit choose. Given with `equation`, the fit is plain least squares.
    QString alternative; ///< The id of one of the ranked alternatives, to take in place of the best.
    QMap<int, CoefficientSetting> coefficients;
    int maxIterations = 300;
    double relativeTolerance = 1e-6;  ///< Stop when a step lowers the sum of squares by less than this fraction,
    double absoluteTolerance = 1e-12; ///< or when the RMS of ln(calculated/measured) is below this.

    std::optional<double> criticalTemperature;
    std::optional<double> criticalPressure;
    std::optional<double> normalBoilingPoint;
    bool throughCriticalPoint = true;
    bool guideShape = true;
    bool throughBoilingPoint = false;

    /// For a stored fit to a user equation: the text that it was made with. Empty for the template of that number.
    QString userEquation;
    QJsonObject later;

    bool isPlain() const { return !equation.isEmpty() && terms > 0; }
    bool operator==(const FitSettings&) const = default;
};

/// All that is needed to make a fit, or to repeat it.
struct FitRequest {
    PropertyKey property;
    std::vector<DataSet> data;
    FitSettings settings;
    QJsonObject later;

    bool operator==(const FitRequest&) const = default;
};

} // namespace thermobank
