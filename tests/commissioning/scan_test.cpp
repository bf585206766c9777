#include "core/commissioning/scan.h"
#include "core/device/monitor.h"
#include "tests/support/plant_rig.h"
#include "tests/support/scripted_link.h"
#include "tests/support/suite.h"

#include <random>

namespace lackmus::test {
namespace {

ScanOptions oneSetting()
{
    return {.addresses = parseAddresses("1-247").value(),
            .baud = 9600,
            .format = CharFormat::N1,
            .framing = Framing::Rtu};
}

/// "3:jumo-digiline", by address.
QString hitsOf(const Scan& scan)
{
    QMap<int, QString> found;
    for (const Hit& hit : scan.hits())
        found[hit.address] =
            QString("%1:%2").arg(hit.address).arg(hit.profile ? hit.profile->id : hit.describe());
    return found.values().join(u' ');
}

} // namespace

/// Times are those of the virtual clock: wire time and the devices' delays.
class ScanTest : public Suite
{
    Q_OBJECT

private slots:
    static void theQuickSweepMissesNoDeviceWhateverItsDelay()
    {
        std::minstd_rand random(5); // NOLINT(bugprone-random-generator-seed)
        const QStringList types{"jumo-202535", "jumo-digiline", "kobold-apm1", "eh-liquiline"};
        int collisions = 0;
        Duration longest{};
        for (int round = 0; round < 60; ++round) {
            QMap<int, QString> devices;
            // Every other round crowds them together.
            const unsigned span = round % 2 == 0 ? 99 : 8;
            while (devices.size() < types.size())
                devices.insert(int(1 + random() % span), {});
            QStringList names;
            QStringList expected;
            for (const int address : devices.keys()) {
                const QString& type = types[(names.size() + round) % 4];
                names << QString("%1@%2").arg(type).arg(address);
                expected << QString("%1:%2").arg(address).arg(type);
            }
            PlantRig rig(names, {.baud = 9600, .format = CharFormat::N1});
            for (sim::Server* device : rig.plant.line().devices())
                device->setLatency(
                    std::chrono::milliseconds(4 + random() % (round < 30 ? 60 : 540)));
            rig.plant.line().setFaults(round % 3 == 0 ? sim::Fault::Echo : sim::Faults());
            Scan scan(rig.connection);
            QVERIFY(rig(scan.run(oneSetting())));
            QCOMPARE(hitsOf(scan), expected.join(u' '));
            QVERIFY(rig.writes().isEmpty());
            collisions += rig.plant.line().collisions();
            longest = std::max(longest, rig.clock.now());
        }
        qInfo() << "collisions:" << collisions << "longest:" << toSeconds(longest) << "s";
        QVERIFY(collisions > 60);
    }

    static void eachFamilyIsFoundAtEveryResponseTime_data()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<int>("baud");
        QTest::addColumn<int>("slowest");
        for (const auto& [type, baud, slowest] : {std::tuple("jumo-digiline", 9600, 525),
                                                  {"jumo-digiline", 38400, 525},
                                                  {"jumo-202530", 4800, 256},
                                                  {"jumo-202545", 9600, 253},
                                                  {"kobold-acm1", 9600, 130},
                                                  {"kobold-apm1", 19200, 130},
                                                  {"eh-liquiline", 19200, 300},
                                                  {"eh-liquiline", 1200, 300}})
            QTest::addRow("%s %d", type, baud) << type << baud << slowest;
    }

