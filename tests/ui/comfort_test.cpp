#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/traffic/raw_registers.h"
#include "core/traffic/support_file.h"
#include "tests/support/plant_rig.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/help/help_window.h"
#include "ui/model/preferences.h"
#include "ui/theme/appearance.h"

#include <QAbstractTextDocumentLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include <QSignalSpy>
#include <QTableView>
#include <QTemporaryFile>
#include <QTextBrowser>

namespace lackmus::test {

class ComfortTest : public Suite
{
    Q_OBJECT

    static void type(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QCoreApplication::processEvents();
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
        QCoreApplication::processEvents();
    }

    /// Waits for the button, goes there with the tab key, and presses the space bar.
    static bool presses(Technician& user, const QString& text)
    {
        const auto wanted = [&text](QAbstractButton* button) {
            return button->isEnabled() && button->text().remove(u'&').startsWith(text);
        };
        if (!user.waitsFor([&] { return user.find<QAbstractButton>(wanted) != nullptr; }))
            return false;
        for (int stop = 0;
             stop < 60 && QApplication::focusWidget() != user.find<QAbstractButton>(wanted); ++stop)
            type(Qt::Key_Tab);
        const bool there = QApplication::focusWidget() == user.find<QAbstractButton>(wanted);
        type(Qt::Key_Space);
        return there;
    }

private slots:
    static void cleanup()
    {
        QSettings(settingsFile("lackmus"), QSettings::IniFormat).clear();
        ui::applyAppearance(ui::Appearance::System);
    }

    static void aCalibrationAndItsCsvNeedNoMouse()
    {
        VirtualClock clock(testEpoch());
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(clock);
        QVERIFY(QTest::qWaitForWindowActive(&user.desktop.window()));
        QVERIFY(presses(user, "Try the demo") && user.seesSite());
        for (const char* button :
             {"Calibrate", "Start calibration", "It is in the buffer", "Next",
              "It is in the buffer", "Next", "Store in the sensor", "Export the logbook"})
            QVERIFY2(presses(user, button), button);
        QVERIFY(user.waitsFor(
            [] { return qobject_cast<QLineEdit*>(QApplication::focusWidget()) != nullptr; }));
        type(Qt::Key_Return);
        QVERIFY(user.sees("Saved as"));
        QCOMPARE(user.sensor().calibrationsStored(), 1);
    }

    static void theMainButtonGetsTheFocusBackAfterACapture()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(QTest::qWaitForWindowActive(&user.desktop.window()));
        QVERIFY(user.reachesFirstCapture());
        QVERIFY(user.waitsFor([&] { return user.named<QPushButton>("next")->hasFocus(); }));
    }

    static void theLikeliestPortIsOffered()
    {
        const auto offered = [](const QString& remembered) {
            ui::preferences::setText(ui::preferences::Key::Port, remembered);
            VirtualClock clock(testEpoch());
            Technician user(clock, {{"/dev/usbA", {}, {}, {}, 0x0403},
                                    {"/dev/usbB", {}, {}, {}, 0x0403},
                                    {"/dev/builtIn"}});
            return user.clicks("Connect…") ? user.named<QComboBox>("port")->currentText()
                                           : QString();
        };
        QCOMPARE(offered("/dev/builtIn"), "/dev/usbA");
        QCOMPARE(offered("/dev/usbB"), "/dev/usbB");
        QCOMPARE(offered("/dev/unplugged"), "/dev/usbA");
        NEEDS_LINUX("a port that is a file");
        QTemporaryFile typed;
        QVERIFY(typed.open());
        QCOMPARE(offered(typed.fileName()), typed.fileName());
    }

    static void layoutAndChoicesAreRemembered()
    {
        VirtualClock clock(testEpoch());
        {
            Technician user(clock);
            QVERIFY(user.clicks("Connect…"));
            user.named<QComboBox>("way")->setCurrentText("Serial: PROFIBUS DP");
            user.named<QComboBox>("baud")->setCurrentText("9600");
            QTest::keyClicks(user.named<QComboBox>("port"), "/dev/ttyNONE");
            QTest::mouseClick(user.named<QPushButton>("accept"), Qt::LeftButton);
            QVERIFY(user.triesDemo() && user.opensPage(1) && user.clicks("Zero point only"));
            user.named<QComboBox>("stableFor")->setCurrentText("20 s");
            QVERIFY(user.clicks("Start calibration") && user.clicks("Cancel")
                    && user.sees("Nothing was stored") && user.clicks("Traffic"));
            user.desktop.window().findChild<QAction*>("appearance_2")->trigger();
            QVERIFY(user.waitsFor(
                [] { return QApplication::palette().window().color().lightness() < 100; }));
            QVERIFY(user.desktop.window().close());
        }
        ui::applyAppearance(ui::Appearance::System);
        Technician user(clock);
        QCOMPARE(ui::savedAppearance(), ui::Appearance::Dark);
        QVERIFY(user.clicks("Connect…"));
        QCOMPARE(user.named<QComboBox>("way")->currentText(), "Serial: PROFIBUS DP");
        QCOMPARE(user.named<QComboBox>("baud")->currentText(), "9600");
        QVERIFY(user.clicks("Cancel") && user.triesDemo() && user.opensPage(1)
                && user.sees("Prepare the calibration"));
        QVERIFY(user.named<QRadioButton>("zeroPoint")->isChecked());
        QCOMPARE(user.named<QComboBox>("stableFor")->currentText(), "20 s");
        QVERIFY(user.named<QTableView>("traffic") != nullptr);
    }

