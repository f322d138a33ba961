#include "model/text/pulse.h"

#include <QScopeGuard>

#include <utility>

namespace thermobank {
namespace {

thread_local PulseListener* currentListener = nullptr;

} // namespace

PulseListener::PulseListener(std::function<void()> listen)
    : m_listen(std::move(listen)), m_outer(std::exchange(currentListener, this)) {}

PulseListener::~PulseListener() {
    currentListener = m_outer;
}

void pulse() {
    if (PulseListener* listener = std::exchange(currentListener, nullptr)) {
        const auto restore = qScopeGuard([listener] { currentListener = listener; });
        listener->m_listen();
    }
}

} // namespace thermobank
