#include "model/exchange/aspen/aspen.h"
#include "model/exchange/text/unique_names.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

#include <QRegularExpression>

namespace thermobank::aspen {
namespace {

struct Scalar {
    QString name;
    ConstantKey key;
    double factor = 1; ///< From the internal unit to that of IN-UNITS SI, which has kmol.
};

const std::vector<Scalar> scalars{
    {"MW", "molecularWeight"},
    {"TC", "criticalTemperature"},
    {"PC", "criticalPressure"},
    {"VC", "criticalVolume", 1000},
    {"ZC", "criticalCompressibilityFactor"},
    {"OMEGA", "acentricFactor"},
    {"TB", "normalBoilingPoint"},
    {"FREEZEPT", "normalFreezingPoint"},
    {"TPT", "triplePointTemperature"},
    {"SG", "specificGravity"},
    {"API", "apiGravity"},
    {"RKTZRA", "rackettConstant"},
    {"VB", "liquidVolumeAtNormalBoilingPoint", 1000},
    {"DHFORM", "idealGasEnthalpyOfFormationAt25C", 1000},
    {"DGFORM", "idealGasGibbsFreeEnergyOfFormationAt25C", 1000},
    {"DHVLB", "heatOfVaporizationAtNormalBoilingPoint", 1000},
    {"HFUS", "heatOfFusionAtNormalFreezingPoint", 1000},
    {"HCOM", "netHeatingValue", -1000},
    {"RGYR", "gyrationRadius"},
    {"MUP", "dipoleMoment", 3.16227766e-25 / 3.33564095e-30}}; // In (J m³)^0.5, by way of the debye.

/// Each curve is written in the equation that Aspen's databanks have for it, so the switches are always the same.
struct Vector {
    QString name;
    PropertyKey property;
    QString equation;
    int count = 5; ///< Of the coefficients before the two limits.
};

const std::vector<Vector> vectors{{"PLXANT", "vaporPressure", "extendedAntoine", 7},
                                  {"CPIGDP", "idealGasHeatCapacity", "107"},
                                  {"DNLDIP", "liquidDensity", "105"},
                                  {"DHVLDP", "heatOfVaporization", "106"},
                                  {"CPLDIP", "liquidHeatCapacity", "100"},
                                  {"DNSDIP", "solidDensity", "100"},
                                  {"CPSDIP", "solidHeatCapacity", "100"},
                                  {"MULDIP", "liquidViscosity", "101"},
                                  {"MUVDIP", "vaporViscosity", "102"},
                                  {"KLDIP", "liquidThermalConductivity", "100"},
                                  {"KVDIP", "vaporThermalConductivity", "102"},
                                  {"SIGDIP", "surfaceTension", "106"}};

/// The places of THRSWT and TRNSWT, which name each property's equation. 0 leaves one to Aspen.
const std::vector<std::pair<QString, std::vector<PropertyKey>>> switches{
    {"THRSWT",
     {"solidDensity", "liquidDensity", "vaporPressure", "heatOfVaporization", "solidHeatCapacity", "liquidHeatCapacity",
      "idealGasHeatCapacity"}},
    {"TRNSWT",
     {"liquidViscosity", "vaporViscosity", "liquidThermalConductivity", "vaporThermalConductivity", "surfaceTension"}}};

FormChoice formsOf(const Component& component, PropertyKey property) {
    const auto vector = std::ranges::find(vectors, property, &Vector::property);
    const std::optional<double> tc = component.constant(key::criticalTemperature);
    if (vector == vectors.end() || (formInfo(vector->equation).reduced && !tc)) {
        return {};
    }
    const TargetForm target{vector->equation, 0, {}, tc};
    if (property == key::vaporPressure) { // Equation 101 is the usual case of PLXANT.
        return {{target}, {{"extendedAntoine", 0, {{2, 0}, {3, 0}}}, target}};
    }
    return {{target}, {target}};
}

/// A sentence in fewer than 80 columns.
QString sentence(const QStringList& words) {
    constexpr qsizetype widest = 72;
    QStringList lines{"   "};
    for (const QString& word : words) {
        if (lines.last().size() + word.size() > widest) {
            lines.last() += " &";
            lines << "       ";
        }
        lines.last() += ' ' + word;
    }
    return lines.join('\n') + '\n';
}

QString valuesOf(const QString& id, const std::vector<double>& values) {
    QStringList words{"PVAL", id};
    std::ranges::transform(values, std::back_inserter(words),
                           [](double value) { return QString::number(value, 'G', 14); });
    return sentence(words);
}

class InputWriter {
public:
    InputWriter(const Collection& collection, Diagnostics& diagnostics)
        : m_components(collection.components),
          m_curves(convertAllForExport(collection, formsOf, needs, m_export, diagnostics)) {
        static const QRegularExpression awkward("[^A-Z0-9]");
        DistinctNames ids(8, "-");
        for (const Component& component : m_components) {
            const QString id = asciiText(component.name).toUpper().remove(awkward);
            m_ids << ids.take(id.isEmpty() || id[0].isDigit() ? 'C' + id : id);
        }
    }

