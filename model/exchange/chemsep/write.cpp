#include "model/data/unifac_groups.h"
#include "model/exchange/chemsep/chemsep.h"
#include "model/exchange/chemsep/fields.h"
#include "model/exchange/text/xml_tree.h"
#include "model/text/cancel.h"

namespace thermobank::chemsep {
namespace {

QString numberText(double value) {
    return QString::number(value + 0.0, 'G', 14);
}

XmlElement valueElement(const QString& name, const QString& value, const QString& label = {},
                        const QString& units = {}) {
    XmlElement element{name};
    for (const auto& [key, text] : {std::pair{"name", label}, {"units", units}}) {
        if (!text.isEmpty()) {
            element.attributes.emplace_back(key, text);
        }
    }
    if (!value.isNull()) {
        element.attributes.emplace_back("value", value);
    }
    return element;
}

/// A curve keeps its own form where ChemSep has that. A reduced form must use the compound's Tc.
FormChoice formsFor(const Component& component, const Correlation& correlation, bool mayRefit) {
    const auto tc = component.constant(key::criticalTemperature);
    FormChoice forms;
    for (const Equation& equation : equations()) {
        // DWSIM gives zero for 200, and its meaning is only inferred: it is written only as it came from ChemSep.
        const bool usable = (tc || !formInfo(equation.form).reduced) &&
                            (equation.number != 200 || !keptText(component, formatKey, "LibraryIndex").isEmpty());
        if (usable) {
            forms.exact.push_back({equation.form, equation.terms, {}, tc});
        }
    }
    const QString own = correlation.equation == "antoine" ? "chemsep10" : correlation.equation;
    std::ranges::stable_partition(forms.exact, [&](const TargetForm& target) { return target.equation == own; });
    if (mayRefit) {
        for (const QString& equation :
             QStringList{propertyInfo(correlation.property).forms.first(), "100", "chemsep16"}) {
            forms.refit.push_back({equation, 0, {}, tc});
        }
    }
    return forms;
}

class CompoundWriter {
public:
    CompoundWriter(const Component& component, Export& result, Diagnostics& diagnostics)
        : m_component(component), m_export(result), m_diagnostics(diagnostics) {}

    XmlElement write(size_t ordinal, Losses& losses) {
        const QString structure = m_component.structureFormulas.value(0, m_component.chemicalFormula);
        putKeptOr(valueElement("LibraryIndex", QString::number(90000 + ordinal), "Index"));
        putText("CompoundID", "Name", m_component.name);
        putText("StructureFormula", "Structure", structure);
        if (const int family = familyOfClasses(m_component.classes); family > 0) {
            putKeptOr(valueElement("Family", QString::number(family), "Family"));
            m_written << "classes";
        }
        for (const Field& field : fields()) {
            if (field.kind == Field::Kind::Groups) {
                putGroups(field);
            } else if (field.kind != Field::Kind::Constant) {
                putCurve(field);
            } else if (const auto value = m_component.constant(field.constant())) {
                m_compound.children.push_back(
                    valueElement(field.element, numberText(*value / field.factor), field.label, field.units));
                m_written << field.key;
            }
        }
        putText("CAS", "CAS number", m_component.casRegistryNumber);
        putText("Smiles", "SMILES", m_component.smiles);
        for (const KeptText& kept : m_component.kept) {
            if (kept.format == formatKey && !m_compound[kept.label].exists()) {
                m_compound.children.push_back(parseXml(kept.text));
            }
        }
        if (m_curvesWritten == m_component.correlations.size()) {
            m_written << "alternatives";
        }
        losses.addAllBut(m_component, m_written);
        return std::move(m_compound);
    }

private:
    void putText(const QString& name, const QString& label, const QString& text) {
        if (!text.isEmpty()) {
            m_compound.children.push_back(valueElement(name, text, label));
        }
    }

    void putKeptOr(const XmlElement& element) {
        const QString kept = keptText(m_component, formatKey, element.name);
        m_compound.children.push_back(kept.isEmpty() ? element : parseXml(kept));
    }

