#include "model/exchange/ikc/choices.h"

#include <map>

namespace thermobank::ikc {
namespace {

const QString formerBasic = QStringLiteral("Basic");

std::vector<Node*> childrenNamed(std::vector<Node>& nodes, const QString& keyword) {
    std::vector<Node*> found;
    for (Node& node : nodes) {
        if (node.keyword() == significant(keyword)) {
            found.push_back(&node);
        }
    }
    return found;
}

/// That which the first SYSTEM names, or else the first; and then those that its BASIC statement falls back on.
std::vector<Node*> activeBlocks(std::vector<Node>& nodes) {
    const std::vector<Node*> all = childrenNamed(nodes, "THERMODYNAMIC");
    const std::vector<Node*> systems = childrenNamed(nodes, "SYSTEM");
    const auto labelled = [&all](const QString& label) { return std::ranges::find(all, label, &Node::label); };
    auto block = labelled(systems.empty() ? QString() : systems.front()->arguments("THERMODYNAMIC").value(0));
    block = block == all.end() ? all.begin() : block;
    std::vector<Node*> active;
    for (; block != all.end() && std::ranges::count(active, *block) == 0;
         block = labelled((*block)->arguments("BASIC").value(0))) {
        active.push_back(*block);
    }
    return active;
}

/// The rows of one kind of inner block.
std::vector<Node*> rowsOf(const std::vector<Node*>& blocks, const QString& section) {
    std::vector<Node*> rows;
    for (Node* block : blocks) {
        for (Node* inner : childrenNamed(block->children, section)) {
            std::ranges::transform(inner->children, std::back_inserter(rows), [](Node& row) { return &row; });
        }
    }
    return rows;
}

/// The fields before a row's set, which say what it is about.
QString subjectOf(const Node& row, int setField) {
    return row.fields.mid(0, setField).join(' ').toUpper();
}

void exchangeSets(QString& set, const QString& chosen) {
    if (set == chosen) {
        set = QString();
    } else if (set.isEmpty()) {
        set = formerBasic;
    }
}

/// The set that the active blocks choose for each subject. All blocks' rows then get the exchanged names.
QHash<QString, QString> takeChoices(Node& root, const QString& section, int setField) {
    QHash<QString, QString> chosen;
    for (const Node* row : rowsOf(activeBlocks(root.children), section)) {
        if (!chosen.contains(subjectOf(*row, setField))) {
            chosen[subjectOf(*row, setField)] = row->fields.value(setField);
        }
    }
    chosen.removeIf([](const auto& entry) { return entry.value().isEmpty(); });
    for (Node* row : rowsOf(childrenNamed(root.children, "THERMODYNAMIC"), section)) {
        if (const QString set = chosen.value(subjectOf(*row, setField));
            !set.isEmpty() && row->fields.size() >= setField) {
            row->fields.resize(std::max<qsizetype>(row->fields.size(), setField + 1));
            exchangeSets(row->fields[setField], set);
        }
    }
    return chosen;
}

void chooseFunctions(Node& root, Reading& reading) {
    QHash<QString, std::pair<QString, QString>> chosen; // Function and set, by property.
    for (const Node* row : rowsOf(activeBlocks(root.children), "PURE")) {
        if (!chosen.contains(row->keyword())) {
            chosen[row->keyword()] = {row->label().toUpper(), row->fields.value(2)};
        }
    }
    for (int index = 0; index < std::ssize(reading.collection.components) && !chosen.isEmpty(); ++index) {
        std::vector<Correlation>& curves = reading.collection.components[index].correlations;
        // 2 for the chosen function of the chosen set, 1 for its basic version, and 0 for the rest.
        std::vector<int> ranks(curves.size());
        QMap<PropertyKey, int> best;
        for (size_t i = 0; i < curves.size(); ++i) {
            const Reading::FunctionName name = reading.functionNames.value({index, i});
            const auto [function, set] = chosen.value(name.properties.value(1), chosen.value(name.properties.value(0)));
            if (name.function == function) {
                ranks[i] = curves[i].set == set ? 2 : int(curves[i].set.isEmpty());
            }
            best[curves[i].property] = std::max(best.value(curves[i].property), ranks[i]);
        }
        for (size_t i = 0; i < curves.size(); ++i) {
            if (const int top = best[curves[i].property]; top > 0 && ranks[i] == top) {
                curves[i].set.clear();
            } else if (top > 0 && curves[i].set.isEmpty()) {
                curves[i].set = formerBasic;
            }
        }
    }
}

void joinPairs(std::vector<SharedData>& all) {
    using Key = std::tuple<std::vector<int>, QString, QString, QString>;
    std::map<Key, size_t> firstOfSet;
    std::vector<SharedData> joined;
    for (SharedData& pair : all) {
        const auto [first, isNew] =
            firstOfSet.try_emplace({pair.members, pair.model, pair.state, pair.set}, joined.size());
        const auto contradicts = [&, position = first->second](const QString& matrix) {
            return joined[position].matrices.value(matrix, pair.matrices[matrix]) != pair.matrices[matrix];
        };
        // A block that gives a value anew, or has other bounds, is a second opinion.
        if (isNew || joined[first->second].text != pair.text ||
            std::ranges::any_of(pair.matrices.keys(), contradicts)) {
            joined.push_back(std::move(pair));
        } else {
            joined[first->second].matrices.insert(pair.matrices);
        }
    }
    for (SharedData& pair : joined) {
        if (const auto basic = firstOfSet.find({pair.members, pair.model, pair.state, {}});
            basic != firstOfSet.end() && !pair.set.isEmpty()) {
            auto matrices = joined[basic->second].matrices;
            matrices.insert(pair.matrices);
            pair.matrices = matrices;
        }
    }
    all = std::move(joined);
}

void choosePairs(Node& root, std::vector<SharedData>& all) {
    for (const QString section : {"VLEQ", "LLEQ"}) {
        const QHash<QString, QString> chosen = takeChoices(root, section, 2);
        const auto chosenFor = [&](const SharedData& pair) {
            const bool isOfSection = pair.state == section.chopped(1) || (pair.state.isEmpty() && section == "VLEQ");
            return isOfSection ? chosen.value("ACTIVITY " + pair.model, chosen.value("FUGACITY " + pair.model))
                               : QString();
        };
        std::set<std::pair<std::vector<int>, QString>> withChosen;
        for (const SharedData& pair : all) {
            if (!pair.set.isEmpty() && pair.set == chosenFor(pair)) {
                withChosen.emplace(pair.members, pair.model);
            }
        }
        for (SharedData& pair : all) {
            if (!chosenFor(pair).isEmpty() && withChosen.contains({pair.members, pair.model})) {
                exchangeSets(pair.set, chosenFor(pair));
            }
        }
    }
}

} // namespace

void applyChosenConstants(Node& root, Diagnostics& diagnostics) {
    if (const std::vector<Node*> active = activeBlocks(root.children);
        active.size() < childrenNamed(root.children, "THERMODYNAMIC").size()) {
        diagnostics.note(
            formatted(Tr::tr("Of the THERMODYNAMIC blocks, \"%1\" says which sets and functions are in use."),
                      excerpt(active.front()->label())),
            {{}, active.front()->line});
    }
    for (const auto& [section, setField] : {std::pair{"PROPERTIES", 1}, {"PARAMETERS", 2}}) {
        const QHash<QString, QString> chosen = takeChoices(root, section, setField);
        const std::vector<Node*> rows =
            chosen.isEmpty() ? std::vector<Node*>() : rowsOf(childrenNamed(root.children, "PURE-COMP-DATA"), section);
        QSet<std::pair<QString, QString>> withChosen; // Subject and component.
        for (const Node* row : rows) {
            if (const QString set = row->fields.value(setField);
                !set.isEmpty() && set == chosen.value(subjectOf(*row, setField))) {
                withChosen.insert({subjectOf(*row, setField), row->fields.value(setField + 1)});
            }
        }
        for (Node* row : rows) {
            if (row->fields.size() > setField &&
                withChosen.contains({subjectOf(*row, setField), row->fields.value(setField + 1)})) {
                exchangeSets(row->fields[setField], chosen[subjectOf(*row, setField)]);
            }
        }
    }
}

void applyChosenCurvesAndPairs(Node& root, Reading& reading) {
    chooseFunctions(root, reading);
    joinPairs(reading.collection.shared);
    choosePairs(root, reading.collection.shared);
}

void WrittenFunctions::add(const QStringList& properties, const QString& function, const QString& set) {
    for (const QString& property : properties) {
        m_ofProperty[property].emplace(function, set);
    }
}

bool WrittenFunctions::mendRow(Node& row, bool isActive) const {
    const std::set<std::pair<QString, QString>> written = m_ofProperty.value(row.keyword());
    const std::pair named{row.label().toUpper(), row.fields.value(2)};
    if (written.empty() || (written.contains(named) && (!isActive || named.second.isEmpty()))) {
        return true; // Without any, it names a function that is kept as text too, or the other program's own.
    }
    std::vector<std::pair<QString, QString>> fitting;
    std::ranges::copy_if(written, std::back_inserter(fitting),
                         [&](const auto& one) { return isActive ? one.second.isEmpty() : one.first == named.first; });
    if (fitting.size() != 1) {
        return false;
    }
    row.fields = {row.fields[0], fitting[0].first, fitting[0].second.isEmpty() ? QString() : fitting[0].second};
    return true;
}

void WrittenFunctions::mend(std::vector<Node>& nodes, Diagnostics& diagnostics) const {
    const std::vector<Node*> active = activeBlocks(nodes);
    for (Node* block : childrenNamed(nodes, "THERMODYNAMIC")) {
        for (Node* pure : childrenNamed(block->children, "PURE")) {
            std::vector<Node> rows;
            for (Node& row : pure->children) {
                if (mendRow(row, std::ranges::count(active, block) > 0)) {
                    rows.push_back(std::move(row));
                } else {
                    diagnostics.warning(formatted(
                        Tr::tr(
                            "The kept line \"%1\" is left out, since no single function of this export stands for it."),
                        excerpt(row.text(0))));
                }
            }
            pure->children = std::move(rows);
        }
    }
}

} // namespace thermobank::ikc
