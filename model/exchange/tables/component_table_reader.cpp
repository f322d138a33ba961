#include "model/exchange/tables/component_table.h"

#include "model/exchange/tables/coefficient_table.h"
#include "model/exchange/tables/column_guess.h"
#include "model/exchange/tables/headings.h"
#include "model/exchange/tables/structure_lists.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <span>

namespace thermobank::csv {
namespace {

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
    TableReader(const Input& input, TableKind kind, const ReadOptions& options, Diagnostics& diagnostics)
        : m_table(withCoefficientsInColumns(tableOf(input, options.table, kind, diagnostics))),
          m_layout(findComponentLayout(m_table, options.table, kind)), m_options(options), m_diagnostics(&diagnostics) {
        const CoefficientChoice choice = statedChoice(options.table.coefficients, m_table.remarks);
        const bool namesEquations = std::ranges::count(m_layout.columns, "equation", &Column::part) > 0;
        const bool isChosen =
            !options.table.coefficients.equation.isEmpty() || (!choice.antoine.isEmpty() && !namesEquations);
        const bool isAskedFor = !choice.property.isEmpty() || !choice.equation.isEmpty();
        if (kind == TableKind::Components && (isChosen || (hasCoefficients() && (isAskedFor || !hasConstants())))) {
            m_coefficients.emplace(m_table, m_layout, choice, options, diagnostics);
        } else {
            dropLimits();
            if (kind == TableKind::Components && hasCoefficients()) {
                diagnostics.warning(
                    Tr::tr("The table's coefficients are left out. To read them, say what they are: with Columns, "
                           "or with --antoine, or --property and --equation."),
                    {{}, m_layout.headingLine});
            }
        }
        if (!choice.antoine.isEmpty()) {
            m_convention = AntoineConvention::parse(choice.antoine);
        }
        settleUnits(m_layout, diagnostics);
        reportUnknown(m_table, m_layout, kind == TableKind::Components && !m_coefficients, diagnostics);
        m_curveOrder = inCurveOrder(m_layout.columns.values());
        m_number.emplace(m_table, m_options.table.decimalMark, [this, numeric = numericColumns()](int column) {
            return numeric.contains(column) || (m_coefficients && m_coefficients->holdsNumbers(column));
        });
        for (const int line : m_table.laterComments) {
            diagnostics.warning(Tr::tr("This line starts with #, and is passed over as a comment. If that is a name, "
                                       "put an apostrophe before it."),
                                {{}, line});
        }
    }

    Collection read() {
        Collection collection;
        for (const Row* row : body()) {
            const QString name = nameOf(*row).isEmpty() ? nameOfUnnamed(*row) : nameOf(*row);
            if (!m_options.wants(name, cellOf(*row, "casRegistryNumber"))) {
                continue;
            }
            // In a table of coefficients, a substance has a row for each of its ranges.
            const bool continues = m_coefficients && m_row != nullptr && identityOf(*row) == identityOf(*m_row);
            takeRow(*row, continues ? collection.components.back() : addComponent(collection, name, row->line));
        }
        if (m_coefficients) {
            m_coefficients->finish();
        }
        doubtConvention(m_antoineRows, m_convention.value_or(AntoineConvention()), *m_diagnostics);
        return collection;
    }

    std::vector<ComponentRow> readRows() {
        std::vector<ComponentRow> rows;
        for (const Row* row : body()) {
            const QString name = (nameOf(*row).isEmpty() ? cellOf(*row, "iupacName") : nameOf(*row)).simplified();
            auto result = attempt([&](Diagnostics& own) {
                m_diagnostics = &own;
                Component component{.name = name};
                takeRow(*row, component);
                return component;
            });
            rows.push_back({name, row->line, std::move(result), cellOf(*row, molFileHeading)});
        }
        return rows;
    }

private:
    bool hasCoefficients() const {
        return std::ranges::any_of(m_layout.coefficients, [this](const std::vector<CoefficientColumn>& run) {
            return holdsValues(m_table, m_layout.firstRow, run.front().column);
        });
    }

    /// Enough of them to be the table's main content.
    bool hasConstants() const {
        return std::ranges::count_if(m_layout.columns, [](const Column& column) {
                   return findConstant(column.key) != nullptr && column.part.isEmpty() &&
                          column.key != key::molecularWeight && column.key != key::normalBoilingPoint;
               }) > 2;
    }

