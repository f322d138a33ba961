#include "model/data/unifac_groups.h"
#include "model/exchange/ikc/choices.h"
#include "model/exchange/ikc/ikc.h"
#include "model/exchange/ikc/names.h"
#include "model/exchange/ikc/reading.h"
#include "model/text/cancel.h"

#include <QRegularExpression>

// Reads a document in passes: definitions, then constants, then all that depends on them. What has no field here is
// kept as one small IKC document that the file's components share.

namespace thermobank::ikc {
namespace {

using Taker = std::function<bool(const Node&)>;

/// Runs `take` on the children with this keyword, or on all, and removes those that need not be kept as text.
void consume(Node& parent, const QString& keyword, const Taker& take) {
    std::erase_if(parent.children, [&](const Node& child) {
        return (keyword.isEmpty() || child.keyword() == keyword) &&
               !withPlace({{}, child.line}, [&] { return take(child); });
    });
}

void forEachBlock(Node& parent, const QString& keyword, const std::function<void(Node&)>& visit) {
    for (Node& child : parent.children) {
        stopIfCancelled();
        if (child.isBlock && child.keyword() == significant(keyword)) {
            visit(child);
        }
    }
}

void removeEmptyBlocks(Node& parent) {
    static const QStringList containers{"QUALITY",    "SOURCE",     "COMP-DEF",     "PURE-COMP-DA",
                                        "PROPERTIES", "PARAMETERS", "MIXTURE-DATA", "BINARY-PARAM"};
    const auto isContainer = [](const Node& node) { return node.isBlock && containers.contains(node.keyword()); };
    for (Node& child : parent.children) {
        stopIfCancelled();
        if (isContainer(child)) {
            removeEmptyBlocks(child);
        }
    }
    std::erase_if(parent.children, [&](const Node& child) { return isContainer(child) && child.children.empty(); });
}

/// Takes the data blocks out of a SYSTEM of before release 1.5.
void hoistFromSystems(Node& root) {
    std::vector<Node> hoisted;
    forEachBlock(root, "SYSTEM", [&](Node& system) {
        const auto inner = std::ranges::stable_partition(
            system.children, [](const Node& child) { return !child.isBlock || child.isPrivate; });
        std::ranges::move(inner, std::back_inserter(hoisted));
        system.children.erase(inner.begin(), inner.end());
    });
    std::ranges::move(hoisted, std::back_inserter(root.children));
}

/// A UNIFAC group by its number, if its name stands for only one.
QString unifacNumber(const QString& group) {
    const auto named = [&](const UnifacSubgroup& one) { return one.name.compare(group, Qt::CaseInsensitive) == 0; };
    return std::ranges::count_if(unifacSubgroups(), named) == 1
               ? QString::number(std::ranges::find_if(unifacSubgroups(), named)->id)
               : group;
}

class DocumentReader {
public:
    DocumentReader(Document document, const ReadOptions& options, Diagnostics& diagnostics)
        : m_root(std::move(document.root)), m_reading{options, diagnostics, document.declared} {}

    Collection read() {
        hoistFromSystems(m_root);
        readVersion();
        readDefinitions();
        applyChosenConstants(m_root, m_reading.diagnostics);
        readConstants("PROPERTIES", readProperty);
        readConstants("PARAMETERS", readParameter);
        forEachBlock(m_root, "PURE-COMP-DATA", [&](Node& data) {
            consume(data, "FUNCTION", [&](const Node& block) { return readFunction(m_reading, block); });
            consume(data, "TABLE", [&](const Node& block) { return readTable(m_reading, block); });
        });
        forEachBlock(m_root, "MIXTURE-DATA", [&](Node& data) {
            forEachBlock(data, "BINARY-PARAM", [&](Node& block) {
                consume(block, "METHOD", [&](const Node& method) { return readBinaries(m_reading, method); });
            });
        });
        attachFits(m_reading);
        applyChosenCurvesAndPairs(m_root, m_reading);
        for (Component& component : m_reading.collection.components) {
            std::ranges::stable_partition(component.correlations,
                                          [](const Correlation& one) { return one.set.isEmpty(); });
        }
        keepTheRest();
        return std::move(m_reading.collection);
    }

private:
    void readVersion() {
        const Node* version = m_root.find("VERSION");
        if (version == nullptr) {
            m_reading.diagnostics.warning(Tr::tr("There is no VERSION statement. The file is read as PPDX 1.9."),
                                          {{}, 1});
        } else if (!version->fields.value(2).startsWith("1.")) {
            throw Refusal(
                formatted(Tr::tr("\"%1\" is not a release of PPDX 1, which is what can be read. Export the data "
                                 "as release 1.9."),
                          excerpt(version->text())),
                {{}, version->line});
        }
        consume(m_root, "VERSION", [](const Node&) { return false; });
    }

