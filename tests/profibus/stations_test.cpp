#include "core/commissioning/relocation.h"
#include "core/commissioning/restore.h"
#include "core/commissioning/scan.h"
#include "core/diagnostics/telegram.h"
#include "core/drivers/liquiline/analyzer.h"
#include "core/drivers/liquiline/sampler.h"
#include "core/reports/inspection.h"
#include "core/traffic/traffic_log.h"
#include "tests/support/profibus_rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {

class StationsTest : public Suite
{
    Q_OBJECT

    using Variant = sim::Liquiline::Variant;
    using State = sim::DpStation::State;

private slots:
    static void connectingCommandsNothingAndLeavingReleases()
    {
        ProfibusRig rig;
        const Snapshot now = rig.read({"ai1", "ai2", "ai5", "di1"});
        VERIFY_NEAR(now["ai1"].number(), 7.2, 0.07);
        QCOMPARE(now["ai1"].unit, "pH");
        QCOMPARE(now["ai2"].unit, "°C");
        QCOMPARE(now["ai5"].quality, Quality::Unassigned);
        QCOMPARE(now["di1"].number(), 1.0);
        QCOMPARE(rig.station.modules().outputBytes, 0);
        rig.wait(60s);
        QCOMPARE(rig.station.state(), State::Exchange);
        rig.connection.remove(&rig.device());
        rig.wait(500ms);
        QCOMPARE(rig.station.master(), profibus::Diagnosis::noMaster);
        QVERIFY(!rig.station.hasConnection());
        QCOMPARE(rig.records().writesTaken(), 0);
        QCOMPARE(rig.line.ignoredRequests(), 0);
    }

    static void takesEachIdentNumber()
    {
        for (const auto& [variant, ident] : {std::pair(Variant::Transmitter, 0x155D),
                                             {Variant::Sampler, 0x155C},
                                             {Variant::Analyzer, 0x155E},
                                             {Variant::Transmitter, 0x9760}}) {
            ProfibusRig rig(variant);
            rig.station.fixIdentNumber(ident);
            const Snapshot now = rig.read({"ai1", "station_ident"});
            QVERIFY(!now.error);
            QCOMPARE(now["station_ident"].number(), double(ident));
        }
    }

    static void onlyAGoodStatusGivesANumber()
    {
        ProfibusRig rig;
        for (int byte = 0; byte < 256; ++byte) {
            rig.records().forceStatus(1, quint8(byte));
            const Reading reading = rig.read({"ai1"})["ai1"];
            QCOMPARE(reading.status, quint8(byte));
            const bool good = (byte >= 0x80 && byte <= 0x8F) || (byte >= 0xA0 && byte <= 0xAB);
            QCOMPARE(reading.number().has_value(), good);
            QCOMPARE(reading.value == Value(), byte < 0x40);
        }
    }

    static void aRescaledInputLosesItsUnit()
    {
        ProfibusRig rig;
        rig.records().set("ai1_block_output_scale_high", 14.0);
        const Reading reading = rig.read({"ai1"})["ai1"];
        QCOMPARE(reading.quality, Quality::Uncertain);
        QVERIFY(reading.unit.isEmpty());
    }

    static void getsOverFaultsAndARestart()
    {
        using enum sim::Fault;
        ProfibusRig rig;
        QVERIFY(!rig.read({"ai1"}).error);
        for (const sim::Fault fault :
             {LostRequest, LostReply, BadChecksum, CutReply, Pieces, Noise, DoubleReply}) {
            rig.line.injectOnce(fault);
            VERIFY_NEAR(rig.read({"ai1"})["ai1"].number(), 7.2, 0.07);
        }
        rig.line.setFaults(Echo);
        rig.station.setPowered(false);
        QVERIFY(!rig.read({"ai1"})["ai1"].number());
        rig.station.setPowered(true);

        VERIFY_NEAR(rig.read({"ai1"})["ai1"].number(), 7.2, 0.07);
        rig.station.setPowered(false);
        rig.station.setPowered(true);
        VERIFY_NEAR(rig.read({"ai1"})["ai1"].number(), 7.2, 0.07);
    }

    static void explainsAFailedStartUp()
    {
        for (const auto& [fault, name] :
             {std::pair(profibus::Diagnosis::ParameterFault, "Prm_Fault"),
              {profibus::Diagnosis::ConfigurationFault, "Cfg_Fault"}}) {
            ProfibusRig rig;
            rig.station.forceFault(fault);
            VERIFY_CONTAINS(rig.read({"ai1"}).error.value_or(Error()).text(), name);
            VERIFY_CONTAINS(
                rig(readStatus(rig.device())).value_or(Status()).messages().value(0).text, name);
        }
    }

