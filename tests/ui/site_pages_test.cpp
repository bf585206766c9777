#include "core/workspace/round_guide.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/model/preferences.h"
#include "ui/site/round_dialogs.h"
#include "ui/site/site_dialogs.h"
#include "ui/site/site_model.h"
#include "ui/site/site_point_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTemporaryDir>

namespace lackmus::test {

class SitePagesTest : public Suite
{
    Q_OBJECT

    /// From the top, as far as they are shown.
    static QStringList column(Technician& user, ui::SiteModel::Column wanted)
    {
        const auto* table = user.named<QTableView>("points");
        QStringList cells;
        for (int row = 0; table != nullptr && row < table->model()->rowCount(); ++row) {
            if (!table->isRowHidden(row))
                cells << table->model()->index(row, wanted).data().toString();
        }
        return cells;
    }

    static bool startsRound(Technician& user, const QStringList& names, bool inBeaker = false)
    {
        if (!user.clicks("Try the demo") || !user.seesSite() || !user.clicks("Start a round"))
            return false;
        const auto* points = user.find<ui::RoundDialog>()->findChild<QListWidget*>();
        for (int row = 0; row < points->count(); ++row)
            points->item(row)->setCheckState(
                names.contains(points->item(row)->text().section("  ", 0, 0)) ? Qt::Checked
                                                                              : Qt::Unchecked);
        user.named<QLineEdit>("technician")->setText("Müßig");
        user.named<QLineEdit>("celsius")->setText("25,0");
        if (inBeaker && !user.clicks("Sensors with the same buffers"))
            return false;
        user.pressIn<ui::RoundDialog>("Start");
        return true;
    }

    /// Presses the wizard's main button whenever it can be pressed, until it has left the point.
    static QStringList clicksThrough(Technician& user, const QString& point)
    {
        QStringList pressed;
        const auto main = [&user] {
            return user.find<QPushButton>(
                [](QPushButton* one) { return one->objectName() == u"next" && one->isEnabled(); });
        };
        const Workspace& workspace = user.desktop.workspace();
        const auto isReady = [&] {
            return main() != nullptr
                   && std::ranges::none_of(workspace.devices(), [](const OpenDevice* open) {
                          return open->calibration.phase() == Sequence::Phase::Ready
                                 && !open->keeper.point();
                      });
        };
        if (!user.sees(point + " (simulated)"))
            return {};
        while (pressed.size() < 16
               && pressed.filter(QRegularExpression("^(Next point|Finish the round)")).isEmpty()
               && user.waitsFor(isReady)) {
            pressed << main()->text();
            QTest::mouseClick(main(), Qt::LeftButton);
        }
        return pressed;
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void theDemoHasAPastAndACalibrationOneClickAway()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Try the demo") && user.seesSite()
                && user.sees("6 of 17 due  ·  In failure: 1"));
        QCOMPARE(column(user, ui::SiteModel::State).first(), "Failure");
        QVERIFY(column(user, ui::SiteModel::NextDue).mid(0, 6).contains("Replace the electrode"));
        QVERIFY(user.clicks("Due only"));
        QCOMPARE(column(user, ui::SiteModel::Name).size(), 6);
        user.named<QLineEdit>("search")->setText("neutral");
        QCOMPARE(column(user, ui::SiteModel::Name), QStringList{"Neutralisation outlet"});
        QVERIFY(user.clicks("Calibrate") && user.sees("Prepare the calibration")
                && user.sees("Neutralisation outlet (simulated)"));
    }

