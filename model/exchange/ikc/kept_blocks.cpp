#include "model/exchange/ikc/kept_blocks.h"

#include "model/exchange/ikc/ikc.h"
#include "model/exchange/ikc/names.h"
#include "model/text/text_file.h"

#include <QRegularExpression>

namespace thermobank::ikc {

struct KeptBlocks::Import {
    /// Cids that are not exported under their old names, and labels of blocks that were dropped for naming them.
    QSet<QString> absent;
    QHash<QString, QString> sourceKeys;
    QHash<QString, QString> qualityKeys;
    QStringList dropped;
};

namespace {

bool isKeptDocument(const SharedData& shared) {
    return shared.format == formatKey && !shared.isBinary();
}

bool mentions(const Node& node, const QSet<QString>& names) {
    const auto named = [&](const QString& field) { return names.contains(field.left(significantLength)); };
    return std::ranges::any_of(node.fields.mid(node.isBlock ? 2 : 1), named) ||
           std::ranges::any_of(node.children, [&](const Node& child) { return mentions(child, names); });
}

void rename(Node& node, qsizetype field, const QHash<QString, QString>& keys) {
    if (field < node.fields.size()) {
        node.fields[field] = keys.value(node.fields[field].left(significantLength), node.fields[field]);
    }
}

} // namespace

QHash<int, QString> assignCids(const Collection& collection) {
    static const QRegularExpression awkward("[^A-Za-z0-9,()+-]+");
    QHash<int, QString> wanted;
    for (const SharedData& shared : collection.shared) {
        for (int i = 0; isKeptDocument(shared) && i < shared.memberNames.size(); ++i) {
            wanted[shared.members[i]] = shared.memberNames[i];
        }
    }
    UniqueNames names;
    QHash<int, QString> cids;
    for (const bool hasKeptText : {true, false}) {
        for (const Component& component : collection.components) {
            if (wanted.contains(component.id) == hasKeptText) {
                const QString name = hasKeptText
                                         ? asciiText(wanted[component.id]).left(40)
                                         : asciiText(component.name).replace(awkward, "_").left(significantLength);
                cids[component.id] = names.take(name.trimmed().isEmpty() ? "Component" : name);
            }
        }
    }
    return cids;
}

KeptBlocks::KeptBlocks(const Collection& collection, const QHash<int, QString>& cids, Definitions& definitions,
                       Diagnostics& diagnostics) {
    for (const SharedData& shared : collection.shared) {
        if (!isKeptDocument(shared)) {
            continue;
        }
        Diagnostics seenOnImport;
        Document document = parseDocument(shared.text, seenOnImport);
        Import import;
        for (int i = 0; i < shared.memberNames.size(); ++i) {
            if (cids.value(shared.members[i]) != shared.memberNames[i]) {
                import.absent << shared.memberNames[i].left(significantLength);
            }
        }
        definitions.declareForeign(document.root, document.declared);
        for (const Node& block : document.root.children) {
            for (const Node& child : block.children) {
                if (block.keyword() == "SOURCE" && child.keyword() == "KEY") {
                    import.sourceKeys[child.label().left(significantLength)] = definitions.adopt(child);
                } else if (block.keyword() == "QUALITY" && child.keyword() == "QKEY") {
                    import.qualityKeys[child.label().left(significantLength)] = definitions.adopt(child);
                }
            }
        }
        take(document.root, {}, import);
        if (!import.dropped.isEmpty()) {
            diagnostics.warning(formatted(Tr::tr("Text kept from %1 is left out where it names a component that is not "
                                                 "exported, or repeats a label: %2."),
                                          shared.source, import.dropped.mid(0, 20).join("; ")));
        }
    }
}

void KeptBlocks::take(Node& container, const QString& path, Import& import) {
    static const QStringList containers{"COMP-DEF",
                                        "PURE-COMP-DA",
                                        "PURE-COMP-DA/PROPERTIES",
                                        "PURE-COMP-DA/PARAMETERS",
                                        "MIXTURE-DATA",
                                        "MIXTURE-DATA/BINARY-PARAM"};
    for (Node& node : container.children) {
        const QString keyword = node.keyword();
        const QString inner = path.isEmpty() ? keyword : path + '/' + keyword;
        if (inner == "PRIVATE" || inner == "QUALITY" || inner == "SOURCE") {
            continue;
        }
        if (node.isBlock && containers.contains(inner)) {
            take(node, inner, import);
            continue;
        }
        const bool referable = path.isEmpty() && node.isBlock && !node.isPrivate && !node.label().isEmpty();
        if (mentions(node, import.absent) || (referable && m_labelled.contains(keyword + node.label()))) {
            import.dropped << excerpt(node.fields.mid(0, node.isBlock ? 2 : 3).join(' '));
            if (referable) {
                import.absent << node.label().left(significantLength);
            }
            continue;
        }
        if (referable) {
            m_labelled << keyword + node.label();
        }
        if (!node.isBlock && path.contains('/')) {
            const int sourceField = path.endsWith("PROPERTIES") ? 8 : 7;
            rename(node, sourceField - 1, import.qualityKeys);
            rename(node, sourceField, import.sourceKeys);
        }
        for (Node& child : node.children) {
            if (child.keyword() == "SOURCE-KEY" || child.keyword() == "QUALITY") {
                rename(child, 1, child.keyword() == "QUALITY" ? import.qualityKeys : import.sourceKeys);
            }
        }
        m_nodes[path].push_back(std::move(node));
    }
}

void KeptBlocks::writeInto(StatementWriter& writer, const QString& path) const {
    for (const Node& node : m_nodes.value(path)) {
        writeNode(writer, node);
    }
}

bool KeptBlocks::hasTable(const QString& cid, const DataSet& set) const {
    const auto holdsProperty = [&set](const Node& table) {
        for (qsizetype column = 0; column < table.arguments("PROPERTY").size(); ++column) {
            if (propertyOfColumn(table, column) == &propertyInfo(set.property)) {
                return std::ranges::count(table.children, "DATA", &Node::keyword) >= std::ssize(set.points);
            }
        }
        return false;
    };
    const auto nodes = m_nodes.constFind("PURE-COMP-DA");
    return nodes != m_nodes.constEnd() && std::ranges::any_of(*nodes, [&](const Node& node) {
               return node.label() == set.name && node.keyword() == "TABLE" &&
                      node.arguments("COMPONENT").value(0) == cid && holdsProperty(node);
           });
}

QStringList KeptBlocks::labels() const {
    QStringList all;
    std::ranges::transform(m_nodes.value("PURE-COMP-DA"), std::back_inserter(all), &Node::label);
    return all;
}

void writeKeptStatements(StatementWriter& writer, const QString& text, const QString& block, Definitions& definitions,
                         const QHash<QString, QString>& renamedCids) {
    if (text.isEmpty()) {
        return;
    }
    Diagnostics seenOnImport;
    Node holder = parseDocument(text, seenOnImport).root;
    const bool onlyBounds =
        std::ranges::all_of(holder.children, [](const Node& node) { return node.keyword().startsWith("BOUNDS-"); });
    holder.fields = {onlyBounds ? "METHOD" : block};
    definitions.declareForeign(holder, {});
    for (Node& node : holder.children) {
        if (node.keyword() == "BOUNDS-X") {
            node.fields.last() = renamedCids.value(node.fields.last(), node.fields.last());
        }
        writeNode(writer, node);
    }
}

} // namespace thermobank::ikc
