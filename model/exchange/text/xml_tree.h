#pragma once

#include <QString>

#include <vector>

class QXmlStreamWriter;

namespace thermobank {

/// An XML element with its line, for formats that are small enough to hold whole.
struct XmlElement {
    QString name;
    int line = 0;
    std::vector<std::pair<QString, QString>> attributes;
    QString text;
    std::vector<XmlElement> children;

    QString attribute(const QString& key) const;
    /// The first child of this name, or an empty element.
    const XmlElement& operator[](const QString& childName) const;
    /// The first element of this name at any depth, or an empty element.
    const XmlElement& descendant(const QString& wanted) const;
    std::vector<const XmlElement*> all(const QString& childName) const;
    bool exists() const { return !name.isEmpty(); }

    void write(QXmlStreamWriter& writer) const;
    QString toText() const;
};

/// Refuses malformed XML, entity declarations, more than 32 levels and more than a million elements.
XmlElement parseXml(const QString& text);

/// The name of the root element, or nothing if the text is not XML.
QString xmlRootName(const QString& text);

} // namespace thermobank
