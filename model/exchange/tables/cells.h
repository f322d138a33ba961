#pragma once

#include "model/text/diagnostics.h"
#include "model/text/numbers.h"

#include <QStringList>

#include <functional>

// Tables as spreadsheets and people write them: rows of cells, before any meaning is given to them.

namespace thermobank {

inline constexpr int mostColumns = 4096;

struct Row {
    int line = 0;
    QStringList cells; ///< Trimmed, and without empty ones at the end.
};

/// A leading "# key: value" line.
struct Remark {
    int line = 0;
    QString key;
    QString value;
};

struct CellTable {
    std::vector<Remark> remarks;
    std::vector<Row> rows;            ///< Without blank rows and comments.
    QChar separator;                  ///< A blank stands for any run of blanks and tabs.
    std::vector<int> laterComments;   ///< The lines, below the first row, that start with #.
    std::vector<Row> leadingComments; ///< The last few above it, each as one cell without its #.
    bool isSheet = false; ///< Of a workbook, so no cell has been cut at a separator. Its separator counts as a tab.
};

/// Splits text at `separator`, or else at the one of tab, semicolon, comma, bar and blanks under which the most rows
/// hold numbers. Quoted cells may hold separators and line breaks.
CellTable splitCells(const QString& text, QChar separator = {});

/// The rows of a workbook's sheet, with its comments set aside as in text.
CellTable tableOfSheet(const std::vector<Row>& rows);

/// Rows as columns. All get the line of the second.
CellTable transposed(CellTable table);

/// Cells as they stand on the clipboard: tab-separated, with blank rows and # kept.
std::vector<QStringList> clipboardCells(const QString& text);

/// Whether a cell is a number with either decimal mark.
bool looksNumeric(const QString& cell);

/// Whether a cell is meant as a number, if perhaps a mistyped one.
bool startsLikeNumber(const QString& cell);

/// A number with either decimal mark, for telling what a column holds. Values are read with NumberReader.
std::optional<double> roughNumber(const QString& cell);

/// Whether the cells beyond a row's `width` headings may have come from cutting one of its own in two.
bool spillsOver(const CellTable& table, const Row& row, int width);
/// Refuses such a row if they hold a number.
void refuseExtraNumbers(const CellTable& table, const Row& row, int width);
/// Warns that a row of mere text, such as a footnote, is passed over.
void warnNotAPoint(const Row& row, Diagnostics& diagnostics);

/// The refusal of a table that could be read if the user said what its sheet, columns or coefficients are.
class UnclearTable : public Refusal {
public:
    explicit UnclearTable(const QString& why, Place where = {}) : Refusal(why, std::move(where)), cause(why) {}

    QString cause;
    QString remedy;  ///< For the command line, if it is not a list of columns. `withColumnAdvice` joins them.
    QString antoine; ///< For a table of Antoine constants: the convention that suits them best.
};

/// The refusal of a table whose decimal mark cannot be told from its numbers.
class AmbiguousNumber : public Refusal {
    using Refusal::Refusal;
};

/// Reads a table's numbers, with the decimal mark that its unambiguous ones show.
class NumberReader {
public:
    /// `stated` overrides the evidence.
    NumberReader(const CellTable& table, DecimalMark stated, const std::function<bool(int column)>& holdsNumbers);
    double operator()(const QString& cell, int line) const;

private:
    DecimalMark m_stated;
    bool m_sawPoint = false;
    bool m_sawComma = false;
    bool m_commaLikely = false;
    bool m_isSheet;
};

/// A cell that holds no value: empty, a dash, "n/a" and the like.
bool isBlankCell(const QString& cell);

/// The cell for a number: exact, or empty if there is none.
QString numberCell(std::optional<double> number);

/// Text that a spreadsheet will not take for a formula, and the text back from it.
QString guardedText(const QString& text);
QString unguardedText(const QString& cell);

/// One line of cells, quoted where needed, without a line ending.
QString joinCells(const QStringList& cells, QChar separator);
/// A CSV file. It has a byte-order mark only if it needs one for Excel to show it right.
QByteArray csvBytes(const std::vector<QStringList>& rows);

} // namespace thermobank
