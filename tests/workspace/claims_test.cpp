#include "core/calibration/buffer_store.h"
#include "core/drivers/liquiline/sampler.h"
#include "core/workspace/workspace.h"
#include "tests/support/plant_rig.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

/// Simulated devices on one line of a workspace.
struct Site {
    explicit Site(const QStringList& devices, const sim::Plant::Setup& setup = {})
    {
        for (const QString& name : devices)
            static_cast<void>(plant.add(name, setup));
        plant.line().setScript([this](const Frame& request) {
            writes += int(PlantRig::isWrite(request));
            return sim::Faults();
        });
    }

    template <typename Awaitable>
    auto operator()(Awaitable awaitable)
    {
        return resultOf(clock, std::move(awaitable));
    }

    OpenDevice& open(int address)
    {
        return *(*this)(workspace.attach(line, {.address = address})).value();
    }

    bool reaches(const OpenDevice& open, Calibration::Phase phase)
    {
        return clock.advanceUntil([&] { return open.calibration.phase() == phase; }, 5min);
    }

    bool prepares(OpenDevice& open)
    {
        open.calibration.prepare();
        return reaches(open, Calibration::Phase::Ready);
    }

    static Result<> calibrate(OpenDevice& open)
    {
        return open.calibration.start(
            {Method::ZeroPoint, BufferStore().find(phQuantity().usualStandards).value()});
    }

    /// A restore that has something to write.
    Restore restoreFor(OpenDevice& open)
    {
        const Backup backup = (*this)(takeBackup(open.device)).value();
        plant.line().devices().first()->set("filter_time", 12.5);
        return (*this)(planRestore(open.device, backup)).value();
    }

    VirtualClock clock{testEpoch()};
    sim::Plant plant{clock};
    Workspace workspace{clock, Monitor::Polling::Off};
    OpenLine& line =
        *workspace.addLine(std::make_unique<sim::Adapter>(plant.line(), "test"), Framing::Rtu)
             .value();
    int writes = 0;
};

} // namespace

class ClaimsTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void noWriteLeavesWithoutAClaimForThatDevice()
    {
        Site site({"jumo-digiline@1", "jumo-digiline@2"});
        Device& device = site.open(1).device;
        const Claim released = site.line.claims.take(device, Work::Settings).value();
        released.release();
        PlantRig elsewhere({"jumo-digiline@1"});
        for (const Claim& claim :
             {Claim(), released, claimOn(site.open(2).device), claimOn(elsewhere.attach(1))}) {
            QCOMPARE(causeOf(site(device.write(claim, "filter_time", 3.0))), Cause::Claimed);
            QCOMPARE(causeOf(site(device.trigger(claim, "calibration_step", 1))), Cause::Claimed);
            QCOMPARE(causeOf(site(device.sendPlace(claim, "bus_address", 9))), Cause::Claimed);
        }
        QCOMPARE(site.writes, 0);
        QVERIFY(site(device.write(claimOn(device), "filter_time", 3.0)));
    }

    static void aCalibrationRefusesWhatWasAgreedBeforeItBegan()
    {
        Site site({"jumo-digiline@1", "jumo-digiline@2"});
        OpenDevice& open = site.open(1);
        const OpenDevice& other = site.open(2);
        const Restore restore = site.restoreFor(open);
        QVERIFY(site.prepares(open) && Site::calibrate(open)
                && site.reaches(open, Calibration::Phase::Immerse));

        site.writes = 0;
        const Place free{open.device.place().settings, 9};
        for (const auto& error :
             {site(open.apply(restore.set, {})).error, site(open.restore(restore, {})).set.error,
              site(open.move(restore.set.consent, free, {})).error})
            VERIFY_CONTAINS(error.value_or(Error()).text(),
                            "A calibration is running. Nothing was sent.");
        QVERIFY(!open.mayWrite() && !site.line.connection.mayDisturb()
                && !site.line.setReadOnly(true));
        QCOMPARE(site.writes, 0);
        QVERIFY(other.mayWrite());

        open.calibration.cancel();
        QVERIFY(site.reaches(open, Calibration::Phase::Done) && site.line.connection.mayDisturb());
        QVERIFY(!site(open.restore(restore, {})).set.error);
    }

    static void aReplacementSparesANewSensorThatIsBeingCalibrated()
    {
        Site site({"jumo-digiline@7"});
        OpenDevice& old = site.open(7);
        const Backup backup = site(takeBackup(old.device)).value();
        QVERIFY(site.plant.control("swap"));
        const Replacement plan = site(planReplacement(site.line.connection, backup, {})).value();

        OpenDevice& fresh = site.open(1);
        QVERIFY(site.prepares(fresh) && Site::calibrate(fresh)
                && site.reaches(fresh, Calibration::Phase::Immerse));
        site.writes = 0;
        VERIFY_CONTAINS(
            site(site.line.replace(old.device, plan, {})).error().value_or(Error()).text(),
            "A calibration is running.");
        QCOMPARE(site.writes, 0);
        QVERIFY(old.mayWrite());
    }

    static void aRestoreKeepsACalibrationFromBeginning()
    {
        Site site({"jumo-digiline@1"});
        OpenDevice& open = site.open(1);
        QVERIFY(site.prepares(open));
        auto restoring = open.restore(site.restoreFor(open), {});
        VERIFY_CONTAINS(errorOf(Site::calibrate(open)), "A backup is being restored.");
        QCOMPARE(open.calibration.phase(), Calibration::Phase::Ready);
        QVERIFY(!site(std::move(restoring)).set.error);
        QVERIFY(Site::calibrate(open));
    }

    static void aClaimEndsWithItsDevice()
    {
        Site site({"jumo-digiline@1"});
        OpenDevice& first = site.open(1);
        const auto restoring = first.restore(site.restoreFor(first), {});
        site.workspace.close(&first);
        OpenDevice& second = site.open(1);
        QVERIFY(site.prepares(second) && Site::calibrate(second));
        site.clock.advance(50ms);
        site.workspace.close(&second);
        QVERIFY(site.open(1).mayWrite() && site.line.connection.mayDisturb());
    }

    static void neitherARunningCommandNorARestoreHoldsUpAStop()
    {
        Site site({"eh-liquiline@247"},
                  {.liquiline = {.variant = sim::Liquiline::Variant::Sampler}});
        OpenDevice& open = site.open(247);
        const Consent consent = consentTo(site.clock, open.device);
        int reports = 0;
        const CommandProgress counting = [&reports](const QString&) { return ++reports > 0; };
        auto sampling = open.give(liquiline::sampleCommand({1, 100}), consent, counting);
        QVERIFY(!site.line.claims.check(open.device, Work::Move)
                && site.line.claims.check(open.device, Work::Command));
        QVERIFY(site.clock.advanceUntil([&] { return reports > 1; }, 1min));
        QVERIFY(site.line.claims.check(open.device, Work::Move));
        const Result<Claim> restoring = site.line.claims.take(open.device, Work::Restore);
        QVERIFY(restoring);
        QCOMPARE(site(open.give(liquiline::stopSampling, consent, counting)),
                 "The sampler has stopped.");
        QVERIFY(!site(std::move(sampling)));
    }

    static void aDeviceThatAnswersAtTwoAddressesHasOneClaim()
    {
        Site site({"jumo-digiline@1", "jumo-digiline@2", "jumo-digiline@3"});
        const QList<sim::Server*> servers = site.plant.line().devices();
        servers[1]->set("serial_number", servers[0]->get("serial_number"));
        const Result<Claim> calibrating =
            site.line.claims.take(site.open(1).device, Work::Calibration);
        QCOMPARE(causeOf(site.open(2).mayWrite()), Cause::Claimed);
        QVERIFY(site.open(3).mayWrite());
    }

    static void noScanOrCheckDisturbsACalibration()
    {
        Site site({"jumo-digiline@1"});
        const Result<Claim> calibrating =
            site.line.claims.take(site.open(1).device, Work::Calibration);
        const qint64 requests = site.line.connection.counters().requests;
        QCOMPARE(causeOf(resultOf(site.clock, site.line.scan.run({}))), Cause::Claimed);
        QCOMPARE(causeOf(resultOf(site.clock, checkLine(site.line.connection, {}))),
                 Cause::Claimed);
        QCOMPARE(site.line.connection.counters().requests, requests);
    }

    static void withoutPollingAnOpenDeviceIsAskedNothing()
    {
        Site site({"jumo-digiline@1"});
        site.open(1);
        const qint64 requests = site.line.connection.counters().requests;
        site.clock.advance(2min);
        QCOMPARE(site.line.connection.counters().requests, requests);
    }
};

LACKMUS_TEST(ClaimsTest)

} // namespace lackmus::test

#include "claims_test.moc"
