#pragma once

#include "core/link/link.h"

#include <QTcpSocket>

namespace lackmus {

struct HostPort {
    QString host;
    quint16 port = 0;

    bool operator==(const HostPort&) const = default;
    [[nodiscard]] QString text() const;
};

/// Reads "host", "host:port" or "[IPv6]:port".
Result<HostPort> parseHostPort(const QString& text, quint16 defaultPort);

/// Tells refused, unreachable, unknown, timed out and dropped apart.
Error socketError(QAbstractSocket::SocketError error, const QString& place);

/// A byte stream over TCP, as to a serial device server. It connects in the background. Silence is
/// no sign of a dead connection, since a gateway may have nothing to say for a missing device.
class SocketLink : public Link
{
    Q_OBJECT

public:
    static constexpr Duration connectTimeout = 4s;

    SocketLink(Clock& clock, HostPort peer);
    ~SocketLink() override { close(); }
    Q_DISABLE_COPY_MOVE(SocketLink)

    Result<> open(LineSettings settings) final;
    void close() final;
    [[nodiscard]] bool isOpen() const final { return m_state != State::Closed; }
    void prepareToSend() final;
    [[nodiscard]] bool isConnecting() const final { return m_state == State::Connecting; }
    void send(const QByteArray& bytes) override;
    [[nodiscard]] QString name() const final { return m_peer.text(); }
    [[nodiscard]] bool isSerial() const final { return false; }
    [[nodiscard]] Error downError() const final { return m_error; }

protected:
    virtual void take(const QByteArray& bytes) { emit received(bytes); }
    /// Whether the next request needs a new connection.
    [[nodiscard]] virtual bool isOutOfStep() const { return false; }
    /// A new connection begins.
    virtual void restart() {}

private:
    enum class State { Closed, Connecting, Connected, HungUp };

    void connectAnew();
    void handleError(QAbstractSocket::SocketError error);

    Clock& m_clock;
    HostPort m_peer;
    std::unique_ptr<QTcpSocket> m_socket;
    State m_state = State::Closed;
    bool m_requestWaits = false;
    bool m_awaitsReply = false;
    int m_replies = 0; ///< On this connection.
    Instant m_lastHeard{};
    bool m_closesAfterReply = false;
    Error m_error;
    Timer m_timer;
};

} // namespace lackmus
