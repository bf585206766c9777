#include "core/calibration/buffer_store.h"
#include "core/commissioning/backup.h"
#include "core/commissioning/findings.h"
#include "core/device/monitor.h"
#include "tests/support/plant_rig.h"
#include "tests/support/suite.h"

#include <list>

namespace lackmus::test {
namespace {

/// Ten digiLines and two Liquilines on one line, all open as in the window.
struct FullLine : PlantRig {
    explicit FullLine(double watchdog = 5, bool open = true)
        : PlantRig(names(), {9600, CharFormat::N1})
    {
        for (int index = 10; index < 12; ++index)
            server(index).set("watchdog", watchdog);
        for (int address = 1; open && address <= 12; ++address) {
            devices << &attach(address, address <= 10 ? "jumo-digiline" : "eh-liquiline");
            monitors.emplace_back(*devices.last()).setUnattended(address > 1);
        }
        clock.advance(1min);
    }

    static QStringList names()
    {
        QStringList all;
        for (int address = 1; address <= 12; ++address)
            all << QString("%1@%2")
                       .arg(address <= 10 ? "jumo-digiline" : "eh-liquiline")
                       .arg(address);
        return all;
    }

    /// Lets time pass until `done`. False as soon as a Liquiline raises S969.
    bool staysFedUntil(const std::function<bool()>& done)
    {
        const auto raised = [this] {
            return server<sim::Liquiline>(10).isRaised(0, 969)
                   || server<sim::Liquiline>(11).isRaised(0, 969);
        };
        return clock.advanceUntil([&] { return raised() || done(); }, 20min) && !raised();
    }

    template <typename T>
    bool staysFedDuring(Task<T> task)
    {
        Scope scope(clock);
        const Promise<T> result = scope.guard(std::move(task));
        return staysFedUntil([&result] { return result.isSettled(); });
    }

    QList<Device*> devices;
    std::list<Monitor> monitors;
};

} // namespace

/// Times are those of the virtual clock.
class WatchdogTest : public Suite
{
    Q_OBJECT

private slots:
    static void ourOwnWorkNeverTripsIt_data()
    {
        QTest::addColumn<double>("watchdog");
        QTest::newRow("as delivered") << 5.0;
        QTest::newRow("short") << 2.5;
    }

    static void ourOwnWorkNeverTripsIt()
    {
        QFETCH(const double, watchdog);
        FullLine line(watchdog);
        line.server(0).setLatency(500ms);
        line.server(4).setPowered(false);
        line.server(5).setPowered(false);
        Claims claims;
        Calibration calibration(*line.devices.first(), claims);
        calibration.prepare();
        QVERIFY(
            line.staysFedUntil([&] { return calibration.phase() == Calibration::Phase::Ready; }));
        QVERIFY(calibration.start(
            {Method::TwoPoint, BufferStore().find(phQuantity().usualStandards).value()}));
        QVERIFY(line.staysFedUntil([&] {
            calibration.proceed();
            calibration.store();
            return calibration.phase() == Calibration::Phase::Done;
        }));
        QCOMPARE(line.server<sim::DigiLine>(0).calibrationsStored(), 1);

        Scan scan(line.connection);
        QVERIFY(line.staysFedDuring(scan.run({.brief = true})));
        QCOMPARE(scan.hits().size(), 10);
        QVERIFY(line.staysFedDuring(checkLine(line.connection, {{9600, CharFormat::N1, 5}})));
        QVERIFY(line.staysFedDuring(checkLine(line.connection, {{9600, CharFormat::N1, 11}})));
    }

    static void itIsFedWithoutPollingAndOnlyWhileOpen()
    {
        WorksRig rig;
        const Device& device = rig.device();
        const auto raised = [&rig] { return rig.works.transmitter.isRaised(0, 969); };
        rig.requests.clear();
        QVERIFY(!rig.clock.advanceUntil(raised, 1min));
        QVERIFY(rig.requests.size() <= 22);
        rig.connection.remove(&device);
        QVERIFY(rig.clock.advanceUntil(raised, 6s));

        WorksRig without;
        without.works.transmitter.set("watchdog", 0.0);
        without.device();
        without.requests.clear();
        without.clock.advance(1min);
        QVERIFY(without.requests.isEmpty());
    }

    static void openDevicesDoNotSlowTheCheckOfADeadLine()
    {
        const auto secondsOfCheck = [](bool open) {
            FullLine line(5, open);
            line.plant.line().setFaults(sim::Fault::Swapped);
            line.clock.advance(1min);
            const Instant began = line.clock.now();
            std::optional<Instant> told;
            const CheckOptions options{
                {9600, CharFormat::N1, 1}, false, [&](const LineEvidence& known) {
                    if (!told && progressOf(known).contains("No reply here: Address 1, 9600 8N1."))
                        told = line.clock.now();
                }};
            const bool right =
                codeOf(findingsOf(line(checkLine(line.connection, options)).value()).value(0).kind)
                == u"silence";
            return right && told.value_or(1h) < began + 6s ? toSeconds(line.clock.now() - began)
                                                           : qQNaN();
        };
        const double alone = secondsOfCheck(false);
        qInfo() << "alone:" << alone << "s, with twelve open:" << secondsOfCheck(true) << "s";
        // It waits for the one request that is under way.
        VERIFY_NEAR(secondsOfCheck(true), alone, 1.1);
    }

