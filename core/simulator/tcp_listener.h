#pragma once

#include "core/base/async.h"
#include "core/simulator/line.h"

#include <QTcpServer>

namespace lackmus::sim {

/// Offers the devices of a simulated line on the loopback interface, to three clients at most. On
/// Modbus TCP the unit id is the address, and 0 and 255 mean the first device. With any other
/// framing it is a serial device server.
class TcpListener : public QObject
{
    Q_OBJECT

public:
    TcpListener(Clock& clock, Line& line, Framing framing = Framing::Tcp);

    /// Port 0 takes any free one.
    Result<> listen(quint16 port, const QHostAddress& address = QHostAddress::LocalHost);
    [[nodiscard]] quint16 port() const { return m_server.serverPort(); }

    /// How many clients it has taken so far.
    [[nodiscard]] int connections() const { return m_connections; }

private:
    void serve(QTcpSocket& socket);
    void admit(QTcpSocket* socket);
    void answer(QTcpSocket& socket, modbus::Words head, const QByteArray& body);
    void deliver(QTcpSocket& socket, QByteArray bytes, Duration delay, Faults faults);

    void closeWhenIdle(QTcpSocket& socket);
    void closeAfter(QTcpSocket& socket, Duration delay);

    Clock& m_clock;
    Line& m_line;
    Framing m_framing;
    Instant m_busyUntil{};
    int m_connections = 0;
    QTcpServer m_server;
    Scope m_scope;
};

} // namespace lackmus::sim
