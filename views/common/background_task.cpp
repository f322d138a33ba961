#include "views/common/background_task.h"

#include "views/common/widgets.h"

#include <QFutureWatcher>
#include <QProgressBar>
#include <QtConcurrentRun>

namespace thermobank {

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

void BackgroundTask::launch(std::function<void()> work, std::function<void()> done) {
    m_waiting = {std::move(work), std::move(done)};
    m_done = nullptr;
    m_reveal.start(300);
    if (!m_running) {
        runWaiting();
    }
}

void BackgroundTask::runWaiting() {
    Job job = std::exchange(m_waiting, {});
    m_done = std::move(job.done);
    m_running = true;
    auto* watcher = new QFutureWatcher<void>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher] {
        watcher->deleteLater();
        m_running = false;
        if (m_waiting.work) {
            runWaiting();
            return;
        }
        const auto done = m_done;
        cancel();
        if (done) {
            done();
        }
    });
    watcher->setFuture(QtConcurrent::run(std::move(job.work)));
}

void BackgroundTask::cancel() {
    m_waiting = {};
    m_done = nullptr;
    m_reveal.stop();
    hide();
}

} // namespace thermobank
