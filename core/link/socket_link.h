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

/// What all links over TCP share: connecting in the background, and giving up a dead connection.
class SocketLink : public Link
{
    Q_OBJECT

public:
    static constexpr Duration connectTimeout = 4s;

    SocketLink(Clock& clock, HostPort peer);

    Result<> open(LineSettings settings) final;
    void close() final;
    [[nodiscard]] bool isOpen() const final { return m_socket != nullptr; }
    [[nodiscard]] bool isConnecting() const final { return m_connecting; }
    void send(const QByteArray& bytes) final;
    [[nodiscard]] QString name() const final { return m_peer.text(); }
    [[nodiscard]] bool isSerial() const final { return false; }
    [[nodiscard]] Error downError() const final { return m_error; }

protected:
    /// Makes a new socket and starts connecting it. It is the subclass's to keep.
    virtual QTcpSocket& connectTo(const HostPort& peer) = 0;
    virtual void transmit(const QByteArray& bytes) = 0;
    /// Closes the link, and reports it lost.
    void drop(const Error& error);

private:
    HostPort m_peer;
    QTcpSocket* m_socket = nullptr;
    bool m_connecting = false;
    int m_unanswered = 0;
    Error m_error;
    Timer m_timer;
};

/// A plain byte stream to a serial device server.
class GatewayLink : public SocketLink
{
    Q_OBJECT

public:
    using SocketLink::SocketLink;
    ~GatewayLink() override { close(); }
    Q_DISABLE_COPY_MOVE(GatewayLink)

private:
    QTcpSocket& connectTo(const HostPort& peer) override;
    void transmit(const QByteArray& bytes) override { m_stream->write(bytes); }

    std::unique_ptr<QTcpSocket> m_stream;
};

} // namespace lackmus
