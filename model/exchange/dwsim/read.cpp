#include "model/data/unifac_groups.h"
#include "model/exchange/chemsep/fields.h"
#include "model/exchange/dwsim/dwsim.h"
#include "model/exchange/dwsim/fields.h"
#include "model/exchange/text/json_text.h"
#include "model/regression/algebra.h"
#include "model/units/formula.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace thermobank::dwsim {
namespace {

using FormAndCoefficients = std::pair<QString, std::vector<double>>;

/// One of DWSIM's numbered equations in one of our forms. Empty if none has it.
std::optional<FormAndCoefficients> numberedEquation(int number, std::vector<double> k) {
    using std::numbers::ln10;
    const auto [a, b, c, d, e] = std::array{k[0], k[1], k[2], k[3], k[4]};
    if ((number >= 1 && number <= 5) || (number >= 11 && number <= 15)) {
        k.resize(number % 10);
        return {{number < 10 ? "100" : "expPolynomial", k}};
    }
    switch (number) {
    case 115: // exp(A + B/T + C ln T + D T² + E/T²)
        return e == 0 ? std::optional<FormAndCoefficients>({"101", {a, b, c, d, 2}}) : std::nullopt;
    case 119: // exp(A/T + B + C T + D T² + E ln T)
        return {{"extendedAntoine", {b, a, 0, c, e, d, 2}}};
    case 207:
        return {{"chemsep10", {a, b, c}}};
    case 208: // 10^(A - B/(T + C))
        return {{"chemsep10", {ln10 * a, ln10 * b, c}}};
    case 209: // 10^(A (1/T - 1/B))
        return {{"101", {-ln10 * a / b, ln10 * a}}};
    case 210: // 10^(A + B/T + C T + D T²)
        return {{"extendedAntoine", {ln10 * a, ln10 * b, 0, ln10 * c, 0, ln10 * d, 2}}};
    case 211: // A ((B - T)/(B - C))^D
        return {{"watson", {a / std::pow(b - c, d), d, b}}};
    default:
        break;
    }
    const auto same = std::ranges::find(equationNumbers, number, &std::pair<int, QString>::first);
    if (same == equationNumbers.end()) {
        return std::nullopt;
    }
    k.resize(formInfo(same->second).termCounts.back());
    return {{same->second, k}};
}

/// The two formulas that DWSIM's own files have in place of a number.
std::optional<FormAndCoefficients> writtenEquation(const QString& text, PropertyKey property, std::vector<double> k) {
    static const QRegularExpression blanks(R"(\s+)");
    const QString formula = QString(text).remove(blanks);
    if (property == key::vaporPressure && formula == "ln(Pvp)=A*ln(T)+B/T+C+D*T^2wherePvpinkPa,TinK") {
        return {{"101", {k[2] + std::log(1000.0), k[1], k[0], k[3], 2}}};
    }
    if (property == key::idealGasHeatCapacity && formula == "Cp=A+B*T+C*T^2+D*T^3+E*T^4whereCpinkJ/kg-mol,TinK") {
        std::ranges::for_each(k, [](double& value) { value = tidy(1000 * value); });
        return {{"100", k}};
    }
    return std::nullopt;
}

class CompoundReader {
public:
    CompoundReader(const QString& text, const ReadOptions& options, Diagnostics& diagnostics)
        : m_json(parseJsonObject(text, diagnostics)), m_provenance{Origin::Published, options.fileName},
          m_diagnostics(diagnostics) {}

    Collection read() {
        Collection collection;
        Component& component = addComponent(collection, m_json.root.take("Name").toString(), lineOf("Name"));
        readTexts(component);
        for (const ConstantField& field : constantFields) {
            if (const double value = takeNumber(field.name); value != 0) { // DWSIM writes 0 for unknown.
                takeValue(component, field, value);
            }
        }
        readGroups(component);
        const QString bank = m_json.root.take("OriginalDB").toString("DWSIM");
        if (bank == "User" || bank == "ChemSep") {
            std::ranges::for_each(curveFields, [&](const CurveField& field) { readCurve(component, field, bank); });
        } else {
            m_diagnostics.warning(formatted(Tr::tr("%1: the units of curves depend on OriginalDB, and those of \"%2\" "
                                                   "are not known. Only the constants are read."),
                                            component.name, excerpt(bank)),
                                  {{}, lineOf("OriginalDB")});
            for (const CurveField& field : curveFields) {
                m_json.root.remove(field.equation);
                m_json.root.remove(field.prefix + 'A');
            }
        }
        keepTheRest(component);
        return collection;
    }

private:
    int lineOf(const QString& name) const { return m_json.lines.value(name, 1); }

    double numberOf(const QString& name) const {
        const QJsonValue value = m_json.root.value(name);
        if (value.isString() && value != "NaN") {
            return fileNumber(value.toString(), lineOf(name));
        }
        return value.toDouble();
    }

    double takeNumber(const QString& name) {
        const double number = numberOf(name);
        m_json.root.remove(name);
        return number;
    }

