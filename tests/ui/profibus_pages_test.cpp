#include "tests/support/rig.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTableWidget>

namespace lackmus::test {

class ProfibusPagesTest : public Suite
{
    Q_OBJECT

private slots:
    static void showsStatusAndTelegramAndReleases()
    {
        VirtualClock clock{testEpoch()};
        Technician technician(clock);
        QVERIFY(technician.triesDemo());
        QVERIFY(technician.selects("Demo DP CM448"));
        QVERIFY(technician.sees("Good (0x80)"));
        QVERIFY(technician.clicks("F100") && technician.sees("Bad: maintenance alarm"));
        QVERIFY(technician.opensPage("Diagnostics") && technician.sees("F100 ")
                && technician.sees("Ext_Diag"));
        QCOMPARE(technician.named<QTableWidget>("telegram")->item(1, 1)->text(),
                 "DIA_MAINTENANCE_ALARM");
        QVERIFY(technician.opensPage("Sensors") && technician.sees("58.40"));
        QVERIFY(technician.opensPage("Wiring") && technician.sees("EH0155D.GSD"));

        const sim::DpStation& station = technician.plant().profibus.stations().front();
        QCOMPARE(station.master(), 0);
        QVERIFY(technician.clicks("Disconnect"));
        QVERIFY(clock.advanceUntil(
            [&station] { return station.master() != 0 && !station.hasConnection(); }, 2s));
    }

    static void findsTheOtherStations()
    {
        VirtualClock clock{testEpoch()};
        Technician technician(clock);
        QVERIFY(technician.triesDemo());
        QVERIFY(technician.selects("Demo DP CM448") && technician.goesTo("Demo PROFIBUS"));
        QVERIFY(technician.clicks("Find devices") && technician.sees("Devices found: 4"));
        QVERIFY(technician.clicks("Open") && technician.opensPage(0));
        QCOMPARE(technician.plant().profibus.stations().back().approaches(), 0);
    }

    static void movesAStationAndOffersNoReplacement()
    {
        VirtualClock clock{testEpoch()};
        Technician technician(clock);
        QVERIFY(technician.triesDemo());
        QVERIFY(technician.selects("Demo DP CM448") && technician.opensPage("Backup"));
        QVERIFY(!technician.find<QAbstractButton>(
            [](QAbstractButton* button) { return button->text().startsWith("Replace"); }));
        QVERIFY(technician.opensPage("Parameters") && technician.clicks("Address and line")
                && technician.waitsFor(
                    [&] { return technician.named<QSpinBox>("address") != nullptr; }));
        technician.named<QSpinBox>("address")->setValue(sim::DpLine::demoAnalyzer);
        QVERIFY(technician.clicks("Move to") && technician.sees("Another device answers there"));
        const sim::DpStation& station = technician.plant().profibus.stations().front();
        QCOMPARE(station.address(), 126);
        technician.named<QSpinBox>("address")->setValue(20);
        QVERIFY(technician.clicks("Move to") && technician.sees("It answers at: Address 20"));
        QCOMPARE(station.address(), 20);
        QVERIFY(technician.clicks("Close") && technician.sees("Address 20  ·"));
    }

    static void offersOnlyWhatAnAdapterCanDo()
    {
        VirtualClock clock{testEpoch()};
        Technician technician(clock);
        QVERIFY(technician.clicks("Connect…"));
        technician.named<QComboBox>("way")->setCurrentText("Serial: PROFIBUS DP");
        QVERIFY(technician.sees("None of this has been tried on a real device."));
        QCOMPARE(technician.named<QComboBox>("baud")->count(), 2);
    }

    static void decodesWhatIsPasted()
    {
        VirtualClock clock{testEpoch()};
        Technician technician(clock);
        QVERIFY(technician.goesTo("PROFIBUS decoder"));
        technician.named<QPlainTextEdit>("pasted")->setPlainText("B#16#7A");
        QVERIFY(technician.sees("Uncertain: process related, at the high limit"));
        technician.named<QPlainTextEdit>("pasted")->setPlainText("B#16#7AZ");
        QVERIFY(technician.sees("Line 1"));
        QCOMPARE(technician.named<QTableWidget>("decoded")->rowCount(), 0);
    }
};

LACKMUS_TEST(ProfibusPagesTest)

} // namespace lackmus::test

#include "profibus_pages_test.moc"
