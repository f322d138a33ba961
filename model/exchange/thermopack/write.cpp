#include "model/data/json.h"
#include "model/exchange/thermopack/fields.h"
#include "model/exchange/thermopack/thermopack.h"
#include "model/regression/algebra.h"
#include "model/text/cancel.h"
#include "model/text/text_file.h"
#include "model/units/formula.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <cmath>

namespace thermobank::thermopack {
namespace {

/// ThermoPack pastes its strings into Fortran source, unescaped and into fields of a fixed length.
QString fortranText(const QString& text, int longest) {
    return asciiText(text).replace('"', '\'').replace('\\', '/').left(longest).trimmed();
}

QJsonArray numberList(std::vector<double> numbers, size_t fewest, int digits = 14) {
    numbers.resize(std::max(numbers.size(), fewest));
    std::ranges::for_each(numbers, [digits](double& value) { value = QString::number(value, 'g', digits).toDouble(); });
    return toJson(numbers);
}

QJsonObject cited(const Provenance& provenance, const QString& tag = "Default") {
    return {{"ref", fortranText(tag, 40)}, {"bib_reference", fortranText(provenance.englishText(), 100)}};
}

class FluidWriter {
public:
    FluidWriter(const Component& component, Export& result, Losses& losses, Diagnostics& diagnostics)
        : m_component(component), m_export(result), m_losses(losses), m_diagnostics(diagnostics) {
        for (const KeptText& kept : component.kept) {
            if (kept.format == formatKey) {
                m_root[kept.label] = QJsonDocument::fromJson('[' + kept.text.toUtf8() + ']').array().at(0);
            }
        }
    }

    QJsonObject write() {
        writeIdentity();
        writeConstants();
        dropUnusableEnthalpy();
        writeSaturation();
        writeHeatCapacities();
        writeSolidCurve("melting_curve", "meltingPressure", "meltingCurve");
        writeSolidCurve("sublimation_curve", "sublimationPressure", "sublimationCurve");
        m_losses.addAllBut(m_component, m_written);
        return m_root;
    }

private:
    void writeIdentity() {
        static const QRegularExpression awkward("[^A-Z0-9]+");
        const QString name = fortranText(m_component.name, 40);
        QStringList structure;
        const Atoms atoms = atomsOf(m_component.chemicalFormula);
        for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
            structure << formatted("%1:%2", symbol, exactText(count));
        }
        if (!m_root.contains("ident")) { // Commas and blanks separate the components of a mixture.
            m_root["ident"] = name.toUpper().replace(awkward, "_").left(20);
        }
        if (!m_root.contains("formula")) {
            m_root["formula"] = fortranText(m_component.chemicalFormula, 20);
        }
        m_root["name"] = name;
        m_root["cas_number"] = fortranText(m_component.casRegistryNumber, 20);
        m_root["InChI"] = QString(m_component.inchi).remove("InChI=").remove('"');
        // The generator stops, for all fluids, at a count that is not whole.
        const bool isWhole = std::ranges::all_of(atoms, [](double count) { return count == std::round(count); });
        m_root["structure"] = isWhole && structure.join(';').size() <= 40 ? structure.join(';') : QString();
        QStringList aliases = m_component.synonyms;
        if (name != m_component.name) {
            aliases.prepend(m_component.name);
            m_losses.add(Tr::tr("A name beyond 40 characters of ASCII, which becomes an alias"), m_component);
        }
        m_root["aliases"] = QJsonArray::fromStringList(aliases.replaceInStrings("\"", "'"));
        m_written += {"name", "synonyms", "casRegistryNumber", "chemicalFormula", "inchi", "sources", formatKey};
    }

    void writeConstants() {
        for (const Field& field : fields()) {
            const auto constant = m_component.constants.find(field.key);
            const bool known = constant != m_component.constants.end();
            const double value =
                known ? conversion(field.unit, findConstant(field.key)->quantity).fromInternal(constant->value)
                      : field.placeholder;
            m_written << field.key;
            if (field.block.isEmpty()) {
                m_root[field.name] = value;
                continue;
            }
            QJsonObject block = m_root[field.block].toObject();
            block[field.name] = value;
            if (block[field.reference].toString().isEmpty()) {
                block[field.reference] =
                    known && value != field.placeholder ? fortranText(constant->provenance.englishText(), 100) : "";
            }
            if (field.block == "reference_state") {
                block["entropy_ref_state"] = "1ATM";
            } else if (field.block == "critical" || field.block == "triple" || field.block == "acentric_factor") {
                block["ref"] = "Default";
            }
            m_root[field.block] = block;
        }
    }