    /// Without coefficients, limits of temperature mean nothing.
    void dropLimits() {
        for (const int index : m_layout.columns.keys()) {
            if (m_layout.columns[index].isLimit()) {
                m_layout.remove(index);
                m_layout.unknown << index;
            }
        }
    }

    QSet<int> numericColumns() const {
        QSet<int> numeric;
        for (const auto& [index, column] : m_layout.columns.asKeyValueRange()) {
            if (column.holdsNumbers()) {
                numeric << index;
            }
        }
        return numeric;
    }

    QString cellOf(const Row& row, const QString& key) const { return row.cells.value(m_layout.indexOf(key + '.')); }
    QString nameOf(const Row& row) const { return unguardedText(cellOf(row, "name")); }
    QStringList identityOf(const Row& row) const {
        return {nameOf(row), cellOf(row, "casRegistryNumber"), cellOf(row, "chemicalFormula"),
                cellOf(row, "iupacName")};
    }

    QString nameOfUnnamed(const Row& row) const {
        for (const QString key : {"iupacName", "casRegistryNumber", "chemicalFormula"}) {
            if (!isBlankCell(cellOf(row, key))) {
                return cellOf(row, key);
            }
        }
        if (!m_coefficients || m_layout.indexOf("name.") >= 0) {
            return {};
        }
        const auto remark =
            std::ranges::find(m_table.remarks, "name", [](const Remark& one) { return foldedHeading(one.key); });
        return remark != m_table.remarks.end() ? remark->value : QFileInfo(m_options.fileName).completeBaseName();
    }

    /// The rows of components, without sums, footnotes and repeated headings.
    std::vector<const Row*> body() const {
        static const QStringList sums{"total", "totals", "sum", "subtotal", "grandtotal", "average", "mean", "summe"};
        static const QRegularExpression footnote(R"(^[*†]|^(sources?|notes?|ref\w*|adapted|from|data)\b|(\S+ +){7})",
                                                 QRegularExpression::CaseInsensitiveOption);
        QList<int> read = m_layout.columns.keys();
        for (int i = 0; m_coefficients && i < m_layout.headings.size(); ++i) {
            read << (m_coefficients->holdsNumbers(i) ? i : -1);
        }
        std::vector<const Row*> rows;
        for (const Row& row : std::span(m_table.rows).subspan(m_layout.firstRow)) {
            const auto filled =
                std::ranges::count_if(read, [&](int column) { return !row.cells.value(column).isEmpty(); });
            if (filled == 0 || row.cells == m_layout.headingCells) {
                continue;
            }
            const bool isNote =
                row.cells.size() == 1 && m_layout.headings.size() > 1 && row.cells.first().contains(footnote);
            if (isNote || (nameOf(row).size() < 20 && sums.contains(foldedHeading(nameOf(row))))) {
                m_diagnostics->warning(formatted(Tr::tr("\"%1\" is not a component, and is passed over."),
                                                 excerpt(isNote ? row.cells.first() : nameOf(row))),
                                       {{}, row.line});
            } else {
                rows.push_back(&row);
            }
        }
        return rows;
    }

    void takeRow(const Row& row, Component& component) {
        stopIfCancelled();
        if (spillsOver(m_table, row, m_layout.width)) {
            throw Refusal(Tr::tr("This line has more cells than there are headings. Put quotation marks around a name "
                                 "or number that holds the separator."),
                          {{}, row.line});
        }
        m_row = &row;
        withPlace({{}, row.line}, [&] {
            takeCells(component);
            if (m_coefficients && m_number) {
                m_coefficients->takeRow(row, *m_number, component);
            }
        });
    }

    int indexOf(const Column& column, const QString& part) const {
        return m_layout.indexOf(column.key + column.slot + '.' + part);
    }
    QString text(const Column& column, const QString& part) const {
        return unguardedText(m_row->cells.value(indexOf(column, part)));
    }

    std::optional<double> numberIn(int index, const QString& unit, Quantity quantity,
                                   std::optional<double> molarMass) const {
        const QString cell = unguardedText(m_row->cells.value(index));
        if (isBlankCell(cell) || !m_number) {
            return std::nullopt;
        }
        Conversion scale = unit.isEmpty() ? Conversion() : conversion(unit, quantity, molarMass);
        scale.offset = m_layout.columns.value(index).part == "uncertainty" ? 0 : scale.offset;
        return scale.toInternal((*m_number)(cell, m_row->line));
    }

