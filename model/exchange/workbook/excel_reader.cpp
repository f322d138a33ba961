// Office Open XML spreadsheets: ECMA-376, part 1, section 18.

#include "model/exchange/workbook/archive.h"

#include <QDate>
#include <QHash>
#include <QRegularExpression>

namespace thermobank {
namespace {

enum class NumberStyle { Plain, Percentage, Date };

NumberStyle styleOfCode(QString code) {
    static const QRegularExpression literal(R"("[^"]*"|\\.|[_*].|\[[^\]]*\]|General)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression datePart("[dmyhs]", QRegularExpression::CaseInsensitiveOption);
    code = code.left(255).remove(literal);
    if (code.contains(datePart) && !code.contains('#') && !code.contains("0.")) {
        return NumberStyle::Date;
    }
    return code.contains('%') ? NumberStyle::Percentage : NumberStyle::Plain;
}

/// Section 18.8.30 numbers the formats that every workbook has.
NumberStyle builtInStyle(int id) {
    if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
        return NumberStyle::Date;
    }
    return id == 9 || id == 10 ? NumberStyle::Percentage : NumberStyle::Plain;
}

/// Excel writes a control character as _x000D_.
QString withoutEscapes(QString text) {
    constexpr int escapeLength = 7;
    for (qsizetype i = text.indexOf(u"_x"); i >= 0 && i + escapeLength <= text.size(); i = text.indexOf(u"_x", i + 1)) {
        bool isHex = false;
        const char16_t code = QStringView(text).mid(i + 2, 4).toUShort(&isHex, 16);
        if (isHex && text[i + escapeLength - 1] == '_') {
            text.replace(i, escapeLength, code == '\r' || code == 0 ? QChar(' ') : QChar(code));
        }
    }
    return text.normalized(QString::NormalizationForm_C);
}

/// Collects the text of a string, which may be in runs of several fonts.
class RichText {
public:
    void take(const QXmlStreamReader& xml) {
        const QStringView name = xml.name();
        if (xml.isCharacters()) {
            if (m_inText && !m_inPhonetics && m_text.size() < longest) {
                m_text += m_raised ? raised(xml.text()) : xml.text().toString();
            }
        } else if (name == u"t") {
            m_inText = xml.isStartElement();
        } else if (name == u"rPh") {
            m_inPhonetics = xml.isStartElement();
        } else if (name == u"r") {
            m_raised = false;
        } else if (name == u"vertAlign" && xml.isStartElement()) {
            m_raised = attributeOf(xml, u"val") == "superscript";
        }
    }

    QString finish() { return withoutEscapes(std::exchange(m_text, {}).left(longest)); }

private:
    static constexpr qsizetype longest = 32767;

    /// Without this, 10⁵ would become 105.
    static QString raised(QStringView text) {
        static const QString plain = QStringLiteral("0123456789-−+");
        static const QString high = QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺");
        if (text == u"o") {
            return QStringLiteral("°");
        }
        QString result = text.toString();
        for (QChar& letter : result) {
            letter = plain.contains(letter) ? high[plain.indexOf(letter)] : letter;
        }
        return result;
    }

    QString m_text;
    bool m_inText = false;
    bool m_inPhonetics = false;
    bool m_raised = false;
};

class ExcelReader {
public:
    explicit ExcelReader(Archive& archive) : m_archive(archive) {}

    std::vector<Sheet> read() {
        QHash<QString, QString> partOfSheet;
        for (const auto& [id, type, part] : relations()) {
            if (type == "worksheet") {
                partOfSheet[id] = part;
            } else if (type == "sharedStrings") {
                readStrings(part);
            } else if (type == "styles") {
                readStyles(part);
            }
        }
        std::vector<std::tuple<QString, QString, bool>> sheets;
        m_archive.walk("xl/workbook.xml", [&](const QXmlStreamReader& xml) {
            if (xml.isStartElement() && xml.name() == u"sheet" && partOfSheet.contains(attributeOf(xml, u"id"))) {
                sheets.emplace_back(attributeOf(xml, u"name"), partOfSheet.take(attributeOf(xml, u"id")),
                                    attributeOf(xml, u"state").contains("idden"));
            }
        });
        for (const auto& [name, part, hidden] : sheets) {
            m_builder.startSheet(name, hidden);
            m_row = 0;
            m_archive.walk(part, [this](const QXmlStreamReader& xml) { takeCells(xml); });
        }
        return m_builder.finish();
    }

private:
    struct Relation {
        QString id;
        QString type;
        QString part;
    };

