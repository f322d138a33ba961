#include "model/exchange/cmp/methods.h"

#include "model/exchange/importing.h"
#include "model/regression/algebra.h"

#include <cmath>

namespace thermobank::cmp {
namespace {

const double lnBar = std::log(1e5);
const double lnKilopascal = std::log(1e3);

std::vector<double> slice(const Parameters& parameters, int first, int last) {
    std::vector<double> values;
    for (int number = first; number <= last; ++number) {
        values.push_back(parameters.value(number));
    }
    return values;
}

/// How many parameters are read. For Lee-Kesler that includes the sixth of the HYSYS original.
int parameterCount(Property property, int method) {
    static const QMap<int, int> ofEnthalpy{{1, 4}, {2, 7}, {4, 6}};
    static const QMap<int, int> ofPressure{{1, 7}, {2, 3}, {3, 6}, {4, 9}};
    return (property == Enthalpy ? ofEnthalpy : ofPressure).value(method);
}

double requiredConstant(const Component& component, ConstantKey key, int line) {
    if (const auto value = component.constant(key)) {
        return *value;
    }
    throw Refusal(formatted(Tr::tr("This method needs the %1 of %2, which PPD_CriticalData does not give. Add it."),
                            inSentence(constantInfo(key).name), component.name),
                  {{}, line});
}

Correlation heatCapacityOf(int method, const Parameters& p, const Component& component, int line,
                           Diagnostics& diagnostics) {
    Correlation correlation{key::idealGasHeatCapacity, "100", slice(p, 1, 4)};
    double toKilomole = 1000;
    if (method == 2) {
        correlation = {key::idealGasHeatCapacity, "107", slice(p, 1, 5), p.value(6), p.value(7)};
        if (p.value(1) > 5000) {
            toKilomole = 1;
            diagnostics.warning(
                formatted(Tr::tr("%1: the DIPPR heat capacity is too large to be per mole, as the format "
                                 "prescribes, so it is read as per kmol."),
                          component.name),
                {{}, line});
        }
    } else if (method == 4) { // The derivative of an enthalpy in kJ/kg.
        correlation.coefficients = {p.value(2), 2 * p.value(3), 3 * p.value(4), 4 * p.value(5), 5 * p.value(6)};
        toKilomole = 1000 * requiredConstant(component, key::molecularWeight, line);
    }
    scaleValue(correlation, toKilomole);
    correlation.coefficients = withAllowedCount(correlation.form(), correlation.coefficients);
    return correlation;
}

Correlation reidPressureOf(const Parameters& p, const Component& component, int line) {
    Correlation correlation{key::vaporPressure, "frostKalkwarf", slice(p, 2, 5), p.value(6), p.value(7)};
    if (p.value(1) == 1) {
        correlation.equation = "wagner36";
        correlation.coefficients.push_back(requiredConstant(component, key::criticalPressure, line));
        correlation.reducingTemperature = requiredConstant(component, key::criticalTemperature, line);
    } else if (p.value(1) == 3) {
        correlation.equation = "antoine";
        correlation.coefficients = AntoineConvention{false, "bar"}.toStored(slice(p, 2, 4));
    } else if (p.value(1) != 2) {
        throw Refusal(
            formatted(Tr::tr("Parameter 1 of vapor pressure method 1 is the equation number, which is 1, 2 or 3, "
                             "not %1. Correct it."),
                      p.value(1)),
            {{}, line});
    }
    return correlation;
}

Correlation pressureOf(int method, const Parameters& p, const Component& component, int line) {
    if (method == 1) {
        return reidPressureOf(p, component, line);
    }
    if (method == 2) {
        return {key::vaporPressure, "antoine", AntoineConvention{false, "bar"}.toStored(slice(p, 1, 3))};
    }
    const int exponent = method == 3 ? 6 : 7;
    if (p.value(exponent - 1) != 0 && !p.contains(exponent)) {
        throw Refusal(
            formatted(Tr::tr("%1: the vapor pressure's power term has a factor but no exponent. Give parameter %2."),
                      component.name, exponent),
            {{}, line});
    }
    Correlation correlation{key::vaporPressure, "extendedAntoine", slice(p, 1, 7), p.value(8), p.value(9)};
    if (method == 3) {
        correlation = {key::vaporPressure,
                       "extendedAntoine",
                       {p.value(1), p.value(2), p.value(3), 0, p.value(4), p.value(5), p.value(6)}};
    }
    correlation.coefficients[0] += method == 3 ? lnKilopascal : lnBar;
    // The format has no other way to write these two.
    return convertExactly(correlation, correlation.coefficients[2] == 0 ? "101" : "antoine").value_or(correlation);
}

std::vector<double> enthalpyValues(int method, Correlation correlation, const Component& component) {
    scaleValue(correlation, method == 4 ? 1e-3 / component.molarMass().value_or(1) : 1e-3);
    const Coefficients c = padded(correlation.coefficients);
    if (method == 1) {
        return {c[0], c[1], c[2], c[3]};
    }
    if (method == 2) {
        return {c[0], c[1], c[2], c[3], c[4], correlation.tMin.value_or(0), correlation.tMax.value_or(0)};
    }
    return {0, c[0], c[1] / 2, c[2] / 3, c[3] / 4}; // The integral, an enthalpy in kJ/kg.
}

std::vector<double> pressureValues(int method, const Correlation& correlation) {
    const double low = correlation.tMin.value_or(0);
    const double high = correlation.tMax.value_or(0);
    if (method <= 2 && correlation.equation == "antoine") {
        const std::vector<double> c = AntoineConvention{false, "bar"}.fromStored(correlation.coefficients);
        return method == 2 ? c : std::vector<double>{3, c[0], c[1], c[2], 0, low, high};
    }
    if (method == 1) {
        const Coefficients c = padded(correlation.coefficients);
        return {correlation.equation == "wagner36" ? 1.0 : 2.0, c[0], c[1], c[2], c[3], low, high};
    }
    const Coefficients c = padded(convertExactly(correlation, "extendedAntoine").value_or(correlation).coefficients);
    if (method == 3) { // A term in T itself is the power term with exponent 1.
        return {c[0] - lnKilopascal, c[1], c[2], c[4], c[3] != 0 ? c[3] : c[5], c[3] != 0 ? 1 : c[6]};
    }
    return {c[0] - lnBar, c[1], c[2], c[3], c[4], c[5], c[6], low, high};
}

} // namespace

const std::vector<Method>& methods(Property property) {
    static const QMap<Property, std::vector<Method>> table{
        {Enthalpy, {{1, "rpp", "Reid-Prausnitz-Poling"}, {2, "dippr", "DIPPR"}, {4, "lee-kesler", "Lee-Kesler"}}},
        {VaporPressure,
         {{4, "aspen", Tr::tr("Extended Antoine (Aspen)")},
          {1, "rpp", "Reid-Prausnitz-Poling"},
          {3, "hysys", Tr::tr("Extended Antoine (HYSYS)")},
          {2, "dechema", "DECHEMA"}}},
        {EquationOfState,
         {{2, "pr", "Peng-Robinson"},
          {3, "srk", "Soave-Redlich-Kwong"},
          {1, "ideal", Tr::tr("Ideal gas")},
          {4, "grayson-streed", "Grayson-Streed"}}},
        {Activity,
         {{1, "wilson", "WILSON"},
          {2, "nrtl", "NRTL"},
          {3, "uniquac", "UNIQUAC"},
          {4, "extended-nrtl", "EXTENDED NRTL"}}}};
    return *table.find(property);
}

const Method* findMethod(Property property, int number) {
    const auto found = std::ranges::find(methods(property), number, &Method::number);
    return found == methods(property).end() ? nullptr : &*found;
}

int parseMethod(Property property, const QString& text) {
    QStringList known;
    for (const Method& method : methods(property)) {
        if (method.number == text.toInt() || method.key == text.toLower()) {
            return method.number;
        }
        known << formatted("%1 (%2)", method.key, method.number);
    }
    throw Refusal(
        formatted(Tr::tr("\"%1\" is not such a method of CMP. Use one of: %2."), excerpt(text), known.join(", ")));
}

std::vector<ConstantKey> activityConstants(int method) {
    switch (method) {
    case 1:
        return {ConstantKey("wilsonVolume")};
    case 3:
        return {ConstantKey("uniquacR"), ConstantKey("uniquacQ")};
    default:
        return {};
    }
}

QStringList activityMatrices(int method) {
    if (method == 2) {
        return QStringList{"A", "ALPHA"};
    }
    return method == 4 ? QStringList{"A", "B", "C", "D", "E", "F"} : QStringList{"A"};
}

Correlation toCorrelation(Property property, int method, const Parameters& parameters, const Component& component,
                          int line, Diagnostics& diagnostics) {
    const int count = parameterCount(property, method);
    for (const auto& [number, value] : parameters.asKeyValueRange()) {
        if (number > count && value != 0) {
            diagnostics.warning(
                formatted(Tr::tr("%1: method %2 of property %3 has no parameter %4, so that is left out. "
                                 "Check the curve before you use it."),
                          component.name, method, int(property), number),
                {{}, line});
        }
    }
    return property == Enthalpy ? heatCapacityOf(method, parameters, component, line, diagnostics)
                                : pressureOf(method, parameters, component, line);
}

FormChoice formsOf(Property property, int method, const Component& component) {
    std::vector<TargetForm> targets;
    if (property == Enthalpy) {
        targets = {method == 2 ? TargetForm{"107"} : TargetForm{"100", 4}};
    } else if (method == 1) {
        const TargetForm wagner{"wagner36",
                                0,
                                {{4, component.constant(key::criticalPressure).value_or(0)}},
                                component.constant(key::criticalTemperature)};
        return {{wagner, {"antoine"}, {"frostKalkwarf"}}, {wagner, {"antoine"}}};
    } else if (method == 2) {
        targets = {{"antoine"}};
    } else {
        const TargetForm extended{"extendedAntoine", 0, method == 3 ? QMap<int, double>{{3, 0}} : QMap<int, double>()};
        return {{{method == 3 ? "101" : "extendedAntoine"}, extended}, {{"101"}, extended}};
    }
    return {targets, targets, property == Enthalpy};
}

Parameters toParameters(Property property, int method, const Correlation& correlation, const Component& component) {
    const std::vector<double> values =
        property == Enthalpy ? enthalpyValues(method, correlation, component) : pressureValues(method, correlation);
    Parameters parameters;
    for (const double value : values) {
        parameters.insert(int(parameters.size()) + 1, value);
    }
    return parameters;
}

const std::vector<CriticalValue>& criticalData() {
    static const std::vector<CriticalValue> table{
        {key::molecularWeight, "g/mol"},     {key::normalFreezingPoint, "K"}, {key::normalBoilingPoint, "K"},
        {key::criticalTemperature, "K"},     {key::criticalPressure, "bar"},  {key::criticalVolume, "cm3/mol"},
        {key::criticalCompressibility, "-"}, {key::acentricFactor, "-"},      {"dipoleMoment", "debye"}};
    return table;
}

} // namespace thermobank::cmp
