#pragma once

#include "model/petroleum/oil.h"

namespace thermobank {

/// The assay's pure components, water among them, in a stream of this specific gravity.
std::vector<Slice> lightEndSlices(const Assay& assay, double gravity, const LightEndData& pure);

/// Refuses light ends that the curve has no room for, or that boil far above where they would stand on it. `whole` is
/// the dry oil.
void checkLightEnds(const Assay& assay, const Oil& oil, const Slice& whole);

/// The curve of what the light ends leave. It starts no lower than the heaviest of them boils, unless measured points
/// say so.
BoilingCurve curveAfterLightEnds(const Oil& oil);

} // namespace thermobank
