#include "model/estimation/pseudocomponent.h"

#include "model/data/method_errors.h"
#include "model/estimation/derived.h"
#include "model/estimation/doubts.h"
#include "model/estimation/filler.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/methods.h"
#include "model/text/numbers.h"

// Within this file the correlations have their own units: the boiling point Tb and Tc in °R, Pc in psia, and M in
// g/mol. S is the specific gravity at 60 °F, and K the Watson factor. Unless its comment says otherwise, each is used
// for a Tb of 300 to 920 K and a K of 9.5 to 13.5, and beyond that with a warning.

namespace thermobank {
namespace {

using namespace key;
using std::exp, std::log, std::pow;

constexpr double psi = 6894.757293168361;
constexpr double calorie = 4.184;
constexpr double cavettLimit = 1090 + 459.67; // Its Pc has a minimum there, and then rises.
constexpr double twuLimit = 2000;             // No reference alkane boils higher.
constexpr double apiPressureLimit = 1000 + 459.67;
constexpr double highestMeasured = 920; // K

struct Fraction {
    double tb; ///< °R
    double gravity;
};

struct Critical {
    double t;
    double p;
    double volume = NAN; ///< m³/mol, from the one method that has its own.
};

/// The CHEMCAD guide's old API method: M = 204.38 Tb^0.118 S^1.88 exp(0.00218 Tb − 3.07 S).
double oldApiWeight(Fraction cut) {
    return 204.38 * pow(cut.tb, 0.118) * pow(cut.gravity, 1.88) * exp(0.00218 * cut.tb - 3.07 * cut.gravity);
}

/// Its new API method: M = 20.486 Tb^1.26007 S^4.98308 exp(1.165e-4 Tb − 7.78712 S + 1.1582e-3 Tb S).
double newApiWeight(Fraction cut) {
    return 20.486 * pow(cut.tb, 1.26007) * pow(cut.gravity, 4.98308) *
           exp(1.165e-4 * cut.tb - 7.78712 * cut.gravity + 1.1582e-3 * cut.tb * cut.gravity);
}

/// Lee and Kesler:
///   M = −12272.6 + 9486.4 S + (4.6523 − 3.3287 S) Tb
///       + (1 − 0.77084 S − 0.02058 S²) (1.3437 − 720.79/Tb) 1e7/Tb
///       + (1 − 0.80882 S + 0.02226 S²) (1.8828 − 181.98/Tb) 1e12/Tb³
double leeKeslerWeight(Fraction cut) {
    const auto [t, s] = cut;
    return -12272.6 + 9486.4 * s + (4.6523 - 3.3287 * s) * t +
           (1 - 0.77084 * s - 0.02058 * s * s) * (1.3437 - 720.79 / t) * 1e7 / t +
           (1 - 0.80882 * s + 0.02226 * s * s) * (1.8828 - 181.98 / t) * 1e12 / pow(t, 3);
}

/// The CHEMCAD guide's blend, which jumps at both of its joints. M is the mean of the two API methods; if that is above
/// 250, ln M = −11.985 + 2.4966 ln Tb − 1.174 ln S; and if that is above 500, the mean of new API and Lee-Kesler.
double chemstationsWeight(Fraction cut) {
    double weight = (oldApiWeight(cut) + newApiWeight(cut)) / 2;
    if (weight > 250) {
        weight = exp(-11.985 + 2.4966 * log(cut.tb) - 1.174 * log(cut.gravity));
    }
    return weight > 500 ? (newApiWeight(cut) + leeKeslerWeight(cut)) / 2 : weight;
}

/// Twu (1984), up to `twuLimit`: ln M = ln M° ((1 + 2f)/(1 − 2f))², where ° marks the n-alkane of the same Tb, and
///   f = d (|0.012342 − 0.328086/√Tb| + (−0.0175691 + 0.193168/√Tb) d), with d = exp(5 (S° − S)) − 1.
/// The alkane's Tb is given as a function of q = ln M°, which is inverted.
double twuWeight(Fraction cut) {
    double low = log(12.0); // The alkane's ln M, by bisection.
    double high = log(5000.0);
    while (high - low > 1e-12) {
        const double q = std::midpoint(low, high);
        const double tb = exp(5.71419 + 2.71579 * q - 0.28659 * q * q - 39.8544 / q - 0.122488 / (q * q)) -
                          24.7522 * q + 35.3155 * q * q;
        if (tb < cut.tb) {
            low = q;
        } else {
            high = q;
        }
    }
    const double root = 1 / std::sqrt(cut.tb);
    const double d = exp(5 * (TwuAlkane(cut.tb / 1.8).specificGravity - cut.gravity)) - 1;
    return exp(low *
               TwuAlkane::departure(d * (std::abs(0.012342 - 0.328086 * root) + (-0.0175691 + 0.193168 * root) * d)));
}

/// Cavett, up to `cavettLimit`: Tc and lg Pc are each c0 + c1 t + c2 t² + c3 t³ plus cross terms in A t, A t², A² t²
/// and, for Pc, A² t. Here t is the boiling point in °F and A the API gravity; Tc still comes out in °R.
Critical cavett(Fraction cut) {
    const double t = cut.tb - 459.67;
    const double a = apiGravityOf(cut.gravity);
    return {768.07121 + 1.7133693 * t - 1.0834003e-3 * t * t + 3.8890584e-7 * t * t * t - 8.9212579e-3 * a * t +
                5.309492e-6 * a * t * t + 3.27116e-8 * a * a * t * t,
            pow(10, 2.8290406 + 9.4120109e-4 * t - 3.0474749e-6 * t * t + 1.5184103e-9 * t * t * t -
                        2.087611e-5 * a * t + 1.1047899e-8 * a * t * t - 4.8271599e-8 * a * a * t +
                        1.3949619e-10 * a * a * t * t)};
}

/// Lee and Kesler: Tc = 341.7 + 811 S + (0.4244 + 0.1174 S) Tb + (0.4669 − 3.2623 S) 1e5/Tb, and ln Pc is a cubic in
/// Tb whose coefficients are polynomials in 1/S.
Critical leeKesler(Fraction cut) {
    const auto [t, s] = cut;
    return {341.7 + 811 * s + (0.4244 + 0.1174 * s) * t + (0.4669 - 3.2623 * s) * 1e5 / t,
            exp(8.3634 - 0.0566 / s - (0.24244 + 2.2898 / s + 0.11857 / (s * s)) * 1e-3 * t +
                (1.4685 + 3.648 / s + 0.47227 / (s * s)) * 1e-7 * t * t -
                (0.42019 + 1.6977 / (s * s)) * 1e-10 * t * t * t)};
}

/// Riazi and Daubert (1980): Tc = 24.2787 Tb^0.58848 S^0.3596 and Pc = 3.12281e9 Tb^−2.3125 S^2.3201. From a boiling
/// point of 1000 °F on, Pc is Lee and Kesler's.
Critical api(Fraction cut) {
    return {24.2787 * pow(cut.tb, 0.58848) * pow(cut.gravity, 0.3596),
            cut.tb >= apiPressureLimit ? leeKesler(cut).p
                                       : 3.12281e9 * pow(cut.tb, -2.3125) * pow(cut.gravity, 2.3201)};
}

/// Twu (1984), up to `twuLimit`. With ° for the n-alkane of the same Tb, and r(f) = ((1 + 2f)/(1 − 2f))²:
///   Tc = Tc° r(fT),  Vc = Vc° r(fV) in ft³/lbmol,  Pc = Pc° (Tc/Tc°) (Vc°/Vc) r(fP)
/// Each f is a quadratic in a measure of S° − S (dT, dV, dP). Pc° and Vc° are functions of a = 1 − Tb/Tc°.
Critical twu(Fraction cut) {
    const TwuAlkane alkane(cut.tb / 1.8);
    const double a = alkane.alpha;
    const double root = 1 / std::sqrt(cut.tb);
    const double dT = exp(5 * (alkane.specificGravity - cut.gravity)) - 1;
    const double dV = exp(4 * (pow(alkane.specificGravity, 2) - cut.gravity * cut.gravity)) - 1;
    const double dP = exp((alkane.specificGravity - cut.gravity) / 2) - 1;
    const double temperatureRatio = TwuAlkane::departure(dT * (-0.362456 * root + (0.0398285 - 0.948125 * root) * dT));
    const double volumeRatio = TwuAlkane::departure(dV * (0.46659 * root + (-0.182421 + 3.01721 * root) * dV));
    const double pressureRatio = TwuAlkane::departure(
        dP * (2.53262 - 46.1955 * root - 0.00127885 * cut.tb + (-11.4277 + 252.14 * root + 0.00230535 * cut.tb) * dP));
    const double alkanePressure =
        pow(3.83354 + 1.19629 * std::sqrt(a) + 34.8888 * a + 36.1952 * a * a + 104.193 * pow(a, 4), 2);
    const double alkaneVolume = pow(1 - (0.419869 - 0.505839 * a - 1.56436 * pow(a, 3) - 9481.7 * pow(a, 14)), -8);
    return {alkane.rankineTc * temperatureRatio, alkanePressure * temperatureRatio / volumeRatio * pressureRatio,
            conversion("ft3/lbmol", Quantity::MolarVolume).toInternal(alkaneVolume * volumeRatio)};
}

/// Twu's values as far as anything has been measured, and smoothly on from there.
double extended(Fraction cut, const std::function<double(Fraction)>& f) {
    return continuedBeyond(1.8 * highestMeasured, cut.tb, cut.gravity,
                           [&f](double tb, double gravity) { return f({tb, gravity}); });
}

double extendedTwuWeight(Fraction cut) {
    return extended(cut, twuWeight);
}

Critical extendedTwu(Fraction cut) {
    const auto member = [cut](double Critical::* which) {
        return extended(cut, [which](Fraction one) { return twu(one).*which; });
    };
    return {member(&Critical::t), member(&Critical::p), member(&Critical::volume)};
}

double weightBy(WeightMethod method, Fraction cut) {
    return std::array{chemstationsWeight, oldApiWeight, newApiWeight, leeKeslerWeight, twuWeight, extendedTwuWeight}.at(
        size_t(method))(cut);
}

/// The one x between two limits at which `weightAt` gives this molecular weight.
double solveForWeight(double weight, double low, double high, const std::function<double(double)>& weightAt) {
    const bool rises = weightAt(high) > weightAt(low);
    if (!((weightAt(low) - weight) * (weightAt(high) - weight) <= 0)) {
        throw Refusal(formatted(Tr::tr("With this boiling point or gravity a hydrocarbon has a molecular weight of %1 "
                                       "to %2, not %3. Check them."),
                                std::round(std::min(weightAt(low), weightAt(high))),
                                std::round(std::max(weightAt(low), weightAt(high))), weight));
    }
    while (high - low > 1e-10 * high) {
        const double middle = std::midpoint(low, high);
        ((weightAt(middle) < weight) == rises ? low : high) = middle;
    }
    return low;
}

/// A missing boiling point or gravity is that with which Twu's method gives the molecular weight, at a Watson K of 9.5
/// to 14. Below a Tb of 600 K his weight hardly depends on the gravity, which then follows from Riazi and Daubert's
/// (1980): M = 4.5673e-5 Tb^2.1962 S^−1.0164.
void completeFromWeight(Component& given) {
    Filler known(given);
    const double weight = known[molecularWeight];
    const double gravity = known[specificGravity];
    const double rankine = 1.8 * known[normalBoilingPoint];
    const EstimateLabel label{"twu-extended", "Twu", "pseudo from weight"};
    if (std::isnan(weight)) {
        return;
    }
    if (std::isnan(rankine) && gravity >= 0.45 && gravity <= 1.4) {
        const auto atWatson = [gravity](double k) { return std::clamp(pow(k * gravity, 3), 1.8 * 250, 1.8 * 1300); };
        const double tb = solveForWeight(weight, atWatson(9.5), atWatson(14),
                                         [gravity](double t) { return extendedTwuWeight({t, gravity}); });
        Filler(given, pow(std::max(tb / 1.8 / 550, 1.0), 2))
            .estimate(normalBoilingPoint, tb / 1.8, label, {molecularWeight, specificGravity});
    } else if (std::isnan(gravity) && !known.has(apiGravity) && rankine >= 1.8 * 250 && rankine <= 1.8 * 1300) {
        const auto weightAt = [rankine](double s) {
            return rankine < 1.8 * 600 ? 4.5673e-5 * pow(rankine, 2.1962) * pow(s, -1.0164)
                                       : extendedTwuWeight({rankine, s});
        };
        const double root = std::cbrt(rankine);
        known.estimate(specificGravity, solveForWeight(weight, root / 14, root / 9.5, weightAt),
                       {"from-weight", Tr::tr("From the molecular weight"), label.errorMethod},
                       {molecularWeight, normalBoilingPoint});
    }
}

Fraction checkedFraction(const Filler& known, Diagnostics& diagnostics) {
    const double tb = known[normalBoilingPoint];
    const double gravity = known[specificGravity];
    if (std::isnan(tb) || (std::isnan(gravity) && !known.has(apiGravity))) {
        throw Refusal(Tr::tr("A pseudocomponent needs two of these: its normal boiling point, its specific or API "
                             "gravity, and its molecular weight."));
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
    } else if (tb > highestMeasured) {
        diagnostics.warning(
            Tr::tr("Above a boiling point of 920 K nothing has been measured, and all methods extrapolate."));
    }
    return {1.8 * tb, gravity};
}

/// Tc and Pc by the chosen method, or by Lee and Kesler's beyond its range. Returns the method used, and Vc if that has
/// one.
std::pair<EstimateLabel, double> estimateCriticalPoint(Filler& known, Fraction fraction, CriticalMethod method,
                                                       Diagnostics& diagnostics) {
    if ((method == CriticalMethod::Cavett && fraction.tb > cavettLimit) ||
        (method == CriticalMethod::Twu && fraction.tb > twuLimit)) {
        diagnostics.warning(formatted(
            Tr::tr("%1's critical constants fail above a boiling point of %2 K, so Lee and Kesler's are used."),
            criticalMethodNames().at(int(method)),
            std::round((method == CriticalMethod::Cavett ? cavettLimit : twuLimit) / 1.8)));
        method = CriticalMethod::LeeKesler;
    }
    const Critical critical = std::array{cavett, api, leeKesler, twu, extendedTwu}.at(size_t(method))(fraction);
    const QString methodId = criticalMethodKeys().at(int(method));
    const EstimateLabel label{
        .key = methodId, .name = criticalMethodNames().at(int(method)), .errorMethod = "pseudo " + methodId};
    EstimateLabel pressureLabel = label;
    if (method == CriticalMethod::Api && fraction.tb >= apiPressureLimit) {
        pressureLabel.key = "lee-kesler";
    }
    known.estimate(criticalTemperature, critical.t / 1.8, label, {normalBoilingPoint, specificGravity});
    known.estimate(criticalPressure, critical.p * psi, pressureLabel, {normalBoilingPoint, specificGravity});
    const double tb = known[normalBoilingPoint];
    const CriticalPoint point{known[criticalTemperature], known[criticalPressure]};
    if (!(point.t > tb && point.p > 0)) {
        throw Refusal(formatted(
            Tr::tr(
                "The critical temperature, %1 K, is not above the boiling point. Check it, or choose another method."),
            point.t));
    }
    return {label, critical.volume};
}

/// ω is that with which Lee and Kesler's vapor pressure is 1 atm at Tb. Above θ = Tb/Tc = 0.8 the CHEMCAD guide's
/// methods jump to their
///   ω = −7.904 + 0.1352 K − 0.007465 K² + 8.359 θ + (1.408 − 0.01063 K)/θ
void estimateAcentricFactor(Filler& known, const QString& errorMethod, bool isSmooth) {
    const double tb = known[normalBoilingPoint];
    const double theta = tb / known[criticalTemperature];
    if (theta <= 0.8 || isSmooth) {
        known.estimate(acentricFactor, leeKeslerOmega(tb, {known[criticalTemperature], known[criticalPressure]}),
                       {"lee-kesler", "Lee-Kesler", errorMethod},
                       {normalBoilingPoint, criticalTemperature, criticalPressure});
        return;
    }
    const double watson = watsonFactorOf(tb, known[specificGravity]);
    known.estimate(
        acentricFactor,
        -7.904 + 0.1352 * watson - 0.007465 * watson * watson + 8.359 * theta + (1.408 - 0.01063 * watson) / theta,
        {"lee-kesler-heavy", "Lee-Kesler", errorMethod}, {normalBoilingPoint, criticalTemperature, specificGravity});
}

/// Kistiakowsky's rule for non-polar liquids: ΔHvap at Tb = Tb (8.75 + 1.987 ln Tb), in cal/mol with Tb in K.
double kistiakowskyHeat(double tb) {
    return tb * (8.75 + 1.987 * log(tb));
}

/// Vc = Zc R Tc/Pc with a given Zc; else the critical method's own Vc; else the same with the CHEMCAD guide's
/// Zc = 1/(3.43 + 6.7e-9 ΔHvap²), where ΔHvap is Kistiakowsky's in cal/mol.
void estimateCriticalVolume(Filler& known, const EstimateLabel& criticalLabel, double ownVolume) {
    const auto byCompressibility = [&](double zc, const QString& methodId, ConstantKey source) {
        known.estimate(criticalVolume, zc * gasConstant * known[criticalTemperature] / known[criticalPressure],
                       {methodId, Tr::tr("From Zc by the heat of vaporization"), criticalLabel.errorMethod},
                       {source, criticalTemperature, criticalPressure});
    };
    if (known.has(criticalCompressibility)) {
        byCompressibility(known[criticalCompressibility], Step(StepKind::ByDefinition).key, criticalCompressibility);
        return;
    }
    known.estimate(criticalVolume, ownVolume, criticalLabel, {normalBoilingPoint, specificGravity});
    const double heat = kistiakowskyHeat(known[normalBoilingPoint]);
    byCompressibility(1 / (3.43 + 6.7e-9 * heat * heat), "zc-from-heat", normalBoilingPoint);
}

/// Kistiakowsky's heat, and from it the CHEMCAD guide's δ = √(0.98907 S (ΔH25 − 592.4439)/M), in √(cal/cm³). ΔH25 is
/// that heat moved to 25 °C by Watson's rule, in cal/mol; 592.4439 is RT, and 0.98907 S the density there in g/cm³.
void estimateVaporization(Filler& known, const QString& errorMethod) {
    const double tb = known[normalBoilingPoint];
    const double tc = known[criticalTemperature];
    const double heat = kistiakowskyHeat(tb);
    known.estimate(heatOfVaporizationAtBoiling, heat * calorie, {"kistiakowsky", "Kistiakowsky", errorMethod},
                   {normalBoilingPoint});
    const double heatAt25C = tc > roomTemperature ? watsonHeat(heat, tb, roomTemperature, tc) : heat;
    known.estimate(
        solubilityParameter,
        std::sqrt(1e6 * calorie * 0.98907 * known[specificGravity] * (heatAt25C - 592.4439) / known[molecularWeight]),
        {"hildebrand-kistiakowsky", "Hildebrand", errorMethod},
        {normalBoilingPoint, criticalTemperature, specificGravity, molecularWeight});
}

/// Fallon and Watson's ideal gas, in cal/(mol K), for 255 to 1000 K:
///   Cp = M ((0.036863384 K − 0.4673722) + (3.1865e-5 K + 0.001045186) T − 4.9572e-7 T²)
/// The CHEMCAD guide says that its T is in °R, but these coefficients are for kelvin.
Correlation fallonWatsonHeatCapacity(const Filler& known) {
    const double watson = watsonFactorOf(known[normalBoilingPoint], known[specificGravity]);
    const double weight = known[molecularWeight];
    return {.property = idealGasHeatCapacity,
            .equation = "polynomial",
            .coefficients = {weight * (0.036863384 * watson - 0.4673722), weight * (3.1865e-5 * watson + 0.001045186),
                             -4.9572e-7 * weight},
            .tMin = 255,
            .tMax = 1000,
            .provenance = known.withInputs(estimatedBy({"fallon-watson", "Fallon-Watson"}),
                                           {normalBoilingPoint, specificGravity, molecularWeight})};
}

/// The errors were measured on hydrocarbons that mostly boil below 550 K, with their true boiling point and gravity.
double wideningForCut(const Filler& known, bool isDoubtful) {
    double widening = std::pow(std::max(known[normalBoilingPoint] / 550, 1.0), 3) * (isDoubtful ? 1.5 : 1);
    widening *= known.isEstimated(specificGravity) ? 1.3 : 1;
    return widening * (known.isEstimated(normalBoilingPoint) ? 2.5 : 1);
}

} // namespace

QStringList weightMethodKeys() {
    return {"chemstations", "old-api", "new-api", "lee-kesler", "twu", "twu-extended"};
}

QStringList weightMethodNames() {
    return {"Chemstations", Tr::tr("Old API"), Tr::tr("New API"), "Lee-Kesler", "Twu", Tr::tr("Twu, extended")};
}

QStringList criticalMethodKeys() {
    return {"cavett", "api", "lee-kesler", "twu", "twu-extended"};
}

QStringList criticalMethodNames() {
    return {"Cavett", "API", "Lee-Kesler", "Twu", Tr::tr("Twu, extended")};
}

double smoothWeight(double tb, double specificGravity) {
    return newApiWeight({1.8 * tb, specificGravity});
}

Component estimatePseudocomponent(Component given, PseudoMethods methods, Diagnostics& diagnostics) {
    deriveConstants(given);
    completeFromWeight(given);
    Diagnostics objections; // To using the methods on this fraction.
    Filler unwidened(given);
    const Fraction fraction = checkedFraction(unwidened, objections);
    diagnostics.append(objections);
    Filler known(given, wideningForCut(unwidened, !objections.empty()));
    checkGravity(given);
    checkGiven(given, criticalTemperature, leeKesler(fraction).t / 1.8, diagnostics);
    checkGiven(given, criticalPressure, leeKesler(fraction).p * psi, diagnostics);
    if (methods.weight == WeightMethod::Twu && fraction.tb > twuLimit) {
        diagnostics.warning(Tr::tr("Twu's molecular weight fails at this boiling point, so Lee and Kesler's is used."));
        methods.weight = WeightMethod::LeeKesler;
    }
    const double weight = weightBy(methods.weight, fraction);
    checkGiven(given, molecularWeight, weight, diagnostics);
    const QString weightId = weightMethodKeys().at(int(methods.weight));
    known.estimate(molecularWeight, weight,
                   {weightId, weightMethodNames().at(int(methods.weight)), "pseudo " + weightId},
                   {normalBoilingPoint, specificGravity});
    if (!(known[molecularWeight] > 16)) {
        throw Refusal(
            Tr::tr("This method gives no possible molecular weight here. Choose another, or give the weight."));
    }
    const auto [criticalLabel, ownVolume] = estimateCriticalPoint(known, fraction, methods.critical, diagnostics);
    estimateAcentricFactor(known, criticalLabel.errorMethod, methods.critical == CriticalMethod::TwuExtended);
    estimateCriticalVolume(known, criticalLabel, ownVolume);
    estimateVaporization(known, criticalLabel.errorMethod);
    known.correlation(fallonWatsonHeatCapacity(known), "pseudo cavett");
    if (!isHydrocarbon(given)) {
        given.classes += QStringList{"hydrocarbon", pseudocomponentClass};
        given.classes.removeDuplicates();
    }
    deriveConstants(given);
    return given;
}

} // namespace thermobank
