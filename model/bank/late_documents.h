#pragma once

#include "model/bank/bank_contents.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <future>

namespace thermobank {

/// A component as it is stored.
struct StoredDocument {
    StoredText text;
    QString changedBy;
    QString changedAt; ///< In ISO format.
};

using DocumentsById = QHash<int, StoredDocument>;

/// The documents of a large bank, which its store goes on reading while the list of the bank is already in use.
class LateDocuments {
public:
    /// A thread with a limit does not wait for a server at all.
    enum class Source { File, Server };

    explicit LateDocuments(Source source = Source::File) : m_source(source) {}

    /// The store calls this with what reads them. That starts as soon as someone waits, and else after a moment, so
    /// that the program's start has the cores to itself. Its failure goes to the store and to those who wait.
    void deliverFrom(const std::function<DocumentsById()>& read);
    /// The reading calls this for each document.
    void noteProgress() { ++m_progress; }

    /// Waits for them. Refuses if the reading fails or stalls, or takes longer than this thread may wait.
    const DocumentsById& await(const QString& location) const;
    /// Whether someone has stopped waiting, and so should be told when they have come.
    bool wereMissed() const { return m_missed; }

    /// The window's thread must not stand still, however slow the network is.
    static void limitWaitsOfThisThread(std::chrono::milliseconds limit);

private:
    Source m_source;
    std::promise<DocumentsById> m_promise;
    std::shared_future<DocumentsById> m_documents = m_promise.get_future();
    std::atomic<int> m_progress = 0;
    mutable std::atomic<bool> m_wanted = false;
    mutable std::atomic<bool> m_missed = false;
};

} // namespace thermobank
