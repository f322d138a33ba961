#include "model/data/unifac_groups.h"
#include "model/exchange/chemsep/fields.h"
#include "model/exchange/dwsim/dwsim.h"
#include "model/exchange/dwsim/fields.h"
#include "model/exchange/text/unique_names.h"
#include "model/regression/algebra.h"
#include "model/text/text_file.h"
#include "model/units/formula.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QtEndian>

#include <cmath>

namespace thermobank::dwsim {
namespace {

FormChoice formsOf(const Component& component, PropertyKey property) {
    const auto field = std::ranges::find(curveFields, property, &CurveField::property);
    if (field == curveFields.end()) {
        return {};
    }
    // A reduced form takes the compound's own Tc.
    const auto targetOf = [&](const QString& equation) {
        return TargetForm{equation, 5, {}, component.constant(key::criticalTemperature)};
    };
    const auto isUsable = [&](const QString& equation) {
        return std::ranges::count(equationNumbers, equation, &std::pair<int, QString>::second) > 0 &&
               (field->takesReduced || !formInfo(equation).reduced);
    };
    FormChoice forms{.ignoresLimits = true};
    for (const auto& [number, equation] : equationNumbers) {
        if (isUsable(equation)) {
            forms.exact.push_back(targetOf(equation));
        }
    }
    for (const QString& equation : propertyInfo(property).forms) {
        if (isUsable(equation) && equation != "103") {
            forms.refit.push_back(targetOf(equation));
            forms.refit.back().terms = std::min(5, formInfo(equation).termCounts.back());
        }
    }
    return forms;
}

/// DWSIM finds curves by this number, so two compounds of one flowsheet must not share it, whatever files they came in.
/// Its own stay below a million.
int idOf(const Component& component, const QString& name) {
    const QByteArray hash =
        QCryptographicHash::hash((name + '\n' + component.casRegistryNumber).toUtf8(), QCryptographicHash::Md5);
    return 1000001 + int(qFromBigEndian<quint32>(hash.constData()) % 2000000000);
}

void putConstants(const Component& component, QJsonObject& json, QSet<QString>& written) {
    for (const ConstantField& field : constantFields) {
        if (const auto value = component.constant(field.key)) {
            const Conversion unit =
                field.unit.isEmpty() ? Conversion()
                                     : conversion(field.unit, constantInfo(field.key).quantity, component.molarMass());
            json[field.name] = field.sign * unit.fromInternal(*value);
            written << field.key;
        }
    }
    json["NBP"] = json.value("Normal_Boiling_Point");
    if (json.contains("IG_Enthalpy_of_Formation_25C") && json.contains("IG_Gibbs_Energy_of_Formation_25C")) {
        json["IG_Entropy_of_Formation_25C"] =
            (json["IG_Enthalpy_of_Formation_25C"].toDouble() - json["IG_Gibbs_Energy_of_Formation_25C"].toDouble()) /
            roomTemperature;
    }
}

void putStructure(const Component& component, QJsonObject& json, QSet<QString>& written) {
    QJsonObject elements;
    const Atoms atoms = atomsOf(component.chemicalFormula);
    for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
        elements[symbol] = count;
    }
    json["Elements"] = elements;
    const GroupSet* groups = component.groupsBy(unifacMethod);
    const auto isPublished = [](const auto& entry) {
        return entry.first.toInt() >= 1 && entry.first.toInt() <= 108 && entry.second == std::round(entry.second);
    };
    if (groups != nullptr && std::ranges::all_of(groups->counts, isPublished)) {
        QJsonObject counts;
        for (const auto& [group, count] : groups->counts) {
            counts[QString::number(chemsep::chemsepUnifacNumber(group.toInt()))] = exactText(count);
        }
        json["UNIFACGroups"] = counts;
        written << unifacMethod;
    }
}

void putCurve(const CurveField& field, Correlation curve, double molarMass, QJsonObject& json) {
    if (field.property == key::liquidDensity) {
        scaleValue(curve, molarMass);
    }
    json[field.equation] =
        QString::number(std::ranges::find(equationNumbers, curve.equation, &std::pair<int, QString>::second)->first);
    const Coefficients coefficients = padded(curve.coefficients);
    for (int i = 0; i < 5; ++i) {
        json[field.prefix + coefficientName(i)] = coefficients.at(i);
    }
    if (!field.lowLimit.isEmpty()) {
        json[field.lowLimit] = curve.tMin.value_or(0);
        json[field.highLimit()] = curve.tMax.value_or(0);
    }
}

QJsonObject compoundJson(const Component& component, const QString& name, const QMap<PropertyKey, Converted>& curves,
                         Losses& losses) {
    QJsonObject json{{"IsPF", 0}, {"IsHYPO", 0}};
    QSet<QString> written{"name", "casRegistryNumber", "chemicalFormula", "smiles", "inchi", "notes", formatKey};
    for (const KeptText& kept : component.kept) {
        if (kept.format == formatKey) {
            json[kept.label] = QJsonDocument::fromJson('[' + kept.text.toUtf8() + ']').array().at(0);
        }
    }
    for (const auto& [key, member] : textFieldsOfFile) {
        json[key] = component.*member;
    }
    json["Name"] = name;
    json["ID"] = idOf(component, name);
    json["OriginalDB"] = json["CurrentDB"] = "User"; // Any other changes the units, or which equations count.
    putConstants(component, json, written);
    putStructure(component, json, written);
    for (const CurveField& field : curveFields) {
        if (curves.contains(field.property)) {
            putCurve(field, curves[field.property].correlation, component.molarMass().value_or(NAN), json);
            written << field.property;
        } else if (!json.contains(field.equation)) {
            json[field.equation] = ""; // Never "0", for which DWSIM skips another property's equation.
        }
    }
    // Without an equation, DWSIM takes this for the heat of vaporization at the boiling point, in kJ/kg.
    if (const auto heat = component.constant(key::heatOfVaporizationAtBoiling);
        heat && !curves.contains("heatOfVaporization")) {
        json["HVap_A"] = *heat / component.molarMass().value_or(NAN);
        written << key::heatOfVaporizationAtBoiling;
    }
    losses.addAllBut(component, written);
    return json;
}

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    static const QRegularExpression awkward("[^A-Za-z0-9_-]+");
    requireData(collection, needs, "DWSIM");
    Export result;
    Losses losses;
    const auto curves = convertAllForExport(collection, formsOf, needs, result, diagnostics);
    DistinctNames names;
    DistinctNames fileNames(60);
    for (size_t i = 0; i < curves.size(); ++i) {
        const Component& component = collection.components[i];
        const QString name = names.take(component.name);
        result.files.push_back({fileNames.take(asciiText(name).replace(awkward, "_")),
                                QJsonDocument(compoundJson(component, name, curves[i], losses)).toJson()});
    }
    losses.addShared(collection, formatKey);
    losses.report(Tr::tr("DWSIM cannot carry: %1."), diagnostics);
    return result;
}

} // namespace thermobank::dwsim
