#pragma once

#include "model/data/collection.h"
#include "model/exchange/ikc/choices.h"
#include "model/exchange/ikc/definitions.h"

namespace thermobank::ikc {

/// Gives each exported component a cid: the one that its kept text calls it by, if that is free.
QHash<int, QString> assignCids(const Collection& collection);

/// The text that earlier imports kept, made fit for this export: under this file's source and quality keys, and without
/// the blocks that name a component which is not exported.
class KeptBlocks {
public:
    KeptBlocks(const Collection& collection, const QHash<int, QString>& cids, Definitions& definitions,
               Diagnostics& diagnostics);

    /// Writes what belongs directly inside a container, such as "PURE-COMP-DA/PROPERTIES"; "" is the top level.
    void writeInto(StatementWriter& writer, const QString& path) const;
    /// Whether a kept pure-component TABLE already holds this data set.
    bool hasTable(const QString& cid, const DataSet& set) const;
    void mendChoices(const WrittenFunctions& written, Diagnostics& diagnostics) {
        written.mend(m_nodes[{}], diagnostics);
    }
    /// The labels of the kept pure-component blocks.
    QStringList labels() const;

private:
    struct Import;

    void take(Node& container, const QString& path, Import& import);

    QHash<QString, std::vector<Node>> m_nodes;
    QSet<QString> m_labelled;
};

/// Writes the statements that were kept from inside a block of this kind, and declares their keywords.
void writeKeptStatements(StatementWriter& writer, const QString& text, const QString& block, Definitions& definitions,
                         const QHash<QString, QString>& renamedCids = {});

} // namespace thermobank::ikc
