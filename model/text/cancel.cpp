#include "model/text/cancel.h"

#include <QtConcurrentMap>

#include <mutex>
#include <numeric>
#include <utility>
#include <vector>

namespace thermobank {
namespace {

thread_local const CancelFlag* heededFlag = nullptr;

} // namespace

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
    std::vector<size_t> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    std::atomic<bool> failed = false;
    std::exception_ptr firstFailure;
    QtConcurrent::blockingMap(indices, [&](size_t index) {
        if (failed) {
            return;
        }
        try {
            const CancelScope scope(flag);
            stopIfCancelled();
            work(index);
        } catch (...) {
            if (!failed.exchange(true)) {
                firstFailure = std::current_exception();
            }
        }
    });
    if (firstFailure) {
        std::rethrow_exception(firstFailure);
    }
}

} // namespace thermobank
