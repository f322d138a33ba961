#include "model/exchange/tables/table_input.h"

#include "model/exchange/assay/assay_columns.h"
#include "model/exchange/pairs/pair_columns.h"
#include "model/exchange/tables/component_columns.h"
#include "model/exchange/tables/data_layout.h"
#include "model/exchange/tables/structure_lists.h"

#include <QRegularExpression>

#include <ranges>

namespace thermobank {
namespace {

/// A comment as the `width` cells that it may be, or else as the cells that blanks make of it.
QStringList cellsOfComment(const QString& comment, qsizetype width) {
    static const std::array separators{QRegularExpression("\t"), QRegularExpression(";"), QRegularExpression(","),
                                       QRegularExpression(R"(\|)"), QRegularExpression(R"(\s{2,})")};
    const QString text = QString(comment).remove('"').trimmed();
    for (const QRegularExpression& separator : separators) {
        QStringList cells = text.split(separator);
        std::ranges::transform(cells, cells.begin(), [](const QString& cell) { return cell.trimmed(); });
        if (cells.size() >= width && cells.size() > 1) {
            return cells;
        }
    }
    return text.simplified().split(' ');
}

/// Turns the comments above a table without headings into rows, from the one that holds the headings.
void uncommentHeadings(CellTable& table, TableKind kind) {
    constexpr qsizetype rowsTried = 5;
    if (table.rows.empty() || table.leadingComments.empty() || headingRowOf(table, kind)) {
        return;
    }
    CellTable trial{
        .rows = {table.rows.begin(), table.rows.begin() + std::min<qsizetype>(std::ssize(table.rows), rowsTried)},
        .separator = table.separator};
    const qsizetype ownRows = std::ssize(trial.rows);
    for (auto comment = table.leadingComments.rbegin(); comment != table.leadingComments.rend(); ++comment) {
        if (std::ranges::count(table.remarks, comment->line, &Remark::line) > 0) {
            continue;
        }
        trial.rows.insert(trial.rows.begin(),
                          {comment->line, cellsOfComment(comment->cells.first(), table.rows.front().cells.size())});
        if (headingRowOf(trial, kind) == 0U) {
            table.rows.insert(table.rows.begin(), trial.rows.begin(), trial.rows.end() - ownRows);
            return;
        }
    }
}

CellTable sheetTable(const Sheet& sheet, TableKind kind, size_t rowLimit = SIZE_MAX) {
    CellTable table =
        tableOfSheet({sheet.rows.begin(), sheet.rows.begin() + qsizetype(std::min(sheet.rows.size(), rowLimit))});
    uncommentHeadings(table, kind);
    return table;
}

const Sheet& namedSheet(const std::vector<Sheet>& sheets, const QString& wanted) {
    QStringList names;
    for (const Sheet& sheet : sheets) {
        if (sheet.name.trimmed().compare(wanted.trimmed(), Qt::CaseInsensitive) == 0) {
            return sheet;
        }
        names << excerpt(sheet.name);
    }
    if (const int number = wanted.toInt(); number >= 1 && number <= std::ssize(sheets)) {
        return sheets[number - 1];
    }
    throw Refusal(formatted(Tr::tr("There is no sheet \"%1\". Choose one of these, by name or number: %2."),
                            excerpt(wanted), names.join(", ")));
}

const Sheet& likelySheet(const Input& input, TableKind kind, Diagnostics& diagnostics) {
    QStringList filled;
    QStringList withNumbers;
    for (const Sheet& sheet : input.sheets()) {
        const auto hasNumber = [](const Row& row) { return std::ranges::any_of(row.cells, looksNumeric); };
        if (!sheet.hidden && !sheet.rows.empty()) {
            filled << sheet.name;
        }
        if (!sheet.hidden && std::ranges::count_if(sheet.rows | std::views::take(200), hasNumber) > 1) {
            withNumbers << sheet.name;
        }
    }
    if (filled.isEmpty()) {
        throw Refusal(Tr::tr("This workbook is empty. Save it again from its source."));
    }
    QStringList suited = filled.size() == 1 ? filled : sheetsWith(input, kind);
    if (suited.isEmpty()) {
        suited = withNumbers.isEmpty() ? filled.first(1) : withNumbers;
    }
    if (suited.size() > 1) {
        UnclearTable refusal(formatted(Tr::tr("Several sheets hold such a table: %1."), suited.join(", ")));
        refusal.remedy = formatted(Tr::tr("Choose one, as with --sheet \"%1\"."), suited.first());
        throw UnclearTable(refusal);
    }
    if (filled.size() > 1) {
        diagnostics.note(
            formatted(Tr::tr("The sheet \"%1\" is read, and the others are not."), excerpt(suited.first())));
    }
    return namedSheet(input.sheets(), suited.first());
}

} // namespace

std::optional<size_t> headingRowOf(const CellTable& table, TableKind kind) {
    if (kind == TableKind::Measurements) {
        return measurementHeadingRow(table);
    }
    if (kind == TableKind::Pairs) {
        return pairHeadingRow(table);
    }
    return kind == TableKind::Assay ? assayHeadingRow(table) : csv::componentHeadingRow(table, kind);
}

QStringList sheetsWith(const Input& input, TableKind kind) {
    constexpr size_t rowsTried = 300;
    QStringList names;
    for (const Sheet& sheet : input.sheets()) {
        if (!sheet.hidden && headingRowOf(sheetTable(sheet, kind, rowsTried), kind)) {
            names << sheet.name;
        }
    }
    return names;
}

CellTable tableOf(const Input& input, const TableOptions& options, TableKind kind, Diagnostics& diagnostics) {
    if (input.isWorkbook()) {
        return sheetTable(options.sheet.isEmpty() ? likelySheet(input, kind, diagnostics)
                                                  : namedSheet(input.sheets(), options.sheet),
                          kind);
    }
    if (!options.sheet.isEmpty()) {
        diagnostics.warning(Tr::tr("This is no workbook, so the choice of a sheet has no effect."));
    }
    const bool hasNames = kind == TableKind::Components || kind == TableKind::Estimates;
    const QChar separator = hasNames ? csv::separatorOfHeadings(input.text(), kind) : QChar();
    if (kind == TableKind::Estimates && options.columns.isEmpty()) {
        if (auto structures = tableOfStructures(input, !separator.isNull())) {
            return std::move(*structures);
        }
    }
    CellTable table = splitCells(input.text(), separator);
    uncommentHeadings(table, kind);
    return table;
}

QStringList parseColumnList(const QString& text) {
    QStringList columns{QString()};
    int depth = 0;
    for (const QChar letter : text) {
        depth += int(letter == '(' || letter == '[') - int(letter == ')' || letter == ']');
        if (letter == ',' && depth <= 0) {
            columns.emplace_back();
        } else {
            columns.last() += letter;
        }
    }
    columns.removeAll(QString());
    std::ranges::transform(columns, columns.begin(), [](const QString& column) { return column.trimmed(); });
    return columns;
}

DecimalMark parseDecimalMark(const QString& text) {
    if (text != "point" && text != "comma" && text != "." && text != ",") {
        throw Refusal(formatted(Tr::tr("The decimal mark is \"point\" or \"comma\", not \"%1\"."), excerpt(text)));
    }
    return text == "point" || text == "." ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace thermobank
