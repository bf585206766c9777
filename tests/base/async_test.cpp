#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

Task<int> sleepThenCount(Scope& scope, int& resumed)
{
    auto pause = scope.sleep(1s);
    co_await pause;
    co_return ++resumed;
}

Task<> awaitGuarded(Scope& scope, Task<int> task, int& resumed)
{
    auto guarded = scope.guard(std::move(task));
    resumed = co_await guarded;
}

} // namespace

class AsyncTest : public Suite
{
    Q_OBJECT

private slots:
    static void callsRunInOrderAndNeverEarly()
    {
        VirtualClock clock(testEpoch());
        QString order;
        clock.schedule(2s, [&] { order += 'c'; });
        clock.schedule(1s, [&] { order += 'a'; });
        clock.schedule(1s, [&] { order += 'b'; });
        clock.cancel(clock.schedule(1s, [&] { order += 'x'; }));
        clock.advance(1999ms);
        QCOMPARE(order, "ab");
        clock.advance(1ms);
        QCOMPARE(order, "abc");
        QCOMPARE(clock.wallTime(), testEpoch().addSecs(2));
    }

    static void theSystemClockSleepsAtLeastAsLongAsAsked()
    {
        SystemClock clock;
        Scope scope(clock);
        QVERIFY(resultOf(clock, scope.sleep(20500us)));
        QVERIFY(clock.now() >= 20500us);
    }

    static void aCoroutineDoesNotOutliveItsOwner()
    {
        VirtualClock clock(testEpoch());
        int resumed = 0;
        auto scope = std::make_unique<Scope>(clock);
        const Task<int> task = sleepThenCount(*scope, resumed);
        scope->defer(1s, [&] { ++resumed; });
        scope.reset();
        QVERIFY(task.isReady());
        clock.advance(2s);
        QCOMPARE(resumed, 0);
    }

    static void aWaiterThatIsGoneLeavesTheTaskRunning()
    {
        VirtualClock clock(testEpoch());
        int inner = 0;
        int outer = 0;
        Scope worker(clock);
        auto waiter = std::make_unique<Scope>(clock);
        detach(awaitGuarded(*waiter, sleepThenCount(worker, inner), outer));
        waiter.reset();
        clock.advance(2s);
        QCOMPARE(inner, 1);
        QCOMPARE(outer, 0);
    }

    static void theFirstResultCounts()
    {
        VirtualClock clock(testEpoch());
        Scope scope(clock);
        const Promise<bool> sleep = scope.sleep(1s);
        sleep.resolve(false);
        clock.advance(2s);
        QVERIFY(!resultOf(clock, sleep));
    }
};

LACKMUS_TEST(AsyncTest)

} // namespace lackmus::test

#include "async_test.moc"
