#include "model/report/review_report.h"

#include "model/properties/evaluate.h"
#include "model/text/numbers.h"

namespace thermobank {

std::vector<QStringList> readinessTable(const std::vector<Readiness>& rows) {
    std::vector<QStringList> table{{Tr::tr("For"), Tr::tr("Model"), Tr::tr("Data"), Tr::tr("Remark")}};
    for (const Readiness& row : rows) {
        QStringList remarks = row.lacking.isEmpty() ? row.estimated : row.lacking;
        if (row.lacking.isEmpty() && !row.also.isEmpty()) {
            remarks << formatted(Tr::tr("(for a mixture: %1)"), row.also);
        }
        table.push_back({row.kind, row.model,
                         !row.lacking.isEmpty()    ? Tr::tr("lacks")
                         : row.estimated.isEmpty() ? Tr::tr("complete")
                                                   : Tr::tr("estimated"),
                         remarks.join(", ")});
    }
    return table;
}

Comparison compare(const Component& first, const Component& second, double t) {
    Comparison comparison{{first, second}, t};
    const auto add = [&](const QString& key, const auto& read) {
        Comparison::Entry entry{key};
        for (const size_t i : {0, 1}) {
            std::tie(entry.values.at(i), entry.origins.at(i)) = read(comparison.components.at(i));
        }
        if (!entry.origins[0].isEmpty() || !entry.origins[1].isEmpty()) {
            comparison.entries.push_back(entry);
        }
    };
    for (const PropertyInfo& property : propertyCatalogue()) {
        add(property.key, [&](const Component& component) {
            const PropertyFunction function(component, property.key);
            const PropertyValue point = function(t);
            const auto inUse = correlationsInUse(component, property.key);
            return std::pair(point.value,
                             !function.exists() ? QString()
                             : !point.value     ? Tr::tr("no value here")
                             : point.extrapolated
                                 ? Tr::tr("extrapolated")
                                 : originName(inUse.empty() ? Origin::Estimated : inUse.front()->provenance.origin));
        });
    }
    for (const ConstantInfo& constant : constantCatalogue()) {
        add(constant.key, [&](const Component& component) {
            const auto value = component.constant(constant.key);
            return std::pair(value,
                             value ? originName(component.constants[constant.key].provenance.origin) : QString());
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
            const Conversion unit =
                units.display(quantity, perMass ? comparison.components.at(i).molarMass() : std::nullopt).conversion;
            const std::optional<double> value = entry.values.at(i);
            row << (value ? roundedText(unit.fromInternal(*value)) : QString()) << entry.origins.at(i);
            sizes.at(i) = value.value_or(NAN) / unit.factor;
        }
        const double difference =
            quantity == Quantity::Temperature ? sizes[1] - sizes[0] : 100 * (sizes[1] - sizes[0]) / std::abs(sizes[0]);
        row << (sizes[0] == sizes[1] ? QString("=")
                : std::isfinite(difference)
                    ? formatted("%1%2 %3", QString(difference > 0 ? "+" : ""), roundedText(difference, 3),
                                quantity == Quantity::Temperature ? row[1] : "%")
                    : QString());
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
