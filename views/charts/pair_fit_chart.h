#pragma once

#include "model/pairs/pair_fit.h"
#include "model/units/units.h"
#include "plots/chart_data.h"

namespace thermobank {

/// The points of a pair that one diagram shows. A point's id in a chart is its position in the data.
struct PairView {
    enum class Kind { Isobar, Isotherm, TieLines, Dilution, Scattered };

    Kind kind;
    double fixed = 0; ///< The pressure of an isobar, or the temperature of an isotherm.
    std::vector<size_t> points;

    QString name(const UnitSet& units) const;
};

/// Each isobar and isotherm of the boiling points, and then the other kinds of data.
std::vector<PairView> viewsOf(const PairFit& fit);

/// The points with the fitted curves. It flashes, and uses no widget, so it may run on any thread.
ChartData pairFitChart(const std::vector<Component>& pair, const PairFit& fit, const PairView& view,
                       const UnitSet& units, Diagnostics& diagnostics);
ChartData pairResidualChart(const PairFit& fit, const PairView& view, const UnitSet& units);

} // namespace thermobank
