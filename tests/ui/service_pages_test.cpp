#include "tests/support/records.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::test {

class ServicePagesTest : public Suite
{
    Q_OBJECT

    static bool presses(Technician& user, const QString& name)
    {
        if (!user.waitsFor([&] {
                return user.named<QPushButton>(name) != nullptr
                       && user.named<QPushButton>(name)->isEnabled();
            }))
            return false;
        QTest::mouseClick(user.named<QPushButton>(name), Qt::LeftButton);
        return true;
    }

    static bool holds(Technician& user)
    {
        if (!user.triesDemo() || !user.selects("Demo CM448") || !user.opensPage("Service")
            || !user.clicks("Put on hold…") || !presses(user, "accept")
            || !user.sees("Choose an output."))
            return false;
        user.named<QComboBox>("output")->setCurrentText("DO 1");
        return presses(user, "accept") && user.sees("on hold through DO 1, for 30 min?")
               && !user.plant().works.transmitter.isOnHold() && presses(user, "yes")
               && user.sees("Hold through DO 1, until");
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aHoldShowsOnEveryPageUntilItIsReleased()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(holds(user) && user.plant().works.transmitter.isOnHold());
        for (int page = 0; page < user.find<QTabBar>()->count(); ++page)
            QVERIFY(user.opensPage(page) && user.sees("Hold through DO 1, until"));
        QVERIFY(user.clicks("Release now")
                && user.waitsFor([&user] { return user.named<QWidget>("forcings") == nullptr; }));
        QVERIFY(!user.plant().works.transmitter.isOnHold());
    }

    static void quittingReleasesAHold()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(holds(user) && !user.desktop.window().close()
                && user.sees("Leaving releases it now."));
        QVERIFY(presses(user, "yes")
                && user.waitsFor([&user] { return !user.desktop.window().isVisible(); }));
        QVERIFY(!user.plant().works.transmitter.isOnHold());
    }

    static void quittingAsksAgainIfTheReleaseFails()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(holds(user));
        user.plant().works.transmitter.setWriteProtected(true);
        QVERIFY(!user.desktop.window().close() && presses(user, "yes")
                && user.sees("Leave it as it is?") && user.clicks("No"));
        QVERIFY(user.sees("not released") && user.desktop.window().isVisible());
    }

    static void theStartPageListsWhatWasLeft()
    {
        const QString path = dataFolder() + "/forced/liquiline_0_1.yaml";
        QVERIFY(QDir().mkpath(dataFolder() + "/forced")
                && replaceFile(path, contentOf(SOURCE_DIR "/tests/fixtures/forced/format-1.yaml")));
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.sees("Demo CM448 @126, COM3: Hold through DO 1")
                && user.clicks("I have seen to it") && QFile::exists(path));
        QVERIFY(presses(user, "yes") && user.waitsFor([&path] { return !QFile::exists(path); }));
    }

    static void aLoopTestEndsInTheLogbook()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.goesTo("Kobold APM-1") && user.opensPage("Service")
                && user.clicks("Test this output"));
        QVERIFY(user.sees("4 mA, 12 mA, 20 mA?") && user.clicks("Start the test"));
        for (const auto& [level, typed] :
             {std::pair("4 mA", "4,02"), {"12 mA", "12"}, {"20 mA", "19.98"}}) {
            QVERIFY(user.sees(QString("this state: %1").arg(level)));
            QTest::keyClicks(user.named<QLineEdit>("number"), typed);
            QTest::keyClick(user.named<QLineEdit>("number"), Qt::Key_Return);
        }
        QVERIFY(user.sees("The test is in the history.")
                && user.named<QWidget>("forcings") == nullptr && user.clicks("Close"));

        user.named<QComboBox>("output")->setCurrentText("Relay 1");
        QVERIFY(user.clicks("Test this output") && user.clicks("Start the test")
                && user.sees("Relay 1 forced on, until") && user.clicks("Cancel"));
        QVERIFY(user.sees("Nothing was recorded.") && user.named<QWidget>("forcings") == nullptr
                && user.clicks("Close"));
        QVERIFY(user.opensPage("Logbook") && user.waitsFor([&user] {
            return user.named<QTableWidget>("serviceEvents") != nullptr;
        }));
        QCOMPARE(user.named<QTableWidget>("serviceEvents")->rowCount(), 1);
        VERIFY_CONTAINS(user.named<QTableWidget>("serviceEvents")->item(0, 2)->text(), "Passed");
    }

    static void aNewElectrodeLeadsToTheCalibration()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.opensPage("Service"));
        const double before = user.sensor().number("sensor_changes");
        QVERIFY(user.clicks("Change the electrode") && user.sees("Secure the process")
                && user.clicks("The new electrode is in") && user.clicks("Start calibration"));
        QCOMPARE(user.sensor().number("sensor_changes"), before + 1);
    }

    static void inputsAndUnknownCodesGetTheUsersWords()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.selects("Demo CM448") && user.sees("pH value (AI 1)")
                && user.clicks("Name the inputs"));
        user.named<QLineEdit>("name_ai1")->setText("<b>Outlet");
        QVERIFY(presses(user, "accept") && user.sees("<b>Outlet (AI 1)"));

        user.plant().works.transmitter.raise(2, 321, Health::Failure);
        QVERIFY(user.opensPage("Diagnostics") && user.sees("F321: ") && user.sees("Serial number: ")
                && user.clicks("Enter the display's text"));
        user.named<QLineEdit>("text")->setText("Made up");
        QVERIFY(presses(user, "accept") && user.sees("F321  Made up"));
    }
};

LACKMUS_TEST(ServicePagesTest)

} // namespace lackmus::test

#include "service_pages_test.moc"
