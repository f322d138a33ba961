#pragma once

#include <functional>

namespace thermobank {

/// While one exists, long work on its thread calls it now and then, so that a window can repaint. It may throw a
/// Refusal to cancel that work.
class PulseListener {
public:
    explicit PulseListener(std::function<void()> listen);
    ~PulseListener();
    PulseListener(const PulseListener&) = delete;
    PulseListener& operator=(const PulseListener&) = delete;

private:
    friend void pulse();

    std::function<void()> m_listen;
    PulseListener* m_outer;
};

/// Called between the steps of long work. A listener is not called from within itself.
void pulse();

} // namespace thermobank
