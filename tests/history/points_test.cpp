#include "core/history/history_export.h"
#include "core/history/history_rows.h"
#include "tests/support/plant_rig.h"
#include "tests/support/suite.h"
#include "tests/support/workshop.h"

namespace lackmus::test {

class PointsTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aPointHasItsRuleSet()
    {
        Workshop shop;
        shop.setElectrode({7, 94});
        shop.prepare();
        QVERIFY(shop.outcomeOf(shop.workspace.archive().setPoint(
            shop.sensors().value(0), {.customer = "Werk <1>", .rules = "usgs"},
            {"A", testEpoch()})));
        QVERIFY(shop.adjusts(shop.prepare()));
        QCOMPARE(shop.due().text, "Replace the electrode");
        const QString text = wordsOn(shop.certificate()).simplified();
        for (const char* part : {"Werk <1>", "USGS", "is not above the minimum of 95 %"})
            VERIFY_CONTAINS(text, part);
        QCOMPARE(history::search(history::path(true), "werk").value().sensors.size(), 1);

        QVERIFY(shop.outcomeOf(shop.workspace.archive().setPoint(
            shop.sensors().value(0), {.rules = "own-gone"}, {"A", testEpoch()})));
        QCOMPARE(shop.prepare().rules.id, "general");
        VERIFY_CONTAINS(shop.open.equipment().problems.value(0).text(), "own-gone");
        shop.setElectrode({7, 99});
        QVERIFY(shop.adjusts(shop.prepare()));
        VERIFY_CONTAINS(shop.due().text, "“own-gone” cannot be read");
    }

    static void aReplacedSensorLeavesTheDueListAndItsSuccessorTakesThePoint()
    {
        Workshop shop;
        shop.prepare();
        const SensorHistory old = shop.sensors().value(0);
        QVERIFY(
            history::setPoint(history::path(true), old, {.customer = "Werk"}, {"A", testEpoch()}));
        const Backup backup = resultOf(shop.clock, takeBackup(shop.open.device)).value();
        shop.bench.swapSensor();
        shop.clock.advance(100h);
        const Replacement plan =
            resultOf(shop.clock, planReplacement(shop.line.connection, backup, {})).value();
        QVERIFY(!resultOf(shop.clock, shop.line.replace(shop.open.device, plan, {})).error());

        const QList<SensorHistory> both = shop.sensors();
        QCOMPARE(both.size(), 2);
        for (const SensorHistory& sensor : both) {
            QCOMPARE(dueFor(sensor, {}, shop.clock.wallTime().date()).now,
                     sensor.key() != old.key());
            QCOMPARE(sensor.point().customer, "Werk");
        }
        const QList<history::KeptWrite> writes =
            history::readWrites(history::path(true)).value().writes;
        QVERIFY(!writes.isEmpty() && writes.first().report.work == Work::Replacement
                && writes.first().report.device.serialNumber != old.key());
    }

    static void aNamesakeReplacesNobodyAndAnOldSensorInUseIsDueAgain()
    {
        const QString path = history::path(false);
        const QDate later = testEpoch().date().addDays(99);
        const auto dueOnes = [&] {
            QStringList keys;
            for (const history::Summary& one : QList(history::search(path, {}).value().sensors)) {
                if (dueFor(one.standing, {}, later).now)
                    keys << one.sensor.key() + u'@' + one.sensor.point().customer;
            }
            keys.sort();
            return keys.join(u' ');
        };
        SensorHistory old = sensorWithSlopes({98}, "old");
        const SensorHistory fresh = sensorWithSlopes({99}, "new");
        QVERIFY(history::add(path, {old, fresh})
                && history::setPoint(path, old, {.customer = "A"}, {{}, testEpoch()}));
        QCOMPARE(dueOnes(), "new@ old@A");
        QVERIFY(history::replaceSensor(path, "old", fresh, testEpoch()).value());
        QCOMPARE(dueOnes(), "new@A");
        QVERIFY(history::keep(path, old));
        QCOMPARE(dueOnes(), "new@A");

        const QDateTime time = testEpoch().addDays(1);
        old.records = {{.id = "abc",
                        .attempt = CalibrationRun{
                            .id = "abc", .time = time, .verdict = Verdict::Stored, .utc = time}}};
        QVERIFY(history::keep(path, old));
        QCOMPARE(dueOnes(), "new@A old@");
        const SensorHistory moved =
            history::read(path, QStringList{"old"}).value().sensors.value(0);
        QCOMPARE(moved.pointOf(moved.records.last()).customer, "A");
    }

