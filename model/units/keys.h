#pragma once

#include <QString>

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace thermobank {

/// Names one row of the catalogue. It is written as text, such as "criticalPressure", which the compiler checks: a
/// misspelt key, or a constant's where a property's belongs, does not compile. Text from outside goes through
/// `findConstant` or `findProperty`.
template <class Spellings>
class CatalogueKey {
public:
    /// No row. Its text is empty.
    constexpr CatalogueKey() = default;
    consteval CatalogueKey(const char* spelling) : m_index(indexOf(spelling)) {}

    /// Empty unless the text is a key, spelt exactly.
    static std::optional<CatalogueKey> fromText(const QString& text) {
        const auto found = std::ranges::lower_bound(texts(), text);
        if (found == texts().end() || *found != text || text.isEmpty()) {
            return std::nullopt;
        }
        CatalogueKey key;
        key.m_index = int(found - texts().begin());
        return key;
    }

    static constexpr size_t count = Spellings::all.size();

    bool isEmpty() const { return m_index == 0; }
    /// Less than `count`.
    size_t index() const { return size_t(m_index); }
    const QString& text() const { return texts()[index()]; }
    operator const QString&() const { return text(); }

    friend constexpr bool operator==(CatalogueKey a, CatalogueKey b) { return a.m_index == b.m_index; }
    friend constexpr bool operator<(CatalogueKey a, CatalogueKey b) { return a.m_index < b.m_index; }
    friend constexpr auto operator<=>(CatalogueKey a, CatalogueKey b) { return a.m_index <=> b.m_index; }
    friend size_t qHash(CatalogueKey key, size_t seed = 0) { return key.index() ^ seed; }

private:
    static_assert(std::ranges::is_sorted(Spellings::all), "Keep the keys in the order of their ASCII codes.");

    /// Has no body, so that the compiler's message names it.
    static int theCatalogueHasNoSuchKey();

    static consteval int indexOf(std::string_view spelling) {
        const auto found = std::ranges::find(Spellings::all, spelling);
        return found == Spellings::all.end() ? theCatalogueHasNoSuchKey() : int(found - Spellings::all.begin());
    }

    static const std::array<QString, count>& texts() {
        static const auto table = [] {
            std::array<QString, count> all;
            std::ranges::transform(Spellings::all, all.begin(), [](std::string_view spelling) {
                return QString::fromLatin1(spelling.data(), qsizetype(spelling.size()));
            });
            return all;
        }();
        return table;
    }

    int m_index = 0;
};

struct ConstantSpellings {
    static constexpr auto all = std::to_array<std::string_view>({
        "",
        "BornRadius",
        "StandardEnthalpyAqueousDilution",
        "StandardGibbsAqueousDilution",
        "acentricFactor",
        "apiGravity",
        "apiSrkS1",
        "apiSrkS2",
        "associationParameter",
        "chaoSeaderAcentricFactor",
        "chaoSeaderLiquidVolume",
        "chaoSeaderSolubilityParameter",
        "charge",
        "costaldAcentricFactor",
        "costaldVolume",
        "criticalCompressibilityFactor",
        "criticalDensity",
        "criticalPressure",
        "criticalTemperature",
        "criticalVolume",
        "diffusionVolume",
        "dipoleMoment",
        "energyLennardJones",
        "esdAssociationEnergy",
        "esdAssociationVolume",
        "esdEnergy",
        "esdShapeFactor",
        "esdVolume",
        "grossHeatingValue",
        "gyrationRadius",
        "heatOfFusionAtNormalFreezingPoint",
        "heatOfVaporizationAtNormalBoilingPoint",
        "idealGasEnthalpyOfFormationAt25C",
        "idealGasGibbsFreeEnergyOfFormationAt25C",
        "lengthLennardJones",
        "liquidDensityAt25C",
        "liquidVolumeAt25C",
        "liquidVolumeAtNormalBoilingPoint",
        "liquidVolumeConstant",
        "mathiasCopemanC1",
        "mathiasCopemanC2",
        "mathiasCopemanC3",
        "meanAverageBoilingPoint",
        "modifiedAcentricFactor",
        "molecularWeight",
        "msrkM",
        "msrkN",
        "netHeatingValue",
        "normalBoilingPoint",
        "normalFreezingPoint",
        "parachor",
        "polarParameter",
        "quadrupoleMoment",
        "rackettConstant",
        "saftAssociationEnergy",
        "saftAssociationVolume",
        "saftEnergy",
        "saftShapeFactor",
        "saftVolume",
        "solubilityParameter",
        "specificGravity",
        "standardEntropyAqueousDilution",
        "standardEntropyGas",
        "standardEntropyLiquid",
        "standardEntropySolid",
        "standardFormationEnthalpyGas",
        "standardFormationEnthalpyLiquid",
        "standardFormationEnthalpySolid",
        "standardFreeFormationEnthalpyGas",
        "standardFreeFormationEnthalpyLiquid",
        "standardFreeFormationEnthalpySolid",
        "standardHeatCapacityAqueousDilution",
        "stielPolarFactor",
        "triplePointPressure",
        "triplePointTemperature",
        "uniquacQ",
        "uniquacQPrime",
        "uniquacR",
        "vanderwaalsArea",
        "vanderwaalsVolume",
        "viscosityShift",
        "watsonFactor",
        "wilsonVolume",
    });
};

struct PropertySpellings {
    static constexpr auto all = std::to_array<std::string_view>({
        "",
        "heatOfFusion",
        "heatOfSublimation",
        "heatOfVaporization",
        "henryConstant",
        "idealGasHeatCapacity",
        "liquidDensity",
        "liquidHeatCapacity",
        "liquidThermalConductivity",
        "liquidViscosity",
        "meltingPressure",
        "refractiveIndex",
        "relativePermittivity",
        "secondVirialCoefficient",
        "solidDensity",
        "solidHeatCapacity",
        "sublimationPressure",
        "surfaceTension",
        "vaporPressure",
        "vaporThermalConductivity",
        "vaporViscosity",
    });
};

using ConstantKey = CatalogueKey<ConstantSpellings>;
using PropertyKey = CatalogueKey<PropertySpellings>;

/// The key of a constant or of a property, for lists that hold both. One of the two is empty.
struct AnyKey {
    constexpr AnyKey(ConstantKey key) : constant(key) {}
    constexpr AnyKey(PropertyKey key) : property(key) {}
    consteval AnyKey(const char* spelling) {
        if (std::ranges::count(PropertySpellings::all, std::string_view(spelling)) > 0) {
            property = spelling;
        } else {
            constant = spelling;
        }
    }

    bool isConstant() const { return !constant.isEmpty(); }
    const QString& text() const { return isConstant() ? constant.text() : property.text(); }

    ConstantKey constant;
    PropertyKey property;
};

/// Short names for the keys that formulas use most.
namespace key {
inline constexpr ConstantKey molecularWeight = "molecularWeight";
inline constexpr ConstantKey criticalTemperature = "criticalTemperature";
inline constexpr ConstantKey criticalPressure = "criticalPressure";
inline constexpr ConstantKey criticalVolume = "criticalVolume";
inline constexpr ConstantKey criticalCompressibility = "criticalCompressibilityFactor";
inline constexpr ConstantKey acentricFactor = "acentricFactor";
inline constexpr ConstantKey normalBoilingPoint = "normalBoilingPoint";
inline constexpr ConstantKey normalFreezingPoint = "normalFreezingPoint";
inline constexpr ConstantKey triplePointTemperature = "triplePointTemperature";
inline constexpr ConstantKey specificGravity = "specificGravity";
inline constexpr ConstantKey heatOfVaporizationAtBoiling = "heatOfVaporizationAtNormalBoilingPoint";
inline constexpr ConstantKey heatOfFormation = "idealGasEnthalpyOfFormationAt25C";
inline constexpr ConstantKey gibbsEnergyOfFormation = "idealGasGibbsFreeEnergyOfFormationAt25C";
inline constexpr ConstantKey liquidVolumeAt25C = "liquidVolumeAt25C";
inline constexpr ConstantKey liquidVolumeConstant = "liquidVolumeConstant";
inline constexpr ConstantKey rackettConstant = "rackettConstant";
inline constexpr ConstantKey solubilityParameter = "solubilityParameter";
inline constexpr ConstantKey watsonFactor = "watsonFactor";
inline constexpr ConstantKey apiGravity = "apiGravity";
inline constexpr PropertyKey liquidDensity = "liquidDensity";
inline constexpr PropertyKey vaporPressure = "vaporPressure";
inline constexpr PropertyKey idealGasHeatCapacity = "idealGasHeatCapacity";
} // namespace key

} // namespace thermobank
