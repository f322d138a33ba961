#pragma once

#include "model/exchange/ikc/blocks.h"
#include "model/exchange/importing.h"

namespace thermobank::ikc {

/// The state that the parts of the reader share.
struct Reading {
    const ReadOptions& options;
    Diagnostics& diagnostics;
    PrivateNames declared;
    Collection collection;
    QStringList cids; ///< Of the collection's components, in order.
    QHash<QString, int> indexOfCid;
    QHash<QString, QString> citations;
    QHash<QString, QString> qualities;
    /// The settings of a fit, and the labels of its tables, by the component's index and the correlation's position.
    struct PendingFit {
        int component;
        size_t correlation;
        FitSettings settings;
        QStringList tables;
    };
    std::vector<PendingFit> fits;
    /// What a THERMODYNAMIC block would call each correlation, by the component's index and its position.
    struct FunctionName {
        QStringList properties; ///< With and without the phase.
        QString function;
    };
    QHash<std::pair<int, size_t>, FunctionName> functionNames;
    QHash<QString, std::pair<int, size_t>> tables; ///< The component and data set that a table's label stands for.

    /// The index of the component with this cid. Refuses a cid that COMP-DEF lacks.
    int index(const QString& cid, int line);
    Component& component(const QString& cid, int line) { return collection.components[index(cid, line)]; }
    /// Warns of a key that is not defined.
    Provenance provenance(const QString& qualityKey, const QString& sourceKey, int line);
    /// Warns of a statement or block that is neither the format's nor declared private.
    void warnIfUnknown(const Node& node);
    void warnKept(const Node& node, const QString& reason);
    /// Runs `take`. If that refuses, the node is to be kept as text, with a warning, and the result is true.
    bool keepsIfRefused(const Node& node, const std::function<void()>& take);
};

// Each of these takes what it understands of a node, and returns whether the node must also be kept as text.
bool readProperty(Reading& reading, const Node& row);
bool readParameter(Reading& reading, const Node& row);
bool readFunction(Reading& reading, const Node& block);
bool readTable(Reading& reading, const Node& block);
bool readBinaries(Reading& reading, const Node& method);

/// Moves the data sets that belong to fits into their correlations.
void attachFits(Reading& reading);

} // namespace thermobank::ikc