    void readDefinitions() {
        forEachBlock(m_root, "QUALITY", [&](Node& block) {
            consume(block, "QKEY", [&](const Node& key) {
                m_reading.qualities[key.label().left(significantLength)] =
                    key.text(2).isEmpty() ? key.label() : key.text(2);
                return true;
            });
        });
        forEachBlock(m_root, "SOURCE", [&](Node& block) {
            forEachBlock(block, "KEY", [&](const Node& key) {
                m_reading.citations[key.label().left(significantLength)] = citationOf(key);
            });
        });
        forEachBlock(m_root, "COMP-DEF", [&](Node& block) {
            consume(block, "CID", [&](const Node& cid) {
                readComponent(cid);
                return false;
            });
        });
    }

    void registerCid(const Node& block) {
        const QString cid = block.label();
        if (cid.isEmpty() || (m_reading.indexOfCid.contains(cid) && m_reading.cids[m_reading.indexOfCid[cid]] == cid)) {
            throw Refusal(
                formatted(Tr::tr("Each CID needs a name of its own, and \"%1\" is empty or taken. Rename it."),
                          excerpt(cid)),
                {{}, block.line});
        }
        if (m_reading.indexOfCid.contains(cid.left(significantLength))) {
            m_reading.diagnostics.warning(
                formatted(Tr::tr("\"%1\" has its twelve significant characters in common with "
                                 "another CID. They are told apart by their whole names."),
                          excerpt(cid)),
                {{}, block.line});
        } else {
            m_reading.indexOfCid[cid.left(significantLength)] = int(m_reading.cids.size());
        }
        m_reading.indexOfCid[cid] = int(m_reading.cids.size());
        m_reading.cids << cid;
    }

    void readComponent(const Node& block) {
        registerCid(block);
        const QString name = block.arguments("NAME").join(' ').simplified();
        Component& component = addComponent(m_reading.collection, name.isEmpty() ? block.label() : name, block.line);
        StatementWriter foreign;
        for (const Node& child : block.children) {
            const QString keyword = child.keyword();
            const TextField* field = keyword == "TB-FIELD" ? findTextField(child.label()) : nullptr;
            if (keyword == "SYNONYM" && !child.text().isEmpty()) {
                // Several fields are the words of one name, unless they were quoted to hold blanks themselves.
                const QStringList names = child.fields.mid(1);
                component.synonyms << (names.filter(" ").size() == names.size() ? names : QStringList{child.text()});
            } else if (keyword == "NAME" && &child != block.find("NAME") && !child.text().isEmpty()) {
                component.synonyms << child.text();
            } else if (keyword == "CAS-NO") {
                takeCasNumber(component, child.text(), child.line, m_reading.diagnostics);
            } else if (keyword == "FORMULA") {
                takeFormula(component, child.text(), child.line, m_reading.diagnostics);
            } else if (keyword == "STRUCTURE") {
                component.groups.push_back(readStructure(child));
            } else if (field != nullptr) {
                field->write(component, child.text(2));
            } else if (!isStandardStatement("CID", keyword)) {
                m_reading.warnIfUnknown(child);
                writeNode(foreign, child);
            }
        }
        if (!foreign.text().isEmpty()) {
            component.kept.push_back({formatKey, "CID", foreign.text()});
        }
    }

    GroupSet readStructure(const Node& statement) {
        GroupSet set{statement.label(), {}, {Origin::Published, m_reading.options.fileName}};
        if (statement.fields.size() % 2 != 0 || set.method.isEmpty()) {
            throw Refusal(Tr::tr("STRUCTURE needs a method, then pairs of a group and its count. Complete the line."),
                          {{}, statement.line});
        }
        for (const char* method : {"LYDERSEN", "JOBACK", "UNIFAC", "D-UNIFAC", "L-UNIFAC"}) {
            if (set.method.size() >= 5 && QString(method).startsWith(set.method, Qt::CaseInsensitive)) {
                set.method = method;
            }
        }
        if (!isStandardMethod(set.method) && !PrivateNames::has(m_reading.declared.methods, set.method)) {
            m_reading.diagnostics.warning(
                formatted(Tr::tr("The group method \"%1\" is not part of the format. Its groups are stored."),
                          excerpt(set.method)),
                {{}, statement.line});
        }
        for (int i = 2; i < statement.fields.size(); i += 2) {
            set.counts.emplace_back(set.method == unifacMethod ? unifacNumber(statement.fields[i])
                                                               : statement.fields[i],
                                    fileNumber(statement.fields[i + 1], statement.line));
        }
        return set;
    }

