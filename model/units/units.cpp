#include "model/units/units.h"

#include "model/text/diagnostics.h"
#include "model/text/numbers.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace thermobank {
namespace {

bool isElectric(Quantity quantity) {
    return quantity == Quantity::DipoleMoment || quantity == Quantity::QuadrupoleMoment;
}

/// A unit that fits a quantity once it is multiplied by the molar mass to this power.
struct UnitMatch {
    Conversion conversion;
    int molarMassPower = 0;
};

std::optional<UnitMatch> parseMatch(const QString& text, Quantity quantity, UnitSyntax syntax) {
    const Unit wanted = unitReadings(info(quantity).internalUnit(), UnitSyntax::Strict, isElectric(quantity)).front();
    for (const Unit& unit : unitReadings(text, syntax, isElectric(quantity))) {
        for (const int power : {0, 1, -1}) {
            auto powers = unit.powers;
            powers[Unit::Kilogram] += power;
            powers[Unit::Mole] -= power;
            const bool same =
                std::ranges::equal(powers, wanted.powers, [](double a, double b) { return std::abs(a - b) < 1e-9; });
            if (same && (power == 0 || info(quantity).eitherBasis)) {
                return UnitMatch{{unit.factor / wanted.factor, quantity == Quantity::EnergyOverK ? 0 : unit.offset},
                                 power};
            }
        }
    }
    return std::nullopt;
}

/// A file names the same few units thousands of times.
std::optional<UnitMatch> matchUnit(const QString& text, Quantity quantity, UnitSyntax syntax) {
    if (text == info(quantity).internalUnit()) {
        return UnitMatch{};
    }
    thread_local QHash<std::pair<QString, int>, std::optional<UnitMatch>> known;
    if (known.size() > 1000) {
        known.clear();
    }
    const std::pair key{text, 2 * int(quantity) + int(syntax)};
    const auto found = known.constFind(key);
    return found != known.constEnd() ? *found : *known.insert(key, parseMatch(text, quantity, syntax));
}

} // namespace

const std::vector<QuantityInfo>& quantities() {
    using enum Quantity;
    static const std::vector<QuantityInfo> table{
        {Number, "number", Tr::tr("Pure number"), {"-", "-", "-"}},
        {Temperature, "temperature", Tr::tr("Temperature"), {"K", "°C", "°F", "°R"}},
        {Pressure,
         "pressure",
         Tr::tr("Pressure"),
         {"Pa", "bar", "psia", "kPa", "MPa", "mbar", "atm", "mmHg", "barg", "psig"}},
        {MolarMass, "molarMass", Tr::tr("Molecular weight"), {"g/mol", "kg/kmol", "lb/lbmol"}},
        {Density, "density", Tr::tr("Density"), {"mol/m3", "kg/m3", "lb/ft3", "kmol/m3", "g/cm3", "lbmol/ft3"}, true},
        {MolarVolume,
         "molarVolume",
         Tr::tr("Volume"),
         {"m3/mol", "m3/kmol", "ft3/lbmol", "cm3/mol", "m3/kg", "ft3/lb"},
         true},
        {MolarEnergy,
         "molarEnergy",
         Tr::tr("Energy"),
         {"J/mol", "kJ/mol", "Btu/lbmol", "J/kmol", "kcal/mol", "kJ/kg", "Btu/lb"},
         true},
        {HeatCapacity,
         "heatCapacity",
         Tr::tr("Heat capacity and entropy"),
         {"J/(mol*K)", "kJ/(kmol*K)", "Btu/(lbmol*°F)", "J/(kmol*K)", "cal/(mol*K)", "kJ/(kg*K)", "Btu/(lb*°F)"},
         true},
        {Viscosity, "viscosity", Tr::tr("Viscosity"), {"Pa*s", "mPa*s", "cP", "µPa*s", "lb/(ft*h)"}},
        {ThermalConductivity,
         "thermalConductivity",
         Tr::tr("Thermal conductivity"),
         {"W/(m*K)", "W/(m*K)", "Btu/(h*ft*°F)", "mW/(m*K)", "kcal/(h*m*K)"}},
        {SurfaceTension, "surfaceTension", Tr::tr("Surface tension"), {"N/m", "mN/m", "dyn/cm", "lbf/ft"}},
        {Length, "length", Tr::tr("Molecular length"), {"m", "Å", "Å", "nm"}},
        {EnergyOverK, "energyOverK", Tr::tr("Energy over Boltzmann's constant"), {"K", "K", "°R"}},
        {DipoleMoment, "dipoleMoment", Tr::tr("Dipole moment"), {"C*m", "debye", "debye"}},
        {QuadrupoleMoment, "quadrupoleMoment", Tr::tr("Quadrupole moment"), {"C*m2", "debye*Å", "debye*Å"}},
        {SolubilityParameter,
         "solubilityParameter",
         Tr::tr("Solubility parameter"),
         {"Pa^0.5", "MPa^0.5", "(Btu/ft3)^0.5", "(cal/cm3)^0.5"}},
        {MolarArea, "molarArea", Tr::tr("Molar area"), {"m2/mol", "m2/kmol", "ft2/lbmol"}},
        {Parachor,
         "parachor",
         Tr::tr("Parachor"),
         {"m3*kg^0.25/(s^0.5*mol)", "(mN/m)^0.25*cm3/mol", "(dyn/cm)^0.25*cm3/mol"}},
    };
    return table;
}

