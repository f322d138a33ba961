#include "model/exchange/tables/component_layout.h"

#include "model/data/component.h"
#include "model/exchange/tables/headings.h"

#include <span>

namespace thermobank::csv {
namespace {

bool hasNumbersBut(const Row& row, double usual) {
    return std::ranges::any_of(row.cells,
                               [usual](const QString& cell) { return roughNumber(cell).value_or(usual) != usual; });
}

/// Whether a row under the headings tells more about them: it has their units, or it names no component.
bool continuesHeadings(const Row& row, const QStringList& headings) {
    bool isUnnamed = true;
    bool hasDash = false;
    for (int i = 0; i < headings.size(); ++i) {
        const QString key = parseColumn(headings[i]).value_or(Column()).key;
        const QString unit = bareUnit(row.cells.value(i));
        const ConstantInfo* constant = findConstant(key);
        if (constant != nullptr && !isBlankCell(unit) && !looksNumeric(unit) && isUnitOf(unit, constant->quantity)) {
            return !hasNumbersBut(row, 1);
        }
        const bool isText = findTextField(key) != nullptr;
        isUnnamed = isUnnamed && (!isText || isBlankCell(unit));
        hasDash = hasDash || (key == "name" && unit == "-");
    }
    const auto hasWords = [&row] {
        return std::ranges::any_of(row.cells,
                                   [](const QString& cell) { return !isBlankCell(cell) && !looksNumeric(cell); });
    };
    return isUnnamed && (std::ranges::none_of(row.cells, looksNumeric) || (hasDash && hasWords()));
}

/// Under the user's headings, the body starts below the last row of words that stands above the first numbers.
size_t firstRowUnder(const CellTable& table, const QStringList& given, TableKind kind) {
    QList<int> numeric;
    for (int i = 0; i < given.size(); ++i) {
        if (parseColumn(given[i]).value_or(Column()).holdsNumbers()) {
            numeric << i;
        }
    }
    for (const auto& group : coefficientGroups(given)) {
        std::ranges::transform(group, std::back_inserter(numeric), &CoefficientColumn::column);
    }
    const auto own = componentHeadingRow(table, kind);
    size_t first = own ? *own + 1 : 0;
    while (own && first < table.rows.size() && continuesHeadings(table.rows[first], given)) {
        ++first;
    }
    for (size_t i = first; i < table.rows.size() && !numeric.isEmpty(); ++i) {
        const auto cell = [&](int column) { return table.rows[i].cells.value(column); };
        if (std::ranges::any_of(numeric, [&](int column) { return looksNumeric(cell(column)); })) {
            break;
        }
        if (std::ranges::any_of(numeric, [&](int column) { return !isBlankCell(cell(column)); })) {
            first = i + 1;
        }
    }
    return first;
}

void takeColumn(ComponentLayout& layout, int index, const Column& column) {
    const int earlier = layout.indexOf(column.id());
    if (earlier < 0) {
        layout.add(index, column);
        return;
    }
    const Column first = layout.columns[earlier];
    const bool isConstant = findConstant(column.key) != nullptr && column.part.isEmpty();
    const auto isPlainName = [&layout](int at) { return foldedHeading(layout.headings[at]) == "name"; };
    const bool isSecondName = column.key == "name" && isPlainName(earlier) != isPlainName(index);
    if ((first.isLoose && !column.isLoose) || (isSecondName && isPlainName(index))) {
        layout.remove(earlier);
        layout.unknown << earlier;
        layout.add(index, column);
    } else if (isConstant && first.isLoose == column.isLoose) {
        layout.twins.insert(earlier, index);
        layout.twinUnits[index] = column.unit;
    } else if (column.isLoose || column.isLimit() || isSecondName) {
        layout.unknown << index;
    } else {
        throw UnclearTable(formatted(Tr::tr("Two columns are headed \"%1\"."), excerpt(layout.headings[index])),
                           {{}, layout.headingLine});
    }
}

/// Empty for a column that has no dimension.
std::optional<Quantity> quantityOf(const Column& column) {
    if (const ConstantInfo* constant = findConstant(column.key); constant != nullptr && column.part != "source") {
        return constant->quantity;
    }
    if (column.part == "pc") {
        return Quantity::Pressure;
    }
    return column.part.startsWith('t') ? std::optional(Quantity::Temperature) : std::nullopt;
}

} // namespace

void ComponentLayout::add(int index, const Column& column) {
    columns[index] = column;
    m_indices[column.id()] = index;
}

void ComponentLayout::remove(int index) {
    m_indices.remove(columns.take(index).id());
}

bool holdsValues(const CellTable& table, size_t firstRow, int column) {
    int numbers = 0;
    int filled = 0;
    int counting = 0;
    std::optional<double> before;
    for (size_t i = firstRow; i < std::min<size_t>(table.rows.size(), firstRow + 200); ++i) {
        const QString cell = table.rows[i].cells.value(column);
        const std::optional<double> number = roughNumber(cell);
        filled += isBlankCell(cell) ? 0 : 1;
        numbers += number ? 1 : 0;
        counting += number && (before ? *number == *before + 1 : *number == 0 || *number == 1) ? 1 : 0;
        before = number;
    }
    return 2 * numbers > filled && counting < numbers;
}

ComponentLayout findComponentLayout(const CellTable& table, const TableOptions& options, TableKind kind) {
    ComponentLayout layout;
    QStringList units;
    if (!options.columns.isEmpty()) {
        layout.headings = options.columns;
        layout.firstRow = firstRowUnder(table, options.columns, kind);
        layout.width = mostColumns;
        if (layout.firstRow > 0) {
            const auto own = componentHeadingRow(table, kind).value_or(layout.firstRow - 1);
            layout.headingLine = table.rows[own].line;
            layout.headingCells = table.rows[own].cells;
            layout.width = int(std::max(layout.headingCells.size(), layout.headings.size()));
        }
    } else if (const auto found = componentHeadingRow(table, kind)) {
        layout.headingLine = table.rows[*found].line;
        layout.headings = layout.headingCells = table.rows[*found].cells;
        layout.width = int(layout.headings.size());
        layout.firstRow = *found + 1;
        for (; layout.firstRow < table.rows.size() && continuesHeadings(table.rows[layout.firstRow], layout.headings);
             ++layout.firstRow) {
            const Row& row = table.rows[layout.firstRow];
            if (hasNumbersBut(row, 1)) {
                throw UnclearTable(
                    Tr::tr("This line seems to hold factors of the columns. A heading takes one as in \"B x 10^3\"."),
                    {{}, row.line});
            }
            units = row.cells; // Symbols may stand above them.
        }
    } else {
        throw UnclearTable(kind == TableKind::Estimates ? Tr::tr("No column is headed name, smiles or Tb.")
                                                        : Tr::tr("No column is headed \"name\"."),
                           {{}, table.rows.empty() ? 1 : table.rows.front().line});
    }
    layout.coefficients = coefficientGroups(layout.headings);
    for (int i = 0; i < layout.headings.size(); ++i) {
        const bool isLeftOut = !options.columns.isEmpty() && isBlankCell(layout.headings[i]);
        if (const auto column = parseColumn(layout.headings[i], units.value(i))) {
            takeColumn(layout, i, *column);
        } else if (!isLeftOut) {
            layout.unknown << i;
        }
    }
    return layout;
}

void settleUnits(ComponentLayout& layout, Diagnostics& diagnostics) {
    const Place place{{}, layout.headingLine};
    for (const int index : layout.columns.keys()) {
        Column& column = layout.columns[index];
        const std::optional<Quantity> quantity = quantityOf(column);
        if (column.part == "uncertainty" && column.unit.isEmpty()) {
            column.unit = layout.columns.value(layout.indexOf(column.key + '.')).unit;
        }
        if (!quantity) {
            continue;
        }
        const bool needsUnit = quantity != Quantity::Number && quantity != Quantity::MolarMass;
        const bool fits = column.unit.isEmpty() ? !needsUnit : isUnitOf(column.unit, *quantity);
        if (!fits && (column.isLoose || column.part == "uncertainty")) {
            layout.remove(index);
            layout.unknown << index;
        } else if (!fits && column.unit.isEmpty()) {
            throw UnclearTable(formatted(Tr::tr("The column \"%1\" has no unit."), excerpt(layout.headings[index])),
                               place);
        } else if (column.isLoose) {
            diagnostics.note(formatted(Tr::tr("The column \"%1\" is taken as %2."), excerpt(layout.headings[index]),
                                       inSentence(constantNamed(column.key).name)),
                             place);
        } else {
            withPlace(place, [&] { requireUnit(column.unit, *quantity); });
        }
    }
}

void reportUnknown(const CellTable& table, const ComponentLayout& layout, bool mustHaveContent,
                   Diagnostics& diagnostics) {
    const Place place{{}, layout.headingLine};
    QStringList withValues;
    for (const int index : layout.unknown) {
        if (holdsValues(table, layout.firstRow, index) && !layout.headings[index].isEmpty()) {
            withValues << layout.headings[index];
        }
    }
    const bool hasContent = std::ranges::any_of(layout.columns, [](const Column& column) {
        const bool onlyNames = findTextField(column.key) != nullptr && column.key != "smiles" && column.key != "inchi";
        return !onlyNames && !column.isLimit() && (column.key != key::molecularWeight);
    });
    const bool isMinor = withValues.size() == 1 && layout.indexOf(key::molecularWeight.text() + '.') >= 0;
    if (mustHaveContent && !hasContent && !withValues.isEmpty() && !isMinor) {
        throw UnclearTable(formatted(Tr::tr("The columns \"%1\" hold this table's numbers, and none is understood, or "
                                            "none has a unit. \"thermobank-cli keys\" lists the headings."),
                                     excerpt(withValues.join(", "))),
                           place);
    }
    for (const int index : layout.unknown) {
        const QString& heading = layout.headings[index];
        if (!heading.isEmpty()) {
            diagnostics.warning(formatted(parseColumn(heading)
                                              ? Tr::tr("The column \"%1\" is left out, since it lacks a unit that "
                                                       "fits, or repeats another, or has no curve to go with.")
                                              : Tr::tr("The column \"%1\" is not understood, and is left out. "
                                                       "\"thermobank-cli keys\" lists the headings."),
                                          excerpt(heading)),
                                place);
        } else if (holdsValues(table, layout.firstRow, index)) {
            diagnostics.warning(formatted(Tr::tr("Column %1 has no heading, and is left out."), index + 1), place);
        }
    }
}

} // namespace thermobank::csv
