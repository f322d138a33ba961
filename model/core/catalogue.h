#pragma once

#include "model/core/units.h"

namespace thermobank {

// The catalogue of all that a component can hold. The editor, the command line, storage, reports and plots walk these
// tables, so a new constant or property is one new row. Keys are CAPE-OPEN's wherever it has one.

enum class Page { Basic, Other, Electrolyte };

struct ConstantInfo {
    enum class Sign { Any, Positive, NotNegative };

    QString key;
    QString name;
    Quantity quantity;
    Page page;
    Sign sign = Sign::Any;
};

const std::vector<ConstantInfo>& constantCatalogue();
/// Null for an unknown key. Case is ignored, as in CAPE-OPEN.
const ConstantInfo* findConstant(const QString& key);

struct PropertyInfo {
    /// Saturated properties end at the critical point; some fall to zero there.
    enum class Domain { Saturated, VanishesAtCritical, Gas, Solid };
    /// How a sound curve moves with temperature. Water's density and conductivity are why many are Any.
    enum class Trend { Any, Rising, Falling };

    QString key;
    QString name;
    Quantity quantity;
    Domain domain;
    Trend trend;
    QStringList forms;  ///< The usual equation forms, the customary one first.
    int automaticForms; ///< How many of them, from the first, a fit chooses among when left to itself.
    double largest;     ///< No real substance exceeds this internal value; a slip of unit does.
    bool canBeNegative = false;

    bool endsAtCritical() const { return domain == Domain::Saturated || domain == Domain::VanishesAtCritical; }
    /// The counterpart of `largest`; 0 for a property that has none.
    double smallest() const;
    /// The unit of the DIPPR equations and most others: SI with kmol.
    QString libraryUnit() const;
};

const std::vector<PropertyInfo>& propertyCatalogue();
const PropertyInfo* findProperty(const QString& key);
/// Refuses an unknown key, and lists the known ones.
const PropertyInfo& propertyInfo(const QString& key);

/// The keys that code refers to.
namespace key {
inline const QString molecularWeight = QStringLiteral("molecularWeight");
inline const QString criticalTemperature = QStringLiteral("criticalTemperature");
inline const QString criticalPressure = QStringLiteral("criticalPressure");
inline const QString criticalVolume = QStringLiteral("criticalVolume");
inline const QString criticalCompressibility = QStringLiteral("criticalCompressibilityFactor");
inline const QString acentricFactor = QStringLiteral("acentricFactor");
inline const QString normalBoilingPoint = QStringLiteral("normalBoilingPoint");
inline const QString normalFreezingPoint = QStringLiteral("normalFreezingPoint");
inline const QString triplePointTemperature = QStringLiteral("triplePointTemperature");
inline const QString specificGravity = QStringLiteral("specificGravity");
inline const QString heatOfVaporizationAtBoiling = QStringLiteral("heatOfVaporizationAtNormalBoilingPoint");
inline const QString heatOfFormation = QStringLiteral("idealGasEnthalpyOfFormationAt25C");
inline const QString gibbsEnergyOfFormation = QStringLiteral("idealGasGibbsFreeEnergyOfFormationAt25C");
inline const QString liquidVolumeAt25C = QStringLiteral("liquidVolumeAt25C");
inline const QString liquidVolumeConstant = QStringLiteral("liquidVolumeConstant");
inline const QString rackettConstant = QStringLiteral("rackettConstant");
inline const QString solubilityParameter = QStringLiteral("solubilityParameter");
inline const QString watsonFactor = QStringLiteral("watsonFactor");
inline const QString apiGravity = QStringLiteral("apiGravity");
inline const QString liquidDensity = QStringLiteral("liquidDensity");
inline const QString vaporPressure = QStringLiteral("vaporPressure");
inline const QString idealGasHeatCapacity = QStringLiteral("idealGasHeatCapacity");
} // namespace key

} // namespace thermobank
