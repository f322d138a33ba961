#pragma once

#include "model/exchange/ikc/statements.h"

#include <QSet>

// The block structure of PPDX.

namespace thermobank::ikc {

/// A statement, or a block with all that is in it.
struct Node : Statement {
    bool isBlock = false;
    /// A block that the format does not define. Its children are bare lines.
    bool isPrivate = false;
    std::vector<Node> children;

    /// The first child with this keyword, or null.
    const Node* find(const QString& wanted) const;
    /// The fields after that child's keyword.
    QStringList arguments(const QString& wanted) const;
    QString label() const { return fields.value(1); }
};

/// What the PRIVATE block declares.
struct PrivateNames {
    QStringList blocks;
    QStringList keywords;
    QStringList methods;

    static bool has(const QStringList& names, const QString& name);
};

struct Document {
    Node root;
    PrivateNames declared;
};

/// Refuses a block that is not closed, or closed by another's END. The grammar limits nesting to five levels.
Document parseDocument(const QString& text, Diagnostics& diagnostics);

/// Whether the format defines this statement inside a block with this keyword.
bool isStandardStatement(const QString& block, const QString& keyword);

/// One line for a KEY block of SOURCE.
QString citationOf(const Node& key);

void writeNode(StatementWriter& writer, const Node& node);

} // namespace thermobank::ikc
