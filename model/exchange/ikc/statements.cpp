#include "model/exchange/ikc/statements.h"

#include "model/text/cancel.h"
#include "model/text/text_file.h"

#include <QSet>

namespace thermobank::ikc {
namespace {

constexpr int columns = 80;
constexpr int longestField = 68; // Leaves room for the continuation sign, an indent and quotes.
constexpr size_t mostStatements = 2000000;
constexpr int mostFields = 10000;
const QString exactKeyword = QStringLiteral("TB-TEXT");

/// Returns whether the line has a comment. Most words of a file recur, so each is held once, in `words`.
bool scanFields(QStringView line, Statement& statement, QSet<QString>& words) {
    for (qsizetype i = 0; i < line.size();) {
        const qsizetype start = i;
        if (line[i] == '!') {
            return true;
        }
        if (line[i].isSpace()) {
            ++i;
        } else if (line[i] == '"') {
            const qsizetype close = line.indexOf('"', start + 1);
            statement.unclosedQuote = statement.unclosedQuote || close < 0;
            i = (close < 0 ? line.size() : close) + 1;
            statement.fields << QString("").append(line.mid(start + 1, i - start - 2));
        } else {
            while (i < line.size() && !line[i].isSpace() && line[i] != '!') {
                ++i;
            }
            const QStringView field = line.mid(start, i - start);
            statement.fields << (field == u"$" || field == u"\\$" ? QString() : *words.insert(field.toString()));
        }
        if (statement.fields.size() > mostFields) {
            throw Refusal(
                formatted(Tr::tr("A statement has more than %1 fields. Look for lost line breaks."), mostFields),
                {{}, statement.line});
        }
    }
    return false;
}

QString publicText(const QString& text) {
    return asciiText(text).replace('"', '\'').simplified();
}

/// Fields that fit a line each, cut at blanks where possible. A reader joins them with blanks.
QStringList pieces(QString text) {
    QStringList parts;
    while (text.size() > longestField) {
        const qsizetype blank = text.lastIndexOf(' ', longestField);
        parts << text.left(blank > 0 ? blank : longestField);
        text = text.mid(blank > 0 ? blank + 1 : longestField);
    }
    return parts << text;
}

/// Takes the exact text only if the public one still agrees with it, since someone may have edited that.
void foldExactText(const Statement& exact, Statement& previous) {
    const QString text = escapedPart(exact, 1);
    const QStringList expected = pieces(publicText(text));
    if (previous.fields.size() > expected.size() && previous.fields.last(expected.size()) == expected) {
        previous.fields = previous.fields.first(previous.fields.size() - expected.size()) << text;
    }
}

QString quoted(const QString& field) {
    const bool plain =
        !field.isEmpty() && field != "$" && field != "\\$" &&
        std::ranges::none_of(field, [](QChar letter) { return letter == ' ' || letter == '&' || letter == '!'; });
    if (field.isNull()) {
        return "$";
    }
    return plain ? field : '"' + field + '"';
}

} // namespace

QString significant(const QString& keyword) {
    return keyword.left(significantLength).toUpper();
}

QString Statement::keyword() const {
    return significant(fields.value(0));
}

QString Statement::text(int first) const {
    return fields.mid(first).join(' ').simplified();
}

QString escapedPart(const Statement& statement, int first) {
    return unescapedText(statement.fields.mid(first).join(QString()));
}

std::vector<Statement> scanStatements(const QString& text, Diagnostics& diagnostics) {
    std::vector<Statement> all;
    QSet<QString> words;
    int number = 0;
    int firstLong = 0;
    int firstComment = 0;
    const auto finishLast = [&all] {
        if (all.size() >= 2 && all.back().keyword() == exactKeyword) {
            foldExactText(all.back(), all[all.size() - 2]);
            all.pop_back();
        }
    };
    for (const QStringView untrimmed : QStringView(text).tokenize(u'\n')) {
        stopIfCancelled();
        const QStringView line = untrimmed.trimmed();
        const bool continues = line.startsWith('&');
        Statement fresh{++number};
        if (continues && all.empty()) {
            throw Refusal(Tr::tr("This line continues a statement, but there is none before it. Remove the \"&\"."),
                          {{}, number});
        }
        const bool commented = continues ? scanFields(line.mid(1), all.back(), words) : scanFields(line, fresh, words);
        firstComment = firstComment == 0 && commented ? number : firstComment;
        firstLong = firstLong == 0 && line.size() > columns ? number : firstLong;
        if (!fresh.fields.isEmpty()) {
            finishLast();
            fresh.fields.squeeze();
            all.push_back(std::move(fresh));
        }
        if (all.size() > mostStatements) {
            throw Refusal(formatted(Tr::tr("The file has more than %1 statements. Split it."), mostStatements),
                          {{}, number});
        }
    }
    finishLast();
    if (firstLong > 0) {
        diagnostics.warning(
            Tr::tr("This is the first line longer than the format's 80 characters. Such lines are read whole."),
            {{}, firstLong});
    }
    if (firstComment > 0) {
        diagnostics.note(Tr::tr("Comments, of which this is the first, are not kept."), {{}, firstComment});
    }
    return all;
}

void StatementWriter::put(QStringList fields, LongFields longFields) {
    while (!fields.isEmpty() && fields.last().isNull()) {
        fields.removeLast();
    }
    const QString indent(2 * std::min<qsizetype>(qsizetype(m_open.size()), 4), ' ');
    QString line = indent;
    bool empty = true;
    for (const QString& field : fields) {
        const QString text = field.isEmpty() ? field : publicText(field);
        for (const QString& piece : longFields == LongFields::Cut ? pieces(text) : QStringList{text}) {
            const QString word = quoted(field.isNull() ? piece : QString("").append(piece));
            if (!empty && line.size() + 1 + word.size() > columns) {
                m_text += line + '\n';
                line = '&' + indent;
            }
            line += empty ? word : ' ' + word;
            empty = false;
        }
    }
    m_text += line + '\n';
}

void StatementWriter::putText(const QStringList& fields, const QString& text) {
    put(fields + QStringList{text});
    if (pieces(publicText(text)).join(' ') != text) {
        putEscaped({exactKeyword}, text);
    }
}

void StatementWriter::putEscaped(const QStringList& fields, const QString& text) {
    put(fields + pieces(escapedText(text)));
}

void StatementWriter::open(const QStringList& fields) {
    put(fields);
    m_open.push_back(fields.mid(0, 2));
}

void StatementWriter::close() {
    const QStringList head = m_open.back();
    m_open.pop_back();
    put(QStringList{"END"} + head);
}

StatementWriter StatementWriter::nested() const {
    StatementWriter inner;
    inner.m_open.resize(m_open.size() + 1);
    return inner;
}

} // namespace thermobank::ikc
