#include "model/estimation/pseudocomponent.h"

#include "model/data/typical_errors.h"
#include "model/estimation/derived.h"
#include "model/estimation/doubts.h"
#include "model/estimation/filler.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/methods.h"
#include "model/text/numbers.h"

// Within this file the correlations have their own units: °R and psia. docs/estimation.md has their sources.

namespace thermobank {
namespace {

using namespace key;
using std::exp, std::log, std::pow;

constexpr double psi = 6894.757293168361;
constexpr double calorie = 4.184;
constexpr double cavettLimit = 1090 + 459.67; // Its Pc has a minimum there, and then rises.
constexpr double twuLimit = 2000;

struct Fraction {
    double tb; ///< °R
    double s;
};

struct Critical {
    double t;
    double p;
    double volume = NAN; ///< m³/mol, from the one method that has its own.
};

double oldApiWeight(Fraction f) {
    return 204.38 * pow(f.tb, 0.118) * pow(f.s, 1.88) * exp(0.00218 * f.tb - 3.07 * f.s);
}

double newApiWeight(Fraction f) {
    return 20.486 * pow(f.tb, 1.26007) * pow(f.s, 4.98308) *
           exp(1.165e-4 * f.tb - 7.78712 * f.s + 1.1582e-3 * f.tb * f.s);
}

double leeKeslerWeight(Fraction f) {
    const auto [t, s] = f;
    return -12272.6 + 9486.4 * s + (4.6523 - 3.3287 * s) * t +
           (1 - 0.77084 * s - 0.02058 * s * s) * (1.3437 - 720.79 / t) * 1e7 / t +
           (1 - 0.80882 * s + 0.02226 * s * s) * (1.8828 - 181.98 / t) * 1e12 / pow(t, 3);
}

double chemstationsWeight(Fraction f) {
    double weight = (oldApiWeight(f) + newApiWeight(f)) / 2;
    if (weight > 250) {
        weight = exp(-11.985 + 2.4966 * log(f.tb) - 1.174 * log(f.s));
    }
    return weight > 500 ? (newApiWeight(f) + leeKeslerWeight(f)) / 2 : weight;
}

double twuWeight(Fraction f) {
    double low = log(12.0); // The alkane's ln M, by bisection.
    double high = log(5000.0);
    while (high - low > 1e-12) {
        const double q = std::midpoint(low, high);
        const double tb = exp(5.71419 + 2.71579 * q - 0.28659 * q * q - 39.8544 / q - 0.122488 / (q * q)) -
                          24.7522 * q + 35.3155 * q * q;
        if (tb < f.tb) {
            low = q;
        } else {
            high = q;
        }
    }
    const double root = 1 / std::sqrt(f.tb);
    const double d = exp(5 * (TwuAlkane(f.tb / 1.8).specificGravity - f.s)) - 1;
    return exp(low *
               TwuAlkane::departure(d * (std::abs(0.012342 - 0.328086 * root) + (-0.0175691 + 0.193168 * root) * d)));
}

Critical cavett(Fraction f) {
    const double t = f.tb - 459.67;
    const double a = apiGravityOf(f.s);
    return {768.07121 + 1.7133693 * t - 1.0834003e-3 * t * t + 3.8890584e-7 * t * t * t - 8.9212579e-3 * a * t +
                5.309492e-6 * a * t * t + 3.27116e-8 * a * a * t * t,
            pow(10, 2.8290406 + 9.4120109e-4 * t - 3.0474749e-6 * t * t + 1.5184103e-9 * t * t * t -
                        2.087611e-5 * a * t + 1.1047899e-8 * a * t * t - 4.8271599e-8 * a * a * t +
                        1.3949619e-10 * a * a * t * t)};
}

Critical leeKesler(Fraction f) {
    const auto [t, s] = f;
    return {341.7 + 811 * s + (0.4244 + 0.1174 * s) * t + (0.4669 - 3.2623 * s) * 1e5 / t,
            exp(8.3634 - 0.0566 / s - (0.24244 + 2.2898 / s + 0.11857 / (s * s)) * 1e-3 * t +
                (1.4685 + 3.648 / s + 0.47227 / (s * s)) * 1e-7 * t * t -
                (0.42019 + 1.6977 / (s * s)) * 1e-10 * t * t * t)};
}

Critical api(Fraction f) {
    return {24.2787 * pow(f.tb, 0.58848) * pow(f.s, 0.3596),
            f.tb >= 1000 + 459.67 ? leeKesler(f).p : 3.12281e9 * pow(f.tb, -2.3125) * pow(f.s, 2.3201)};
}

Critical twu(Fraction f) {
    const TwuAlkane alkane(f.tb / 1.8);
    const double a = alkane.alpha;
    const double root = 1 / std::sqrt(f.tb);
    const double dT = exp(5 * (alkane.specificGravity - f.s)) - 1;
    const double dV = exp(4 * (pow(alkane.specificGravity, 2) - f.s * f.s)) - 1;
    const double dP = exp((alkane.specificGravity - f.s) / 2) - 1;
    const double temperatureRatio = TwuAlkane::departure(dT * (-0.362456 * root + (0.0398285 - 0.948125 * root) * dT));
    const double volumeRatio = TwuAlkane::departure(dV * (0.46659 * root + (-0.182421 + 3.01721 * root) * dV));
    const double pressureRatio = TwuAlkane::departure(
        dP * (2.53262 - 46.1955 * root - 0.00127885 * f.tb + (-11.4277 + 252.14 * root + 0.00230535 * f.tb) * dP));
    const double alkanePressure =
        pow(3.83354 + 1.19629 * std::sqrt(a) + 34.8888 * a + 36.1952 * a * a + 104.193 * pow(a, 4), 2);
    const double alkaneVolume = pow(1 - (0.419869 - 0.505839 * a - 1.56436 * pow(a, 3) - 9481.7 * pow(a, 14)), -8);
    return {alkane.rankineTc * temperatureRatio, alkanePressure * temperatureRatio / volumeRatio * pressureRatio,
            conversion("ft3/lbmol", Quantity::MolarVolume).toInternal(alkaneVolume * volumeRatio)};
}

Fraction checkedFraction(const Filler& known, Diagnostics& diagnostics) {
    const double tb = known[normalBoilingPoint];
    const double gravity = known[specificGravity];
    if (std::isnan(tb) || (std::isnan(gravity) && !known.has(apiGravity))) {
        throw Refusal(Tr::tr("A pseudocomponent needs its normal boiling point, and its specific or API gravity."));
    }
    if (!(gravity >= 0.45 && gravity <= 1.4)) {
        throw Refusal(
            formatted(Tr::tr("A specific gravity of %1 is impossible for a hydrocarbon, which has 0.45 to 1.4. "
                             "Check that it is not an API gravity or a density."),
                      std::isnan(gravity) ? specificGravityOfApi(known[apiGravity]) : gravity));
    }
    if (tb < 220 || tb > 1300) {
        throw Refusal(formatted(
            Tr::tr("A boiling point of %1 K is beyond these methods, which take 220 to 1300 K. Check its unit."), tb));
    }

    const double watson = watsonFactorOf(tb, gravity);
    if (watson < 8 || watson > 15.5) {
        throw Refusal(
            formatted(Tr::tr("This boiling point and gravity give a Watson K of %1, which is impossible for a "
                             "hydrocarbon. Check both, and their units."),
                      roundedText(watson, 3)));
    }
    if (tb < 300) {
        diagnostics.warning(Tr::tr(
            "The methods are made for boiling points above 300 K. Use the pure components for what is lighter."));
    } else if (watson < 9.5 || watson > 13.5) {
        diagnostics.warning(formatted(Tr::tr("The methods are made for a Watson K of 9.5 to 13.5. This has %1."),
                                      roundedText(watson, 3)));
    } else if (tb > 920) {
        diagnostics.warning(
            Tr::tr("Above a boiling point of 920 K nothing has been measured, and all methods extrapolate."));
    }
    return {1.8 * tb, gravity};
}

void estimateCritical(Filler& known, Fraction fraction, CriticalMethod method, Diagnostics& diagnostics) {
    if ((method == CriticalMethod::Cavett && fraction.tb > cavettLimit) ||
        (method == CriticalMethod::Twu && fraction.tb > twuLimit)) {
        diagnostics.warning(formatted(
            Tr::tr("%1's critical constants fail above a boiling point of %2 K, so Lee and Kesler's are used."),
            criticalMethodNames().at(int(method)),
            std::round((method == CriticalMethod::Cavett ? cavettLimit : twuLimit) / 1.8)));
        method = CriticalMethod::LeeKesler;
    }
    const Critical critical = std::array{cavett, api, leeKesler, twu}.at(size_t(method))(fraction);
    const QString name = criticalMethodNames().at(int(method));
    const QString id = "pseudo " + criticalMethodKeys().at(int(method));
    known.estimate(criticalTemperature, critical.t / 1.8, name, id);
    known.estimate(criticalPressure, critical.p * psi, name, id);
    const double tb = known[normalBoilingPoint];
    const CriticalPoint point{known[criticalTemperature], known[criticalPressure]};
    if (!(point.t > tb && point.p > 0)) {
        throw Refusal(formatted(
            Tr::tr(
                "The critical temperature, %1 K, is not above the boiling point. Check it, or choose another method."),
            point.t));
    }
    const double theta = tb / point.t;
    const double watson = watsonFactorOf(tb, fraction.s);
    known.estimate(acentricFactor,
                   theta <= 0.8 ? leeKeslerOmega(tb, point)
                                : -7.904 + 0.1352 * watson - 0.007465 * watson * watson + 8.359 * theta +
                                      (1.408 - 0.01063 * watson) / theta,
                   "Lee-Kesler", id);

    const double heat = tb * (8.75 + 1.987 * log(tb)); // Kistiakowsky's rule, in cal/mol.
    const double compressibility =
        known.has(criticalCompressibility) ? known[criticalCompressibility] : 1 / (3.43 + 6.7e-9 * heat * heat);
    if (!known.has(criticalCompressibility)) {
        known.estimate(criticalVolume, critical.volume, name, id);
    }
    known.estimate(criticalVolume, compressibility * gasConstant * point.t / point.p,
                   Tr::tr("From Zc by the heat of vaporization"), id);
    known.estimate(heatOfVaporizationAtBoiling, heat * calorie, "Kistiakowsky", id);
    const double heatAt25C = point.t > roomTemperature ? watsonHeat(heat, tb, roomTemperature, point.t) : heat;
    known.estimate(solubilityParameter,
                   std::sqrt(1e6 * calorie * 0.98907 * fraction.s * (heatAt25C - 592.4439) / known[molecularWeight]),
                   "Hildebrand", id);
}

} // namespace

QStringList weightMethodKeys() {
    return {"chemstations", "old-api", "new-api", "lee-kesler", "twu"};
}

QStringList weightMethodNames() {
    return {"Chemstations", Tr::tr("Old API"), Tr::tr("New API"), "Lee-Kesler", "Twu"};
}

QStringList criticalMethodKeys() {
    return {"cavett", "api", "lee-kesler", "twu"};
}

QStringList criticalMethodNames() {
    return {"Cavett", "API", "Lee-Kesler", "Twu"};
}

double smoothWeight(double tb, double specificGravity) {
    return newApiWeight({1.8 * tb, specificGravity});
}

Component estimatePseudocomponent(Component given, PseudoMethods methods, Diagnostics& diagnostics) {
    deriveConstants(given);
    Filler known(given);
    const Fraction fraction = checkedFraction(known, diagnostics);
    checkGravity(given);
    checkGiven(given, criticalTemperature, leeKesler(fraction).t / 1.8, diagnostics);
    checkGiven(given, criticalPressure, leeKesler(fraction).p * psi, diagnostics);
    if (methods.weight == WeightMethod::Twu && fraction.tb > twuLimit) {
        diagnostics.warning(Tr::tr("Twu's molecular weight fails at this boiling point, so Lee and Kesler's is used."));
        methods.weight = WeightMethod::LeeKesler;
    }
    const auto weight = std::array{chemstationsWeight, oldApiWeight, newApiWeight, leeKeslerWeight, twuWeight}.at(
        size_t(methods.weight));
    checkGiven(given, molecularWeight, weight(fraction), diagnostics);
    known.estimate(molecularWeight, weight(fraction), weightMethodNames().at(int(methods.weight)),
                   "pseudo " + weightMethodKeys().at(int(methods.weight)));
    if (!(known[molecularWeight] > 16)) {
        throw Refusal(
            Tr::tr("This method gives no possible molecular weight here. Choose another, or give the weight."));
    }
    estimateCritical(known, fraction, methods.critical, diagnostics);

    // Fallon and Watson's equation. The CHEMCAD guide says that its T is in °R, but these coefficients are for kelvin.
    const double watson = watsonFactorOf(known[normalBoilingPoint], fraction.s);
    const double m = known[molecularWeight];
    known.correlation({idealGasHeatCapacity,
                       "polynomial",
                       {m * (0.036863384 * watson - 0.4673722), m * (3.1865e-5 * watson + 0.001045186), -4.9572e-7 * m},
                       255,
                       1000,
                       estimatedBy("Fallon-Watson", "pseudo cavett", idealGasHeatCapacity)});
    if (!isHydrocarbon(given)) {
        given.classes += QStringList{"hydrocarbon", pseudocomponentClass};
        given.classes.removeDuplicates();
    }
    deriveConstants(given);
    return given;
}

} // namespace thermobank
