#pragma once

#include "model/petroleum/boiling_curve.h"

#include <QString>

#include <optional>

namespace thermobank {

/// The five average boiling points, in K.
struct AverageBoiling {
    double volume = 0;
    double weight = 0;
    double molal = 0;
    double cubic = 0;
    double mean = 0;
};

/// From the 10 to 90 % points of a D86 curve, by the API's correlations.
AverageBoiling averagesOfD86(const BoilingCurve& d86);

/// In mass percent. Without a figure, sulfur and inerts are taken as typical for the gravity.
struct Impurities {
    std::optional<double> sulfur;
    std::optional<double> inerts;
    double water = 0;
};

/// What the inspection properties of a cut or a whole oil are estimated from.
struct Specimen {
    AverageBoiling averages;
    double specificGravity = 0;
    double molecularWeight = 0;
    double d86Ten = 0; ///< K
    double spread = 0; ///< From the 10 to the 90 % TBP point, in K.
    Impurities impurities;
};

/// A property in SI units; heating values are per mass.
struct Inspected {
    enum class Kind { Temperature, Number, HeatingValue, FlameHeight, Viscosity };

    QString key;
    QString name;
    Kind kind;
    std::optional<double> value; ///< Empty where the method gives nothing possible.
    bool outsideRange = false;
};

/// Always the same properties in the same order. docs/distillation-curves.md has their ranges.
std::vector<Inspected> inspect(const Specimen& specimen);

/// The pour point in K, by the CHEMCAD guide's equation and by the later API one. The viscosity is at 100 °F, in m²/s.
double pourPoint(double specificGravity, double molecularWeight, double viscosity);
double laterPourPoint(double specificGravity, double meanBoilingPoint, double viscosity);

} // namespace thermobank