    static void staysSilentBesideAPlcAndLeavesItsSlaveAlone()
    {
        ProfibusRig rig;
        rig.line.setFaults(sim::Fault::Polling);
        VERIFY_CONTAINS(errorOf(rig.attach()), "Another master");
        rig.line.setPlcBaud(1'500'000);
        rig.wait(3s);
        QCOMPARE(causeOf(rig.attach()), Cause::OtherMaster);
        QCOMPARE(rig.line.bytesSent(), 0);
        rig.line.setFaults({});
        rig.wait(3s);
        const int approaches = rig.station.approaches();
        VERIFY_CONTAINS(errorOf(rig.attach()), "locked to master 2");
        QCOMPARE(rig.station.approaches(), approaches);
    }

    static void refusesToBeAFastMaster()
    {
        ProfibusRig rig;
        VERIFY_CONTAINS(errorOf(rig(rig.connection.attach({.baud = 1'500'000, .address = 8}))),
                        "9600 and 19200");
        QCOMPARE(rig.line.bytesSent(), 0);
    }

    static void tellsCodesWithDpv1AndCategoriesWithout()
    {
        for (const bool refused : {false, true}) {
            ProfibusRig rig;
            rig.station.setRefusesRecords(refused);
            QCOMPARE(rig(readStatus(rig.device())).value_or(Status()).health, Health::Ok);
            VERIFY_NEAR(rig.read({"ai1"})["ai1"].number(), 7.2, 0.07);
            rig.records().model().raise(2, 102, Health::Maintenance);
            rig.records().model().raise(0, 990, Health::OutOfSpecification);
            const Status status = rig(readStatus(rig.device())).value_or(Status());
            QCOMPARE(status.health, Health::OutOfSpecification);
            QCOMPARE(status.messages().size(), 2);
            QCOMPARE(status.messages()[0].shortName(), refused ? "S" : "S990");
            QCOMPARE(status.messages()[1].channel, refused ? 0 : 2);
            QCOMPARE(rig.read({"controller1_xp"})["controller1_xp"].failure,
                     refused ? std::optional(Cause::Unsupported) : std::nullopt);
        }
    }

    static void writesOnceAndKeepsTheRestOfARecord()
    {
        ProfibusRig rig;
        QVERIFY(rig.device().isRecognised());
        int writes = 0;
        rig.line.setScript([&writes](const profibus::Telegram& request) {
            return request.data.startsWith('\x5F') && ++writes == 1 ? sim::Fault::LostReply
                                                                    : sim::Faults();
        });
        QCOMPARE(errorOf(rig(
                     rig.device().write(claimOn(rig.device()), "ai2_block_output_scale_low", 4.0))),
                 "no error");
        QCOMPARE(writes, 2);
        QCOMPARE(rig.records().writesTaken(), 1);
        QCOMPARE(rig.records().get("ai2_block_output_scale_high"), Value(100.0));
        QCOMPARE(
            errorOf(rig(rig.device().write(claimOn(rig.device()), "tag", QString("Zulauf 2")))),
            "no error");
        rig.records().model().setWriteProtected(true);
        VERIFY_CONTAINS(
            errorOf(rig(rig.device().write(claimOn(rig.device()), "controller1_xp", 5.0))),
            "DIP switch 9");
        rig.connection.setReadOnly(true);
        QCOMPARE(causeOf(rig(rig.device().write(claimOn(rig.device()), "controller1_xp", 5.0))),
                 Cause::ReadOnly);
        QCOMPARE(causeOf(rig(rig.device().sendPlace(claimOn(rig.device()), "bus_address", 3))),
                 Cause::ReadOnly);
        QCOMPARE(writes, 4);
    }

    static void readsEveryRecordOfEachVariant()
    {
        for (const Variant variant : {Variant::Transmitter, Variant::Analyzer, Variant::Sampler}) {
            ProfibusRig rig(variant);
            QVERIFY(rig(rig.device().survey()));
            const Snapshot all = rig(rig.device().read(rig.device().parameters()));
            QCOMPARE(all.error.value_or(Error()).text(), "");
            QCOMPARE(rig.device().has("sensor1_ph_slope"), variant == Variant::Transmitter);
            QCOMPARE(rig.device().has("preparation1_state"), variant == Variant::Analyzer);
        }
    }

    static void backsUpAndCompares()
    {
        ProfibusRig rig;
        const Backup before = rig(takeBackup(rig.device())).value();
        QVERIFY(rig(rig.device().write(claimOn(rig.device()), "controller2_tn", 30.0)));
        const auto differences = compare(before, rig(takeBackup(rig.device())).value()).value();
        QCOMPARE(differences.size(), 1);
        QCOMPARE(differences[0].parameter->key, "controller2_tn");
    }

