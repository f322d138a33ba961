#include "model/exchange/tables/component_table.h"

#include "model/exchange/tables/component_columns.h"
#include "model/exchange/tables/data_file.h"
#include "model/exchange/tables/headings.h"
#include "model/text/cancel.h"

#include <QFileInfo>

#include <span>

namespace thermobank::csv {
namespace {

bool isMeasurements(const QString& text) {
    const auto table = attempt([&](Diagnostics&) { return splitCells(text.left(text.indexOf('\n', 1 << 14))); });
    return table && std::ranges::any_of(table->rows, [&](const Row& row) {
               return row.line < 60 && hasTemperature(parseHeadings(row, table->separator, 2));
           });
}

/// The columns with those of each property by slot, since its first correlation is the one in use wherever it stands.
QList<Column> inCurveOrder(QList<Column> columns) {
    QHash<QString, qsizetype> firstOfKey;
    for (qsizetype i = columns.size(); i-- > 0;) {
        firstOfKey[columns[i].key] = i;
    }
    std::ranges::stable_sort(columns, {}, [&](const Column& column) {
        return std::pair(firstOfKey.value(column.key), column.slot.toInt());
    });
    return columns;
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
        const auto smiles = std::ranges::find(headings.cells, "smiles", foldedHeading) - headings.cells.begin();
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
        stopIfCancelled();
        if (row.cells.size() > m_width) {
            throw Refusal(Tr::tr("This line has more cells than there are headings. Put quotation marks around a name "
                                 "or number that holds the separator."),
                          {{}, row.line});
        }
        m_row = &row;
        withPlace({{}, row.line}, [&] { takeCells(component); });
    }

    void takeHeadings(const Row& headings, const QStringList& units) {
        for (int i = 0; i < headings.cells.size(); ++i) {
            const auto column = parseColumn(headings.cells[i], units.value(i));
            if (!column) {
                m_diagnostics->warning(formatted(Tr::tr("The column \"%1\" is not understood, and is left out. "
                                                        "\"thermobank-cli keys\" lists the headings."),
                                                 excerpt(headings.cells[i])),
                                       {{}, headings.line});
                continue;
            }
            const QString id = column->key + column->slot + '.' + column->part;
            if (m_indices.contains(id)) {
                throw Refusal(
                    formatted(Tr::tr("Two columns are headed \"%1\". Remove one."), excerpt(headings.cells[i])),
                    {{}, headings.line});
            }
            const ConstantInfo* constant = findConstant(column->key);
            const bool needsUnit = constant != nullptr && column->part != "source" &&
                                   constant->quantity != Quantity::Number && constant->quantity != Quantity::MolarMass;
            if (column->unit.isEmpty() && (needsUnit || column->part.startsWith('t') || column->part == "pc")) {
                throw Refusal(
                    formatted(Tr::tr("The column \"%1\" has no unit. Put it in the heading, in square brackets."),
                              excerpt(headings.cells[i])),
                    {{}, headings.line});
            }
            m_indices[id] = i;
            m_columns[i] = *column;
            if ((constant != nullptr || findProperty(column->key) != nullptr) && column->part != "source" &&
                column->part != "equation" && column->part != "userEquation") {
                m_numeric << i;
            }
        }
        m_curveOrder = inCurveOrder(m_columns.values());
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
        for (const Column& column : m_curveOrder) {
            if (column.part == "equation" && findProperty(column.key) != nullptr &&
                !isBlankCell(text(column, "equation"))) {
                takeCurve(component, column);
            } else if (column.part == "A" && isBlankCell(text(column, "equation")) && !isBlankCell(text(column, "A"))) {
                throw Refusal(formatted(
                    Tr::tr("%1 has coefficients but no equation. Give it in the column \"%1.equation\"."), column.key));
            }
        }
    }

