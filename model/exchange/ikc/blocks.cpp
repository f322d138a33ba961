#include "model/exchange/ikc/blocks.h"

#include "model/text/cancel.h"

#include <QHash>

namespace thermobank::ikc {
namespace {

using Vocabulary = QHash<QString, QSet<QString>>;

Vocabulary vocabulary(std::initializer_list<std::pair<const char*, const char*>> rows) {
    Vocabulary table;
    for (const auto& [blocks, words] : rows) {
        for (const QString& block : QString(blocks).split(' ')) {
            for (const QString& word : QString(words).split(' ')) {
                table[significant(block)] << significant(word);
            }
        }
    }
    return table;
}

bool opensBlock(const QString& parent, const QString& keyword) {
    // Before release 1.5, SYSTEM was a bracket around the data blocks.
    static const Vocabulary table =
        vocabulary({{"", "PRIVATE QUALITY THERMODYNAMIC CHEM-REAC SYSTEM"},
                    {" SYSTEM", "SOURCE COMP-DEF PURE-COMP-DATA MIXTURE-DATA GROUP-METHODS GROUP-PARAMETER"},
                    {"SOURCE", "KEY"},
                    {"COMP-DEF", "CID"},
                    {"PURE-COMP-DATA", "PROPERTIES PARAMETERS TABLE FUNCTION"},
                    {"MIXTURE-DATA", "TABLE FUNCTION BINARY-PARAM"},
                    {"GROUP-METHODS GROUP-PARAMETER", "G-PARAMETER G-INTERACTION"},
                    {"BINARY-PARAM G-PARAMETER G-INTERACTION", "METHOD"},
                    {"THERMODYNAMIC", "PROPERTIES PARAMETERS PURE VLEQ LLEQ ENTHALPY ENTROPY MIXCALC"},
                    {"CHEM-REAC", "RATE CONVERSION STATE EQUIL KINETIC"}});
    const auto found = table.constFind(parent);
    return found != table.constEnd() && found->contains(keyword);
}

class BlockParser {
public:
    BlockParser(std::vector<Statement> statements, Diagnostics& diagnostics)
        : m_statements(std::move(statements)), m_diagnostics(diagnostics) {
        for (size_t i = 0; i < m_statements.size(); ++i) {
            if (m_statements[i].keyword() == "END") {
                m_lastEnd[significant(m_statements[i].fields.value(1))] = i;
            }
        }
    }

    Document parse() {
        readInto(m_document.root);
        return std::move(m_document);
    }

private:
    /// A word that is none of the format's opens a block if an END further on names it.
    bool opensPrivateBlock(const QString& parent, const QString& keyword) const {
        static const Vocabulary anywhere = vocabulary(
            {{"", "END PRIVATE QUALITY SOURCE KEY COMP-DEF CID PURE-COMP-DATA PROPERTIES PARAMETERS TABLE FUNCTION "
                  "MIXTURE-DATA BINARY-PARAM METHOD GROUP-METHODS G-PARAMETER G-INTERACTION THERMODYNAMIC CHEM-REAC "
                  "SYSTEM PURE VLEQ LLEQ ENTHALPY ENTROPY MIXCALC RATE CONVERSION STATE EQUIL KINETIC"}});
        if (PrivateNames::has(m_document.declared.blocks, keyword)) {
            return true;
        }
        return !keyword.isEmpty() && m_lastEnd.value(keyword) >= m_next && !isStandardStatement(parent, keyword) &&
               !anywhere[""].contains(keyword);
    }

    /// Whether this END closes the block. In a private block, any other END is a line like the rest.
    bool closes(const Node& block, const Statement& end) {
        const QString name = significant(end.fields.value(1));
        const bool matches = name == block.keyword();
        if (!block.isBlock) {
            throw Refusal(formatted(Tr::tr("\"%1\" closes no block. Remove it, or add the line that opens the block."),
                                    excerpt(end.text(0))),
                          {{}, end.line});
        }
        if (block.isPrivate) {
            return matches;
        }
        if (!matches && !name.isEmpty()) {
            throw Refusal(
                formatted(
                    Tr::tr("\"%1\" stands where the %2 block of line %3 is still open. Close that with \"END %2\"."),
                    excerpt(end.text(0)), block.fields[0], block.line),
                {{}, end.line});
        }
        if (end.fields.size() > 2 && end.fields[2].left(significantLength) != block.label().left(significantLength)) {
            m_diagnostics.warning(formatted(Tr::tr("This END names \"%1\", but closes \"%2\"."), excerpt(end.fields[2]),
                                            excerpt(block.label())),
                                  {{}, end.line});
        }
        return true;
    }

