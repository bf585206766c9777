#include "core/drivers/digiline/log_ring.h"
#include "core/history/ageing.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {

/// The history goes by what the sensor and we know, and not by the wall clock.
class OrderTest : public Suite
{
    Q_OBJECT

    /// The logbook of a sensor with these slopes, the oldest first, after `change` had each entry.
    static SensorHistory logbookOf(const QList<double>& slopes,
                                   const std::function<void(LogEntry&)>& change,
                                   const QString& serialNumber = "0815")
    {
        Logbook logbook{{serialNumber, "Becken", true}};
        const SensorHistory plain = sensorWithSlopes(slopes);
        for (const Record& record : plain.records) {
            LogEntry& entry = logbook.entries.emplace_back(record.entry.value_or(LogEntry()));
            entry.slot = int(entry.operatingCounter) % digiline::logbookSlots + 1;
            change(entry);
        }
        Rig rig;
        return historyOf(rig.device(), logbook);
    }

    static QList<SensorHistory> kept(const QList<SensorHistory>& sensors)
    {
        for (const SensorHistory& sensor : sensors)
            static_cast<void>(history::keep(history::path(true), sensor));
        return history::read(history::path(true)).value().sensors;
    }

    static QList<double> slopesIn(const SensorHistory& sensor)
    {
        QList<double> slopes;
        for (const Record& record : sensor.records)
            slopes << record.coefficients().slope.value.value_or(0);
        return slopes;
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aWrongDateHidesNoWornElectrode_data()
    {
        QTest::addColumn<int>("slot");
        QTest::addColumn<QDateTime>("time");
        QTest::newRow("the newest in 2000") << 4 << QDateTime({2000, 1, 1}, {0, 5});
        QTest::newRow("the newest undated") << 4 << QDateTime();
        QTest::newRow("an old one next year") << 3 << testEpoch().addYears(1);
    }

    static void aWrongDateHidesNoWornElectrode()
    {
        QFETCH(const int, slot);
        QFETCH(const QDateTime, time);
        for (const bool counts : {true, false}) {
            forgetRecords();
            const SensorHistory sensor = kept({logbookOf({99, 98, 97, 78}, [&](LogEntry& entry) {
                                             entry.time = entry.slot == slot ? time : entry.time;
                                             entry.operatingCounter *= int(counts);
                                         })}).value(0);
            QCOMPARE(slopesIn(sensor), (QList<double>{78, 97, 98, 99}));
            QCOMPARE(dueFor(sensor, {}, testEpoch().date()).text, "Replace the electrode");
            QCOMPARE(slopeCourse(sensor).points.size(), 3);
        }
    }

    static void theEndOfSummerTimeSwapsNothing()
    {
        SensorHistory read = logbookOf({97, 96}, [](LogEntry& entry) {
            entry.time = QDateTime({2025, 10, 26}, {2, entry.slot == 1 ? 50 : 10});
            entry.slot = entry.slot == 1 ? 10 : 1;
            entry.operatingCounter = 7;
        });
        QCOMPARE(slopesIn(kept({read}).value(0)), (QList<double>{96, 97}));
        // The first release kept no order, so there the slots tell.
        forgetRecords();
        read.records.first().follows.clear();
        QCOMPARE(slopesIn(kept({read}).value(0)), (QList<double>{96, 97}));
    }

    static void theZeroPointInUseTellsTheNewestOfAFullRing()
    {
        digiline::LogRing ring;
        for (int slot = 0; slot < digiline::logbookSlots; ++slot)
            ring.at(slot) = LogEntry{.slot = slot + 1,
                                     .time = testEpoch().addDays(slot == 9 ? -9000 : slot),
                                     .values = {{{7 + slot / 100.0}}}};
        std::ranges::rotate(ring, ring.begin() + 5);
        QCOMPARE(digiline::unroll(ring, 5, {7.09}).entries.first().slot, 10);
    }

    static void aRejectedElectrodeIsDueWhateverTheClockSaid()
    {
        KeptWizard rig;
        rig.sensor.set("log4_time", testEpoch().addSecs(3000));
        rig.sensor.electrode().setTraits({.line = {7.1, 60}});
        Plan plan = rig.plan(Method::TwoPoint);
        plan.choices = {{{{}, 7.0}, {{}, 4.0}}};
        QVERIFY(rig.start(plan) && rig.driveTo(Calibration::Phase::Review));
        rig.calibration.cancel();
        QVERIFY(rig.reaches(Calibration::Phase::Done));
        QCOMPARE(dueFor(rig.sensors().value(0), {}, testEpoch().date()).text,
                 "Due: the last one was rejected");
        rig.sensor.electrode().setTraits({});
        QVERIFY(rig.start(plan) && rig.driveTo(Calibration::Phase::Done));
        QVERIFY(!dueFor(rig.sensors().value(0), {}, testEpoch().date()).now);
        QCOMPARE(rig.records().value(1).verdict(), Verdict::Rejected);
    }

    static void sensorsWithoutSerialNumberStayApart()
    {
        const auto unnamed = [](const QList<double>& slopes) {
            return logbookOf(
                slopes, [](LogEntry& entry) { entry.time = testEpoch().addDays(entry.slot - 9); },
                QString());
        };
        const QList<SensorHistory> sensors = kept(
            {unnamed({100, 98}), unnamed({100, 91}), unnamed({100, 98, 97}), unnamed({100, 91})});
        QCOMPARE(sensors.size(), 2);
        QCOMPARE(slopesIn(sensors[0]), (QList<double>{97, 98, 100}));
        QCOMPARE(slopesIn(sensors[1]), (QList<double>{91, 100}));
        QCOMPARE(history::add(history::path(true), {sensors[1], sensors[0]}).value().fresh, 0);
    }

    static void theImplausibleDateIsTheOneThatIsMarked()
    {
        for (const int year : {2000, 2016}) {
            forgetRecords();
            const SensorHistory sensor = kept({logbookOf({99, 98, 97}, [year](LogEntry& entry) {
                                             entry.time = entry.slot == 2
                                                              ? QDateTime({year, 1, 1}, {0, 5})
                                                              : testEpoch().addDays(entry.slot - 9);
                                         })}).value(0);
            QList<bool> marked;
            for (const Record& record : sensor.records)
                marked << record.isMisdated;
            QCOMPARE(marked, (QList{false, true, false}));
        }
    }

    static void noFlippedBitInARowCostsTheOthers()
    {
        const QString path = history::path(true);
        const SensorHistory read = logbookOf({99, 98, 97}, [](LogEntry&) {});
        QCOMPARE(kept({read}).size(), 1);
        const QByteArray sound = contentOf(path);
        // The middle entry's row, and the edges of its neighbours.
        const qsizetype row = sound.indexOf(read.records[1].id.toLatin1() + "0815");
        QVERIFY(row > 0);
        int noticed = 0;
        for (qsizetype at = row - 24; at < row + 110; ++at) {
            QByteArray damaged = sound;
            damaged[at] = char(damaged[at] ^ 1 << at % 7);
            QVERIFY(replaceFile(path, damaged));
            const Result<history::Contents> contents = history::read(path);
            QCOMPARE(errorOf(contents), "no error");
            const QList<double> slopes = slopesIn(contents->sensors.value(0));
            const QList<double> all{97, 98, 99};
            QVERIFY(std::ranges::includes(all, slopes) && contents->damagedRows <= 1);
            QCOMPARE(slopes.size(), all.size() - contents->damagedRows);
            noticed += contents->damagedRows;
        }
        QVERIFY(noticed > 60);

        QVERIFY(
            replaceFile(path, QByteArray(sound).replace(sound.indexOf("two-point", row), 1, "u")));
        QCOMPARE(history::read(path).value().damagedRows, 1);
        QCOMPARE(slopesIn(kept({read}).value(0)), (QList<double>{97, 98, 99}));
    }
};

LACKMUS_TEST(OrderTest)

} // namespace lackmus::test

#include "order_test.moc"
