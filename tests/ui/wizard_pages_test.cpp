#include "tests/support/records.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/widgets/plot.h"

#include <QLineEdit>
#include <QTableWidget>

namespace lackmus::test {

/// The wizard on controllers, and for a group.
class WizardPagesTest : public Suite
{
    Q_OBJECT

    static bool opensWizardOf(Technician& user, const QString& device)
    {
        return user.triesDemo() && user.goesTo(device) && user.sees(device)
               && user.opensPage("Calibrate");
    }

    static bool passesBothBuffers(Technician& user, bool isGroup = false)
    {
        const char* immersed = isGroup ? "They are in the buffer" : "It is in the buffer";
        return user.clicks(immersed) && user.sees("Point 1 is captured") && user.clicks("Next")
               && user.clicks(immersed) && user.sees("Point 2 is captured") && user.clicks("Next");
    }

    static void choose(QComboBox* box, int index)
    {
        box->setCurrentIndex(index);
        emit box->activated(index);
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aKoboldIsSecuredAdjustedAndOnRecord()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(opensWizardOf(user, "Kobold APM-1"));
        QVERIFY(user.sees("Lackmus cannot see whether it is on hold") && user.sees("Relay"));
        QVERIFY(user.clicks("The process is secured") && user.sees("power-off"));
        QVERIFY(user.clicks("Start calibration") && passesBothBuffers(user));
        QVERIFY(user.clicks("Write to the device") && user.sees("The calibration is stored."));
        QVERIFY(user.sees("power-off") && user.sees("only then release the hold"));
        QVERIFY(user.opensPage("Logbook") && user.sees("keeps no logbook"));
        QVERIFY(user.waitsFor([&] { return user.named<QTableWidget>("records") != nullptr; }));
        // The other is of the demo's past.
        QCOMPARE(user.named<QTableWidget>("records")->rowCount(), 2);

        QVERIFY(user.clicks("Without power") && user.sees("No reply")
                && user.clicks("Without power"));
        QVERIFY(user.sees("as after a loss of power"));
    }

    static void theWizardClaimsNothingAboutASilentSensor()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(opensWizardOf(user, "Demo pH 1") && user.clicks("Start calibration")
                && user.clicks("It is in the buffer"));
        clock.advance(3s);
        user.plant().bench.line().setFaults(sim::Fault::LostRequest);
        clock.advance(8s);
        user.plant().bench.line().setFaults({});
        QVERIFY(user.sees("Point 1 is captured"));
        // Two parts of the curve, and the two edges of the band.
        QCOMPARE(user.find<ui::Plot>()->chart()->series().size(), 4);

        const QString untouched = "keeps its old calibration until";
        QVERIFY(user.clicks("Next") && user.clicks("It is in the buffer") && user.clicks("Next")
                && user.sees(untouched));
        QVERIFY(user.clicks("Store in the sensor"));
        user.plant().bench.line().setFaults(sim::Fault::LostReply);
        QVERIFY(user.sees("Verdict if stored") && user.sees("Storing"));
        QVERIFY(user.find<QLabel>([&](QLabel* label) { return label->text().contains(untouched); })
                == nullptr);
    }

    static void aJumoWarnsWithoutAHoldAndAsksForItsUnit()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(opensWizardOf(user, "JUMO 202540")
                && user.sees("neither on hold nor in manual mode"));
        QVERIFY(user.clicks("The process is secured"));
        auto* unit = user.named<QComboBox>("unit");
        choose(unit, unit->findText("mS/cm"));
        QVERIFY(user.clicks("Cell constant") && user.clicks("Start calibration")
                && user.clicks("It is in the standard"));
        QVERIFY(user.sees("Point 1 is captured") && user.clicks("Next")
                && user.clicks("Write to the device"));
        QVERIFY(user.sees("The calibration is stored."));
    }

    static void aLiquilineIsCheckedAroundItsKeypad()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(opensWizardOf(user, "Demo CM448") && user.clicks("The process is secured"));
        QVERIFY(user.waitsFor([&] { return user.named<QLineEdit>("temperature") != nullptr; }));
        QTest::keyClicks(user.named<QLineEdit>("temperature"), "25");
        QVERIFY(user.clicks("Start with the check") && user.clicks("It is in the buffer")
                && user.clicks("Finish the check"));
        QVERIFY(user.sees("Now adjust the device at its keypad") && user.clicks("Check as left"));
        QVERIFY(user.clicks("It is in the buffer") && user.clicks("Finish the check"));
        QVERIFY(user.sees("Verdict: Passed") && user.sees("As left")
                && user.sees("only then release the hold"));
    }

    static void eightTakeTwoClicksMoreThanOne()
    {
        QList<int> clicks;
        for (const int count : {1, 8}) {
            VirtualClock clock(testEpoch());
            sim::Plant plant(clock);
            for (int number = 0; number < count; ++number)
                QVERIFY(plant.add("jumo-digiline", {}));
            Technician user(clock);
            Workspace& workspace = user.desktop.workspace();
            for (const sim::Server* sensor : plant.line().devices())
                workspace.add(std::make_unique<sim::Adapter>(plant.line(), "test"),
                              {.address = sensor->serverAddress()});
            QVERIFY(user.waitsFor([&] { return workspace.devices().size() == count; }));
            user.desktop.window().select(workspace.devices().first());
            QVERIFY(user.opensPage("Calibrate"));
            if (count > 1)
                QVERIFY(user.clicks("More sensors") && user.clicks("All on this line"));
            QVERIFY(user.clicks("Start calibration") && passesBothBuffers(user, count > 1));
            QVERIFY(user.clicks(count > 1 ? "Store all (8)" : "Store in")
                    && user.sees("release the dosing"));
            clicks << user.clickCount;
            for (sim::Server* sensor : plant.line().devices())
                QCOMPARE(dynamic_cast<sim::DigiLine&>(*sensor).calibrationsStored(), 1);
        }
        QCOMPARE(clicks[1], clicks[0] + 2);
    }

    static void theDemoHasAGroupOfAllFamilies()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.opensPage(1));
        clock.advance(30s);
        QVERIFY(user.clicks("More sensors") && user.clicks("All of them")
                && user.clicks("Start calibration"));
        QVERIFY(user.sees("Is the process secured at these devices too?")
                && user.clicks("The process is secured"));
        QVERIFY(passesBothBuffers(user, true) && user.clicks("Store all (6)")
                && user.sees("release the dosing"));
        const auto* table = user.named<QTableWidget>("group");
        QVERIFY(user.waitsFor(
            [table] { return table->findItems("Stored", Qt::MatchStartsWith).size() == 6; }));
        QVERIFY(!table->findItems("Only checked", Qt::MatchStartsWith).isEmpty());
        QCOMPARE(table->findItems("% → ", Qt::MatchContains).size(), 6);
        QVERIFY(user.sees("@21: As delivered, this device forgets"));
        QVERIFY(user.clicks("Close") && user.sees("Prepare the calibration"));
    }
};

LACKMUS_TEST(WizardPagesTest)

} // namespace lackmus::test

#include "wizard_pages_test.moc"
