#include "model/text/cancel.h"

#include <QThread>

#include <thread>
#include <utility>
#include <vector>

namespace thermobank {
namespace {

thread_local const CancelFlag* heededFlag = nullptr;
thread_local bool isInParallel = false; ///< Then all cores are in use, and an inner loop stays on its thread.

std::atomic<size_t> itemsStarted = 0;
std::atomic<size_t> itemsOfLoop = 0;

} // namespace

std::pair<size_t, size_t> progressOfLoop() {
    return {itemsStarted, itemsOfLoop};
}

CancelScope::CancelScope(CancelFlag flag) : m_flag(std::move(flag)), m_outer(std::exchange(heededFlag, &m_flag)) {}

CancelScope::~CancelScope() {
    heededFlag = m_outer;
}

bool isCancelled() {
    return heededFlag != nullptr && heededFlag->isRaised();
}

void stopIfCancelled() {
    if (isCancelled()) {
        throw Cancelled();
    }
}

void forEachInParallel(size_t count, const std::function<void(size_t)>& work) {
    const CancelFlag flag = heededFlag != nullptr ? *heededFlag : CancelFlag();
    std::atomic<size_t> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr firstFailure;
    const bool isOutermost = !isInParallel;
    if (isOutermost) {
        itemsOfLoop = count;
    }
    const auto takeTurns = [&] {
        const bool wasInParallel = std::exchange(isInParallel, true);
        try {
            const CancelScope scope(flag);
            for (size_t index = 0; !failed && (index = next.fetch_add(1, std::memory_order_relaxed)) < count;) {
                stopIfCancelled();
                if (isOutermost) {
                    itemsStarted = index + 1;
                }
                work(index);
            }
        } catch (...) {
            if (!failed.exchange(true)) {
                firstFailure = std::current_exception();
            }
        }
        isInParallel = wasInParallel;
    };
    const size_t threads = isInParallel ? 1 : std::min(count, size_t(QThread::idealThreadCount()));
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < threads) {
        helpers.emplace_back(takeTurns);
    }
    takeTurns();
    helpers.clear();
    if (firstFailure) {
        std::rethrow_exception(firstFailure);
    }
}

} // namespace thermobank
