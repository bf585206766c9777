#include "tests/support/rig.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/model/preferences.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>
#include <QTemporaryDir>

namespace lackmus::test {
namespace {

/// Searches for one parameter, and types a new value into its row.
bool edits(Technician& user, const QString& search, const QString& value)
{
    user.named<QLineEdit>("search")->setText(search);
    auto* table = user.named<QTableView>("parameters");
    if (!user.waitsFor([table] { return table->model()->index(0, 1).data() != "…"; }))
        return false;
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(0, 0)).center());
    auto* editor = qobject_cast<QLineEdit*>(table->indexWidget(table->currentIndex()));
    if (editor == nullptr)
        return false;
    editor->selectAll();
    QTest::keyClicks(editor, value);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
    return true;
}

bool goesOn(Technician& user, const QString& text)
{
    const auto next = [&] {
        return user.find<QPushButton>([&text](QPushButton* button) {
            return button->objectName() == u"next" && button->isEnabled()
                   && button->text().startsWith(text);
        });
    };
    if (!user.waitsFor([&next] { return next() != nullptr; }))
        return false;
    QTest::mouseClick(next(), Qt::LeftButton);
    return true;
}

bool choosesFile(Technician& user, const QString& name)
{
    if (!user.waitsFor([&user] { return user.named<QLineEdit>("fileNameEdit") != nullptr; }))
        return false;
    user.named<QLineEdit>("fileNameEdit")->setText(name);
    QTest::keyClick(user.named<QLineEdit>("fileNameEdit"), Qt::Key_Return);
    return true;
}

} // namespace

class ParameterPagesTest : public Suite
{
    Q_OBJECT

private slots:
    static void editsCollectAndABackupTakesThemBack()
    {
        VirtualClock clock(testEpoch());
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.selects("JUMO 202530 (pH)") && user.sees("pH 7.35"));
        const sim::Server& device = *user.plant().cabinet.at(11);
        QVERIFY(user.opensPage("Backup") && user.clicks("Save a backup")
                && choosesFile(user, "a.json") && user.sees("Saved as"));

        QVERIFY(user.opensPage("Parameters") && edits(user, "SP1", "15")
                && user.sees("between -1 and 14"));
        QVERIFY(edits(user, "SP1", "6,8") && edits(user, "Hys1", "0.1"));
        QVERIFY(user.clicks("Read only") && user.sees("This connection is read-only")
                && user.clicks("Read only"));
        QVERIFY(user.clicks("Write changes") && user.sees("Write this to JUMO 202530 (pH)?"));
        QCOMPARE(user.named<QTableView>("changes")->model()->index(1, 2).data(), "pH 6.8");
        QCOMPARE(device.storedWrites(), 0);
        QVERIFY(goesOn(user, "Write") && user.sees("read back: 2 of 2") && user.clicks("Close"));
        QCOMPARE(device.number("sp1"), 6.8);

        QVERIFY(user.opensPage("Backup") && user.clicks("Compare with")
                && choosesFile(user, "a.json") && user.sees("Differences: 2"));
        QVERIFY(user.clicks("Restore a backup") && choosesFile(user, "a.json")
                && goesOn(user, "Write") && user.sees("The state before is saved"));
        QCOMPARE(device.number("sp1"), 7.35);
        QCOMPARE(device.storedWrites(), 4);
    }

    static void doubtfulValuesAreAskedAbout()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.selects("JUMO 202530 (pH)")
                && user.opensPage("Parameters"));
        const sim::Server& device = *user.plant().cabinet.at(11);
        QVERIFY(edits(user, "AL2", "1,000") && edits(user, "SLoP", "5")
                && user.clicks("Write changes"));
        QVERIFY(user.sees("may mean 1 or 1000") && user.clicks("1000")
                && user.sees("5 cannot be right"));
        QVERIFY(!user.named<QPushButton>("next")->isEnabled());
        QVERIFY(user.clicks("Write anyway") && goesOn(user, "Write")
                && user.sees("read back: 2 of 2"));
        QCOMPARE(device.number("al2"), 1000.0);
        QCOMPARE(device.number("slope"), 5.0);
    }

    static void aBackupAndAReplacementOutliveAChangeOfLanguage()
    {
        VirtualClock clock(testEpoch());
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(clock);
        const auto choose = [&user](const char* name) {
            user.desktop.window().findChild<QAction*>(name)->trigger();
            QCoreApplication::processEvents();
        };
        QVERIFY(user.triesDemo() && user.opensPage("Backup") && user.clicks("Save a backup"));
        choose("language_de");
        QVERIFY(choosesFile(user, "a.json") && user.sees("a.json gespeichert")
                && user.opensPage(0));
        QVERIFY(
            user.waitsFor([&user] { return user.find<QTabBar>()->tabText(0) == u"Übersicht"; }));

        choose("language_en");
        QVERIFY(user.opensPage("Backup") && user.clicks("Replace a sensor")
                && goesOn(user, "Next"));
        choose("appearance_0");
        QVERIFY(user.sees("Step 2 of 3"));
    }

    static void aSwapIsTold()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo());
        user.sensor().becomeAnother();
        QVERIFY(user.sees("open questions were meant for the other one")
                && user.clicks("Understood"));
    }

    static void aSensorIsMovedAndReplacedAndThenCalibrated()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.reachesFirstCapture());
        for (const char* button : {"Next", "It is in the buffer", "Next", "Store in the sensor"})
            QVERIFY2(user.clicks(button), button);
        QVERIFY(user.sees("The calibration is stored") && user.opensPage("Parameters")
                && user.clicks("Address and line") && user.sees("Address and line of"));
        user.named<QSpinBox>("address")->setValue(9);
        QVERIFY(goesOn(user, "Move to: Address 9") && user.sees("It answers at: Address 9")
                && user.clicks("Close"));

        QVERIFY(user.opensPage("Backup") && user.clicks("Replace a sensor") && goesOn(user, "Next")
                && user.sees("Step 2 of 3"));
        QVERIFY(user.clicks("Swap in a new sensor") && goesOn(user, "Find the new sensor")
                && user.sees("Write this to SIM-202706001"));
        QVERIFY(goesOn(user, "Write") && goesOn(user, "Calibrate it now")
                && user.sees("Address 9  ·  SIM-202706001"));
        QCOMPARE(user.sensor().get("tag"), Value(QString("Demo pH 1")));
        QVERIFY(user.clicks("Start calibration") && user.clicks("It is in the buffer")
                && user.sees("Point 1 is captured"));
    }
};

LACKMUS_TEST(ParameterPagesTest)

} // namespace lackmus::test

#include "parameter_pages_test.moc"
