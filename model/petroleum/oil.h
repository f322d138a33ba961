#pragma once

#include "model/data/component.h"
#include "model/petroleum/true_boiling.h"

namespace thermobank {

/// The components that light ends name, by ID.
using LightEndData = std::map<int, Component>;

/// A liquid at 60 °F, per m³ of the assay's stream. Mass is in units of a m³ of water, so mass over volume is SG.
struct Slice {
    double t = 0;
    double volume = 0;
    double mass = 0;
    bool extrapolated = false;
    int id = 0; ///< Of a pure component.
};

/// An assay resolved into its pure components and thin slices of the rest.
struct Oil {
    TrueBoiling curve;
    std::vector<Slice> lightEnds; ///< By boiling point.
    Slice water;
    std::vector<Slice> slices; ///< By boiling point. None reaches across a limit between cuts.
    double start = 0;          ///< The percentage of the curve that the light ends take the place of.
    double lowest = 0;         ///< The boiling range of the slices.
    double highest = 0;
    double watson = 12;    ///< The level of the Watson K, if there is no gravity curve.
    double adjustment = 1; ///< The factor that brought the slices to the bulk gravity.
    bool hasGravityCurve = false;
};

inline constexpr int waterId = 62;

/// The gravity follows the gravity curve, or else the typical profile of the Watson K, scaled so that the whole has the
/// bulk gravity.
Oil resolveOil(const Assay& assay, const AssayJob& job, const std::vector<double>& limits, const LightEndData& pure,
               Diagnostics& diagnostics);

/// The bulk specific gravity, if it is given.
std::optional<double> bulkSpecificGravity(const Assay& assay);

} // namespace thermobank
