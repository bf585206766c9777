#include "core/simulator/web_server.h"

#include "core/base/file_rules.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QTcpSocket>

namespace lackmus::sim {
namespace {

QByteArray sampleLogbook(const QByteArray& name)
{
    const QMap<QByteArray, std::pair<const char*, const char*>> books{
        {"Calibration",
         {"Channel;Method;Zero point;Slope;Temperature", "CH1;2-point;7.0%1;-58.%1;24.%1"}},
        {"Diagnostic", {"Code;Category;State;Text", "969;S;%1;Modbus watchdog"}},
        {"Configuration", {"Parameter;Old;New", "Watchdog;5;1%1"}},
        {"Version", {"Software", "01.05.0%1"}},
        {"HW_version", {"Module;Serial", "485;SIM-%1"}},
        {"Data0", {"Value;Unit", "7.2%1;pH"}}};
    if (!books.contains(name))
        return {};
    QString text =
        "Lackmus simulator\r\n" + name + "\r\nSimulated data\r\nTime;" + books[name].first + "\r\n";
    for (int age = 1; age <= 6; ++age) {
        text +=
            QDateTime::currentDateTime().addDays(qint64{-14} * age).toString(u"dd.MM.yyyy HH:mm:ss")
            + u';' + QString(books[name].second).arg(age) + "\r\n";
    }
    return text.toUtf8();
}

QByteArray serveLogbooks(const QByteArray& head)
{
    const QByteArray path = head.split(' ').value(1);
    if (path == "/heartbeat.fhtml") {
        if (!head.contains("Basic " + QByteArray("admin:admin").toBase64()))
            return WebServer::response(401, {}, "WWW-Authenticate: Basic realm=\"Liquiline\"\r\n");
        return WebServer::response(200, "<html><body><h1>Heartbeat: simulated</h1></body></html>");
    }
    const QByteArray book = sampleLogbook(path.mid(1, path.indexOf("_logbook.") - 1));
    if (book.isEmpty())
        return WebServer::response(404, {});
    return WebServer::response(200, path.endsWith(".dat") ? qCompress(book) : book);
}

} // namespace

WebServer::WebServer()
    : m_handler(serveLogbooks)
{
    connect(&m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket* socket = m_server.nextPendingConnection()) {
            connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            connect(socket, &QTcpSocket::readyRead, this, [this, socket] {
                constexpr int longestHead = 8192;
                const QByteArray head = socket->peek(longestHead);
                if (head.contains("\r\n\r\n"))
                    socket->write(m_handler(socket->readAll()));
                if (head.contains("\r\n\r\n") || head.size() == longestHead)
                    socket->disconnectFromHost();
            });
        }
    });
}

Result<> WebServer::listen(quint16 port)
{
    if (m_server.listen(QHostAddress::LocalHost, port))
        return {};
    return fail(Cause::PortBusy, Tr::tr("Cannot listen on port %1.").arg(port),
                asSentence(m_server.errorString()));
}

QString WebServer::place() const
{
    return QString("127.0.0.1:%1").arg(m_server.serverPort());
}

QByteArray WebServer::response(int status, const QByteArray& body, const QByteArray& headers)
{
    return "HTTP/1.1 " + QByteArray::number(status) + " -\r\nConnection: close\r\nContent-Length: "
           + QByteArray::number(body.size()) + "\r\n" + headers + "\r\n" + body;
}

} // namespace lackmus::sim
