#include "tests/support/relay.h"

#include "model/text/text.h"
#include "tests/support/server.h"

#include <deque>
#include <list>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace thermobank::testing {

/// One connection. Each of its two ends has what is on its way there.
struct Relay::Link {
    struct Piece {
        std::chrono::steady_clock::time_point due;
        QByteArray bytes; ///< Empty for the end of the connection.
    };

    struct End {
        int socket = -1;
        std::deque<Piece> coming;

        void close() {
            if (socket >= 0) {
                ::close(std::exchange(socket, -1));
            }
        }

        void deliver() {
            while (socket >= 0 && !coming.empty() && coming.front().due <= std::chrono::steady_clock::now()) {
                QByteArray& bytes = coming.front().bytes;
                if (bytes.isEmpty()) {
                    close();
                    return;
                }
                const ssize_t sent = send(socket, bytes.constData(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
                if (sent <= 0) {
                    return;
                }
                if (bytes.remove(0, sent).isEmpty()) {
                    coming.pop_front();
                }
            }
        }
    };

    End client;
    End server;
    bool isClientsTurn = true;
};

Relay::Relay(std::chrono::milliseconds delay)
    : m_delay(delay), m_serverSocket(TestServer::instance().socketPath().toUtf8()),
      m_listener(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    auto* general = reinterpret_cast<sockaddr*>(&address);
    if (bind(m_listener, general, size) != 0 || listen(m_listener, SOMAXCONN) != 0 ||
        getsockname(m_listener, general, &size) != 0) {
        qFatal("The relay cannot listen.");
    }
    m_port = ntohs(address.sin_port);
    m_thread = std::thread([this] { serve(); });
}

Relay::~Relay() {
    m_ending = true;
    m_thread.join();
    close(m_listener);
}

QString Relay::uri(const QString& database, const QString& role) const {
    return formatted("postgresql://%1@127.0.0.1:%2/%3", role, m_port, database);
}

void Relay::setJudge(Judge judge) {
    const std::scoped_lock lock(m_mutex);
    m_judge = std::move(judge);
}

void Relay::receive(Link& link, bool fromClient) {
    Link::End& sender = fromClient ? link.client : link.server;
    Link::End& receiver = fromClient ? link.server : link.client;
    std::array<char, 65536> buffer{};
    const ssize_t count = sender.socket < 0 ? -1 : recv(sender.socket, buffer.data(), buffer.size(), MSG_DONTWAIT);
    if (sender.socket < 0 || (count < 0 && errno == EAGAIN)) {
        return;
    }
    const QByteArray bytes(buffer.data(), std::max<ssize_t>(count, 0));
    Fate fate = bytes.isEmpty() ? Fate::Cut : Fate::Pass;
    if (fromClient && !bytes.isEmpty()) {
        const std::scoped_lock lock(m_mutex);
        fate = m_judge ? m_judge(bytes) : Fate::Pass;
        m_roundTrips += int(link.isClientsTurn);
    }
    link.isClientsTurn = !fromClient;
    if (fate != Fate::Swallow) {
        receiver.coming.push_back(
            {std::chrono::steady_clock::now() + m_delay / 2, fate == Fate::Cut ? QByteArray() : bytes});
    }
    if (fate != Fate::Pass) {
        sender.close();
    }
}

void Relay::serve() {
    std::list<Link> links;
    while (!m_ending) {
        if (m_frozen) {
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
            continue;
        }
        std::vector<pollfd> sockets{{m_listener, POLLIN}};
        for (const Link& link : links) {
            sockets.insert(sockets.end(), {{link.client.socket, POLLIN}, {link.server.socket, POLLIN}});
        }
        poll(sockets.data(), sockets.size(), 1);
        if (sockets.front().revents != 0) {
            Link& link = links.emplace_back(Link{{accept4(m_listener, nullptr, nullptr, SOCK_CLOEXEC)},
                                                 {socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)}});
            const int on = 1;
            setsockopt(link.client.socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
            sockaddr_un address{.sun_family = AF_UNIX};
            qstrncpy(address.sun_path, m_serverSocket.constData(), sizeof address.sun_path);
            if (m_closed || connect(link.server.socket, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) {
                link.client.close();
                link.server.close();
            }
        }
        for (Link& link : links) {
            receive(link, true);
            receive(link, false);
            link.client.deliver();
            link.server.deliver();
        }
        links.remove_if([](const Link& link) { return link.client.socket < 0 && link.server.socket < 0; });
    }
    for (Link& link : links) {
        link.client.close();
        link.server.close();
    }
}

} // namespace thermobank::testing
