#include "model/exchange/text/xml_tree.h"

#include "model/text/cancel.h"
#include "model/text/diagnostics.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace thermobank {
namespace {

constexpr size_t deepestElement = 32;
constexpr int mostElements = 1000000;

const XmlElement& noElement() {
    static const XmlElement none;
    return none;
}

QString withoutControls(QString text) {
    static const QRegularExpression illegal(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    return text.remove(illegal);
}

} // namespace

QString XmlElement::attribute(const QString& key) const {
    const auto found = std::ranges::find(attributes, key, &std::pair<QString, QString>::first);
    return found == attributes.end() ? QString() : found->second.trimmed();
}

const XmlElement& XmlElement::operator[](const QString& childName) const {
    const auto found = std::ranges::find(children, childName, &XmlElement::name);
    return found == children.end() ? noElement() : *found;
}

const XmlElement& XmlElement::descendant(const QString& wanted) const {
    for (const XmlElement& child : children) {
        if (const XmlElement& found = child.name == wanted ? child : child.descendant(wanted); found.exists()) {
            return found;
        }
    }
    return noElement();
}

std::vector<const XmlElement*> XmlElement::all(const QString& childName) const {
    std::vector<const XmlElement*> found;
    for (const XmlElement& child : children) {
        if (child.name == childName) {
            found.push_back(&child);
        }
    }
    return found;
}

void XmlElement::write(QXmlStreamWriter& writer) const {
    writer.writeStartElement(name);
    for (const auto& [key, value] : attributes) {
        writer.writeAttribute(key, withoutControls(value));
    }
    if (!text.isEmpty()) {
        writer.writeCharacters(withoutControls(text));
    }
    for (const XmlElement& child : children) {
        child.write(writer);
    }
    writer.writeEndElement();
}

QString XmlElement::toText() const {
    QString result;
    QXmlStreamWriter writer(&result);
    write(writer);
    return result;
}

XmlElement parseXml(const QString& text) {
    // Blank lines before the declaration are not XML, but editors leave them.
    const qsizetype start = std::max<qsizetype>(text.indexOf('<'), 0);
    const int skippedLines = int(text.left(start).count('\n'));
    QXmlStreamReader reader(text.left(start).trimmed().isEmpty() ? text.mid(start) : text);
    std::vector<XmlElement> open(1);
    int count = 0;
    while (!reader.atEnd()) {
        stopIfCancelled();
        reader.readNext();
        if (reader.isDTD() && !reader.entityDeclarations().isEmpty()) {
            reader.raiseError(Tr::tr("Entity declarations are not accepted."));
        } else if (reader.isStartElement() && (open.size() > deepestElement || ++count > mostElements)) {
            reader.raiseError(formatted(Tr::tr("The limits are %1 levels of nesting and %2 elements."), deepestElement,
                                        mostElements));
        } else if (reader.isStartElement()) {
            XmlElement& element =
                open.emplace_back(XmlElement{reader.name().toString(), int(reader.lineNumber()) + skippedLines});
            for (const QXmlStreamAttribute& attribute : reader.attributes()) {
                element.attributes.emplace_back(attribute.name().toString(), attribute.value().toString());
            }
        } else if (reader.isCharacters() && !reader.isWhitespace()) {
            open.back().text += reader.text();
        } else if (reader.isEndElement()) {
            open.back().text = open.back().text.simplified();
            open[open.size() - 2].children.push_back(std::move(open.back()));
            open.pop_back();
        }
    }
    if (reader.hasError() || open.front().children.empty()) {
        throw Refusal(
            formatted(Tr::tr("The XML cannot be read. %1 Correct the file, or save it again from its source."),
                      reader.errorString()),
            {{}, int(reader.lineNumber()) + skippedLines});
    }
    return std::move(open.front().children.front());
}

QString xmlRootName(const QString& text) {
    static const QRegularExpression root(
        R"(^\s*(?:(?><\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\[>]|\[.*?\])*>)\s*)*<(?:\w+:)?([A-Za-z]\w*))",
        QRegularExpression::DotMatchesEverythingOption);
    return root.match(text.left(1 << 14)).captured(1);
}

} // namespace thermobank