    static void twelveDevicesFitBelowThePages()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        user.desktop.window().resize(1366, 700);
        QVERIFY(user.triesDemo());
        const QTreeWidgetItem* sensor = user.entry("Demo pH 1");
        const QTreeWidget* list = sensor->treeWidget();
        // And the line that they are on.
        QVERIFY(list->viewport()->height() >= 13 * list->visualItemRect(sensor).height());
        QVERIFY(user.entry("History")->treeWidget() != list);
    }

    static void aPointThatPassesCostsSixClicksAndNoTyping()
    {
        VirtualClock clock(testEpoch());
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        ui::preferences::setText(ui::preferences::Key::LetterheadAsked, "yes");
        Technician user(clock);
        QVERIFY(startsRound(user, {"Aeration basin", "Lime dosing", "Flocculation"}));
        for (const int address : {11, 21})
            user.plant().cabinet.at(address)->probe()->setTraits({.line = {7, 100}});
        QCOMPARE(clicksThrough(user, "Aeration basin"),
                 QStringList({"Start the check", "It is in the buffer", "Next",
                              "It is in the buffer", "Finish the check", "Next point"}));
        const QStringList controller{"The process is secured", "It is in the buffer", "Next",
                                     "It is in the buffer", "Finish the check"};
        // The due one comes first.
        QCOMPARE(clicksThrough(user, "Flocculation"), controller + QStringList{"Next point"});
        QCOMPARE(clicksThrough(user, "Lime dosing"), controller + QStringList{"Finish the round"});
        QVERIFY(user.sees("The round is over.") && user.clicks("Service report")
                && user.clicks("Save") && user.sees("Certificates in it: 3."));
        const QString text =
            textOfPdf(folder.filePath("Service-report_Demo-treatment-plant_2026-03-14.pdf"));
        QCOMPARE(text.count("Signature: Müßig"), 4);
    }

    static void aPointThatFailsIsAdjustedAndAnotherIsSkipped()
    {
        VirtualClock clock(testEpoch());
        {
            Technician user(clock);
            QVERIFY(
                startsRound(user, {"Neutralisation outlet", "Aeration basin", "Final clarifier"}));
            const QStringList pressed = clicksThrough(user, "Neutralisation outlet");
            QVERIFY2(pressed.contains("Adjust now") && pressed.last() == u"Next point",
                     qPrintable(pressed.join(", ")));
            QCOMPARE(user.sensor().calibrationsStored(), 1);
            QVERIFY(user.sees("Aeration basin (simulated)") && user.clicks("Skip…"));
            user.pressIn<ui::SkipDialog>("Skip");
            QVERIFY(user.sees("Give the reason"));
            user.named<QComboBox>("reason")->setCurrentIndex(0);
            user.pressIn<ui::SkipDialog>("Skip");
            QVERIFY(user.sees("Final clarifier (simulated)"));
        }
        Technician user(clock);
        QVERIFY(user.clicks("Try the demo") && user.seesSite()
                && user.sees("Round: 2 of 3 finished"));
        QVERIFY(column(user, ui::SiteModel::InRound).contains("Skipped: Not accessible"));
        QVERIFY(user.clicks("Continue the round") && user.sees("Final clarifier (simulated)"));
    }

    static void aRoundSharesABeaker()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(startsRound(user, {"Aeration basin", "Acid waste inlet"}, true));
        QVERIFY(user.sees("Sensors in the beaker: 2"));
        QCOMPARE(
            clicksThrough(user, "Aeration basin"),
            QStringList({"Start the check", "They are in the buffer", "Next",
                         "They are in the buffer", "Next", "Adjust those that failed (1)",
                         "Start calibration", "It is in the buffer", "Next", "It is in the buffer",
                         "Next", "Store in the sensor", "Finish the round"}));
        QVERIFY(user.sees("The round is over."));
        // It is worn out, and no adjustment mends that.
        QCOMPARE(column(user, ui::SiteModel::LastResult).filter("Adjustment: Not passed").size(),
                 1);
    }

    static void aScanBecomesASiteThatOpensInOneClick()
    {
        VirtualClock clock(testEpoch());
        {
            Technician user(clock);
            QVERIFY(user.clicks("Search a demo line") && user.sees("Devices found: 4")
                    && user.clicks("Save as a site"));
            user.pressIn<ui::SiteDialog>("Save");
            QVERIFY(user.sees("Give the site a name."));
            user.named<QLineEdit>("siteName")->setText("<b>Süd</b>");
            user.pressIn<ui::SiteDialog>("Save");
            QVERIFY(user.sees("Measuring points added: 4.") && user.clicks("Edit…"));
            user.named<QLineEdit>("pointName")->setText("Zulauf");
            user.named<QComboBox>("buffers")->setCurrentIndex(
                user.named<QComboBox>("buffers")->findData("hanna"));
            user.pressIn<ui::SitePointDialog>("Save");
            QVERIFY(user.waitsFor(
                [&] { return column(user, ui::SiteModel::Name).contains("Zulauf"); }));
        }
        Technician user(clock);
        QVERIFY(user.sees("<b>Süd</b> (simulated)") && user.sees("4 of 4 due"));
        QTest::mouseClick(user.named<QPushButton>("site"), Qt::LeftButton);
        QVERIFY(user.seesSite() && user.waitsFor([&] {
            return !column(user, ui::SiteModel::Value).contains("–");
        }));
        QCOMPARE(user.desktop.workspace().devices().size(), 4);
    }

    static void theOverviewNamesWhatIsWrongAndFoldsTheRest()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.sees("No active message")
                && user.sees("Flags that are off"));
        QVERIFY(user.named<QLabel>("alarm_electrode_alarm") == nullptr
                && user.named<QLabel>("alarm_error_status") != nullptr);
        QVERIFY(user.waitsFor(
            [&] { return user.named<QLabel>("value_calibration_interval")->text() == u"30"; }));
        VERIFY_CONTAINS(user.named<QLabel>("mark_calibration_interval")->toolTip(), "raw 001E");
        user.find<QPushButton>([](QPushButton* one) { return one->text() == u"Show all"; })
            ->click();
        QCOMPARE(user.named<QLabel>("alarm_electrode_alarm")->text(), "off");
        QVERIFY(user.selects("Demo CM448") && user.clicks("F100") && user.sees("Failure: F100"));
        QVERIFY(user.goesTo("Final clarifier") && user.sees("begins with its first good value"));
    }
};

LACKMUS_TEST(SitePagesTest)

} // namespace lackmus::test

#include "site_pages_test.moc"
