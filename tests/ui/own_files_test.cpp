#include "tests/interop/libmodbus_server.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/line/registers_page.h"
#include "ui/line/value_dialog.h"
#include "ui/trends/trends_page.h"

#include <QLineEdit>
#include <QSpinBox>
#include <QTableWidget>
#include <QTemporaryDir>

namespace lackmus::test {

class OwnFilesTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void thePreviewAsksAndIsCorrected()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("logger.csv");
        QVERIFY(replaceFile(
            path, "Datum;Zeit;LF;Akku\n01.03.2026;10:00;998;6\n01.03.2026;10:01;1.413;5\n"));
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.goesTo("Trends"));
        user.find<ui::TrendsPage>()->open(path);
        QVERIFY(user.sees("may be a fraction or a thousand")
                && !user.named<QPushButton>("accept")->isEnabled());
        const auto showsSeries = [&user](int count) {
            return user.waitsFor([&] {
                return user.named<QTableWidget>("series") != nullptr
                       && user.named<QTableWidget>("series")->rowCount() == count;
            });
        };
        user.named<QComboBox>("decimal")->setCurrentText("Comma: 1.413,5");
        QVERIFY(showsSeries(2));
        QCOMPARE(user.named<QTableWidget>("series")->item(0, 7)->text(), "1413");
        qobject_cast<QComboBox*>(user.named<QTableWidget>("lines")->cellWidget(0, 3))
            ->setCurrentText("Leave out");
        QVERIFY(showsSeries(1) && user.clicks("Show the trend"));
        QCOMPARE(user.named<QComboBox>("recordings")->currentText(), "logger.csv");
    }

#ifdef Q_OS_LINUX
    static void anUnknownDeviceLeadsToItsRegisters()
    {
        LibmodbusServer server;
        server.put(0, "1234");
        server.endAt(8);
        SystemClock clock;
        Technician user(clock, {Port{.path = server.with({}).last()}});
        QVERIFY(user.clicks("Connect…"));
        user.named<QSpinBox>("address")->setValue(9);
        QTest::mouseClick(user.named<QPushButton>("accept"), Qt::LeftButton);
        QVERIFY(user.clicks("Look at its registers"));
        QVERIFY(user.waitsFor(
            [&user] { return user.named<QTableWidget>("registers")->rowCount() == 4; }));
        QCOMPARE(user.named<QTableWidget>("registers")->item(0, 2)->text(), "4660");
    }
#endif

    static void aRegisterBecomesATile()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.clicks("Search a demo line") && user.sees("Devices found: 4")
                && user.opensPage("Registers"));
        user.pressIn<ui::RegistersPage>("Read");
        QVERIFY(user.waitsFor(
            [&user] { return user.named<QTableWidget>("registers")->rowCount() == 4; }));
        user.named<QTableWidget>("registers")->setCurrentCell(0, 6);
        QVERIFY(user.clicks("Add this as a value"));
        QCOMPARE(user.named<QComboBox>("order")->currentText(), "CDAB");
        user.named<QComboBox>("device")->setCurrentText("My probe");
        user.named<QLineEdit>("label")->setText("Acidity");
        user.named<QLineEdit>("unit")->setText("pH");
        user.pressIn<ui::ValueDialog>("Save");
        QVERIFY(user.sees("my-probe.yaml") && user.clicks("Open the device"));
        QVERIFY(user.waitsFor([&user] {
            return user.named<QAbstractButton>("tile_acidity") != nullptr;
        }) && user.sees("Good"));
    }
};

LACKMUS_TEST(OwnFilesTest)

} // namespace lackmus::test

#include "own_files_test.moc"
