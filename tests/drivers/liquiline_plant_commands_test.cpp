#include "core/drivers/liquiline/analyzer.h"
#include "core/drivers/liquiline/sampler.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

using Order = liquiline::AnalyzerOrder;

bool keepFollowing(const QString& /*doing*/)
{
    return true;
}

QString endOf(WorksRig& rig, Task<Result<QString>> command)
{
    const Result<QString> end = resultOf(rig.clock, std::move(command));
    return end ? *end : "failed: " + end.error().text();
}

QString order(WorksRig& rig, Order what)
{
    return endOf(rig, liquiline::giveOrder(rig.device(), claimOn(rig.device()), what,
                                           consentTo(rig.clock, rig.device()), keepFollowing));
}

QString sampleInto(WorksRig& rig, int bottle, std::optional<double> volume)
{
    return endOf(rig, liquiline::takeSample(rig.device(), claimOn(rig.device()), {bottle, volume},
                                            consentTo(rig.clock, rig.device()), keepFollowing));
}

bool isWrite(const Frame& frame)
{
    return frame.pdu.startsWith('\x10');
}

} // namespace

class PlantCommandsTest : public Suite
{
    Q_OBJECT

private slots:
    static void theAnalyzerIsFollowedInBothEditions()
    {
        for (const bool later : {false, true}) {
            WorksRig rig(sim::Works::analyzerAddress, ByteOrder::CDAB, later);
            VERIFY_CONTAINS(order(rig, Order::Measure), "only in fieldbus mode");
            QCOMPARE(order(rig, Order::Fieldbus), "The analyzer is in fieldbus mode.");
            VERIFY_CONTAINS(liquiline::fieldbusWarning(rig.device()),
                            "Demo CA80 is in fieldbus mode");
            for (int round = 0; round < 2; ++round) {
                const Instant started = rig.clock.now();
                QCOMPARE(order(rig, Order::Measure), "The measurement is finished.");
                QVERIFY(rig.clock.now() - started > sim::LiquilineAnalyzer::actionTime);
            }
            QCOMPARE(order(rig, Order::Clean), "The cleaning is finished.");
            rig.works.analyzer.setFailing(true);
            VERIFY_CONTAINS(order(rig, Order::Calibrate), "the action failed");

            auto measuring =
                liquiline::giveOrder(rig.device(), claimOn(rig.device()), Order::Measure,
                                     consentTo(rig.clock, rig.device()), keepFollowing);
            rig.clock.advance(2s);
            QCOMPARE(order(rig, Order::Abort), "The analyzer has stopped.");
            QCOMPARE(endOf(rig, std::move(measuring)), "failed: The action was aborted.");
            QCOMPARE(order(rig, Order::ContinueAutomatic), "The analyzer is in automatic mode.");
            QCOMPARE(liquiline::fieldbusWarning(rig.device()), "");
            QCOMPARE(rig.works.analyzer.commandsTaken(), 8);
        }
    }

    static void aCommandIsSentOnceWhateverIsLost()
    {
        for (const auto& [fault, end] :
             {std::pair(sim::Fault::LostReply, "The measurement is finished."),
              {sim::Fault::LostRequest, "not sent again"}}) {
            WorksRig rig(sim::Works::analyzerAddress);
            order(rig, Order::Fieldbus);
            order(rig, Order::Measure);
            rig.requests.clear();
            rig.script = [lost = fault](const Frame& frame) {
                return isWrite(frame) ? lost : sim::Faults();
            };
            VERIFY_CONTAINS(order(rig, Order::Measure), end);
            QCOMPARE(std::ranges::count_if(rig.requests, isWrite), 1);
        }
    }

    static void manualModeAndWriteProtectionSayWhatToChange()
    {
        WorksRig rig(sim::Works::analyzerAddress);
        rig.works.analyzer.setManual(true);
        VERIFY_CONTAINS(order(rig, Order::Fieldbus), "Press MODE on the device");
        QVERIFY(std::ranges::none_of(rig.requests, isWrite));
        rig.works.analyzer.setManual(false);
        rig.works.analyzer.setWriteProtected(true);
        VERIFY_CONTAINS(order(rig, Order::Fieldbus), "DIP switch 9");
    }

    static void aSampleGoesIntoItsBottle()
    {
        WorksRig rig(sim::Works::samplerAddress, ByteOrder::DCBA);
        VERIFY_CONTAINS(sampleInto(rig, 13, 100), "bottles 1 to 12");
        VERIFY_CONTAINS(sampleInto(rig, 3, 1801), "from 1 to 1800 ml");
        VERIFY_CONTAINS(sampleInto(rig, 3, {}), "Give the volume");
        VERIFY_CONTAINS(order(rig, Order::Fieldbus), "not an analyzer");
        QVERIFY(std::ranges::none_of(rig.requests, isWrite));

        rig.script = [](const Frame& frame) {
            return isWrite(frame) ? sim::Fault::LostReply : sim::Faults();
        };
        QCOMPARE(sampleInto(rig, 5, 250), "The sample is taken.");
        QCOMPARE(rig.read({"fill_level"})["fill_level"].number(), 250.0);
        QCOMPARE(rig.works.sampler.commandsTaken(), 1);
        rig.works.sampler.setDry(true);
        VERIFY_CONTAINS(sampleInto(rig, 5, 250), "sampling failed");
    }

    static void aStoppedSampleIsNotCalledTaken()
    {
        WorksRig rig(sim::Works::samplerAddress);
        auto sampling = liquiline::takeSample(rig.device(), claimOn(rig.device()), {1, 100},
                                              consentTo(rig.clock, rig.device()), keepFollowing);
        QVERIFY(rig.clock.advanceUntil(
            [&rig] { return rig.works.sampler.number("sampling_state") == 3; }, 1min));
        QCOMPARE(
            endOf(rig, liquiline::stopSampling(rig.device(), claimOn(rig.device()),
                                               consentTo(rig.clock, rig.device()), keepFollowing)),
            "The sampler has stopped.");
        VERIFY_CONTAINS(endOf(rig, std::move(sampling)), "without reporting a result");
    }
};

LACKMUS_TEST(PlantCommandsTest)

} // namespace lackmus::test

#include "liquiline_plant_commands_test.moc"