    static void aLineThatDiesAsTheCheckBeginsShowsNoGoodValue_data()
    {
        QTest::addColumn<bool>("scanning");
        QTest::newRow("idle") << false;
        QTest::newRow("during a scan") << true;
    }

    static void aLineThatDiesAsTheCheckBeginsShowsNoGoodValue()
    {
        QFETCH(const bool, scanning);
        FullLine line;
        Scan scan(line.connection);
        if (scanning)
            whenDone(&scan, scan.run({}), [](const Result<>&) {});
        line.clock.advance(20s);
        scan.cancel();
        line.plant.line().setFaults(sim::Fault::Swapped);
        const Instant began = line.clock.now();
        auto checking = checkLine(line.connection, {{9600, CharFormat::N1, 1}});
        line.clock.advance(12s);
        for (const Device* device : std::as_const(line.devices))
            QVERIFY(device->reading("ph").quality != Quality::Good
                    && device->reading("ai1").quality != Quality::Good);
        QVERIFY(line(std::move(checking)));
        // Alone it takes 50 s. The first devices need their timeouts to turn out silent.
        VERIFY_NEAR(toSeconds(line.clock.now() - began), 50, 6);
    }

    static void aDeviceThatDropsOutDuringAScanIsFedAgain()
    {
        FullLine line;
        Scan scan(line.connection);
        auto scanning = scan.run({.everything = true});
        line.server(10).setPowered(false);
        QVERIFY(line.clock.advanceUntil(
            [&line] { return !line.devices[10]->reading("ai1").number(); }, 31s));
        line.clock.advance(10s);
        line.server(10).setPowered(true);
        QVERIFY(line.clock.advanceUntil(
            [&line] { return line.devices[10]->reading("ai1").number().has_value(); }, 1min));
        QVERIFY(line.staysFedUntil(
            [&line, end = line.clock.now() + 30s] { return line.clock.now() > end; }));
        QVERIFY(scan.isRunning());
    }

    static void theUsersWorkLeavesNoOldValueLookingFresh()
    {
        FullLine line;
        line.server(0).setLatency(520ms);
        const Device& other = *line.devices[3];
        const auto age = [&] { return other.reading("ph").time.secsTo(line.clock.wallTime()); };
        int fresh = 0;
        for (int round = 0; round < 200; ++round) {
            line.read(*line.devices.first(), {"millivolts"});
            const bool good = other.reading("ph").quality == Quality::Good;
            QVERIFY(!good || age() <= 32);
            fresh += int(good);
        }
        QVERIFY2(fresh > 50, qPrintable(QString::number(fresh)));
        const auto lease = line(line.connection.borrow({}, Framing::Rtu));
        line.clock.advance(Monitor::freshFor + 2s);
        QVERIFY(other.reading("ph").stale && !other.reading("ph").number());
    }

    static void aHealthyLineCountsNoRefusal()
    {
        PlantRig rig({"jumo-digiline@1", "jumo-202530@2", "jumo-202545@3", "kobold-apm1@4",
                      "kobold-acm1@5", "eh-liquiline@6"},
                     {9600, CharFormat::N1});
        int refusals = 0;
        int errors = 0;
        QObject::connect(&rig.connection.line(), &LineOwner::traffic, [&](const Traffic& traffic) {
            refusals += int(modbus::exceptionCodeOf(traffic.frame.pdu) != 0);
            errors += int(traffic.isError());
        });
        std::list<Monitor> monitors;
        for (int address = 1; address <= 6; ++address)
            monitors.emplace_back(rig.attach(address));
        rig.clock.advance(6min);
        for (const DevicePointer& device : rig.connection.devices())
            QVERIFY(rig(takeBackup(*device)));
        QVERIFY(refusals > 10);
        QCOMPARE(errors, 0);
        QCOMPARE(rig.connection.counters().exceptions, 0);

        rig.server<sim::Liquiline>(5).setWriteProtected(true);
        QVERIFY(!rig(rig.connection.devices().back()->write(
            claimOn(*rig.connection.devices().back()), "watchdog", 7.0)));
        QCOMPARE(rig.connection.counters().exceptions, 1);
    }
};

LACKMUS_TEST(WatchdogTest)

} // namespace lackmus::test

#include "watchdog_test.moc"
