#include "model/report/component_report.h"

#include "model/data/unifac_groups.h"
#include "model/properties/evaluate.h"
#include "model/properties/readiness.h"
#include "model/text/numbers.h"

#include "model/data/method_errors.h"
#include "model/properties/checks.h"
#include "model/properties/glance.h"
#include "model/properties/interval_text.h"
#include "model/units/formula.h"
#include <QDate>
#include <cmath>

namespace thermobank {
namespace {

QString inputName(const QString& key) {
    if (const ConstantInfo* constant = findConstant(key)) {
        return inSentence(constant->name);
    }
    if (const PropertyInfo* property = findProperty(key)) {
        return inSentence(property->name);
    }
    const TextField* field = findTextField(key);
    return field != nullptr ? inSentence(field->name) : key;
}

/// A source's text with what the value was computed from, unless that is too long a list.
QString withInputs(const QString& source, const QStringList& inputs, qsizetype most) {
    if (inputs.isEmpty() || inputs.size() > most) {
        return source;
    }
    return formatted(Tr::tr("%1 (inputs: %2)"), source, inputs.join(", ")).trimmed();
}

/// Numbers the sources in the order of their first use, as footnotes.
class Footnotes {
public:
    Footnotes(UnitSet units, std::optional<double> molarMass) : m_units(std::move(units)), m_molarMass(molarMass) {}

    QString mark(const Provenance& provenance) {
        constexpr int mostInputs = 6;
        QStringList inputs;
        for (const auto& [key, value] : provenance.inputs.asKeyValueRange()) {
            inputs << inputName(key);
            if (const ConstantInfo* constant = findConstant(key); constant != nullptr && value) {
                inputs.last() += ' ' + m_units.display(constant->quantity, m_molarMass).text(*value);
            }
        }
        const QString source = withInputs(provenance.text(), inputs, mostInputs);
        if (!m_sources.contains(source)) {
            m_sources << source;
        }
        return formatted("%1 [%2]", originName(provenance.origin), m_sources.indexOf(source) + 1);
    }

