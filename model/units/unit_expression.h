#pragma once

#include <QString>

#include <array>
#include <vector>

namespace thermobank {

/// A unit in terms of the SI base units: SI value = factor * value + offset.
struct Unit {
    enum Base { Metre, Kilogram, Second, Kelvin, Mole, Ampere };

    double factor = 1;
    std::array<double, 6> powers{};
    double offset = 0; ///< Only a lone temperature scale or gauge pressure has one.
};

enum class UnitSyntax {
    Strict, ///< Case counts, and operators bind from left to right, as IK-CAPE prescribes.
    Typed,  ///< Also "KPA", "W/mK" and "J/mol K"; but a factor must be a power of ten.
};

/// Every way to read a unit expression, the literal one first; the caller picks the one of the right dimension.
/// "C" is the coulomb if `electric`, and else degrees Celsius. At most 80 characters and 8 levels of brackets.
std::vector<Unit> unitReadings(const QString& text, UnitSyntax syntax, bool electric = false);

} // namespace thermobank
