#include "model/exchange/tables/data_columns.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

using Role = Heading::Role;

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
    for (int i = 0; i < std::min<qsizetype>(cells.size(), std::ssize(headings)); ++i) {
        if (headings[i].unit.isEmpty() && !QString(cells[i]).remove('-').remove('=').remove(':').isEmpty()) {
            headings[i].unit = bareUnit(cells[i]);
        }
    }
}

std::vector<Heading> findHeadings(const CellTable& table, const DataOptions& options, DataColumns& columns) {
    const Row& first = table.rows[columns.firstDataRow];
    if (!options.columns.isEmpty()) {
        return parseHeadings({0, options.columns}, '\t', 0);
    }
    for (size_t i = columns.firstDataRow; i-- > 0;) {
        auto headings = parseHeadings(table.rows[i], table.separator, int(first.cells.size()));
        if (headings.size() >= 2 && hasTemperature(headings)) {
            columns.headingLine = table.rows[i].line;
            columns.firstDataRow = i + 1;
            // What stands between the headings and the numbers is a units row or a rule, unless it has a number.
            for (; std::ranges::none_of(table.rows[columns.firstDataRow].cells, looksNumeric); ++columns.firstDataRow) {
                takeUnits(headings, table.rows[columns.firstDataRow], table.separator);
            }
            return headings;
        }
    }
    if (columns.firstDataRow > 0 && table.rows[columns.firstDataRow - 1].cells.size() == first.cells.size()) {
        const Row& above = table.rows[columns.firstDataRow - 1];
        throw Refusal(
            formatted(Tr::tr("None of the headings \"%1\" is a temperature. Head that column as in \"T [K]\", or "
                             "name the columns (--columns \"T [K],P [kPa]\")."),
                      excerpt(above.cells.join(", "))),
            {{}, above.line});
    }
    if (first.cells.size() > options.columnsWithoutHeadings.size()) {
        throw Refusal(Tr::tr("These columns have no headings. Add a row such as \"T [K],P [kPa],weight\", or name them "
                             "with --columns."),
                      {{}, first.line});
    }
    return parseHeadings({0, options.columnsWithoutHeadings}, '\t', 0);
}

/// The columns that could hold the values, by the strongest evidence that any column has.
std::vector<int> valueCandidates(const std::vector<Heading>& headings, PropertyKey property) {
    // A logarithm, a reciprocal or a power of ten in the name: the numbers are not the property itself.
    static const QRegularExpression transformed(R"(^(ln|lg|log)|10|^1$)", QRegularExpression::CaseInsensitiveOption);
    const auto unclaimed = [](const Heading& heading) {
        return heading.properties.isEmpty() && (heading.role == Role::Value || heading.role == Role::Other) &&
               !heading.name.contains(transformed);
    };
    const std::vector<std::function<bool(const Heading&)>> tests{
        [&](const Heading& heading) {
            return property.isEmpty() ? findProperty(heading.name) != nullptr : heading.properties.contains(property);
        },
        [&](const Heading& heading) { return property.isEmpty() && !heading.properties.isEmpty(); },
        [&](const Heading& heading) { return heading.role == Role::Value && unclaimed(heading); },
        [&](const Heading& heading) {
            return !property.isEmpty() && unclaimed(heading) && !heading.unit.isEmpty() &&
                   isUnitOf(heading.unit, propertyInfo(property).quantity);
        },
        [&](const Heading& heading) { return headings.size() == 2 && unclaimed(heading); }};
    std::vector<int> found;
    for (auto test = tests.begin(); test != tests.end() && found.empty(); ++test) {
        for (int i = 0; i < std::ssize(headings); ++i) {
            if ((*test)(headings[i])) {
                found.push_back(i);
            }
        }
    }
    return found;
}

QString namesOf(const std::vector<Heading>& headings) {
    QStringList names;
    std::ranges::transform(headings, std::back_inserter(names), &Heading::name);
    return excerpt(names.join(", "));
}

