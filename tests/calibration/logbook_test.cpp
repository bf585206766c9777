#include "core/calibration/logbook_model.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include "core/drivers/digiline/log_ring.h"
#include <QAbstractItemModelTester>

namespace lackmus::test {
namespace {

/// The ring after `count` calibrations. Each entry's type code is its number.
digiline::LogRing ringAfter(int count, const std::function<void(LogEntry&)>& stamp)
{
    digiline::LogRing ring;
    for (int number = 1; number <= count; ++number)
        stamp(ring.at((number - 1) % digiline::logbookSlots).emplace(LogEntry{.typeCode = number}));
    return ring;
}

bool isNewestFirst(const Logbook& logbook, int count)
{
    bool ordered = logbook.entries.size() == std::min(count, digiline::logbookSlots);
    for (qsizetype age = 0; age < logbook.entries.size(); ++age)
        ordered = ordered && logbook.entries[age].typeCode == count - age;
    return ordered;
}

Layout layoutWith(const Quantity& quantity, const QString& units)
{
    std::array<Measure, 6> values;
    for (int index = 0; index < 6; ++index)
        values.at(index).unit = units.section(u' ', index, index);
    return digiline::layoutOf(quantity, values);
}

} // namespace

class LogbookTest : public Suite
{
    Q_OBJECT

private slots:
    static void theRingUnrollsWhicheverWayTheIndexCounts()
    {
        const QList<std::function<void(LogEntry&)>> stamps{
            [](LogEntry& entry) { entry.operatingCounter = entry.typeCode; },
            [](LogEntry& entry) { entry.time = testEpoch().addSecs(entry.typeCode); },
            [](LogEntry& entry) { // A laptop with a wrong date, and one that wrote none.
                entry.operatingCounter = entry.typeCode;
                entry.time =
                    entry.typeCode % 3 == 0 ? QDateTime() : testEpoch().addDays(-entry.typeCode);
            },
            [](LogEntry& entry) { // A new electrode, with which the counter starts anew.
                entry.sensorChanges = entry.typeCode / 7;
                entry.operatingCounter = entry.typeCode % 7;
            }};
        for (const auto& stamp : stamps) {
            for (int count = 0; count <= 25; ++count) {
                for (const int index : {count % 10, count % 10 + 1, 255}) {
                    const Logbook logbook = digiline::unroll(ringAfter(count, stamp), index);
                    QVERIFY2(isNewestFirst(logbook, count) && logbook.orderIsCertain,
                             qPrintable(QString("%1 %2").arg(count).arg(index)));
                }
            }
        }
    }

    static void anOrderThatCannotBeKnownIsNotClaimed()
    {
        const auto unstamped = [](LogEntry&) {};
        QVERIFY(isNewestFirst(digiline::unroll(ringAfter(4, unstamped), 5), 4));
        QVERIFY(digiline::unroll(ringAfter(4, unstamped), 5).orderIsCertain);
        QVERIFY(!digiline::unroll(ringAfter(14, unstamped), 4).orderIsCertain);
    }

    static void theUnitsTellTheLayout()
    {
        QCOMPARE(layoutWith(phQuantity(), "pH pH °C"), Layout::PhZero);
        QCOMPARE(layoutWith(phQuantity(), "pH mV/pH pH pH °F °F"), Layout::PhTwoPoint);
        QCOMPARE(layoutWith(orpQuantity(), "mV mV"), Layout::OrpZero);
        QCOMPARE(layoutWith(orpQuantity(), "mV % mV % mV %"), Layout::OrpTwoPoint);
        QCOMPARE(layoutWith(phQuantity(), ""), Layout::Unknown);
        QCOMPARE(layoutWith(phQuantity(), "mV mV"), Layout::Unknown);
    }

    static void aWrappedRingIsReadFromTheSensor()
    {
        for (const int firstIndex : {0, 1}) {
            Rig rig({.firstLogIndex = firstIndex, .pastCalibrations = 13});
            rig.sensor.set("log2_time", {});
            rig.sensor.set("log2_value_2", 5e37);
            const Logbook logbook = resultOf(rig.clock, readLogbook(rig.device())).value();
            QCOMPARE(logbook.entries.size(), 10);
            QCOMPARE(logbook.entries.first().slot, 3);
            QCOMPARE(logbook.entries.last().slot, 4);

            LogbookModel model;
            const QAbstractItemModelTester tester(&model);
            model.setEntries(logbook.entries);
            QCOMPARE(model.index(0, 4).data(), "97.9 %");
            QCOMPARE(model.index(1, 0).data(), "no date");
            QCOMPARE(model.index(1, 4).data(), "–");
        }
    }

    static void halfALogbookIsNone()
    {
        Rig rig;
        const auto pullPlug = [&rig](double done) {
            rig.sensor.setPowered(done < 0.3);
            return true;
        };
        QCOMPARE(causeOf(resultOf(rig.clock, readLogbook(rig.device(), pullPlug))), Cause::NoReply);
    }
};

LACKMUS_TEST(LogbookTest)

} // namespace lackmus::test

#include "logbook_test.moc"
