#include "core/device/endpoint.h"
#include "core/device/monitor.h"
#include "core/link/socket_link.h"
#include "core/simulator/tcp_listener.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

std::unique_ptr<Connection> connectionTo(Clock& clock, quint16 port, Framing framing = Framing::Tcp)
{
    return std::make_unique<Connection>(
        clock, makeLink(clock, {true, QString("127.0.0.1:%1").arg(port), framing}).value(),
        framing);
}

/// What connecting ends in when each request gets the answer that `reply` makes of it.
QString errorAgainst(const std::function<QByteArray(const QByteArray&)>& reply)
{
    SystemClock clock;
    QTcpServer server;
    server.listen(QHostAddress::LocalHost);
    QObject::connect(&server, &QTcpServer::newConnection, [&] {
        QTcpSocket* socket = server.nextPendingConnection();
        QObject::connect(socket, &QTcpSocket::readyRead,
                         [socket, &reply] { socket->write(reply(socket->readAll())); });
    });
    const auto connection = connectionTo(clock, server.serverPort());
    return errorOf(
        resultOf(clock, connection->attach({.profileId = "eh-liquiline", .timeout = 200ms})));
}

} // namespace

class NetworkTest : public Suite
{
    Q_OBJECT

private slots:
    static void hostsAreReadWithOrWithoutAPort()
    {
        QCOMPARE(parseHostPort(" plant.example ", 502).value().text(), "plant.example:502");
        QCOMPARE(parseHostPort("[::1]:8080", 502).value().text(), "[::1]:8080");
        QCOMPARE(parseHostPort("::1", 502).value().text(), "[::1]:502");
        QCOMPARE(parseHostPort("http://plant.example/", 80).value().text(), "plant.example:80");
        for (const char* wrong : {"", "a:0", "a:70000", "a b", "user:secret@a", "a/path"})
            QCOMPARE(causeOf(parseHostPort(wrong, 502)), Cause::BadInput);
    }

    static void aDroppedConnectionTurnsValuesStaleAndComesBack()
    {
        for (const Framing framing : {Framing::Tcp, Framing::Rtu}) {
            SystemClock clock;
            sim::Works works(clock);
            std::optional<sim::TcpListener> listener(std::in_place, clock, works.line, framing);
            QVERIFY(listener->listen(0));
            const quint16 port = listener->port();
            const auto connection = connectionTo(clock, port, framing);
            Device& device =
                *resultOf(clock, connection->attach({.profileId = "eh-liquiline"})).value();
            QCOMPARE(device.address(), framing == Framing::Tcp ? 0 : 247);
            const Monitor monitor(device);
            QTRY_COMPARE_WITH_TIMEOUT(device.reading("ai1").quality, Quality::Good, 30'000);

            listener.reset();
            QTRY_VERIFY_WITH_TIMEOUT(device.outage().value_or(Error()).message.contains("refused"),
                                     30'000);
            QVERIFY(device.reading("ai1").stale && !device.reading("ai1").number());
            QVERIFY(listener.emplace(clock, works.line, framing).listen(port));
            QTRY_COMPARE_WITH_TIMEOUT(device.reading("ai1").quality, Quality::Good, 30'000);
        }
    }

    static void aConnectionThatIsNeverAcceptedTimesOut()
    {
        // The event loop never runs here, so the socket stays in the middle of connecting.
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        VirtualClock clock(testEpoch());
        const auto connection = connectionTo(clock, server.serverPort());
        VERIFY_CONTAINS(errorOf(resultOf(clock, connection->attach({}))), "timed out");
        VERIFY_CONTAINS(socketError(QAbstractSocket::NetworkError, "x").text(), "unreachable");
    }

    static void aCheckTakesNoReplyToAnEarlierTransaction()
    {
        SystemClock clock;
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        QObject::connect(&server, &QTcpServer::newConnection, [&server] {
            QTcpSocket* socket = server.nextPendingConnection();
            QObject::connect(socket, &QTcpSocket::readyRead, [socket] {
                const auto before = quint16(modbus::toWords(socket->readAll()).first() - 1);
                socket->write(modbus::toBytes({before}) + hex("0000 0005 01 03 02 0007"));
            });
        });
        const auto connection = connectionTo(clock, server.serverPort());
        const auto lease = resultOf(clock, connection->borrow({}, Framing::Tcp)).value();
        for (int request = 0; request < 3; ++request) {
            const Instant sent =
                resultOf(clock,
                         modbus::Lease::read(lease, 1, {QModbusDataUnit::HoldingRegisters, 0, 1}))
                    .value();
            const modbus::Lease::Heard heard =
                resultOf(clock, modbus::Lease::listen(lease, sent + 500ms));
            QVERIFY(heard.replies.isEmpty());
            VERIFY_CONTAINS(heard.misfits.value(0).second.message, "transaction number");
        }
    }

    static void aReplyThatDoesNotFitIsNamed()
    {
        const QByteArray registers = hex("04 24 00F7") + QByteArray(34, '\0');
        VERIFY_CONTAINS(errorAgainst([&](const QByteArray& request) {
                            return request.left(4) + hex("0027 09") + registers;
                        }),
                        "the reply came from address 9");
        VERIFY_CONTAINS(errorAgainst([&](const QByteArray& request) {
                            return request.left(4) + hex("0027 00") + registers.left(9);
                        }),
                        "cut short");
        VERIFY_CONTAINS(errorAgainst([&](const QByteArray& request) {
                            return request.left(4) + hex("0005 00 04 02 00F7");
                        }),
                        "It has 4 bytes after the address, not 38.");
        VERIFY_CONTAINS(
            errorAgainst([&](const QByteArray&) { return hex("7777 0000 0027 00") + registers; }),
            "transaction number 30583");
    }
};

LACKMUS_TEST(NetworkTest)

} // namespace lackmus::test

#include "network_test.moc"
