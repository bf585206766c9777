#include "tests/support/property.h"
#include "tests/support/rig.h"
#include "tests/support/scripted_link.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

/// A bus whose device holds in each register its own address, unless the script says otherwise.
struct ScriptedBus {
    ScriptedBus()
    {
        link.fallback = [](const QByteArray& request) {
            return ScriptedLink::Chunks{{20ms, replyTo(request)}};
        };
        static_cast<void>(bus.open({}));
    }

    static QByteArray replyTo(const QByteArray& request)
    {
        const modbus::Words asked = modbus::toWords(request.mid(2, 4));
        modbus::Words words(asked[1]);
        std::iota(words.begin(), words.end(), asked[0]);
        return modbus::rtu::encode(
            {quint8(request[0]), hex("03") + char(2 * words.size()) + modbus::toBytes(words)});
    }

    Promise<Result<QModbusResponse>> ask(int start, int count = 1,
                                         Priority priority = Priority::User)
    {
        return bus.transact(
            unit, modbus::readRequest({QModbusDataUnit::HoldingRegisters, start, count}), priority);
    }

    /// The first register of the reply.
    Result<int> read(int start, int count = 1)
    {
        return resultOf(clock, ask(start, count)).map([](const QModbusResponse& reply) {
            return int(modbus::wordsOf(reply).first());
        });
    }

    Result<QModbusResponse> write()
    {
        return resultOf(
            clock, bus.transact(unit, modbus::writeRequest(0x22C2, {2700}, true), Priority::User));
    }

    VirtualClock clock{testEpoch()};
    ScriptedLink link{clock};
    modbus::Bus bus{clock, link};
    modbus::Unit unit{
        1,
        {300ms},
        {{QModbusDataUnit::HoldingRegisters, 100, 1}, {QModbusDataUnit::HoldingRegisters, 200, 3}}};
};

// The manual's frames for the CIP duration.
constexpr const char* read2400 = "01 03 22 C2 00 01 2F 8E";
constexpr const char* reply2400 = "01 03 02 09 60 BE 3C";
constexpr const char* write2700 = "01 06 22 C2 0A 8C 25 4B";

} // namespace

class LineFaultsTest : public Suite
{
    Q_OBJECT

private slots:
    static void anEchoInTwoPiecesNeedsNoSetting()
    {
        ScriptedBus line;
        line.link.script = {
            {{2ms, hex(read2400).left(3)}, {9ms, hex(read2400).mid(3)}, {20ms, hex(reply2400)}},
            {{9ms, hex(write2700)}, {20ms, hex(write2700)}}};
        QCOMPARE(line.read(0x22C2), 2400);
        QVERIFY(line.write());
        QCOMPARE(line.link.sent.size(), 2);
    }

    static void theEchoOfAWriteIsNeverItsReply()
    {
        ScriptedBus unknown;
        unknown.link.script = {{{9ms, hex(write2700)}}};
        VERIFY_CONTAINS(errorOf(unknown.write()), "Only the adapter's echo");

        ScriptedBus known;
        known.link.script = {{{9ms, hex(read2400) + hex(reply2400)}}, {{9ms, hex(write2700)}}};
        QCOMPARE(known.read(0x22C2), 2400);
        QCOMPARE(causeOf(known.write()), Cause::NoReply);
    }

    static void noiseAroundAReplyOrAnExceptionIsCounted()
    {
        ScriptedBus line;
        line.link.script = {{{20ms, hex("00 01 03 02 09 60 BE 3C FF")}},
                            {{20ms, hex("FF 01 83 02 C0 F1 00")}}};
        QCOMPARE(line.read(0x22C2), 2400);
        QCOMPARE(causeOf(line.read(0x4000, 4)), Cause::NoSuchRegister);
        QCOMPARE(line.bus.counters().noiseBytes, 4);
        QCOMPARE(line.link.sent.size(), 2);
    }

    static void piecesAreOneFrame()
    {
        ScriptedBus line;
        line.link.script = {{{16ms, hex("01")}, {32ms, hex("03 02 09")}, {48ms, hex("60 BE 3C")}}};
        QCOMPARE(line.read(0x22C2), 2400);
        QCOMPARE(line.link.sent.size(), 1);
    }