    Export write(Losses& losses) {
        m_text = "; Pure components from Thermobank, as paragraphs for an Aspen Plus input file.\n"
                 "; The layout follows files that Aspen Plus wrote, but Aspen Plus has not been\n"
                 "; run on it. Check the parameters and one value of each property there.\n";
        for (size_t i = 0; i < m_components.size(); ++i) {
            m_text += formatted("; %1 is %2", m_ids[qsizetype(i)], asciiText(m_components[i].name)).left(78) + '\n';
        }
        m_text += "\nCOMPONENTS\n    " + m_ids.join(" /\n    ") + '\n';
        int number = 0;
        for (const Scalar& scalar : scalars) {
            number += int(addParagraph(formatted("PURE-%1", number + 1), scalar.name, [&](size_t i) {
                const auto value = m_components[i].constant(scalar.key);
                return value ? std::vector{*value * scalar.factor} : std::vector<double>();
            }));
        }
        for (const Vector& vector : vectors) {
            addParagraph(vector.name + "-1", vector.name, [&](size_t i) { return valuesOfCurve(i, vector); });
        }
        for (const auto& one : switches) {
            addParagraph(one.first + "-1", one.first, [&](size_t i) { return switchesOf(i, one.second); });
        }
        addLosses(losses);
        m_export.files.push_back({{}, m_text.toLatin1()});
        return std::move(m_export);
    }

private:
    /// Returns whether any component has values for it.
    bool addParagraph(const QString& name, const QString& parameter,
                      const std::function<std::vector<double>(size_t)>& valuesFor) {
        QString lines;
        for (size_t i = 0; i < m_components.size(); ++i) {
            if (const std::vector<double> values = valuesFor(i); !values.empty()) {
                lines += valuesOf(m_ids[qsizetype(i)], values);
            }
        }
        if (!lines.isEmpty()) {
            m_text += formatted("\nPROP-DATA %1\n    IN-UNITS SI\n    PROP-LIST %2\n", name, parameter) + lines;
        }
        return !lines.isEmpty();
    }

    std::vector<double> valuesOfCurve(size_t index, const Vector& vector) const {
        if (!m_curves[index].contains(vector.property)) {
            return {};
        }
        const Correlation curve = m_curves[index][vector.property].correlation;
        const TemperatureRange range = PropertyFunction(m_components[index], curve).range();
        std::vector<double> values = curve.coefficients;
        values.resize(vector.count);
        values.insert(values.end(), {range.low, range.high});
        return values;
    }

    std::vector<double> switchesOf(size_t index, const std::vector<PropertyKey>& properties) const {
        std::vector<double> values;
        for (const PropertyKey property : properties) {
            const int equation = property == key::vaporPressure
                                     ? 101
                                     : std::ranges::find(vectors, property, &Vector::property)->equation.toInt();
            values.push_back(m_curves[index].contains(property) ? equation : 0);
        }
        return std::ranges::count(values, 0.0) == std::ssize(values) ? std::vector<double>() : values;
    }

    void addLosses(Losses& losses) const {
        for (size_t i = 0; i < m_components.size(); ++i) {
            QSet<QString> written{"name"};
            std::ranges::for_each(scalars, [&](const Scalar& scalar) { written << scalar.key; });
            std::ranges::for_each(m_curves[i].keys(), [&](PropertyKey property) { written << property; });
            losses.addAllBut(m_components[i], written);
        }
    }

    const std::vector<Component>& m_components;
    Export m_export;
    std::vector<QMap<PropertyKey, Converted>> m_curves;
    QStringList m_ids;
    QString m_text;
};

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    requireData(collection, needs, "Aspen Plus");
    Losses losses;
    Export result = InputWriter(collection, diagnostics).write(losses);
    losses.addShared(collection, "aspen");
    losses.report(Tr::tr("These paragraphs do not carry: %1."), diagnostics);
    diagnostics.note(
        Tr::tr("Aspen Plus has not been run on files of this kind. Check one value of each property there."));
    return result;
}

} // namespace thermobank::aspen
