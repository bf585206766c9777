#include "core/device/device_files.h"
#include "core/workspace/output_test_run.h"
#include "tests/support/service_shop.h"

namespace lackmus::test {

class ForcingsTest : public Suite
{
    Q_OBJECT

    static constexpr auto cm448 = "eh-liquiline@126";
    static constexpr auto apm1 = "kobold-apm1@3";

    static void addBuses()
    {
        QTest::addColumn<bool>("profibus");
        QTest::newRow("Modbus") << false;
        QTest::newRow("PROFIBUS") << true;
    }
    static sim::Plant::Setup busOfRow()
    {
        QFETCH(const bool, profibus);
        return profibus ? ServiceShop::onProfibus() : sim::Plant::Setup();
    }

    static bool drives(ServiceShop& shop, OutputTestRun& run)
    {
        return shop.outcomeOf(run.prepare()) && shop.outcomeOf(run.drive());
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aHoldEndsAfterItsTime_data() { addBuses(); }
    static void aHoldEndsAfterItsTime()
    {
        ServiceShop shop(cm448, busOfRow());
        QCOMPARE(errorOf(shop.hold(1min)), "no error");
        QVERIFY(shop.liquiline().isOnHold());
        QCOMPARE(ServiceShop::notes(), 1);
        VERIFY_CONTAINS(shop.shown(), "Hold through DO 1, until");
        QVERIFY(shop.open().forcings.extend(shop.find("do1"), 1min));
        shop.pass(115s);
        QVERIFY(shop.liquiline().isOnHold());
        shop.pass(15s);
        QVERIFY(!shop.liquiline().isOnHold() && shop.isIdle());
        QCOMPARE(ServiceShop::notes(), 0);
        VERIFY_CONTAINS(shop.news(), "its time was up");
        QCOMPARE(usualOutput(shop.open().device, OutputRole::Hold), shop.find("do1"));
    }

    static void aHoldEndsAtTheNextConnectionAfterACrash_data() { addBuses(); }
    static void aHoldEndsAtTheNextConnectionAfterACrash()
    {
        ServiceShop shop(cm448, busOfRow());
        QVERIFY(shop.hold());
        shop.workspace.reset();
        shop.pass(1h);
        QVERIFY(shop.liquiline().isOnHold());
        shop.connectAnew();
        QVERIFY(shop.waitFor([&shop] { return !shop.news().isEmpty(); }));
        VERIFY_CONTAINS(shop.news(), "had left this behind");
        QVERIFY(!shop.liquiline().isOnHold());
        QCOMPARE(ServiceShop::notes(), 0);
    }

    static void aKillAtAnyRequestLeavesNothingForced()
    {
        int killsWhileForced = 0;
        for (int survived = 0; survived < 60; survived += 2) {
            ServiceShop shop(apm1);
            auto run = std::make_unique<OutputTestRun>(shop.open(), *shop.find("analog_output1"));
            QVERIFY(shop.outcomeOf(run->prepare()));
            const int last = shop.requests + survived;
            whenDone(shop.workspace.get(), run->drive(), [](const Result<>&) {});
            shop.clock.advanceUntil([&] { return shop.requests >= last; }, 1min);
            run.reset();
            killsWhileForced += int(shop.server().number("analog_output1_simulation") != 0);
            shop.connectAnew();
            shop.pass(20s);
            QCOMPARE(shop.server().number("analog_output1_simulation"), 0);
            QCOMPARE(shop.server().number("analog_output1_simulated_value"), 0);
            QCOMPARE(ServiceShop::notes(), 0);
        }
        QVERIFY(killsWhileForced > 0 && killsWhileForced < 30);
    }

    static void aReleaseThatFailsIsToldAndTriedAgain()
    {
        ServiceShop shop(cm448);
        QVERIFY(shop.hold());
        shop.script = [](const Frame&) { return sim::Faults(sim::Fault::LostRequest); };
        VERIFY_CONTAINS(errorOf(shop.outcomeOf(shop.open().forcings.releaseAll())), "not released");
        QVERIFY(shop.liquiline().isOnHold());
        QCOMPARE(ServiceShop::notes(), 1);
        shop.script = {};
        QVERIFY(shop.waitFor([&shop] { return shop.isIdle(); }));
        QVERIFY(!shop.liquiline().isOnHold());
    }

    static void aLostReplySendsNothingTwice()
    {
        ServiceShop shop(cm448);
        shop.script = [](const Frame& frame) {
            return PlantShop::isWrite(frame) ? sim::Faults(sim::Fault::LostReply) : sim::Faults();
        };
        QCOMPARE(errorOf(shop.hold()), "no error");
        QCOMPARE(shop.writes.size(), 1);
        QCOMPARE(shop.writes.first().pdu, hex("10 00FA 0002 04 0001 0000"));
    }

    static void whatAnotherMasterHasSetIsLeftAlone()
    {
        ServiceShop shop(cm448);
        shop.server().setNumbers({{"do1", 1}, {"do1_status", 0}});
        VERIFY_CONTAINS(errorOf(shop.hold()), "has that value already");
        shop.server().setNumbers({{"ao1", 2}, {"ao1_status", 0}});
        QVERIFY(shop.force({.output = shop.find("ao1"), .value = 12.5, .length = 1min}));
        QCOMPARE(shop.server().number("ao1"), 12.5);
        shop.server().set("ao1", 7.0);
        shop.pass(2min);
        VERIFY_CONTAINS(shop.news(), "ended early");
        QCOMPARE(shop.server().number("ao1"), 7.0);
        QCOMPARE(shop.writes.size(), 1);
    }

    static void anotherDeviceIsNotReleased()
    {
        ServiceShop shop(cm448);
        QVERIFY(shop.hold(1min));
        shop.server().becomeAnother();
        shop.pass(3min);
        shop.connectAnew();
        shop.pass(1min);
        QCOMPARE(shop.writes.size(), 1);
        QCOMPARE(ServiceShop::notes(), 1);
    }

    static void aKoboldWithOtherSettingsWaitsForTheUser()
    {
        ServiceShop shop(apm1);
        auto run = std::make_unique<OutputTestRun>(shop.open(), *shop.find("relay1"));
        QVERIFY(drives(shop, *run));
        run.reset();
        shop.server().becomeAnother();
        shop.connectAnew();
        shop.pass(1min);
        VERIFY_CONTAINS(shop.shown(), "has other settings");
        QCOMPARE(shop.server().number("relay1_manual"), 1);
        QVERIFY(shop.outcomeOf(shop.open().forcings.releaseAnyway(shop.find("relay1_manual"))));
        QCOMPARE(shop.server().number("relay1_manual"), 2);
    }

    static void aTwinOnAnotherPortDoesNotUseUpTheNote()
    {
        ServiceShop shop("kobold-acm1-inductive@3");
        auto run = std::make_unique<OutputTestRun>(shop.open(), *shop.find("relay1"));
        QVERIFY(drives(shop, *run));
        run.reset();
        shop.portName = "other";
        for (const int position : {2, 1}) {
            shop.server().set("relay1_manual", qint64{position});
            shop.connectAnew();
            shop.pass(30s);
            VERIFY_CONTAINS(shop.news() + shop.shown(),
                            position == 1 ? "on another port" : "may be another device");
            QCOMPARE(shop.writes.size(), 1);
        }
        // Nor does it hide behind another model's name.
        shop.portName = "test";
        shop.names = QStringList{"kobold-acm1@3"};
        shop.connectAnew();
        shop.pass(30s);
        QCOMPARE(shop.server().number("relay1_manual"), 2);
    }

    static void aPumpThatSomebodyHasStoppedStaysOff()
    {
        ServiceShop shop(apm1);
        auto run = std::make_unique<OutputTestRun>(shop.open(), *shop.find("relay1"));
        QVERIFY(drives(shop, *run));
        shop.server().set("relay1_manual", qint64{0});
        shop.pass(10s);
        VERIFY_CONTAINS(errorOf(shop.outcomeOf(run->finish())), "somebody else has changed this");
        run.reset();
        shop.server().set("relay1_manual", qint64{1});
        shop.connectAnew();
        shop.pass(30s);
        QCOMPARE(shop.writes.size(), 1);
        shop.server().set("relay1_manual", qint64{2});
        QVERIFY(shop.waitFor([&shop] { return shop.isIdle(); }));
        QCOMPARE(ServiceShop::notes(), 0);
    }

    static void aHoldWhoseStatusFaltersIsStillReleased()
    {
        ServiceShop shop(cm448);
        QVERIFY(shop.hold());
        shop.server().set("do1_status", qint64{2});
        QVERIFY(shop.waitFor([&shop] { return shop.isIdle(); }));
        QCOMPARE(shop.server().number("do1"), 0);
        VERIFY_CONTAINS(questionFor(shop.open().device,
                                    {.output = shop.find("do1"), .role = OutputRole::Cleaning})
                            .details,
                        "last used it for a hold");
    }

    static void nothingIsForcedWithoutItsNote()
    {
        ServiceShop shop(cm448);
        QVERIFY(QDir().mkpath(dataFolder())
                && replaceFile(dataFolder() + "/forced", "a file in the folder's place"));
        VERIFY_CONTAINS(errorOf(shop.hold()), "Nothing was");
        QVERIFY(shop.writes.isEmpty() && shop.isIdle());
    }

    static void aNoteOfFormat1IsReleasedAndNamesNoSetting()
    {
        const QByteArray note = contentOf(SOURCE_DIR "/tests/fixtures/forced/format-1.yaml");
        for (const bool isSound : {true, false}) {
            ServiceShop shop(cm448);
            QVERIFY(shop.outcomeOf(shop.open().device.identifyFully()));
            const QString folder = folderFor(shop.open().device, "forced");
            QVERIFY(QDir().mkpath(folder));
            QVERIFY(replaceFile(folder + u'/' + filePrefixFor(shop.open().device) + "1.yaml",
                                isSound ? note : QByteArray(note).replace("do1", "watchdog")));
            shop.server().setNumbers({{"do1", 1}, {"do1_status", 0}});
            shop.connectAnew();
            shop.pass(20s);
            QCOMPARE(shop.liquiline().isOnHold(), !isSound);
            VERIFY_CONTAINS(shop.news(), isSound ? "has released it now" : "cannot be read");
        }
    }

    static void aCleaningIsFollowedToItsStart()
    {
        ServiceShop shop(cm448);
        const auto clean = [&shop](const char* key) {
            return shop.force({.output = shop.find(key), .role = OutputRole::Cleaning});
        };
        VERIFY_CONTAINS(errorOf(clean("do5")), "shows no new cleaning");
        QCOMPARE(clean("do2").value_or(""),
                 "The device has taken the start. Cleaning 1: Cleaning.");
        QCOMPARE(shop.server().number("do2"), 0);
        QVERIFY(shop.isIdle());

        ServiceShop old(cm448, {.liquiline = {.oldFirmware = true}});
        VERIFY_CONTAINS(
            old.force({.output = old.find("do2"), .role = OutputRole::Cleaning}).value_or(""),
            "cannot read whether");
    }

    static void aLoopTestIsJudgedAndRecorded()
    {
        ServiceShop shop(apm1);
        OutputTestRun run(shop.open(), *shop.find("analog_output1"));
        QVERIFY(shop.outcomeOf(run.prepare()) && shop.writes.isEmpty());
        for (const auto& [level, arrived] : {std::pair(4.0, 4.1), {12.0, 11.95}, {20.0, 19.89}}) {
            QVERIFY(shop.outcomeOf(run.drive()));
            shop.pass(2s);
            QCOMPARE(shop.server().number("analog_output1"), level);
            QVERIFY(shop.outcomeOf(run.enter(arrived)));
        }
        QVERIFY(!run.level() && shop.outcomeOf(run.finish()));
        QCOMPARE(shop.server().number("analog_output1_simulation"), 0);
        const auto test = std::get<OutputTest>(shop.history().events.value(0).what);
        QCOMPARE(test.judge(test.steps[0]), Conformity::Passed);
        QCOMPARE(test.judge(test.steps[2]), Conformity::Failed);
        QCOMPARE(test.conformity(), Conformity::Failed);
    }

    static void anAnswerAfterTheReleaseDoesNotCount()
    {
        ServiceShop shop(apm1);
        OutputTestRun run(shop.open(), *shop.find("relay2"));
        QVERIFY(drives(shop, run) && shop.outcomeOf(run.enter(1)) && shop.outcomeOf(run.drive()));
        shop.pass(OutputTestRun::timePerLevel + 10s);
        QCOMPARE(shop.server().number("relay2_manual"), 2);
        VERIFY_CONTAINS(errorOf(shop.outcomeOf(run.enter(0))), "does not count");
        QVERIFY(shop.outcomeOf(run.finish()));
        VERIFY_CONTAINS(describe(shop.history().events.value(0)), "Unfinished");
    }
};

LACKMUS_TEST(ForcingsTest)

} // namespace lackmus::test

#include "forcings_test.moc"
