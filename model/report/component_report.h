#pragma once

#include "model/data/collection.h"
#include "model/report/report.h"

#include <functional>

namespace thermobank {

/// All that is stored of a component.
Report componentReport(const Component& component, const UnitSet& units);

/// The pictures of a data sheet, by the addresses that its viewer knows them by. An empty one leaves a picture out.
struct SheetPictures {
    QString structure;
    std::function<QString(PropertyKey)> plot;
};

/// What one attaches to a design basis: the structure, the constants, the properties at one temperature, each curve in
/// use with its plot, what the checks find, and the sources.
Report dataSheet(const Component& component, double t, const UnitSet& units, const SheetPictures& pictures);

/// The formula with its units, such as "ln Y = A + B/T   (Y in Pa, T in K)".
QString equationText(const Correlation& correlation);
/// Such as "159 to 514 K", or "not stated".
QString rangeText(const Correlation& correlation, const UnitSet& units);
/// The origin, the source's grade, the source and the names of up to four inputs, on one line.
QString provenanceText(const Provenance& provenance);

/// A component's binary parameters, one row for each matrix, under a row of headings.
std::vector<QStringList> binaryTable(int id, const std::vector<SharedData>& shared,
                                     const std::function<QString(int)>& nameOf);

} // namespace thermobank
