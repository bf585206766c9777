#include "core/device/monitor.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

namespace lackmus::test {

class MonitorTest : public Suite
{
    Q_OBJECT

private slots:
    static void aCycleTakesSevenRequestsAndWritesNothing()
    {
        Rig rig;
        const Monitor monitor(rig.device());
        rig.clock.advance(5s);
        rig.requests.clear();
        rig.clock.advance(10 * Monitor::interval);
        QCOMPARE(rig.requests.size(), 70);
        QVERIFY(rig.writes().isEmpty());
        QCOMPARE(rig.device().reading(*digiLineProfile()->find("cip_cycles")).number(), 12.0);
    }

    static void aDeadDeviceDoesNotHoldUpTheOthers()
    {
        Rig rig;
        sim::DigiLine& second = rig.bench.line().add(
            std::make_unique<sim::DigiLine>(rig.clock, sim::DigiLine::Options{.address = 2}));
        const Monitor living(rig.device());
        const Monitor dying(*resultOf(rig.clock, rig.connection.attach({.address = 2})).value());
        const auto pollsIn = [&rig](const Monitor& monitor, Duration time) {
            const QSignalSpy polls(&monitor, &Monitor::polled);
            rig.clock.advance(time);
            return polls.size();
        };
        const qsizetype usual = pollsIn(living, 2min);
        second.setPowered(false);
        rig.clock.advance(10s);
        rig.requests.clear();
        QVERIFY(pollsIn(living, 2min) >= usual * 95 / 100);
        const auto retries = std::ranges::count(rig.requests, 2, &Frame::unit);
        QVERIFY2(retries >= 5 && retries <= 16, QByteArray::number(qint64{retries}));

        second.setPowered(true);
        const qsizetype afterwards = pollsIn(dying, 20s);
        QVERIFY(afterwards >= 8 && afterwards <= 20);
    }

    static void theTrendHasGapsAndABound()
    {
        Rig rig;
        const Monitor monitor(rig.device());
        rig.clock.advance(11min);
        rig.sensor.electrode().setTraits({.broken = true});
        rig.clock.advance(5s);
        const Monitor::Trend trend = monitor.trend("ph");
        QVERIFY(trend.front().value && !trend.back().value);
        QVERIFY(trend.back().time - trend.front().time <= Monitor::trendLength);
    }

    static void destroyingItInMidRequestIsSafe()
    {
        Rig rig;
        for (Duration time = 0ms; time < 400ms; time += 13ms) {
            const Monitor monitor(rig.device());
            rig.clock.advance(time);
        }
        rig.clock.advance(1min);
        rig.requests.clear();
        rig.clock.advance(1min);
        QVERIFY(rig.requests.isEmpty());
    }
};

LACKMUS_TEST(MonitorTest)

} // namespace lackmus::test

#include "monitor_test.moc"
