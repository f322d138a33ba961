#pragma once

#include "model/text/cancel.h"

#include <QElapsedTimer>
#include <QPointer>

#include <optional>

class QProgressDialog;

namespace thermobank {

/// Keeps the windows alive while the user waits for something. If that takes noticeably long, it shows a modal box with
/// Cancel. Cancelled work ends in a Refusal.
class LongWork {
public:
    explicit LongWork(QString text);
    ~LongWork();
    LongWork(const LongWork&) = delete;
    LongWork& operator=(const LongWork&) = delete;

    /// Runs `work` on another thread, and returns its result or throws what it throws. It must not touch a widget.
    template <class Work>
    auto run(const Work& work) {
        std::optional<std::invoke_result_t<Work>> result;
        await([&] { result.emplace(work()); });
        return std::move(*result);
    }

    /// For work that only the windows' thread can do, such as drawing: call it between the steps.
    void nextStep();

private:
    void await(const std::function<void()>& work);
    void serveWindows();

    QString m_text;
    QElapsedTimer m_sinceStart;
    QElapsedTimer m_sinceServing;
    QPointer<QProgressDialog> m_box;
    CancelFlag m_cancel;
};

} // namespace thermobank