    static void anEmptyCheckBoxShowsInTheDark()
    {
        ui::applyAppearance(ui::Appearance::Dark);
        const QImage image = QCheckBox().grab().toImage();
        const int ground = QApplication::palette().window().color().lightness();
        ui::applyAppearance(ui::Appearance::System);
        int lightest = 0;
        for (int x = 0; x < image.width(); ++x)
            lightest = std::max(lightest, image.pixelColor(x, image.height() / 2).lightness());
        QVERIFY(lightest > ground + 40);
    }

    static void helpOpensAtThePageInUse()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.opensPage("Backup"));
        user.desktop.window().findChild<QAction*>("help")->trigger();
        const auto* text = user.find<QTextBrowser>();
        QCOMPARE(ui::topicOf(&user.desktop.window()), "parameters.md#backup");
        VERIFY_CONTAINS(text->toPlainText(), "Replacing a sensor");
        QVERIFY(text->cursorForPosition({20, 20}).position() > 0);
    }

    static void everyLinkInTheManualLeadsSomewhere()
    {
        static const QRegularExpression link(R"(\]\(([^)]+)\))");
        ui::HelpWindow help(nullptr);
        int links = 0;
        for (const QString& page : QDir(":/docs").entryList({"*.md"})) {
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(QString(contentOf(":/docs/" + page)))) {
                const QString target = match.captured(1);
                QVERIFY2(target.endsWith(".png")
                             ? QFile::exists(":/docs/" + target)
                             : help.showTopic(target.startsWith(u'#') ? page + target : target),
                         qPrintable(page + ": " + target));
                ++links;
            }
        }
        QVERIFY(links > 20);
    }

    static void theManualShowsNoBackslashBeforeABar()
    {
        ui::HelpWindow help(nullptr);
        QVERIFY(help.showTopic("command-line.md"));
        const QString text = help.findChild<QTextBrowser*>()->toPlainText();
        VERIFY_CONTAINS(text, "--table coil|discrete");
        QVERIFY(!text.contains("\\|"));
    }

    // Meanwhile no device is read.
    static void aPageOfTheManualIsNotLaidOutAgainForEachParagraph()
    {
        ui::HelpWindow help(nullptr);
        const QTextDocument* page = help.findChild<QTextBrowser*>()->document();
        const QSignalSpy layouts(page->documentLayout(), &QAbstractTextDocumentLayout::update);
        QVERIFY(help.showTopic("command-line.md"));
        QVERIFY(page->blockCount() > 100);
        QVERIFY2(!layouts.isEmpty() && layouts.size() < 20,
                 qPrintable(QString::number(layouts.size())));
    }

    static void theSupportFileHasTrafficButNoAccessCode()
    {
        PlantRig rig({"jumo-202530@1"});
        rig.server().set("access_code", QString("4711"));
        const TrafficLog log(rig.connection);
        // Its type is not known yet, so the monitor itself cannot hide the code.
        for (const sim::Faults faults : {sim::Faults(sim::Fault::BadChecksum),
                                         sim::Faults(sim::Fault::DoubleReply), sim::Faults()}) {
            rig.plant.line().injectOnce(faults);
            QVERIFY(rig(readRaw(rig.connection, {.address = 1},
                                rig.server().profile().find("access_code")->registers())));
        }
        const QString code = "07 04 01 01";
        VERIFY_CONTAINS(log.line(log.rowCount() - 1), code);
        QVERIFY(rig(readRaw(rig.connection, {.address = 1},
                            {QModbusDataUnit::HoldingRegisters, 0x200, 1})));
        ui::preferences::addRecent({{true, "admin:secret@127.0.0.1"}});
        const QString text = supportFile(testEpoch(), {{"/dev/ttyUSB7", "FT232R"}}, {&log});
        for (const char* part : {"lackmus " LACKMUS_VERSION, "/dev/ttyUSB7 FT232R",
                                 "port = 127.0.0.1", "01 03 02 00 00 01"})
            VERIFY_CONTAINS(text, part);
        QVERIFY(!text.contains(code) && !text.contains("0704") && !text.contains("secret"));
    }

    static void theWindowSavesASupportFile()
    {
        VirtualClock clock(testEpoch());
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(clock);
        QVERIFY(user.triesDemo());
        user.desktop.window().findChild<QAction*>("support")->trigger();
        QVERIFY(user.clicks("Save") && user.sees("Saved as"));
        VERIFY_CONTAINS(contentOf(folder.filePath("lackmus-support_2026-03-14.txt")),
                        "jumo-digiline; Address 1");
    }
};

LACKMUS_TEST(ComfortTest)

} // namespace lackmus::test

#include "comfort_test.moc"
