#include "model/exchange/tables/component_table.h"

#include "model/core/language.h"
#include "model/exchange/tables/data_file.h"
#include "model/exchange/tables/headings.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <span>

// Columns are a text field's key; a constant's key with its unit; "property.part" for a correlation, with the
// property's second one as "property2.part"; "groups.METHOD"; and "key.source" for the origin and source of any of
// them.

namespace thermobank::csv {
namespace {

const QString groupsPrefix = QStringLiteral("groups.");

bool isNameHeading(const QString& cell) {
    static const QStringList names{"name", "component", "compound", "componentname", "cut"};
    return names.contains(foldedName(cell));
}

/// The separator under which one of the first lines has such a heading, or null.
QChar separatorOfHeadings(const QString& text, bool (*isHeading)(const QString&) = isNameHeading) {
    QChar found;
    for (const QString& line : text.left(1 << 18).split('\n').mid(0, 30)) {
        for (const QChar separator : {u'\t', u';', u','}) {
            const QStringList cells = line.split(separator);
            if (!line.trimmed().startsWith('#') && std::ranges::any_of(cells, isHeading)) {
                found = separator;
                if (cells.size() > 1) {
                    return found;
                }
            }
        }
    }
    return found;
}

bool isMeasurements(const QString& text) {
    const auto table = attempt([&](Diagnostics&) { return splitCells(text.left(text.indexOf('\n', 1 << 14))); });
    return table && std::ranges::any_of(table->rows, [&](const Row& row) {
               const auto headings = parseHeadings(row, table->separator, 2);
               return row.line < 60 && std::ranges::count(headings, Heading::Role::Temperature, &Heading::role) > 0;
           });
}

struct Column {
    QString key;  ///< Of a text field, constant or property; or a method of groups, after groupsPrefix.
    QString slot; ///< Which of a property's correlations.
    QString part;
    QString unit;
};

std::optional<Column> parseColumn(const QString& text, const QString& unitBelow) {
    static const QRegularExpression dotted(
        R"(^(.+?)(\d*)[. _](equation|[A-U]|t[ _]?Min|t[ _]?Max|tc|pc|source|uncertainty)$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QHash<QString, QString> shortNames{{"component", "name"},
                                                    {"compound", "name"},
                                                    {"cut", "name"},
                                                    {"bp", key::normalBoilingPoint},
                                                    {"tbp", key::normalBoilingPoint},
                                                    {"componentname", "name"},
                                                    {"cas", "casRegistryNumber"},
                                                    {"casno", "casRegistryNumber"},
                                                    {"formula", "chemicalFormula"},
                                                    {"mw", key::molecularWeight},
                                                    {"molarmass", key::molecularWeight},
                                                    {"tb", key::normalBoilingPoint},
                                                    {"tm", key::normalFreezingPoint},
                                                    {"tc", key::criticalTemperature},
                                                    {"pc", key::criticalPressure},
                                                    {"vc", key::criticalVolume},
                                                    {"zc", key::criticalCompressibility},
                                                    {"omega", key::acentricFactor},
                                                    {"ω", key::acentricFactor},
                                                    {"nbp", key::normalBoilingPoint},
                                                    {"boilingpoint", key::normalBoilingPoint},
                                                    {"api", key::apiGravity},
                                                    {"sg", key::specificGravity}};
    if (text.startsWith(groupsPrefix, Qt::CaseInsensitive)) {
        const QString key = groupsPrefix + text.mid(groupsPrefix.size());
        return key.endsWith(".source", Qt::CaseInsensitive) ? Column{key.chopped(7), {}, "source"} : Column{key};
    }
    const Heading heading = parseHeading(text);
    const QString unit = heading.unit.isEmpty() ? bareUnit(unitBelow) : heading.unit;
    if (const auto match = dotted.match(heading.name); match.hasMatch()) {
        static const QStringList words{"equation", "tMin", "tMax", "tc", "pc", "source", "uncertainty"};
        const auto word = std::ranges::find(words, foldedName(match.captured(3)), foldedName);
        const QString part = word != words.end() ? *word : match.captured(3).toUpper();
        const ConstantInfo* constant = findConstant(foldedName(match.captured(1) + match.captured(2)));
        const PropertyInfo* property = findProperty(foldedName(match.captured(1)));
        if (constant != nullptr) {
            return Column{constant->key, {}, part, unit};
        }
        if (property != nullptr) {
            return Column{property->key, match.captured(2), part, unit};
        }
    }
    const QString name = foldedName(shortNames.value(foldedName(heading.name), heading.name));
    const auto isMeant = [&name](const auto& row) {
        return foldedName(row.key) == name || foldedName(row.name) == name || foldedName(inEnglish(row.name)) == name;
    };
    for (const TextField& field : textFields()) {
        if (isMeant(field)) {
            return Column{field.key};
        }
    }
    for (const ConstantInfo& constant : constantCatalogue()) {
        if (isMeant(constant)) {
            return Column{constant.key, {}, {}, unit};
        }
    }
    return std::nullopt;
}

/// A table for estimates needs no names.
bool isEstimateHeading(const QString& cell) {
    const QString key = parseColumn(cell, {}).value_or(Column()).key;
    return key == "name" || key == "smiles" || key == key::normalBoilingPoint;
}

class TableReader {
public:
    /// The row of headings is the first that has a cell for which `isHeading` holds.
    TableReader(const QString& text, bool (*isHeading)(const QString&), const ReadOptions& options,
                Diagnostics& diagnostics)
        : m_table(splitCells(text, separatorOfHeadings(text, isHeading))), m_options(options),
          m_diagnostics(&diagnostics) {
        auto row = std::ranges::find_if(m_table.rows,
                                        [&](const Row& one) { return std::ranges::any_of(one.cells, isHeading); });
        if (row == m_table.rows.end()) {
            throw Refusal(Tr::tr("No column is headed \"name\". Add that heading."), {{}, 1});
        }
        const Row& headings = *row++;
        m_width = headings.cells.size();
        m_nameColumn = std::ranges::find_if(headings.cells, isNameHeading) - headings.cells.begin();
        const auto smiles = std::ranges::find(headings.cells, "smiles", foldedName) - headings.cells.begin();
        const auto blankUnder = [&](qsizetype column) { return isBlankCell(bareUnit(row->cells.value(column))); };
        const bool hasUnitsRow = row != m_table.rows.end() && blankUnder(m_nameColumn) && blankUnder(smiles) &&
                                 std::ranges::none_of(row->cells, looksNumeric);
        takeHeadings(headings, hasUnitsRow ? (row++)->cells : QStringList());
        m_body = {row, m_table.rows.end()};
        m_number.emplace(m_table, m_options.decimalMark, [this](int column) { return m_numeric.contains(column); });
        for (const int line : m_table.laterComments) {
            diagnostics.warning(Tr::tr("This line starts with #, and is passed over as a comment. If that is a name, "
                                       "put an apostrophe before it."),
                                {{}, line});
        }
    }

