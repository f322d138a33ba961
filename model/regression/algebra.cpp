#include "model/regression/algebra.h"

#include "model/equations/user_equations.h"
#include "model/text/numbers.h"

#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace thermobank {
namespace {

using List = std::vector<double>;

double formFactor(const Correlation& correlation) {
    const double inFormula = correlation.equation.startsWith("nasa") ? gasConstant : 1;
    return inFormula * correlation.form().factorFor(propertyInfo(correlation.property));
}

/// The power of T that goes with each coefficient, for the forms that are sums of powers.
std::vector<int> powersOf(const QString& equation) {
    static const QHash<QString, std::vector<int>> table{{"100", {0, 1, 2, 3, 4}},
                                                        {"polynomial", {0, 1, 2, 3, 4, 5}},
                                                        {"powerSeries", {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}},
                                                        {"104", {0, -1, -3, -8, -9}},
                                                        {"cpl1", {0, 1, 2, 3, -2}},
                                                        {"shomate", {0, 1, 2, 3, -2}},
                                                        {"nasa7", {0, 1, 2, 3, 4}},
                                                        {"nasa9", {-2, -1, 0, 1, 2, 3, 4}},
                                                        {"cpl2", {0, 1, 2, 3, 4, -1}}};
    return table.value(equation);
}

std::optional<List> asPowerSum(const Correlation& from, const Correlation& to) {
    const auto fromPowers = powersOf(from.equation);
    const auto toPowers = powersOf(to.equation);
    if (fromPowers.empty() || toPowers.empty()) {
        return std::nullopt;
    }
    const auto kelvinsOf = [](const Correlation& one) { return one.equation == "shomate" ? 1000.0 : 1.0; };
    List result(toPowers.size());
    for (size_t i = 0; i < from.coefficients.size(); ++i) {
        const Conversion scale{formFactor(from) / formFactor(to) *
                               std::pow(kelvinsOf(to) / kelvinsOf(from), fromPowers[i])};
        const auto place = std::ranges::find(toPowers, fromPowers[i]);
        if (place != toPowers.end()) {
            result[place - toPowers.begin()] = scale.toInternal(from.coefficients[i]);
        } else if (from.coefficients[i] != 0) {
            return std::nullopt;
        }
    }
    return result;
}

/// ln Y = a + b/(T + c) + d T + e ln T + f T^g, which most logarithmic forms are a case of.
struct LogSum {
    double a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0;
};

std::optional<LogSum> toLogSum(const Correlation& correlation) {
    const Coefficients k = padded(correlation.coefficients);
    const QString& id = correlation.equation;
    const auto onlyFirst = [&](int count) {
        return std::all_of(k.begin() + count, k.end(), [](double value) { return value == 0; });
    };
    if (id == "101") {
        return k[4] == 1 ? LogSum{k[0], k[1], 0, k[3], k[2]} : LogSum{k[0], k[1], 0, 0, k[2], k[3], k[4]};
    }
    if (id == "antoine" || id == "chemsep10") {
        return LogSum{k[0], -k[1], k[2]};
    }
    if (id == "extendedAntoine") {
        return LogSum{k[0], k[1], k[2], k[3], k[4], k[5], k[6]};
    }
    if (id == "twoTermViscosity") {
        return LogSum{-std::numbers::ln10 * k[0] / k[1], std::numbers::ln10 * k[0]};
    }
    if (id == "henry") {
        return LogSum{k[3] + k[1] * std::log(1.8), k[0] / 1.8, 0, 1.8 * k[2], k[1]};
    }
    if (id == "expPolynomial" && onlyFirst(3)) {
        return LogSum{k[0], 0, 0, k[1], 0, k[2], 2};
    }
    if (id == "vis1" && k[0] > 0 && onlyFirst(2)) {
        return LogSum{std::log(k[0]), k[1]};
    }
    return std::nullopt;
}

std::optional<List> fromLogSum(const LogSum& s, const QString& id) {
    const double g = s.f == 0 ? 0 : s.g;
    const bool twoTerms = s.d == 0 && s.e == 0 && s.f == 0;
    if (id == "extendedAntoine") {
        return List{s.a, s.b, s.c, s.d, s.e, s.f, g};
    }
    if ((id == "antoine" || id == "chemsep10") && twoTerms) {
        return List{s.a, -s.b, s.c};
    }
    if (s.c != 0) {
        return std::nullopt;
    }
    if (id == "101" && (s.d == 0 || s.f == 0)) {
        return s.d == 0 ? List{s.a, s.b, s.e, s.f, g} : List{s.a, s.b, s.e, s.d, 1};
    }
    if (id == "twoTermViscosity" && twoTerms && s.a != 0) {
        return List{s.b / std::numbers::ln10, -s.b / s.a};
    }
    if (id == "henry" && s.f == 0) {
        return List{1.8 * s.b, s.e, s.d / 1.8, s.a - s.e * std::log(1.8)};
    }
    if (id == "expPolynomial" && s.b == 0 && s.e == 0 && (g == 0 ? s.f == 0 : g == 2)) {
        return List{s.a, s.d, s.f};
    }
    return id == "vis1" && twoTerms ? std::optional(List{std::exp(s.a), s.b}) : std::nullopt;
}

std::optional<List> asLogSum(const Correlation& from, const Correlation& to) {
    auto sum = toLogSum(from);
    if (!sum) {
        return std::nullopt;
    }
    sum->a += std::log(formFactor(from) / formFactor(to));
    return fromLogSum(*sum, to.equation);
}

/// Y = A (1 - T/Tc)^B, in its three guises.
std::optional<List> asCriticalPower(const Correlation& from, Correlation& to) {
    const List k = withAllowedCount(from.form(), from.coefficients);
    const bool watson = from.equation == "watson" && k.size() == 3;
    if (!watson && !((from.equation == "106" || from.equation == "twoTermSurfaceTension") && k.size() == 2)) {
        return std::nullopt;
    }
    const double tc = watson ? k[2] : from.reducingTemperature.value_or(0);
    const double level = watson ? k[0] * std::pow(tc, k[1]) : k[0];
    if (to.equation == "watson") {
        return List{level / std::pow(tc, k[1]), k[1], tc};
    }
    to.reducingTemperature = tc;
    return to.equation == "106" || to.equation == "twoTermSurfaceTension" ? std::optional(List{level, k[1]})
                                                                          : std::nullopt;
}

/// The coefficients of p(slope * T + intercept).
List substituted(const List& polynomial, double slope, double intercept) {
    List result(polynomial.size());
    for (auto term = polynomial.rbegin(); term != polynomial.rend(); ++term) {
        for (size_t i = result.size(); i-- > 0;) {
            result[i] = result[i] * intercept + (i > 0 ? result[i - 1] * slope : *term);
        }
    }
    return result;
}

struct AntoineScales {
    double logarithm;
    double pressureShift;
    Conversion temperature;
};

AntoineScales scalesOf(const AntoineConvention& convention) {
    const Conversion pressure = conversion(convention.pressureUnit, Quantity::Pressure);
    if (pressure.offset != 0) {
        throw Refusal(Tr::tr("Antoine constants need an absolute pressure unit, not a gauge one."));
    }
    return {convention.base10 ? std::numbers::ln10 : 1,
            std::log(pressure.factor / conversion("mmHg", Quantity::Pressure).factor),
            conversion(convention.temperatureUnit, Quantity::Temperature)};
}

} // namespace

