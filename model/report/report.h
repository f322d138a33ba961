#pragma once

#include <QStringList>

#include <vector>

namespace thermobank {

/// A document of headings, paragraphs and tables that can be shown as text or as HTML. All its content is plain text.
class Report {
public:
    explicit Report(QString title = {}) : m_title(std::move(title)) {}

    void heading(const QString& text) { m_parts.push_back({Kind::Heading, {{text}}}); }
    void paragraph(const QString& text) { m_parts.push_back({Kind::Paragraph, {{text}}}); }
    /// A paragraph whose powers are raised in HTML.
    void equation(const QString& text) { m_parts.push_back({Kind::Equation, {{text}}}); }
    /// The first row holds the headings. A table without further rows is left out.
    void table(std::vector<QStringList> rows);
    /// A picture, by an address that the viewer of the HTML can resolve. The text form leaves it out.
    void picture(const QString& address) { m_parts.push_back({Kind::Picture, {{address}}}); }

    const QString& title() const { return m_title; }
    QString toText() const;
    QString toHtml() const;

private:
    enum class Kind { Heading, Paragraph, Equation, Table, Picture };
    struct Part {
        Kind kind;
        std::vector<QStringList> rows;
    };

    QString m_title;
    std::vector<Part> m_parts;
};

} // namespace thermobank
