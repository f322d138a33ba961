#include "model/exchange/tables/cells.h"

#include "model/text/cancel.h"

#include <QLocale>
#include <QRegularExpression>

namespace thermobank {
namespace {

constexpr size_t mostRows = 1100000;

class CellScanner {
public:
    CellScanner(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    bool atEnd() const { return m_next >= m_text.size(); }
    QStringView restOfLine() const {
        const qsizetype end = m_text.indexOf('\n', m_next);
        return m_text.mid(m_next, end < 0 ? -1 : end - m_next);
    }

    void skipLine() {
        m_next += restOfLine().size() + 1;
        ++m_line;
    }

    int line() const { return m_line; }

    Row row() {
        Row row{m_line};
        do {
            if (row.cells.size() >= mostColumns) {
                throw Refusal(
                    formatted(Tr::tr("A row has more than %1 cells. Put each point or component on a line of its own."),
                              mostColumns),
                    {{}, row.line});
            }
            row.cells << cell();
        } while (!atEnd() && m_text[m_next++] != '\n');
        ++m_line;
        return row;
    }

private:
    bool separates(QChar letter) const { return letter == m_separator || (m_separator == ' ' && letter == '\t'); }

    QString cell() {
        while (!atEnd() && (m_text[m_next] == ' ' || (m_separator == ' ' && m_text[m_next] == '\t'))) {
            ++m_next;
        }
        QString text = !atEnd() && m_text[m_next] == '"' ? quoted() : QString();
        const qsizetype start = m_next;
        while (!atEnd() && m_text[m_next] != '\n' && !separates(m_text[m_next])) {
            ++m_next;
        }
        return text.append(m_text.mid(start, m_next - start)).trimmed();
    }

    QString quoted() {
        QString text;
        for (qsizetype i = m_next + 1; i < m_text.size(); ++i) {
            const bool quote = m_text[i] == '"';
            i += quote ? 1 : 0; // A doubled one stands for itself.
            if (quote && (i == m_text.size() || m_text[i] != '"')) {
                m_next = i;
                m_line += int(text.count('\n'));
                return text;
            }
            text += m_text[i];
        }
        throw Refusal(Tr::tr("A quotation mark is not closed. Close it, or remove it."), {{}, m_line});
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_next = 0;
    int m_line = 1;
};

/// A spreadsheet that saves a comment line quotes it, and pads it with separators.
void takeRemark(QStringView line, int number, std::vector<Remark>& remarks) {
    static const QRegularExpression shape(R"(^\s*("?)\s*#\s*([A-Za-z][\w ]*?)\s*[:=][\s,;"]*(.*?)[\s,;"]*$)");
    if (const auto match = shape.match(line.left(20000).toString()); match.hasMatch()) {
        QString value = match.captured(3);
        remarks.push_back(
            {number, match.captured(2), match.capturedLength(1) > 0 ? value.replace("\"\"", "\"") : value});
    }
}

/// A spreadsheet's error value, such as #DIV/0!, is a cell and no comment.
bool isComment(QStringView line) {
    static const QRegularExpression errorValue(R"(^#(N/A|NV|[A-Z]+(/0)?[!?]))");
    return line.startsWith(u"sep=") || line.startsWith(u"```") ||
           (line.startsWith('#') && !line.left(12).toString().contains(errorValue));
}

void takeComment(CellTable& table, QStringView line, int number) {
    constexpr size_t mostKept = 4;
    const QStringView content = line.startsWith('"') ? line.mid(1).trimmed() : line;
    takeRemark(line, number, table.remarks);
    if (!content.startsWith('#')) {
        return;
    }
    if (!table.rows.empty()) {
        table.laterComments.push_back(number);
        return;
    }
    if (table.leadingComments.size() == mostKept) {
        table.leadingComments.erase(table.leadingComments.begin());
    }
    table.leadingComments.push_back({number, {content.left(20000).mid(1).toString()}});
}

CellTable scan(QStringView text, QChar separator, size_t rowLimit) {
    CellTable table{{}, {}, separator};
    CellScanner scanner(text, separator);
    while (!scanner.atEnd() && table.rows.size() < rowLimit) {
        stopIfCancelled();
        const QStringView line = scanner.restOfLine().trimmed();
        const QStringView content = line.startsWith('"') ? line.mid(1).trimmed() : line;
        if (isComment(content)) {
            takeComment(table, line, scanner.line());
            scanner.skipLine();
            continue;
        }
        Row row = scanner.row();
        while (!row.cells.isEmpty() && row.cells.last().isEmpty()) {
            row.cells.removeLast();
        }
        if (!row.cells.isEmpty()) {
            row.cells.squeeze();
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

QChar likeliestSeparator(const QString& text) {
    constexpr size_t rowsTried = 60;
    QChar best = ',';
    qsizetype bestScore = 0;
    for (const QChar separator : {u'\t', u';', u',', u'|', u' '}) {
        if (separator != u' ' && !text.contains(separator)) {
            continue;
        }
        const auto sample = attempt([&](Diagnostics&) { return scan(text, separator, rowsTried); });
        qsizetype score = 0;
        bool fits = true;
        for (const Row& row : sample.value.value_or(CellTable()).rows) {
            const auto numbers = row.cells.size() < 2 ? 0 : std::ranges::count_if(row.cells, looksNumeric);
            const bool onlyNumbers = numbers + row.cells.count(QString()) == row.cells.size();
            if (numbers >= 2) {
                score += onlyNumbers ? 3 : 2;
            }
            fits =
                fits && (numbers < 2 || separator == u'\t' || separator == u' ' || !row.cells.join(' ').contains('\t'));
        }
        // Blanks also stand within cells, as in "298 to 1200", so they must do much better.
        if (score > (separator == u' ' ? 3 * bestScore / 2 : bestScore) && fits) {
            best = separator;
            bestScore = score;
        }
        if (score == 0 && bestScore == 0 && separator != u' ' && best == u',' && sample && !sample->rows.empty() &&
            sample->rows.back().cells.size() > 1) {
            best = separator;
        }
    }
    return best;
}

bool needsGuard(QStringView text) {
    while (text.startsWith('\'')) {
        text = text.mid(1);
    }
    return !text.isEmpty() && QStringView(u"=+-@#\t\r").contains(text[0]);
}

} // namespace

CellTable splitCells(const QString& text, QChar separator) {
    CellTable table = scan(text, separator.isNull() ? likeliestSeparator(text) : separator, mostRows);
    if (table.rows.size() == mostRows) {
        throw Refusal(Tr::tr("The table has more than a million rows. Thin it out."));
    }
    return table;
}

CellTable tableOfSheet(const std::vector<Row>& rows) {
    CellTable table{.separator = '\t', .isSheet = true};
    table.rows.reserve(rows.size());
    for (const Row& row : rows) {
        // Below the headings, "#2 fuel oil" beside other cells is a name.
        const bool mayBeComment = table.rows.empty() || row.cells.size() == 1 || row.cells.first().size() == 1 ||
                                  row.cells.first().startsWith("# ");
        if (mayBeComment && isComment(row.cells.first())) {
            takeComment(table, row.cells.join('\t'), row.line);
        } else {
            table.rows.push_back(row);
        }
    }
    return table;
}

CellTable transposed(CellTable table) {
    std::vector<Row> rows(
        std::ranges::max(table.rows, {}, [](const Row& row) { return row.cells.size(); }).cells.size(),
        Row{table.rows[1].line});
    for (size_t i = 0; i < rows.size(); ++i) {
        std::ranges::transform(table.rows, std::back_inserter(rows[i].cells),
                               [i](const Row& row) { return row.cells.value(qsizetype(i)); });
    }
    table.rows = rows;
    return table;
}

std::vector<QStringList> clipboardCells(const QString& text) {
    const QString lines = QString(text).replace("\r\n", "\n").replace('\r', '\n');
    std::vector<QStringList> rows;
    for (CellScanner scanner(lines, '\t'); !scanner.atEnd();) {
        rows.push_back(scanner.row().cells);
    }
    return rows;
}

bool looksNumeric(const QString& cell) {
    return numberWith(DecimalMark::Point, cell) || numberWith(DecimalMark::Comma, cell);
}

bool startsLikeNumber(const QString& cell) {
    return !cell.isEmpty() && (cell[0].isDigit() || looksNumeric(cell));
}

std::optional<double> roughNumber(const QString& cell) {
    const auto withPoint = numberWith(DecimalMark::Point, cell);
    return withPoint ? withPoint : numberWith(DecimalMark::Comma, cell);
}

bool spillsOver(const CellTable& table, const Row& row, int width) {
    return !table.isSheet && !row.cells.value(width).isEmpty();
}

void refuseExtraNumbers(const CellTable& table, const Row& row, int width) {
    if (spillsOver(table, row, width) && std::ranges::any_of(row.cells.mid(width), looksNumeric)) {
        throw Refusal(Tr::tr("This line has more numbers than there are headings. If its commas are decimal marks, "
                             "separate the columns with semicolons or tabs."),
                      {{}, row.line});
    }
}

void warnNotAPoint(const Row& row, Diagnostics& diagnostics) {
    diagnostics.warning(
        formatted(Tr::tr("\"%1\" is not a data point, and is passed over."), excerpt(row.cells.join(' '))),
        {{}, row.line});
}

NumberReader::NumberReader(const CellTable& table, DecimalMark stated, const std::function<bool(int)>& holdsNumbers)
    : m_stated(stated),
      m_commaLikely(table.separator == ';' || (table.separator != ',' && QLocale().decimalPoint() == ",")),
      m_isSheet(table.isSheet) {
    for (const Row& row : table.rows) {
        stopIfCancelled();
        for (int column = 0; column < row.cells.size(); ++column) {
            const QString& cell = row.cells[column];
            if (!holdsNumbers(column) || (!cell.contains(',') && (m_sawPoint || !cell.contains('.')))) {
                continue;
            }
            const bool point = numberWith(DecimalMark::Point, cell).has_value();
            const bool comma = numberWith(DecimalMark::Comma, cell).has_value();
            // The stored numbers of a sheet say nothing about those that were typed as text.
            m_sawPoint = m_sawPoint || (point && !comma && !m_isSheet);
            m_sawComma = m_sawComma || (comma && !point);
        }
    }
}

double NumberReader::operator()(const QString& cell, int line) const {
    const bool pointsOnly = m_stated == DecimalMark::Point ||
                            (m_stated == DecimalMark::Unknown && !m_sawComma && (m_sawPoint || !m_commaLikely));
    if (const auto plain = pointsOnly || m_isSheet ? plainNumber(cell) : std::nullopt) {
        return *plain;
    }
    if (m_isSheet && cell == "=") {
        throw Refusal(
            Tr::tr("A formula in this row has no stored result. Open the workbook in a spreadsheet, and save it."),
            {{}, line});
    }
    const auto point = m_stated != DecimalMark::Comma ? numberWith(DecimalMark::Point, cell) : std::nullopt;
    const auto comma = m_stated != DecimalMark::Point ? numberWith(DecimalMark::Comma, cell) : std::nullopt;
    if (!point && !comma) {
        throw Refusal(formatted(Tr::tr("\"%1\" is not a number. Correct it, or start the line with # to leave it out."),
                                excerpt(cell)),
                      {{}, line});
    }
    if (!point || !comma || *point == *comma) {
        return point ? *point : *comma;
    }
    if (m_sawPoint != m_sawComma) {
        return m_sawPoint ? *point : *comma;
    }
    throw AmbiguousNumber(
        formatted(Tr::tr("\"%1\" is ambiguous: it is %2 with a decimal point and %3 with a decimal comma. "
                         "State the decimal mark (--decimal point or --decimal comma)."),
                  cell, exactText(*point), exactText(*comma)),
        {{}, line});
}

bool isBlankCell(const QString& cell) {
    static const QStringList blanks{"",     "-",   "--",   "–",   "—",   "n/a", "#n/a", "na",        "n.a.",    "n.d.",
                                    "null", "nan", "none", "#nv", "---", "…",   "...",  "undefined", "infinite"};
    return cell.size() <= 9 && blanks.contains(cell, Qt::CaseInsensitive);
}

QString numberCell(std::optional<double> number) {
    return number ? exactText(*number) : QString();
}

QString guardedText(const QString& text) {
    return needsGuard(text) ? '\'' + text : text;
}

QString unguardedText(const QString& cell) {
    return cell.startsWith('\'') && needsGuard(cell) ? cell.mid(1) : cell;
}

QString joinCells(const QStringList& cells, QChar separator) {
    QStringList quoted;
    for (QString cell : cells) {
        // A spreadsheet set to semicolons would otherwise start a new cell, and perhaps a formula, at one.
        const bool plain = std::ranges::none_of(cell, [&](QChar letter) {
            return letter == separator || letter == '"' || letter == '\n' || letter == '\t' ||
                   (separator == ',' && letter == ';');
        });
        quoted << (plain ? cell : '"' + cell.replace('"', "\"\"") + '"');
    }
    return quoted.join(separator);
}

QByteArray csvBytes(const std::vector<QStringList>& rows) {
    QByteArray bytes;
    for (const QStringList& row : rows) {
        stopIfCancelled();
        bytes += joinCells(row, ',').toUtf8() + "\r\n";
    }
    return std::ranges::any_of(bytes, [](char byte) { return (byte & 0x80) != 0; }) ? "\xEF\xBB\xBF" + bytes : bytes;
}

} // namespace thermobank
