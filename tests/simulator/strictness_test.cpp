#include "core/simulator/plant.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

QByteArray answerOf(sim::Server& server, const char* request)
{
    return modbus::serialise(server.respond(modbus::toRequest(hex(request)))).toHex();
}

} // namespace

class StrictnessTest : public Suite
{
    Q_OBJECT

private slots:
    static void itRefusesWhatTheDeviceRefuses()
    {
        Rig rig;
        QCOMPARE(answerOf(rig.sensor, "04 22C2 0001"), "04020960");
        QCOMPARE(answerOf(rig.sensor, "01 0000 0001"), "8101");
        QCOMPARE(answerOf(rig.sensor, "03 0300 0004"), "8302"); // A hole.
        QCOMPARE(answerOf(rig.sensor, "03 0600 007E"), "8302"); // 126 words.
        QCOMPARE(answerOf(rig.sensor, "03 0600 0000"), "8302");
        QCOMPARE(answerOf(rig.sensor, "03 06"), "8303");
        QCOMPARE(answerOf(rig.sensor, "06 2345 0001"), "8602");
        QCOMPARE(answerOf(rig.sensor, "06 22C0 0001"), "8602"); // Half a float.
        QCOMPARE(answerOf(rig.sensor, "06 2660 0002"), "8603");
        QCOMPARE(answerOf(rig.sensor, "06 266F 0001"), "8608");
        QCOMPARE(rig.sensor.storedWrites(), 0);
    }

    static void itTakesWireTimeAndIgnoresWhatIsTooEarlyOrInAnotherFormat()
    {
        Rig rig;
        QList<Instant> replies;
        sim::Line& line = rig.bench.line();
        connect(&line, &sim::Line::delivered, [&] { replies << rig.clock.now(); });
        const QByteArray request = hex("01 03 22 C2 00 01 2F 8E");
        line.transmit(request, {});
        QVERIFY(rig.clock.advanceUntil([&] { return !replies.isEmpty(); }, 1s));
        // 15 bytes of 10 bits at 9600 baud, and 5 ms to answer.
        VERIFY_NEAR(toSeconds(replies.first()), 0.020625, 1e-5);

        for (const LineSettings settings : {LineSettings(), {19200}, {9600, CharFormat::E1}}) {
            line.transmit(request, settings);
            rig.clock.advance(1s);
        }
        QCOMPARE(replies.size(), 1);
        QCOMPARE(line.ignoredRequests(), 1);
    }

    static void aSkippedStepIsRatedFaultyAndNotStored()
    {
        Rig rig;
        for (const char* request : {"06 2662 0001", "06 2662 0003"})
            answerOf(rig.sensor, request);
        QCOMPARE(answerOf(rig.sensor, "03 266F 0001"), "03020004");
        answerOf(rig.sensor, "06 2662 0004");
        QCOMPARE(rig.sensor.step(), 0);
        QCOMPARE(rig.sensor.calibrationsStored(), 0);
    }

    static void theElectrodeFollowsNernst()
    {
        VirtualClock clock(testEpoch());
        sim::Plant plant(clock);
        QVERIFY(plant.add("jumo-digiline@5", {}));
        auto& sensor = dynamic_cast<sim::DigiLine&>(*plant.line().devices().first());
        sensor.electrode().setTraits({.line = {}, .noise = 0});
        // The textbook slopes: 59.16 mV per pH at 25 °C, and 64.12 at 50 °C.
        for (const auto& [order, millivolts] :
             {std::pair("buffer 4", 177.48), std::pair("buffer 8,0 50", -64.12)}) {
            QVERIFY(plant.control(order));
            clock.advance(1min);
            VERIFY_NEAR(sensor.electrode().measure().value, millivolts, 0.01);
        }
        VERIFY_CONTAINS(errorOf(plant.control("fault gremlin")), "“gremlin” is not one of");
    }
};

LACKMUS_TEST(StrictnessTest)

} // namespace lackmus::test

#include "strictness_test.moc"
