#include "core/device/monitor.h"
#include "core/device/setting.h"
#include "core/diagnostics/status_log.h"
#include "tests/support/rig.h"
#include "tests/support/scripted_link.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

namespace lackmus::test {
namespace {

/// The requests of ten cycles in which no slow value is due.
qsizetype requestsInTenCycles(WorksRig& rig, const Monitor& monitor)
{
    qsizetype fewest = 1000;
    for (int round = 0; round < 8; ++round) {
        const QSignalSpy polls(&monitor, &Monitor::polled);
        rig.clock.advanceUntil([&] { return polls.size() == 1; }, 1min);
        rig.requests.clear();
        rig.clock.advanceUntil([&] { return polls.size() == 11; }, 1min);
        fewest = std::min(fewest, rig.requests.size());
    }
    return fewest;
}

} // namespace

class LiquilineReadingTest : public Suite
{
    Q_OBJECT

private slots:
    static void theFramesOfARealDeviceAreRead()
    {
        VirtualClock clock(testEpoch());
        ScriptedLink link(clock);
        modbus::Bus bus(clock, link);
        Device device(clock, bus, Catalogue::builtIn().find("eh-liquiline").value(),
                      {.address = 247});
        link.fallback = [](const QByteArray& request) {
            QByteArray reply = modbus::rtu::encode(
                {247, request.mid(1, 1) + char(2 * request[5])
                          + hex("00F7").leftJustified(qsizetype{2} * request[5], '\0')});
            if (request == hex("F7 03 01 FA 00 02 F1 50"))
                reply = hex("F7 03 04 00 00 40 A0 5D 84");
            if (request == hex("F7 03 00 00 00 04 50 9F"))
                reply = hex("F7 03 08 00 00 00 00 00 02 00 35 E9 8B");
            return ScriptedLink::Chunks{{20ms, reply}};
        };
        QCOMPARE(resultOf(clock, device.read(device.parameters({"watchdog"})))["watchdog"].number(),
                 5.0);
        QCOMPARE(link.sent.last(), hex("F7 03 01 FA 00 02 F1 50"));
        const Reading input = resultOf(clock, device.read(device.parameters({"ai1"})))["ai1"];
        QCOMPARE(link.sent.last(), hex("F7 03 00 00 00 04 50 9F"));
        QCOMPARE(input.value, Value());
        QCOMPARE(input.quality, Quality::Bad);
        QCOMPARE(input.unit, "pH");
    }

    static void everyVariantIsReadWholeInEveryByteOrder()
    {
        for (const ByteOrder order :
             {ByteOrder::ABCD, ByteOrder::CDAB, ByteOrder::DCBA, ByteOrder::BADC}) {
            for (const auto& [address, tag] :
                 {std::pair(247, "Demo CM448"), {246, "Demo CA80"}, {245, "Demo CSF48"}}) {
                WorksRig rig(address, order);
                Device& device = rig.device();
                QCOMPARE(device.byteOrder(), order);
                QCOMPARE(device.title(), tag);
                QVERIFY(resultOf(rig.clock, device.survey()));
                QVERIFY(!resultOf(rig.clock, device.read(device.parameters())).error);
                QCOMPARE(device.reading("netmask").value, Value(QString("255.255.255.0")));
                QCOMPARE(device.has("sensor3_tag"), address == 247);
                QCOMPARE(device.has("preparation1_state"), address == 246);
                QCOMPARE(device.has("fill_level"), address == 245);
                QVERIFY(!device.has("sensor4_tag") && !device.has("preparation2_state"));
            }
        }
    }

    static void anOrderThatNothingShowsIsUncertainUnlessGiven()
    {
        for (const bool given : {false, true}) {
            WorksRig rig(247, ByteOrder::ABCD);
            rig.works.transmitter.set("watchdog", 0.0);
            rig.works.transmitter.set("netmask", QString("0.0.0.0"));
            rig.request.order = given ? std::optional(ByteOrder::ABCD) : std::nullopt;
            QCOMPARE(rig.read({"ai2"})["ai2"].quality, given ? Quality::Good : Quality::Uncertain);
            QCOMPARE(bool(resultOf(rig.clock, rig.device().write(claimOn(rig.device()),
                                                                 "controller1_xp", 5.0))),
                     given);
            // The NaN of an unassigned input settles it.
            VERIFY_NEAR(rig.read({"ai2", "ai16"})["ai2"].number(), 18.4, 0.11);
        }
    }