    static void aDeviceWithNeitherSerialNumberNorLogbookHasOneHistory()
    {
        PlantRig rig({"kobold-apm1@21", "kobold-apm1@22"});
        const Device& first = rig.attach(21);
        int number = 0;
        for (const Device* device : {&first, &first, &std::as_const(rig.attach(22))}) {
            SensorHistory sensor = historyOf(*device, SensorState{.identity = device->identity()});
            const QString id = QString::number(++number);
            sensor.records = {{.id = id,
                               .attempt = CalibrationRun{
                                   .id = id, .time = testEpoch(), .verdict = Verdict::Checked}}};
            QVERIFY(history::keep(history::path(true), sensor));
        }
        const QList<SensorHistory> sensors = history::read(history::path(true)).value().sensors;
        QVERIFY(sensors.size() == 2 && sensors[0].records.size() == 2
                && sensors[1].records.size() == 1);
        VERIFY_CONTAINS(sensors[0].title(), "@21");
    }

    static void aLargeHistoryIsSearchedWithoutItsRecordsAndGivesTheSame()
    {
        const QString path = history::path(false);
        QList<SensorHistory> sensors{sensorWithSlopes({98, 80}, "worn"),
                                     sensorWithSlopes({98}, "fine"), sensorWithSlopes({}, "none")};
        sensors[1].records[0].tag = "Früher";
        QVERIFY(history::add(path, sensors));
        const auto listed = [&path](const QString& text) {
            QStringList rows;
            for (const history::Summary& one : QList(history::search(path, text).value().sensors))
                rows << sensorCells(one.sensor, dueFor(one.standing, {}, testEpoch().date()))
                            .join(u'|');
            return rows;
        };
        const QStringList whole = listed({});
        QCOMPARE(whole.size(), 2);
        QVERIFY(Database::transact(
            path, history::schema(), Database::Mode::Write, [](Database& database) {
                database.run("CREATE TABLE ballast AS SELECT zeroblob(3000000)");
                database.run("DELETE FROM entries WHERE sensor = 'worn'");
            }));
        QCOMPARE(listed({}), whole);
        QCOMPARE(listed("FRÜH").size(), 1);

        // A damaged summary is not trusted.
        QVERIFY(Database::transact(
            path, history::schema(), Database::Mode::Write,
            [](Database& database) { database.run("UPDATE standings SET content = '{}'"); }));
        QVERIFY(listed({}) != whole && listed("FRÜH").size() == 1);
    }

    static void everyWriteIsRecordedWithItsFate()
    {
        Workshop shop;
        QVERIFY(shop.workspace.details().setUsualNotes({.technician = "Müßig"}));
        Device& device = shop.open.device;
        const auto write = [&](const char* key, const Value& value) {
            return resultOf(shop.clock,
                            device.write(shop.line.claims.take(device, Work::Settings).value(), key,
                                         value))
                .has_value();
        };
        QVERIFY(write("filter_time", 4.5) && write("filter_time", 4.5) && !write("ph", 1.0));
        shop.bench.line().setScript([](const Frame& request) {
            return PlantRig::isWrite(request) ? sim::Fault::LostRequest : sim::Faults();
        });
        QVERIFY(!write("filter_time", 6.0));
        shop.bench.line().setScript([&shop](const Frame& request) {
            if (PlantRig::isWrite(request))
                shop.bench.line().setFaults(sim::Fault::LostReply);
            return sim::Faults();
        });
        QVERIFY(!write("tag", QString("=Neu")));
        shop.sensors();

        QStringList rows;
        for (const history::KeptWrite& kept :
             QList(history::readWrites(history::path(true), "müßig").value().writes))
            rows.prepend(writeCells(kept.report).mid(4, 3).join(u'|'));
        QCOMPARE(rows,
                 (QStringList{"2|4.5|written", "4.5|6|not written", "Demo pH 1|=Neu|not known"}));
        const Parameter secret{.access = Access::Secret};
        QCOMPARE(wordingOf(secret, qint64{1234}, {}).english, "****");
    }
};

LACKMUS_TEST(PointsTest)

} // namespace lackmus::test

#include "points_test.moc"
