#pragma once

#include "model/exchange/tables/cells.h"

// Excel (.xlsx) and OpenDocument (.ods) workbooks, as cells.

namespace thermobank {

/// Limits for all sheets of a workbook together. Empty cells count if they stand to the left of a filled one.
inline constexpr qint64 largestUnpackedWorkbook = 400LL * 1024 * 1024;
inline constexpr qint64 mostWorkbookCells = 5000000;

/// A number is its exact text, with a decimal point; a formula is its stored result, or "=" if it has none. A
/// percentage has its sign, as the spreadsheet shows it, and a date is never a number.
struct Sheet {
    QString name;
    std::vector<Row> rows; ///< Without blank ones.
    bool hidden = false;
};

bool isWorkbook(const QByteArray& bytes);
std::vector<Sheet> readWorkbook(const QByteArray& bytes);

/// A sheet to write. Its first row holds the headings. Text is guarded as for CSV.
struct OutputSheet {
    QString name;
    std::vector<QStringList> rows;
    /// These stay text even if all their cells look like numbers.
    QList<int> textColumns{0};
};

/// An .xlsx file. A column of numbers is written as numbers, and nothing as a formula.
QByteArray workbookBytes(const std::vector<OutputSheet>& sheets);

/// A workbook if the name ends in .xlsx, and else CSV.
QByteArray tableBytes(const OutputSheet& sheet, const QString& fileName);

} // namespace thermobank