    Collection read() {
        Collection collection;
        for (const Row& row : m_body) {
            takeRow(row, addComponent(collection, nameOf(row), row.line));
        }
        return collection;
    }

    std::vector<ComponentRow> readRows() {
        std::vector<ComponentRow> rows;
        for (const Row& row : m_body) {
            rows.push_back({nameOf(row).simplified(), row.line, attempt([&](Diagnostics& own) {
                                m_diagnostics = &own;
                                Component component{.name = nameOf(row).simplified()};
                                takeRow(row, component);
                                return component;
                            })});
        }
        return rows;
    }

private:
    QString nameOf(const Row& row) const { return unguardedText(row.cells.value(m_nameColumn)); }

    void takeRow(const Row& row, Component& component) {
        if (row.cells.size() > m_width) {
            throw Refusal(Tr::tr("This line has more cells than there are headings. Put quotation marks around a name "
                                 "or number that holds the separator."),
                          {{}, row.line});
        }
        m_row = &row;
        at({{}, row.line}, [&] { takeCells(component); });
    }

    void takeHeadings(const Row& headings, const QStringList& units) {
        for (int i = 0; i < headings.cells.size(); ++i) {
            const auto column = parseColumn(headings.cells[i], units.value(i));
            if (!column) {
                m_diagnostics->warning(fill(Tr::tr("The column \"%1\" is not understood, and is left out. "
                                                   "\"thermobank-cli keys\" lists the headings."),
                                            excerpt(headings.cells[i])),
                                       {{}, headings.line});
                continue;
            }
            const QString id = column->key + column->slot + '.' + column->part;
            if (m_indices.contains(id)) {
                throw Refusal(fill(Tr::tr("Two columns are headed \"%1\". Remove one."), excerpt(headings.cells[i])),
                              {{}, headings.line});
            }
            const ConstantInfo* constant = findConstant(column->key);
            const bool needsUnit = constant != nullptr && column->part != "source" &&
                                   constant->quantity != Quantity::Number && constant->quantity != Quantity::MolarMass;
            if (column->unit.isEmpty() && (needsUnit || column->part.startsWith('t') || column->part == "pc")) {
                throw Refusal(fill(Tr::tr("The column \"%1\" has no unit. Put it in the heading, in square brackets."),
                                   excerpt(headings.cells[i])),
                              {{}, headings.line});
            }
            m_indices[id] = i;
            m_columns[i] = *column;
            if ((constant != nullptr || findProperty(column->key) != nullptr) && column->part != "source" &&
                column->part != "equation") {
                m_numeric << i;
            }
        }
    }

