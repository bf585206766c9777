#include "core/simulator/tcp_listener.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/model/preferences.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>

namespace lackmus::test {

class LiquilinePagesTest : public Suite
{
    Q_OBJECT

private slots:
    static void overTheNetworkToValuesAndBack()
    {
        SystemClock clock;
        sim::Works works(clock);
        sim::TcpListener listener(clock, works.line);
        QVERIFY(listener.listen(0));
        Technician user(clock);
        QVERIFY(user.clicks("Connect…"));
        user.named<QComboBox>("way")->setCurrentText("Network: Modbus TCP");
        QCOMPARE(user.named<QLineEdit>("host")->text(), "");
        QTest::keyClicks(user.named<QLineEdit>("host"),
                         QString("127.0.0.1:%1").arg(listener.port()));
        QTest::mouseClick(user.named<QPushButton>("accept"), Qt::LeftButton);
        QVERIFY(user.sees("AI 16. Assign them on the device") && user.sees("mS/cm"));
        QVERIFY(user.named<QAbstractButton>("tile_ai5") == nullptr);
        QVERIFY(user.clicks("Disconnect") && user.sees("S969"));
        QVERIFY(user.clicks("Demo CM448 on 127.0.0.1") && user.sees("mS/cm"));
    }

    static void aMessageShowsOnItsCardAndInTheExport()
    {
        VirtualClock clock(testEpoch());
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.selects("Demo CM448") && user.opensPage("Diagnostics"));
        QVERIFY(user.clicks("F100") && user.sees("Sensor 1, pH glass: Failure"));
        QVERIFY(user.clicks("F100") && user.sees("Last cleared: F100"));
        QVERIFY(user.clicks("Echo test") && user.sees("came back unchanged"));
        QVERIFY(user.clicks("Export to CSV") && user.clicks("Save") && user.sees("Saved as"));
        VERIFY_CONTAINS(contentOf(QDir(folder.path()).entryInfoList({"*.csv"}).value(0).filePath()),
                        ",went,1,F,100,");
        QVERIFY(user.opensPage("Sensors") && user.sees("Oxygen basin"));
    }

    static void theAnalyzerAsksFirstAndWarnsOnLeaving()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.selects("Demo CA80") && user.opensPage("Analyzer"));
        const auto agrees = [&user] {
            if (!user.waitsFor([&user] { return user.named<QPushButton>("yes") != nullptr; }))
                return false;
            QTest::mouseClick(user.named<QPushButton>("yes"), Qt::LeftButton);
            return true;
        };
        QVERIFY(user.clicks("Fieldbus mode…") && user.sees("Put Demo CA80 into fieldbus mode?"));
        QCOMPARE(user.plant().works.analyzer.commandsTaken(), 0);
        QVERIFY(agrees() && user.clicks("Measure…") && agrees()
                && user.sees("The measurement is finished."));
        QVERIFY(!user.desktop.window().close() && user.sees("Continue anyway?")
                && user.clicks("No"));

        QVERIFY(user.selects("Demo CSF48") && user.opensPage("Sampler")
                && user.clicks("Take a sample…"));
        QVERIFY(user.sees("100 ml into bottle 1 of Demo CSF48") && agrees()
                && user.sees("The sample is taken."));
    }

    static void logbooksComeAsATableOrAsAFile()
    {
        SystemClock clock;
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(clock);
        QVERIFY(user.triesDemo());
        QVERIFY(user.selects("Demo CM448") && user.opensPage("Web logbooks"));
        QVERIFY(user.clicks("Download") && user.sees("Simulated data"));
        QCOMPARE(user.named<QTableView>("webLogbook")->model()->rowCount(), 6);
        user.named<QComboBox>("book")->setCurrentText("Heartbeat report");
        QVERIFY(user.clicks("Download") && user.sees("asks for a login"));
        for (const char* field : {"user", "password"})
            QTest::keyClicks(user.named<QLineEdit>(field), "admin");
        QVERIFY(user.clicks("OK") && user.waitsFor([&user] {
            return user.named<QLineEdit>("fileNameEdit") != nullptr;
        }));
        QTest::keyClick(user.named<QLineEdit>("fileNameEdit"), Qt::Key_Return);
        QVERIFY(user.sees("Saved as"));
        VERIFY_CONTAINS(
            contentOf(QDir(folder.path()).entryInfoList({"*.html"}).value(0).filePath()),
            "Heartbeat");
    }
};

LACKMUS_TEST(LiquilinePagesTest)

} // namespace lackmus::test

#include "liquiline_pages_test.moc"
