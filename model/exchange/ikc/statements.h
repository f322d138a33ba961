#pragma once

#include "model/text/diagnostics.h"

#include <QStringList>

// The lexical rules of PPDX: fields, quotes, comments, continuation, $, 80 columns of ASCII.

namespace thermobank::ikc {

/// The prefix of Thermobank's own keywords, which an export declares in its PRIVATE block.
inline const QString ownPrefix = QStringLiteral("TB-");

/// How many characters of a keyword or name count.
inline constexpr int significantLength = 12;

struct Statement {
    int line = 0;
    /// The keyword first. A null string is "$", a value that is not available.
    QStringList fields;
    bool unclosedQuote = false;

    /// The significant part of the keyword, in capitals.
    QString keyword() const;
    /// The fields from this one on, as one text.
    QString text(int first = 1) const;
};

/// The first twelve characters, in capitals: what counts of a keyword.
QString significant(const QString& keyword);

/// Splits text into statements. A TB-TEXT statement is folded into the one before it, whose last fields it spells out
/// exactly. Refuses more than 2,000,000 statements, and more than 10,000 fields in one.
std::vector<Statement> scanStatements(const QString& text, Diagnostics& diagnostics);

/// Writes statements in at most 80 columns of ASCII.
class StatementWriter {
public:
    /// A field that no line holds may be cut if it is free text. Elsewhere that would shift the fields after it.
    enum class LongFields : std::uint8_t { Cut, Whole };

    /// A null field is written as "$", and left out at the end.
    void put(QStringList fields, LongFields longFields = LongFields::Cut);
    /// A statement that ends in free text. If ASCII in quotes cannot hold that exactly, a TB-TEXT statement follows.
    void putText(const QStringList& fields, const QString& text);
    /// A statement that ends in escaped text, for readText.
    void putEscaped(const QStringList& fields, const QString& text);
    void open(const QStringList& fields);
    /// Writes END, the block's name and its label.
    void close();

    const QString& text() const { return m_text; }
    void append(const StatementWriter& other) { m_text += other.m_text; }
    /// A writer for what goes inside a block of this one.
    StatementWriter nested() const;

private:
    QString m_text;
    std::vector<QStringList> m_open;
};

/// What putEscaped wrote from field `first` on.
QString escapedPart(const Statement& statement, int first);

} // namespace thermobank::ikc
