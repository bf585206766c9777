#include "core/modbus/rtu.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

using modbus::RtuScanner;

struct Exchange {
    Frame request;
    Frame reply;
    RtuScanner scanner;
};

Exchange anyRead()
{
    const int count = anyInt(1, 125);
    const QModbusRequest request =
        modbus::readRequest({QModbusDataUnit::HoldingRegisters, anyInt(0, 0xFF00), count});
    const int unit = anyInt(1, 254);
    Exchange exchange{{unit, modbus::serialise(request)},
                      {unit, hex("03") + char(2 * count) + anyBytes(2 * count)}};
    exchange.scanner.expect(exchange.request, modbus::replyShape(request));
    return exchange;
}

/// Feeds the bytes in random pieces.
QList<RtuScanner::Finding> scanInPieces(RtuScanner& scanner, QByteArray bytes)
{
    QList<RtuScanner::Finding> findings;
    while (!bytes.isEmpty()) {
        const int size = anyInt(1, 40);
        findings << scanner.feed(bytes.left(size));
        bytes.remove(0, size);
    }
    return findings << scanner.flush();
}

QList<Frame> repliesIn(const QList<RtuScanner::Finding>& findings)
{
    QList<Frame> replies;
    for (const RtuScanner::Finding& finding : findings) {
        if (finding.kind == RtuScanner::Kind::Reply)
            replies << finding.frame;
    }
    return replies;
}

} // namespace

class RtuTest : public Suite
{
    Q_OBJECT

private slots:
    static void theChecksumIsThatOfTheStandard()
    {
        QCOMPARE(modbus::rtu::crc("123456789"), 0x4B37);
    }

    static void aReplyIsFoundBehindEchoAndNoiseInAnyPieces()
    {
        QVERIFY(holdsForAll([] {
            Exchange exchange = anyRead();
            const QByteArray echo =
                anyInt(0, 1) == 1 ? modbus::rtu::encode(exchange.request) : QByteArray();
            const QByteArray stream = echo + QByteArray(anyInt(0, 2), '\0')
                                      + modbus::rtu::encode(exchange.reply)
                                      + QByteArray(anyInt(0, 2), '\xFF');
            RC_ASSERT((repliesIn(scanInPieces(exchange.scanner, stream))
                       == QList<Frame>{exchange.reply}));
        }));
    }

    static void aReplyWithAFlippedBitIsNeverFound()
    {
        QVERIFY(holdsForAll([] {
            Exchange exchange = anyRead();
            QByteArray bytes = modbus::rtu::encode(exchange.reply);
            char& victim = bytes[anyInt(0, int(bytes.size()) - 1)];
            victim = char(victim ^ (1 << anyInt(0, 7)));
            for (const Frame& found : repliesIn(scanInPieces(exchange.scanner, bytes)))
                RC_ASSERT(found.pdu.size() != exchange.reply.pdu.size());
        }));
    }

    static void everyByteIsAccountedForOnce()
    {
        QVERIFY(holdsForAll([] {
            Exchange exchange = anyRead();
            const QByteArray stream =
                anyBytes(anyInt(0, 600)) + modbus::rtu::encode(exchange.reply).left(anyInt(0, 260));
            QByteArray accounted;
            for (const RtuScanner::Finding& finding : scanInPieces(exchange.scanner, stream))
                accounted += finding.bytes;
            RC_ASSERT((accounted == stream));
        }));
    }

    static void anExceptionInsideRegisterDataIsData()
    {
        const QModbusRequest request =
            modbus::readRequest({QModbusDataUnit::HoldingRegisters, 0, 4});
        const Frame reply{1, hex("03 08 01 83 02 C0 F1 00 00 00")};
        RtuScanner scanner;
        scanner.expect({1, modbus::serialise(request)}, modbus::replyShape(request));
        QList<RtuScanner::Finding> findings;
        for (const char byte : modbus::rtu::encode(reply))
            findings << scanner.feed({&byte, 1});
        QCOMPARE(repliesIn(findings), QList<Frame>{reply});
    }

    static void anEchoThatBeginsLikeAReplyIsAnEcho()
    {
        // The first seven bytes of this request are a sound reply to it.
        const QByteArray request = hex("04 03 02 B0 00 01 84 00");
        QVERIFY(modbus::rtu::decode(request.left(7)));
        RtuScanner scanner;
        scanner.expect({4, request.mid(1, 5)},
                       modbus::replyShape(modbus::toRequest(request.mid(1, 5))));
        QVERIFY(scanner.feed(request.left(7)).isEmpty());
        QCOMPARE(scanner.feed(request.mid(7)).value(0).kind, RtuScanner::Kind::Echo);
    }
};

LACKMUS_TEST(RtuTest)

} // namespace lackmus::test

#include "rtu_test.moc"
