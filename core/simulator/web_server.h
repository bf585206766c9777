#pragma once

#include "core/base/result.h"

#include <QTcpServer>

namespace lackmus::sim {

/// A Liquiline's web server, on the loopback interface only. No real logbook is at hand, so the
/// columns of these are made up. The Heartbeat report needs the factory login, admin and admin.
class WebServer : public QObject
{
    Q_OBJECT

public:
    /// Gives the whole response to a request's head.
    using Handler = std::function<QByteArray(const QByteArray& head)>;

    WebServer();

    /// Port 0 takes any free one.
    Result<> listen(quint16 port);
    /// "127.0.0.1:port"
    [[nodiscard]] QString place() const;

    void setHandler(Handler handler) { m_handler = std::move(handler); }
    static QByteArray response(int status, const QByteArray& body, const QByteArray& headers = {});

private:
    Handler m_handler;
    QTcpServer m_server;
};

} // namespace lackmus::sim