    void readInto(Node& block) {
        const QString parent = block.keyword();
        while (m_next < m_statements.size()) {
            stopIfCancelled();
            Node node{std::move(m_statements[m_next++])};
            const QString keyword = node.keyword();
            if (keyword == "END" && closes(block, node)) {
                return;
            }
            if (!block.isPrivate) {
                classify(node, parent, keyword);
            }
            block.children.push_back(std::move(node));
        }
        if (block.isBlock) {
            throw Refusal(
                formatted(Tr::tr("The file ends inside the %1 block that starts here. It may be cut off; if not, "
                                 "add \"END %1\"."),
                          block.fields[0]),
                {{}, block.line});
        }
    }

    void classify(Node& node, const QString& parent, const QString& keyword) {
        if (node.unclosedQuote && !PrivateNames::has(m_document.declared.keywords, keyword)) {
            throw Refusal(Tr::tr("A quotation mark is not closed. Close it on the same line."), {{}, node.line});
        }
        node.isPrivate = !opensBlock(parent, keyword) && opensPrivateBlock(parent, keyword);
        node.isBlock = node.isPrivate || opensBlock(parent, keyword);
        if (node.isBlock) {
            readInto(node);
        } else if (parent == "PRIVATE" && keyword == "BLOCKS") {
            m_document.declared.blocks += node.fields.mid(1);
        } else if (parent == "PRIVATE" && keyword == "KEYWORDS") {
            m_document.declared.keywords += node.fields.mid(1);
        } else if (parent == "PRIVATE" && keyword == "METHODS") {
            m_document.declared.methods += node.fields.mid(1);
        }
    }

    std::vector<Statement> m_statements;
    size_t m_next = 0;
    QHash<QString, size_t> m_lastEnd;
    Diagnostics& m_diagnostics;
    Document m_document;
};

} // namespace

bool PrivateNames::has(const QStringList& names, const QString& name) {
    return std::ranges::any_of(names, [&](const QString& one) {
        return QStringView(one)
                   .left(significantLength)
                   .compare(QStringView(name).left(significantLength), Qt::CaseInsensitive) == 0;
    });
}

const Node* Node::find(const QString& wanted) const {
    const auto found = std::ranges::find(children, wanted, &Node::keyword);
    return found == children.end() ? nullptr : &*found;
}

QStringList Node::arguments(const QString& wanted) const {
    const Node* found = find(wanted);
    return found == nullptr ? QStringList() : found->fields.mid(1);
}

bool isStandardStatement(const QString& block, const QString& keyword) {
    static const Vocabulary table =
        vocabulary({{"", "VERSION"},
                    {"PRIVATE", "BLOCKS KEYWORDS METHODS"},
                    {"QUALITY", "QKEY"},
                    {"KEY", "AUTHOR TITLE JOURNAL CODEN VOLUME ISSUE PAGE YEAR ISBN ISSN"},
                    {"CID", "NAME SYNONYM CAS-NO FORMULA STRUCTURE"},
                    {"TABLE FUNCTION", "COMPONENT COMPONENTS SOURCE-KEY QUALITY STATE PROPERTY PHASE UNIT"},
                    {"TABLE", "ERR-UNIT ERROR DATA"},
                    {"FUNCTION", "NAME LOWER-BOUND UPPER-BOUND COEFFICIENTS"},
                    {"SYSTEM", "COMPONENTS THERMODYNAMIC CHEM-REAC"}});
    const auto found = table.constFind(block);
    return found != table.constEnd() && found->contains(keyword);
}

Document parseDocument(const QString& text, Diagnostics& diagnostics) {
    return BlockParser(scanStatements(text, diagnostics), diagnostics).parse();
}

QString citationOf(const Node& key) {
    static const std::vector<std::pair<QString, QString>> prefixes{
        {"AUTHOR", ""},  {"TITLE", ""}, {"JOURNAL", ""},     {"VOLUME", "vol. "}, {"ISSUE", "no. "},
        {"PAGE", "p. "}, {"YEAR", ""},  {"CODEN", "CODEN "}, {"ISBN", "ISBN "},   {"ISSN", "ISSN "}};
    QStringList parts;
    for (const auto& [keyword, prefix] : prefixes) {
        if (const QString text = key.arguments(keyword).join(' ').simplified(); !text.isEmpty()) {
            parts << prefix + text;
        }
    }
    return parts.isEmpty() ? key.label() : parts.join(", ");
}

void writeNode(StatementWriter& writer, const Node& node) {
    if (!node.isBlock) {
        writer.put(node.fields, StatementWriter::LongFields::Whole);
        return;
    }
    writer.open(node.fields);
    for (const Node& child : node.children) {
        writeNode(writer, child);
    }
    writer.close();
}

} // namespace thermobank::ikc