    static void eachFamilyIsFoundAtEveryResponseTime()
    {
        QFETCH(const QString, type);
        QFETCH(const int, baud);
        QFETCH(const int, slowest);
        PlantRig rig({type}, {baud, CharFormat::E1});
        const ScanOptions options{.addresses = parseAddresses("1-40").value(),
                                  .baud = baud,
                                  .format = CharFormat::E1,
                                  .framing = Framing::Rtu,
                                  .insist = true};
        for (int delay = 1; delay <= slowest; delay += delay < 60 ? 1 : 3) {
            const int address = 1 + delay * 7 % 40;
            rig.server().configure(address, {baud, CharFormat::E1});
            rig.server().setLatency(delay * 1ms);
            Scan scan(rig.connection);
            QVERIFY(rig(scan.run(options)));
            QCOMPARE(QString("%1 ms ").arg(delay) + hitsOf(scan),
                     QString("%1 ms %2:%3").arg(delay).arg(address).arg(type));
        }
    }

    static void aResponseTimeThatVariesHidesNoDevice()
    {
        std::minstd_rand random(7); // NOLINT(bugprone-random-generator-seed)
        const QMap<QString, unsigned> slowest{
            {"jumo-digiline", 525}, {"jumo-202530", 250}, {"kobold-apm1", 130}};
        PlantRig rig(
            {"kobold-apm1", "jumo-digiline", "jumo-202530", "kobold-apm1", "jumo-digiline"});
        rig.script = [&](const Frame&) {
            for (sim::Server* device : rig.plant.line().devices())
                device->setLatency(1ms * int(random() % slowest[device->profile().id]));
            return sim::Faults();
        };
        ScanOptions options = oneSetting();
        options.addresses.resize(60);
        for (int round = 0; round < 80; ++round) {
            QStringList expected;
            int address = 3;
            for (sim::Server* device : rig.plant.line().devices()) {
                device->configure(address += 1 + int(random() % 8), {});
                expected << QString("%1:%2").arg(address).arg(device->profile().id);
            }
            Scan scan(rig.connection);
            QVERIFY(rig(scan.run(options)));
            QCOMPARE(hitsOf(scan), expected.join(u' '));
        }
    }

    static void aPromptRefusalIsNeverLost()
    {
        for (const int baud : {9600, 19200, 38400}) {
            PlantRig rig({"jumo-digiline@9"}, {baud, CharFormat::N1});
            rig.script = [](const Frame& request) {
                return request.pdu.endsWith('\6') ? sim::Fault::Busy : sim::Faults();
            };
            for (Duration delay = 2ms; delay <= 35ms; delay += 500us) {
                rig.server().setLatency(delay);
                Scan scan(rig.connection);
                QVERIFY(rig(scan.run({.addresses = parseAddresses("1-16").value(),
                                      .baud = baud,
                                      .format = CharFormat::N1,
                                      .framing = Framing::Rtu,
                                      .insist = true})));
                QVERIFY2(scan.hits().size() == 1,
                         qPrintable(QString("%1 baud, %2 µs").arg(baud).arg(delay.count())));
            }
        }
    }

    static void everyModelHasOneOfTheBlocks()
    {
        for (const ProfilePointer& profile : Catalogue::builtIn().profiles()) {
            for (const bool jBus : {false, profile->knowsJBus}) {
                PlantRig rig({profile->id}, {.jBus = jBus});
                QVERIFY2(
                    std::ranges::any_of(
                        scanBlocks,
                        [&rig](const modbus::Block& block) {
                            return !rig.server().respond(modbus::readRequest(block)).isException();
                        }),
                    qPrintable(profile->id));
            }
        }
    }

    static void theAdapterIsDeafWhileItSends()
    {
        PlantRig rig({"jumo-digiline@1"});
        QByteArray heard;
        QObject::connect(&rig.plant.line(), &sim::Wire::delivered,
                         [&heard](const QByteArray& bytes) { heard += bytes; });
        const auto bytesHeardOf = [&](int registers) {
            rig.server().setLatency(15500us);
            for (const int address : {1, 2}) {
                rig.plant.line().transmit(
                    modbus::rtu::encode(
                        {address, modbus::serialise(modbus::readRequest(
                                      {QModbusDataUnit::HoldingRegisters, 8, registers}))}),
                    {});
                rig.clock.advance(LineSettings().wireTime(8) + 15ms);
            }
            rig.clock.advance(1s);
            return std::exchange(heard, {}).size();
        };
        QCOMPARE(bytesHeardOf(1), 0);
        QCOMPARE(bytesHeardOf(6), 9);
    }