    int indexOf(const Column& column, const QString& part) const {
        return m_indices.value(column.key + column.slot + '.' + part, -1);
    }
    QString text(const Column& column, const QString& part) const {
        return unguardedText(m_row->cells.value(indexOf(column, part)));
    }

    std::optional<double> number(const Column& column, const QString& part, Quantity quantity,
                                 std::optional<double> molarMass = {}) const {
        if (isBlankCell(text(column, part)) || !m_number) {
            return std::nullopt;
        }
        const QString unit = m_columns[indexOf(column, part)].unit;
        Conversion scale = unit.isEmpty() ? Conversion() : conversion(unit, quantity, molarMass);
        scale.offset = part == "uncertainty" ? 0 : scale.offset;
        return scale.toInternal((*m_number)(text(column, part), m_row->line));
    }

    Provenance provenance(const Column& column) const {
        const QString cell = text(column, "source").simplified();
        const auto origin = findOrigin(cell.section(':', 0, 0));
        const QString source = origin ? cell.section(':', 1).trimmed() : cell;
        return {origin.value_or(Origin::Entered), cell.isEmpty() ? m_options.fileName : source};
    }

    void takeCells(Component& component) {
        takeValue(component, {key::molecularWeight}); // First, for the values that are per mass.
        for (const Column& column : m_columns) {
            if (column.part.isEmpty() && column.key != key::molecularWeight) {
                takeValue(component, column);
            }
        }
        for (const Column& column : m_columns) {
            if (column.part == "equation" && findProperty(column.key) != nullptr &&
                !isBlankCell(text(column, "equation"))) {
                takeCurve(component, column);
            } else if (column.part == "A" && isBlankCell(text(column, "equation")) && !isBlankCell(text(column, "A"))) {
                throw Refusal(fill(
                    Tr::tr("%1 has coefficients but no equation. Give it in the column \"%1.equation\"."), column.key));
            }
        }
    }

