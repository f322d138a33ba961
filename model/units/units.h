#pragma once

#include "model/units/unit_expression.h"

#include <QMap>
#include <QStringList>

#include <optional>

namespace thermobank {

inline constexpr double gasConstant = 8.314462618; ///< J/(mol K)
inline constexpr double atmosphere = 101325;       ///< Pa

inline constexpr double roomTemperature = 298.15;         ///< K
inline constexpr double sixtyFahrenheit = 519.67 / 1.8;   ///< K
inline constexpr double waterAtSixtyFahrenheit = 999.016; ///< kg/m3

/// What a number measures. Inside the program every value is SI on a mole basis; a molar mass is in g/mol.
enum class Quantity {
    Number,
    Temperature,
    Pressure,
    MolarMass,
    Density,
    MolarVolume,
    MolarEnergy,
    HeatCapacity,
    Viscosity,
    ThermalConductivity,
    SurfaceTension,
    Length,
    EnergyOverK,
    DipoleMoment,
    QuadrupoleMoment,
    SolubilityParameter,
    MolarArea,
    Parachor,
};

struct QuantityInfo {
    Quantity quantity;
    QString key;
    QString name;
    QStringList units; ///< The internal unit, the metric engineering one and the English one, then further choices.
    bool eitherBasis = false; ///< May be given per mass as well as per mole.

    const QString& internalUnit() const { return units.first(); }
    QStringList choices() const;
};

const std::vector<QuantityInfo>& quantities();
const QuantityInfo& info(Quantity quantity);

/// Takes values between one unit and the internal one.
struct Conversion {
    double factor = 1;
    double offset = 0;

    double toInternal(double value) const;
    double fromInternal(double value) const;
};

/// Refuses a unit that is unknown or of another dimension, and one per mass when there is no molar mass (g/mol).
Conversion conversion(const QString& unit, Quantity quantity, std::optional<double> molarMass = {},
                      UnitSyntax syntax = UnitSyntax::Typed);

/// Whether the text is a unit of this quantity, on either basis.
bool isUnitOf(const QString& unit, Quantity quantity, UnitSyntax syntax = UnitSyntax::Typed);

/// Reads "78.3 C" or "351,44" as an internal value. A bare number is in `defaultUnit`, or else the internal unit.
double readValue(const QString& text, Quantity quantity, const QString& defaultUnit = {},
                 std::optional<double> molarMass = {});

/// A unit to show values in, with its conversion.
struct DisplayUnit {
    QString name;
    Conversion conversion;

    /// "Name [unit]", or the name alone for a pure number.
    QString heading(const QString& title) const;
    /// The rounded value and its unit.
    QString text(double internalValue) const;
};

/// The unit that the user wants to see for each quantity.
class UnitSet {
public:
    enum class Preset { Si, Metric, English };

    explicit UnitSet(Preset preset = Preset::Si);

    QString unit(Quantity quantity) const { return m_units.value(quantity); }
    void setUnit(Quantity quantity, const QString& unit) { m_units[quantity] = unit; }
    /// The chosen unit, or the internal one when the chosen one is per mass and there is no molar mass.
    DisplayUnit display(Quantity quantity, std::optional<double> molarMass = {}) const;
    bool operator==(const UnitSet&) const = default;

private:
    QMap<Quantity, QString> m_units;
};

} // namespace thermobank