    static void aLateReplyIsNeverGivenToTheNextRequest()
    {
        for (const bool probes : {true, false}) {
            // The device works through its requests in order, however late.
            for (Duration late = 250ms; late < 4s; late += 35ms) {
                ScriptedBus line;
                line.unit.probes.resize(probes ? 2 : 0);
                Instant busyUntil = late;
                line.link.fallback = [&](const QByteArray& request) {
                    busyUntil = std::max(busyUntil, line.clock.now()) + 20ms;
                    return ScriptedLink::Chunks{
                        {busyUntil - line.clock.now(), ScriptedBus::replyTo(request)}};
                };
                for (int address = 1; address <= 8; ++address)
                    QCOMPARE(line.read(address).value_or(address), address);
                QCOMPARE(line.read(9), 9);
            }
        }
    }

    static void aRepeatedReplyIsDropped()
    {
        for (Duration delay = 0ms; delay < 20ms; delay += 1ms) {
            ScriptedBus line;
            line.link.script = {{{20ms, hex(reply2400)}, {20ms + delay, hex(reply2400)}}};
            QCOMPARE(line.read(0x22C2), 2400);
            QCOMPARE(line.read(7), 7);
            QCOMPARE(line.read(8), 8);
        }
    }

    static void theLineDoesNotStayOneReplyBehind()
    {
        ScriptedBus line;
        int counter = 2400;
        line.link.script = {{{20ms, hex(reply2400)}, {27ms, hex(reply2400)}}};
        line.link.fallback = [&](const QByteArray& request) {
            const QByteArray counted =
                modbus::rtu::encode({1, hex("03 02") + modbus::toBytes({quint16(++counter)})});
            return ScriptedLink::Chunks{
                {20ms, request == hex(read2400) ? counted : ScriptedBus::replyTo(request)}};
        };
        for (int round = 0; round < 4; ++round)
            QVERIFY(line.read(0x22C2));
        const Result<int> latest = line.read(0x22C2);
        QCOMPARE(latest, counter);
    }

    static void equalValuesInTwoRegistersAreStillRead()
    {
        ScriptedBus line;
        line.link.fallback = [](const QByteArray& request) {
            return ScriptedLink::Chunks{
                {20ms, request[5] == 1 ? hex(reply2400) : ScriptedBus::replyTo(request)}};
        };
        QCOMPARE(line.read(1), 2400);
        QCOMPARE(line.read(2), 2400);
    }

    static void aStaleReplyInTheBufferIsDropped()
    {
        ScriptedBus line;
        line.link.play({{0ms, hex(reply2400) + hex(reply2400).left(4)}});
        QCOMPARE(line.read(7), 7);
    }

    static void ourReplyIsFoundBehindAnotherUnits()
    {
        ScriptedBus line;
        line.link.script = {{{20ms, hex("08 03 04 BD C2 7D 70 C6 17") + hex(reply2400)}}};
        QCOMPARE(line.read(0x22C2), 2400);
        QCOMPARE(line.bus.counters().foreign, 1);
    }

    static void aDamagedReplyIsRepeatedCountedAndNamed_data()
    {
        QTest::addColumn<QByteArray>("reply");
        QTest::addColumn<QString>("cause");
        QTest::newRow("checksum") << hex("01 03 04 80 00 42 8C E2 F7") << "bad checksum";
        QTest::newRow("cut") << hex("01 03 04 80 00 42") << "cut short";
        QTest::newRow("too few registers") << hex(reply2400) << "wrong length";
        QTest::newRow("wrong baud rate") << hex("78 E6 00 9E F8 80") << "baud rate";
    }

    static void aDamagedReplyIsRepeatedCountedAndNamed()
    {
        QFETCH(const QByteArray, reply);
        QFETCH(const QString, cause);
        ScriptedBus line;
        line.link.script = {{{20ms, reply}}};
        QCOMPARE(line.read(5, 2), 5);
        QCOMPARE(line.bus.counters().damaged, 1);

        line.link.fallback = [&reply](const QByteArray&) {
            return ScriptedLink::Chunks{{20ms, reply}};
        };
        line.clock.advance(1min);
        VERIFY_CONTAINS(errorOf(line.read(5, 2)), cause);
        QCOMPARE(line.bus.counters().damaged, 1 + modbus::RetryRules::readAttempts);
    }