    /// ThermoPack derives the Gibbs energy of formation from the enthalpy, the entropy and the elements' entropies. Its
    /// generator stops at an element that it lacks, and takes a missing entropy for zero.
    void dropUnusableEnthalpy() {
        static const QStringList known{"Ar", "C", "Cl", "D", "F", "H", "He", "Kr", "N", "Ne", "O", "S", "Si", "Xe"};
        const QStringList elements = atomsOf(m_component.chemicalFormula).keys();
        const bool hasElements =
            !m_root["structure"].toString().isEmpty() &&
            std::ranges::all_of(elements, [](const QString& symbol) { return known.contains(symbol); });
        if (m_component.constants.contains(key::heatOfFormation) &&
            !(hasElements && m_component.constants.contains("standardEntropyGas"))) {
            QJsonObject block = m_root["reference_state"].toObject();
            block["enthalpy"] = 1e20;
            block["enthalpy_bib_reference"] = "";
            m_root["reference_state"] = block;
            m_losses.add(Tr::tr("A heat of formation without an entropy, or of elements that ThermoPack lacks"),
                         m_component);
        }
    }

    void writeSaturation() {
        const bool wanted = !correlationsInUse(m_component, key::vaporPressure).empty() ||
                            exportsEstimate(m_component, key::vaporPressure);
        const auto curve =
            wanted ? convertForExport(m_component, key::vaporPressure, {{{"antoine"}}, {{"antoine"}}}) : std::nullopt;
        if (!curve && m_root.contains("saturation")) {
            return;
        }
        QJsonObject block = cited(curve ? curve->correlation.provenance : Provenance());
        // Antoine's equation is used only inside its range, so it needs one. Key 2 is ThermoPack's own estimate.
        const TemperatureRange range =
            curve ? PropertyFunction(m_component, curve->correlation).range() : TemperatureRange();
        block["correlation"] = curve ? 1 : 2;
        block["ant"] = numberList(curve ? curve->correlation.coefficients : std::vector<double>(), 3);
        block["Tmin"] = range.low;
        block["Tmax"] = range.high;
        m_root["saturation"] = block;
        if (curve) {
            m_export.record(m_component, *curve, m_diagnostics);
            m_written << key::vaporPressure;
        }
    }

    QJsonObject heatCapacityJson(Correlation correlation, const QString& tag) const {
        const bool cubic =
            correlation.equation == "100" && withAllowedCount(correlation.form(), correlation.coefficients).size() <= 4;
        const int kind = cubic ? 4
                               : QHash<QString, int>{{"100", 6},
                                                     {"cpl1", 5},
                                                     {"107", 7},
                                                     {"linearFraction", 9},
                                                     {"einstein", 12}}[correlation.equation];
        if (kind != 7 && kind != 12) {
            scaleValue(correlation, kind == 5 || kind == 6 ? 1e-3 / m_component.molarMass().value_or(1) : 1e-3);
        }
        QJsonObject block = cited(correlation.provenance, tag);
        block["correlation"] = kind;
        block["cp"] = numberList(correlation.coefficients, 10, 13);
        block["Tmin"] = correlation.tMin.value_or(0);
        block["Tmax"] = correlation.tMax.value_or(0);
        return block;
    }

