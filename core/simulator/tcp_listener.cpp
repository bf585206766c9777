#include "core/simulator/tcp_listener.h"

#include "core/base/file_rules.h"
#include "core/base/tr.h"

#include <QTcpSocket>

namespace lackmus::sim {

TcpListener::TcpListener(Clock& clock, Line& line, Framing framing)
    : m_clock(clock)
    , m_line(line)
    , m_framing(framing)
    , m_scope(clock)
{
    connect(&m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket* socket = m_server.nextPendingConnection())
            admit(socket);
    });
}

void TcpListener::admit(QTcpSocket* socket)
{
    constexpr int mostClients = 3;
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    if (std::ranges::count(m_server.findChildren<QTcpSocket*>(), QAbstractSocket::ConnectedState,
                           &QTcpSocket::state)
        > mostClients) {
        socket->abort();
        return;
    }
    ++m_connections;
    closeWhenIdle(*socket);
    if (m_framing == Framing::Tcp) {
        connect(socket, &QTcpSocket::readyRead, this, [this, socket] { serve(*socket); });
    } else {
        connect(socket, &QTcpSocket::readyRead, this, [this, socket] {
            m_line.transmit(socket->readAll(), m_line.devices().first()->lineSettings());
        });
        connect(&m_line, &Line::delivered, socket, [this, socket](const QByteArray& bytes) {
            if (socket->state() == QAbstractSocket::ConnectedState)
                socket->write(bytes);
            if (m_line.faults().testFlag(Fault::HangUp))
                closeAfter(*socket, 0us);
        });
    }
}

void TcpListener::closeAfter(QTcpSocket& socket, Duration delay)
{
    m_scope.defer(delay, [client = QPointer(&socket)] {
        if (client)
            client->disconnectFromHost();
    });
}

void TcpListener::closeWhenIdle(QTcpSocket& socket)
{
    const auto wait = [this, &socket, idle = std::make_shared<Timer>(m_clock)] {
        idle->start(1s, [this, &socket] {
            if (m_line.faults().testFlag(Fault::IdleHangUp))
                closeAfter(socket, 0us);
        });
    };
    wait();
    connect(&socket, &QTcpSocket::readyRead, this, wait);
}

Result<> TcpListener::listen(quint16 port, const QHostAddress& address)
{
    if (m_server.listen(address, port))
        return {};
    return fail(Cause::PortBusy, Tr::tr("Cannot listen on port %1.").arg(port),
                asSentence(m_server.errorString()));
}

void TcpListener::serve(QTcpSocket& socket)
{
    constexpr int headSize = 6; // Transaction, protocol, length.
    while (socket.bytesAvailable() >= headSize) {
        const modbus::Words head = modbus::toWords(socket.peek(headSize));
        if (head[1] != 0 || head[2] < 2 || head[2] > 254) {
            socket.abort();
            return;
        }
        if (socket.bytesAvailable() < headSize + head[2])
            return;
        answer(socket, head, socket.read(headSize + head[2]).mid(headSize));
    }
}

void TcpListener::answer(QTcpSocket& socket, modbus::Words head, const QByteArray& body)
{
    const int unit = quint8(body.front());
    const QModbusRequest request = modbus::toRequest(body.mid(1));
    const Faults faults = m_line.faultsFor({unit, body.mid(1)});
    if (faults.testAnyFlags(Fault::LostRequest | Fault::Swapped))
        return;
    const QList<Server*> devices = m_line.devices();
    const auto device = std::ranges::find_if(devices, [unit](const Server* known) {
        return unit == 0 || unit == 255 || known->serverAddress() == unit;
    });
    const bool there = device != devices.end() && (*device)->isPowered();
    const Instant now = m_clock.now();
    if (!there && faults.testFlag(Fault::SlowGateway))
        m_busyUntil = std::max(m_busyUntil, now) + 2s;
    std::optional<Frame> reply = Frame{
        unit, modbus::serialise(QModbusExceptionResponse(
                  request.functionCode(), there ? QModbusPdu::IllegalFunction
                                                : QModbusPdu::GatewayTargetDeviceFailedToRespond))};
    // Function 08 is for serial lines only.
    if (there && request.functionCode() != QModbusPdu::Diagnostics)
        reply = m_line.replyOf(**device, {unit, body.mid(1)}, faults);
    if (!reply || faults.testFlag(Fault::LostReply)
        || (!there && faults.testFlag(Fault::SilentGateway)))
        return;
    if (faults.testFlag(Fault::WrongTransaction))
        head[0] ^= 0x4000U;
    head[2] = quint16(reply->pdu.size() + 1);
    const Instant start = std::max(m_busyUntil, now);
    deliver(socket, modbus::toBytes(head) + char(reply->unit) + reply->pdu,
            start - now + (there ? (*device)->takeTurn(start) : 0us), faults);
}

void TcpListener::deliver(QTcpSocket& socket, QByteArray bytes, Duration delay, Faults faults)
{
    // TCP itself mends noise and damaged bytes.
    if (faults.testFlag(Fault::DoubleReply))
        bytes = bytes.repeated(2);
    if (faults.testFlag(Fault::ForeignFrame))
        bytes.prepend(QByteArray::fromHex("FFFE 0000 0007 63 0304DEAD0000"));
    if (faults.testFlag(Fault::CutReply))
        bytes.chop(3);
    delay += Wire::delayBy(faults);
    const auto sendAfter = [this, &socket](Duration wait, const QByteArray& piece) {
        m_scope.defer(wait, [client = QPointer(&socket), piece] {
            if (client && client->state() == QAbstractSocket::ConnectedState)
                client->write(piece);
        });
    };
    const qsizetype first = faults.testFlag(Fault::Pieces) ? bytes.size() / 2 : 0;
    if (first > 0)
        sendAfter(std::exchange(delay, delay + 16ms), bytes.first(first));
    sendAfter(delay, bytes.sliced(first));
    if (faults.testFlag(Fault::HangUp))
        closeAfter(socket, delay);
}

} // namespace lackmus::sim