    static void restoresOnlyWhatDiffers()
    {
        ProfibusRig rig;
        const Backup backup = rig(takeBackup(rig.device())).value();
        const Value before = rig.records().get("controller2_tn");
        rig.records().set("controller2_tn", 77.0);
        const Restore plan = rig(planRestore(rig.device(), backup)).value();
        QCOMPARE(rig.records().writesTaken(), 0);
        const Restore done = rig(applyRestore(rig.device(), claimOn(rig.device()), plan));
        QCOMPARE(done.set.error.value_or(Error()).text(), "");
        QVERIFY(rig.records().get("controller2_tn") == before);
        QCOMPARE(rig.records().writesTaken(), 1);
    }

    static void commandsAnAnalyzerAndASampler()
    {
        using liquiline::AnalyzerOrder;
        const auto follow = [](const QString&) { return true; };
        ProfibusRig analyzer(Variant::Analyzer);
        const Consent consent = consentTo(analyzer.clock, analyzer.device());
        QCOMPARE(errorOf(analyzer(giveOrder(analyzer.device(), claimOn(analyzer.device()),
                                            AnalyzerOrder::Fieldbus, consent, follow))),
                 "no error");
        QCOMPARE(analyzer(giveOrder(analyzer.device(), claimOn(analyzer.device()),
                                    AnalyzerOrder::Measure, consent, follow))
                     .value_or(""),
                 "The measurement is finished.");
        QCOMPARE(analyzer.records().model().commandsTaken(), 2);
        ProfibusRig sampler(Variant::Sampler);
        QCOMPARE(errorOf(sampler(takeSample(sampler.device(), claimOn(sampler.device()),
                                            liquiline::Sample{.bottle = 3, .millilitres = 100.0},
                                            consentTo(sampler.clock, sampler.device()), follow))),
                 "no error");
        QCOMPARE(sampler.records().model().commandsTaken(), 1);
    }

    static void movesToAFreeAddressOnly()
    {
        ProfibusRig rig;
        const sim::DpStation& other = rig.line.addOtherMakers(9);
        QVERIFY(!rig.read({"ai1"}).error);
        const auto moveTo = [&rig](int address) {
            return rig(relocate(rig.connection, rig.device(), claimOn(rig.device()),
                                consentTo(rig.clock, rig.device()),
                                {profibus::usualSettings, address}, {}));
        };
        VERIFY_CONTAINS(moveTo(9).error.value_or(Error()).text(), "Another device");
        QCOMPARE(moveTo(12).error.value_or(Error()).text(), "");
        QCOMPARE(rig.station.address(), 12);
        VERIFY_NEAR(rig.read({"ai1"})["ai1"].number(), 7.2, 0.07);
        rig.station.fixAddress();
        VERIFY_CONTAINS(moveTo(13).error.value_or(Error()).text(), "switches");
        QCOMPARE(rig.device().address(), 12);
        QCOMPARE(other.approaches(), 0);
    }

    static void listsTheStationsAndReportsOnThem()
    {
        ProfibusRig rig;
        const sim::DpStation& other = rig.line.addOtherMakers(0);
        Scan scan(rig.connection);
        QCOMPARE(errorOf(rig(scan.run({}))), "no error");
        QCOMPARE(scan.hits().size(), 2);
        QCOMPARE(scan.hits()[0].state, Hit::State::LeftAlone);
        QCOMPARE(scan.hits()[0].identNumber, 0x80D1);
        QCOMPARE(scan.hits()[1].identity.tag, "Demo DP CM448");
        const Inspection inspection = rig(inspectLine(rig.connection, scan.hits(), true)).value();
        QVERIFY(inspection.devices[1].parameters && inspection.devices[1].status);
        rig.wait(500ms);
        QCOMPARE(other.approaches(), 0);
        QCOMPARE(rig.station.master(), profibus::Diagnosis::noMaster);
    }

    static void listensToAFastLine()
    {
        ProfibusRig rig;
        rig.line.addOtherMakers(9);
        rig.line.setPlcBaud(1'500'000);
        rig.line.setFaults(sim::Fault::Polling);
        const TrafficLog log(rig.connection);
        QVERIFY(rig.connection.listenOnly({.baud = 1'500'000}));
        rig.wait(2s);
        rig.records().model().raise(1, 100, Health::Failure);
        rig.wait(2s);
        const QList<QStringList> rows = log.stations().table();
        QCOMPARE(rows.size(), 4);
        QCOMPARE(rows[1][2], "Master");
        VERIFY_CONTAINS(rows[2][2], "Failure");
        VERIFY_CONTAINS(rows[2][3], "AI 1 = – [Bad: maintenance alarm");
        VERIFY_CONTAINS(rows[3][2], "0x80D1");
        VERIFY_CONTAINS(log.line(0), "Token from 2 to 2");
        QCOMPARE(rig.line.bytesSent(), 0);
    }
};

LACKMUS_TEST(StationsTest)

} // namespace lackmus::test

#include "stations_test.moc"
