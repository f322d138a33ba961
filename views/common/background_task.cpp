#include "views/common/background_task.h"

#include "views/common/widgets.h"

#include <QFutureWatcher>
#include <QProgressBar>
#include <QtConcurrentRun>

namespace thermobank {
namespace {

/// Qt passes work between threads in code that ThreadSanitizer cannot see. Counting the passes shows it their order.
std::atomic<unsigned> handovers = 0;

} // namespace

BackgroundTask::BackgroundTask() {
    setObjectName("task");
    auto* bar = named(new QProgressBar, "progress", Tr::tr("Working"));
    bar->setRange(0, 0);
    setLayout(row({bar, button("cancelTask", Tr::tr("Cancel"), this, [this] {
                       cancel();
                       emit cancelled();
                   })}));
    layout()->setContentsMargins({});
    hide();
    m_reveal.setSingleShot(true);
    connect(&m_reveal, &QTimer::timeout, this, &QWidget::show);
}

BackgroundTask::~BackgroundTask() {
    m_cancel.raise();
}

void BackgroundTask::launch(std::function<void()> work, std::function<void()> done) {
    m_waiting = {std::move(work), std::move(done)};
    m_done = nullptr;
    m_cancel.raise();
    m_reveal.start(300);
    if (!m_running) {
        runWaiting();
    }
}

void BackgroundTask::runWaiting() {
    Job job = std::exchange(m_waiting, {});
    m_done = std::move(job.done);
    m_running = true;
    m_cancel = {};
    auto* watcher = new QFutureWatcher<std::exception_ptr>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher] {
        ++handovers;
        watcher->deleteLater();
        m_running = false;
        if (m_waiting.work) {
            runWaiting();
            return;
        }
        const auto done = m_done;
        cancel();
        if (done && watcher->result()) {
            std::rethrow_exception(watcher->result()); // As if it had happened on this thread.
        }
        if (done) {
            done();
        }
    });
    auto task = [work = std::move(job.work), cancel = m_cancel] {
        ++handovers;
        std::exception_ptr failure;
        try {
            const CancelScope scope(cancel);
            work();
        } catch (...) {
            failure = std::current_exception();
        }
        ++handovers;
        return failure;
    };
    ++handovers;
    watcher->setFuture(QtConcurrent::run(std::move(task)));
}

void BackgroundTask::cancel() {
    m_waiting = {};
    m_done = nullptr;
    m_cancel.raise();
    m_reveal.stop();
    hide();
}

} // namespace thermobank