std::optional<Correlation> convertExactly(const Correlation& correlation, const QString& equation) {
    const Form& form = formInfo(equation);
    const PropertyInfo& property = propertyInfo(correlation.property);
    if (!correlation.temperatureUnit.isEmpty() || !isUnitOf(form.unitFor(property), property.quantity)) {
        return std::nullopt;
    }
    if (isUserEquationNumber(form.id.toInt()) && differInFormula(form.userText, correlation.userEquation)) {
        return std::nullopt; // The template is no longer this curve's equation.
    }
    if (form.id == correlation.equation) {
        return correlation;
    }
    Correlation result = correlation;
    result.equation = form.id;
    result.reducingTemperature.reset();
    auto coefficients = asPowerSum(correlation, result);
    if (!coefficients) {
        coefficients = asLogSum(correlation, result);
    }
    if (!coefficients) {
        coefficients = asCriticalPower(correlation, result);
    }
    if (!coefficients) {
        return std::nullopt;
    }
    result.coefficients = withAllowedCount(form, *coefficients);
    return result;
}

bool scaleValue(Correlation& correlation, double factor) {
    const Form& form = correlation.form();
    List& k = correlation.coefficients;
    const Conversion scale{factor};
    if (factor == 1 || isUserEquationNumber(form.id.toInt())) {
        return factor == 1;
    }
    if (const auto level = form.roles.indexOf('G'); level >= 0) {
        k[level] = scale.toInternal(k[level]);
    } else if (form.link == Form::Link::Value && form.roles[0] == 'L') {
        for (int i = 0; i < std::ssize(k); ++i) {
            if (form.roles[i] == 'L') {
                k[i] = scale.toInternal(k[i]);
            }
        }
    } else if (form.id == "chemsep16") {
        k[0] = scale.toInternal(k[0]);
        k[2] += std::log(factor);
    } else if (form.id == "meltingCurve" || form.id == "sublimationCurve") {
        k[0] = scale.toInternal(k[0]);
    } else if (form.link == Form::Link::Logarithm && form.isFittable() && form.id != "twoTermViscosity") {
        k[form.id == "henry" ? 3 : 0] += std::log(factor);
    } else {
        return false;
    }
    return true;
}

