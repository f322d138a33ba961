#pragma once

#include "model/petroleum/cuts.h"
#include "plots/chart_data.h"

namespace thermobank {

enum class AssayPlot { Curves, Gravity, MolecularWeight };

/// In the order of AssayPlot.
QStringList assayPlotNames();

/// `assay` is the position, within the stream, of the assay whose given points are drawn.
ChartData assayChart(const Stream& stream, size_t assay, AssayPlot plot, const UnitSet& units);

} // namespace thermobank