void chooseValue(const std::vector<Heading>& headings, const DataOptions& options, DataColumns& columns) {
    const Place place{{}, columns.headingLine};
    std::vector<int> candidates = valueCandidates(headings, columns.property);
    if (candidates.empty() && options.propertyIsDefault) {
        columns.property = {};
        candidates = valueCandidates(headings, {});
    }
    if (const auto others = valueCandidates(headings, {});
        candidates.empty() && others.size() == 1 && !headings[others.front()].properties.isEmpty()) {
        throw Refusal(
            formatted(Tr::tr("The column \"%1\" is not %2, which is what is being fitted. Name its property with "
                             "--property, or in the window choose Clear first."),
                      excerpt(headings[others.front()].name), inSentence(propertyInfo(columns.property).name)),
            place);
    }
    const PropertyInfo& wanted = propertyInfo(columns.property.isEmpty() ? key::vaporPressure : columns.property);
    if (candidates.empty()) {
        throw Refusal(
            formatted(Tr::tr("None of the columns \"%1\" holds %2. Head it with the property and its unit, as in "
                             "\"%3 [%4]\"; logarithms and scaled values are not read."),
                      namesOf(headings), columns.property.isEmpty() ? Tr::tr("a known property") : columns.property,
                      wanted.key, info(wanted.quantity).internalUnit()),
            place);
    }
    if (candidates.size() > 1) {
        throw Refusal(formatted(Tr::tr("Several of the columns \"%1\" could hold the values. Name the property "
                                       "(--property), or the columns (--columns)."),
                                namesOf(headings)),
                      place);
    }
    const Heading& heading = headings[candidates.front()];
    columns.value = candidates.front();
    columns.valueUnit = heading.unit;
    if (columns.property.isEmpty() && heading.properties.size() != 1) {
        const auto offered = heading.properties.isEmpty() ? QList<PropertyKey>{key::vaporPressure} : heading.properties;
        throw Refusal(
            formatted(Tr::tr("The heading \"%1\" does not say which property this is. Choose the property first, "
                             "or give --property %2."),
                      heading.name, QStringList(offered.begin(), offered.end()).join(Tr::tr(" or "))),
            place);
    }
    columns.property = columns.property.isEmpty() ? heading.properties.first() : columns.property;
}

} // namespace

DataColumns findColumns(const CellTable& table, PropertyKey property, const DataOptions& options,
                        Diagnostics& diagnostics) {
    DataColumns columns{.firstDataRow = size_t(std::ranges::find_if(table.rows, startsData) - table.rows.begin()),
                        .property = property};
    if (columns.firstDataRow == table.rows.size()) {
        throw Refusal(Tr::tr("There are no data points: no line has a temperature and a value. Put two columns of "
                             "numbers under headings such as \"T [K],P [kPa]\"."),
                      {{}, table.rows.empty() ? 0 : table.rows.back().line});
    }
    const std::vector<Heading> headings = findHeadings(table, options, columns);
    columns.width = int(headings.size());
    if (std::ranges::count(headings, Role::Temperature, &Heading::role) != 1) {
        throw Refusal(formatted(Tr::tr("Exactly one of the columns \"%1\" must be a temperature. Name the columns "
                                       "(--columns \"T [K],-,P [kPa]\")."),
                                namesOf(headings)),
                      {{}, columns.headingLine});
    }
    chooseValue(headings, options, columns);
    for (int i = 0; i < columns.width; ++i) {
        const Heading& heading = headings[i];
        // An uncertainty belongs to the value only if it follows it, or stands after both columns.
        const bool ofValue = i > columns.value && !isUnitOf(heading.unit, Quantity::Temperature);
        if (heading.role == Role::Temperature) {
            columns.temperature = i;
            columns.temperatureUnit = heading.unit;
        } else if (heading.role == Role::Uncertainty && columns.uncertainty < 0 && ofValue) {
            columns.uncertainty = i;
            columns.uncertaintyUnit = heading.unit;
        } else if (heading.role == Role::Weight && heading.unit.size() <= 1) {
            columns.weight = i;
        } else if (heading.role == Role::Set) {
            columns.set = i;
        } else if (heading.role == Role::Exclude) {
            columns.exclude = i;
        } else if (heading.role == Role::Use) {
            columns.use = i;
        } else if (i != columns.value && !isBlankCell(heading.name)) {
            diagnostics.note(formatted(Tr::tr("The column \"%1\" is not used."), excerpt(heading.name)),
                             {{}, columns.headingLine});
        }
    }
    return columns;
}

} // namespace thermobank
