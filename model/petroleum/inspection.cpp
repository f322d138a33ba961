#include "model/petroleum/inspection.h"

#include "model/properties/corresponding_states.h"
#include "model/properties/oil_viscosity.h"
#include "model/text/text.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr double btuPerPound = 2326; // J/kg

bool between(double value, double low, double high) {
    return value >= low && value <= high;
}

/// An impurity's share above what is typical, from a table for 0, 5 ... 35 API.
double aboveTypical(std::optional<double> percent, double api, const std::array<double, 8>& typical) {
    const double position = std::clamp(api / 5, 0.0, 7.0);
    const size_t below = std::min(size_t(position), size_t(6));
    return percent ? *percent - std::lerp(typical.at(below), typical.at(below + 1), position - double(below)) : 0;
}

/// Net and gross heating values by API procedure 14A1.3, in Btu/lb for an API gravity G from 0 to 60. They are then
/// corrected for water, and for sulfur and inerts beyond the typical, and returned in J/kg.
///   net = 16796 + 54.5 G − 0.217 G² − 0.0019 G³ and gross = 17672 + 66.6 G − 0.316 G² − 0.0014 G³
std::pair<double, double> heatingValues(double api, const Impurities& impurities) {
    const double sulfur = aboveTypical(impurities.sulfur, api, {2.95, 2.35, 1.80, 1.35, 1.00, 0.70, 0.40, 0.30});
    const double inerts = aboveTypical(impurities.inerts, api, {1.15, 1.00, 0.95, 0.85, 0.75, 0.70, 0.65, 0.60});
    const double share = 1 - (impurities.water + sulfur + inerts) / 100;
    const double net = 16796 + api * (54.5 - api * (0.217 + 0.0019 * api));
    const double gross = 17672 + api * (66.6 - api * (0.316 + 0.0014 * api));
    return {btuPerPound * (share * net + 40.5 * sulfur - 10.53 * impurities.water),
            btuPerPound * (share * gross + 40.5 * sulfur)};
}

} // namespace

/// Zhou's average boiling points, from the mean t of the D86 curve at 10, 30, 50, 70 and 90 % and its slope s, in °F:
///   ln |average − t| = a + b (t − 32)^m + c s^n, with constants for the weight, molal, cubic and mean average
AverageBoiling averagesOfD86(const BoilingCurve& d86) {
    using std::pow;
    double mean = 0;
    for (const double percent : {10, 30, 50, 70, 90}) {
        mean += d86.temperatureAt(percent) / 5;
    }
    const double slope = 1.8 * (d86.temperatureAt(90) - d86.temperatureAt(10)) / 80;
    const double u = std::max(1.8 * (mean - 273.15), 0.0);
    const auto offset = [](double logarithm) { return std::exp(logarithm) / 1.8; };
    return {mean, mean + offset(-3.062123 - 0.01829 * pow(u, 0.6667) + 4.45818 * pow(slope, 0.25)),
            mean - offset(-0.56379 - 0.007981 * pow(u, 0.6667) + 3.04729 * pow(slope, 0.333)),
            mean - offset(-0.23589 - 0.06906 * pow(u, 0.45) + 1.8858 * pow(slope, 0.45)),
            mean - offset(-0.94402 - 0.00865 * pow(u, 0.6667) + 2.99791 * pow(slope, 0.333))};
}

/// Riazi and Daubert's pour point, in °R, with ν at 100 °F in cSt:
///   T = 234.85 S^2.970566 M^(0.61235 − 0.473575 S) ν^(0.310331 − 0.32834 S)
double pourPoint(double specificGravity, double molecularWeight, double viscosity) {
    const double s = specificGravity;
    return 234.85 * std::pow(s, 2.970566) * std::pow(molecularWeight, 0.61235 - 0.473575 * s) *
           std::pow(1e6 * viscosity, 0.310331 - 0.32834 * s) / 1.8;
}

double laterPourPoint(double specificGravity, double meanBoilingPoint, double viscosity) {
    const double nu = 1e6 * viscosity;
    return (753 + 136 * (1 - std::exp(-0.15 * nu)) - 572 * specificGravity + 0.0512 * nu +
            0.139 * 1.8 * meanBoilingPoint) /
           1.8;
}

