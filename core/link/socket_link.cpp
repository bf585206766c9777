#include "core/link/socket_link.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/link/socket_deadline.h"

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
    if (QHostAddress(plain).protocol() == QAbstractSocket::IPv6Protocol)
        return HostPort{plain, defaultPort};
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
    : m_clock(clock)
    , m_peer(std::move(peer))
    , m_error(socketError(QAbstractSocket::RemoteHostClosedError, m_peer.text()))
    , m_timer(clock)
{
}

Result<> SocketLink::open(LineSettings /*settings*/)
{
    m_requestWaits = false;
    connectAnew();
    return {};
}

void SocketLink::connectAnew()
{
    close();
    restart();
    m_state = State::Connecting;
    m_replies = 0;
    m_awaitsReply = false;
    m_timer.start(connectTimeout, [this] { handleError(QAbstractSocket::SocketTimeoutError); });
    m_socket = std::make_unique<QTcpSocket>();
    m_socket->setProxy(QNetworkProxy::NoProxy);
    connect(m_socket.get(), &QTcpSocket::errorOccurred, this, &SocketLink::handleError);
    connect(m_socket.get(), &QTcpSocket::readyRead, this, [this] {
        m_replies += int(std::exchange(m_awaitsReply, false));
        m_lastHeard = m_clock.now();
        take(m_socket->readAll());
    });
    connect(m_socket.get(), &QTcpSocket::connected, this, [this] {
        m_state = State::Connected;
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        setAcknowledgeDeadline(*m_socket, 2 * connectTimeout);
        m_timer.start(0us, [this] { emit ready(); });
    });
    m_socket->connectToHost(m_peer.host, m_peer.port);
}

void SocketLink::close()
{
    m_timer.stop();
    m_state = State::Closed;
    if (m_socket) {
        m_socket->disconnect(this);
        m_socket->abort();
    }
}

void SocketLink::prepareToSend()
{
    m_requestWaits = true;
    // A server that closes after each reply would lose a request that overtakes its closing.
    const bool spent = (m_closesAfterReply && m_replies > 0) || isOutOfStep();
    if (m_state == State::HungUp || (m_state == State::Connected && spent))
        connectAnew();
}

void SocketLink::send(const QByteArray& bytes)
{
    if (m_state != State::Connected)
        return;
    m_requestWaits = false;
    m_awaitsReply = true;
    m_socket->write(bytes);
}

void SocketLink::handleError(QAbstractSocket::SocketError error)
{
    // A server that closes before we can ask has no room for us.
    const bool usual = error == QAbstractSocket::RemoteHostClosedError
                       && m_state == State::Connected && !m_requestWaits;
    m_error = socketError(error, name());
    close();
    if (!usual) {
        m_timer.start(0us, [this] { emit lost(); });
        return;
    }
    m_state = State::HungUp;
    m_closesAfterReply =
        m_closesAfterReply || (m_replies == 1 && m_clock.now() < m_lastHeard + 500ms);
    m_timer.start(0us, [this] { emit hungUp(); });
}

} // namespace lackmus
