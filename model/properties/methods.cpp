#include "model/properties/methods.h"

#include "model/data/unifac_groups.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/maxwell_bonnell.h"
#include "model/properties/oil_viscosity.h"
#include "model/units/formula.h"

#include "model/properties/elements.h"
#include "model/properties/possible.h"
#include <QRegularExpression>
#include <cmath>

// Tr = T/Tc and τ = 1 − Tr. M is in g/mol. "API" is the American Petroleum Institute's Technical Data Book, and
// "Poling" is The Properties of Gases and Liquids, 5th edition. The equations are taken as the CHEMCAD guide and the
// Python package chemicals give them. docs/estimation.md has the measured errors, and tests/properties/methods_test.cpp
// a worked value for each.

namespace thermobank {
namespace {

using std::exp, std::log, std::pow, std::sqrt;

constexpr double micropoise = 1e-7;              // Pa s
constexpr double englishConductivity = 1.730735; // W/(m K) in 1 Btu/(h ft °F)

CriticalPoint criticalOf(const Component& c) {
    return {needed(c, key::criticalTemperature), needed(c, key::criticalPressure)};
}

double weightOf(const Component& c) {
    return needed(c, key::molecularWeight);
}

double boilingOf(const Component& c) {
    const double tb = needed(c, key::normalBoilingPoint);
    if (tb >= c.constant(key::criticalTemperature).value_or(INFINITY)) {
        throw Refusal(Tr::tr("it needs a boiling point below the critical temperature"));
    }
    return tb;
}

void onlyFor(bool condition, const QString& kind) {
    if (!condition) {
        throw Refusal(formatted(Tr::tr("it is only for %1"), kind));
    }
}

/// A range in reduced temperature, which does not reach below the melting point unless nothing would be left.
TemperatureRange liquidRange(const Component& c, double low, double high) {
    const double tc = needed(c, key::criticalTemperature);
    return {std::clamp(c.constant(key::normalFreezingPoint).value_or(0), low * tc, std::midpoint(low, high) * tc),
            high * tc};
}

TemperatureRange gasRange(const Component& c) {
    const double tc = c.constant(key::criticalTemperature).value_or(500);
    return {0.5 * tc, std::max(1000.0, 1.2 * tc)};
}

/// Another property of the component, by its own hierarchy.
EstimatedCurve other(const Component& c, PropertyKey property) {
    const PropertyFunction function(c, property);
    if (!function.exists()) {
        throw Refusal(formatted(Tr::tr("it needs the %1"), inSentence(propertyInfo(property).name)));
    }
    return {[function](double t) { return function(t).value.value_or(NAN); }, function.range()};
}

TemperatureRange within(TemperatureRange range, const EstimatedCurve& curve) {
    const TemperatureRange common{std::max(range.low, curve.range.low), std::min(range.high, curve.range.high)};
    return common.low < common.high ? common : range;
}

QString cautionFor(const Component& c) {
    return hasHydrogenBonds(c) ? Tr::tr("up to 80 % too high for a liquid with hydrogen bonds, such as this")
                               : QString();
}

/// Lee and Kesler (1975), which the CHEMCAD guide calls Curl-Pitzer. From 0.5 Tc to Tc:
///   ln(P/Pc) = f0(Tr) + ω f1(Tr), with the functions of leeKeslerLogPressure
EstimatedCurve curlPitzer(const Component& c) {
    return {[k = criticalOf(c), omega = needed(c, key::acentricFactor)](double t) {
                return k.p * exp(leeKeslerLogPressure(t / k.t, omega));
            },
            liquidRange(c, 0.5, 1)};
}

/// Watson (1943), from the heat of vaporization at the boiling point, in J/mol. From 0.4 Tc to Tc:
///   ΔH = ΔHb ((Tc − T)/(Tc − Tb))^0.38
EstimatedCurve watsonFrom(const Component& c, double heat) {
    return {[heat, tb = boilingOf(c), tc = needed(c, key::criticalTemperature)](double t) {
                return watsonHeat(heat, tb, t, tc);
            },
            liquidRange(c, 0.4, 1)};
}

/// Watson's rule from Riedel's ΔHb (1954), in J/mol. For Tb below 0.88 Tc.
EstimatedCurve riedel(const Component& c) {
    onlyFor(boilingOf(c) < 0.88 * criticalOf(c).t, Tr::tr("a boiling point below 0.88 Tc"));
    return watsonFrom(c, riedelHeat(boilingOf(c), criticalOf(c)));
}

/// API's fit of Lu's chart (1959), in mol/m³. From 0.3 to 0.95 Tc, at the higher of 1 atm and the vapor pressure:
///   ρ = ρ(60 °F) C(Tr, Pr)/C(60 °F, 1 atm), with the C of luFactor
EstimatedCurve apiDensity(const Component& c) {
    const CriticalPoint k = criticalOf(c);
    onlyFor(sixtyFahrenheit < 0.7 * k.t,
            Tr::tr("substances that are liquid at 60 °F, well below their critical point"));
    const double reference = volumeOfGravity(needed(c, key::specificGravity), weightOf(c)) *
                             luFactor(sixtyFahrenheit / k.t, atmosphere / k.p);
    return {[k, reference, omega = c.constant(key::acentricFactor).value_or(0.3)](double t) {
                return luFactor(t / k.t, std::max(atmosphere / k.p, exp(leeKeslerLogPressure(t / k.t, omega)))) /
                       reference;
            },
            liquidRange(c, 0.3, 0.95)};
}

/// Cavett (1962), in mol/m³. From 0.4 to 0.7 Tc:
///   1/ρ = C (5.7 + 3 Tr), where C is the liquid volume constant
EstimatedCurve cavettDensity(const Component& c) {
    return {[volume = needed(c, key::liquidVolumeConstant), tc = needed(c, key::criticalTemperature)](double t) {
                return 1 / (volume * cavettFactor(t, tc));
            },
            liquidRange(c, 0.4, 0.7)};
}

/// Rackett (1970) with Spencer and Danner's constant Z, in mol/m³. From 0.3 Tc to Tc:
///   1/ρ = (R Tc/Pc) Z^(1 + τ^(2/7))
EstimatedCurve rackettDensity(const Component& c) {
    const double z = c.constants.contains(key::rackettConstant) ? needed(c, key::rackettConstant)
                                                                : rackettConstantOf(needed(c, key::acentricFactor));
    return {[k = criticalOf(c), z](double t) { return 1 / rackettVolume(t, k, z); }, liquidRange(c, 0.3, 1)};
}

/// Chapman and Enskog's dilute gas, with Neufeld's integral (1972) and Brokaw's polar term (1969). For x = kT/ε from
/// 0.3 to 100:
///   μ [µP] = 26.69 √(M T)/(σ² (Ω + 0.2 δ²/x)), with σ in Å
///   Ω = 1.16145 x^−0.14874 + 0.52487 exp(−0.77320 x) + 2.16178 exp(−2.43787 x)
EstimatedCurve chapmanEnskog(const Component& c) {
    const double energy = needed(c, "energyLennardJones");
    const double diameter = 1e10 * needed(c, "lengthLennardJones");
    return {[=, weight = weightOf(c), polar = c.constant("polarParameter").value_or(0)](double t) {
                const double x = t / energy;
                const double neufeld =
                    1.16145 * pow(x, -0.14874) + 0.52487 * exp(-0.77320 * x) + 2.16178 * exp(-2.43787 * x);
                return micropoise * 26.69 * sqrt(weight * t) /
                       (diameter * diameter * (neufeld + 0.2 * polar * polar / x));
            },
            within(gasRange(c), {{}, {0.3 * energy, 100 * energy}})};
}

/// Yoon and Thodos (1970), for the dilute non-polar gas, with the ξ of viscosityParameter:
///   μ [µP] ξ = 4.610 Tr^0.618 − 2.04 exp(−0.449 Tr) + 1.94 exp(−4.058 Tr) + 0.1
EstimatedCurve thodos(const Component& c) {
    return {[tc = criticalOf(c).t, xi = viscosityParameter(criticalOf(c), weightOf(c))](double t) {
                const double tr = t / tc;
                return micropoise * (4.610 * pow(tr, 0.618) - 2.04 * exp(-0.449 * tr) + 1.94 * exp(-4.058 * tr) + 0.1) /
                       xi;
            },
            gasRange(c)};
}

/// Maxwell and Bonnell (1957), in Pa, from Tb and Watson's K. From 0.45 to 0.9 Tc; maxwell_bonnell.cpp has the
/// equations.
EstimatedCurve maxwellBonnell(const Component& c) {
    onlyFor(isHydrocarbon(c) && boilingOf(c) > 300, Tr::tr("hydrocarbons that boil above 300 K"));
    const double tb = boilingOf(c);
    return {[tb, watson = watsonFactorOf(tb, needed(c, key::specificGravity))](double t) {
                return maxwellBonnellPressure(t, tb, watson);
            },
            liquidRange(c, 0.45, 0.9)};
}

/// Twu (1985), for petroleum fractions. From 0.35 to 0.8 Tc:
///   μ [Pa s] = ν ρ, with the ν of twuViscosity
EstimatedCurve twu(const Component& c) {
    onlyFor(isPseudocomponent(c) && boilingOf(c) > 300, Tr::tr("pseudocomponents that boil above 300 K"));
    const auto kinematic = [tb = boilingOf(c), gravity = needed(c, key::specificGravity),
                            shift = c.constant("viscosityShift").value_or(0)](double t) {
        return twuViscosity(t, tb, gravity, shift);
    };
    return {.value = [kinematic, weight = weightOf(c), density = other(c, key::liquidDensity)](
                         double t) { return kinematic(t) * density.value(t) * weight / 1000; },
            .range = liquidRange(c, 0.35, 0.8),
            // For crudes, the error of ln ν is up to a quarter of ln(ν/cSt).
            .leastLimit = [kinematic](double t) { return 0.25 * log(1e6 * kinematic(t)); }};
}

/// Letsou and Stiel (1973), for the hot liquid. From 0.76 to 0.98 Tc:
///   μ [cP] ξ = 0.015174 − 0.02135 Tr + 0.0075 Tr² + ω (0.042552 − 0.07674 Tr + 0.0340 Tr²)
/// It is too low when colder, so there is no value where it would be off by a large factor.
EstimatedCurve letsouStiel(const Component& c) {
    double lowest = hasHydrogenBonds(c) ? 0.7 : 0.5;
    if (isPseudocomponent(c) && c.constant(key::normalBoilingPoint) > 600.0) {
        lowest = 0.75;
    }
    return {[tc = criticalOf(c).t, omega = needed(c, key::acentricFactor),
             xi = viscosityParameter(criticalOf(c), weightOf(c)), lowest](double t) {
                const double tr = t / tc;
                return tr < lowest ? NAN
                                   : 1e-3 *
                                         (0.015174 - 0.02135 * tr + 0.0075 * tr * tr +
                                          omega * (0.042552 - 0.07674 * tr + 0.0340 * tr * tr)) /
                                         xi;
            },
            liquidRange(c, 0.76, 0.98), Tr::tr("far too low below its range")};
}

/// Misic and Thodos (1961), for dilute hydrocarbon gases, in W/(m K) with Cp in J/(mol K) and Λ = ξ M:
///   λ Λ/Cp = 4.45e-4 Tr below Tc, and 1e-4 (14.52 Tr − 5.14)^(2/3) above
EstimatedCurve misicThodos(const Component& c) {
    onlyFor(isHydrocarbon(c), Tr::tr("hydrocarbons"));
    const EstimatedCurve cp = other(c, key::idealGasHeatCapacity);
    return {
        [cp, tc = criticalOf(c).t, lambda = viscosityParameter(criticalOf(c), weightOf(c)) * weightOf(c)](double t) {
            return (t < tc ? 4.45e-4 * t / tc : 1e-4 * pow(14.52 * t / tc - 5.14, 2.0 / 3)) * cp.value(t) / lambda;
        },
        within(gasRange(c), cp)};
}

/// The modified Eucken relation (Poling), for the dilute gas, in W/(m K) with μ in Pa s:
///   λ = μ (1.32 Cv + 1.77 R)/(M/1000), where Cv = Cp − R
EstimatedCurve eucken(const Component& c) {
    const EstimatedCurve cp = other(c, key::idealGasHeatCapacity);
    const EstimatedCurve viscosity = other(c, "vaporViscosity");
    return {[=, weight = weightOf(c)](double t) {
                return viscosity.value(t) * (1.32 * (cp.value(t) - gasConstant) + 1.77 * gasConstant) * 1000 / weight;
            },
            within(within(gasRange(c), cp), viscosity)};
}

/// Riedel's shape of a liquid's conductivity (1951): g = 3 + 20 τ^(2/3).
double riedelShape(double t, double tc) {
    return 3 + 20 * pow(1 - t / tc, 2.0 / 3);
}

/// API procedure 12A3.1, for liquid petroleum fractions. From 0.35 to 0.8 Tc:
///   λ [Btu/(h ft °F)] = 0.07577 − 4.1e-5 t, with t in °F
EstimatedCurve apiFraction(const Component& c) {
    onlyFor(isPseudocomponent(c), Tr::tr("pseudocomponents"));
    return {[](double t) { return englishConductivity * (0.07577 - 4.1e-5 * (1.8 * t - 459.67)); },
            liquidRange(c, 0.35, 0.8)};
}

/// Whether a hydrocarbon's SMILES has neither ring nor branch, in whichever order it is written.
bool isStraightChain(QString smiles) {
    static const QRegularExpression hydrogensAndBonds(R"(\(?\[H\]\)?|H\d?|[][=#/\\@-])");
    std::vector<int> neighbours;
    std::vector<size_t> branchPoints;
    size_t last = 0;
    for (const QChar letter : smiles.remove(hydrogensAndBonds)) {
        if (letter == 'C') {
            neighbours.push_back(neighbours.empty() ? 0 : 1);
            neighbours[last] += neighbours.back();
            last = neighbours.size() - 1;
        } else if (letter == '(') {
            branchPoints.push_back(last);
        } else if (letter == ')' && !branchPoints.empty()) {
            last = branchPoints.back();
            branchPoints.pop_back();
        } else {
            return false;
        }
    }
    return !neighbours.empty() && std::ranges::max(neighbours) <= 2;
}

/// Pachaiyappan (API procedure 12A1.2), for liquid hydrocarbons, in W/(m K). From 0.3 to 0.8 Tc:
///   λ = (c Mⁿ/V20) g(T)/g(20 °C), with V20 the volume at 20 °C in cm³/mol
/// c = 0.18109 and n = 1.001 for a straight chain; otherwise c = 0.44072 and n = 0.7717.
EstimatedCurve pachaiyappan(const Component& c) {
    constexpr double reference = 293.15;
    const double tc = needed(c, key::criticalTemperature);
    onlyFor(isHydrocarbon(c) && reference < 0.8 * tc, Tr::tr("hydrocarbons with a critical temperature above 366 K"));
    const bool straight = isStraightChain(c.smiles);
    const double level = (straight ? 0.18109 * pow(weightOf(c), 1.001) : 0.44072 * pow(weightOf(c), 0.7717)) * 1e-6 *
                         other(c, key::liquidDensity).value(reference);
    return {[=](double t) { return level * riedelShape(t, tc) / riedelShape(reference, tc); },
            liquidRange(c, 0.3, 0.8)};
}

/// Kanitkar and Thodos (API procedure 12A1.3), for liquid hydrocarbons. From 0.4 to 0.98 Tc, at the vapor pressure:
///   λ [Btu/(h ft °F)] Λ = −1.884e-6 Pr² + 1.442e-3 Pr + 7.137e-3 β^−3.322 exp(β ρ Vc)
///   Λ = 1.8^(1/6) ξ M and β = 0.4 + 0.986 exp(−0.58 Λ)
EstimatedCurve kanitkarThodos(const Component& c) {
    onlyFor(isHydrocarbon(c), Tr::tr("hydrocarbons"));
    const CriticalPoint k = criticalOf(c);
    const double lambda = pow(1.8, 1.0 / 6) * viscosityParameter(k, weightOf(c)) * weightOf(c);
    const double beta = 0.4 + 0.986 * exp(-0.58 * lambda);
    return {[=, vc = needed(c, key::criticalVolume), density = other(c, key::liquidDensity),
             pressure = other(c, key::vaporPressure)](double t) {
                const double pr = pressure.value(t) / k.p;
                return englishConductivity *
                       (-1.884e-6 * pr * pr + 1.442e-3 * pr +
                        7.137e-3 / pow(beta, 3.322) * exp(beta * vc * density.value(t))) /
                       lambda;
            },
            liquidRange(c, 0.4, 0.98)};
}

/// Sato's value at the boiling point with Riedel's shape (Poling), in W/(m K). From 0.3 to 0.9 Tc:
///   λ = (1.1053/√M) g(T)/g(Tb)
EstimatedCurve satoRiedel(const Component& c) {
    onlyFor(weightOf(c) > 10, Tr::tr("substances heavier than hydrogen and helium"));
    return {[tb = boilingOf(c), tc = needed(c, key::criticalTemperature), weight = weightOf(c)](double t) {
                return 1.1053 / sqrt(weight) * riedelShape(t, tc) / riedelShape(tb, tc);
            },
            liquidRange(c, 0.3, 0.9)};
}

/// Hakim, Steinberg and Stiel (1971), for polar liquids with Stiel's factor X. From 0.4 Tc to Tc, with Pc in atm:
///   σ [mN/m] = Pc^(2/3) Tc^(1/3) Q (τ/0.4)^m, where Q and m are quadratic in ω and X
EstimatedCurve hakim(const Component& c) {
    onlyFor(!isHydrocarbon(c), Tr::tr("polar compounds"));
    const CriticalPoint k = criticalOf(c);
    const double w = needed(c, key::acentricFactor);
    const double x = needed(c, "stielPolarFactor");
    const double q = 0.1574 + 0.359 * w - 1.769 * x - 13.69 * x * x - 0.510 * w * w + 1.298 * w * x;
    const double m = 1.210 + 0.5385 * w - 14.61 * x - 32.07 * x * x - 1.656 * w * w + 22.03 * w * x;
    onlyFor(q > 0.05 && m > 0.7 && m < 1.6,
            Tr::tr("acentric and polar factors near those of the compounds it was made for"));
    return {[=](double t) {
                return 1e-3 * pow(k.p / atmosphere, 2.0 / 3) * std::cbrt(k.t) * q * pow((1 - t / k.t) / 0.4, m);
            },
            liquidRange(c, 0.4, 1)};
}

/// API procedure 10A3.2, for hydrocarbons with Watson's K. From 0.3 Tc to Tc:
///   σ [mN/m] = 673.7 τ^1.232/K
EstimatedCurve apiTension(const Component& c) {
    onlyFor(isHydrocarbon(c), Tr::tr("hydrocarbons"));
    const double watson = c.constants.contains(key::watsonFactor)
                              ? needed(c, key::watsonFactor)
                              : watsonFactorOf(boilingOf(c), needed(c, key::specificGravity));
    return {[watson, tc = needed(c, key::criticalTemperature)](double t) {
                return 0.6737 * pow(1 - t / tc, 1.232) / watson;
            },
            liquidRange(c, 0.3, 1)};
}

/// Brock and Bird (1955) with Miller's factor (1963), for non-polar liquids. From 0.3 Tc to Tc, with Pc in bar:
///   σ [mN/m] = Pc^(2/3) Tc^(1/3) Q τ^(11/9)
///   Q = 0.1196 (1 + θ ln(Pc/1.01325)/(1 − θ)) − 0.279, where θ = Tb/Tc
EstimatedCurve miller(const Component& c) {
    const CriticalPoint k = criticalOf(c);
    const double theta = boilingOf(c) / k.t;
    const double q = 0.1196 * (1 + theta * log(k.p / atmosphere) / (1 - theta)) - 0.279;
    return {[=](double t) { return 1e-3 * pow(k.p / 1e5, 2.0 / 3) * std::cbrt(k.t) * q * pow(1 - t / k.t, 11.0 / 9); },
            liquidRange(c, 0.3, 1), cautionFor(c)};
}

/// The ideal gas's plus rowlinsonDifference, in J/(mol K). From 0.35 to 0.95 Tc.
EstimatedCurve rowlinson(const Component& c) {
    const EstimatedCurve cp = other(c, key::idealGasHeatCapacity);
    return {[cp, tc = needed(c, key::criticalTemperature), omega = needed(c, key::acentricFactor)](double t) {
                return cp.value(t) + rowlinsonDifference(t / tc, omega);
            },
            within(liquidRange(c, 0.35, 0.95), cp), cautionFor(c)};
}

/// Goodman, Wilding, Oscarson and Rowley (2004), for organic solids, in mol/m³. From 0.3 Tm to Tm:
///   ρ = (1.28 − 0.16 T/Tm) times the liquid's density at Tm
EstimatedCurve goodman(const Component& c) {
    onlyFor(atomsOf(c.chemicalFormula).contains("C") && !c.smiles.isEmpty(), Tr::tr("organic compounds"));
    const double tm = needed(c, key::normalFreezingPoint);
    const double liquid = other(c, key::liquidDensity).value(tm);
    onlyFor(liquid > 0, Tr::tr("compounds with a liquid density at their melting point"));
    return {[=](double t) { return t <= tm ? (1.28 - 0.16 * t / tm) * liquid : NAN; }, {0.3 * tm, tm}};
}

/// Kopp's rule, in J/(mol K), for what is solid at 25 °C. From 0 to 50 °C.
EstimatedCurve kopp(const Component& c) {
    const Atoms atoms = atomsOf(c.chemicalFormula);
    const double tm =
        c.constant(key::normalFreezingPoint).value_or(c.constant("standardFormationEnthalpySolid") ? INFINITY : 0);
    onlyFor(!atoms.isEmpty() && tm > roomTemperature, Tr::tr("compounds with a formula that are solid at 25 °C"));
    return {[tm, value = koppHeatCapacity(atoms)](double t) { return t <= tm ? value : NAN; },
            {273.15, std::min(323.15, tm)}};
}

} // namespace

double needed(const Component& component, ConstantKey key) {
    if (const auto value = component.constant(key)) {
        return *value;
    }
    throw Refusal(formatted(Tr::tr("it needs the %1"), inSentence(constantInfo(key).name)));
}

bool isPseudocomponent(const Component& component) {
    return component.classes.contains(pseudocomponentClass, Qt::CaseInsensitive);
}

bool isWater(const Component& component) {
    return component.casRegistryNumber == "7732-18-5" || component.chemicalFormula == "H2O";
}

bool isHydrocarbon(const Component& component) {
    return isPseudocomponent(component) || atomsOf(component.chemicalFormula).keys() == QStringList{"C", "H"};
}

bool hasHydrogenBonds(const Component& component) {
    static const QStringList unifac{"14", "15", "16", "17", "42", "43", "62"};
    for (const GroupSet& set : component.groups) {
        for (const auto& [group, count] : set.counts) {
            if (set.method == unifacMethod ? unifac.contains(group)
                                           : group.startsWith("-OH") || group.startsWith("-COOH")) {
                return true;
            }
        }
    }
    static const QStringList classes{"acid", "alcohol", "phenol", "polyol"};
    return component.chemicalFormula == "H2O" || component.chemicalFormula == "H2O2" ||
           std::ranges::any_of(component.classes,
                               [](const QString& name) { return classes.contains(name, Qt::CaseInsensitive); });
}

const std::vector<EstimationMethod>& estimationMethods() {
    static const std::vector<EstimationMethod> table{
        {"curl-pitzer", "Curl-Pitzer (Lee-Kesler)", "vaporPressure", curlPitzer},
        {"maxwell-bonnell", "Maxwell-Bonnell", "vaporPressure", maxwellBonnell},
        {"watson", "Watson", "heatOfVaporization",
         [](const Component& c) { return watsonFrom(c, needed(c, key::heatOfVaporizationAtBoiling)); }},
        {"riedel", "Riedel-Watson", "heatOfVaporization", riedel},
        {"rowlinson", "Rowlinson-Poling", "liquidHeatCapacity", rowlinson, {"idealGasHeatCapacity"}},
        {"api", "API (Lu)", "liquidDensity", apiDensity},
        {"cavett", "Cavett", "liquidDensity", cavettDensity},
        {"rackett", "Rackett", "liquidDensity", rackettDensity},
        {"twu", "Twu", "liquidViscosity", twu, {"liquidDensity"}},
        {"letsou-stiel", "Letsou-Stiel", "liquidViscosity", letsouStiel},
        {"chapman-enskog", "Chapman-Enskog", "vaporViscosity", chapmanEnskog},
        {"thodos", "Yoon-Thodos", "vaporViscosity", thodos},
        {"api", "API 12A3.1", "liquidThermalConductivity", apiFraction},
        {"pachaiyappan", "Pachaiyappan", "liquidThermalConductivity", pachaiyappan, {"liquidDensity"}},
        {"kanitkar-thodos", "Kanitkar-Thodos", "liquidThermalConductivity", kanitkarThodos, {"liquidDensity"}},
        {"sato-riedel", "Sato-Riedel", "liquidThermalConductivity", satoRiedel},
        {"misic-thodos", "Misic-Thodos", "vaporThermalConductivity", misicThodos, {"idealGasHeatCapacity"}},
        {"eucken", Tr::tr("Modified Eucken"), "vaporThermalConductivity", eucken, {"idealGasHeatCapacity"}},
        {"hakim", "Hakim", "surfaceTension", hakim},
        {"api", "API 10A3.2", "surfaceTension", apiTension},
        {"miller", "Miller (Brock-Bird)", "surfaceTension", miller},
        {"goodman", "Goodman", "solidDensity", goodman, {"liquidDensity"}},
        {"kopp", "Kopp", "solidHeatCapacity", kopp},
    };
    return table;
}

EstimatedCurve prepare(const EstimationMethod& method, const Component& component) {
    EstimatedCurve curve = method.make(component);
    const double cold = curve.range.step(1, 6);
    const bool isWellBelowCritical = cold < 0.8 * component.constant(key::criticalTemperature).value_or(0);
    if ((method.property == key::liquidDensity && isWellBelowCritical &&
         !isPossibleLiquidVolume(component, 1 / curve.value(cold))) ||
        (method.property == "surfaceTension" && curve.value(curve.range.low) > highestSurfaceTension)) {
        throw Refusal(Tr::tr("it gives impossible values with this component's constants"));
    }
    return curve;
}

std::vector<const EstimationMethod*> methodsFor(const Component& component, PropertyKey property) {
    std::vector<const EstimationMethod*> possible;
    for (const EstimationMethod& method : estimationMethods()) {
        if (method.property == property && attempt([&](Diagnostics&) { prepare(method, component); })) {
            possible.push_back(&method);
        }
    }
    return possible;
}

const EstimationMethod* findMethod(PropertyKey property, const QString& id) {
    const auto found = std::ranges::find_if(estimationMethods(), [&](const EstimationMethod& method) {
        return method.property == property && method.id == id;
    });
    return found == estimationMethods().end() ? nullptr : &*found;
}

const EstimationMethod& methodInfo(PropertyKey property, const QString& id) {
    if (const EstimationMethod* found = findMethod(property, id)) {
        return *found;
    }
    QStringList ids{"auto"};
    for (const EstimationMethod& method : estimationMethods()) {
        if (method.property == property) {
            ids << method.id;
        }
    }
    throw Refusal(formatted(Tr::tr("\"%1\" is not a method for %2. Use one of: %3."), excerpt(id),
                            inSentence(propertyInfo(property).name), ids.join(", ")));
}

} // namespace thermobank