const QuantityInfo& info(Quantity quantity) {
    return quantities().at(size_t(quantity));
}

QStringList QuantityInfo::choices() const {
    QStringList all = units;
    all.removeDuplicates();
    return all;
}

double Conversion::toInternal(double value) const {
    return factor == 1 && offset == 0 ? value : tidy(value * factor + offset);
}

double Conversion::fromInternal(double value) const {
    if (offset != 0) { // The subtraction leaves fewer than 15 good digits.
        return std::round((value - offset) / factor * 1e11) / 1e11;
    }
    return factor == 1 ? value : tidy(value / factor);
}

Conversion conversion(const QString& unit, Quantity quantity, std::optional<double> molarMass, UnitSyntax syntax) {
    auto match = matchUnit(unit, quantity, syntax);
    if (!match) {
        throw Refusal(formatted(Tr::tr("\"%1\" is not a unit of %2. Use one such as %3."), excerpt(unit),
                                inSentence(info(quantity).name), info(quantity).choices().mid(0, 5).join(", ")));
    }
    if (match->molarMassPower != 0) {
        if (!molarMass) {
            throw Refusal(formatted(
                Tr::tr("\"%1\" is on a mass basis, which needs the molecular weight. Give molecularWeight, or use %2."),
                unit, info(quantity).internalUnit()));
        }
        match->conversion.factor *= std::pow(*molarMass / 1000, match->molarMassPower);
    }
    return match->conversion;
}

bool isUnitOf(const QString& unit, Quantity quantity, UnitSyntax syntax) {
    return matchUnit(unit, quantity, syntax).has_value();
}

double readValue(const QString& text, Quantity quantity, const QString& defaultUnit, std::optional<double> molarMass) {
    static const QRegularExpression numberThenUnit(
        R"(^\s*([-+−]?(?:[\d.,'’]|\s(?=\d{3}))+(?:[eE][-+]?\d+|\s*[x×*·]\s*10\^[-+]?\d+)?)\s*(.*?)\s*$)",
        QRegularExpression::UseUnicodePropertiesOption);
    const auto match = numberThenUnit.match(text.left(200));
    const double number = readNumber(match.hasMatch() && text.size() <= 200 ? match.captured(1) : text);
    const QString typedUnit = match.captured(2);
    if (!typedUnit.isEmpty() && typedUnit[0].isNumber()) { // Neither "12 5 K" nor "12⁵ K" is 12 times 5 K.
        return readNumber(text);
    }
    const QString unit = typedUnit.isEmpty() ? defaultUnit : typedUnit;
    const double value = unit.isEmpty() ? number : conversion(unit, quantity, molarMass).toInternal(number);
    if (!std::isfinite(value)) {
        throw Refusal(formatted(Tr::tr("\"%1\" is too large."), excerpt(text)));
    }
    return value;
}

QString DisplayUnit::heading(const QString& title) const {
    return name == "-" ? title : formatted("%1 [%2]", title, name);
}

QString DisplayUnit::text(double internalValue) const {
    return roundedText(conversion.fromInternal(internalValue)) + (name == "-" ? QString() : ' ' + name);
}

UnitSet::UnitSet(Preset preset) {
    for (const QuantityInfo& quantity : quantities()) {
        m_units[quantity.quantity] = quantity.units[int(preset)];
    }
}

DisplayUnit UnitSet::display(Quantity quantity, std::optional<double> molarMass) const {
    const auto match = matchUnit(unit(quantity), quantity, UnitSyntax::Typed);
    if (!match || (match->molarMassPower != 0 && !molarMass)) {
        return {info(quantity).internalUnit(), {}};
    }
    return {unit(quantity), conversion(unit(quantity), quantity, molarMass)};
}

} // namespace thermobank
