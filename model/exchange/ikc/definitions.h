#pragma once

#include "model/data/correlation.h"
#include "model/exchange/ikc/blocks.h"

namespace thermobank::ikc {

/// Hands out names that differ within their twelve significant characters, even if case is ignored.
class UniqueNames {
public:
    bool isFree(const QString& name) const { return !m_taken.contains(significant(name)); }
    /// `wanted` if it is free, and else its start with a number.
    QString take(const QString& wanted);

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_lastNumber;
};

/// Collects what the data of an export refers to, and writes the PRIVATE, QUALITY and SOURCE blocks for it.
class Definitions {
public:
    QString qualityKey(const Provenance& provenance);
    QString sourceKey(const QString& citation);
    /// Takes over a kept QKEY statement or KEY block, and returns the key that it has in this file.
    QString adopt(const Node& definition);
    void declareMethod(const QString& method);
    /// Declares what is not the format's own among a block's children, at any depth.
    void declareForeign(const Node& block, const PrivateNames& original);

    /// `body` is searched for Thermobank's own keywords.
    void write(StatementWriter& writer, const QString& body) const;

private:
    struct Table {
        UniqueNames names;
        QHash<QString, QString> keyOfText;
        std::vector<Node> nodes;
    };

    Table m_qualities;
    Table m_sources;
    PrivateNames m_private;
};

} // namespace thermobank::ikc
