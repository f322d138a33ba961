#include "model/report/estimate_report.h"

#include "model/properties/evaluate.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

QString numberText(std::optional<double> value, const DisplayUnit& unit) {
    return value ? roundedText(unit.conversion.fromInternal(*value), 5) : QString();
}

QStringList valueRow(const Component& component, const QString& key, const UnitSet& units) {
    if (const ConstantInfo* row = findConstant(key)) {
        const DisplayUnit unit = units.display(row->quantity, component.molarMass());
        const auto value = component.constant(row->key);
        return {row->name, numberText(value, unit), unit.name,
                value ? constantSourceText(component.constants[row->key], unit) : QString()};
    }
    if (const PropertyInfo* property = findProperty(key)) {
        const DisplayUnit unit = units.display(property->quantity, component.molarMass());
        const auto all = component.correlationsOf(property->key);
        return {formatted(Tr::tr("%1 (at 25 °C)"), property->name),
                numberText(PropertyFunction(component, property->key)(roomTemperature).value, unit), unit.name,
                all.empty() ? QString() : provenanceText(all.front()->provenance)};
    }
    const GroupSet* set = component.groupsBy(key);
    return {formatted(Tr::tr("%1 groups"), key), {}, {}, set == nullptr ? QString() : provenanceText(set->provenance)};
}

} // namespace

std::vector<QStringList> valueTable(const Component& component, const QStringList& keys, const UnitSet& units) {
    std::vector<QStringList> rows{{Tr::tr("Property"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Source")}};
    for (const QString& key : keys) {
        rows.push_back(valueRow(component, key, units));
    }
    return rows;
}

std::vector<QStringList> estimateTable(const std::vector<ComponentRow>& rows, const UnitSet& units) {
    const std::vector<std::pair<ConstantKey, QString>> columns{
        {key::molecularWeight, "MW"},  {key::normalBoilingPoint, "Tb"}, {key::criticalTemperature, "Tc"},
        {key::criticalPressure, "Pc"}, {key::acentricFactor, "ω"},      {key::specificGravity, "SG"}};
    std::vector<DisplayUnit> shown;
    std::vector<QStringList> table{{Tr::tr("Name")}};
    for (const auto& [name, title] : columns) {
        table.front() << shown.emplace_back(units.display(constantInfo(name).quantity)).heading(title);
    }
    table.front() << Tr::tr("Remark");
    for (const ComponentRow& row : rows) {
        QStringList& cells = table.emplace_back(QStringList{row.name});
        for (size_t i = 0; i < columns.size(); ++i) {
            cells << numberText(row.result ? row.result->constant(columns[i].first) : std::nullopt, shown[i]);
        }
        QStringList remarks;
        std::ranges::transform(row.result.diagnostics, std::back_inserter(remarks), &Diagnostic::message);
        cells << (row.result ? remarks.join(' ')
                             : formatted(Tr::tr("Refused: %1"), row.result.diagnostics.firstError()));
    }
    return table;
}

} // namespace thermobank
