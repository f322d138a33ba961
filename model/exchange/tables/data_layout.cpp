#include "model/exchange/tables/data_layout.h"

#include <cmath>
#include <span>

namespace thermobank {
namespace {

bool startsData(const Row& row) {
    return std::ranges::count_if(row.cells, looksNumeric) >= 2;
}

/// Takes the units from a row under the headings. A unit may itself hold the blank that separates the cells.
void takeUnits(std::vector<Heading>& headings, const Row& row, QChar separator) {
    QStringList cells = row.cells;
    while (separator == ' ' && cells.size() > std::ssize(headings)) {
        const QString last = cells.takeLast();
        cells.last() += ' ' + last;
    }
    headings.resize(std::max<size_t>(headings.size(), cells.size()));
    for (int i = 0; i < cells.size(); ++i) {
        const QString unit = bareUnit(cells[i]);
        if (!headings[i].unit.isEmpty() || isBlankCell(QString(unit).remove('-').remove('=').remove(':'))) {
            continue;
        }
        if (headings[i].name.isEmpty() && i > 0 && !cells[i - 1].isEmpty()) { // One heading stands over several units.
            headings[i] = headings[i - 1];
        }
        headings[i].unit = unit;
        if (phaseNamed(unit) != StatedPhase::None && unit.size() > 2) {
            headings[i] = parseHeading(formatted("%1 (%2)", headings[i].name.section(" (", 0, 0), unit));
        }
    }
}

/// The user's headings take the place of all that stands above the first point.
void takeGivenHeadings(const CellTable& table, const QStringList& given, DataLayout& layout) {
    layout.headings = parseHeadings({0, given}, '\t', 0);
    std::vector<int> numeric;
    for (int i = 0; i < given.size(); ++i) {
        if (layout.headings[i].role == Heading::Role::Temperature) {
            numeric.push_back(i);
        }
    }
    const auto first = std::ranges::find_if(table.rows, [&](const Row& row) {
        return startsData(row) &&
               std::ranges::all_of(numeric, [&](int column) { return looksNumeric(row.cells.value(column)); });
    });
    layout.firstDataRow = first == table.rows.end() ? layout.firstDataRow : first - table.rows.begin();
    const qsizetype ownWidth = table.rows[layout.firstDataRow - std::min<size_t>(layout.firstDataRow, 1)].cells.size();
    // Only a comma can cut a number in two. The file's own headings show whether one has.
    layout.width = table.separator == ',' && ownWidth > 1 ? int(std::max(given.size(), ownWidth)) : mostColumns;
}

void findHeadings(const CellTable& table, const DataOptions& options, DataLayout& layout) {
    const Row& first = table.rows[layout.firstDataRow];
    for (size_t i = layout.firstDataRow; i-- > 0;) {
        layout.headings = parseHeadings(table.rows[i], table.separator, int(first.cells.size()));
        if (layout.headings.size() >= 2 && hasTemperature(layout.headings)) {
            layout.headingLine = table.rows[i].line;
            layout.headingCells = table.rows[i].cells;
            layout.firstDataRow = i + 1;
            // What stands between the headings and the numbers is a units row or a rule, unless it has a number.
            for (; std::ranges::none_of(table.rows[layout.firstDataRow].cells, looksNumeric); ++layout.firstDataRow) {
                takeUnits(layout.headings, table.rows[layout.firstDataRow], table.separator);
            }
            return;
        }
    }
    if (layout.firstDataRow > 0 && table.rows[layout.firstDataRow - 1].cells.size() == first.cells.size()) {
        const Row& above = table.rows[layout.firstDataRow - 1];
        throw UnclearTable(
            formatted(Tr::tr("None of the headings \"%1\" is a temperature."), excerpt(above.cells.join(", "))),
            {{}, above.line});
    }
    if (first.cells.size() > options.columnsWithoutHeadings.size()) {
        throw UnclearTable(Tr::tr("These columns have no headings."), {{}, first.line});
    }
    layout.headings = parseHeadings({0, options.columnsWithoutHeadings}, '\t', 0);
}

/// Drops what stands to the right of a table, beyond an empty column, unless it runs on beside it.
void dropSideCalculations(CellTable& table, size_t headingRow, Diagnostics& diagnostics) {
    const std::span<Row> rows = std::span(table.rows).subspan(headingRow);
    std::vector<size_t> filled; // For each column, in how many rows.
    for (const Row& row : rows) {
        filled.resize(std::max(filled.size(), size_t(row.cells.size())));
        for (int column = 0; column < row.cells.size(); ++column) {
            filled[column] += row.cells[column].isEmpty() ? 0 : 1;
        }
    }
    const size_t longest = filled.empty() ? 0 : std::ranges::max(filled);
    const auto isLong = [longest](size_t count) { return 3 * count > 2 * longest; };
    const auto afterLastLong = std::find_if(filled.rbegin(), filled.rend(), isLong).base();
    const auto width = std::find(afterLastLong, filled.end(), 0) - filled.begin();
    if (width == std::ssize(filled) || std::count_if(filled.begin(), afterLastLong, isLong) < 2) {
        return;
    }
    diagnostics.note(formatted(Tr::tr("What stands to the right of column %1 is passed over."), width),
                     {{}, rows.front().line});
    for (Row& row : rows) {
        while (row.cells.size() > width || (!row.cells.isEmpty() && row.cells.last().isEmpty())) {
            row.cells.removeLast();
        }
    }
    std::erase_if(table.rows, [](const Row& row) { return row.cells.isEmpty(); });
}

std::vector<std::pair<int, QString>> columnsWhere(const DataLayout& layout, bool (*wanted)(const Heading&)) {
    std::vector<std::pair<int, QString>> found;
    for (int i = 0; i < std::ssize(layout.headings); ++i) {
        if (wanted(layout.headings[i])) {
            found.emplace_back(i, layout.headings[i].unit);
        }
    }
    return found;
}

/// By Clausius and Clapeyron, -d ln P / d(1/T) = ΔH/(R ΔZ), which is nearly constant along a saturation curve, and
/// from about 3 T (helium) to 40 T. Neither an isobar nor an isochore is like that.
bool followsSaturation(const CellTable& table, const DataLayout& layout, const QString& temperatureUnit) {
    const QString& pressureUnit = layout.headings[layout.pressure].unit;
    if (!isUnitOf(temperatureUnit, Quantity::Temperature) || !isUnitOf(pressureUnit, Quantity::Pressure)) {
        return true; // Reading the column asks for the unit.
    }
    const Conversion kelvin = conversion(temperatureUnit, Quantity::Temperature);
    const Conversion pascal = conversion(pressureUnit, Quantity::Pressure);
    std::vector<std::pair<double, double>> points;
    for (const Row& row : std::span(table.rows).subspan(layout.firstDataRow)) {
        const auto t = roughNumber(row.cells.value(layout.temperature));
        const auto p = roughNumber(row.cells.value(layout.pressure));
        if (t && p && kelvin.toInternal(*t) > 0 && pascal.toInternal(*p) > 0) {
            points.emplace_back(kelvin.toInternal(*t), std::log(pascal.toInternal(*p)));
        }
    }
    if (points.size() < 2) {
        return true;
    }
    const auto [first, last] = std::ranges::minmax(points);
    const double rise = last.second - first.second;
    const double slope = rise / (1 / first.first - 1 / last.first);
    const auto near = std::ranges::count_if(points, [&, first = first](const auto& point) {
        return std::abs(first.second + slope * (1 / first.first - 1 / point.first) - point.second) < 0.1 * rise;
    });
    return slope > 2 * last.first && 10 * near >= 9 * std::ssize(points);
}

void findPressure(const CellTable& table, const DataOptions& options, DataLayout& layout) {
    const auto plain = columnsWhere(layout, [](const Heading& heading) { return heading.isPlainPressure; });
    const auto ofVapor = columnsWhere(layout, [](const Heading& heading) {
        return !heading.isPlainPressure && heading.properties.contains(key::vaporPressure);
    });
    if (plain.empty()) {
        layout.pressure = ofVapor.empty() ? -1 : ofVapor.front().first;
        layout.isSaturated = !ofVapor.empty();
        return;
    }
    layout.pressure = plain.front().first;
    const bool standsAlone = std::ranges::none_of(layout.headings, [](const Heading& heading) {
        return heading.role != Heading::Role::Temperature && !heading.isPlainPressure && !isBlankCell(heading.name) &&
               (heading.role == Heading::Role::Value || heading.role == Heading::Role::Other);
    });
    const QString& ownUnit = layout.headings[layout.temperature].unit;
    layout.isSaturated =
        ofVapor.empty() &&
        (standsAlone ||
         followsSaturation(table, layout, options.temperatureUnit.isEmpty() ? ownUnit : options.temperatureUnit));
}

} // namespace

void isolateTable(CellTable& table, size_t headingRow, Diagnostics& diagnostics) {
    const auto above = std::span(table.rows).first(headingRow);
    if (const auto numbers = std::ranges::find_if(above, startsData); numbers != above.end()) {
        diagnostics.note(formatted(Tr::tr("The numbers above the headings in line %1 are passed over."),
                                   table.rows[headingRow].line),
                         {{}, numbers->line});
        table.rows.erase(table.rows.begin(), table.rows.begin() + qsizetype(std::exchange(headingRow, 0)));
    }
    if (table.separator != ' ') {
        dropSideCalculations(table, headingRow, diagnostics);
    }
}

QString namesOf(const std::vector<Heading>& headings) {
    QStringList names;
    std::ranges::transform(headings, std::back_inserter(names), &Heading::name);
    return excerpt(names.join(", "));
}

std::optional<size_t> measurementHeadingRow(const CellTable& table) {
    constexpr size_t rowsTried = 200;
    constexpr size_t mostUnitRows = 4;
    for (size_t i = 0; i + 1 < std::min(table.rows.size(), rowsTried); ++i) {
        const auto below = std::span(table.rows).subspan(i + 1, std::min(mostUnitRows, table.rows.size() - i - 1));
        const auto data = std::ranges::find_if(below, startsData);
        if (data == below.end() || std::ranges::all_of(table.rows[i].cells, looksNumeric)) {
            continue;
        }
        const std::vector<Heading> headings = parseHeadings(table.rows[i], table.separator, int(data->cells.size()));
        const auto column = std::ranges::find(headings, Heading::Role::Temperature, &Heading::role) - headings.begin();
        const bool isSetting = looksNumeric(table.rows[i].cells.value(column + 1)); // Such as "Temperature, 25".
        if (headings.size() >= 2 && column < std::ssize(headings) && !isSetting &&
            looksNumeric(data->cells.value(column))) {
            return i;
        }
    }
    return std::nullopt;
}

int bestOfEqualColumns(const CellTable& table, size_t firstDataRow, const std::vector<std::pair<int, QString>>& columns,
                       Quantity quantity, std::optional<double> molarMass) {
    if (columns.size() == 1) {
        return columns.front().first;
    }
    int best = -1;
    qsizetype mostDigits = -1;
    for (const auto& [column, unit] : columns) {
        if (!isUnitOf(unit, quantity)) {
            return -1;
        }
        const Conversion own = conversion(unit, quantity, molarMass.value_or(1));
        const Conversion first = conversion(columns.front().second, quantity, molarMass.value_or(1));
        qsizetype digits = 0;
        int compared = 0;
        int agreeing = 0;
        for (const Row& row : std::span(table.rows).subspan(firstDataRow)) {
            const auto value = roughNumber(row.cells.value(column));
            const auto other = roughNumber(row.cells.value(columns.front().first));
            if (value && other) {
                const double allowed =
                    quantity == Quantity::Temperature ? 0.6 : 0.02 * std::abs(first.toInternal(*other));
                ++compared;
                agreeing += std::abs(own.toInternal(*value) - first.toInternal(*other)) <= allowed ? 1 : 0;
                digits += QString::number(std::abs(*value), 'e', 5).section('e', 0, 0).remove('0').size();
            }
        }
        if (compared == 0 || 5 * agreeing < 4 * compared) {
            return -1;
        }
        // A temperature is set in round numbers, and the others are rounded from it.
        digits = quantity == Quantity::Temperature ? 0 : digits;
        if (digits > mostDigits + compared / 2 || best < 0) {
            best = column;
            mostDigits = digits;
        }
    }
    return best;
}

DataLayout findLayout(CellTable& table, const DataOptions& options, Diagnostics& diagnostics) {
    const QStringList& given = options.table.columns;
    if (const auto headingRow = given.isEmpty() ? measurementHeadingRow(table) : std::nullopt) {
        isolateTable(table, *headingRow, diagnostics);
    }
    DataLayout layout{.firstDataRow = size_t(std::ranges::find_if(table.rows, startsData) - table.rows.begin())};
    if (layout.firstDataRow == table.rows.size()) {
        throw Refusal(Tr::tr("There are no data points: no line has a temperature and a value. Put two columns of "
                             "numbers under headings such as \"T [K],P [kPa]\"."),
                      {{}, table.rows.empty() ? 0 : table.rows.back().line});
    }
    if (given.isEmpty()) {
        findHeadings(table, options, layout);
        layout.width = int(layout.headings.size());
    } else {
        takeGivenHeadings(table, given, layout);
    }
    const auto temperatures =
        columnsWhere(layout, [](const Heading& heading) { return heading.role == Heading::Role::Temperature; });
    layout.temperature = bestOfEqualColumns(table, layout.firstDataRow, temperatures, Quantity::Temperature);
    if (layout.temperature < 0) {
        throw UnclearTable(
            formatted(Tr::tr("Exactly one of the columns \"%1\" must be a temperature."), namesOf(layout.headings)),
            {{}, layout.headingLine});
    }
    for (const auto& [column, unit] :
         columnsWhere(layout, [](const Heading& heading) { return heading.role == Heading::Role::Phase; })) {
        const auto namesPhase = [own = column](const Row& row) {
            return phaseNamed(row.cells.value(own)) != StatedPhase::None;
        };
        if (std::ranges::any_of(std::span(table.rows).subspan(layout.firstDataRow), namesPhase)) {
            layout.phase = column;
        }
    }
    findPressure(table, options, layout);
    return layout;
}

} // namespace thermobank
