#include "model/report/estimate_report.h"

#include "model/data/method_errors.h"
#include "model/properties/evaluate.h"
#include "model/properties/interval_text.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"
#include <cmath>

namespace thermobank {
namespace {

QString numberText(std::optional<double> value, const std::optional<Interval>& interval, const DisplayUnit& unit) {
    return value ? supportedText(*value, interval, unit) : QString();
}

QString valueWithLimits(const Component& component, ConstantKey key, const DisplayUnit& unit) {
    const std::optional<Interval> interval = intervalOf(key, component.constants.value(key));
    const QString value = numberText(component.constant(key), interval, unit);
    const QString limits = limitsText(interval, unit);
    return limits.isEmpty() ? value : formatted("%1 (%2)", value, limits);
}

QStringList valueRow(const Component& component, const QString& key, const UnitSet& units) {
    if (const ConstantInfo* row = findConstant(key)) {
        const DisplayUnit unit = units.display(row->quantity, component.molarMass());
        const auto value = component.constant(row->key);
        const Constant constant = component.constants.value(row->key);
        return {row->name, numberText(value, intervalOf(row->key, constant), unit), unit.name,
                limitsText(intervalOf(row->key, constant), unit),
                value ? provenanceText(constant.provenance) : QString()};
    }
    if (const PropertyInfo* property = findProperty(key)) {
        const DisplayUnit unit = units.display(property->quantity, component.molarMass());
        const auto all = component.correlationsOf(property->key);
        const PropertyFunction function(component, property->key);
        const PropertyValue point = function(roomTemperature);
        const std::optional<Interval> interval = PropertyIntervals(component, function)(point);
        return {formatted(Tr::tr("%1 (at 25 °C)"), property->name), numberText(point.value, interval, unit), unit.name,
                limitsText(interval, unit), all.empty() ? point.method : provenanceText(all.front()->provenance)};
    }
    const GroupSet* set = component.groupsBy(key);
    return {
        formatted(Tr::tr("%1 groups"), key), {}, {}, {}, set == nullptr ? QString() : provenanceText(set->provenance)};
}

} // namespace

std::vector<QStringList> valueTable(const Component& component, const QStringList& keys, const UnitSet& units) {
    std::vector<QStringList> rows{
        {Tr::tr("Property"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("90 % interval"), Tr::tr("Source")}};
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
            cells << (row.result ? valueWithLimits(*row.result, columns[i].first, shown[i]) : QString());
        }
        QStringList remarks;
        std::ranges::transform(row.result.diagnostics, std::back_inserter(remarks), &Diagnostic::message);
        cells << (row.result ? remarks.join(' ')
                             : formatted(Tr::tr("Refused: %1"), row.result.diagnostics.firstError()));
    }
    return table;
}

std::vector<QStringList> similarTable(const std::vector<SimilarCompound>& similar, const UnitSet& units) {
    const DisplayUnit unit = units.display(Quantity::Temperature);
    std::vector<QStringList> rows{{Tr::tr("Similar measured compound"), Tr::tr("Alike"), unit.heading("Tb")}};
    for (const SimilarCompound& one : similar) {
        rows.push_back(
            {one.name, formatted("%1 %", std::round(100 * one.similarity)), numberText(one.boilingPoint, {}, unit)});
    }
    return rows;
}

} // namespace thermobank
