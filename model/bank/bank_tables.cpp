#include "model/bank/bank_tables.h"

#include "model/text/diagnostics.h"

namespace thermobank {

const std::vector<BankTable>& bankTableList() {
    static const std::vector<BankTable> tables{
        {"document", {"id", "checksum", "json", "changed_by", "changed_at"}, "id"},
        {"summary",
         {"id", "name", "cas", "formula", "aliases", "classes", "molecular_weight", "boiling_point", "identity"},
         "id"},
        {"shared", {"checksum", "json"}, "checksum"},
        {"member", {"id", "checksum"}, "id, checksum"},
        {"record", {"key", "checksum", "json"}, "key"},
        {"log", {"number", "changed_at", "changed_by", "id", "what"}, "number"},
        {"version", {"number", "name", "checksum", "json"}, "number"}};
    return tables;
}

void BankTable::requireKnown(const QStringList& found, const QString& location) const {
    for (const QString& column : found) {
        if (!columns.contains(column)) {
            refuseLaterTable(name + '.' + column, location);
        }
    }
}

void requireSame(const BankTables& original, const BankTables& copy, const QString& location) {
    if (original.nextId != copy.nextId || original.rows != copy.rows) {
        throw Refusal(Tr::tr("The copy of the pool differs from its original, and was dropped. Nothing was changed; "
                             "check the disk, and try again."),
                      {location});
    }
}

void refuseLaterTable(const QString& name, const QString& location) {
    throw Refusal(formatted(Tr::tr("This pool holds \"%1\" from a later release, which a copy would lose. Nothing was "
                                   "changed; use that release."),
                            excerpt(name)),
                  {location});
}

void refuseOccupied(const QString& location) {
    throw Refusal(Tr::tr("There is a pool here already, and pools are not merged. Nothing was changed; name an empty "
                         "database or folder."),
                  {location});
}

} // namespace thermobank
