#include "model/equations/forms.h"

#include "model/equations/user_equations.h"
#include "model/text/diagnostics.h"

#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

// The DIPPR and short forms are those of the CHEMCAD 5.6 Physical Properties guide, the numbered ChemSep forms those
// of its databank, and the others those of IK-CAPE, CPI and ThermoPack. docs/equations.md has the sources, and
// tests/equations/forms_test.cpp a worked value for each.

namespace thermobank {
namespace {

using std::exp, std::log, std::pow;
using C = const Coefficients&;

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

double square(double x) {
    return x * x;
}

double powerSeries(C c, double x, int first, int last) {
    double sum = 0;
    for (int i = last; i >= first; --i) {
        sum = sum * x + c[i];
    }
    return sum;
}

/// factor * x^exponent, which is zero without a factor whatever the power is.
double powerTerm(double factor, double x, double exponent) {
    return factor == 0 ? 0 : factor * pow(x, exponent);
}

double logTerm(double factor, double x) {
    return factor == 0 ? 0 : factor * log(x);
}

/// numerator / x on the physical side of an Antoine pole; beyond it the formula gives plausible nonsense.
double abovePole(double numerator, double x) {
    return x > 0 ? numerator / x : undefined;
}

double tau(double t, double tc) {
    return t <= tc ? 1 - t / tc : undefined;
}

/// (x/sinh x)² = 4x² e/(1 - e)² and (x/cosh x)² = 4x² e/(1 + e)², with e = exp(-2|x|). A term without a factor is not
/// computed, since the fitter asks for one at a time.
double alyLee(C c, double t, double /*tc*/) {
    double sum = c[0];
    if (const double x = std::abs(c[2] / t); c[1] != 0) {
        const double e = exp(-2 * x);
        sum += c[1] * (x < 1e-8 ? 1 : e * square(2 * x / (x < 0.5 ? std::expm1(-2 * x) : 1 - e)));
    }
    if (const double y = std::abs(c[4] / t); c[3] != 0) {
        const double e = exp(-2 * y);
        sum += c[3] * e * square(2 * y / (1 + e));
    }
    return sum;
}

/// The variable is 1 - Tr. The CHEMCAD guide prints Tr, which gives 30 % too little for propane.
double dippr114(C c, double t, double tc) {
    const double x = tau(t, tc);
    return square(c[0]) / x + c[1] - 2 * c[0] * c[2] * x - c[0] * c[3] * square(x) - square(c[2]) * pow(x, 3) / 3 -
           c[2] * c[3] * pow(x, 4) / 2 - square(c[3]) * pow(x, 5) / 5;
}

double wagner(C c, double t, double tc, double third, double fourth) {
    const double x = tau(t, tc);
    return log(c[4]) +
           (c[0] * x + powerTerm(c[1], x, 1.5) + powerTerm(c[2], x, third) + powerTerm(c[3], x, fourth)) * tc / t;
}

/// Implicit in P. Newton's method from the value without the D term climbs to the lower root, the physical one.
double frostKalkwarf(C c, double t, double /*tc*/) {
    const double explicitPart = c[0] - c[1] / t + c[2] * log(t);
    double lnP = explicitPart;
    for (int i = 0; i < 200; ++i) {
        const double term = c[3] * exp(lnP) / square(t);
        const double step = (explicitPart + term - lnP) / (1 - term);
        if (!(term < 1)) {
            break;
        }
        lnP += step;
        if (std::abs(step) < 1e-13) {
            return lnP;
        }
    }
    return undefined;
}

double einstein(C c, double t, double /*tc*/) {
    double sum = c[0];
    for (size_t i = 1; i + 1 < c.size(); i += 2) {
        const double half = c[i + 1] / (2 * t);
        sum += c[i] * (half == 0 ? 1 : square(half / std::sinh(half)));
    }
    return 1000 * gasConstant * sum;
}

/// ThermoPack's melting (sign 1) and sublimation (sign -1) curves: A is the reducing pressure, B the kind (1 to 3),
/// C to E the lengths of the first three sums, and then come the pairs of factor and exponent.
double solidCurve(C c, double t, double tReducing, double sign) {
    const double x = t / tReducing;
    double sigma = 0;
    for (int i = 0; i < 6; ++i) {
        const double factor = c[5 + 2 * i];
        const double exponent = c[6 + 2 * i];
        if (i < c[2]) {
            sigma += powerTerm(factor, x, exponent);
        } else if (i < c[2] + c[3]) {
            sigma += powerTerm(factor, sign * (x - 1), exponent);
        } else if (i < c[2] + c[3] + c[4]) {
            sigma += powerTerm(factor, log(x), exponent);
        } else {
            sigma += powerTerm(factor, x, exponent) - factor;
        }
    }
    if (c[1] == 1) {
        return c[0] * sigma;
    }
    if (c[1] == 2) {
        return c[0] * exp(sigma);
    }
    return c[1] == 3 ? c[0] * exp(sigma / x) : undefined;
}

std::vector<int> upTo(int last) {
    std::vector<int> counts(last);
    std::iota(counts.begin(), counts.end(), 1);
    return counts;
}

std::vector<Form> makeForms() {
    using enum Form::Link;
    const QString solidFormula = Tr::tr("Y = A σ, A exp(σ) or A exp(σ/Tr) for B = 1, 2, 3; σ sums the pairs from F on");
    // clang-format off
    return {
        {"100", "DIPPR 100", "Y = A + B T + C T² + D T³ + E T⁴", Value, "LLLLL", upTo(5),
         [](C c, double t, double) { return powerSeries(c, t, 0, 4); }},
        {"101", "DIPPR 101", "ln Y = A + B/T + C ln T + D T^E", Logarithm, "LLLLN", {2, 3, 5},
         [](C c, double t, double) { return c[0] + c[1] / t + powerTerm(c[3], t, c[4]) + logTerm(c[2], t); }},
        {"102", "DIPPR 102", "Y = A T^B / (1 + C/T + D/T²)", Value, "LNNN", {2, 3, 4},
         [](C c, double t, double) { return powerTerm(c[0], t, c[1]) / (1 + c[2] / t + c[3] / square(t)); }},
        {"103", "DIPPR 103", "Y = A + B exp(−C/T^D)", Value, "LLNN", {4},
         [](C c, double t, double) { return c[0] + c[1] * exp(-c[2] / pow(t, c[3])); }},
        {"104", "DIPPR 104", "Y = A + B/T + C/T³ + D/T⁸ + E/T⁹", Value, "LLLLL", {2, 3, 4, 5},
         [](C c, double t, double) { return c[0] + c[1] / t + c[2] / pow(t, 3) + (c[3] + c[4] / t) / pow(t, 8); }},
        {"105", "DIPPR 105", "Y = A / B^(1 + (1 − T/C)^D)", Logarithm, "GGNN", {4},
         [](C c, double t, double) { return log(c[0]) - log(c[1]) - powerTerm(log(c[1]), tau(t, c[2]), c[3]); }},
        {"106", "DIPPR 106", "Y = A (1 − Tr)^(B + C Tr + D Tr² + E Tr³)", Logarithm, "GLLLL", {2, 3, 4, 5},
         [](C c, double t, double tc) { return log(c[0]) + powerSeries(c, t / tc, 1, 4) * log(tau(t, tc)); }, true},
        {"107", "DIPPR 107", "Y = A + B ((C/T)/sinh(C/T))² + D ((E/T)/cosh(E/T))²", Value, "LLNLN", {3, 5}, alyLee},
        {"114", "DIPPR 114", "Y = A²/τ + B − 2ACτ − ADτ² − C²τ³/3 − CDτ⁴/2 − D²τ⁵/5, τ = 1 − Tr", Value, "NLNN",
         {2, 3, 4}, dippr114, true},
        {"116", "DIPPR 116", "Y = A + B τ^0.35 + C τ^(2/3) + D τ + E τ^(4/3), τ = 1 − Tr", Value, "LLLLL", {2, 3, 4, 5},
         [](C c, double t, double tc) {
             const double x = tau(t, tc);
             return c[0] + c[1] * pow(x, 0.35) + c[2] * pow(x, 2.0 / 3) + c[3] * x + c[4] * pow(x, 4.0 / 3);
         }, true},
        {"antoine", Tr::tr("Antoine"), "ln Y = A − B/(T + C)", Logarithm, "LLN", {3},
         [](C c, double t, double) { return c[0] - abovePole(c[1], t + c[2]); }, false, "mmHg"},
        {"polynomial", Tr::tr("Heat capacity polynomial"), "Y = A + B T + C T² + D T³ + E T⁴ + F T⁵", Value, "LLLLLL",
         upTo(6), [](C c, double t, double) { return powerSeries(c, t, 0, 5); }, false, "cal/(mol*K)"},
        {"twoTermViscosity", Tr::tr("Two-term viscosity"), "log₁₀ Y = A (1/T − 1/B)", Logarithm, "LN", {2},
         [](C c, double t, double) { return std::numbers::ln10 * c[0] * (1 / t - 1 / c[1]); }, false, "cP"},
        {"twoTermSurfaceTension", Tr::tr("Two-term surface tension"), "Y = A (1 − Tr)^B", Logarithm, "GL", {2},
         [](C c, double t, double tc) { return log(c[0]) + c[1] * log(tau(t, tc)); }, true},
        {"henry", Tr::tr("Henry"), "ln Y = A/θ + B ln θ + C θ + D, θ = 1.8 T", Logarithm, "LLLL", {4},
         [](C c, double t, double) { return c[0] / (1.8 * t) + c[1] * log(1.8 * t) + c[2] * 1.8 * t + c[3]; }, false,
         "psia"},
        {"wagner25", Tr::tr("Wagner 2.5-5"), "ln(Y/E) = (A τ + B τ^1.5 + C τ^2.5 + D τ⁵)/Tr, τ = 1 − Tr", Logarithm,
         "LLLLG", {5}, [](C c, double t, double tc) { return wagner(c, t, tc, 2.5, 5); }, true},
        {"wagner36", Tr::tr("Wagner 3-6"), "ln(Y/E) = (A τ + B τ^1.5 + C τ³ + D τ⁶)/Tr, τ = 1 − Tr", Logarithm,
         "LLLLG", {5}, [](C c, double t, double tc) { return wagner(c, t, tc, 3, 6); }, true},
        {"extendedAntoine", Tr::tr("Extended Antoine"), "ln Y = A + B/(T + C) + D T + E ln T + F T^G", Logarithm,
         "LLNLLLN", {3, 4, 5, 7}, [](C c, double t, double) {
             return c[0] + abovePole(c[1], t + c[2]) + c[3] * t + logTerm(c[4], t) + powerTerm(c[5], t, c[6]);
         }},
        {"frostKalkwarf", Tr::tr("Frost-Kalkwarf-Thodos"), "ln Y = A − B/T + C ln T + D Y/T²", Logarithm, "----", {4},
         frostKalkwarf, false, "bar"},
        {"watson", Tr::tr("Watson"), "Y = A (C − T)^B + D", Value, "LNNL", {3, 4},
         [](C c, double t, double) { return t <= c[2] ? powerTerm(c[0], c[2] - t, c[1]) + c[3] : undefined; }},
        {"powerSeries", Tr::tr("Power series"), "Y = A + B T + C T² + … + J T⁹", Value, "LLLLLLLLLL", upTo(10),
         [](C c, double t, double) { return powerSeries(c, t, 0, 9); }},
        {"expPolynomial", Tr::tr("Exponential polynomial"), "ln Y = A + B T + C T² + … + J T⁹", Logarithm,
         "LLLLLLLLLL", upTo(10), [](C c, double t, double) { return powerSeries(c, t, 0, 9); }},
        {"cpl1", "IK-CAPE CPL1", "Y = A + B T + C T² + D T³ + E/T²", Value, "LLLLL", {5},
         [](C c, double t, double) { return powerSeries(c, t, 0, 3) + c[4] / square(t); }},
        {"cpl2", "IK-CAPE CPL2", "Y = A + B T + C T² + D T³ + E T⁴ + F/T", Value, "LLLLLL", {6},
         [](C c, double t, double) { return powerSeries(c, t, 0, 4) + c[5] / t; }},
        {"shomate", "Shomate", "Y = A + B t + C t² + D t³ + E/t², t = T/1000", Value, "LLLLL", {2, 3, 4, 5},
         [](C c, double t, double) { return powerSeries(c, t / 1000, 0, 3) + c[4] / square(t / 1000); }, false,
         "J/(mol*K)"},
        {"nasa7", "NASA 7", "Y = R (A + B T + C T² + D T³ + E T⁴)", Value, "LLLLL", upTo(5),
         [](C c, double t, double) { return gasConstant * powerSeries(c, t, 0, 4); }, false, "J/(mol*K)"},
        {"nasa9", "NASA 9", "Y = R (A/T² + B/T + C + D T + E T² + F T³ + G T⁴)", Value, "LLLLLLL", {7},
         [](C c, double t, double) { return gasConstant * powerSeries(c, t, 0, 6) / square(t); }, false, "J/(mol*K)"},
        {"vis1", "IK-CAPE VIS1", "Y = A exp(B/T) + C", Value, "LNL", {2, 3},
         [](C c, double t, double) { return c[0] * exp(c[1] / t) + c[2]; }},
        {"chemsep10", "ChemSep 10", "ln Y = A − B/(T + C)", Logarithm, "LLN", {3},
         [](C c, double t, double) { return c[0] - abovePole(c[1], t + c[2]); }},
        {"chemsep16", "ChemSep 16", "Y = A + exp(B/T + C + D T + E T²)", Value, "NNNNN", {3, 4, 5},
         [](C c, double t, double) { return c[0] + exp(c[1] / t + powerSeries(c, t, 2, 4)); }},
        {"chemsep118", "ChemSep 118", "ln Y = A + B/T^E + C ln T + D T²", Logarithm, "LLLLN", {5},
         [](C c, double t, double) { return c[0] + powerTerm(c[1], t, -c[4]) + c[2] * log(t) + c[3] * square(t); }},
        {"chemsep120", "ChemSep 120", "Y = A − B/(T + C)", Value, "LLN", {3},
         [](C c, double t, double) { return c[0] - c[1] / (t + c[2]); }},
        {"chemsep121", "ChemSep 121", "Y = A + B/T + C ln T + D T", Value, "LLLL", {2, 3, 4},
         [](C c, double t, double) { return c[0] + c[1] / t + c[2] * log(t) + c[3] * t; }},
        {"linearFraction", Tr::tr("Line and fraction"), "Y = A + B T + C/(T + D)", Value, "LLLN", {4},
         [](C c, double t, double) { return c[0] + c[1] * t + c[2] / (t + c[3]); }},
        {"einstein", Tr::tr("Einstein sum"), "Y = R (A + B f(C/T) + D f(E/T) + …), f(x) = x² eˣ/(eˣ − 1)²", Value,
         QString(21, '-'), {1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21}, einstein},
        {"meltingCurve", Tr::tr("Melting curve"), solidFormula, Value, QString(17, '-'), {7, 9, 11, 13, 15, 17},
         [](C c, double t, double tc) { return solidCurve(c, t, tc, 1); }, true},
        {"sublimationCurve", Tr::tr("Sublimation curve"), solidFormula, Value, QString(17, '-'), {7, 9, 11, 13, 15, 17},
         [](C c, double t, double tc) { return solidCurve(c, t, tc, -1); }, true},
    };
    // clang-format on
}

} // namespace

const std::vector<Form>& forms() {
    static const std::vector<Form> table = makeForms();
    return table;
}

const Form* findForm(const QString& id) {
    if (const int number = id.size() >= 4 ? id.toInt() : 0; isUserEquationNumber(number)) {
        return &templateForm(number);
    }
    const QString bare = id.startsWith("dippr", Qt::CaseInsensitive) ? id.mid(5).trimmed() : id;
    const auto found = std::ranges::find_if(
        forms(), [&](const Form& form) { return form.id.compare(bare, Qt::CaseInsensitive) == 0; });
    return found == forms().end() ? nullptr : &*found;
}

const Form& formInfo(const QString& id, const QString& userEquation) {
    if (!userEquation.isEmpty() && isUserEquationNumber(id.toInt())) {
        return userForm(id.toInt(), userEquation);
    }
    if (const Form* found = findForm(id)) {
        return *found;
    }
    QStringList ids;
    for (const Form& form : forms()) {
        ids << form.id;
    }
    throw Refusal(formatted(Tr::tr("\"%1\" is not an equation form. Use a user equation's number, or one of: %2."),
                            excerpt(id), ids.join(", ")));
}

bool Form::allows(int terms) const {
    return std::ranges::find(termCounts, terms) != termCounts.end();
}

QString Form::unitFor(const PropertyInfo& property) const {
    return unit.isEmpty() ? property.libraryUnit() : unit;
}

double Form::factorFor(const PropertyInfo& property) const {
    return conversion(unitFor(property), property.quantity).factor;
}

double Form::value(const Coefficients& c, double t, double tc) const {
    const double result = body(c, t, tc);
    return link == Link::Logarithm ? std::exp(result) : result;
}

QString Form::termCountsText() const {
    QStringList counts;
    for (const int count : termCounts) {
        counts << QString::number(count);
    }
    const QString last = counts.takeLast();
    return counts.isEmpty() ? last : formatted(Tr::tr("%1 or %2"), counts.join(", "), last);
}

Coefficients padded(const std::vector<double>& coefficients) {
    Coefficients all{};
    std::copy_n(coefficients.begin(), std::min(coefficients.size(), all.size()), all.begin());
    return all;
}

QString coefficientName(int index) {
    return QChar('A' + index);
}

} // namespace thermobank