    static void aWriteIsNeverRepeated()
    {
        ScriptedBus line;
        line.link.fallback = nullptr;
        QCOMPARE(causeOf(line.write()), Cause::NoReply);
        QCOMPARE(line.link.sent, QList<QByteArray>{hex(write2700)});
    }

    static void addressesUpTo254Work()
    {
        ScriptedBus line;
        for (line.unit.address = 248; line.unit.address <= 254; ++line.unit.address)
            QCOMPARE(line.read(7), 7);
    }

    static void twoDevicesOnOneAddressAreNamed()
    {
        ScriptedBus line;
        line.link.fallback = [](const QByteArray& request) {
            return ScriptedLink::Chunks{{20ms, ScriptedBus::replyTo(request)},
                                        {150ms, hex(reply2400)}};
        };
        static_cast<void>(line.read(7));
        line.clock.advance(1s);
        VERIFY_CONTAINS(errorOf(line.read(7)), "Two devices probably share this address");

        line.link.fallback = ScriptedBus().link.fallback;
        QCOMPARE(line.read(7), 7);
    }

    static void anotherMastersReplyIsNotTakenForOurs()
    {
        ScriptedBus line;
        line.link.fallback = [](const QByteArray&) {
            return ScriptedLink::Chunks{{10ms, hex(read2400)}, {30ms, hex(reply2400)}};
        };
        VERIFY_CONTAINS(errorOf(line.read(7)), "Another master");
    }

    static void aLineThatNeverFallsSilentEndsInAnError()
    {
        ScriptedBus line;
        line.link.fallback = nullptr;
        for (Duration time = 0ms; time < 5s; time += 2ms)
            line.link.play({{time, hex("55")}});
        QCOMPARE(causeOf(line.read(7)), Cause::DamagedReply);
        QVERIFY(line.clock.now() < 5s);
    }

    static void theUserGoesAheadOfPolling()
    {
        ScriptedBus line;
        line.ask(1, 2, Priority::Background);
        line.ask(2, 4, Priority::Background);
        QCOMPARE(line.read(0x22C2), 0x22C2);
        QCOMPARE(line.link.sent, QList<QByteArray>{hex(read2400)});
    }

    static void silenceAndPaceAreKept()
    {
        ScriptedBus line;
        line.unit.timing.silence = 50ms;
        QVERIFY(line.read(1));
        const Instant answered = line.clock.now();
        line.unit = {2, {300ms, 0ms, 200ms}};
        QVERIFY(line.read(2));
        QCOMPARE(line.clock.now() - answered, 70ms);
        QVERIFY(line.read(3));
        QCOMPARE(line.clock.now() - answered, 270ms);
    }

    static void noMixOfFaultsGivesAWrongValue()
    {
        QVERIFY(holdsForAll([] {
            ScriptedBus line;
            Instant busyUntil{};
            line.link.fallback = [&](const QByteArray& request) {
                const QByteArray reply = ScriptedBus::replyTo(request);
                const QList<QList<QByteArray>> fates{{reply},
                                                     {reply},
                                                     {},
                                                     {reply, reply},
                                                     {request, reply},
                                                     {reply.left(4)},
                                                     {reply.left(3), reply.mid(3)},
                                                     {'\0' + reply}};
                busyUntil = std::max(busyUntil, line.clock.now())
                            + (anyInt(0, 5) == 0 ? anyInt(200, 900) * 1ms : 0ms);
                ScriptedLink::Chunks chunks;
                for (const QByteArray& bytes : fates[anyInt(0, int(fates.size()) - 1)]) {
                    busyUntil += anyInt(0, 30) * 1ms;
                    chunks.append({busyUntil - line.clock.now(), bytes});
                }
                return chunks;
            };
            for (int round = 0; round < 25; ++round) {
                const int address = anyInt(1, 3);
                RC_ASSERT(line.read(address, anyInt(1, 3)).value_or(address) == address);
            }
        }));
    }
};

LACKMUS_TEST(LineFaultsTest)

} // namespace lackmus::test

#include "line_faults_test.moc"
