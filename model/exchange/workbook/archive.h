#pragma once

#include "model/exchange/workbook/workbook.h"

#include <QXmlStreamReader>

struct zip;

// What the readers of both kinds of workbook share.

namespace thermobank {

/// The zip archive of a workbook. Its parts are unpacked as they are read, within `largestUnpackedWorkbook`.
class Archive {
public:
    /// The bytes must outlive it.
    explicit Archive(const QByteArray& bytes);

    bool has(const QString& part) const;
    /// Calls `take` at each start tag, end tag and text of an XML part. Refuses a part that is missing or malformed.
    void walk(const QString& part, const std::function<void(QXmlStreamReader&)>& take);

private:
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    qint64 m_unpacked = 0;
};

/// The value of the current element's attribute, whatever its namespace is.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

[[noreturn]] void refuseDamagedWorkbook(const QString& detail);

/// Fills sheets cell by cell, within the limits.
class SheetBuilder {
public:
    void startSheet(const QString& name, bool hidden) { m_sheets.push_back({name, {}, hidden}); }
    /// Rows count from 1 and must not fall; columns count from 0.
    void put(qint64 row, qint64 column, const QString& text);
    std::vector<Sheet> finish() { return std::move(m_sheets); }

private:
    std::vector<Sheet> m_sheets;
    qint64 m_cells = 0;
};

/// A stored number as a cell's text.
QString numberText(const QString& stored, bool isPercentage);

std::vector<Sheet> readExcelSheets(Archive& archive);
std::vector<Sheet> readOpenDocumentSheets(Archive& archive);

} // namespace thermobank