    static void fourMixedDevicesTakeAThirdOfMbpollsTime()
    {
        Duration longest{};
        for (int slowAt = 5; slowAt < 99; slowAt += 9) {
            PlantRig rig({QString("jumo-202540@%1").arg(slowAt), "jumo-digiline@17",
                          "kobold-apm1@130", "eh-liquiline@201"},
                         {.baud = 9600, .format = CharFormat::N1});
            rig.server().setLatency(250ms);
            Scan scan(rig.connection);
            QVERIFY(rig(scan.run(oneSetting())));
            QCOMPARE(std::ranges::count(scan.hits(), Hit::State::Known, &Hit::state), 4);
            longest = std::max(longest, rig.clock.now());
        }
        qInfo() << "longest:" << toSeconds(longest) << "s";
        QVERIFY(longest <= 247 * 280ms / 3);
    }

    static void aLiquilineAsDeliveredIsFoundFirst()
    {
        PlantRig rig({"eh-liquiline"});
        Scan scan(rig.connection);
        QVERIFY(rig(scan.run({.first = true})));
        QCOMPARE(hitsOf(scan), "247:eh-liquiline");
        QCOMPARE(scan.hits()[0].identity.serialNumber, "SIM-44247");
        QCOMPARE(scan.hits()[0].identity.tag, "Demo CM448");
        qInfo() << toSeconds(rig.clock.now()) << "s";
        QVERIFY(rig.clock.now() < 3s);
    }

    static void otherSettingsAndFramingsAreReached()
    {
        PlantRig mixed({"jumo-digiline@1", "kobold-apm1@254", "jumo-202530@2", "jumo-202530@77"});
        mixed.server(2).configure(2, {4800, CharFormat::O1});
        mixed.server(3).configure(77, {4800, CharFormat::O1});
        Scan scan(mixed.connection);
        QVERIFY(mixed(scan.run({})) && scan.leftSomeOut());
        QCOMPARE(hitsOf(scan), "1:jumo-digiline 2:jumo-202530 77:jumo-202530 254:kobold-apm1");

        PlantRig ascii({"eh-liquiline@133"}, {.baud = 2400});
        ascii.plant.line().setFraming(Framing::Ascii);
        Scan far(ascii.connection);
        QVERIFY(ascii(far.run({.baud = 2400, .first = true})));
        QCOMPARE(far.hits().value(0).dialect.text(), "2400 8E1 ASCII");
        QVERIFY(ascii(ascii.connection.attach(far.hits()[0].request())));
    }

    static void anExceptionIsAFind()
    {
        VirtualClock clock(testEpoch());
        auto link = std::make_unique<ScriptedLink>(clock);
        link->fallback = [](const QByteArray& request) {
            return request.front() == 9
                       ? ScriptedLink::Chunks{{20ms, modbus::rtu::encode(
                                                         {9, char(request[1] | 0x80) + hex("02")})}}
                       : ScriptedLink::Chunks();
        };
        Connection connection(clock, std::move(link));
        Scan scan(connection);
        QVERIFY(resultOf(clock, scan.run(oneSetting())));
        QCOMPARE(hitsOf(scan), "9:Unknown Modbus device");
    }

    static void twoOnOneAddressAreNamed_data()
    {
        QTest::addColumn<bool>("thorough");
        QTest::newRow("quick") << false;
        QTest::newRow("thorough") << true;
    }

    static void twoOnOneAddressAreNamed()
    {
        QFETCH(const bool, thorough);
        PlantRig rig({"jumo-digiline@50", "jumo-digiline@50", "kobold-apm1@51"});
        ScanOptions options = oneSetting();
        options.thorough = thorough;
        Scan scan(rig.connection);
        QVERIFY(rig(scan.run(options)));
        QCOMPARE(hitsOf(scan), "50:Garbled replies: two devices on this address? 51:kobold-apm1");
        QCOMPARE(rig.clock.now() > 247 * 500ms, thorough);
    }

