#include "model/bank/store_thread.h"

#include <condition_variable>
#include <deque>

namespace thermobank {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

/// How often a waiting caller looks at its flag and at the clock.
constexpr auto lookInterval = 10ms;
/// How often a store that announces changes is asked for them.
constexpr auto newsInterval = 50ms;
/// How long a cancelled task is given to say how it ended.
constexpr auto graceAfterCancel = 1s;
/// A disk may take long to confirm a commit, and giving up leaves its outcome open.
constexpr auto commitSilence = 60s;
/// At the end, a store that has been silent for this long is not waited for.
constexpr auto closingSilence = 2s;

thread_local std::atomic<Clock::time_point>* lastActivityOfThread = nullptr;

} // namespace

void noteStoreActivity() {
    if (lastActivityOfThread != nullptr) {
        *lastActivityOfThread = Clock::now();
    }
}

struct StoreThread::Task {
    std::function<void(Store&)> work;
    bool onlyReads = false; ///< Then nobody needs it at the end.
    CancelFlag flag;
    bool done = false;
    std::exception_ptr failure;
};

/// What the two threads share. The store's thread keeps it alive, since that may outlive the StoreThread.
struct StoreThread::Queue {
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::shared_ptr<Task>> tasks;
    bool running = false;
    bool readingQueued = false;
    bool gaveEarly = false; ///< The running task has given its state, and only reads the late documents.
    std::shared_ptr<Task> latestTask;
    bool backupWanted = false;
    bool writing = false; ///< Between the steps of a write. Only the store's thread uses it.
    bool closing = false;
    bool closed = false;
    std::optional<BankState> state;
    std::function<void()> listener;
    std::atomic<Clock::time_point> lastActivity = Clock::now();

    std::shared_ptr<Task> post(std::function<void(Store&)> work, bool onlyReads = false) {
        auto task = std::make_shared<Task>(Task{std::move(work), onlyReads});
        const std::scoped_lock lock(mutex);
        tasks.push_back(task);
        changed.notify_all();
        return task;
    }

    void publish(const BankState& fresh) {
        const std::scoped_lock lock(mutex);
        const bool differs = !state || !state->looksLike(fresh);
        state = fresh;
        if (differs && listener) {
            listener();
        }
    }

    void read(Store& store) {
        publish(store.read([this](const BankState& early) {
            publish(early);
            const std::scoped_lock lock(mutex);
            gaveEarly = true;
            changed.notify_all();
        }));
    }

    // The mutex must be locked for these three.
    bool isIdle() const { return tasks.empty() && (!running || gaveEarly) && !backupWanted; }
    Duration silence() const {
        return running ? std::chrono::duration_cast<Duration>(Clock::now() - lastActivity.load()) : Duration();
    }
    /// Null when the thread is to end.
    std::shared_ptr<Task> awaitTask(std::unique_lock<std::mutex>& lock, Store& watched) {
        const auto isWanted = [this] { return !tasks.empty() || (backupWanted && !writing) || closing; };
        while (watched.announcesChanges() && !changed.wait_for(lock, newsInterval, isWanted)) {
            if (listener && !writing && watched.hasNews()) {
                return std::make_shared<Task>(Task{.work = [this](Store& store) { read(store); }, .onlyReads = true});
            }
        }
        changed.wait(lock, isWanted);
        if (!tasks.empty()) {
            std::shared_ptr<Task> task = std::move(tasks.front());
            tasks.pop_front();
            return task;
        }
        if (!std::exchange(backupWanted, false) || writing) {
            return nullptr;
        }
        return std::make_shared<Task>(Task{[this](Store& store) {
            store.backUpIfDue();
            read(store);
        }});
    }

    void serve(std::unique_ptr<Store> store) {
        lastActivityOfThread = &lastActivity;
        std::unique_lock lock(mutex);
        while (const std::shared_ptr<Task> task = awaitTask(lock, *store)) {
            noteStoreActivity();
            running = true;
            latestTask = task;
            if (closing && task->onlyReads) {
                task->flag.raise();
            }
            lock.unlock();
            std::exception_ptr failure;
            try {
                const CancelScope scope(task->flag);
                stopIfCancelled();
                task->work(*store);
            } catch (...) {
                failure = std::current_exception();
            }
            lock.lock();
            running = false;
            gaveEarly = false;
            task->failure = std::move(failure);
            task->done = true;
            latestTask.reset();
            changed.notify_all();
        }
        noteStoreActivity();
        running = true; // Closing a file can stall too.
        lock.unlock();
        store.reset();
        lock.lock();
        closed = true;
        changed.notify_all();
    }
};

