#include "core/link/socket_link.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QNetworkProxy>
#include <QUrl>

namespace lackmus {

QString HostPort::text() const
{
    return (host.contains(u':') ? u'[' + host + u']' : host) + u':' + QString::number(port);
}

Result<HostPort> parseHostPort(const QString& text, quint16 defaultPort)
{
    const QString plain = text.trimmed();
    const QUrl url(plain.startsWith("http://") ? plain : "tcp://" + plain, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || url.port() == 0 || url.path().size() > 1
        || !url.userInfo().isEmpty()) {
        return fail(Cause::BadInput,
                    Tr::tr("“%1” is not a host name or address.").arg(printable(text)),
                    Tr::tr("Write it as HOST or HOST:PORT."));
    }
    return HostPort{url.host(), quint16(url.port(defaultPort))};
}

Error socketError(QAbstractSocket::SocketError error, const QString& place)
{
    switch (error) {
    case QAbstractSocket::ConnectionRefusedError:
        return {Cause::LinkDown, Tr::tr("%1 refused the connection.").arg(place),
                Tr::tr("The host is there. Check the port, and that the service is switched on.")};
    case QAbstractSocket::HostNotFoundError:
        return {Cause::LinkDown, Tr::tr("The host name of %1 is not known.").arg(place),
                Tr::tr("Check its spelling, or give the IP address.")};
    case QAbstractSocket::SocketTimeoutError:
        return {Cause::LinkDown, Tr::tr("The connection to %1 timed out.").arg(place),
                Tr::tr("Check the address, the device's power and any firewall.")};
    case QAbstractSocket::RemoteHostClosedError:
        return {Cause::LinkDown, Tr::tr("%1 closed the connection.").arg(place),
                Tr::tr("It may be restarting, or have too many connections.")};
    default:
        return {Cause::LinkDown, Tr::tr("%1 is unreachable.").arg(place),
                Tr::tr("Check the cable, and that this computer is in the device's network.")};
    }
}

SocketLink::SocketLink(Clock& clock, HostPort peer)
    : m_peer(std::move(peer))
    , m_error(socketError(QAbstractSocket::RemoteHostClosedError, m_peer.text()))
    , m_timer(clock)
{
}

Result<> SocketLink::open(LineSettings /*settings*/)
{
    close();
    m_connecting = true;
    m_unanswered = 0;
    m_timer.start(connectTimeout,
                  [this] { drop(socketError(QAbstractSocket::SocketTimeoutError, name())); });
    m_socket = &connectTo(m_peer);
    connect(m_socket, &QTcpSocket::errorOccurred, this,
            [this](auto error) { drop(socketError(error, name())); });
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { m_unanswered = 0; });
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_timer.stop();
        m_connecting = false;
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        emit ready();
    });
    // Without a route the attempt fails on the spot.
    if (m_socket->state() == QAbstractSocket::UnconnectedState)
        drop(socketError(m_socket->error(), name()));
    return {};
}

void SocketLink::close()
{
    m_timer.stop();
    m_connecting = false;
    if (QTcpSocket* socket = std::exchange(m_socket, nullptr)) {
        socket->disconnect(this);
        socket->abort();
    }
}

void SocketLink::send(const QByteArray& bytes)
{
    // TCP takes many minutes to notice that its peer is gone.
    constexpr int mostUnanswered = 6;
    if (m_socket == nullptr || m_connecting)
        return;
    if (++m_unanswered > mostUnanswered)
        drop(socketError(QAbstractSocket::SocketTimeoutError, name()));
    else
        transmit(bytes);
}

void SocketLink::drop(const Error& error)
{
    m_error = error;
    close();
    m_timer.start(0us, [this] { emit lost(); });
}

QTcpSocket& GatewayLink::connectTo(const HostPort& peer)
{
    m_stream = std::make_unique<QTcpSocket>();
    m_stream->setProxy(QNetworkProxy::NoProxy);
    connect(m_stream.get(), &QTcpSocket::readyRead, this,
            [this] { emit received(m_stream->readAll()); });
    m_stream->connectToHost(peer.host, peer.port);
    return *m_stream;
}

} // namespace lackmus
