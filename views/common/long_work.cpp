#include "views/common/long_work.h"

#include "model/text/diagnostics.h"

#include <QApplication>
#include <QProgressDialog>

#include <future>

namespace thermobank {
namespace {

constexpr int longestHold = 10; // ms
constexpr int noticeable = 400;

} // namespace

LongWork::LongWork(QString text) : m_text(std::move(text)) {
    m_sinceStart.start();
    m_sinceServing.start();
}

LongWork::~LongWork() {
    delete m_box;
}

void LongWork::await(const std::function<void()>& work) {
    std::future<void> done = std::async(std::launch::async, [&work, cancel = m_cancel] {
        const CancelScope scope(cancel);
        try {
            work();
        } catch (const Cancelled&) {
            throw Refusal(caughtError().message);
        }
    });
    while (done.wait_for(std::chrono::milliseconds(longestHold)) != std::future_status::ready) {
        serveWindows();
    }
    done.get();
}

void LongWork::nextStep() {
    if (m_sinceServing.elapsed() >= longestHold) {
        serveWindows();
    }
    if (m_cancel.isRaised()) {
        throw Refusal(Tr::tr("Cancelled. Nothing was changed."));
    }
}

void LongWork::serveWindows() {
    if (!m_box && m_sinceStart.elapsed() > noticeable) {
        m_box = new QProgressDialog(m_text.toHtmlEscaped().prepend("<p>"), Tr::tr("Cancel"), 0, 0,
                                    QApplication::activeWindow());
        m_box->setObjectName("longWork");
        m_box->setWindowModality(Qt::ApplicationModal);
        m_box->show();
    }
    // Without the modal box in front, a key or click could start something else.
    const bool takesInput = m_box && m_box->isVisible();
    QCoreApplication::processEvents(takesInput ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents);
    m_sinceServing.start();
    if (m_box && (m_box->wasCanceled() || !m_box->isVisible())) {
        m_cancel.raise();
    }
}

} // namespace thermobank
