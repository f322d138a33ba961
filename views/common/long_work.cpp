#include "views/common/long_work.h"

#include "model/text/diagnostics.h"

#include <QApplication>
#include <QProgressDialog>

namespace thermobank {
namespace {

constexpr int longestHold = 10; // ms
constexpr int noticeable = 400;

int runningWork = 0;

} // namespace

LongWork::LongWork(QString text) : m_text(std::move(text)), m_listener([this] { breathe(); }) {
    ++runningWork;
    m_sinceStart.start();
    m_sinceBreath.start();
}

LongWork::~LongWork() {
    --runningWork;
    delete m_box;
}

bool LongWork::isRunning() {
    return runningWork > 0;
}

void LongWork::repaint() {
    if (m_sinceBreath.elapsed() >= longestHold) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
        m_sinceBreath.start();
    }
}

void LongWork::breathe() {
    if (m_sinceBreath.elapsed() < longestHold) {
        return;
    }
    if (!m_box && m_sinceStart.elapsed() > noticeable) {
        m_box = new QProgressDialog(m_text.toHtmlEscaped().prepend("<p>"), Tr::tr("Cancel"), 0, 0,
                                    QApplication::activeWindow());
        m_box->setObjectName("longWork");
        m_box->setWindowModality(Qt::ApplicationModal);
        m_box->show();
    }
    QCoreApplication::processEvents(m_box ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents);
    m_sinceBreath.start();
    if (m_box && (m_box->wasCanceled() || !m_box->isVisible())) {
        throw Refusal(Tr::tr("Cancelled. Nothing was changed."));
    }
}

} // namespace thermobank