    std::optional<Converted> curveFor(const Field& field) const {
        const auto all = m_component.correlationsOf(field.property());
        const size_t inUse = correlationsInUse(m_component, field.property()).size();
        if (field.kind == Field::Kind::Correlation) {
            if (exportsEstimate(m_component, field.property())) {
                return convertForExport(m_component, field.property(), formsFor(m_component, {field.property()}, true));
            }
            return inUse == 0
                       ? std::nullopt
                       : convertForExport(m_component, field.property(), formsFor(m_component, *all.front(), true));
        }
        for (size_t i = std::max<size_t>(inUse, 1); i < all.size(); ++i) {
            // ChemSep's Antoine element must hold Antoine's equation.
            if (field.key != key::vaporPressure || all[i]->equation == "antoine") {
                return convertForExport(m_component, *all[i], formsFor(m_component, *all[i], false));
            }
        }
        return std::nullopt;
    }

    void putCurve(const Field& field) {
        const auto curve = curveFor(field);
        if (!curve) {
            return;
        }
        const Correlation& correlation = curve->correlation;
        const auto used = std::ssize(withAllowedCount(correlation.form(), correlation.coefficients));
        const Equation& equation = *std::ranges::find_if(
            equations(), [&](const Equation& one) { return one.form == correlation.equation && one.terms >= used; });
        XmlElement element = valueElement(field.element, {}, field.label, field.units);
        element.children.push_back(valueElement("eqno", QString::number(equation.number)));
        for (int i = 0; i < equation.terms; ++i) {
            element.children.push_back(valueElement(
                coefficientName(i),
                numberText(padded(correlation.coefficients)[i] / (equation.number == 104 ? virialScale.at(i) : 1))));
        }
        for (const auto& [name, limit] : {std::pair{"Tmin", correlation.tMin}, {"Tmax", correlation.tMax}}) {
            if (limit) {
                element.children.push_back(valueElement(name, numberText(*limit), {}, "K"));
            }
        }
        m_compound.children.push_back(std::move(element));
        m_export.record(m_component, *curve, m_diagnostics);
        m_written << field.key;
        ++m_curvesWritten;
    }

    void putGroups(const Field& field) {
        for (const GroupSet& set : m_component.groups) {
            // Above 108 the two numberings have nothing in common.
            const bool published = set.method == unifacMethod && field.element == "UnifacVLE" &&
                                   std::ranges::all_of(set.counts, [](const auto& entry) {
                                       return entry.first.toInt() > 0 && entry.first.toInt() <= 108;
                                   });
            if ((set.method != field.key && !published) || m_compound[field.element].exists()) {
                continue;
            }
            XmlElement element = valueElement(field.element, {}, field.label);
            for (const auto& [group, count] : set.counts) {
                element.children.push_back(
                    {"group",
                     0,
                     {{"id", published ? QString::number(chemsepUnifacNumber(group.toInt())) : group},
                      {"value", exactText(count)}}});
            }
            m_compound.children.push_back(std::move(element));
            m_written << set.method;
        }
    }

    const Component& m_component;
    Export& m_export;
    Diagnostics& m_diagnostics;
    XmlElement m_compound{"compound"};
    QSet<QString> m_written{"name", "casRegistryNumber", "smiles", "structureFormula", "chemicalFormula", formatKey};
    size_t m_curvesWritten = 0;
};

/// The format has one line of credit for the whole file.
QString creditLine(const Collection& collection) {
    constexpr int mostSources = 12;
    QStringList sources;
    const auto add = [&](const Provenance& provenance) {
        // What came from such a file has the whole line as its source.
        for (const QString& source : provenance.englishText().split(" | ", Qt::SkipEmptyParts)) {
            if (sources.size() < mostSources && !sources.contains(source)) {
                sources << source;
            }
        }
    };
    for (const Component& component : collection.components) {
        std::ranges::for_each(component.constants, add, &Constant::provenance);
        std::ranges::for_each(component.correlations, add, &Correlation::provenance);
    }
    return sources.join(" | ");
}

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    requireData(collection, {}, "ChemSep XML");
    Export result;
    Losses losses;
    // ChemSep's own files have no XML declaration, and one element to a line keeps them easy to compare.
    QString text = XmlElement{"compounds", 0, {{"library", creditLine(collection)}}}.toText().chopped(2) + ">\n";
    for (size_t i = 0; i < collection.components.size(); ++i) {
        stopIfCancelled();
        text += "<compound>\n";
        for (const XmlElement& element :
             CompoundWriter(collection.components[i], result, diagnostics).write(i + 1, losses).children) {
            text += element.toText() + '\n';
        }
        text += "</compound>\n";
    }
    result.files.push_back({{}, (text + "</compounds>\n").toUtf8()});
    losses.addShared(collection, formatKey);
    losses.report(Tr::tr("ChemSep XML cannot carry: %1."), diagnostics);
    return result;
}

} // namespace thermobank::chemsep
