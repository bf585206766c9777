#include "core/simulator/tcp_listener.h"

#include "core/base/tr.h"

#include <QTcpSocket>

namespace lackmus::sim {

TcpListener::TcpListener(Line& line)
    : m_line(line)
{
    connect(&m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket* socket = m_server.nextPendingConnection()) {
            connect(socket, &QTcpSocket::readyRead, this, [this, socket] { serve(*socket); });
            connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        }
    });
}

Result<> TcpListener::listen(quint16 port)
{
    if (m_server.listen(QHostAddress::LocalHost, port))
        return {};
    return fail(Cause::PortBusy, Tr::tr("Cannot listen on port %1.").arg(port),
                m_server.errorString() + u'.');
}

void TcpListener::serve(QTcpSocket& socket)
{
    constexpr int headSize = 6; // Transaction, protocol, length.
    while (socket.bytesAvailable() >= headSize) {
        modbus::Words head = modbus::toWords(socket.peek(headSize));
        if (head[1] != 0 || head[2] < 2 || head[2] > 254) {
            socket.abort();
            return;
        }
        if (socket.bytesAvailable() < headSize + head[2])
            return;
        const QByteArray body = socket.read(headSize + head[2]).mid(headSize);
        const QByteArray reply =
            body.front()
            + modbus::serialise(answer(quint8(body.front()), modbus::toRequest(body.mid(1))));
        head[2] = quint16(reply.size());
        socket.write(modbus::toBytes(head) + reply);
    }
}

QModbusResponse TcpListener::answer(int unit, const QModbusRequest& request)
{
    for (Server* device : m_line.devices()) {
        if (device->isPowered() && (unit == 0 || unit == 255 || device->serverAddress() == unit))
            return device->respond(request);
    }
    return QModbusExceptionResponse(request.functionCode(),
                                    QModbusPdu::GatewayTargetDeviceFailedToRespond);
}

} // namespace lackmus::sim
