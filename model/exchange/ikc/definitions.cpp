#include "model/exchange/ikc/definitions.h"

#include "model/exchange/ikc/names.h"

namespace thermobank::ikc {
namespace {

void declare(QStringList& names, const QString& name) {
    if (!PrivateNames::has(names, name)) {
        names << name;
    }
}

} // namespace

QString UniqueNames::take(const QString& wanted) {
    QString name = wanted;
    int& number = m_lastNumber[significant(wanted).left(7)];
    while (!isFree(name)) {
        name = formatted("%1-%2", wanted.left(7), ++number + 1);
    }
    m_taken << significant(name);
    return name;
}

QString Definitions::qualityKey(const Provenance& provenance) {
    if (provenance.origin == Origin::Published && m_qualities.keyOfText.contains(provenance.quality)) {
        return m_qualities.keyOfText[provenance.quality];
    }
    const QString origin = originKey(provenance.origin);
    return adopt(
        {{0,
          {"QKEY", origin, provenance.quality.isEmpty() ? origin : formatted("%1: %2", origin, provenance.quality)}}});
}

QString Definitions::sourceKey(const QString& citation) {
    if (citation.isEmpty()) {
        return {};
    }
    const auto known = m_sources.keyOfText.constFind(citation);
    return known != m_sources.keyOfText.constEnd()
               ? *known
               : adopt({{0, {"KEY", "Source"}}, true, false, {{{0, {"TITLE", citation}}}}});
}

QString Definitions::adopt(const Node& definition) {
    Table& table = definition.isBlock ? m_sources : m_qualities;
    const QString text = definition.isBlock ? citationOf(definition) : definition.text(2);
    if (!table.keyOfText.contains(text)) {
        Node& added = table.nodes.emplace_back(definition);
        added.fields.resize(std::max<qsizetype>(added.fields.size(), 2));
        table.keyOfText[text] = added.fields[1] =
            table.names.take(definition.label().isEmpty() ? "Key" : definition.label());
    }
    return table.keyOfText[text];
}

void Definitions::declareMethod(const QString& method) {
    if (!isStandardMethod(method)) {
        declare(m_private.methods, method);
    }
}

void Definitions::declareForeign(const Node& block, const PrivateNames& original) {
    static const QStringList closed{"",       "KEY",      "CID",          "TABLE",       "FUNCTION",
                                    "SOURCE", "COMP-DEF", "PURE-COMP-DA", "MIXTURE-DATA"};
    for (const QString& method : original.methods) {
        declare(m_private.methods, method);
    }
    for (const Node& child : block.children) {
        if (child.isPrivate) {
            declare(m_private.blocks, child.fields[0]);
        } else if (child.isBlock) {
            declareForeign(child, original);
        } else if (PrivateNames::has(original.keywords, child.keyword()) ||
                   (closed.contains(block.keyword()) && !isStandardStatement(block.keyword(), child.keyword()))) {
            declare(m_private.keywords, child.fields[0]);
        }
    }
}

void Definitions::write(StatementWriter& writer, const QString& body) const {
    StatementWriter definitions;
    for (const auto& [name, table] : {std::pair{"QUALITY", &m_qualities}, {"SOURCE", &m_sources}}) {
        if (table->nodes.empty()) {
            continue;
        }
        definitions.open({name});
        for (const Node& node : table->nodes) {
            if (!node.isBlock) {
                definitions.putText(node.fields.mid(0, 2), node.text(2));
            } else if (node.children.size() == 1 && node.find("TITLE") != nullptr) {
                definitions.open(node.fields);
                definitions.putText({"TITLE"}, node.children.front().text());
                definitions.close();
            } else {
                writeNode(definitions, node);
            }
        }
        definitions.close();
    }

    PrivateNames names = m_private;
    for (const char* own :
         {"TB-TEXT", "TB-FIELD", "TB-CONSTANT", "TB-FIT", "TB-TABLES", "TB-NAME", "TB-WEIGHT", "TB-EXCLUDED"}) {
        if (const QString start = formatted("  %1 ", QString(own));
            body.contains(start) || definitions.text().contains(start)) {
            declare(names.keywords, own);
        }
    }
    if (!(names.blocks + names.keywords + names.methods).isEmpty()) {
        writer.open({"PRIVATE"});
        for (const auto& [keyword, list] :
             {std::pair{"BLOCKS", names.blocks}, {"KEYWORDS", names.keywords}, {"METHODS", names.methods}}) {
            if (!list.isEmpty()) {
                writer.put(QStringList{keyword} + list);
            }
        }
        writer.close();
    }
    writer.append(definitions);
}

} // namespace thermobank::ikc
