#include "model/exchange/workbook/workbook.h"

#include <QFile>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <clocale>
#include <xlsxwriter.h>

namespace thermobank {
namespace {

void requireWritten(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw Refusal(formatted(Tr::tr("The workbook cannot be made (%1). Write the table as CSV."),
                                QString(lxw_strerror(error))));
    }
}

bool holdsNumbers(const OutputSheet& sheet, int column) {
    return !sheet.textColumns.contains(column) &&
           std::all_of(sheet.rows.begin() + 1, sheet.rows.end(), [column](const QStringList& row) {
               return row.value(column).isEmpty() || plainNumber(row[column]).has_value();
           });
}

void writeSheet(lxw_workbook* workbook, const OutputSheet& sheet, lxw_format* bold) {
    static const QRegularExpression likeEscape("_(?=x[0-9A-Fa-f]{4}_)");
    lxw_worksheet* page = workbook_add_worksheet(workbook, sheet.name.left(31).toUtf8().constData());
    requireWritten(page == nullptr ? LXW_ERROR_INVALID_SHEETNAME_CHARACTER : LXW_NO_ERROR);
    worksheet_freeze_panes(page, 1, 0);
    const int width = sheet.rows.empty() ? 0 : int(std::ranges::max(sheet.rows, {}, &QStringList::size).size());
    for (int column = 0; column < width; ++column) {
        stopIfCancelled();
        const bool numeric = holdsNumbers(sheet, column);
        qsizetype widest = 12;
        for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
            const QString cell = sheet.rows[row].value(column);
            if (cell.isEmpty()) {
                continue;
            }
            if (numeric && row > 0) {
                requireWritten(worksheet_write_number(page, row, column, plainNumber(cell).value_or(0), nullptr));
            } else {
                const QByteArray text = unguardedText(cell).replace(likeEscape, "_x005F_").toUtf8();
                requireWritten(worksheet_write_string(page, row, column, text.constData(), row == 0 ? bold : nullptr));
                widest = std::max(widest, std::min<qsizetype>(cell.size() + 2, 50));
            }
        }
        worksheet_set_column(page, column, column, double(widest), nullptr);
    }
}

} // namespace

QByteArray workbookBytes(const std::vector<OutputSheet>& sheets) {
    // libxlsxwriter prints numbers with the C library, which would give them the user's decimal comma.
    const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    const auto restoreLocale = qScopeGuard([plain, before = uselocale(plain)] {
        uselocale(before);
        freelocale(plain);
    });
    const QTemporaryDir folder; // It writes only to files.
    requireWritten(folder.isValid() ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    QFile file(folder.filePath("table.xlsx"));
    lxw_workbook* workbook = workbook_new(QFile::encodeName(file.fileName()).constData());
    requireWritten(workbook == nullptr ? LXW_ERROR_MEMORY_MALLOC_FAILED : LXW_NO_ERROR);
    auto discard = qScopeGuard([workbook] { lxw_workbook_free(workbook); });
    lxw_format* bold = workbook_add_format(workbook);
    format_set_bold(bold);
    for (const OutputSheet& sheet : sheets) {
        writeSheet(workbook, sheet, bold);
    }
    discard.dismiss();
    requireWritten(workbook_close(workbook));
    requireWritten(file.open(QIODevice::ReadOnly) ? LXW_NO_ERROR : LXW_ERROR_CREATING_XLSX_FILE);
    return file.readAll();
}

QByteArray tableBytes(const OutputSheet& sheet, const QString& fileName) {
    return fileName.endsWith(".xlsx", Qt::CaseInsensitive) ? workbookBytes({sheet}) : csvBytes(sheet.rows);
}

} // namespace thermobank
