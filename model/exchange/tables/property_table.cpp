#include "model/exchange/tables/property_table.h"

#include "model/exchange/tables/cells.h"
#include "model/properties/intervals.h"
#include "model/properties/pressure.h"
#include "model/text/cancel.h"

namespace thermobank {

std::vector<QStringList> propertyTable(const std::vector<Component>& components, PropertyKey property,
                                       const std::vector<double>& temperatures, const UnitSet& units,
                                       std::optional<double> pressure) {
    const PropertyInfo& row = propertyInfo(property);
    const DisplayUnit temperatureUnit = units.display(Quantity::Temperature);
    std::vector<QStringList> table{{temperatureUnit.heading("T")}};
    for (const double t : temperatures) {
        table.push_back({exactText(temperatureUnit.conversion.fromInternal(t))});
    }
    std::vector<QStringList> extrapolated(temperatures.size());
    // The intervals stand last, so that each value keeps its column.
    std::vector<QStringList> limits(temperatures.size() + 1);
    for (const Component& component : components) {
        const DisplayUnit unit = units.display(row.quantity, component.molarMass());
        const PropertyFunction function(component, row.key);
        QString title = components.size() == 1 ? row.key : formatted("%1 %2", component.name, row.key);
        title =
            pressure ? formatted(Tr::tr("%1 at %2"), title, units.display(Quantity::Pressure).text(*pressure)) : title;
        table.front() << guardedText(
            unit.heading(function.isEstimated() ? formatted(Tr::tr("%1 estimated"), title) : title));
        const PropertyIntervals intervals(component, function);
        if (function.isEstimated()) {
            limits.front() << guardedText(unit.heading(title + " low")) << guardedText(unit.heading(title + " high"));
        }
        for (size_t i = 0; i < temperatures.size(); ++i) {
            stopIfCancelled();
            const PropertyValue point =
                pressure ? atPressure(component, function, temperatures[i], *pressure) : function(temperatures[i]);
            const auto text = [&](double value) { return exactText(unit.conversion.fromInternal(value)); };
            table[i + 1] << (point.value ? text(*point.value) : QString());
            if (const auto interval = intervals(point); function.isEstimated()) {
                limits[i + 1] << (interval ? QStringList{text(interval->low), text(interval->high)} : QStringList(2));
            }
            if (point.value && point.extrapolated) {
                extrapolated[i] << component.name;
            }
        }
    }
    table.front() << "extrapolated" << limits.front();
    for (size_t i = 0; i < temperatures.size(); ++i) {
        stopIfCancelled();
        table[i + 1] << guardedText(extrapolated[i].join("; ")) << limits[i + 1];
    }
    return table;
}

} // namespace thermobank
