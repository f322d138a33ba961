#include "views/tables/previews.h"

#include "model/exchange/assay/assay_file.h"
#include "model/properties/evaluate.h"

#include <cmath>
#include <ranges>

namespace thermobank {
namespace {

constexpr int mostPreviewed = 100;

/// A value by which an engineer can judge a curve: a vapor pressure's boiling point, or another's value at 25 °C.
QString sampleOf(const Component& component, PropertyKey property, const UnitSet& units) {
    const PropertyFunction curve(component, property);
    const TemperatureRange range = curve.range();
    const DisplayUnit temperature = units.display(Quantity::Temperature);
    if (property == key::vaporPressure) {
        TemperatureRange around{0.8 * range.low, 1.2 * range.high};
        for (int i = 0; i < 40; ++i) {
            const double middle = around.step(1, 3);
            (curve(middle).value.value_or(middle < range.step(1, 3) ? 0 : INFINITY) < atmosphere ? around.low
                                                                                                 : around.high) =
                middle;
        }
        if (std::abs(curve(around.low).value.value_or(0) / atmosphere - 1) < 1e-3) {
            return formatted(Tr::tr("boils at %1"),
                             temperature.text(std::round((around.low - 273.15) * 10) / 10 + 273.15));
        }
    }
    const double t = std::max(range.low, std::min(roomTemperature, range.high));
    const std::optional<double> value = curve(t).value;
    return value ? formatted(Tr::tr("%1 at %2"),
                             units.display(propertyInfo(property).quantity, component.molarMass()).text(*value),
                             temperature.text(t))
                 : curve(t).reason;
}

} // namespace

std::vector<QStringList> previewOf(const std::vector<DataFile>& files, const UnitSet& units,
                                   std::optional<double> molarMass) {
    std::vector<QStringList> rows{{Tr::tr("Property"), Tr::tr("Temperature"), Tr::tr("Value")}};
    for (const DataFile& file : files) {
        const PropertyInfo& property = propertyInfo(file.request.property);
        const DisplayUnit unit =
            units.display(property.quantity, file.subject.molarMass() ? file.subject.molarMass() : molarMass);
        for (const DataSet& set : file.request.data | std::views::take(mostPreviewed)) {
            for (const DataPoint& point : set.points | std::views::take(files.size() == 1 ? mostPreviewed : 3)) {
                rows.push_back(
                    {property.name, units.display(Quantity::Temperature).text(point.t), unit.text(point.value)});
            }
        }
    }
    return rows;
}

std::vector<QStringList> previewOf(const std::vector<Component>& components, const UnitSet& units) {
    const auto shown = components | std::views::take(mostPreviewed);
    std::vector<QStringList> rows(shown.size() + 1);
    const auto addColumn = [&](const QString& heading, const std::function<QString(const Component&)>& cellOf) {
        QStringList cells{heading};
        std::ranges::transform(shown, std::back_inserter(cells), cellOf);
        for (qsizetype i = 0; i < cells.size() && cells.count(QString()) + 1 < cells.size(); ++i) {
            rows[i] << cells[i];
        }
    };
    for (const TextField& field : textFields()) {
        addColumn(field.name, [&](const Component& one) { return excerpt(field.read(one)); });
    }
    for (const PropertyInfo& property : propertyCatalogue()) {
        addColumn(property.name, [&](const Component& one) {
            return one.correlationsOf(property.key).empty() ? QString() : sampleOf(one, property.key, units);
        });
    }
    for (const ConstantInfo& constant : constantCatalogue()) {
        addColumn(constant.name, [&](const Component& one) {
            const std::optional<double> value = one.constant(constant.key);
            return value ? units.display(constant.quantity, one.molarMass()).text(*value) : QString();
        });
    }
    addColumn(Tr::tr("Series"), [](const Component& one) {
        return one.dataSets.empty() ? QString() : QString::number(one.dataSets.size());
    });
    return rows;
}

std::vector<QStringList> previewAssay(const Input& input, const TableOptions& options, Diagnostics& diagnostics) {
    const auto anyLightEnd = [](const QString& name) { return Component{.name = name}; };
    const auto anyAnswer = [](const QString& key, const QString& /*question*/, const QStringList& answers) {
        return key == "curve" || key == "basis" ? answers.first() : QString();
    };
    const Assay assay = parseAssay(input, {{}, anyLightEnd, anyAnswer, options}, diagnostics);
    std::vector<QStringList> rows{{Tr::tr("% distilled"), formatted("T [%1]", assay.temperatureUnit)}};
    const auto text = [](std::optional<double> number) { return number ? roundedText(*number) : QString(); };
    for (const AssayRow& point : assay.curve | std::views::take(mostPreviewed)) {
        rows.push_back({text(point.percent), text(point.value)});
    }
    return rows;
}

} // namespace thermobank