void adoptTemperatureUnit(Correlation& correlation, const QString& unit) {
    const Conversion scale = conversion(unit, Quantity::Temperature);
    const QString& id = correlation.equation;
    List& k = correlation.coefficients;
    if (scale.factor == 1 && scale.offset == 0) {
        return;
    }
    if (id == "100" || id == "polynomial" || id == "powerSeries" || id == "expPolynomial") {
        k = substituted(k, 1 / scale.factor, -scale.offset / scale.factor);
    } else if (id == "antoine" || id == "chemsep10") {
        k[1] *= scale.factor;
        k[2] = tidy(k[2] * scale.factor - scale.offset);
    } else if (id == "watson") {
        k[0] /= std::pow(scale.factor, k[1]);
        k[2] = scale.toInternal(k[2]);
    } else if (id == "105") { // A ratio of temperatures is one of absolute ones, whatever scale they are given on.
        k[2] = scale.toInternal(k[2]);
    } else if (correlation.form().reduced) {
        correlation.reducingTemperature = scale.toInternal(correlation.reducingTemperature.value_or(0));
    } else {
        correlation.temperatureUnit = unit;
    }
}

std::vector<double> AntoineConvention::toStored(const std::vector<double>& abc) const {
    const auto [logarithm, shift, t] = scalesOf(*this);
    return {abc.at(0) * logarithm + shift, abc.at(1) * logarithm * t.factor, abc.at(2) * t.factor - t.offset};
}

std::vector<double> AntoineConvention::fromStored(const std::vector<double>& abc) const {
    const auto [logarithm, shift, t] = scalesOf(*this);
    return {(abc.at(0) - shift) / logarithm, abc.at(1) / logarithm / t.factor, (abc.at(2) + t.offset) / t.factor};
}

QString AntoineConvention::formula() const {
    return formatted("%1(P/%2) = A − B/(T/%3 + C)", QString(base10 ? "log10" : "ln"), pressureUnit, temperatureUnit);
}

AntoineConvention AntoineConvention::parse(const QString& text) {
    static const QRegularExpression shape(R"(^(ln|log10)\s*[,/]\s*([^,/]+?)\s*[,/]\s*([^,/]+)$)");
    const auto match = shape.match(text.trimmed());
    if (!match.hasMatch()) {
        throw Refusal(
            formatted(Tr::tr("\"%1\" does not state an Antoine convention. Give ln or log10, a pressure unit and "
                             "a temperature unit, as in log10,mmHg,C."),
                      excerpt(text)));
    }
    AntoineConvention convention{match.captured(1) == "log10", match.captured(2), match.captured(3)};
    scalesOf(convention);
    return convention;
}

} // namespace thermobank
