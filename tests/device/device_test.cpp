#include "core/diagnostics/status.h"
#include "core/profile/comparison.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

namespace lackmus::test {
namespace {

/// Lets `fault` befall the first write.
sim::Line::Script onFirstWrite(sim::Fault fault)
{
    return [fault, done = false](const Frame& request) mutable {
        const bool hit =
            !modbus::isRead(modbus::toRequest(request.pdu)) && !std::exchange(done, true);
        return hit ? fault : sim::Faults();
    };
}

} // namespace

class DeviceTest : public Suite
{
    Q_OBJECT

private slots:
    static void eachSubtypeShowsWhatItHasInEachFloatFormat()
    {
        const QStringList expected{"ph millivolts", "orp millivolts", "temperature",
                                   "ph millivolts temperature"};
        for (int subtype = 0; subtype < 8; ++subtype) {
            for (int format = 0; format < 3; ++format) {
                Rig rig({.subtype = subtype, .floatFormat = format});
                const Snapshot all =
                    resultOf(rig.clock, rig.device().read(rig.device().parameters()));
                QStringList keys;
                for (const Parameter* parameter :
                     rig.device().parameters(rig.device().profile().valueKeys))
                    keys << parameter->key;
                QCOMPARE(keys.join(u' '),
                         expected[subtype % 4] + (subtype >= 4 ? " analog_output" : ""));
                QCOMPARE(all[keys.first()].quality, Quality::Good);
                VERIFY_NEAR(all[keys.first()].number(),
                            (std::array{8.25, 655.0, 27.0, 8.25}.at(subtype % 4)),
                            subtype % 4 == 1 ? 10 : 0.15);
                QCOMPARE(rig.connection.counters().exceptions + rig.bench.line().ignoredRequests(),
                         0);
                QVERIFY(!all.error && rig.writes().isEmpty());
            }
        }
    }

    static void anOrpValueTakesItsUnitFromTheSetting()
    {
        Rig rig({.subtype = 1});
        QCOMPARE(rig.read({"orp"})["orp"].unit, "mV");
        rig.sensor.set("orp_mode", qint64{1});
        rig.clock.advance(31s);
        QCOMPARE(rig.read({"orp"})["orp"].unit, "%");
    }

    static void celsiusAndFahrenheitOverruleAWrongFloatSetting()
    {
        Rig rig({.floatFormat = 2});
        rig.sensor.set("float_format", qint64{1});
        QCOMPARE(rig.read({"cip_temperature"})["cip_temperature"].number(), 70.25);
    }

    static void floatsInAnUnknownFormatAreBadAndNotWritten()
    {
        Rig rig({.subtype = 0});
        rig.sensor.set("float_format", qint64{9});
        QCOMPARE(rig.read({"ph"})["ph"].value, Value());
        VERIFY_CONTAINS(errorOf(rig.write("cip_temperature", 80.0)), "float format is unknown");
        QVERIFY(rig.writes().isEmpty());
    }

    static void aStrangerIsNotRecognisedAndNeverWrittenTo()
    {
        Rig rig;
        rig.sensor.set("sensor_type", qint64{2});
        QCOMPARE(causeOf(resultOf(rig.clock, rig.connection.attach({}))), Cause::UnknownDevice);
        Device& named =
            *resultOf(rig.clock, rig.connection.attach({.profileId = "jumo-digiline"})).value();
        QCOMPARE(resultOf(rig.clock, named.read(named.parameters({"ph"})))["ph"].quality,
                 Quality::Uncertain);
        QCOMPARE(
            causeOf(resultOf(rig.clock, named.write(claimOn(named), "cip_duration", qint64{1}))),
            Cause::UnknownDevice);
        QVERIFY(rig.writes().isEmpty());
    }

    static void aSlowDeviceWorksWithItsProfileOrWithATimeout()
    {
        Rig slow;
        slow.sensor.set("response_delay", qint64{545});
        QCOMPARE(slow.read({"ph"})["ph"].quality, Quality::Good);
        QCOMPARE(slow.connection.counters().timeouts, 0);

        Rig slower;
        slower.sensor.set("response_delay", qint64{2500});
        QVERIFY(resultOf(slower.clock, slower.connection.attach({.timeout = 3s})));
        QCOMPARE(slower.connection.counters().timeouts, 0);
    }

    static void twoSensorsOnOneAddressAreALikelyCause()
    {
        Rig rig;
        rig.bench.line().add(std::make_unique<sim::DigiLine>(rig.clock, sim::DigiLine::Options()));
        VERIFY_CONTAINS(errorOf(resultOf(rig.clock, rig.connection.attach({}))),
                        "share this address");
    }

