#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace lackmus::test {
class LinePagesTest : public Suite
{
    Q_OBJECT

private slots:
    static void aLineIsSearchedPicturedAndChecked()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Search a demo line") && user.sees("Devices found: 4")
                && user.clicks("Open all") && user.selects("Demo CM448"));
        QVERIFY(user.clicks("Traffic"));
        user.named<QLineEdit>("filter")->setText("AI 1 =");
        QVERIFY(user.waitsFor(
            [&user] { return user.named<QTableView>("traffic")->model()->rowCount() > 0; }));
        QVERIFY(user.clicks("Traffic") && user.goesTo("Demo RS-485")
                && user.sees("Devices found: 4"));

        QVERIFY(user.opensPage("Picture of the line"));
        auto* stations = user.named<QTableWidget>("stations");
        const auto liquiline = [stations] {
            return stations->findItems("Demo CM448", Qt::MatchExactly).first()->row();
        };
        QVERIFY(user.waitsFor([&] {
            return stations->item(liquiline(), 2)->text().endsWith("It reports termination.");
        }));
        QVERIFY(user.clicks("This is their order"));
        VERIFY_CONTAINS(stations->item(liquiline(), 2)->text(), "Switch it off.");
        stations->setCurrentCell(liquiline(), 0);
        while (liquiline() > 0)
            QVERIFY(user.clicks("Move up"));
        QCOMPARE(stations->item(0, 2)->text(), "It reports termination.");
        QVERIFY(user.clicks("This is their order"));
        VERIFY_CONTAINS(stations->item(0, 2)->text(), "as it should");

        QVERIFY(user.opensPage("Line check") && user.clicks("Check the line")
                && user.sees("The line is healthy."));
        QVERIFY(user.opensPage("Registers"));
        QTest::keyClick(user.named<QLineEdit>("start"), Qt::Key_Return);
        QVERIFY(user.waitsFor(
            [&user] { return user.named<QTableWidget>("registers")->rowCount() == 4; }));
        QVERIFY(user.opensPage("Find devices") && user.clicks("Find devices")
                && user.clicks("Disconnect") && user.entry("Demo RS-485") == nullptr);
        clock.advance(10s);
    }

    static void devicesThatAreOpenedInQuickSuccessionAllOpen()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Search a demo line") && user.sees("Devices found: 4"));
        const auto* hits = user.named<QTableWidget>("hits");
        QStringList addresses;
        for (int row = 0; row < hits->rowCount(); ++row)
            addresses << hits->item(row, 0)->text();
        QCOMPARE(addresses, QStringList({"3", "12", "40", "247"}));
        for (const int row : {0, 1, 1, 2, 3})
            hits->cellWidget(row, hits->columnCount() - 1)->findChild<QPushButton*>()->click();
        clock.advance(1min);
        QCOMPARE(user.desktop.workspace().devices().size(), 4);
        QVERIFY(hits->isVisible() && user.sees("Connected"));
        hits->cellWidget(0, hits->columnCount() - 1)->findChildren<QPushButton*>().last()->click();
        QVERIFY(user.sees("Prepare the calibration") && user.sees("Demo pH 3"));
    }

    static void anOutageLeadsToTheLineCheck()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo());
        user.plant().bench.line().setFaults(sim::Fault::Swapped);
        QVERIFY(user.clicks("Check the line") && user.sees("No reply here: Address 1, 9600 8N1.")
                && user.sees("1. Nothing answers.") && user.sees("Swap A and B"));
    }

    static void oneAdapterIsSearchedAtOneClickAndAMasterIsLeftAlone()
    {
        NEEDS_LINUX("a pseudo-terminal");
        LiveBench rig;
        rig.bench.line().setFaults(sim::Fault::Polling);
        Technician user(rig.clock, {{rig.pty.path(), "RS485", "", "", 0x0403}});
        QVERIFY(user.clicks("Find my devices") && user.sees("A scan would disturb it")
                && user.sees("Requests: 0"));
        rig.bench.line().setFaults({});
        QVERIFY(user.clicks("Disconnect") && user.clicks("Listen only"));
        user.named<QComboBox>("type")->setCurrentText("JUMO digiLine pH/ORP/T");
        QTest::mouseClick(user.named<QPushButton>("accept"), Qt::LeftButton);
        QVERIFY(user.sees("Listening at 9600 8N1"));
        const auto* hint = user.named<QLabel>("silence");
        QVERIFY(hint != nullptr);
        rig.bench.line().setFaults(sim::Fault::Polling);
        user.named<QLineEdit>("filter")->setText("0x2600: pH value");
        QVERIFY(user.waitsFor(
            [&user] { return user.named<QTableView>("traffic")->model()->rowCount() > 0; }));
        QVERIFY(hint->isHidden());
        const auto* readOnly = user.named<QAbstractButton>("readOnly");
        QVERIFY(readOnly->isChecked() && !readOnly->isEnabled());
    }

    static void switchesAndAddressFollowEachOther()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.goesTo("Wiring and switches") && user.opensPage("Endress+Hauser Liquiline")
                && user.sees("255 is not a valid address"));
        user.named<QSpinBox>("switchAddress")->setValue(12);
        QVERIFY(user.named<QAbstractButton>("switch_8")->isChecked()
                && !user.named<QAbstractButton>("switch_1")->isChecked());
        QVERIFY(user.clicks("64") && user.sees("they give address 76, which the menu cannot change")
                && user.clicks("(9)") && user.sees("refuses every write"));
        user.named<QComboBox>("led_BF")->setCurrentText("Red");
        QVERIFY(user.sees("BF: Bus failure."));
    }
};

LACKMUS_TEST(LinePagesTest)

} // namespace lackmus::test

#include "line_pages_test.moc"
