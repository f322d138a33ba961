#pragma once

#include <QString>

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <thread>

namespace thermobank::testing {

/// A network between a client and the test server: it listens on loopback, and can delay, drop and cut.
class Relay {
public:
    /// What happens to a piece of data.
    enum class Fate {
        Pass,
        Cut,        ///< It is lost, and both sides see the connection end.
        PassAndCut, ///< It arrives, and the sender sees the connection end. The receiver notices nothing.
        Swallow     ///< It is lost, and the sender sees the connection end. The receiver notices nothing.
    };
    /// Called on the relay's thread for each piece that a client sends.
    using Judge = std::function<Fate(const QByteArray& sent)>;

    /// Each round trip takes `delay` longer.
    explicit Relay(std::chrono::milliseconds delay = {});
    ~Relay();
    Relay(const Relay&) = delete;
    Relay& operator=(const Relay&) = delete;

    int port() const { return m_port; }
    QString uri(const QString& database, const QString& role) const;
    void setJudge(Judge judge);
    /// While it is frozen, connections stay open and nothing moves.
    void setFrozen(bool frozen) { m_frozen = frozen; }
    /// While it is closed, a new connection ends at once.
    void setClosed(bool closed) { m_closed = closed; }
    /// How often a client has sent after it had received, or for the first time.
    int roundTrips() const { return m_roundTrips; }

private:
    struct Link;

    void serve();
    void receive(Link& link, bool fromClient);

    std::chrono::milliseconds m_delay;
    QByteArray m_serverSocket;
    int m_listener;
    int m_port = 0;
    std::mutex m_mutex;
    Judge m_judge;
    std::atomic<bool> m_frozen = false;
    std::atomic<bool> m_closed = false;
    std::atomic<bool> m_ending = false;
    std::atomic<int> m_roundTrips = 0;
    std::thread m_thread;
};

} // namespace thermobank::testing