    static void aSilentDeviceLeavesStaleValuesThatAreNoValues()
    {
        Rig rig;
        const Reading before = rig.read(rig.device().profile().valueKeys)["temperature"];
        rig.sensor.setPowered(false);
        QCOMPARE(rig.read({"ph"}).error.value_or(Error()).cause, Cause::NoReply);
        const Reading after = rig.device().reading(*before.parameter);
        QCOMPARE(after.value, Value());
        QCOMPARE(after.quality, Quality::Bad);
        QCOMPARE(after.stale.value_or(Reading::Stale()).value, before.value);
        QCOMPARE(after.stale.value_or(Reading::Stale()).time, before.time);
        QCOMPARE(healthOf(rig.device()), std::nullopt);
    }

    static void aSwappedSensorIsNoticedBeforeAWrite()
    {
        Rig rig;
        const QSignalSpy replaced(&rig.device(), &Device::replaced);
        rig.sensor.setPowered(false);
        QVERIFY(rig.read({"ph"}).error);
        rig.sensor.set("serial_number", QString("SIM-2"));
        rig.sensor.setPowered(true);
        QCOMPARE(causeOf(rig.write("cip_duration", qint64{1})), Cause::DeviceChanged);
        QCOMPARE(replaced.size(), 1);
        QVERIFY(rig.writes().isEmpty());
    }

    static void alarmsDecideQualityAndHealth()
    {
        Rig rig;
        const auto health = [&rig] {
            static_cast<void>(resultOf(rig.clock, rig.device().read(rig.device().parameters())));
            return healthOf(rig.device());
        };
        QCOMPARE(health(), Health::Ok);
        rig.sensor.set("calibration_alarm", qint64{1});
        QCOMPARE(health(), Health::Maintenance);
        rig.sensor.set("temperature_alarm", qint64{1});
        QCOMPARE(health(), Health::Failure);
        QCOMPARE(rig.read({"temperature"})["temperature"].quality, Quality::Uncertain);
    }

    static void theAnalogOutputFollowsItsSettings()
    {
        Rig rig({.subtype = 6});
        const auto current = [&rig](const QString& key, qint64 value) {
            rig.sensor.set(key, value);
            rig.clock.advance(31s);
            return toNumber(rig.read({"analog_output"})["analog_output"].value);
        };
        VERIFY_NEAR(current("output_signal", 0), 4 + 16 * 0.27, 1e-6);
        VERIFY_NEAR(current("output_signal", 1), 20 - 16 * 0.27, 1e-6);
        QCOMPARE(current("output_temperature_end", 20), std::nullopt);
        QCOMPARE(current("temperature_alarm", 1), 22.0);
        rig.sensor.set("binary_input", qint64{1});
        QCOMPARE(current("output_input_function", 1), 4.0);
        QCOMPARE(current("output_on_hold", 2), std::nullopt);
    }

    static void badWritesNeverReachTheLine()
    {
        Rig rig;
        VERIFY_CONTAINS(errorOf(rig.write("ph", 7.0)), "read-only");
        VERIFY_CONTAINS(errorOf(rig.write("calibration_step", qint64{1})), "drives a sequence");
        VERIFY_CONTAINS(errorOf(rig.write("bus_address", qint64{0})), "between 1 and 247");
        VERIFY_CONTAINS(errorOf(rig.write("orp_zero", 1.0)), "no parameter");
        QVERIFY(rig.write("cip_duration", qint64{2400}));
        QVERIFY(rig.writes().isEmpty());
    }

    static void aWriteIsAppliedOnceWhateverGetsLost()
    {
        for (const sim::Fault fault : {sim::Fault::LostReply, sim::Fault::LostRequest,
                                       sim::Fault::LateReply, sim::Fault::BadChecksum}) {
            Rig rig;
            rig.script = onFirstWrite(fault);
            QVERIFY(rig.write("cip_temperature", 80.1));
            QCOMPARE(rig.sensor.number("cip_temperature"), 80.1);
            QCOMPARE(rig.sensor.storedWrites(), 1);
            QCOMPARE(rig.writes().size(), fault == sim::Fault::LostRequest ? 2 : 1);
        }
    }

    static void aWriteThatCannotBeReadBackIsNotCalledDone()
    {
        Rig rig;
        rig.script = [&rig](const Frame&) {
            return rig.writes().isEmpty() ? sim::Faults() : sim::Fault::LostReply;
        };
        QCOMPARE(causeOf(rig.write("cip_duration", qint64{1})), Cause::Unconfirmed);
        QCOMPARE(rig.writes().size(), 1);
    }
};

LACKMUS_TEST(DeviceTest)

} // namespace lackmus::test

#include "device_test.moc"
