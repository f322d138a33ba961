#pragma once

#include "model/estimation/learned/model_file.h"

namespace thermobank::learned {

struct Prediction {
    Traits means{};
    Traits deviations{}; ///< Calibrated by cross-validation, so that ±1.645 of them hold nine compounds in ten.
};

/// Each trait by its Gaussian process: the mean from all measured compounds, and the deviation from the nearest.
Prediction predict(const ModelFile& model, const Features& features);

struct Neighbour {
    const CompoundRecord* compound = nullptr;
    double similarity = 0; ///< The share of atoms, bonds and surroundings that the two have in common, from 0 to 1.
};

/// The most similar compounds whose boiling point or vapor pressure was measured, the nearest first.
std::vector<Neighbour> nearestMeasured(const ModelFile& model, const Features& features, size_t count);
/// How many compounds have the rarest of the molecule's kinds of atom, ring and functional group.
size_t compoundsWithRarestPart(const ModelFile& model, const Features& features);

// These two are stored with each row of the model.
double amplitudeOf(const TraitRecord& trait, const CompoundRecord& compound);
double ownVariance(const TraitRecord& trait, const CompoundRecord& compound, std::span<const FragmentCount> fragments);

} // namespace thermobank::learned
