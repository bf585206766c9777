#pragma once

#include "core/link/socket_link.h"
#include "core/modbus/framer.h"

#include <QModbusTcpClient>

namespace lackmus::modbus {

/// Modbus TCP through Qt's client, dressed as an RTU line. The bus thus brings its queue, pace,
/// deadlines and checks to TCP too; Qt's client has no deadline for a truncated reply.
class TcpLink : public SocketLink
{
    Q_OBJECT

public:
    static constexpr quint16 defaultPort = 502;

    using SocketLink::SocketLink;
    ~TcpLink() override { close(); }
    Q_DISABLE_COPY_MOVE(TcpLink)

private:
    QTcpSocket& connectTo(const HostPort& peer) override;
    void transmit(const QByteArray& bytes) override;
    void overhear(QTcpSocket& socket);

    std::unique_ptr<QModbusTcpClient> m_client;
    std::unique_ptr<QModbusReply> m_reply;
    std::optional<Frame> m_accepted;
    QByteArray m_stream; ///< The start of a reply that is not whole yet.
};

} // namespace lackmus::modbus
