#include "model/exchange/ikc/functions.h"

#include "model/exchange/ikc/names.h"
#include "model/exchange/importing.h"
#include "model/regression/algebra.h"

#include <cmath>
#include <numbers>

namespace thermobank::ikc {
namespace {

struct FunctionKind {
    QString name;
    QString equation;
    int count = 0; ///< For a function that is not the form as it stands: how many coefficients it must have.
};

/// An export takes the first kind that a correlation converts to exactly.
const std::vector<FunctionKind> kinds{{"KIR1", "101"},           {"ANTOINE", "chemsep10"},
                                      {"POLYNOM", "100"},        {"POLYNOM", "powerSeries"},
                                      {"DIP5", "102"},           {"D104", "104"},
                                      {"RACKETT", "105"},        {"DIP4", "106"},
                                      {"ALYLEE", "107"},         {"EXANTOINE", "extendedAntoine"},
                                      {"WAGNER", "wagner36", 6}, {"WATSON", "watson"},
                                      {"CPL1", "cpl1"},          {"CPL2", "cpl2"},
                                      {"VIS1", "vis1"},          {"EPOLYNOM", "expPolynomial"},
                                      {"SUTHERLAND", "102", 2},  {"KIRCHHOFF", "101", 3}};

const FunctionKind* kindNamed(const QString& name) {
    const auto found = std::ranges::find(kinds, name.toUpper(), &FunctionKind::name);
    return found == kinds.end() ? nullptr : &*found;
}

/// DIP4 starts with Tc and WAGNER with Tc and Pc, but handbooks and some programs leave them out. Those that are absent
/// or not available are the component's.
std::vector<double> withCriticalPoint(const FunctionKind& kind, const Function& function, const Component& component,
                                      int line, Diagnostics& diagnostics) {
    std::vector<double> a = function.coefficients;
    const bool isWagner = kind.name == "WAGNER";
    if ((!isWagner && kind.name != "DIP4") || a.empty() || std::ranges::count(a, 0.0) == std::ssize(a)) {
        return a;
    }
    const Conversion kelvin = conversion(function.temperatureUnit, Quantity::Temperature);
    const std::optional<double> tc = component.constant(key::criticalTemperature);
    const double first = kelvin.toInternal(a[0]);
    const bool startsWithTc =
        std::isnan(first) || a.size() == 6 || (tc ? std::abs(first / *tc - 1) < 0.3 : first > 2 && first < 5000);
    if (isWagner ? a.size() == 4 : !startsWithTc) {
        a.insert(a.begin(), isWagner ? 2 : 1, NAN);
    }
    QStringList taken;
    if (std::isnan(a[0])) {
        a[0] = tc ? kelvin.fromInternal(*tc) : NAN;
        taken << "TC";
    }
    if (const auto pc = component.constant(key::criticalPressure); isWagner && a.size() > 1 && std::isnan(a[1])) {
        a[1] = pc ? conversion(function.valueUnit, Quantity::Pressure).fromInternal(*pc) : NAN;
        taken << "PC";
    }
    if (std::isnan(a[0]) || (taken.contains("PC") && std::isnan(a[1]))) {
        throw Refusal(formatted(Tr::tr("Its coefficients do not start with %1, and PROPERTIES lacks that too."),
                                taken.join(", ")),
                      {{}, line});
    }
    if (!taken.isEmpty()) {
        diagnostics.warning(formatted(Tr::tr("%1: the coefficients of %2 do not start with %3, so that is taken from "
                                             "PROPERTIES. Check a value."),
                                      component.name, kind.name, taken.join(", ")),
                            {{}, line});
    }
    return a;
}

/// A coefficient that is not available is an absent term. But without an exponent or a Tc, there is no curve.
void settleUnavailable(Correlation& correlation, int line) {
    std::vector<double>& k = correlation.coefficients;
    const QString& id = correlation.equation;
    for (int i = 0; i < std::ssize(k); ++i) {
        const bool isShift = (i == 2 && (id == "chemsep10" || id == "extendedAntoine")) || (i >= 2 && id == "102");
        const bool isTerm = i > 0 && (correlation.form().roles[i] == 'L' || isShift || k[i - 1] == 0);
        if (std::isnan(k[i]) && !isTerm) {
            throw Refusal(Tr::tr("A coefficient that the equation cannot do without is not available."), {{}, line});
        }
        k[i] = std::isnan(k[i]) ? 0 : k[i];
    }
}

/// The coefficients in the form's order, and its reducing temperature.
Correlation rearranged(const FunctionKind& kind, std::vector<double> a, PropertyKey property, int line) {
    while (kind.count > 0 && std::ssize(a) > kind.count && a.back() == 0) {
        a.pop_back();
    }
    if ((kind.count > 0 && std::ssize(a) != kind.count) || a.empty()) {
        throw Refusal(
            formatted(
                Tr::tr("%1 takes %2 coefficients, not %3. Give the missing ones, or remove the extra ones."), kind.name,
                kind.count > 0 ? QString::number(kind.count) : formInfo(kind.equation).termCountsText(), a.size()),
            {{}, line});
    }
    Correlation correlation{property, kind.equation};
    if (kind.name == "DIP4" || kind.name == "WAGNER") {
        correlation.reducingTemperature = a.front();
        a.erase(a.begin());
    }
    if (kind.name == "WAGNER") {
        std::ranges::rotate(a, a.begin() + 1);
    } else if (kind.name == "SUTHERLAND") {
        a.insert(a.begin() + 1, 0.5);
    } else if (kind.name == "KIRCHHOFF") {
        a[1] = -a[1];
    } else if (kind.name == "EPOLYNOM") {
        std::ranges::for_each(a, [](double& value) { value *= std::numbers::ln10; });
    } else if (kind.name == "POLYNOM" && withAllowedCount(formInfo("100"), a).size() > 5) {
        correlation.equation = "powerSeries";
    }
    correlation.coefficients = completeCoefficients(correlation.form(), a, line);
    return correlation;
}

/// How far a vapor pressure is from what is known of the component, in decades.
double distanceFromKnown(const Correlation& correlation, const Component& component) {
    const auto boiling = component.constant(key::normalBoilingPoint);
    const double t = boiling.value_or(component.constant(key::criticalTemperature).value_or(NAN));
    return std::abs(std::log10(Curve(correlation)(t) /
                               (boiling ? atmosphere : component.constant(key::criticalPressure).value_or(NAN))));
}

/// Implementations of KIRCHHOFF disagree on the sign of its ln T term.
void settleKirchhoffSign(Correlation& correlation, const Component& component, int line, Diagnostics& diagnostics) {
    Correlation minus = correlation;
    minus.coefficients[2] = -minus.coefficients[2];
    const bool testable =
        correlation.property == key::vaporPressure && !std::isnan(distanceFromKnown(correlation, component));
    const bool negative = testable && distanceFromKnown(minus, component) < distanceFromKnown(correlation, component);
    if (negative) {
        correlation = minus;
    }
    diagnostics.warning(formatted(testable
                                      ? Tr::tr("%1: programs disagree on the sign of KIRCHHOFF's ln T term. It is read "
                                               "as %2, which fits the boiling or critical point better.")
                                      : Tr::tr("%1: programs disagree on the sign of KIRCHHOFF's ln T term, and "
                                               "nothing here settles it. It is read as %2; check a value."),
                                  component.name, QString(negative ? "− a2 ln T" : "+ a2 ln T")),
                        {{}, line});
}

std::vector<TargetForm> refitTargets(const PropertyInfo& property) {
    // Polynomials of high order come last, since they run away just outside their range.
    if (property.key == key::idealGasHeatCapacity) {
        return {{"100"}, {"107"}, {"cpl1"}, {"powerSeries", 7}, {"powerSeries"}};
    }
    if (property.quantity == Quantity::Pressure || property.key == "liquidViscosity") {
        return {{"101"}, {"extendedAntoine"}, {"powerSeries", 7}};
    }
    std::vector<TargetForm> targets{{"100"}, {"cpl2"}, {"powerSeries", 7}, {"powerSeries"}};
    if (property.forms.first() != "100" &&
        std::ranges::count(kinds, property.forms.first(), &FunctionKind::equation) > 0) {
        targets.insert(targets.begin(), {property.forms.first()});
    }
    return targets;
}

} // namespace

bool isEvaluated(const QString& name) {
    return kindNamed(name) != nullptr;
}

Correlation toCorrelation(const Function& function, const PropertyInfo& property, const Component& component, int line,
                          Diagnostics& diagnostics) {
    const FunctionKind& kind = *kindNamed(function.name);
    Correlation correlation =
        rearranged(kind, withCriticalPoint(kind, function, component, line, diagnostics), property.key, line);
    settleUnavailable(correlation, line);
    if (std::ranges::all_of(correlation.coefficients, [](double value) { return value == 0; })) {
        return correlation;
    }
    if (kind.name == "ANTOINE" && property.quantity == Quantity::Pressure) {
        correlation.equation = "antoine";
    }
    const Conversion scale =
        conversion(function.valueUnit, property.quantity, component.molarMass(), UnitSyntax::Strict);
    if (scale.offset != 0) {
        throw Refusal(Tr::tr("A function cannot give a gauge pressure. Use an absolute unit."));
    }
    scaleValue(correlation, tidy(scale.factor / correlation.form().factorFor(property)));
    conversion(function.temperatureUnit, Quantity::Temperature, {}, UnitSyntax::Strict);
    adoptTemperatureUnit(correlation, function.temperatureUnit);
    if (kind.name == "KIRCHHOFF" && correlation.coefficients[2] != 0) {
        settleKirchhoffSign(correlation, component, line, diagnostics);
    }
    return correlation;
}

std::optional<Converted> convertToFunction(const Component& component, const Correlation& correlation, bool mayRefit) {
    const bool native = std::ranges::count(kinds, correlation.equation, &FunctionKind::equation) > 0;
    // The base of EPOLYNOM is less certain than KIR1, which takes its first three terms exactly.
    if (native && (correlation.equation != "expPolynomial" || !convertExactly(correlation, "101"))) {
        return Converted{correlation, true};
    }
    FormChoice forms{{}, mayRefit ? refitTargets(propertyInfo(correlation.property)) : std::vector<TargetForm>()};
    if (correlation.equation == "antoine") {
        forms.exact.push_back({"chemsep10"});
    }
    std::ranges::transform(kinds, std::back_inserter(forms.exact),
                           [](const FunctionKind& kind) { return TargetForm{kind.equation}; });
    return convertForExport(component, correlation, forms);
}

std::optional<Converted> estimateAsFunction(const Component& component, const PropertyInfo& property) {
    return convertForExport(component, property.key, {{}, refitTargets(property)});
}

Function toFunction(const Correlation& correlation) {
    const FunctionKind& kind = *std::ranges::find(kinds, correlation.equation, &FunctionKind::equation);
    Function function{kind.name, correlation.coefficients, exportUnit(propertyInfo(correlation.property).quantity),
                      correlation.temperatureUnit.isEmpty() ? "K" : correlation.temperatureUnit};
    std::vector<double>& a = function.coefficients;
    if (kind.name == "EPOLYNOM") {
        std::ranges::for_each(a, [](double& value) { value /= std::numbers::ln10; });
    } else if (kind.name != "POLYNOM") {
        a.resize(correlation.form().termCounts.back());
    }
    if (kind.name == "WAGNER") {
        std::ranges::rotate(a, a.end() - 1);
    }
    if (correlation.form().reduced) {
        a.insert(a.begin(), correlation.reducingTemperature.value_or(0));
    }
    if (kind.name == "ANTOINE" || kind.name == "EPOLYNOM") {
        // These are converted both ways, and the rounding noise would differ from one export to the next.
        std::ranges::for_each(a, [](double& value) { value = roundedText(value, 14).toDouble(); });
    }
    return function;
}

} // namespace thermobank::ikc
