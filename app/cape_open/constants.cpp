#include "app/cape_open/constants.h"

#include "app/cape_open/identifiers.h"
#include "model/properties/evaluate.h"

#include <cmath>

namespace thermobank::cape_open {
namespace {

/// NaN outside the curve's range.
double curveValue(const Component& component, PropertyKey property, double t) {
    if (std::isnan(t)) {
        return NAN;
    }
    const PropertyValue point = PropertyFunction(component, property)(t);
    return point.extrapolated ? NAN : point.value.value_or(NAN);
}

/// A constant that is not stored, but follows from the others or from a curve; or NaN.
double followingConstant(const Component& component, ConstantKey wanted) {
    const auto stored = [&](ConstantKey key) { return component.constant(key).value_or(NAN); };
    const double boiling = stored(key::normalBoilingPoint);
    if (wanted == key::heatOfVaporizationAtBoiling) {
        return curveValue(component, "heatOfVaporization", boiling);
    }
    if (wanted == ConstantKey("liquidVolumeAtNormalBoilingPoint")) {
        return 1 / curveValue(component, key::liquidDensity, boiling);
    }
    if (wanted == key::liquidVolumeAt25C || wanted == ConstantKey("liquidDensityAt25C")) {
        double density = component.constant("liquidDensityAt25C").value_or(1 / stored(key::liquidVolumeAt25C));
        if (std::isnan(density)) {
            density = curveValue(component, key::liquidDensity, roomTemperature);
        }
        return wanted == key::liquidVolumeAt25C ? 1 / density : density;
    }
    if (wanted == ConstantKey("criticalDensity")) {
        return 1 / stored(key::criticalVolume);
    }
    // A gas's standard state is the ideal gas.
    if (wanted == ConstantKey("standardFormationEnthalpyGas")) {
        return stored(key::heatOfFormation);
    }
    if (wanted == ConstantKey("standardFreeFormationEnthalpyGas")) {
        return stored("idealGasGibbsFreeEnergyOfFormationAt25C");
    }
    return NAN;
}

} // namespace

std::optional<CapeVariant> constantOf(const Component& component, const CapeString& name) {
    const QHash<QString, QString> texts{{"iupacname", component.iupacName},
                                        {"casregistrynumber", component.casRegistryNumber},
                                        {"chemicalformula", component.chemicalFormula},
                                        {"structureformula", component.structureFormulas.value(0)}};
    if (texts.contains(folded(name))) {
        return texts[folded(name)].isEmpty() ? CapeVariant() : texts[folded(name)].toStdString();
    }
    const ConstantInfo* row = findConstant(folded(name));
    if (row == nullptr) {
        return std::nullopt;
    }
    const std::optional<double> stored = component.constant(row->key);
    const double value = stored ? *stored : followingConstant(component, row->key);
    if (std::isnan(value)) {
        return CapeVariant();
    }
    const bool isFullersVolume = row->key == ConstantKey("diffusionVolume"); // His numbers are the cm³ of a mole.
    return CapeVariant(isFullersVolume ? value * 1e-6 : value);
}

} // namespace thermobank::cape_open