    void takeValue(Component& component, const Column& column) {
        const QString cell = text(column, {});
        if (const ConstantInfo* constant = findConstant(column.key)) {
            if (const auto value = number(column, {}, constant->quantity, component.molarMass())) {
                takeConstant(component, column.key,
                             {*value, provenance(column),
                              number(column, "uncertainty", constant->quantity, component.molarMass())},
                             m_row->line, *m_diagnostics);
            }
        } else if (column.key == "casRegistryNumber") {
            takeCasNumber(component, isBlankCell(cell) ? QString() : cell, m_row->line, *m_diagnostics);
        } else if (const TextField* field = findTextField(column.key)) {
            if (!cell.isEmpty()) {
                field->write(component, cell);
            }
        } else if (!cell.isEmpty()) {
            GroupSet groups{column.key.mid(groupsPrefix.size()), {}, provenance(column)};
            for (const QString& entry : cell.split(';', Qt::SkipEmptyParts)) {
                groups.counts.emplace_back(entry.section(':', 0, -2).trimmed(),
                                           fileNumber(entry.section(':', -1), m_row->line));
            }
            component.groups.push_back(groups);
        }
    }

    void takeCurve(Component& component, const Column& column) {
        const QString equation = text(column, "equation");
        const Form& form = formInfo(equation.section(" in ", 0, 0));
        std::vector<double> coefficients;
        for (int i = 0; i < std::ssize(Coefficients()); ++i) {
            const auto value = number(column, coefficientName(i), Quantity::Number);
            if (value && std::ssize(coefficients) < i) {
                throw Refusal(fill(Tr::tr("Coefficient %1 of %2 is blank, but later ones are given. Fill it in."),
                                   coefficientName(int(coefficients.size())), column.key));
            }
            if (value) {
                coefficients.push_back(*value);
            }
        }
        Correlation correlation{column.key,
                                form.id,
                                completeCoefficients(form, coefficients, m_row->line),
                                number(column, "tMin", Quantity::Temperature),
                                number(column, "tMax", Quantity::Temperature),
                                provenance(column)};
        if (form.reduced) {
            const auto own = number(column, "tc", Quantity::Temperature);
            correlation.reducingTemperature = own ? own : component.constant(key::criticalTemperature);
        }
        if (form.usesCriticalPressure) {
            const auto own = number(column, "pc", Quantity::Pressure);
            correlation.reducingPressure = own ? own : component.constant(key::criticalPressure);
        }
        correlation.temperatureUnit = equation.section(" in ", 1);
        takeCorrelation(component, correlation, m_row->line, *m_diagnostics);
    }

    CellTable m_table;
    const ReadOptions& m_options;
    Diagnostics* m_diagnostics;
    std::span<const Row> m_body;
    qsizetype m_width = 0;
    qsizetype m_nameColumn = 0;
    QMap<int, Column> m_columns;
    QHash<QString, int> m_indices;
    QSet<int> m_numeric;
    std::optional<NumberReader> m_number;
    const Row* m_row = nullptr;
};

} // namespace

bool recognises(const QString& text) {
    return !separatorOfHeadings(text).isNull() || isMeasurements(text);
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    if (!separatorOfHeadings(text).isNull()) {
        return TableReader(text, isNameHeading, options, diagnostics).read();
    }
    DataFile file = parseDataTable(text, options.fileName, {.decimalMark = options.decimalMark}, diagnostics);
    Collection collection;
    Component& component = addComponent(
        collection, file.subject.name.isEmpty() ? QFileInfo(options.fileName).completeBaseName() : file.subject.name,
        1);
    component.constants = file.subject.constants;
    component.dataSets = std::move(file.request.data);
    return collection;
}

std::vector<ComponentRow> readRows(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    if (separatorOfHeadings(text, isEstimateHeading).isNull()) {
        throw Refusal(Tr::tr("No column is headed name, smiles or Tb. Start the table with a row such as \"name, "
                             "smiles\" or \"name, Tb [°C], SG\"."),
                      {{}, 1});
    }
    std::vector<ComponentRow> rows = TableReader(text, isEstimateHeading, options, diagnostics).readRows();
    if (rows.empty() || rows.size() > mostRows) {
        throw Refusal(
            fill(Tr::tr("The table must have from 1 to %1 rows under its headings, not %2."), mostRows, rows.size()));
    }
    return rows;
}

} // namespace thermobank::csv
