#include "model/report/report.h"

#include "model/text/numbers.h"
#include "model/text/text.h"
#include "model/text/typeset.h"

namespace thermobank {
namespace {

/// A column of numbers is set flush right.
std::vector<bool> numericColumns(const std::vector<QStringList>& rows) {
    std::vector<bool> numeric(rows.front().size(), true);
    for (size_t row = 1; row < rows.size(); ++row) {
        for (int column = 0; column < rows.front().size(); ++column) {
            const QString cell = rows[row].value(column).remove('*'); // The mark of a value outside its range.
            numeric[column] = numeric[column] && (cell.isEmpty() || plainNumber(cell));
        }
    }
    return numeric;
}

/// A control character in a user's text could move a terminal's cursor.
QString printable(QString text) {
    std::ranges::replace_if(text, [](QChar letter) { return letter.category() == QChar::Other_Control; }, ' ');
    return text;
}

QString textTable(const std::vector<QStringList>& rows) {
    constexpr qsizetype widestPadding = 48;
    const std::vector<bool> numeric = numericColumns(rows);
    std::vector<qsizetype> widths(numeric.size());
    for (const QStringList& row : rows) {
        for (int column = 0; column < std::ssize(widths); ++column) {
            widths[column] = std::clamp(row.value(column).size(), widths[column], widestPadding);
        }
    }
    QString text;
    for (const QStringList& row : rows) {
        for (int column = 0; column < std::ssize(widths); ++column) {
            const QString cell = printable(row.value(column));
            text += (numeric[column] ? cell.rightJustified(widths[column]) : cell.leftJustified(widths[column])) + "  ";
        }
        while (text.endsWith(' ')) {
            text.chop(1);
        }
        text += '\n';
    }
    return text;
}

QString htmlTable(const std::vector<QStringList>& rows) {
    const std::vector<bool> numeric = numericColumns(rows);
    QString html = R"(<table border="1" cellspacing="0" cellpadding="3" style="border-collapse: collapse">)";
    for (const QStringList& row : rows) {
        const bool isHead = &row == &rows.front();
        html += isHead ? "\n<thead><tr>" : "\n<tr>";
        for (int column = 0; column < std::ssize(numeric); ++column) {
            html += formatted(R"(<%1 align="%2">%3</%1>)", QString(isHead ? "th" : "td"),
                              QString(numeric[column] ? "right" : "left"), typeset(row.value(column)).toHtmlEscaped());
        }
        html += isHead ? "</tr></thead>" : "</tr>";
    }
    return html + "\n</table>\n";
}

} // namespace

void Report::table(std::vector<QStringList> rows) {
    if (rows.size() > 1) {
        m_parts.push_back({Kind::Table, std::move(rows)});
    }
}

QString Report::toText() const {
    QString text = m_title.isEmpty() ? QString() : printable(m_title) + '\n';
    Kind previous = Kind::Heading;
    for (const Part& part : m_parts) {
        if (part.kind == Kind::Picture) {
            continue;
        }
        const bool follows = part.kind != Kind::Heading &&
                             (previous == Kind::Heading || (previous != Kind::Table && part.kind != Kind::Table));
        text += follows || text.isEmpty() ? "" : "\n";
        text += part.kind == Kind::Table ? textTable(part.rows) : printable(part.rows[0][0]) + '\n';
        previous = part.kind;
    }
    return text;
}

QString Report::toHtml() const {
    QString html = formatted("<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>%1</title></head>\n<body "
                             "style=\"font-family: sans-serif\">\n<h2>%1</h2>\n",
                             m_title.toHtmlEscaped());
    for (const Part& part : m_parts) {
        const char* pattern = "<p>%1</p>\n";
        if (part.kind == Kind::Heading) {
            pattern = "<h3>%1</h3>\n";
        } else if (part.kind == Kind::Picture) {
            pattern = "<p><img src=\"%1\" width=\"600\"></p>\n";
        }
        html += part.kind == Kind::Table
                    ? htmlTable(part.rows)
                    : formatted(pattern, part.kind == Kind::Equation ? equationHtml(part.rows[0][0])
                                                                     : typesetUnits(part.rows[0][0]).toHtmlEscaped());
    }
    return html + "</body></html>\n";
}

} // namespace thermobank
