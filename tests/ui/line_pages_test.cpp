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
namespace {

bool picks(Technician& user, const QString& entry)
{
    auto* list = user.find<QTreeWidget>();
    const QList<QTreeWidgetItem*> found = list->findItems(entry, Qt::MatchExactly);
    if (!found.isEmpty())
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(found.first()).center());
    return !found.isEmpty();
}

} // namespace

class LinePagesTest : public Suite
{
    Q_OBJECT

private slots:
    static void aLineIsSearchedPicturedAndChecked()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Search a demo line") && user.clicks("Open")
                && user.sees("Demo CM448 (simulated)"));
        QVERIFY(user.clicks("Traffic"));
        user.named<QLineEdit>("filter")->setText("AI 1 =");
        QVERIFY(user.waitsFor(
            [&user] { return user.named<QTableView>("traffic")->model()->rowCount() > 0; }));
        QVERIFY(user.clicks("Traffic") && picks(user, "Demo RS-485")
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
                && user.clicks("Disconnect") && !picks(user, "Demo RS-485"));
        clock.advance(10s);
    }

    static void devicesThatAreOpenedInQuickSuccessionAllOpen()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Search a demo line") && user.sees("Devices found: 4"));
        const auto* hits = user.named<QTableWidget>("hits");
        for (const int row : {0, 1, 1, 2, 3})
            qobject_cast<QPushButton*>(hits->cellWidget(row, hits->columnCount() - 1))->click();
        clock.advance(1min);
        QCOMPARE(user.find<QTreeWidget>()
                     ->findItems("(simulated)", Qt::MatchContains | Qt::MatchRecursive)
                     .size(),
                 4);
    }

    static void anOutageLeadsToTheLineCheck()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Try the demo") && user.sees("Demo pH 1 (simulated)"));
        user.desktop.bench()->line().setFaults(sim::Fault::Swapped);
        QVERIFY(user.clicks("Check the line") && user.sees("No reply here: Address 1, 9600 8N1.")
                && user.sees("1. Nothing answers.") && user.sees("Swap A and B"));
    }

    static void oneAdapterIsSearchedAtOneClickAndAMasterIsLeftAlone()
    {
        PtyBench rig;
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
        QVERIFY(picks(user, "Wiring and switches") && user.opensPage("Endress+Hauser Liquiline")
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
