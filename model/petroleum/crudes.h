#pragma once

#include "model/data/assay.h"

namespace thermobank {

/// A row of the crude databank, which has bulk figures and no curves.
struct Crude {
    QString name;
    QString origin;
    std::optional<double> year;
    double api = 0;
    double sulfur = 0;                   ///< Mass %.
    std::optional<double> vaporPressure; ///< Reid, in Pa.
    bool vaporPressureIsLimit = false;   ///< It is less than that.
};

/// The crudes whose name or origin holds every word of the query.
std::vector<Crude> findCrudes(const QString& query);
/// The one of this name, or else the only one that `findCrudes` gives. Refuses with the candidates.
Crude crudeNamed(const QString& name);

/// An assay with the TBP curve that is typical for the crude's gravity. Its rows are marked as such.
Assay typicalAssay(const Crude& crude, const QString& temperatureUnit);

} // namespace thermobank
