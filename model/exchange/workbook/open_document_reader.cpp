// OpenDocument spreadsheets: OASIS OpenDocument 1.3, part 3, section 9.

#include "model/exchange/workbook/archive.h"

#include <QSet>

namespace thermobank {
namespace {

class OpenDocumentReader {
public:
    std::vector<Sheet> read(Archive& archive) {
        archive.walk("content.xml", [this](const QXmlStreamReader& xml) {
            if (xml.name() == u"annotation") {
                m_inComment = xml.isStartElement();
            } else if (m_inComment) {
                return;
            } else if (xml.isStartElement()) {
                start(xml);
            } else if (xml.isEndElement()) {
                end(xml.name());
            } else if (m_inParagraph) {
                addText(xml.text().toString());
            }
        });
        return m_builder.finish();
    }

private:
    static qint64 count(const QXmlStreamReader& xml, QStringView attribute) {
        return std::max(attributeOf(xml, attribute).toInt(), 1);
    }
    static bool isCell(QStringView name) { return name == u"table-cell" || name == u"covered-table-cell"; }

    void addText(const QString& text) {
        if (m_text.size() < (1 << 15)) {
            // A raised digit is marked, or 10⁵ would become 105.
            m_text += m_raised && plainNumber(text) ? '^' + text : text;
        }
    }

    void start(const QXmlStreamReader& xml) {
        const QStringView name = xml.name();
        if (name == u"style") {
            m_style = attributeOf(xml, u"name");
        } else if (name == u"table-properties" && attributeOf(xml, u"display") == "false") {
            m_hiddenStyles << m_style;
        } else if (name == u"text-properties" && isRaised(attributeOf(xml, u"text-position"))) {
            m_raisedStyles << m_style;
        } else if (name == u"table") {
            m_builder.startSheet(attributeOf(xml, u"name"), m_hiddenStyles.contains(attributeOf(xml, u"style-name")));
            m_row = 1;
        } else if (name == u"table-row") {
            m_rowRepeats = count(xml, u"number-rows-repeated");
            m_cells.clear();
            m_column = 0;
        } else if (isCell(name)) {
            startCell(xml);
        } else if (name == u"p") {
            addText(m_text.isEmpty() ? "" : "\n");
            m_inParagraph = true;
        } else if (name == u"span") {
            m_raised = m_raisedStyles.contains(attributeOf(xml, u"style-name"));
        } else if (name == u"s" || name == u"tab" || name == u"line-break") {
            addText(" ");
        }
    }

    static bool isRaised(const QString& position) {
        return position.startsWith("super") || position.section('%', 0, 0).toInt() > 0;
    }

    void startCell(const QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView type = attributes.value("office:value-type");
        m_columnRepeats = count(xml, u"number-columns-repeated");
        m_text.clear();
        m_value.clear();
        if (attributes.value("calcext:value-type") == u"error") {
            return;
        }
        if (type == u"float" || type == u"percentage" || type == u"currency") {
            m_value = numberText(attributeOf(xml, u"value"), type == u"percentage");
        } else if (type == u"date" || type == u"time") {
            m_value = attributeOf(xml, u"date-value") + attributeOf(xml, u"time-value");
        } else if (type == u"boolean") {
            m_value = attributeOf(xml, u"boolean-value").toUpper();
        }
    }

    void end(QStringView name) {
        if (name == u"p") {
            m_inParagraph = false;
        } else if (name == u"span") {
            m_raised = false;
        } else if (isCell(name)) {
            const QString text =
                m_value.isEmpty() ? m_text.normalized(QString::NormalizationForm_C).trimmed() : m_value;
            for (qint64 i = 0; !text.isEmpty() && i < m_columnRepeats && std::ssize(m_cells) <= mostColumns; ++i) {
                m_cells.emplace_back(m_column + i, text);
            }
            m_column += m_columnRepeats;
        } else if (name == u"table-row") {
            for (qint64 i = 0; !m_cells.empty() && i < m_rowRepeats; ++i) {
                for (const auto& [column, text] : m_cells) {
                    m_builder.put(m_row + i, column, text);
                }
            }
            m_row += m_rowRepeats;
        }
    }

    SheetBuilder m_builder;
    QString m_style; ///< The one that is being defined.
    QSet<QString> m_hiddenStyles;
    QSet<QString> m_raisedStyles;

    qint64 m_row = 1;
    qint64 m_rowRepeats = 1;
    std::vector<std::pair<qint64, QString>> m_cells; ///< The row's filled ones, with their columns.
    qint64 m_column = 0;
    qint64 m_columnRepeats = 1;
    QString m_value;
    QString m_text;
    bool m_inParagraph = false;
    bool m_inComment = false;
    bool m_raised = false;
};

} // namespace

std::vector<Sheet> readOpenDocumentSheets(Archive& archive) {
    bool isSpreadsheet = false;
    if (archive.has("META-INF/manifest.xml")) {
        archive.walk("META-INF/manifest.xml", [&](const QXmlStreamReader& xml) {
            isSpreadsheet = isSpreadsheet || attributeOf(xml, u"media-type").contains("spreadsheet");
        });
    }
    if (!isSpreadsheet) {
        throw Refusal(Tr::tr("This document is no spreadsheet. Copy its table, and paste it."));
    }
    return OpenDocumentReader().read(archive);
}

} // namespace thermobank
