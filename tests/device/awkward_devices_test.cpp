#include "core/commissioning/scan.h"
#include "tests/support/plant_rig.h"
#include "tests/support/profibus_rig.h"
#include "tests/support/scripted_link.h"
#include "tests/support/suite.h"

namespace lackmus::test {

/// Times are those of the virtual clock.
class AwkwardDevicesTest : public Suite
{
    Q_OBJECT

private slots:
    static void aCalibrationGoesOnWhenARequestIsPutOff_data()
    {
        QTest::addColumn<sim::Fault>("fault");
        QTest::newRow("busy") << sim::Fault::Busy;
        QTest::newRow("gateway timeout") << sim::Fault::GatewayTimeout;
        QTest::newRow("accepted") << sim::Fault::Acknowledge;
    }

    static void aCalibrationGoesOnWhenARequestIsPutOff()
    {
        QFETCH(const sim::Fault, fault);
        Wizard rig;
        // It befalls each write once, and every seventh read.
        Frame lastWrite;
        rig.script = [&](const Frame& request) {
            if (!PlantRig::isWrite(request))
                return rig.requests.size() % 7 == 0 ? fault : sim::Faults();
            return std::exchange(lastWrite, request) == request ? sim::Faults() : fault;
        };
        QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Calibration::Phase::Done));
        QCOMPARE(rig.sensor.calibrationsStored(), 1);
        QCOMPARE(rig.sensor.faultySteps(), 0);
        QCOMPARE(rig.stepsSent().size(), fault == sim::Fault::Busy ? 10 : 5);
    }

    static void aBusyDeviceIsAskedAgainAfterAPause()
    {
        Rig rig;
        rig.device();
        const Instant free = rig.clock.now() + 2s;
        rig.script = [&](const Frame&) {
            return rig.clock.now() < free ? sim::Fault::Busy : sim::Faults();
        };
        rig.requests.clear();
        QCOMPARE(rig.read({"millivolts"})["millivolts"].quality, Quality::Good);
        QVERIFY(rig.requests.size() <= 6);
        QCOMPARE(rig.connection.counters().exceptions, 0);

        rig.script = [](const Frame&) { return sim::Fault::Busy; };
        VERIFY_CONTAINS(rig.read({"ph"}).error.value_or(Error()).text(), "busy (exception 06)");
    }

    static void aWriteThatIsCarriedOutLaterIsWaitedFor_data()
    {
        QTest::addColumn<sim::Faults>("faults");
        QTest::addColumn<int>("seconds");
        QTest::addColumn<QString>("outcome");
        QTest::newRow("plain") << sim::Faults() << 6 << "no error";
        QTest::newRow("lost reply") << sim::Faults(sim::Fault::LostReply) << 6 << "no error";
        QTest::newRow("0B") << sim::Faults(sim::Fault::GatewayTimeout) << 6 << "no error";
        QTest::newRow("05") << sim::Faults(sim::Fault::Acknowledge) << 15 << "no error";
        QTest::newRow("05, and never")
            << sim::Faults(sim::Fault::Acknowledge) << 3600 << "It is not known whether";
    }

    static void aWriteThatIsCarriedOutLaterIsWaitedFor()
    {
        QFETCH(const sim::Faults, faults);
        QFETCH(const int, seconds);
        QFETCH(const QString, outcome);
        Rig rig;
        rig.device();
        rig.script = [&](const Frame& request) {
            if (!PlantRig::isWrite(request))
                return sim::Faults();
            rig.clock.schedule(rig.clock.now(), [&rig] { rig.sensor.set("filter_time", 2.0); });
            rig.clock.schedule(rig.clock.now() + seconds * 1s,
                               [&rig] { rig.sensor.set("filter_time", 7.0); });
            return faults;
        };
        VERIFY_CONTAINS(errorOf(rig.write("filter_time", 7.0)), outcome);
        QCOMPARE(rig.writes().size(), 1);
    }

    static void twoSingleRegistersAreReadWithoutAStall_data()
    {
        QTest::addColumn<bool>("equal");
        QTest::addColumn<bool>("refuses");
        QTest::addColumn<double>("exchanges"); // The most for one value, in the time of one.
        QTest::newRow("different") << false << true << 1.1;
        QTest::newRow("equal") << true << true << 2.2;
        QTest::newRow("different, and silent about the rest") << false << false << 1.6;
        QTest::newRow("equal, and silent about the rest") << true << false << 15.0;
    }

    static void twoSingleRegistersAreReadWithoutAStall()
    {
        QFETCH(const bool, equal);
        QFETCH(const bool, refuses);
        QFETCH(const double, exchanges);
        VirtualClock clock(testEpoch());
        ScriptedLink link(clock);
        link.fallback = [&](const QByteArray& request) {
            const QByteArray pdu =
                request[5] == 1 ? hex("03 02 00") + (equal ? '\1' : request[3]) : hex("83 02");
            return request[5] == 1 || refuses
                       ? ScriptedLink::Chunks{{20ms, modbus::rtu::encode({1, pdu})}}
                       : ScriptedLink::Chunks();
        };
        modbus::Bus bus(clock, link);
        const modbus::Unit unit{1, {300ms}, {{QModbusDataUnit::HoldingRegisters, 10, 1}}};
        constexpr int reads = 60;
        for (int index = 0; index < reads; ++index) {
            // The first is read twice, as when the device is identified.
            const quint16 start = index > 0 && index % 2 == 0 ? 50 : 10;
            const auto reply = resultOf(
                clock, bus.transact(
                           unit, modbus::readRequest({QModbusDataUnit::HoldingRegisters, start, 1}),
                           Priority::User));
            QCOMPARE(errorOf(reply), "no error");
            QCOMPARE(modbus::wordsOf(reply.value()), modbus::Words{equal ? quint16(1) : start});
        }
        VERIFY_NEAR(toSeconds(clock.now()) / reads / toSeconds(20ms + LineSettings().frameGap()), 0,
                    exchanges);
        QCOMPARE(bus.counters().exceptions, 0);
    }

    static void oneStrayReplyDoesNotSwapTwoSingleRegisters_data()
    {
        QTest::addColumn<QString>("fate");
        for (const char* fate : {"repeated", "overtaken", "stalled"})
            QTest::newRow(fate) << fate;
    }

    static void oneStrayReplyDoesNotSwapTwoSingleRegisters()
    {
        QFETCH(const QString, fate);
        for (Duration delay = 10ms; delay < 1500ms; delay += 17ms) {
            VirtualClock clock(testEpoch());
            ScriptedLink link(clock);
            Instant stalledUntil{};
            // Each reply has its register's number, and then a count.
            link.fallback = [&](const QByteArray& request) {
                const QByteArray reply = modbus::rtu::encode(
                    {1, request[5] == 1 ? hex("03 02") + request[3] + char(link.sent.size())
                                        : hex("83 02")});
                const bool struck = link.sent.size() == 5;
                if (struck && fate == u"repeated")
                    return ScriptedLink::Chunks{{30ms, reply}, {30ms + delay, reply}};
                if (struck && fate == u"overtaken")
                    return ScriptedLink::Chunks{{330ms + delay, reply}};
                stalledUntil = std::max(stalledUntil, clock.now()) + (struck ? 2 * delay : 30ms);
                return ScriptedLink::Chunks{{stalledUntil - clock.now(), reply}};
            };
            modbus::Bus bus(clock, link);
            const modbus::Unit unit{1, {300ms}, {{QModbusDataUnit::HoldingRegisters, 10, 1}}};
            for (int index = 0; index < 60; ++index) {
                const int start = index % 2 == 0 ? 50 : 10;
                const auto reply = resultOf(
                    clock,
                    bus.transact(unit,
                                 modbus::readRequest({QModbusDataUnit::HoldingRegisters, start, 1}),
                                 Priority::User));
                QVERIFY2(reply ? modbus::wordsOf(*reply).first() >> 8 == start
                               : reply.error().isLineFault() && index < 20,
                         qPrintable(QString("%1 ms, read %2: %3")
                                        .arg(delay / 1ms)
                                        .arg(index)
                                        .arg(errorOf(reply))));
            }
        }
    }

    static void aMalformedReplyIsNoOtherMaster_data()
    {
        QTest::addColumn<QByteArray>("pdu");
        QTest::addColumn<QString>("text");
        QTest::newRow("like a request")
            << hex("03 03 00 00 02") << "It has 5 bytes after the address, not 6.";
        QTest::newRow("a byte short")
            << hex("03 04 00 00 02") << "It has 5 bytes after the address, not 6.";
        QTest::newRow("a byte long")
            << hex("03 05 00 00 00 00 02") << "It has 7 bytes after the address, not 6.";
        QTest::newRow("wrong count")
            << hex("03 08 00 00 00 02") << "It announces 8 bytes, and has 4.";
        QTest::newRow("wrong function") << hex("04 04 00 00 00 02") << "Its function is 4, not 3.";
    }

    static void aMalformedReplyIsNoOtherMaster()
    {
        QFETCH(const QByteArray, pdu);
        QFETCH(const QString, text);
        VirtualClock clock(testEpoch());
        ScriptedLink link(clock);
        link.fallback = [&pdu](const QByteArray&) {
            return ScriptedLink::Chunks{{20ms, modbus::rtu::encode({1, pdu})}};
        };
        modbus::Bus bus(clock, link);
        const auto reply = resultOf(
            clock, bus.transact({}, modbus::readRequest({QModbusDataUnit::HoldingRegisters, 0, 2}),
                                Priority::User));
        VERIFY_CONTAINS(errorOf(reply), text);
        QCOMPARE(bus.counters().foreign + bus.counters().timeouts, 0);
    }

    static void aSlaveThatSearchesForTheBaudRateIsFound()
    {
        ProfibusRig rig;
        rig.station.searchBaudRate(10);
        QCOMPARE(errorOf(rig.attach()), "no error");

        ProfibusRig unknown;
        unknown.station.searchBaudRate(10);
        Scan scan(unknown.connection);
        QVERIFY(unknown(scan.run({})));
        QCOMPARE(scan.hits().size(), 1);
        QCOMPARE(scan.hits().first().state, Hit::State::Known);
    }

    static void oneStrayByteIsNoMaster_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<bool>("sends");
        QTest::newRow("00") << hex("00") << true;
        QTest::newRow("FF") << hex("FF") << true;
        QTest::newRow("many") << hex("00 FF 00 00") << false;
    }

    static void oneStrayByteIsNoMaster()
    {
        QFETCH(const QByteArray, bytes);
        QFETCH(const bool, sends);
        ProfibusRig rig;
        rig.clock.schedule(500ms, [&] { emit rig.line.delivered(bytes); });
        QCOMPARE(rig.attach().has_value(), sends);
        QCOMPARE(rig.line.bytesSent() > 0, sends);
    }
};

LACKMUS_TEST(AwkwardDevicesTest)

} // namespace lackmus::test

#include "awkward_devices_test.moc"
