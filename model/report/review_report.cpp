#include "model/report/review_report.h"

#include "model/data/method_errors.h"
#include "model/properties/interval_text.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

QString originOfValue(const Component& component, PropertyKey property, const PropertyValue& point) {
    if (!point.value) {
        return Tr::tr("no value here");
    }
    if (point.extrapolated) {
        return Tr::tr("extrapolated");
    }
    const auto inUse = correlationsInUse(component, property);
    return originName(inUse.empty() ? Origin::Estimated : inUse.front()->provenance.origin);
}

/// In the unit for temperatures, and in percent of the first for all else.
QString differenceText(double first, double second, Quantity quantity, const QString& unit) {
    if (first == second) {
        return "=";
    }
    const bool isAbsolute = quantity == Quantity::Temperature;
    const double difference = isAbsolute ? second - first : 100 * (second - first) / std::abs(first);
    if (!std::isfinite(difference)) {
        return {};
    }
    return formatted("%1%2 %3", QString(difference > 0 ? "+" : ""), roundedText(difference, 3),
                     isAbsolute ? unit : "%");
}

} // namespace

std::vector<QStringList> readinessTable(const std::vector<Readiness>& rows) {
    std::vector<QStringList> table{{Tr::tr("For"), Tr::tr("Model"), Tr::tr("Data"), Tr::tr("Remark")}};
    for (const Readiness& row : rows) {
        QStringList remarks = row.lacking.isEmpty() ? row.estimated : row.lacking;
        if (row.lacking.isEmpty() && !row.also.isEmpty()) {
            remarks << formatted(Tr::tr("(for a mixture: %1)"), row.also);
        }
        QString state = Tr::tr("complete");
        if (!row.lacking.isEmpty()) {
            state = Tr::tr("lacks");
        } else if (!row.estimated.isEmpty()) {
            state = Tr::tr("estimated");
        }
        table.push_back({row.kind, row.model, state, remarks.join(", ")});
    }
    return table;
}

Comparison compare(const Component& first, const Component& second, double t) {
    Comparison comparison{{first, second}, t};
    const auto add = [&](const QString& key, const auto& read) {
        Comparison::Entry entry{key};
        for (const size_t i : {0, 1}) {
            std::tie(entry.values.at(i), entry.origins.at(i), entry.intervals.at(i)) =
                read(comparison.components.at(i));
        }
        if (!entry.origins[0].isEmpty() || !entry.origins[1].isEmpty()) {
            comparison.entries.push_back(entry);
        }
    };
    for (const PropertyInfo& property : propertyCatalogue()) {
        add(property.key, [&](const Component& component) {
            const PropertyFunction function(component, property.key);
            const PropertyValue point = function(t);
            return std::tuple(point.value,
                              function.exists() ? originOfValue(component, property.key, point) : QString(),
                              PropertyIntervals(component, function)(point));
        });
    }
    for (const ConstantInfo& constant : constantCatalogue()) {
        add(constant.key, [&](const Component& component) {
            const auto value = component.constant(constant.key);
            const Constant stored = component.constants.value(constant.key);
            return std::tuple(value, value ? originName(stored.provenance.origin) : QString(),
                              value ? intervalOf(constant.key, stored) : std::nullopt);
        });
    }
    return comparison;
}

std::vector<QStringList> comparisonTable(const Comparison& comparison, const UnitSet& units) {
    const auto& [first, second] = comparison.components;
    std::vector<QStringList> rows{{QString(), Tr::tr("Unit"), excerpt(first.name), Tr::tr("Origin"),
                                   excerpt(second.name), Tr::tr("Origin"), Tr::tr("Difference")}};
    for (const Comparison::Entry& entry : comparison.entries) {
        const ConstantInfo* constant = findConstant(entry.key);
        const Quantity quantity = constant != nullptr ? constant->quantity : propertyNamed(entry.key).quantity;
        const bool perMass = first.molarMass() && second.molarMass();
        QStringList& row = rows.emplace_back(
            QStringList{constant != nullptr ? constant->name
                                            : formatted(Tr::tr("%1 at %2"), propertyNamed(entry.key).name,
                                                        units.display(Quantity::Temperature).text(comparison.t)),
                        units.display(quantity, perMass ? first.molarMass() : std::nullopt).name});
        std::array<double, 2> sizes{NAN, NAN}; // In the shown unit, but from absolute zero.
        for (const size_t i : {0, 1}) {
            const DisplayUnit unit =
                units.display(quantity, perMass ? comparison.components.at(i).molarMass() : std::nullopt);
            const std::optional<Interval>& interval = entry.intervals.at(i);
            const std::optional<double> value = entry.values.at(i);
            row << (value ? supportedText(*value, interval, unit) : QString());
            row << (interval ? formatted("%1, %2", entry.origins.at(i), limitsText(interval, unit))
                             : entry.origins.at(i));
            sizes.at(i) = value.value_or(NAN) / unit.conversion.factor;
        }
        row << differenceText(sizes[0], sizes[1], quantity, row[1]);
    }
    return rows;
}

QString changeText(const QStringList& keys) {
    const QHash<QString, QString> words{{"added", Tr::tr("Added")},
                                        {"deleted", Tr::tr("Deleted")},
                                        {"binaryParameters", Tr::tr("Binary parameters")},
                                        {"groups", Tr::tr("Groups")},
                                        {"other", Tr::tr("Other data")},
                                        {"unifac", Tr::tr("UNIFAC groups")},
                                        {"assays", Tr::tr("Assays")},
                                        {"cuts", Tr::tr("Cuts")},
                                        {"moved", Tr::tr("Move of the pool")},
                                        {"packages", Tr::tr("Property packages")}};
    QStringList names;
    for (const QString& key : keys) {
        if (const ConstantInfo* constant = findConstant(key)) {
            names << constant->name;
        } else if (const PropertyInfo* property = findProperty(key)) {
            names << property->name;
        } else if (const TextField* field = findTextField(key)) {
            names << field->name;
        } else {
            names << words.value(key, key);
        }
    }
    return names.join(", ");
}

} // namespace thermobank
