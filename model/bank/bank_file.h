#pragma once

#include "model/bank/banks.h"
#include "model/bank/connection.h"

#include <QSet>

namespace thermobank {

/// One bank in one SQLite file. All the SQL of the program is here; docs/banks.md describes the tables.
class BankFile {
public:
    static constexpr int applicationId = 0x54424E4B; ///< "TBNK"
    static constexpr int formatVersion = 2;

    /// Refuses a file that is foreign, newer, damaged or another kind of bank, and leaves it untouched. An absent file
    /// is created, unless `readOnly`.
    BankFile(const QString& path, Bank bank, bool readOnly, int patience = Connection::usualPatience);

    std::vector<Summary> summaries() const;
    std::optional<Component> load(int id) const;
    QSet<int> ids() const;
    /// The components with this name (`synonyms` false) or synonym, in any case. A CAS number counts as a name.
    std::vector<int> named(const QString& name, bool synonyms) const;
    QSet<int> withConstant(const QString& key, double low, double high) const;
    /// The shared data that names any of these components, each once.
    std::vector<SharedData> sharedWith(const std::vector<int>& ids) const;
    /// Empty if there is none.
    QJsonObject record(const QString& key) const;
    /// The lowest ID that has never been handed out.
    int nextId() const;
    /// A component's entries, or with 0 all, the latest first.
    std::vector<LogEntry> log(int id) const;
    /// The latest entry of each component.
    std::vector<LogEntry> lastChanges() const;
    /// Refuses if any record does not match its checksum.
    void verify() const;
    /// Writes the bank as it is at one moment to a new file.
    void copyTo(const QString& path) const;
    /// Changes whenever another connection has written the file. It does not wait for a lock.
    int outsideVersion() const;

    /// Makes the change that `plan` returns, in one transaction that also covers the planning. Refuses, and changes
    /// nothing, if a component is no longer what the change expects it to be.
    Change write(const std::function<Change()>& plan);

private:
    void check() const;
    void checkStructure() const;
    void create();
    int version() const;
    void migrate();
    QByteArray checkedText(const QVariantList& checksumAndText) const;
    QJsonObject document(const QVariantList& checksumAndText) const;
    std::vector<LogEntry> logWhere(const QString& condition, const QVariantList& values = {}) const;
    void apply(const Change& change);
    void addToLog(const Change& change);
    void store(const Edit& edit);
    void store(const RecordEdit& edit);
    void store(const SharedData& shared, bool present);

    mutable bool m_sound = false;
    QString m_path;
    Bank m_bank;
    std::unique_ptr<Connection> m_connection;
};

} // namespace thermobank
