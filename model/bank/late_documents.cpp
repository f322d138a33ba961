#include "model/bank/late_documents.h"

#include <thread>

namespace thermobank {
namespace {

constexpr std::chrono::seconds longestStall{10};
thread_local std::chrono::milliseconds longestWaitOfThread = std::chrono::hours(1);

} // namespace

void LateDocuments::limitWaitsOfThisThread(std::chrono::milliseconds limit) {
    longestWaitOfThread = limit;
}

void LateDocuments::awaitDemand() const {
    constexpr int longestPause = 200; // ms
    for (int waited = 0; waited < longestPause && !m_wanted; ++waited) {
        stopIfCancelled();
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

const DocumentsById& LateDocuments::await(const QString& location) const {
    using std::chrono::steady_clock;
    m_wanted = true;
    const auto unfinished = [&] {
        m_missed = true;
        return Refusal(Tr::tr("This bank is still being read. Try again in a moment, or check the network."),
                       {location});
    };
    const steady_clock::time_point start = steady_clock::now();
    steady_clock::time_point lastProgress = start;
    int progress = m_progress;
    while (m_documents.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
        stopIfCancelled();
        const steady_clock::time_point now = steady_clock::now();
        if (const int latest = m_progress; std::exchange(progress, latest) != latest) {
            lastProgress = now;
        }
        if (now - start > longestWaitOfThread || now - lastProgress > longestStall) {
            throw unfinished();
        }
    }
    try {
        return m_documents.get();
    } catch (const Cancelled&) { // The bank was closed before its end was read.
        throw unfinished();
    }
}

} // namespace thermobank