    static void literalRegistersBecomeWhatPeopleUse()
    {
        const Profile& profile = *Catalogue::builtIn().find("eh-liquiline").value();
        const auto text = [&profile](const char* key, const char* words) {
            const Parameter& parameter = *profile.find(key);
            const Result<Value> value =
                Codec(profile, ByteOrder::ABCD).decode(parameter, modbus::toWords(hex(words)));
            return value ? formatReading({&parameter, *value, parameter.unit})
                         : value.error().message;
        };
        QCOMPARE(text("current1", "3C44 9BA6"), "12.00 mA");
        QCOMPARE(text("sample_volume", "38D1 B717"), "100 ml");
        QCOMPARE(text("calibration_concentration", "3C23 D70A"), "10 mg/l");
        QCOMPARE(text("calibration_interval", "0002 A300"), "48 h");
        QCOMPARE(text("device_time", "6553 F100"), "2023-11-14 22:13:20");
        QCOMPARE(text("next_sample", "8813 1E09 0E03 7E00"), "2026-03-14 09:30:05");
        QCOMPARE(text("next_sample", "1388 091E 030E 007E"), "2026-03-14 09:30:05");
        QCOMPARE(text("next_sample", "0000 0000 1F02 7E00"), "Not a valid date");
        QCOMPARE(text("sensor1_type", "0063"), "unknown code 99");
    }

    static void anUnknownUnitShowsItsNumber()
    {
        WorksRig rig;
        rig.works.transmitter.set("ai2_unit", qint64{200});
        QCOMPARE(rig.read({"ai2"})["ai2"].unit, "[200]");
    }

    static void firstValuesComeWithinFourRequests()
    {
        WorksRig rig;
        const Monitor monitor(rig.device());
        QVERIFY(rig.clock.advanceUntil(
            [&rig] { return rig.device().reading("ai1").number().has_value(); }, 1min));
        QCOMPARE(rig.requests.size(), 3);
    }

    static void aCycleTakesTwoRequestsOrThreeWithTheLastDigitalInputs()
    {
        WorksRig rig;
        Monitor monitor(rig.device());
        const StatusLog log(rig.device(), monitor);
        QCOMPARE(requestsInTenCycles(rig, monitor), 20);
        rig.works.transmitter.set("di8_status", qint64{0});
        QCOMPARE(requestsInTenCycles(rig, monitor), 30);
    }

    static void slowDataFillsInWithoutHoldingUpTheValues()
    {
        WorksRig rig;
        const Monitor monitor(rig.device());
        Instant last = rig.clock.now();
        Duration longest{};
        connect(&monitor, &Monitor::polled, [&] {
            longest = std::max(longest, rig.clock.now() - std::exchange(last, rig.clock.now()));
        });
        rig.clock.advance(25s);
        QVERIFY2(longest < 1500ms, QByteArray::number(toSeconds(longest)));
        QCOMPARE(rig.device().reading("sensor3_operating_time").number(), 4500.0);
        QCOMPARE(rig.device().identity().serialNumber, "SIM-44247");

        rig.works.transmitter.plug(3, 0, {});
        rig.clock.advance(1min);
        QVERIFY(!rig.device().has("sensor3_tag"));
    }

    static void statusTakesFiveRequestsWithTwoTroubledSensors()
    {
        WorksRig rig;
        rig.works.transmitter.raise(1, 100, Health::Maintenance);
        rig.works.transmitter.raise(2, 101, Health::Maintenance);
        QCOMPARE(resultOf(rig.clock, readStatus(rig.device())).value().messages().size(), 2);
        QCOMPARE(rig.requests.size(), 5);
    }

    static void aSettingIsCheckedAndWrittenWithFunction16()
    {
        WorksRig rig;
        Device& device = rig.device();
        VERIFY_CONTAINS(errorOf(parseSetting(device, "watchdog", "1000")), "between 0 and 999");
        VERIFY_CONTAINS(errorOf(parseSetting(device, "baud_rate", "9600")), "a step of its own");
        VERIFY_CONTAINS(errorOf(parseSetting(device, "device_reset", "1")), "drives a sequence");
        VERIFY_CONTAINS(errorOf(parseSetting(device, "ai1", "1")), "read-only");
        QVERIFY(
            resultOf(rig.clock, device.write(claimOn(device), "do2",
                                             parseSetting(device, "do2", "ein").value().value)));
        QVERIFY(rig.requests.contains(Frame{247, hex("10 00FC 0002 04 0001 0000")}));
        rig.works.transmitter.setWriteProtected(true);
        VERIFY_CONTAINS(
            errorOf(resultOf(rig.clock, device.write(claimOn(device), "watchdog", 30.0))),
            "DIP switch 9");
    }
};

LACKMUS_TEST(LiquilineReadingTest)

} // namespace lackmus::test

#include "liquiline_reading_test.moc"