StoreThread::StoreThread(std::unique_ptr<Store> store, const QString& location)
    : m_location(location), m_announcesChanges(store->announcesChanges()), m_queue(std::make_shared<Queue>()) {
    startReading();
    m_thread = std::thread([queue = m_queue, store = std::move(store)]() mutable { queue->serve(std::move(store)); });
}

StoreThread::~StoreThread() {
    std::unique_lock lock(m_queue->mutex);
    m_queue->listener = nullptr;
    m_queue->closing = true;
    if (const auto& task = m_queue->latestTask; task && (task->onlyReads || m_queue->gaveEarly)) {
        task->flag.raise();
    }
    m_queue->changed.notify_all();
    while (!m_queue->closed && m_queue->silence() < closingSilence) {
        m_queue->changed.wait_for(lock, lookInterval);
    }
    const bool closed = m_queue->closed;
    lock.unlock();
    if (closed) {
        m_thread.join();
    } else {
        m_thread.detach();
    }
}

std::optional<BankState> StoreThread::state() const {
    const std::scoped_lock lock(m_queue->mutex);
    return m_queue->state;
}

void StoreThread::setListener(std::function<void()> listener) {
    const std::scoped_lock lock(m_queue->mutex);
    m_queue->listener = std::move(listener);
}

StoreThread::Duration StoreThread::silence() const {
    const std::scoped_lock lock(m_queue->mutex);
    return m_queue->silence();
}

void StoreThread::startReading() {
    if (const std::scoped_lock lock(m_queue->mutex); std::exchange(m_queue->readingQueued, true)) {
        return;
    }
    m_queue->post(
        [queue = m_queue.get()](Store& store) {
            {
                const std::scoped_lock lock(queue->mutex);
                queue->readingQueued = false;
            }
            if (!queue->writing) {
                queue->read(store);
            }
        },
        true);
}

void StoreThread::awaitIdle(Duration limit) const {
    const Clock::time_point deadline = Clock::now() + limit;
    std::unique_lock lock(m_queue->mutex);
    while (!m_queue->isIdle() && m_queue->silence() < usualSilence && Clock::now() < deadline && !isCancelled()) {
        m_queue->changed.wait_for(lock, lookInterval);
    }
}

void StoreThread::run(std::function<void(Store&)> work, Duration longestSilence, const QString& ifAbandoned) {
    const std::shared_ptr<Task> task = m_queue->post(std::move(work));
    std::optional<Clock::time_point> deadline;
    std::unique_lock lock(m_queue->mutex);
    while (!task->done) {
        if (!deadline && (isCancelled() || m_queue->silence() > longestSilence)) {
            task->flag.raise();
            deadline = Clock::now() + graceAfterCancel;
        }
        if (deadline && Clock::now() > *deadline) {
            if (!ifAbandoned.isEmpty()) {
                throw StoreSilent(ifAbandoned, {m_location});
            }
            break;
        }
        m_queue->changed.wait_for(lock, lookInterval);
    }
    try {
        if (!task->done) {
            throw Cancelled();
        }
        if (task->failure) {
            std::rethrow_exception(std::exchange(task->failure, nullptr));
        }
    } catch (const Cancelled&) {
        stopIfCancelled();
        throw StoreSilent(Tr::tr("This bank does not answer. Nothing was changed; check the network, and try again."),
                          {m_location});
    }
}

BankState StoreThread::beginWrite() {
    auto answer = std::make_shared<BankState>();
    try {
        run(
            [answer, queue = m_queue.get()](Store& store) {
                *answer = store.beginWrite();
                queue->writing = true;
                queue->publish(*answer);
            },
            usualSilence);
    } catch (...) {
        rollBack(); // It may yet get the lock.
        throw;
    }
    return *answer;
}

void StoreThread::commit(Commit rows) {
    run(
        [rows = std::move(rows), queue = m_queue.get()](Store& store) {
            queue->publish(store.commit(rows));
            const std::scoped_lock lock(queue->mutex);
            queue->writing = false;
            queue->backupWanted = true;
        },
        commitSilence, openOutcomeText());
}

void StoreThread::rollBack() {
    m_queue->post([queue = m_queue.get()](Store& store) {
        queue->writing = false;
        store.rollBack();
    });
}

} // namespace thermobank
