#include "core/modbus/tcp_link.h"

#include "core/base/tr.h"
#include "core/modbus/rtu.h"

#include <QDataStream>
#include <QNetworkProxy>

namespace lackmus::modbus {

namespace {

/// Qt leaves an exception's function code outside its enumeration, where only Qt may read it.
QByteArray pduOf(const QModbusReply& reply)
{
    QByteArray pdu;
    QDataStream stream(&pdu, QIODevice::WriteOnly);
    stream << reply.rawResult();
    return pdu;
}

} // namespace

QTcpSocket& TcpLink::connectTo(const HostPort& peer)
{
    m_reply.reset();
    m_accepted.reset();
    m_stream.clear();
    m_client = std::make_unique<QModbusTcpClient>();
    m_client->setNumberOfRetries(0);
    m_client->setTimeout(120'000);
    m_client->setConnectionParameter(QModbusDevice::NetworkAddressParameter, peer.host);
    m_client->setConnectionParameter(QModbusDevice::NetworkPortParameter, peer.port);
    auto& socket = *qobject_cast<QTcpSocket*>(m_client->device());
    socket.setProxy(QNetworkProxy::NoProxy);
    connect(&socket, &QTcpSocket::readyRead, this, [this, &socket] { overhear(socket); });
    m_client->connectDevice();
    return socket;
}

void TcpLink::transmit(const QByteArray& bytes)
{
    const auto frame = rtu::decode(bytes);
    // After half a reply the stream is out of step for good.
    if (!m_stream.isEmpty()) {
        drop({Cause::LinkDown,
              Tr::tr("A reply from %1 was cut short or is not Modbus TCP.").arg(name()),
              Tr::tr("If this is a serial device server, choose RTU through a gateway.")});
    } else if (frame) {
        if (!m_client->device()->isTransactionStarted())
            m_client->device()->startTransaction();
        m_reply.reset(m_client->sendRawRequest(toRequest(frame->pdu), frame->unit));
    }
}

void TcpLink::overhear(QTcpSocket& socket)
{
    // Qt has dealt with these bytes already, but it does not tell which unit they came from.
    if (!socket.isTransactionStarted())
        return;
    socket.rollbackTransaction();
    m_stream += socket.readAll();
    socket.startTransaction();

    constexpr int headSize = 6;
    while (m_stream.size() > headSize) {
        const Words head = toWords(m_stream.left(headSize));
        if (head[1] != 0 || head[2] < 2 || m_stream.size() < headSize + head[2])
            return;
        const Frame frame{quint8(m_stream[headSize]), m_stream.mid(headSize + 1, head[2] - 1)};
        m_stream.remove(0, headSize + head[2]);
        // Qt matches the transaction number, so only the reply that it accepted is passed on.
        if (m_reply && m_reply->isFinished() && pduOf(*m_reply) == frame.pdu)
            m_accepted = frame;
    }
    // A reply that was cut short swallows the start of the next, and leaves a rest that is no
    // frame.
    if (const auto frame =
            m_stream.isEmpty() ? std::exchange(m_accepted, std::nullopt) : std::nullopt) {
        m_reply.reset();
        emit received(rtu::encode(*frame));
    }
}

} // namespace lackmus::modbus