    void takeValue(Component& component, const Column& column) {
        const QString cell = text(column, {});
        if (const ConstantInfo* constant = findConstant(column.key)) {
            if (const auto value = number(column, {}, constant->quantity, component.molarMass())) {
                takeConstant(component, constantNamed(column.key).key,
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

    /// A user equation is the text in the table. Its number alone may mean another formula here than to the writer.
    const Form& formOf(const Column& column, const Component& component) const {
        const QString userEquation = text(column, "userEquation");
        const QString heading = column.key + column.slot + ".userEquation";
        const bool hasText = !isBlankCell(userEquation);
        const Form& form = formInfo(text(column, "equation").section(" in ", 0, 0), hasText ? userEquation : QString());
        if (!form.problem.isEmpty()) {
            throw Refusal(form.problem);
        }
        if (hasText && form.userText.isEmpty()) {
            throw Refusal(
                formatted(Tr::tr("%1 is not a user equation, but \"%2\" holds the text of one. Clear that cell, "
                                 "or give a number from 1001 to 9999."),
                          form.name, heading));
        }
        if (!hasText && !form.userText.isEmpty()) {
            m_diagnostics->warning(
                formatted(
                    Tr::tr(
                        "%1: the table lacks the text of user equation %2, so your template of that number is taken: "
                        "%3 Check that the coefficients are meant for it, or give the text in a column \"%4\"."),
                    component.name, form.id, excerpt(form.formula), heading),
                {{}, m_row->line});
        }
        return form;
    }

    void takeCurve(Component& component, const Column& column) {
        const QString equation = text(column, "equation");
        const Form& form = formOf(column, component);
        std::vector<double> coefficients;
        for (int i = 0; i < std::ssize(Coefficients()); ++i) {
            const auto value = number(column, coefficientName(i), Quantity::Number);
            if (value && std::ssize(coefficients) < i) {
                throw Refusal(formatted(Tr::tr("Coefficient %1 of %2 is blank, but later ones are given. Fill it in."),
                                        coefficientName(int(coefficients.size())), column.key));
            }
            if (value) {
                coefficients.push_back(*value);
            }
        }
        Correlation correlation{propertyNamed(column.key).key,
                                form.id,
                                completeCoefficients(form, coefficients, m_row->line),
                                number(column, "tMin", Quantity::Temperature),
                                number(column, "tMax", Quantity::Temperature),
                                provenance(column)};
        correlation.userEquation = form.userText;
        if (form.reduced) {
            const auto own = number(column, "tc", Quantity::Temperature);
            correlation.reducingTemperature = own ? own : component.constant(key::criticalTemperature);
        }
        if (form.usesCriticalPressure) {
            const auto own = number(column, "pc", Quantity::Pressure);
            correlation.reducingPressure = own ? own : component.constant(key::criticalPressure);
        }
        correlation.temperatureUnit = equation.section(" in ", 1);
        if (correlation.reducingTemperature && !correlation.temperatureUnit.isEmpty()) { // Tc is on the same scale.
            correlation.reducingTemperature = conversion(correlation.temperatureUnit, Quantity::Temperature)
                                                  .fromInternal(*correlation.reducingTemperature);
        }
        takeCorrelation(component, correlation, m_row->line, *m_diagnostics);
    }

    CellTable m_table;
    const ReadOptions& m_options;
    Diagnostics* m_diagnostics;
    std::span<const Row> m_body;
    qsizetype m_width = 0;
    qsizetype m_nameColumn = 0;
    QMap<int, Column> m_columns;
    QList<Column> m_curveOrder;
    QHash<QString, int> m_indices;
    QSet<int> m_numeric;
    std::optional<NumberReader> m_number;
    const Row* m_row = nullptr;
};

} // namespace

bool recognises(const QString& text) {
    return !separatorOfHeadings(text, isNameHeading).isNull() || isMeasurements(text);
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    if (!separatorOfHeadings(text, isNameHeading).isNull()) {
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
        throw Refusal(formatted(Tr::tr("The table must have from 1 to %1 rows under its headings, not %2."), mostRows,
                                rows.size()));
    }
    return rows;
}

} // namespace thermobank::csv