/// The API Technical Data Book's properties of distillates, in °R, with the mean average boiling point Tb:
///   flash point: 1/T = −0.014568 + 2.84947/T10 + 0.001903 ln T10, with T10 the 10 % point of the D86 curve
///   aniline point = −1253.7 − 0.139 Tb + 107.8 K + 868.7 S
///   freeze point = −2390.42 + 1826 S + 122.49 K − 0.135 Tb
///   smoke point [mm] = exp(−1.028 + 0.474 K − 0.00168 Tb)
std::vector<Inspected> inspect(const Specimen& specimen) {
    using enum Inspected::Kind;
    using std::exp, std::log10, std::pow;
    const AverageBoiling& averages = specimen.averages;
    const double s = specimen.specificGravity;
    const double api = apiGravityOf(s);
    const double k = watsonFactorOf(averages.mean, s);
    const double r = 1.8 * averages.mean; // °R
    const double f = r - 459.67;          // °F
    const double ten = 1.8 * specimen.d86Ten;
    // The equations are for distillates. A crude with a kerosene's mean boiling point does not freeze like one.
    const bool narrow = specimen.spread <= 250;
    const bool viscous = narrow && between(f, 80, 1100);
    const auto viscosityAt = [&](double rankine) {
        return between(f, 0, 1300) ? twuViscosity(rankine / 1.8, averages.mean, s) : NAN;
    };
    const bool pours = viscous && between(s, 0.8, 1) && between(r, 800, 1500);
    const auto [net, gross] = heatingValues(api, specimen.impurities);
    const double huang = 0.02266 * pow(r, 0.0572) * pow(s, -0.720) * exp(3.905e-4 * r + 2.468 * s - 5.704e-4 * r * s);

    std::vector<Inspected> all;
    const auto add = [&all](const char* key, const QString& name, Inspected::Kind kind, double value,
                            bool inRange = true) {
        const bool possible = std::isfinite(value) && value > 0 && (kind != Temperature || value < 1500);
        all.push_back({key, name, kind, possible ? std::optional(value) : std::nullopt, !inRange || !possible});
    };
    add("volumeAverageBoilingPoint", Tr::tr("Volume average boiling point"), Temperature, averages.volume);
    add("weightAverageBoilingPoint", Tr::tr("Weight average boiling point"), Temperature, averages.weight);
    add("molalAverageBoilingPoint", Tr::tr("Molal average boiling point"), Temperature, averages.molal);
    add("cubicAverageBoilingPoint", Tr::tr("Cubic average boiling point"), Temperature, averages.cubic);
    add("meanAverageBoilingPoint", Tr::tr("Mean average boiling point"), Temperature, averages.mean);
    add("watsonFactor", Tr::tr("Watson K"), Number, k);
    add("netHeatingValue", Tr::tr("Net heating value"), HeatingValue, net, between(api, 0, 60));
    add("grossHeatingValue", Tr::tr("Gross heating value"), HeatingValue, gross, between(api, 0, 60));
    add("flashPoint", Tr::tr("Flash point"), Temperature,
        1 / (-0.014568 + 2.84947 / ten + 0.001903 * std::log(ten)) / 1.8, narrow && between(ten - 459.67, 150, 500));
    add("pourPoint", Tr::tr("Pour point"), Temperature, pourPoint(s, specimen.molecularWeight, viscosityAt(559.67)),
        pours);
    add("laterPourPoint", Tr::tr("Pour point, later API form"), Temperature,
        laterPourPoint(s, averages.mean, viscosityAt(559.67)), pours);
    add("anilinePoint", Tr::tr("Aniline point"), Temperature, (-1253.7 - 0.139 * r + 107.8 * k + 868.7 * s) / 1.8,
        narrow && between(f, 200, 750));
    add("smokePoint", Tr::tr("Smoke point"), FlameHeight, exp(-1.028 + 0.474 * k - 0.00168 * r) / 1000,
        narrow && between(f, 200, 550) && between(s, 0.7, 0.86));
    add("freezePoint", Tr::tr("Freeze point"), Temperature, (-2390.42 + 1826 * s + 122.49 * k - 0.135 * r) / 1.8,
        narrow && between(r, 725, 1130) && between(s, 0.74, 0.9));
    add("cloudPoint", Tr::tr("Cloud point"), Temperature,
        pow(10, -7.41 + 5.49 * log10(r) - 0.712 * pow(r, 0.315) - 0.133 * s) / 1.8,
        narrow && between(r, 800, 1225) && between(s, 0.77, 0.93));
    add("cetaneIndex", Tr::tr("Cetane index"), Number,
        415.26 - 7.673 * api + 0.186 * f + (3.503 * api - 193.816) * log10(f),
        narrow && between(f, 360, 700) && between(api, 27, 47));
    add("refractiveIndex", Tr::tr("Refractive index at 20 °C"), Number, std::sqrt((1 + 2 * huang) / (1 - huang)),
        narrow && between(f, 100, 950) && between(s, 0.63, 0.97));
    add("viscosityAt100F", Tr::tr("Viscosity at 100 °F"), Viscosity, viscosityAt(559.67), viscous);
    add("viscosityAt210F", Tr::tr("Viscosity at 210 °F"), Viscosity, viscosityAt(669.67), viscous);
    return all;
}

} // namespace thermobank
