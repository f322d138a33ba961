#include "model/data/unifac_groups.h"
#include "model/exchange/chemsep/chemsep.h"
#include "model/exchange/chemsep/fields.h"
#include "model/exchange/text/xml_tree.h"
#include "model/regression/algebra.h"
#include "model/text/cancel.h"

#include <cmath>

namespace thermobank::chemsep {
namespace {

/// Whether equation 104 makes sense with the main bank's scale factors. If the coefficients are in fact unscaled, the
/// factors make the value at 0.8 Tc many thousand times that of Abbott's corresponding-states estimate.
bool virialIsScaled(const Correlation& scaled, const Component& component) {
    const double reduced = 0.8;
    const double tc = component.constant(key::criticalTemperature).value_or(500);
    const double pc = component.constant(key::criticalPressure).value_or(3e6);
    const double omega = component.constant(key::acentricFactor).value_or(0.3);
    const double estimate = gasConstant * tc / pc *
                            (0.083 - 0.422 / std::pow(reduced, 1.6) + omega * (0.139 - 0.172 / std::pow(reduced, 4.2)));
    return std::abs(Curve(scaled)(std::max(reduced * tc, scaled.tMin.value_or(0))) / estimate) < 300;
}

class CompoundReader {
public:
    CompoundReader(Component& component, Provenance provenance, Diagnostics& diagnostics)
        : m_component(component), m_provenance(std::move(provenance)), m_diagnostics(diagnostics) {}

    /// Returns the names of the elements that are only kept.
    QStringList read(const XmlElement& compound) {
        QSet<const XmlElement*> taken;
        for (const Field& field : fields()) {
            const XmlElement& element = compound[field.element];
            if (element.exists() && withPlace({{}, element.line}, [&] { return take(field, element); })) {
                taken << &element;
            }
        }
        const auto text = [&](const QString& name) {
            taken << &compound[name];
            return compound[name].attribute("value").simplified();
        };
        taken << &compound["CompoundID"];
        takeCasNumber(m_component, text("CAS"), compound["CAS"].line, m_diagnostics);
        m_component.smiles = text("Smiles");
        if (const QString structure = text("StructureFormula"); !structure.isEmpty()) {
            m_component.structureFormulas = {structure};
            m_component.chemicalFormula = matchingFormula(m_component, structure);
        }
        m_component.classes = classesOfFamily(compound["Family"].attribute("value").toInt());
        QStringList unknown;
        for (const XmlElement& element : compound.children) {
            if (!taken.contains(&element)) {
                m_component.kept.push_back({formatKey, element.name, element.toText()});
                unknown << element.name;
            }
        }
        return unknown;
    }

private:
    static std::optional<double> number(const XmlElement& element) {
        const QString text = element.attribute("value");
        return text.isEmpty() || text == "*" ? std::nullopt : std::optional(fileNumber(text, element.line));
    }

    bool take(const Field& field, const XmlElement& element) {
        const QString units = element.attribute("units");
        if (!units.isEmpty() && !field.units.isEmpty() && units != field.units) {
            throw Refusal(formatted(Tr::tr("%1 is in \"%2\", where ChemSep has \"%3\". Convert it to that unit."),
                                    field.element, excerpt(units), field.units));
        }
        if (field.kind == Field::Kind::Groups) {
            takeGroups(field, element);
        } else if (field.kind != Field::Kind::Constant) {
            return takeCurve(field, element);
        } else if (const auto value = number(element); value && (*value != 0 || field.zeroIsValue)) {
            const auto stored = attempt([&](Diagnostics&) {
                m_component.setConstant(field.constant(),
                                        {Conversion{field.factor}.toInternal(*value) + 0.0, m_provenance});
            });
            if (!stored) {
                warn(element, stored.diagnostics.firstError() + ' ' + Tr::tr("It is kept as text only."));
                return false;
            }
        }
        return true;
    }

    void warn(const XmlElement& element, const QString& message) {
        m_diagnostics.warning(formatted("%1: %2", m_component.name, message), {{}, element.line});
    }