    void takeValue(Component& component, const ConstantField& field, double value) {
        const auto taken = attempt([&](Diagnostics&) {
            const Conversion unit =
                field.unit.isEmpty() ? Conversion()
                                     : conversion(field.unit, constantInfo(field.key).quantity, component.molarMass());
            takeConstant(component, field.key, {field.sign * unit.toInternal(value), m_provenance}, lineOf(field.name),
                         m_diagnostics);
        });
        if (!taken) {
            m_diagnostics.warning(formatted(Tr::tr("%1 is left out. %2"), field.name, taken.diagnostics.firstError()),
                                  {{}, lineOf(field.name)});
        }
    }

    void readTexts(Component& component) {
        takeCasNumber(component, m_json.root.take("CAS_Number").toString(), lineOf("CAS_Number"), m_diagnostics);
        Atoms atoms;
        const QJsonObject elements = m_json.root.take("Elements").toObject();
        for (auto element = elements.begin(); element != elements.end(); ++element) {
            atoms[element.key()] = element->toVariant().toDouble();
        }
        const QString formula = m_json.root.take("Formula").toString();
        takeFormula(component, formula.isEmpty() ? hillFormula(atoms) : formula, lineOf("Formula"), m_diagnostics);
        for (const auto& [name, key] : {std::pair{"SMILES", "smiles"}, {"InChI", "inchi"}, {"Comments", "notes"}}) {
            findTextField(key)->write(component, m_json.root.take(name).toString().left(10000));
        }
    }

    void readGroups(Component& component) {
        const QJsonObject groups = m_json.root.value("UNIFACGroups").toObject();
        GroupSet set{unifacMethod, {}, m_provenance};
        for (auto group = groups.begin(); group != groups.end(); ++group) {
            const int number = group.key().toInt();
            const double count = group->toVariant().toDouble();
            if (number < 1 || number > 108 || !(count > 0)) { // DWSIM's numbers beyond are not known to agree.
                return;
            }
            set.counts.emplace_back(QString::number(chemsep::publishedUnifacNumber(number)), count);
        }
        if (!set.counts.empty()) {
            component.groups.push_back(set);
            m_json.root.remove("UNIFACGroups");
        }
    }

    void readCurve(Component& component, const CurveField& field, const QString& bank) {
        const QString equation = m_json.root.value(field.equation).toVariant().toString().trimmed();
        std::vector<double> k(5);
        for (int i = 0; i < 5; ++i) {
            k[i] = numberOf(field.prefix + coefficientName(i));
        }
        if (std::ranges::count(k, 0.0) == 5) {
            m_json.root.remove(field.equation);
            return;
        }
        const bool hasNoEquation = equation.isEmpty() || equation == "0";
        if (hasNoEquation && field.property == "heatOfVaporization") {
            takeValue(component, {"HVap_A", key::heatOfVaporizationAtBoiling, "kJ/kg"}, takeNumber("HVap_A"));
            return;
        }
        const int line = lineOf(field.equation);
        const auto taken = attempt([&](Diagnostics&) {
            const auto known = equation.toInt() > 0 ? numberedEquation(equation.toInt(), k)
                                                    : writtenEquation(equation, field.property, k);
            if (!known || (formInfo(known->first).reduced && !field.takesReduced)) {
                throw Refusal(hasNoEquation
                                  ? Tr::tr("It has coefficients, but no equation.")
                                  : formatted(Tr::tr("Its equation, \"%1\", is not known here."), excerpt(equation)));
            }
            Correlation curve = component.startCorrelation(field.property, formInfo(known->first), m_provenance);
            curve.coefficients = known->second;
            if (field.property == key::liquidDensity && bank == "User") {
                scaleValue(curve, conversion("kg/m3", Quantity::Density, component.molarMass()).factor / 1000);
            }
            if (!field.lowLimit.isEmpty()) {
                curve.tMin = numberOf(field.lowLimit);
                curve.tMax = numberOf(field.highLimit());
            }
            takeCorrelation(component, curve, line, m_diagnostics);
        });
        if (!taken) {
            m_diagnostics.warning(formatted(Tr::tr("%1, %2: the curve is kept as text only. %3"), component.name,
                                            inSentence(propertyInfo(field.property).name),
                                            taken.diagnostics.firstError()),
                                  {{}, line});
            return;
        }
        for (const QString& name : m_json.root.keys()) {
            if ((name.startsWith(field.prefix) && name.size() == field.prefix.size() + 1) || name == field.equation ||
                name == field.lowLimit || name == field.highLimit()) {
                m_json.root.remove(name);
            }
        }
    }

    void keepTheRest(Component& component) {
        static const QStringList writtenAnew{"ID", "CurrentDB", "NBP", "IG_Entropy_of_Formation_25C"};
        for (auto entry = m_json.root.begin(); entry != m_json.root.end(); ++entry) {
            const QByteArray text =
                QJsonDocument(QJsonArray{entry.value()}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
            static const QByteArrayList empty{"0", "null", "false", R"("")", R"("0")", "{}", "[]"};
            if (!empty.contains(text) && !writtenAnew.contains(entry.key())) {
                component.kept.push_back({formatKey, entry.key(), QString::fromUtf8(text)});
            }
        }
    }

    JsonObjectText m_json;
    Provenance m_provenance;
    Diagnostics& m_diagnostics;
};

} // namespace

bool recognises(const QString& text) {
    return QStringView(text).left(1000).trimmed().startsWith('{') && text.contains(R"("Molar_Weight")") &&
           !text.contains(R"("constants")");
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    return CompoundReader(text, options, diagnostics).read();
}

} // namespace thermobank::dwsim
