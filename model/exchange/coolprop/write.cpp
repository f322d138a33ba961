#include "model/exchange/coolprop/coolprop.h"
#include "model/exchange/text/unique_names.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <cmath>

namespace thermobank::coolprop {
namespace {

FormChoice formsOf(const Component& /*component*/, PropertyKey property) {
    if (property != key::idealGasHeatCapacity) {
        return {};
    }
    return {{{"powerSeries"}, {"107"}}, {{"107"}, {"powerSeries", 5}, {"powerSeries", 7}}, true};
}

/// The terms of the ideal gas's Helmholtz energy that give this heat capacity.
QJsonArray idealGasTerms(const Correlation& curve, double tc) {
    constexpr double perKilomole = 1000 * gasConstant;
    QJsonObject term{{"Tc", tc}, {"T0", roomTemperature}};
    if (const Coefficients k = padded(curve.coefficients); curve.equation == "107") {
        term["type"] = "IdealGasHelmholtzCP0AlyLee";
        // CoolProp cannot take the limit of the sinh term at C = 0, which is a constant.
        const double constant = k[0] + (k[2] == 0 ? k[1] : 0);
        term["c"] = QJsonArray{constant / perKilomole, k[2] == 0 ? 0 : k[1] / perKilomole, std::abs(k[2]),
                               k[4] == 0 ? 0 : k[3] / perKilomole, std::abs(k[4])};
    } else {
        QJsonArray factors;
        QJsonArray powers;
        for (const double coefficient : curve.coefficients) {
            powers << powers.size();
            factors << coefficient / perKilomole;
        }
        term["type"] = "IdealGasHelmholtzCP0PolyT";
        term["c"] = factors;
        term["t"] = powers;
    }
    // Without the second term, the heat capacity would be too high by R.
    return {QJsonObject{{"type", "IdealGasHelmholtzLead"}, {"a1", 0}, {"a2", 0}},
            QJsonObject{{"type", "IdealGasHelmholtzLogTau"}, {"a", -1}}, term};
}

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    static const QRegularExpression awkward("[^A-Z0-9]+");
    requireData(collection, needs, "CoolProp");
    Export result;
    Losses losses;
    const auto curves = convertAllForExport(collection, formsOf, needs, result, diagnostics);
    DistinctNames names;
    QJsonArray fluids;
    for (size_t i = 0; i < curves.size(); ++i) {
        const Component& component = collection.components[i];
        const auto value = [&](ConstantKey key) { return component.constants[key].value; };
        if (value(key::molecularWeight) > 1000) {
            throw Refusal(formatted(
                Tr::tr(
                    "CoolProp takes no molecular weight above 1000, which %1 has. Nothing was written. Leave it out."),
                component.name));
        }
        // CoolProp ignores a fluid whose name it has already, without a word.
        const QString name = names.take("TB_" + asciiText(component.name).toUpper().replace(awkward, "_"));
        fluids << QJsonObject{{"name", name},
                              {"CAS", component.casRegistryNumber},
                              {"aliases", QJsonArray()},
                              {"Tc", value(key::criticalTemperature)},
                              {"Tc_units", "K"},
                              {"pc", value(key::criticalPressure)},
                              {"pc_units", "Pa"},
                              {"acentric", value(key::acentricFactor)},
                              {"molemass", tidy(value(key::molecularWeight) / 1000)},
                              {"molemass_units", "kg/mol"},
                              {"alpha0", idealGasTerms(curves[i][key::idealGasHeatCapacity].correlation,
                                                       value(key::criticalTemperature))}};
        diagnostics.note(formatted(Tr::tr("In CoolProp, %1 is PR::%2."), component.name, name));
        QSet<QString> written{"name", "casRegistryNumber"};
        std::ranges::for_each(needs, [&](AnyKey key) { written << key.text(); });
        losses.addAllBut(component, written);
    }
    losses.addShared(collection, "coolprop");
    losses.report(Tr::tr("CoolProp's cubic fluids cannot carry: %1."), diagnostics);
    result.files.push_back({{}, QJsonDocument(fluids).toJson()});
    return result;
}

} // namespace thermobank::coolprop
