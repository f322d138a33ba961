#pragma once

#include "model/bank/bank_contents.h"

#include <atomic>
#include <chrono>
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
    /// The store calls this first, so that the program's start has the cores to itself. It returns as soon as someone
    /// waits, and else after a moment.
    void awaitDemand() const;
    /// The store calls this for each document, and in the end one of the next two.
    void noteProgress() { ++m_progress; }
    void deliver(DocumentsById documents) { m_promise.set_value(std::move(documents)); }
    void fail(const std::exception_ptr& failure) { m_promise.set_exception(failure); }

    /// Waits for them. Refuses if the reading fails or stalls, or takes longer than this thread may wait.
    const DocumentsById& await(const QString& location) const;
    /// Whether someone has stopped waiting, and so should be told when they have come.
    bool wereMissed() const { return m_missed; }

    /// The window's thread must not stand still, however slow the network is.
    static void limitWaitsOfThisThread(std::chrono::milliseconds limit);

private:
    std::promise<DocumentsById> m_promise;
    std::shared_future<DocumentsById> m_documents = m_promise.get_future();
    std::atomic<int> m_progress = 0;
    mutable std::atomic<bool> m_wanted = false;
    mutable std::atomic<bool> m_missed = false;
};

} // namespace thermobank
