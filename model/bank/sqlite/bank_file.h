#pragma once

#include "model/bank/bank_tables.h"
#include "model/bank/sqlite/connection.h"
#include "model/bank/store.h"

namespace thermobank {

/// The tables of one bank in one SQLite file, in any format that was ever written. docs/banks.md describes them.
class BankFile {
public:
    static constexpr int applicationId = 0x54424E4B; ///< "TBNK"

    /// Refuses a file that is foreign or newer, and leaves it untouched.
    BankFile(const QString& path, Bank bank, Connection::Access access);

    Connection& sql() { return m_sql; }
    /// 0 for a file without tables. Refuses a foreign or newer file, and another kind of bank.
    int format();
    /// SQLite's own check of the file. It reads all of it, once.
    void checkStructure();
    /// That, and every record against its checksum.
    void verify();

    std::vector<Summary> summaries();
    /// Call it within a transaction. The texts of `known` are taken over where their checksums are still the same.
    BankRows rows(const BankRows& known);
    /// The two parts of that, for a first reading: all but the documents, and these.
    BankRows rowsWithoutDocuments(const BankRows& known);
    DocumentsById documents(const DocumentsById& known, const std::function<void()>& afterEach = {});
    std::vector<LogEntry> log(int id);
    StoredText earlierVersion(qint64 number);

    /// Call it within a transaction. It creates or migrates the tables first.
    void write(const Commit& commit);
    /// Writes the bank as it is at one moment to a new file.
    void copyTo(const QString& path);

    /// Every cell of a bank of the present format. Refuses a table or column of a later release.
    BankTables tables();
    /// Makes a new file such a bank.
    void fill(const BankTables& tables);

private:
    QStringList firstColumn(const QString& sql, const QVariantList& values = {});
    void migrate();
    void readShared(const BankRows& known, BankRows& rows);
    void write(const Commit::Document& document, const QString& author, const QString& time);

    Connection m_sql;
    Bank m_bank;
    bool m_structureChecked = false;
};

} // namespace thermobank
