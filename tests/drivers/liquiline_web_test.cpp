#include "core/drivers/liquiline/web_download.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"
#include <QTcpServer>
#include <QTcpSocket>

namespace lackmus::test {
namespace {

using sim::WebServer;

struct WebRig {
    WebRig() { static_cast<void>(server.listen(0)); }

    Result<QByteArray> fetch(const QString& file, const std::optional<liquiline::Login>& login = {})
    {
        liquiline::WebDownload download(clock, parseHostPort(server.place(), 80).value(), login);
        return resultOf(clock, download.fetch(file));
    }

    SystemClock clock;
    WebServer server;
};

} // namespace

class WebTest : public Suite
{
    Q_OBJECT

private slots:
    static void bothPathsAreTried()
    {
        WebRig rig;
        VERIFY_CONTAINS(rig.fetch("Calibration_logbook.csv").value(), "Zero point");
        VERIFY_CONTAINS(errorOf(rig.fetch("Data7_logbook.csv")), "does not have Data7_logbook.csv");
        rig.server.setHandler([](const QByteArray& head) {
            return WebServer::response(200, head.startsWith("GET /userfiles/a.dat ")
                                                ? hex("00 FF 0D")
                                                : "<html>start page");
        });
        QCOMPARE(rig.fetch("a.dat"), hex("00 FF 0D"));
    }

    static void aServerThatTricklesIsGivenUp()
    {
        VirtualClock clock(testEpoch());
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        liquiline::WebDownload download(
            clock, parseHostPort("127.0.0.1", server.serverPort()).value(), {});
        qint64 received = 0;
        std::optional<Result<QByteArray>> end;
        connect(&download, &liquiline::WebDownload::progress,
                [&received](qint64 count) { received = count; });
        whenDone(&download, download.fetch("a.csv"),
                 [&end](const Result<QByteArray>& result) { end = result; });
        QTRY_VERIFY(server.hasPendingConnections());
        QTcpSocket* socket = server.nextPendingConnection();
        QTRY_VERIFY(socket->bytesAvailable() > 0);
        socket->write("HTTP/1.1 200 OK\r\nContent-Length: 1000\r\n\r\n");
        for (int sent = 1; sent <= 13 && !end; ++sent) {
            socket->write("x");
            QTRY_VERIFY((clock.advance(0s), end || received == sent));
            clock.advance(3s);
        }
        VERIFY_CONTAINS(errorOf(end.value_or(QByteArray())), "too slowly: 12 bytes");
    }

    static void aLoginIsAskedForAndNotKept()
    {
        WebRig rig;
        QCOMPARE(causeOf(rig.fetch("heartbeat.fhtml")), Cause::LoginNeeded);
        QCOMPARE(errorOf(rig.fetch("heartbeat.fhtml", liquiline::Login{"admin", "guess"})),
                 "The web server did not accept the login.");
        VERIFY_CONTAINS(rig.fetch("heartbeat.fhtml", liquiline::Login{"admin", "admin"}).value(),
                        "Heartbeat");
        QCOMPARE(causeOf(rig.fetch("heartbeat.fhtml")), Cause::LoginNeeded);
    }

    static void onlyRedirectsOnTheSameServerAreFollowed()
    {
        WebRig rig;
        WebRig other;
        int strayRequests = 0;
        other.server.setHandler([&strayRequests](const QByteArray&) {
            return WebServer::response(200, QByteArray::number(++strayRequests));
        });
        QByteArray target = "/b.csv";
        rig.server.setHandler([&target](const QByteArray& head) {
            return head.startsWith("GET /b.csv ")
                       ? WebServer::response(200, "b")
                       : WebServer::response(302, {}, "Location: " + target + "\r\n");
        });
        QCOMPARE(rig.fetch("a.csv"), "b");
        target = "/a.csv";
        VERIFY_CONTAINS(errorOf(rig.fetch("a.csv")), "without end");
        for (const QString& place :
             {other.server.place(), rig.server.place().replace("127.0.0.1", "localhost")}) {
            target = "http://" + place.toUtf8() + "/b.csv";
            VERIFY_CONTAINS(errorOf(rig.fetch("a.csv")), "another host");
        }
        QCOMPARE(strayRequests, 0);
    }

    static void aFileThatIsTooLargeOrBreaksOffIsRefused()
    {
        WebRig rig;
        QByteArray response = "HTTP/1.1 200 -\r\nContent-Length: 999999999\r\n\r\nabc";
        rig.server.setHandler([&response](const QByteArray&) { return response; });
        VERIFY_CONTAINS(errorOf(rig.fetch("a.csv")), "larger than 32 MiB");
        response = "HTTP/1.1 200 -\r\n\r\n" + QByteArray(liquiline::WebDownload::maxSize + 1, 'x');
        VERIFY_CONTAINS(errorOf(rig.fetch("a.csv")), "larger than 32 MiB");
        response = WebServer::response(200, "a;b\n1;2\n").chopped(2);
        VERIFY_CONTAINS(errorOf(rig.fetch("a.csv")), "closed the connection");
    }
};

LACKMUS_TEST(WebTest)

} // namespace lackmus::test

#include "liquiline_web_test.moc"