    void addTo(Report& report) const {
        if (!m_sources.isEmpty()) {
            report.heading(Tr::tr("Sources"));
        }
        for (int i = 0; i < m_sources.size(); ++i) {
            report.paragraph(formatted("[%1] %2", i + 1, m_sources[i]));
        }
    }

private:
    UnitSet m_units;
    std::optional<double> m_molarMass;
    QStringList m_sources;
};

void addConstants(Report& report, const Component& component, const UnitSet& units, Footnotes& footnotes) {
    const bool hasIntervals =
        std::ranges::any_of(component.constants, [](const Constant& one) { return one.interval.has_value(); });
    std::vector<QStringList> rows{{Tr::tr("Constant"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Origin")}};
    if (hasIntervals) {
        rows.front().insert(2, Tr::tr("90 % interval"));
    }
    for (const ConstantInfo& row : constantCatalogue()) {
        const auto found = component.constants.find(row.key);
        if (found == component.constants.end()) {
            continue;
        }
        const DisplayUnit unit = units.display(row.quantity, component.molarMass());
        rows.push_back({row.name, supportedText(found->value, found->interval, unit, 7), unit.name,
                        footnotes.mark(found->provenance)});
        if (hasIntervals) {
            rows.back().insert(2, limitsText(found->interval, unit));
        }
    }
    report.table(rows);
}

void addEquation(Report& report, const Correlation& correlation, const UnitSet& units) {
    report.equation(equationText(correlation));
    QStringList parts;
    for (const double coefficient : correlation.coefficients) {
        parts << formatted("%1 = %2", coefficientName(int(parts.size())), exactText(coefficient));
    }
    report.paragraph(parts.join(", "));
    report.paragraph(formatted(Tr::tr("Range: %1"), rangeText(correlation, units)));
}

void addCorrelations(Report& report, const Component& component, const UnitSet& units, Footnotes& footnotes) {
    for (const PropertyInfo& property : propertyCatalogue()) {
        for (const Correlation* correlation : component.correlationsOf(property.key)) {
            const bool inUse = std::ranges::count(correlationsInUse(component, property.key), correlation) > 0;
            const QString unused = correlation == continuationOf(component, property.key)
                                       ? Tr::tr("%1: %2, %3, in use beyond the range")
                                       : Tr::tr("%1: %2, %3, not in use");
            report.heading(formatted(inUse ? "%1: %2, %3" : unused, property.name, correlation->form().name,
                                     footnotes.mark(correlation->provenance)));
            addEquation(report, *correlation, units);
            if (correlation->provenance.origin == Origin::Estimated) {
                report.paragraph(formatted(Tr::tr("90 % interval: %1"),
                                           limitsAtText(component, PropertyFunction(component, *correlation), units)));
            }
        }
    }
}

void addEstimates(Report& report, const Component& component, const UnitSet& units) {
    std::vector<QStringList> rows{{Tr::tr("Estimated property"), Tr::tr("Method"), Tr::tr("90 % interval")}};
    for (const PropertyInfo& property : propertyCatalogue()) {
        if (const PropertyFunction function(component, property.key); function.isEstimate()) {
            rows.push_back(
                {property.name, function(function.range().low).method, limitsAtText(component, function, units)});
        }
    }
    report.table(rows);
}

void addGroupsAndPoints(Report& report, const Component& component, Footnotes& footnotes) {
    std::vector<QStringList> rows{{Tr::tr("Method"), Tr::tr("Groups"), Tr::tr("Origin")}};
    for (const GroupSet& set : component.groups) {
        QStringList counts;
        for (const auto& [group, count] : set.counts) {
            const UnifacSubgroup* known = set.method == unifacMethod ? findUnifacSubgroup(group.toInt()) : nullptr;
            counts << formatted("%1 × %2", count, known != nullptr ? formatted("%1 (%2)", known->name, group) : group);
        }
        rows.push_back({set.method, counts.join(", "), footnotes.mark(set.provenance)});
    }
    report.table(rows);
    rows = {{Tr::tr("Measurements"), Tr::tr("Name"), Tr::tr("Points"), Tr::tr("Source")}};
    for (const DataSet& set : component.dataSets) {
        rows.push_back({propertyInfo(set.property).name, set.name, QString::number(set.points.size()), set.source});
    }
    report.table(rows);
}

void addGlances(Report& report, const std::vector<Glance>& glances, const Component& component, const UnitSet& units,
                Footnotes& footnotes) {
    std::vector<QStringList> rows{
        {Tr::tr("Property"), Tr::tr("Value"), Tr::tr("90 % interval"), Tr::tr("Unit"), Tr::tr("Origin")}};
    for (const Glance& one : glances) {
        if (one.point.value) {
            const DisplayUnit unit = units.display(one.property->quantity, component.molarMass());
            rows.push_back({one.property->name, supportedText(*one.point.value, one.interval, unit, 5),
                            limitsText(one.interval, unit), unit.name,
                            footnotes.mark(one.provenance) +
                                (one.point.extrapolated ? ", " + Tr::tr("extrapolated") : QString())});
        }
    }
    report.table(rows);
}

} // namespace

Report dataSheet(const Component& component, double t, const UnitSet& units, const SheetPictures& pictures) {
    Report report(component.name);
    Footnotes footnotes(units, component.molarMass());
    QStringList identity{typesetFormula(component.chemicalFormula),
                         component.casRegistryNumber.isEmpty() ? QString() : "CAS " + component.casRegistryNumber,
                         formatted(Tr::tr("ID %1"), component.id), QDate::currentDate().toString(Qt::ISODate)};
    identity.removeAll(QString());
    report.paragraph(identity.join("  ·  "));
    if (!pictures.structure.isEmpty()) {
        report.picture(pictures.structure);
    }
    for (const TextField& field : textFields()) {
        const bool isAbove = field.key == "name" || field.key == "casRegistryNumber" || field.key == "chemicalFormula";
        if (const QString text = field.read(component); !text.isEmpty() && !isAbove) {
            report.paragraph(formatted("%1: %2", field.name, text));
        }
    }
    const std::vector<Glance> glances = glancesAt(component, t);
    report.heading(formatted(Tr::tr("At %1"), units.display(Quantity::Temperature).text(t)));
    addGlances(report, glances, component, units, footnotes);
    report.heading(Tr::tr("Constants"));
    addConstants(report, withAllIntervals(component), units, footnotes);
    for (const Glance& one : glances) {
        if (one.exists) {
            report.heading(formatted("%1, %2", one.property->name, footnotes.mark(one.provenance)));
            for (const Correlation* correlation : correlationsInUse(component, one.property->key)) {
                addEquation(report, *correlation, units);
            }
            report.picture(pictures.plot(one.property->key));
        }
    }
    addGroupsAndPoints(report, component, footnotes);
    const std::vector<Finding> findings = checkComponent(component, units);
    if (!findings.empty()) {
        report.heading(Tr::tr("Checks"));
    }
    for (const Finding& finding : findings) {
        report.paragraph(Diagnostic{finding.severity, finding.message}.toText());
    }
    footnotes.addTo(report);
    return report;
}

QString equationText(const Correlation& correlation) {
    const Form& form = correlation.form();
    const QString scale = correlation.temperatureUnit.isEmpty() ? "K" : correlation.temperatureUnit;
    QString units = formatted(Tr::tr("Y in %1, T in %2"), form.unitFor(propertyInfo(correlation.property)), scale);
    if (form.reduced) {
        units += correlation.reducingTemperature ? formatted(", Tr = T/%1", exactText(*correlation.reducingTemperature))
                                                 : ", Tr = T/Tc";
    }
    return formatted("%1   (%2)", form.formula, units);
}

QString rangeText(const Correlation& correlation, const UnitSet& units) {
    const DisplayUnit unit = units.display(Quantity::Temperature);
    if (correlation.tMin && correlation.tMax) {
        return formatted(Tr::tr("%1 to %2"), unit.conversion.fromInternal(*correlation.tMin),
                         unit.text(*correlation.tMax));
    }
    if (correlation.tMin) {
        return formatted(Tr::tr("from %1"), unit.text(*correlation.tMin));
    }
    return correlation.tMax ? formatted(Tr::tr("up to %1"), unit.text(*correlation.tMax)) : Tr::tr("not stated");
}

QString provenanceText(const Provenance& provenance) {
    const QString origin = provenance.quality.isEmpty()
                               ? originName(provenance.origin)
                               : formatted("%1 (%2)", originName(provenance.origin), provenance.quality);
    constexpr int mostInputs = 4;
    QStringList inputs;
    std::ranges::transform(provenance.inputs.keys(), std::back_inserter(inputs), inputName);
    return withInputs(provenance.text().isEmpty() ? origin : formatted("%1: %2", origin, provenance.text()), inputs,
                      mostInputs);
}

Report componentReport(const Component& component, const UnitSet& units) {
    Report report(component.id > 0 ? formatted("%1 (%2)", component.name, component.id) : component.name);
    Footnotes footnotes(units, component.molarMass());
    for (const TextField& field : textFields()) {
        if (const QString text = field.read(component); !text.isEmpty() && field.key != "name") {
            report.paragraph(formatted("%1: %2", field.name, text));
        }
    }
    if (const QStringList missing = missingMinimumData(component); !missing.isEmpty()) {
        report.paragraph(formatted(Tr::tr("Minimum required data that is missing: %1"), missing.join(", ")));
    }
    addConstants(report, withAllIntervals(component), units, footnotes);
    addCorrelations(report, component, units, footnotes);
    addEstimates(report, component, units);
    addGroupsAndPoints(report, component, footnotes);
    footnotes.addTo(report);
    return report;
}

std::vector<QStringList> binaryTable(int id, const std::vector<SharedData>& shared,
                                     const std::function<QString(int)>& nameOf) {
    std::vector<QStringList> rows{{Tr::tr("With (j)"), Tr::tr("Model"), Tr::tr("Set"), Tr::tr("Matrix"), "ij", "ji",
                                   Tr::tr("Convention"), Tr::tr("Source")}};
    for (const SharedData& pair : shared) {
        for (const auto& [matrix, values] : pair.matrices.asKeyValueRange()) {
            const bool first = pair.members.front() == id;
            rows.push_back(
                {nameOf(pair.members[first ? 1 : 0]), pair.model, QStringList{pair.state, pair.set}.join(' ').trimmed(),
                 matrix, exactText(first ? values.first : values.second),
                 exactText(first ? values.second : values.first), pair.format.toUpper(), shownSource(pair.source)});
        }
    }
    return rows;
}

} // namespace thermobank
