#pragma once

#include "model/bank/store.h"

#include <chrono>
#include <functional>
#include <thread>

namespace thermobank {

/// A store's storage has given no sign of life for longer than it was waited for.
class StoreSilent : public Refusal {
    using Refusal::Refusal;
};

/// Runs a store on a thread of its own, one task after the other. Whoever waits for a task can stop waiting, so a task
/// must own all that it uses.
class StoreThread {
public:
    using Duration = std::chrono::milliseconds;

    /// How long a caller waits without a sign of life.
    static constexpr Duration usualSilence{10000};

    /// Starts to read the bank. `location` names it until the store has answered.
    StoreThread(std::unique_ptr<Store> store, const QString& location);
    /// Waits for the tasks and the backup that are due, unless the store is silent; then it leaves the thread behind.
    ~StoreThread();
    StoreThread(const StoreThread&) = delete;
    StoreThread& operator=(const StoreThread&) = delete;

    /// The latest state that a task has given. Empty before the first.
    std::optional<BankState> state() const;
    /// Called on the store's thread whenever there is a new state, but never after the destructor has begun.
    void setListener(std::function<void()> listener);
    /// For how long the running task has had no sign of life; zero if none runs.
    Duration silence() const;

    /// Whether it reads by itself, while it has a listener, when the bank changes or comes back.
    bool announcesChanges() const { return m_announcesChanges; }
    /// Asks for a fresh state, unless that is on its way, and returns at once.
    void startReading();
    /// Waits until no task is left but the reading of late documents, for at most `limit` and while the silence is
    /// shorter than `usualSilence`.
    void awaitIdle(Duration limit = std::chrono::hours(1)) const;

    /// Runs a task and waits for it. If the caller is cancelled, so is the task.
    template <class Value>
    Value ask(std::function<Value(Store&)> task) {
        auto answer = std::make_shared<Value>();
        run([answer, task = std::move(task)](Store& store) { *answer = task(store); }, usualSilence);
        return std::move(*answer);
    }

    /// The steps of a write. Each state is also kept as the latest.
    BankState beginWrite();
    void commit(Commit rows);
    /// Does not wait.
    void rollBack();

private:
    struct Queue;
    struct Task;

    void run(std::function<void(Store&)> work, Duration longestSilence, const QString& ifAbandoned = {});

    QString m_location;
    bool m_announcesChanges;
    std::shared_ptr<Queue> m_queue;
    std::thread m_thread;
};

} // namespace thermobank
