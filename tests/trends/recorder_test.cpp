#include "core/base/stores.h"
#include "core/trends/import.h"
#include "core/trends/recorder.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

struct Recording : Wizard {
    Recording()
    {
        recorder.start(
            {{&device(), &monitor, &log, &calibration, device().parameters({"ph", "temperature"})}},
            1s);
    }

    Trend finish()
    {
        recorder.stop();
        static_cast<void>(QTest::qWaitFor(
            [this] {
                clock.advance(2s);
                return recorder.isSaved();
            },
            60'000));
        return openTrend(recorder.path()).value_or(Trend());
    }

    Recorder recorder{clock};
    Monitor monitor{device()};
    StatusLog log{device(), monitor};
};

} // namespace

class RecorderTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void anOutageIsAGapAndEventsAreMarked()
    {
        Recording rig;
        for (const bool powered : {true, false, true}) {
            rig.sensor.setPowered(powered);
            rig.clock.advance(20s);
        }
        QVERIFY(rig.start(rig.plan(Method::ZeroPoint)) && rig.driveTo(Calibration::Phase::Done));
        const Trend trend = rig.finish();
        QCOMPARE(trend.series.size(), 2U);
        const Span whole = trend.span().value_or(Span());
        QVERIFY(trend.series[0].near(whole.from + 30'000).value_or(Sample()).isGap());
        QVERIFY(outline(trend.series[0], {whole.from, whole.from + 55'000}, 500).size() == 2);
        QCOMPARE(std::ranges::count(trend.marks, Mark::Kind::Calibration, &Mark::kind), 2);
        QVERIFY(std::ranges::count(trend.marks, Mark::Kind::Diagnostic, &Mark::kind) > 0);
        QVERIFY(trend.isSimulated() && rig.recorder.path().contains("simulated"));
    }

    static void samplesWaitForADiskThatRefusesThem()
    {
        QVERIFY(QDir().mkpath(QFileInfo(dataFolder()).path())
                && replaceFile(dataFolder(), "in the way"));
        Recording rig;
        rig.clock.advance(30s);
        QTRY_VERIFY(rig.recorder.problem());
        QCOMPARE(rig.recorder.saved(), 0);
        QVERIFY(QFile::remove(dataFolder()));
        const Trend trend = rig.finish();
        QCOMPARE(trend.series.at(0).samples.size(),
                 rig.recorder.tail().series.at(0).samples.size());
        QVERIFY(trend.series[0].samples.size() >= 29 && !rig.recorder.problem());
    }

    static void anOutlineKeepsAOnePointSpike()
    {
        Series series;
        for (Stamp index = 0; index < 100'000; ++index)
            series.samples.push_back({index * 1000, index == 54'321 ? 9.0 : 7.0});
        series.settle();
        const QList<QPointF> run = outline(series, {0, 99'999'000}, 100).value(0);
        QVERIFY(run.size() <= 202 && run.contains(QPointF(54'321'000, 9)));
    }
};

LACKMUS_TEST(RecorderTest)

} // namespace lackmus::test

#include "recorder_test.moc"
