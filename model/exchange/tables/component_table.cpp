// Which kind of table a file to import is.

#include "model/exchange/tables/component_table.h"

#include "model/exchange/tables/coefficient_table.h"
#include "model/exchange/tables/data_layout.h"

#include <QFileInfo>

namespace thermobank::csv {
namespace {

Collection readMeasured(const Input& input, const ReadOptions& options, Diagnostics& diagnostics) {
    std::vector<DataFile> files = parseDataTable(input,
                                                 {.property = options.table.coefficients.property,
                                                  .temperatureUnit = options.table.coefficients.temperatureUnit,
                                                  .valueUnit = options.table.coefficients.unit,
                                                  .table = options.table},
                                                 diagnostics);
    const Component& subject = files.front().subject;
    Collection collection;
    Component& component = addComponent(
        collection, subject.name.isEmpty() ? QFileInfo(options.fileName).completeBaseName() : subject.name, 1);
    component.constants = subject.constants;
    for (DataFile& file : files) {
        for (DataSet& set : file.request.data) {
            set.file = options.fileName;
            component.dataSets.push_back(std::move(set));
        }
    }
    return collection;
}

} // namespace

TableKind kindOfTable(const Input& input, const TableOptions& options) {
    if (!options.coefficients.antoine.isEmpty() || !options.coefficients.equation.isEmpty()) {
        return TableKind::Components;
    }
    if (!options.columns.isEmpty()) {
        const bool hasNames = componentHeadingRow({.rows = {{0, options.columns}}}, TableKind::Components).has_value();
        return hasNames ? TableKind::Components : TableKind::Measurements;
    }
    if (input.isWorkbook() && options.sheet.isEmpty()) {
        if (sheetsWith(input, TableKind::Components).isEmpty() &&
            !sheetsWith(input, TableKind::Measurements).isEmpty()) {
            return TableKind::Measurements;
        }
    }
    const Input start =
        input.isWorkbook() ? input : Input::ofText(input.text().left(input.text().indexOf('\n', 1 << 17)));
    const auto headingsFor = [&](TableKind kind) {
        const auto table = attempt([&](Diagnostics& own) { return tableOf(start, options, kind, own); });
        const auto row = table ? headingRowOf(withCoefficientsInColumns(*table), kind) : std::nullopt;
        return row ? std::optional(withCoefficientsInColumns(*table).rows[*row]) : std::nullopt;
    };
    // "Substance, ethanol" above a table of measurements is a title.
    const std::optional<Row> ofComponents = headingsFor(TableKind::Components);
    const std::optional<Row> ofMeasurements = headingsFor(TableKind::Measurements);
    const bool isTitle = ofComponents && ofMeasurements && ofComponents->line != ofMeasurements->line &&
                         knownHeadings(*ofComponents) < 2;
    return ofMeasurements && (!ofComponents || isTitle) ? TableKind::Measurements : TableKind::Components;
}

Match recognises(const Input& input) {
    if (input.isWorkbook()) {
        return Match::Certain;
    }
    const QString start = input.text().left(input.text().indexOf('\n', 1 << 14));
    const auto table = attempt([&](Diagnostics&) { return splitCells(start); });
    const bool hasNumbers = table && std::ranges::any_of(table->rows, [](const Row& row) {
                                return row.cells.size() > 1 && std::ranges::any_of(row.cells, looksNumeric);
                            });
    if (!separatorOfHeadings(start, TableKind::Components).isNull() || (table && measurementHeadingRow(*table))) {
        return Match::Likely;
    }
    return hasNumbers ? Match::Possible : Match::None;
}

Collection read(const Input& input, const ReadOptions& options, Diagnostics& diagnostics) {
    return kindOfTable(input, options.table) == TableKind::Measurements ? readMeasured(input, options, diagnostics)
                                                                        : readComponents(input, options, diagnostics);
}

} // namespace thermobank::csv
