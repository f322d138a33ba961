#include "model/bank/late_documents.h"

#include <thread>

namespace thermobank {
namespace {

constexpr std::chrono::seconds longestStall{10};
thread_local std::optional<std::chrono::milliseconds> longestWaitOfThread;

} // namespace

void LateDocuments::limitWaitsOfThisThread(std::chrono::milliseconds limit) {
    longestWaitOfThread = limit;
}

void LateDocuments::deliverFrom(const std::function<DocumentsById()>& read) {
    constexpr int longestPause = 200; // ms
    try {
        for (int waited = 0; waited < longestPause && !m_wanted; ++waited) {
            stopIfCancelled();
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        m_promise.set_value(read());
    } catch (...) {
        m_promise.set_exception(std::current_exception());
        throw;
    }
}

const DocumentsById& LateDocuments::await(const QString& location) const {
    using std::chrono::steady_clock;
    m_wanted = true;
    const auto isReady = [this] { return m_documents.wait_for(std::chrono::seconds(0)) == std::future_status::ready; };
    const auto unfinished = [&] {
        return Refusal(Tr::tr("This bank is still being read. Try again in a moment, or check the network."),
                       {location});
    };
    const steady_clock::time_point start = steady_clock::now();
    steady_clock::time_point lastProgress = start;
    int progress = m_progress;
    while (!isReady()) {
        stopIfCancelled();
        const steady_clock::time_point now = steady_clock::now();
        if (const int latest = m_progress; std::exchange(progress, latest) != latest) {
            lastProgress = now;
        }
        const bool isOverLimit =
            longestWaitOfThread && (m_source == Source::Server || now - start > *longestWaitOfThread);
        if (isOverLimit || now - lastProgress > longestStall) {
            m_missed = true;
            if (!isReady()) { // Else the store may have looked at that mark too early.
                throw unfinished();
            }
        }
        m_documents.wait_for(std::chrono::milliseconds(10));
    }
    try {
        return m_documents.get();
    } catch (const Cancelled&) { // The bank was closed before its end was read.
        throw unfinished();
    }
}

} // namespace thermobank