    /// Molecular weights come first, for the values per mass, and basic versions before those of a set.
    void readConstants(const QString& keyword, bool (*readRow)(Reading&, const Node&)) {
        const int setField = keyword == "PROPERTIES" ? 1 : 2;
        const auto passOf = [&](const Node& row) {
            if (row.keyword() == "TB-CONSTANT") {
                return 2;
            }
            return (row.keyword() == "MW" ? 0 : 2) + (row.fields.value(setField).isNull() ? 0 : 1);
        };
        for (int pass = 0; pass < 4; ++pass) {
            forEachBlock(m_root, "PURE-COMP-DATA", [&](Node& data) {
                forEachBlock(data, keyword, [&](Node& block) {
                    consume(block, {}, [&](const Node& row) { return passOf(row) != pass || readRow(m_reading, row); });
                });
            });
        }
    }

    /// Warns of the strays among the blocks, and of the property names that release 1.5 dropped.
    void reportStrays(Node& block) {
        std::erase_if(block.children, [&](const Node& child) {
            const bool noise = !block.isPrivate && std::ranges::none_of(child.text(0), [](QChar letter) {
                return letter.isLetterOrNumber();
            });
            if (noise) {
                m_reading.diagnostics.warning(
                    formatted(Tr::tr("\"%1\" is not a statement, and is passed over."), excerpt(child.text(0))),
                    {{}, child.line});
            }
            return noise;
        });
        static const QStringList onlyBlocks{
            "", "SOURCE", "COMP-DEF", "PURE-COMP-DA", "MIXTURE-DATA", "BINARY-PARAM", "GROUP-METHOD", "KEY"};
        for (Node& child : block.children) {
            const QString keyword = child.keyword();
            if (child.isBlock && !child.isPrivate) {
                reportStrays(child);
            } else if (onlyBlocks.contains(block.keyword()) && !isStandardStatement(block.keyword(), keyword)) {
                m_reading.warnIfUnknown(child);
            } else if (block.keyword() == "MIXCALC" && (keyword == "DENS" || keyword == "DENL" || keyword == "DENV")) {
                m_reading.diagnostics.warning(
                    formatted(Tr::tr("Release 1.5 replaced %1 by DEN with a phase. The line is kept as it is."),
                              keyword),
                    {{}, child.line});
            }
        }
    }

    void keepTheRest() {
        reportStrays(m_root);
        removeEmptyBlocks(m_root);
        QStringList kinds;
        for (const Node& child : m_root.children) {
            const auto hasMoreThanTitle = [](const Node& key) {
                return key.children.size() > 1 || (key.children.size() == 1 && key.find("TITLE") == nullptr);
            };
            const bool definition =
                child.keyword() == "PRIVATE" || child.keyword() == "QUALITY" ||
                (child.keyword() == "SOURCE" && std::ranges::none_of(child.children, hasMoreThanTitle));
            if (!definition) {
                kinds << excerpt(child.fields[0]);
            }
        }
        if (kinds.isEmpty() || m_reading.cids.isEmpty()) {
            return;
        }
        StatementWriter writer;
        std::ranges::for_each(m_root.children, [&](const Node& child) { writeNode(writer, child); });
        SharedData kept{.format = formatKey,
                        .text = writer.text(),
                        .memberNames = m_reading.cids,
                        .source = m_reading.options.fileName};
        std::ranges::transform(m_reading.collection.components, std::back_inserter(kept.members), &Component::id);
        m_reading.collection.shared.push_back(std::move(kept));
        kinds.removeDuplicates();
        m_reading.diagnostics.note(
            formatted(Tr::tr("Kept as text, and written again when these components are exported as IKC: parts of %1."),
                      kinds.mid(0, 12).join(", ")));
    }

    Node m_root;
    Reading m_reading;
};

} // namespace

bool recognises(const QString& text) {
    static const QRegularExpression sign(R"(^[ \t]*(VERSION[ \t]+"?IKC|COMP-DEF[ \t]*(!|$)|PURE-COMP-DA))",
                                         QRegularExpression::MultilineOption |
                                             QRegularExpression::CaseInsensitiveOption);
    return text.left(1 << 20).contains(sign);
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    return DocumentReader(parseDocument(text, diagnostics), options, diagnostics).read();
}

} // namespace thermobank::ikc