    void writeHeatCapacities() {
        const FormChoice forms{
            {{"100"}, {"107"}, {"cpl1"}, {"linearFraction"}, {"einstein"}}, {{"100"}, {"107"}, {"cpl1"}}, true};
        const auto main = convertForExport(m_component, key::idealGasHeatCapacity, forms);
        if (!main) {
            throw Refusal(formatted(Tr::tr("The heat capacity of %1 cannot be refitted to an equation of ThermoPack. "
                                           "Nothing was written. Check its curve."),
                                    m_component.name));
        }
        m_export.record(m_component, *main, m_diagnostics);
        QJsonArray blocks{
            heatCapacityJson(main->correlation, isDefault(main->correlation.set) ? main->correlation.set : "Default")};
        for (const Correlation* other : m_component.correlationsOf(key::idealGasHeatCapacity)) {
            if (isInUse(m_component, *other)) {
                continue;
            }
            if (const auto exact = convertForExport(m_component, *other, {forms.exact})) {
                blocks << heatCapacityJson(exact->correlation, other->set.isEmpty() || isDefault(other->set)
                                                                   ? formatted("Set%1", blocks.size() + 1)
                                                                   : other->set);
            }
        }
        for (const QString& name : m_root.keys()) { // A kept block without an equation must not stay the default.
            if (name.startsWith(heatCapacityBlock)) {
                QJsonObject block = m_root.take(name).toObject();
                block["ref"] = isDefault(block["ref"].toString()) ? formatted("Set%1", blocks.size() + 1)
                                                                  : block["ref"].toString();
                blocks << block;
            }
        }
        for (int i = 0; i < blocks.size(); ++i) {
            m_root[formatted("%1-%2", heatCapacityBlock, i + 1)] = blocks[i];
        }
        m_written << key::idealGasHeatCapacity;
    }

    void writeSolidCurve(const QString& name, PropertyKey property, const QString& equation) {
        const auto curves = m_component.correlationsOf(property);
        if (curves.empty() || curves.front()->equation != equation) {
            return;
        }
        const Correlation& curve = *curves.front();
        const std::vector<double>& c = curve.coefficients;
        const bool melting = property == "meltingPressure";
        std::array<std::vector<double>, 2> factorsAndExponents;
        for (size_t i = 5; i < c.size(); ++i) {
            factorsAndExponents.at((i - 5) % 2).push_back(c[i]);
        }
        QJsonObject block = cited(curve.provenance);
        block["correlation"] = formatted("%1-%2", QString(melting ? "ML" : "SL"), c[1]);
        block["triple_temperature"] = (melting ? curve.tMin : curve.tMax).value_or(0);
        block[melting ? "maximum_temperature" : "minimum_temperature"] =
            (melting ? curve.tMax : curve.tMin).value_or(0);
        block["reducing_pressure"] = c[0];
        block["reducing_temperature"] = curve.reducingTemperature.value_or(0);
        block["n_coeff"] = int(factorsAndExponents[0].size());
        for (int sum = 1; sum <= 3; ++sum) {
            block[formatted("n_coeff_%1", sum)] = c[sum + 1];
        }
        block["coeff"] = numberList(factorsAndExponents[0], 6, 17);
        block["exponents"] = numberList(factorsAndExponents[1], 6, 17);
        m_root[name] = block;
        m_written << property;
    }

    const Component& m_component;
    Export& m_export;
    Losses& m_losses;
    Diagnostics& m_diagnostics;
    QJsonObject m_root;
    QSet<QString> m_written;
};

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    requireData(collection,
                {key::molecularWeight, key::criticalTemperature, key::criticalPressure, key::acentricFactor,
                 key::idealGasHeatCapacity},
                "ThermoPack");
    Export result;
    Losses losses;
    QHash<QString, int> uses;
    for (const Component& component : collection.components) {
        stopIfCancelled();
        QJsonObject root = FluidWriter(component, result, losses, diagnostics).write();
        QString ident = root["ident"].toString();
        while (uses[ident.toUpper()]++ > 0) {
            ident = formatted("%1_%2", root["ident"].toString().left(15), uses[root["ident"].toString().toUpper()]++);
        }
        root["ident"] = ident;
        result.files.push_back(
            {ident.replace(QRegularExpression("[^A-Za-z0-9_-]"), "_"), QJsonDocument(root).toJson()});
    }
    if (result.files.size() > 1) {
        diagnostics.note(Tr::tr(
            "A ThermoPack file holds one fluid, so each component gets a file, with its ident added to the name."));
    }
    losses.addShared(collection, formatKey);
    losses.report(Tr::tr("ThermoPack cannot carry: %1."), diagnostics);
    return result;
}

} // namespace thermobank::thermopack