    static void nothingIsSentWhileAnotherMasterTalks_data()
    {
        QTest::addColumn<int>("baud");
        QTest::newRow("Another master is talking") << 9600;
        QTest::newRow("another master at another baud rate") << 38400;
    }

    static void nothingIsSentWhileAnotherMasterTalks()
    {
        QFETCH(const int, baud);
        PlantRig rig({"kobold-apm1@5"}, {.baud = baud});
        rig.plant.line().setFaults(sim::Fault::Polling);
        Scan scan(rig.connection);
        VERIFY_CONTAINS(errorOf(rig(scan.run(oneSetting()))), QTest::currentDataTag());
        QCOMPARE(rig.connection.counters().requests, 0);
        QVERIFY(rig(scan.run({.addresses = {4, 5}, .baud = baud, .first = true, .insist = true})));
        QCOMPARE(scan.hits().value(0).address, 5);
    }

    static void aFloatingLineIsNoMaster()
    {
        PlantRig rig({"kobold-apm1@5"});
        rig.plant.line().setFaults(sim::Fault::Floating | sim::Fault::Noise | sim::Fault::Pieces);
        Scan scan(rig.connection);
        QVERIFY(rig(scan.run(oneSetting())));
        QCOMPARE(hitsOf(scan), "5:kobold-apm1");
    }

    static void aHitIsOpenedAndWatchedWhileTheScanGoesOn()
    {
        PlantRig rig({"jumo-digiline@1"});
        Scan scan(rig.connection);
        auto running = scan.run({.everything = true});
        QVERIFY(rig.clock.advanceUntil([&scan] { return !scan.hits().isEmpty(); }, 1min));
        Device& device = *rig(rig.connection.attach(scan.hits()[0].request())).value();
        const Monitor monitor(device);
        const Duration before = scan.timeLeft();
        rig.clock.advance(1min);
        QVERIFY(scan.isRunning() && scan.timeLeft() < before);
        QCOMPARE(device.reading("ph").quality, Quality::Good);
        QVERIFY(device.reading("ph").time.secsTo(rig.clock.wallTime()) < 15);
        scan.cancel();
        QCOMPARE(causeOf(rig(std::move(running))), Cause::Cancelled);
        QCOMPARE(hitsOf(scan), "1:jumo-digiline");
    }

    static void aLateReplyToAProbeIsNoValue()
    {
        VirtualClock clock(testEpoch());
        auto link = std::make_unique<ScriptedLink>(clock);
        ScriptedLink& line = *link;
        line.script = {{{400ms, modbus::rtu::encode({1, hex("03 02 DEAD")})}}};
        line.fallback = [](const QByteArray& request) {
            return ScriptedLink::Chunks{
                {420ms, modbus::rtu::encode(
                            {1, request[5] == 1 ? hex("03 02 0007") : hex("03 04 0000 0000")})}};
        };
        Connection connection(clock, std::move(link));
        QVERIFY(resultOf(
            clock, modbus::Lease::read(resultOf(clock, connection.borrow({}, Framing::Rtu)).value(),
                                       1, {QModbusDataUnit::HoldingRegisters, 0, 1})));
        const modbus::Unit unit{1, {}, {{QModbusDataUnit::HoldingRegisters, 8, 2}}};
        const auto reply = resultOf(
            clock, connection.bus()->transact(
                       unit, modbus::readRequest({QModbusDataUnit::HoldingRegisters, 5, 1}),
                       Priority::User));
        QCOMPARE(modbus::wordsOf(reply.value()), modbus::Words{7});
    }
};

LACKMUS_TEST(ScanTest)

} // namespace lackmus::test

#include "scan_test.moc"
