#include "core/calibration/logbook.h"
#include "core/commissioning/relocation.h"
#include "core/commissioning/restore.h"
#include "core/diagnostics/status_log.h"
#include "core/drivers/liquiline/analyzer.h"
#include "core/drivers/liquiline/sampler.h"
#include "tests/support/profibus_rig.h"
#include "tests/support/suite.h"
#include "tests/support/typed.h"

#include <QSignalSpy>

namespace lackmus::test {

/// A write goes only where the user agreed.
class ConsentTest : public Suite
{
    Q_OBJECT

    static bool goesOn(const QString& /*doing*/) { return true; }

private slots:
    static void anotherDeviceAtTheAddressIsNotWritten_data()
    {
        QTest::addColumn<QString>("pairs");
        QTest::newRow("eh-liquiline") << "controller1_xp=20";
        QTest::newRow("jumo-digiline") << "filter_time=9";
        QTest::newRow("jumo-202530") << "sp1=7.2";
        QTest::newRow("kobold-apm1") << "relay1_on_delay=5";
    }

    static void anotherDeviceAtTheAddressIsNotWritten()
    {
        QFETCH(const QString, pairs);
        const QString id = QTest::currentDataTag();
        PlantRig rig({id + "@1"});
        Device& device = rig.attach(1, id);
        const ChangeSet set = planTyped(rig, device, pairs).value();
        QVERIFY(rig.plant.control("swap 1"));
        const ChangeSet done = rig(applyChanges(device, claimOn(device), set));
        VERIFY_CONTAINS(done.error.value_or(Error()).text(), "Nothing was sent");
        QVERIFY(rig.writes().isEmpty() && done.count(Change::State::NotWritten) == 1);
        QVERIFY(!rig(applyChanges(device, claimOn(device), planTyped(rig, device, pairs).value()))
                     .error);
    }

    static void anotherLiquilineOnProfibusIsNotWritten()
    {
        ProfibusRig rig;
        const QList<Setting> settings{parseSetting(rig.device(), "controller1_xp", "20").value()};
        const ChangeSet set = rig(planChanges(rig.device(), settings)).value();
        rig.records().model().becomeAnother();
        QCOMPARE(rig(applyChanges(rig.device(), claimOn(rig.device()), set))
                     .error.value_or(Error())
                     .cause,
                 Cause::DeviceChanged);
        QCOMPARE(rig.records().writesTaken(), 0);
    }

    static void aValueThatHasChangedStopsAllOfThem()
    {
        PlantRig rig({"jumo-202530@1"});
        rig.server().set("sp1", 6.5);
        Device& device = rig.attach(1);
        const ChangeSet set = planTyped(rig, device, "hys1=0.5 sp1=7.2").value();
        rig.server().set("sp1", 9.5);
        VERIFY_CONTAINS(
            rig(applyChanges(device, claimOn(device), set)).error.value_or(Error()).text(),
            "from pH 6.5 to pH 9.5");
        QVERIFY(rig.writes().isEmpty());
    }

    static void eachWriteHasItsOwnCheck()
    {
        for (const bool swapped : {true, false}) {
            PlantRig rig({"eh-liquiline@1"});
            Device& device = rig.attach(1);
            const ChangeSet set =
                planTyped(rig, device, "controller1_xp=20 controller2_xp=30").value();
            const ChangeSet done =
                rig(applyChanges(device, claimOn(device), set, [&](double share) {
                    if (share > 0)
                        swapped ? rig.server().becomeAnother()
                                : rig.server().set("controller2_xp", 11.0);
                    return true;
                }));
            QCOMPARE(fatesOf(done), "controller1_xp:written controller2_xp:not-written");
            QCOMPARE(rig.writes().size(), 1);
        }
    }

    static void aDeviceWithoutASerialNumberIsToldBeforeEachWrite()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        const ChangeSet set = planTyped(rig, device, "slope=98 hys1=0.5 sp1=7.2").value();
        const ChangeSet done = rig(applyChanges(device, claimOn(device), set, [&](double share) {
            if (share > 0.5)
                rig.server().becomeAnother();
            return true;
        }));
        QCOMPARE(fatesOf(done), "slope:written hys1:written sp1:not-written");
        QVERIFY(rig.writes().size() == 2 && done.doubtsDevice);
    }

    static void aSwapDuringAWriteLeavesItNotKnown_data()
    {
        anotherDeviceAtTheAddressIsNotWritten_data();
    }

