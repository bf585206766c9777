#include "core/base/stores.h"
#include "core/history/ageing.h"
#include "core/history/history_export.h"
#include "core/history/record_keeper.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {
class HistoryTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aCalibrationAndItsLogbookEntryAreOneRecord()
    {
        KeptWizard rig;
        const Notes notes{
            "Jörg'); DROP TABLE attempts;--", "=L 7", {2027, 3, 31}, "Diaphragma gereinigt"};
        rig.keeper.setNotes(notes);
        QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Calibration::Phase::Done));
        for (int again = 0; again < 2; ++again) {
            rig.calibration.prepare();
            QVERIFY(rig.reaches(Calibration::Phase::Ready));
        }
        const QList<Record> records = rig.records();
        QCOMPARE(records.size(), 5);
        const CalibrationRun attempt = records[0].attempt.value_or(CalibrationRun());
        QVERIFY(records[0].entry && !records[1].attempt && attempt.verdict == Verdict::Stored);
        QCOMPARE(attempt.notes, notes);
        VERIFY_NEAR(attempt.before.slope.value, 97.9, 0.05);
        VERIFY_NEAR(attempt.points.value(1).after.value, 4.0, 0.01);
        VERIFY_NEAR(attempt.points.value(1).before.value, 3.98, 0.02);
        QVERIFY(attempt.points.value(1).curve.size() > 10 && attempt.responseTime());
        QVERIFY(!QFileInfo::exists(history::path(false)));
        const QString csv =
            historyCsv(history::read(history::path(true)).value().sensors, csv::Dialect::Rfc4180);
        VERIFY_CONTAINS(csv, "'=L 7,2027-03-31");
    }

    static void discardedAndRejectedAttemptsAreKeptAndMarked()
    {
        KeptWizard rig;
        for (const double slope : {96.0, 60.0}) {
            rig.sensor.electrode().setTraits({.line = {7.1, slope}});
            Plan plan = rig.plan(Method::TwoPoint);
            plan.choices = {{{{}, 7.0}, {{}, 4.0}}};
            QVERIFY(rig.start(plan) && rig.driveTo(Calibration::Phase::Review));
            rig.calibration.cancel();
            QVERIFY(rig.reaches(Calibration::Phase::Done));
        }
        const QList<Record> records = rig.records();
        QCOMPARE(records.size(), 6);
        QCOMPARE(records[0].verdict(), Verdict::Rejected);
        QCOMPARE(records[1].verdict(), Verdict::Discarded);
        QCOMPARE(slopeCourse({.records = records}).points.size(),
                 slopeCourse({.records = records.mid(2)}).points.size());
    }

    static void aDamagedHistoryStopsNoCalibrationAndIsCaughtUpWith()
    {
        QVERIFY(QDir().mkpath(dataFolder())
                && replaceFile(history::path(true), "not a database, but somebody's"));
        KeptWizard rig;
        QVERIFY(rig.start(rig.plan(Method::ZeroPoint)) && rig.driveTo(Calibration::Phase::Done));
        QVERIFY(rig.records().isEmpty() && rig.keeper.hasUnsaved());
        QCOMPARE(rig.sensor.calibrationsStored(), 1);
        VERIFY_CONTAINS(rig.keeper.problem().value_or(Error()).text(), "damaged");
        QCOMPARE(contentOf(history::path(true)), "not a database, but somebody's");
        QCOMPARE(history::read(dataFolder() + "/history-rescued.sqlite")
                     .value()
                     .sensors.value(0)
                     .records.size(),
                 5);
        QVERIFY(QFile::remove(history::path(true)));
        rig.keeper.retry();
        QVERIFY(rig.records().value(0).attempt && !rig.keeper.hasUnsaved());
    }

    static void mergingAddsOnlyWhatIsNew()
    {
        SystemClock clock;
        Archive archive(clock);
        const QString other = dataFolder() + "/colleague.sqlite";
        SensorHistory own = sensorWithSlopes({99, 98, 97});
        SensorHistory theirs = own;
        own.records.removeFirst();
        theirs.device.tag = theirs.measuringPoint = "Theirs";
        theirs.seen = own.seen.addDays(1);
        QVERIFY(history::add(history::path(false), {own}));
        QVERIFY(history::add(other, {theirs, sensorWithSlopes({95}, "4711")}));
        const QByteArray before = contentOf(other);
        QCOMPARE(describe(resultOf(clock, archive.merge(other)).value()),
                 "Calibrations added: 2. Known already: 2.");
        QCOMPARE(resultOf(clock, archive.merge(other)).value().fresh, 0);
        QCOMPARE(contentOf(other), before);
        const QList<SensorHistory> merged = resultOf(clock, archive.load(false)).value().sensors;
        QCOMPARE(merged.size(), 2);
        for (const SensorHistory& sensor : merged)
            QCOMPARE(sensor.device.tag + u' ' + sensor.measuringPoint, "Becken Süd Ablauf");
        QCOMPARE(causeOf(resultOf(clock, archive.saveCopy(false, history::path(false)))),
                 Cause::BadInput);
    }

    static void theForecastIsALineWithItsUncertainty()
    {
        // By hand: the line is at 92 on the last day, and falls by 2 points in 30 days.
        const Forecast exact = forecastFor(sensorWithSlopes({98, 96, 94, 92}), 85.01);
        QCOMPARE(testEpoch().date().daysTo(exact.expected), 105);
        QVERIFY(exact.earliest < exact.expected && exact.expected < exact.latest);
        const Forecast noisy = forecastFor(sensorWithSlopes({98, 95, 95, 92}), 85);
        QVERIFY(noisy.earliest < exact.earliest
                && (!noisy.latest.isValid() || noisy.latest > exact.latest));
        VERIFY_CONTAINS(describe(forecastFor(sensorWithSlopes({98, 94, 96}), 85)), "or never");
        VERIFY_CONTAINS(describe(forecastFor(sensorWithSlopes({98, 90}), 85)), "Too little data");
        QCOMPARE(forecastFor(sensorWithSlopes({96, 97, 98}), 85).state, Forecast::State::NoDecline);
        QCOMPARE(forecastFor(sensorWithSlopes({98, 84}), 85).state, Forecast::State::Reached);
    }

    static void aSensorIsDueAfterItsIntervalOrWhenWornOut()
    {
        const QDate last = testEpoch().date();
        QVERIFY(!dueFor(sensorWithSlopes({98}), {}, last.addDays(29)).now);
        QVERIFY(dueFor(sensorWithSlopes({98}), {}, last.addDays(30)).now);
        QCOMPARE(dueFor(sensorWithSlopes({80}), {}, last).text, "Replace the electrode");
    }

    static void anExpiryIsADayOrAMonth()
    {
        for (const char* typed : {"2028-02-29", "29.02.2028", "02/2028", "2028-02", "2028/02/29",
                                  "29/02/2028", "2/29/2028"})
            QCOMPARE(parseExpiry(typed).value_or(QDate()), QDate(2028, 2, 29));
        QCOMPARE(causeOf(parseExpiry("30.02.2028")), Cause::BadInput);
        QCOMPARE(causeOf(parseExpiry("02/03/2028")), Cause::BadInput);
    }
};

LACKMUS_TEST(HistoryTest)

} // namespace lackmus::test

#include "history_test.moc"
