#pragma once

#include "model/text/cancel.h"

#include <QTimer>
#include <QWidget>

#include <functional>
#include <memory>

namespace thermobank {

/// Runs work off the GUI thread. If that takes noticeably long, it shows a busy bar with Cancel. A later start takes
/// the place of an earlier one, which is stopped, as is one whose window is closed.
class BackgroundTask : public QWidget {
    Q_OBJECT

public:
    BackgroundTask();
    ~BackgroundTask() override;
    BackgroundTask(const BackgroundTask&) = delete;
    BackgroundTask& operator=(const BackgroundTask&) = delete;

    /// `work` must own all that it uses, since it may outlive the window. `done` gets its result on the GUI thread.
    template <class Work, class Done>
    void start(Work work, Done done) {
        auto result = std::make_shared<std::invoke_result_t<Work>>();
        launch([result, work = std::move(work)] { *result = work(); },
               [result, done = std::move(done)] { done(std::move(*result)); });
    }

    void cancel();
    bool isBusy() const { return m_running || m_waiting.work; }

signals:
    void cancelled();

private:
    struct Job {
        std::function<void()> work;
        std::function<void()> done;
    };

    void launch(std::function<void()> work, std::function<void()> done);
    void runWaiting();

    Job m_waiting;
    std::function<void()> m_done; ///< Of the running job; empty if that is no longer wanted.
    CancelFlag m_cancel;          ///< Of the running job.
    bool m_running = false;
    QTimer m_reveal;
};

} // namespace thermobank
