#pragma once

#include "core/simulator/line.h"

#include <QTcpServer>

namespace lackmus::sim {

/// Offers the devices of a simulated line over Modbus TCP, on the loopback interface only. The
/// unit id is the address; 0 and 255 mean the first device.
class TcpListener : public QObject
{
    Q_OBJECT

public:
    explicit TcpListener(Line& line);

    /// Port 0 takes any free one.
    Result<> listen(quint16 port);
    [[nodiscard]] quint16 port() const { return m_server.serverPort(); }

private:
    void serve(QTcpSocket& socket);
    QModbusResponse answer(int unit, const QModbusRequest& request);

    Line& m_line;
    QTcpServer m_server;
};

} // namespace lackmus::sim
