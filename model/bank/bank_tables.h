#pragma once

#include <QJsonObject>
#include <QMap>

#include <vector>

namespace thermobank {

/// A table that every kind of store has. docs/banks.md describes them.
struct BankTable {
    QString name;
    QStringList columns;
    QString key; ///< The columns that order its rows.

    /// Refuses a column of a later release, which a copy would lose.
    void requireKnown(const QStringList& found, const QString& location) const;
};

const std::vector<BankTable>& bankTableList();

/// A whole bank with its log, cell by cell, on its way from one kind of store to another.
struct BankTables {
    int nextId = 0;
    QMap<QString, std::vector<QJsonObject>> rows; ///< By table. An empty table is absent.
};

/// Refuses a copy that differs from its original in any cell.
void requireSame(const BankTables& original, const BankTables& copy, const QString& location);
[[noreturn]] void refuseLaterTable(const QString& name, const QString& location);
/// Of a place that a pool was to move to.
[[noreturn]] void refuseOccupied(const QString& location);

} // namespace thermobank
