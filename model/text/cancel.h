#pragma once

#include <atomic>
#include <exception>
#include <functional>
#include <memory>

// Long work is cancelled from another thread: that raises a flag, and the work looks at it between its steps.

namespace thermobank {

/// Ends cancelled work. `attempt` lets it pass, so that no step takes it for its own failure and goes on.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Copies share one flag.
class CancelFlag {
public:
    void raise() const { *m_raised = true; }
    bool isRaised() const { return *m_raised; }

private:
    std::shared_ptr<std::atomic<bool>> m_raised = std::make_shared<std::atomic<bool>>(false);
};

/// While one exists, the work on its thread heeds this flag.
class CancelScope {
public:
    explicit CancelScope(CancelFlag flag);
    ~CancelScope();
    CancelScope(const CancelScope&) = delete;
    CancelScope& operator=(const CancelScope&) = delete;

private:
    CancelFlag m_flag;
    const CancelFlag* m_outer;
};

/// Whether the flag that this thread heeds is raised.
bool isCancelled();
/// Throws Cancelled if it is. Call it between the steps of long work.
void stopIfCancelled();

/// Runs `work(index)` for each index below `count`, on all cores, which heed the caller's flag. The first exception
/// stops the rest, and is thrown again here.
void forEachInParallel(size_t count, const std::function<void(size_t)>& work);

/// How many items of the latest outermost loop of that kind have been started, and how many it has.
std::pair<size_t, size_t> progressOfLoop();

} // namespace thermobank