    static void aSwapDuringAWriteLeavesItNotKnown()
    {
        QFETCH(const QString, pairs);
        const QString id = QTest::currentDataTag();
        for (const sim::Faults fault :
             QList<sim::Faults>{sim::Fault::LostRequest, sim::Fault::LostReply, {}}) {
            PlantRig rig({id + "@1"});
            Device& device = rig.attach(1, id);
            const ChangeSet set = planTyped(rig, device, pairs).value();
            rig.script = [&](const Frame& request) {
                if (!PlantRig::isWrite(request))
                    return sim::Faults();
                rig.server().becomeAnother();
                return fault;
            };
            const ChangeSet done = rig(applyChanges(device, claimOn(device), set));
            QVERIFY(rig.writes().size() == 1 && done.count(Change::State::Unknown) == 1);
            QVERIFY(done.doubtsDevice
                    && !done.error.value_or(Error()).text().contains("Nothing was sent"));
        }
    }

    static void nothingIsKeptOfTwoDevicesAsOne()
    {
        for (const char* name : {"jumo-digiline@1", "jumo-202530@1", "eh-liquiline@1"}) {
            PlantRig rig({name});
            Device& device = rig.attach(1);
            const auto swapping = [&rig](double share) {
                if (share > 0.4)
                    rig.server().becomeAnother();
                return true;
            };
            QVERIFY(!rig(takeBackup(device, swapping)) && rig(device.identifyFully()));
            QVERIFY(rig(takeBackup(device)));
            if (hasLogbook(device))
                QCOMPARE(causeOf(rig(readLogbook(device, swapping))), Cause::DeviceChanged);
        }
    }

    static void aMeasuredValueMayMoveMeanwhile()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        const ChangeSet set = planTyped(rig, device, "temperature=20").value();
        rig.server().set("temperature", 25.1);
        QCOMPARE(fatesOf(rig(applyChanges(device, claimOn(device), set))), "temperature:written");
    }

    static void neitherARestoreNorAMoveReachesAnother()
    {
        PlantRig rig({"eh-liquiline@1"});
        Device& device = rig.attach(1);
        const Backup backup = rig(takeBackup(device)).value();
        rig.server().set("controller1_xp", 11.0);
        const Restore plan = rig(planRestore(device, backup)).value();
        rig.server().becomeAnother();
        const Place faster{{38400, device.place().settings.format}, 1};
        QCOMPARE(rig(relocate(rig.connection, device, claimOn(device), plan.set.consent, faster))
                     .error.value_or(Error())
                     .cause,
                 Cause::DeviceChanged);
        QCOMPARE(rig(applyRestore(device, claimOn(device), plan)).set.error.value_or(Error()).cause,
                 Cause::DeviceChanged);
        QVERIFY(rig.writes().isEmpty());
    }

    static void noCommandReachesAnother()
    {
        WorksRig analyzer(sim::Works::analyzerAddress);
        const Consent toAnalyzer = consentTo(analyzer.clock, analyzer.device());
        WorksRig sampler(sim::Works::samplerAddress);
        const Consent toSampler = consentTo(sampler.clock, sampler.device());
        for (sim::Server* server : analyzer.works.line.devices() + sampler.works.line.devices())
            server->becomeAnother();
        QCOMPARE(
            causeOf(resultOf(analyzer.clock,
                             giveOrder(analyzer.device(), claimOn(analyzer.device()),
                                       liquiline::AnalyzerOrder::Fieldbus, toAnalyzer, goesOn))),
            Cause::DeviceChanged);
        QCOMPARE(causeOf(resultOf(sampler.clock, liquiline::stopSampling(sampler.device(),
                                                                         claimOn(sampler.device()),
                                                                         toSampler, goesOn))),
                 Cause::DeviceChanged);
        QCOMPARE(causeOf(resultOf(sampler.clock,
                                  liquiline::takeSample(sampler.device(), claimOn(sampler.device()),
                                                        {1, 100}, toSampler, goesOn))),
                 Cause::DeviceChanged);
        QVERIFY(std::ranges::none_of(analyzer.requests + sampler.requests, PlantRig::isWrite));
    }

    static void aSwappedLiquilineIsNoticedAndItsEventsGoWithIt()
    {
        PlantRig rig({"eh-liquiline@1"});
        Device& device = rig.attach(1);
        Monitor monitor(device);
        const StatusLog log(device, monitor);
        QVERIFY(rig.plant.control("raise 1 22 F"));
        QVERIFY(rig.clock.advanceUntil(
            [&] { return !log.events().isEmpty() && !device.identity().serialNumber.isEmpty(); },
            1min));
        QVERIFY(rig.plant.control("swap 1"));
        const QSignalSpy replaced(&device, &Device::replaced);
        QVERIFY(rig.plant.control("clear 1 22"));
        QVERIFY(rig.clock.advanceUntil([&replaced] { return !replaced.isEmpty(); }, 1min));
        QVERIFY(log.events().isEmpty());
    }
};

LACKMUS_TEST(ConsentTest)

} // namespace lackmus::test

#include "consent_test.moc"
