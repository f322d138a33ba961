#pragma once

#include "model/data/provenance.h"

namespace thermobank {

/// A method's mean absolute error for a constant or property, such as "3.6 %" or "14 kJ/mol", as measured by
/// tests/estimation/accuracy_test.cpp. Empty if it was not measured.
QString typicalError(const QString& method, const QString& item);

/// "Name, typical error 3.6 %", or the name alone.
QString withTypicalError(const QString& name, const QString& method, const QString& item);

/// The method that makes an estimate.
struct EstimateLabel {
    QString key;  ///< For `Provenance::method`, such as "lee-kesler".
    QString name; ///< For people.
    /// The row of the table of errors that has its typical error. That names the whole procedure, such as "best" or
    /// "pseudo cavett". Empty if none was measured.
    QString errorMethod;
    QString errorItem; ///< Only if the row is that of another item than the one estimated.
};

/// The provenance of an estimate of this constant or property, with its typical error if that was measured.
Provenance estimatedBy(const EstimateLabel& label, const QString& item);

/// The typical error that a provenance states, or nothing.
QString typicalErrorOf(const Provenance& provenance);

/// The 5 % and 95 % quantiles of the true values about their estimates, over the standard bank's compounds.
struct ErrorQuantiles {
    Interval limits; ///< Of true/estimate if `areFactors`, and else of true − estimate in internal units.
    bool areFactors = true;
    double t = 0;        ///< In K, for a curve.
    double lightest = 0; ///< The range of those compounds' molecular weights.
    double heaviest = 0;
};

/// One entry for a constant, and for a curve one for each temperature, rising. None if that was not measured.
/// `method` is a `Provenance::method`, and `route` tells which estimates went into this one.
std::vector<ErrorQuantiles> errorQuantiles(const QString& method, const QString& item, const QString& route);

} // namespace thermobank