    /// An absent coefficient is zero; but an exponent taken for zero gives a plausible wrong curve.
    static void requireExponent(int equation, const Correlation& correlation, const XmlElement& element) {
        static const QMap<int, std::pair<int, int>> factorAndExponent{
            {101, {3, 4}}, {103, {2, 3}}, {105, {2, 3}}, {118, {1, 4}}};
        if (!factorAndExponent.contains(equation)) {
            return;
        }
        const auto [factor, exponent] = factorAndExponent.value(equation);
        if (correlation.coefficients[factor] != 0 && !number(element[coefficientName(exponent)])) {
            throw Refusal(formatted(Tr::tr("Equation %1 has %2 but not its exponent %3. Give %3."), equation,
                                    coefficientName(factor), coefficientName(exponent)));
        }
    }

    bool takeCurve(const Field& field, const XmlElement& element) {
        const double given = number(element["eqno"]).value_or(0);
        const auto equation = std::ranges::find(equations(), given, &Equation::number);
        const auto tc = m_component.constant(key::criticalTemperature);
        if (equation == equations().end() || (formInfo(equation->form).reduced && !tc)) {
            warn(element,
                 formatted(Tr::tr("equation %1 of %2 is not known, or lacks the critical temperature, so it is "
                                  "kept but not evaluated."),
                           given, field.element));
            return false;
        }
        Correlation correlation{field.property(),
                                equation->form,
                                {},
                                number(element["Tmin"]),
                                number(element["Tmax"]),
                                m_provenance,
                                formInfo(equation->form).reduced ? tc : std::nullopt};
        for (int i = 0; i < equation->terms; ++i) {
            correlation.coefficients.push_back(number(element[coefficientName(i)]).value_or(0));
        }
        requireExponent(equation->number, correlation, element);
        const bool blank = std::ranges::count(correlation.coefficients, 0.0) == equation->terms;
        if (equation->number == 104) {
            Correlation scaled = correlation;
            std::ranges::transform(correlation.coefficients, virialScale, scaled.coefficients.begin(),
                                   [](double value, double factor) { return Conversion{factor}.toInternal(value); });
            if (virialIsScaled(scaled, m_component)) {
                correlation = scaled;
            }
        } else if (equation->number == 10 && field.key == key::vaporPressure && !blank) {
            correlation = convertExactly(correlation, "antoine").value_or(correlation);
        } else if (equation->number == 200 || equation->number == 120 || equation->number == 121) {
            warn(element,
                 formatted(
                     Tr::tr("the meaning of equation %1 is inferred, not documented. Check the %2 before you use it."),
                     given, inSentence(propertyInfo(field.property()).name)));
        }
        takeCorrelation(m_component, correlation, element.line, m_diagnostics);
        return true;
    }

    /// UNIFAC groups get their published numbers if those then add up to the molecule.
    void takeGroups(const Field& field, const XmlElement& element) {
        GroupSet own{field.key, {}, m_provenance};
        GroupSet published{unifacMethod, {}, m_provenance};
        double weight = 0;
        for (const XmlElement* group : element.all("group")) {
            const double count = number(*group).value_or(0);
            const UnifacSubgroup* subgroup = findUnifacSubgroup(publishedUnifacNumber(group->attribute("id").toInt()));
            own.counts.emplace_back(group->attribute("id"), count);
            published.counts.emplace_back(QString::number(subgroup != nullptr ? subgroup->id : 0), count);
            weight += subgroup != nullptr ? count * molarMassOf(subgroup->atoms) : NAN;
        }
        if (!own.counts.empty()) {
            m_component.groups.push_back(
                field.element == "UnifacVLE" && std::abs(weight - m_component.molarMass().value_or(0)) < 0.1 ? published
                                                                                                             : own);
        }
    }

    Component& m_component;
    Provenance m_provenance;
    Diagnostics& m_diagnostics;
};

} // namespace

bool recognises(const QString& text) {
    return xmlRootName(text) == "compounds";
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    const XmlElement root = parseXml(text);
    const QString library = root.attribute("library").simplified();
    Collection collection;
    QStringList kept;
    for (const XmlElement* compound : root.all("compound")) {
        stopIfCancelled();
        Component& component = addComponent(collection, (*compound)["CompoundID"].attribute("value"), compound->line);
        kept +=
            CompoundReader(component, {Origin::Published, library.isEmpty() ? options.fileName : library}, diagnostics)
                .read(*compound);
    }
    kept.removeDuplicates();
    kept.removeAll("LibraryIndex");
    kept.removeAll("Family");
    if (!kept.isEmpty()) {
        diagnostics.note(
            formatted(Tr::tr("Kept as text, and written again in a ChemSep export: %1."), kept.mid(0, 30).join(", ")));
    }
    return collection;
}

} // namespace thermobank::chemsep