    std::optional<double> number(const Column& column, const QString& part, Quantity quantity,
                                 std::optional<double> molarMass = {}) const {
        const int index = indexOf(column, part);
        if (index < 0) {
            return std::nullopt;
        }
        std::optional<double> value = numberIn(index, m_layout.columns[index].unit, quantity, molarMass);
        for (const int twin : m_layout.twins.values(index)) {
            const QString unit = m_layout.twinUnits[twin];
            if (unit.isEmpty() != m_layout.columns[index].unit.isEmpty() && quantity != Quantity::Number) {
                throw UnclearTable(
                    formatted(Tr::tr("Two columns are headed \"%1\"."), excerpt(m_layout.headings[twin])));
            }
            const std::optional<double> again = numberIn(twin, unit, quantity, molarMass);
            if (value && again && std::abs(*again - *value) > 0.02 * std::abs(*value)) {
                throw UnclearTable(formatted(Tr::tr("The columns \"%1\" and \"%2\" contradict each other."),
                                             excerpt(m_layout.headings[index]), excerpt(m_layout.headings[twin])));
            }
            value = value ? value : again;
        }
        return value;
    }

    Provenance provenance(const Column& column) const {
        const QString cell = text(column, "source").simplified();
        const auto origin = findOrigin(cell.section(':', 0, 0));
        const QString source = origin ? cell.section(':', 1).trimmed() : cell;
        return {origin.value_or(Origin::Entered), cell.isEmpty() ? m_options.fileName : source};
    }

    void takeCells(Component& component) {
        takeValue(component, {key::molecularWeight}); // First, for the values that are per mass.
        for (const Column& column : std::as_const(m_layout.columns)) {
            if (column.part.isEmpty() && column.key != key::molecularWeight && !column.isLimit() &&
                column.key != molFileHeading) {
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
        if (form.id == "antoine" && correlation.property == key::vaporPressure &&
            correlation.temperatureUnit.isEmpty()) {
            // The checks of the component compare the curve with a boiling point of its own.
            if (m_convention || !component.constant(key::normalBoilingPoint)) {
                m_antoineRows.push_back({component.name, m_row->line, correlation.coefficients,
                                         component.constant(key::normalBoilingPoint)});
            }
            correlation.coefficients =
                m_convention ? m_convention->toStored(correlation.coefficients) : correlation.coefficients;
        }
        if (correlation.reducingTemperature && !correlation.temperatureUnit.isEmpty()) { // Tc is on the same scale.
            correlation.reducingTemperature = conversion(correlation.temperatureUnit, Quantity::Temperature)
                                                  .fromInternal(*correlation.reducingTemperature);
        }
        takeCorrelation(component, correlation, m_row->line, *m_diagnostics);
    }

    CellTable m_table;
    ComponentLayout m_layout;
    const ReadOptions& m_options;
    Diagnostics* m_diagnostics;
    std::optional<CoefficientTable> m_coefficients;
    std::optional<AntoineConvention> m_convention; ///< Of the rows whose own equation is Antoine's.
    std::vector<AntoineRow> m_antoineRows;
    QList<Column> m_curveOrder;
    std::optional<NumberReader> m_number;
    const Row* m_row = nullptr;
};

} // namespace

Collection readComponents(const Input& input, const ReadOptions& options, Diagnostics& diagnostics) {
    return withColumnAdvice(input, options.table, TableKind::Components, {},
                            [&] { return TableReader(input, TableKind::Components, options, diagnostics).read(); });
}

std::vector<ComponentRow> readRows(const Input& input, const ReadOptions& options, Diagnostics& diagnostics) {
    std::vector<ComponentRow> rows = withColumnAdvice(input, options.table, TableKind::Estimates, {}, [&] {
        return TableReader(input, TableKind::Estimates, options, diagnostics).readRows();
    });
    if (rows.empty() || rows.size() > mostRows) {
        throw Refusal(formatted(Tr::tr("The table must have from 1 to %1 rows under its headings, not %2."), mostRows,
                                rows.size()));
    }
    return rows;
}

} // namespace thermobank::csv
