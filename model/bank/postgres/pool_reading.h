#pragma once

#include "model/bank/postgres/server_connection.h"
#include "model/bank/store.h"

namespace thermobank {

/// The statements that begin a transaction which sees the pool at one moment.
ServerConnection::Statements beginReading();
/// Those that begin one which has the writers' lock. Another connection can find it by `token`.
ServerConnection::Statements beginLocked(const QString& token);
/// The statement that refuses a pool of a later format. It comes before any other that reads the pool.
ServerConnection::Statement formatCheck(const QString& location);

/// What a client knows of a pool on a server.
struct PoolCopy {
    QString token; ///< Of the revision.
    std::shared_ptr<const Snapshot> snapshot;
    EquationTemplates templates;
    QString role;
    bool mayWrite = false;
};

/// One reading of what has changed since a copy was made. If the server does not know the copy's revision, as after a
/// restore, that is everything.
class PoolReading {
public:
    PoolReading(PoolCopy known, QString location) : m_copy(std::move(known)), m_location(std::move(location)) {}

    /// Adds the statements that fill this object. With `largeWaits`, a large pool's documents are left out.
    void addStatements(ServerConnection::Statements& statements, bool largeWaits = false);
    /// After those have run: whether documents were left out,
    bool lacksDocuments() const { return m_documents.size() < std::ssize(m_summaries); }
    /// and the copy as it is now. `late` stands for the documents that were left out.
    PoolCopy result(const std::shared_ptr<const LateDocuments>& late = {});

    /// The statements that read all documents in pieces, and call `afterEach` for each.
    static ServerConnection::Statements allDocuments(DocumentsById& documents, const std::function<void()>& afterEach);

private:
    void addSharedStatements(ServerConnection::Statements& statements);

    PoolCopy m_copy;
    QString m_location;
    QString m_latestToken;
    bool m_isWhole = false; ///< The rows below are all that there are.
    int m_nextId = 0;
    QSet<int> m_removedIds;
    QSet<QByteArray> m_removedShared;
    std::vector<Summary> m_summaries;
    DocumentsById m_documents;
    QHash<QByteArray, std::shared_ptr<const BankRows::Shared>> m_shared;
    QMap<QString, StoredText> m_records;
    EquationTemplates m_templates;
};

} // namespace thermobank
