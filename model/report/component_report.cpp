#include "model/report/component_report.h"

#include "model/data/unifac_groups.h"
#include "model/properties/evaluate.h"
#include "model/properties/readiness.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

/// Numbers the sources in the order of their first use, as footnotes.
class Footnotes {
public:
    QString mark(const Provenance& provenance) {
        if (!m_sources.contains(provenance.text())) {
            m_sources << provenance.text();
        }
        return formatted("%1 [%2]", originName(provenance.origin), m_sources.indexOf(provenance.text()) + 1);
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
    QStringList m_sources;
};

void addCorrelations(Report& report, const Component& component, const UnitSet& units, Footnotes& footnotes) {
    for (const PropertyInfo& property : propertyCatalogue()) {
        for (const Correlation* correlation : component.correlationsOf(property.key)) {
            const bool inUse = std::ranges::count(correlationsInUse(component, property.key), correlation) > 0;
            report.heading(formatted(inUse ? "%1: %2, %3" : Tr::tr("%1: %2, %3, not in use"), property.name,
                                     correlation->form().name, footnotes.mark(correlation->provenance)));
            report.paragraph(equationText(*correlation));
            QStringList parts;
            for (const double coefficient : correlation->coefficients) {
                parts << formatted("%1 = %2", coefficientName(int(parts.size())), exactText(coefficient));
            }
            report.paragraph(parts.join(", "));
            report.paragraph(formatted(Tr::tr("Range: %1"), rangeText(*correlation, units)));
        }
    }
}

void addEstimates(Report& report, const Component& component) {
    std::vector<QStringList> rows{{Tr::tr("Estimated property"), Tr::tr("Method")}};
    for (const PropertyInfo& property : propertyCatalogue()) {
        if (const PropertyFunction function(component, property.key); function.isEstimate()) {
            rows.push_back({property.name, function(function.range().low).method});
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

} // namespace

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
    return provenance.text().isEmpty() ? origin : formatted("%1: %2", origin, provenance.text());
}

Report componentReport(const Component& component, const UnitSet& units) {
    Report report(component.id > 0 ? formatted("%1 (%2)", component.name, component.id) : component.name);
    Footnotes footnotes;
    for (const TextField& field : textFields()) {
        if (const QString text = field.read(component); !text.isEmpty() && field.key != "name") {
            report.paragraph(formatted("%1: %2", field.name, text));
        }
    }
    if (const QStringList missing = missingMinimumData(component); !missing.isEmpty()) {
        report.paragraph(formatted(Tr::tr("Minimum required data that is missing: %1"), missing.join(", ")));
    }
    std::vector<QStringList> rows{{Tr::tr("Constant"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Origin")}};
    for (const ConstantInfo& row : constantCatalogue()) {
        if (const auto found = component.constants.find(row.key); found != component.constants.end()) {
            const DisplayUnit unit = units.display(row.quantity, component.molarMass());
            rows.push_back({row.name, roundedText(unit.conversion.fromInternal(found->value), 7), unit.name,
                            footnotes.mark(found->provenance)});
        }
    }
    report.table(rows);
    addCorrelations(report, component, units, footnotes);
    addEstimates(report, component);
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