    std::vector<Relation> relations() {
        constexpr size_t mostParts = 2000;
        std::vector<Relation> all;
        m_archive.walk("xl/_rels/workbook.xml.rels", [&](const QXmlStreamReader& xml) {
            if (xml.isStartElement() && xml.name() == u"Relationship" && all.size() < mostParts) {
                const QString target = attributeOf(xml, u"Target");
                all.push_back({attributeOf(xml, u"Id"), attributeOf(xml, u"Type").section('/', -1),
                               target.startsWith('/') ? target.mid(1) : "xl/" + target});
            }
        });
        return all;
    }

    void readStrings(const QString& part) {
        m_archive.walk(part, [this](const QXmlStreamReader& xml) {
            if (!xml.isEndElement() || xml.name() != u"si") {
                m_text.take(xml);
            } else if (m_strings.size() < mostWorkbookCells) {
                m_strings << m_text.finish();
            }
        });
    }

    void readStyles(const QString& part) {
        QHash<int, NumberStyle> own;
        bool inCellStyles = false;
        bool inNumberFormats = false;
        m_archive.walk(part, [&](const QXmlStreamReader& xml) {
            if (xml.name() == u"cellXfs") {
                inCellStyles = xml.isStartElement();
            } else if (xml.name() == u"numFmts") {
                inNumberFormats = xml.isStartElement();
            } else if (xml.isStartElement() && xml.name() == u"numFmt" && inNumberFormats) {
                own[attributeOf(xml, u"numFmtId").toInt()] = styleOfCode(attributeOf(xml, u"formatCode"));
            } else if (xml.isStartElement() && xml.name() == u"xf" && inCellStyles) {
                const int id = attributeOf(xml, u"numFmtId").toInt();
                m_styles << own.value(id, builtInStyle(id));
            }
        });
    }

    /// "AB12" is in column 27.
    static qint64 columnOf(const QString& reference) {
        qint64 column = 0;
        for (const QChar letter : reference.left(4)) {
            if (letter >= 'A' && letter <= 'Z') {
                column = 26 * column + (letter.unicode() - 'A' + 1);
            }
        }
        return column - 1;
    }

    void takeCells(const QXmlStreamReader& xml) {
        const QStringView name = xml.name();
        if (xml.isCharacters() && m_inValue) {
            m_value += xml.text().left(std::max<qsizetype>(0, (1 << 15) - m_value.size()));
        } else if (name == u"v") {
            m_inValue = xml.isStartElement();
        } else if (name == u"f") {
            m_hasFormula = true;
        } else if (name == u"row" && xml.isStartElement()) {
            const QString number = attributeOf(xml, u"r");
            m_row = number.isEmpty() ? m_row + 1 : number.toInt();
            m_column = -1;
        } else if (name == u"c" && xml.isStartElement()) {
            const QString reference = attributeOf(xml, u"r");
            m_column = reference.isEmpty() ? m_column + 1 : columnOf(reference);
            m_type = attributeOf(xml, u"t");
            m_style = m_styles.value(attributeOf(xml, u"s").toInt());
            m_value.clear();
            m_hasFormula = false;
        } else if (name == u"c") {
            m_builder.put(m_row, m_column, cellText());
        } else {
            m_text.take(xml);
        }
    }

    QString cellText() {
        if (m_type == "inlineStr") {
            return m_text.finish();
        }
        if (m_type == "str" || m_type == "e" || m_type == "d") {
            return withoutEscapes(m_value);
        }
        if (m_value.isEmpty()) {
            return m_hasFormula ? "=" : "";
        }
        if (m_type == "s") {
            bool isIndex = false;
            const int index = m_value.toInt(&isIndex);
            if (!isIndex || index < 0 || index >= m_strings.size()) {
                refuseDamagedWorkbook(Tr::tr("a cell's text is missing"));
            }
            return m_strings[index];
        }
        if (m_type == "b") {
            return m_value == "0" ? "FALSE" : "TRUE";
        }
        if (m_style == NumberStyle::Date) {
            const double days = std::clamp(plainNumber(m_value).value_or(0), 0.0, 2958465.0);
            return QDate(1899, 12, 30).addDays(qint64(days)).toString(Qt::ISODate);
        }
        return numberText(m_value, m_style == NumberStyle::Percentage);
    }

    Archive& m_archive;
    SheetBuilder m_builder;
    QStringList m_strings;
    QList<NumberStyle> m_styles;
    RichText m_text;

    // Of the cell that is being read.
    qint64 m_row = 0;
    qint64 m_column = -1;
    QString m_type;
    NumberStyle m_style = NumberStyle::Plain;
    QString m_value;
    bool m_inValue = false;
    bool m_hasFormula = false;
};

} // namespace

std::vector<Sheet> readExcelSheets(Archive& archive) {
    return ExcelReader(archive).read();
}

} // namespace thermobank
