#include "core/trends/recorder.h"
#include "tests/support/service_shop.h"
#include "tests/support/suite.h"
#include "tests/support/workshop.h"

namespace lackmus::test {

class AwakeTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void theLastLockLetsTheComputerSleep()
    {
        VirtualClock clock(testEpoch());
        WakeLock first(clock);
        first.hold();
        first.hold();
        {
            WakeLock second(clock);
            second.hold();
            first.hold(false);
            QVERIFY(clock.isKeptAwake());
        }
        QVERIFY(!clock.isKeptAwake());
    }

    static void aCalibrationAndACheckKeepItAwake()
    {
        Workshop shop;
        const Plan plan = shop.prepare();
        QVERIFY(!shop.clock.isKeptAwake());
        QVERIFY(shop.open.calibration.start(plan)
                && shop.driveTo(shop.open.calibration, Sequence::Phase::Review));
        QVERIFY(shop.clock.isKeptAwake());
        QVERIFY(shop.driveTo(shop.open.calibration, Sequence::Phase::Done));
        QVERIFY(!shop.clock.isKeptAwake());

        QVERIFY(shop.open.checkAsLeft() && shop.clock.isKeptAwake());
        shop.open.verification.cancel();
        QVERIFY(shop.clock.advanceUntil([&shop] { return !shop.clock.isKeptAwake(); }, 1min));
    }

    static void aRecordingKeepsItAwake()
    {
        Wizard rig;
        Recorder recorder(rig.clock);
        Monitor monitor(rig.device());
        const StatusLog log(rig.device(), monitor);
        recorder.start(
            {{&rig.device(), &monitor, &log, &rig.calibration, rig.device().parameters({"ph"})}},
            1s);
        QVERIFY(rig.clock.isKeptAwake());
        recorder.stop();
        QVERIFY(!rig.clock.isKeptAwake());
    }

    static void aHoldKeepsItAwakeUntilItIsReleased()
    {
        ServiceShop shop("eh-liquiline@126", {});
        QVERIFY(!shop.clock.isKeptAwake());
        QVERIFY(shop.hold(1min));
        shop.pass(50s);
        QVERIFY(shop.clock.isKeptAwake());
        shop.pass(20s);
        QVERIFY(!shop.liquiline().isOnHold() && !shop.clock.isKeptAwake());
    }
};

LACKMUS_TEST(AwakeTest)

} // namespace lackmus::test

#include "awake_test.moc"
