#pragma once

#include "model/text/text.h"

#include <QHash>

namespace thermobank {

/// Hands out names of a limited length that differ even if case is ignored.
class DistinctNames {
public:
    explicit DistinctNames(qsizetype longest = 10000, QString separator = "_")
        : m_longest(longest), m_separator(std::move(separator)) {}

    /// `wanted` if it is free, and else its start with a number.
    QString take(const QString& wanted) {
        const QString start = wanted.left(m_longest);
        QString name = start;
        while (m_uses.contains(name.toCaseFolded())) {
            const QString number = m_separator + QString::number(++m_uses[start.toCaseFolded()]);
            name = start.left(m_longest - number.size()) + number;
        }
        m_uses[name.toCaseFolded()] = 1;
        return name;
    }

private:
    qsizetype m_longest;
    QString m_separator;
    QHash<QString, int> m_uses;
};

} // namespace thermobank
