#pragma once

#include "model/text/pulse.h"

#include <QElapsedTimer>
#include <QPointer>

class QProgressDialog;

namespace thermobank {

/// Keeps the windows alive during work that has to be done on their thread, as a bank's is. If that takes noticeably
/// long, it shows a modal box with Cancel, which makes the work throw a Refusal.
class LongWork {
public:
    explicit LongWork(QString text);
    ~LongWork();
    LongWork(const LongWork&) = delete;
    LongWork& operator=(const LongWork&) = delete;

    /// Lets the windows catch up after work that can no longer be cancelled.
    void repaint();
    /// While this holds, a bank may be in the middle of a change.
    static bool isRunning();

private:
    void breathe();

    QString m_text;
    QElapsedTimer m_sinceStart;
    QElapsedTimer m_sinceBreath;
    QPointer<QProgressDialog> m_box;
    PulseListener m_listener;
};

} // namespace thermobank
