
#include "core/base/files.h"
#include "core/base/stores.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/model/preferences.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTableWidget>
#include <QTemporaryDir>

namespace lackmus::test {
class WindowTest : public Suite
{
    Q_OBJECT

private slots:
    static void fromTheStartPageThroughASerialPortToTheCsv()
    {
        NEEDS_LINUX("a pseudo-terminal");
        LiveBench rig;
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(rig.clock, {{rig.pty.path(), "FT232R USB UART", "FTDI", "A5", 0x0403}});
        QVERIFY(user.sees("Adapter found: FTDI FT232R USB UART"));
        QVERIFY(user.clicks("Connect…"));
        QTest::mouseClick(user.named<QPushButton>("accept"), Qt::LeftButton);
        QVERIFY(user.opensPage(1) && user.sees("Zero point pH 7.06, slope 97.9 %"));
        user.named<QComboBox>("stableFor")->setCurrentText("3 s");
        QVERIFY(user.clicks("Start calibration"));
        for (const double ph : {7.0, 4.0}) {
            QVERIFY(user.sees("Rinse the electrode"));
            rig.bench.immerse({sim::Bath::Kind::Buffer, ph});
            QVERIFY(user.clicks("It is in the buffer") && user.sees("Compare the buffer"));
            VERIFY_CONTAINS(user.named<QLabel>("reference")->text(),
                            QString("buffer pH %1.00").arg(ph));
            QVERIFY(user.clicks("Next"));
        }
        QVERIFY(user.clicks("Store in the sensor") && user.sees("The calibration is stored."));
        QVERIFY(user.clicks("Export the logbook") && user.clicks("Save") && user.sees("Saved as"));
        QCOMPARE(user.clickCount + 1, 11);

        const QByteArrayList rows =
            contentOf(QDir(folder.path()).entryInfoList({"*.csv"}).value(0).filePath())
                .trimmed()
                .split('\n');
        QCOMPARE(rows.size(), 6);
        VERIFY_NEAR(rows[1].split(',')[5].toDouble(), 7.12, 0.02);
        VERIFY_NEAR(rows[1].split(',')[7].toDouble(), 96.5, 0.5);
        QVERIFY(user.clicks("Disconnect") && user.clicks("Demo pH 1 on ")
                && user.sees("Demo pH 1 (simulated)"));
    }

    static void aFailedConnectionNamesItsCause()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Connect…"));
        QTest::keyClicks(user.named<QComboBox>("port"), "/dev/ttyNONE");
        QTest::mouseClick(user.named<QPushButton>("accept"), Qt::LeftButton);
        QVERIFY(user.sees("There is no serial port /dev/ttyNONE"));
    }

    static void theLanguageSwitchesInMidCalibration()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.reachesFirstCapture());
        user.desktop.window().findChild<QAction*>("language_de")->trigger();
        QVERIFY(user.sees("Punkt 1 ist übernommen") && user.sees("Demo-Prüfplatz"));
        for (const char* button :
             {"Weiter", "Elektrode ist im Puffer", "Weiter", "Im Sensor speichern"})
            QVERIFY2(user.clicks(button), button);
        QVERIFY(user.sees("Die Kalibrierung ist gespeichert") && user.opensPage(2));
        QVERIFY(user.waitsFor(
            [&] { return user.named<QTableView>("logbook")->model()->rowCount() == 5; }));
    }

    static void aTypedReferenceCorrectsTheRecognisedOne()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.reachesFirstCapture());
        QTest::keyClick(user.named<QComboBox>("buffer"), Qt::Key_End);
        QVERIFY(!user.named<QPushButton>("next")->isEnabled());
        QTest::keyClicks(user.named<QLineEdit>("typedReference"), "7,02");
        QVERIFY(user.clicks("Next") && user.sees("second buffer"));
        QCOMPARE(user.sensor().number("reference_1"), 7.02);
    }

    static void closingTheWindowAsksAndAbortsFirst()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.reachesFirstCapture());
        QVERIFY(!user.desktop.window().close() && user.clicks("No"));
        QCOMPARE(user.sensor().step(), 2);
        QVERIFY(!user.desktop.window().close() && user.clicks("Abort calibration"));
        QVERIFY(user.waitsFor([&] { return !user.desktop.window().isVisible(); }));
        QCOMPARE(user.sensor().step() + user.sensor().calibrationsStored(), 0);
    }

    static void theWindowStaysIfTheAbortIsNotConfirmed()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.reachesFirstCapture() && user.clicks("Adapter pulled")
                && user.sees("Waiting for the sensor"));
        QVERIFY(!user.desktop.window().close() && user.clicks("Abort calibration"));
        QVERIFY(user.sees("may still be in calibration mode") && user.clicks("Adapter pulled"));
        QVERIFY(user.clicks("Check again") && user.sees("keeps its old calibration"));
        QCOMPARE(user.sensor().step(), 0);
    }

    static void aRunningCalibrationIsAbortedOnlyAfterAsking()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo());
        user.sensor().set("calibration_step", qint64{3});
        QVERIFY(user.sees("Function check") && user.opensPage(1) && user.clicks("Abort it"));
        clock.advance(5s);
        QCOMPARE(user.sensor().step(), 3);
        QVERIFY(user.clicks("Abort calibration") && user.sees("Prepare the calibration"));
        QCOMPARE(user.sensor().step(), 0);
    }

    static void theOverviewShowsQualityBitsAndPlainText()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo());
        OpenSite& site = user.desktop.workspace().site();
        const auto renaming =
            site.changePoint(site.state().points.first().point.id, {.name = "<b>Süd</b>"});
        user.sensor().set("error_status", qint64{0x0104});
        QVERIFY(user.sees("Bit 8 is set") && user.sees("0x0104")
                && user.sees("<b>Süd</b> (simulated)"));
        QCOMPARE(user.named<QLabel>("title")->textFormat(), Qt::PlainText);
        QVERIFY(user.clicks("Broken") && user.sees("No valid input value"));
        QCOMPARE(user.named<QAbstractButton>("tile_ph")->accessibleDescription(),
                 "–, No valid input value");
        QVERIFY(user.clicks("Sensor without power") && user.sees("No reply from address 1")
                && user.sees("Stale for"));

        user.sensor().set("subtype", qint64{2});
        QVERIFY(user.clicks("Sensor without power"));
        QVERIFY(user.waitsFor([&] { return user.named<QAbstractButton>("tile_ph") == nullptr; }));
        QCOMPARE(user.find<QTabBar>()->count(), 8);
    }

    static void anOwnBufferSetIsCheckedAndKept()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.opensPage(1) && user.clicks("Own set"));
        user.named<QLineEdit>("name")->setText("Lab");
        QTableWidgetItem* cell = user.find<QTableWidget>()->item(6, 2);
        cell->setText("7,o3");
        QVERIFY(user.clicks("Save") && user.sees("Row 7, column 3: “7,o3” is not a number"));
        cell->setText("7,03");
        QVERIFY(user.clicks("Save"));
        QCOMPARE(user.named<QComboBox>("bufferSet")->currentText(), "Lab");
        VERIFY_CONTAINS(contentOf(dataFolder() + "/buffers/own-lab.yaml"), "25: 7.03");
        QVERIFY(user.clicks("Start calibration") && user.clicks("It is in the buffer")
                && user.sees("pH 7.03 at 25.0 °C"));
    }
};

LACKMUS_TEST(WindowTest)

} // namespace lackmus::test

#include "window_test.moc"
