#pragma once

#include "model/data/collection.h"
#include "model/report/report.h"

#include <functional>

namespace thermobank {

/// All that is stored of a component.
Report componentReport(const Component& component, const UnitSet& units);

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
