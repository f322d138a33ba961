#pragma once

#include "model/exchange/workbook/workbook.h"

#include <memory>

namespace thermobank {

/// The bytes of a file, or pasted text. It is decoded or unpacked once, when that is first needed. Copies share this,
/// and may be used on several threads.
class Input {
public:
    explicit Input(QByteArray bytes = {}, QString path = {});
    static Input ofFile(const QString& path);
    static Input ofText(const QString& text, const QString& path = {}) { return Input(text.toUtf8(), path); }

    /// Empty for pasted text.
    const QString& path() const { return m_path; }
    bool isWorkbook() const;
    /// Refuses what is not text.
    const QString& text() const;
    /// Empty unless it is a workbook.
    const std::vector<Sheet>& sheets() const;

private:
    struct Content;

    QString m_path;
    std::shared_ptr<Content> m_content;
};

} // namespace thermobank
