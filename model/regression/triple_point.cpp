#include "model/regression/triple_point.h"

#include "model/properties/evaluate.h"
#include "model/regression/algebra.h"

#include <cmath>

namespace thermobank {

bool endsAtTriplePoint(const Correlation& correlation) {
    return correlation.property == "meltingPressure" || correlation.property == "sublimationPressure";
}

Correlation scaledToTriplePoint(const Component& component, const Correlation& correlation, Diagnostics& diagnostics) {
    std::optional<double> ownEnd;
    if (correlation.equation == "meltingCurve") {
        ownEnd = correlation.tMin;
    } else if (correlation.equation == "sublimationCurve") {
        ownEnd = correlation.tMax;
    }
    const auto triple = ownEnd ? ownEnd : component.constant(key::triplePointTemperature);
    if (!endsAtTriplePoint(correlation) || !triple) {
        throw Refusal(
            Tr::tr("Only a melting or sublimation curve can be scaled, and it needs the triple point temperature."));
    }
    const PropertyValue saturation = PropertyFunction(component, key::vaporPressure)(*triple);
    if (!saturation.value) {
        throw Refusal(formatted(Tr::tr("Scaling needs the vapor pressure at the triple point. %1"), saturation.reason));
    }
    const double factor = *saturation.value / Curve(correlation)(*triple);
    Correlation scaled = correlation;
    // A melting curve is so steep that rounding its start moves it by decades; scaling would then move all of it.
    if (!(std::abs(std::log(factor)) < std::log(2)) || !scaleValue(scaled, factor)) {
        throw Refusal(
            formatted(Tr::tr("At %1 K the vapor pressure is %2 times this curve's value, which is too far off to "
                             "be scaled away. Check both curves."),
                      *triple, factor));
    }
    if (saturation.extrapolated) {
        diagnostics.warning(
            formatted(Tr::tr("The vapor pressure is extrapolated to the triple point, %1 K."), *triple));
    }
    scaled.fit.reset();
    scaled.provenance = correlation.provenance.followedBy(
        Origin::Derived, {StepKind::ScaledToTriplePoint, {formatted("%1", factor), formatted("%1", *triple)}});
    return scaled;
}

} // namespace thermobank
