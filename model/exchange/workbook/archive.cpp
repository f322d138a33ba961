#include "model/exchange/workbook/archive.h"

#include <zip.h>

namespace thermobank {
namespace {

[[noreturn]] void refuseLargeWorkbook() {
    throw Refusal(
        formatted(Tr::tr("This workbook is beyond the limits of %1 MB unpacked, %2 cells and %3 columns. Copy "
                         "the table to a workbook of its own."),
                  largestUnpackedWorkbook >> 20, mostWorkbookCells, mostColumns));
}

/// One part of an archive, as a stream.
class PartStream : public QIODevice {
public:
    explicit PartStream(zip_file_t* file) : m_file(file, zip_fclose) { open(ReadOnly); }
    bool isSequential() const override { return true; }

    /// So far.
    qint64 unpacked() const { return m_unpacked; }
    bool hasFailed() const { return m_failed; }

protected:
    qint64 readData(char* data, qint64 size) override {
        const qint64 count = m_unpacked > largestUnpackedWorkbook ? -1 : zip_fread(m_file.get(), data, size);
        m_unpacked += std::max<qint64>(count, 0);
        m_failed = m_failed || count < 0;
        return count;
    }
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> m_file;
    qint64 m_unpacked = 0;
    bool m_failed = false;
};

} // namespace

void refuseDamagedWorkbook(const QString& detail) {
    throw Refusal(formatted(Tr::tr("This workbook is damaged or incomplete (%1). Save it again from the spreadsheet."),
                            excerpt(detail)));
}

Archive::Archive(const QByteArray& bytes) : m_zip(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
    m_zip.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_zip) {
        zip_source_free(source);
        refuseDamagedWorkbook(Tr::tr("it cannot be unpacked"));
    }
}

bool Archive::has(const QString& part) const {
    return zip_name_locate(m_zip.get(), part.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

void Archive::walk(const QString& part, const std::function<void(QXmlStreamReader&)>& take) {
    constexpr int deepest = 64;
    const QByteArray name = part.toUtf8();
    zip_stat_t status{};
    if (zip_stat(m_zip.get(), name.constData(), ZIP_FL_NOCASE, &status) != 0) {
        refuseDamagedWorkbook(formatted(Tr::tr("%1 is missing"), part));
    }
    if (status.size > zip_uint64_t(largestUnpackedWorkbook - m_unpacked)) {
        refuseLargeWorkbook();
    }
    zip_file_t* file = zip_fopen(m_zip.get(), name.constData(), ZIP_FL_NOCASE);
    if (file == nullptr) {
        refuseDamagedWorkbook(Tr::tr("it cannot be unpacked"));
    }
    PartStream stream(file);
    QXmlStreamReader xml(&stream);
    int depth = 0;
    while (!xml.atEnd()) {
        xml.readNext();
        depth += int(xml.isStartElement()) - int(xml.isEndElement());
        if (xml.isDTD() || depth > deepest || stream.unpacked() > qint64(status.size)) {
            refuseDamagedWorkbook(part);
        }
        if (xml.isStartElement() || xml.isEndElement() || xml.isCharacters()) {
            take(xml);
        }
    }
    stream.readAll(); // The checksum is compared at the end.
    if (xml.hasError() || stream.hasFailed()) {
        refuseDamagedWorkbook(part);
    }
    m_unpacked += stream.unpacked();
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    const QXmlStreamAttributes attributes = xml.attributes();
    const auto found = std::ranges::find(attributes, name, &QXmlStreamAttribute::name);
    return found == attributes.end() ? QString() : found->value().toString();
}

void SheetBuilder::put(qint64 row, qint64 column, const QString& text) {
    constexpr qint64 lastRow = 1 << 24;
    QString cell = text.trimmed();
    if (cell.isEmpty() || m_sheets.empty()) {
        return;
    }
    std::vector<Row>& rows = m_sheets.back().rows;
    if (row < 1 || column < 0 || (!rows.empty() && row < rows.back().line)) {
        refuseDamagedWorkbook(Tr::tr("its rows are out of order"));
    }
    if (column >= mostColumns || row > lastRow) {
        refuseLargeWorkbook();
    }
    if (rows.empty() || rows.back().line != row) {
        stopIfCancelled();
        rows.push_back({int(row)});
    }
    QStringList& cells = rows.back().cells;
    m_cells += std::max<qint64>(column + 1 - cells.size(), 1);
    if (m_cells > mostWorkbookCells) {
        refuseLargeWorkbook();
    }
    cells.resize(std::max<qint64>(cells.size(), column + 1));
    // The readers take an apostrophe off as a guard, and in a sheet it is part of the text.
    cells[column] = cell.startsWith('\'') ? guardedText(cell) : std::move(cell);
}

QString numberText(const QString& stored, bool isPercentage) {
    const std::optional<double> number = plainNumber(QStringView(stored).trimmed());
    if (!number) {
        return stored;
    }
    return isPercentage ? exactText(tidy(100 * *number)) + '%' : exactText(*number);
}

bool isWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04");
}

std::vector<Sheet> readWorkbook(const QByteArray& bytes) {
    Archive archive(bytes);
    if (archive.has("xl/workbook.xml")) {
        return readExcelSheets(archive);
    }
    if (archive.has("content.xml")) {
        return readOpenDocumentSheets(archive);
    }
    throw Refusal(Tr::tr("This is an archive or a document, but no .xlsx or .ods workbook. Unpack it, or save its "
                         "table as .xlsx."));
}

} // namespace thermobank
