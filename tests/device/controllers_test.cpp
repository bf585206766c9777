#include "core/device/monitor.h"
#include "core/diagnostics/status.h"
#include "tests/support/plant_rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

/// What the simulated line answers to these very bytes.
QByteArray replyTo(PlantRig& rig, const char* request)
{
    QByteArray heard;
    const QObject context;
    QObject::connect(&rig.plant.line(), &sim::Line::delivered, &context,
                     [&heard](const QByteArray& bytes) { heard += bytes; });
    rig.plant.line().transmit(hex(request), {});
    rig.clock.advance(1s);
    return heard;
}

bool hasSent(const PlantRig& rig, const char* frame)
{
    return std::ranges::count(rig.requests, hex(frame), modbus::rtu::encode) == 1;
}

Value decodedAs(const QString& id, const QString& key, const char* bytes)
{
    const ProfilePointer profile = Catalogue::builtIn().find(id).value();
    return Codec(*profile, profile->orders.floats)
        .decode(*profile->find(key), modbus::toWords(hex(bytes)))
        .value_or(QString("error"));
}

/// The keys of the flags that are raised by a literal word.
QStringList raisedBy(const QString& id, int address, const modbus::Words& words)
{
    const ProfilePointer profile = Catalogue::builtIn().find(id).value();
    QStringList keys;
    for (const Parameter& flag : profile->parameters) {
        if (flag.mask != 0 && flag.registers().start == address
            && Codec(*profile, ByteOrder::CDAB).decode(flag, words) != Value(qint64{0}))
            keys << flag.key;
    }
    return keys;
}

} // namespace

class ControllersTest : public Suite
{
    Q_OBJECT

private slots:
    static void theJumoFramesOfTheManual()
    {
        PlantRig rig({"jumo-202530@11", "jumo-202530@1"});
        Device& device = rig.attach(11);
        QVERIFY(rig(device.write(claimOn(device), "spa", 100.0)));
        QVERIFY(hasSent(rig, "0B 10 00 06 00 02 04 00 00 42 C8 63 6B"));
        rig.server().set("spb", 150.0);
        rig.requests.clear();
        QCOMPARE(rig.read(device, {"spa"})["spa"].number(), 100.0);
        QCOMPARE(rig.read(device, {"spa", "spb"})["spb"].number(), 150.0);
        QVERIFY(hasSent(rig, "0B 03 00 06 00 02 24 A0") && hasSent(rig, "0B 03 00 06 00 04 A4 A2"));

        rig.clock.advance(1s);
        QCOMPARE(replyTo(rig, "0B 03 00 06 00 02 24 A0"), hex("0B 03 04 00 00 42 C8 61 05"));
        QCOMPARE(replyTo(rig, "0B 03 00 06 00 04 A4 A2"),
                 hex("0B 03 08 00 00 42 C8 00 00 43 16 EA 03"));
        QCOMPARE(replyTo(rig, "0B 10 00 06 00 02 04 00 00 42 C8 63 6B"),
                 hex("0B 10 00 06 00 02 A1 63"));
        QCOMPARE(replyTo(rig, "01 02 00 00 00 04 79 C9"), hex("01 82 01 81 60"));
        QCOMPARE(decodedAs("jumo-202530", "spa", "80 00 44 09"), Value(550.0));
    }

    static void theKoboldFramesOfTheManual()
    {
        PlantRig rig({"kobold-apm1@1"});
        Device& device = rig.attach(1);
        QVERIFY(rig(device.write(claimOn(device), "relay1_on_delay", qint64{2}))
                && rig(device.write(claimOn(device), "alarm1_limit_1", 25.0)));
        QCOMPARE(
            rig.read(device, {"manual_temperature", "temperature_offset"})["manual_temperature"]
                .number(),
            25.0);
        QVERIFY(hasSent(rig, "01 06 03 45 00 02 19 9A") && hasSent(rig, "01 03 01 E3 00 04 B4 03"));
        QVERIFY(hasSent(rig, "01 10 02 C2 00 02 04 00 00 41 C8 56 80"));

        rig.clock.advance(1s);
        QCOMPARE(replyTo(rig, "01 03 01 E3 00 04 B4 03"),
                 hex("01 03 08 00 00 41 C8 00 00 00 00 7B 16"));
        QCOMPARE(replyTo(rig, "01 06 03 45 00 02 19 9A"), hex("01 06 03 45 00 02 19 9A"));
        QCOMPARE(replyTo(rig, "01 10 02 C2 00 02 04 00 00 41 C8 56 80"),
                 hex("01 10 02 C2 00 02 E1 8C"));
        QCOMPARE(replyTo(rig, "01 03 40 00 00 04 51 C9"), hex("01 83 02 C0 F1"));
        // This example's address is in no table.
        QCOMPARE(modbus::rtu::encode({7, modbus::serialise(modbus::readRequest(
                                             {QModbusDataUnit::HoldingRegisters, 0xCE, 2}))}),
                 hex("07 03 00 CE 00 02 A5 92"));
        const QByteArray data =
            modbus::rtu::decode(hex("07 03 04 00 00 41 C8 AD F5")).value_or(Frame()).pdu.mid(2);
        QCOMPARE(decodedAs("kobold-apm1", "main", data.toHex()), Value(25.0));
        QCOMPARE(decodedAs("kobold-apm1", "main", "80 00 45 3B"), Value(3000.0));
        QCOMPARE(decodedAs("kobold-apm1", "calibration_timer", "00 01 02 03"),
                 Value(qint64{66051}));
    }

    static void aConfigurationCodeTravelsAsInTheManual()
    {
        QCOMPARE(decodedAs("jumo-202530", "c211", "01 03 00 02"), Value(QString("3120")));
        QCOMPARE(decodedAs("jumo-202530", "c211", "01 13 00 02"), Value(QString("error")));
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        for (const char* wrong : {"3620", "4120", "312", "31200", "31x0", "-120"})
            QCOMPARE(causeOf(rig(device.write(claimOn(device), "c211", QString(wrong)))),
                     Cause::BadInput);
        QVERIFY(rig(device.write(claimOn(device), "c211", QString("3120")))
                && rig(device.write(claimOn(device), "c214", QString("B011"))));
        QCOMPARE(rig.writes().size(), 2);
        QCOMPARE(rig.writes()[0].pdu, hex("10 0068 0002 04 01 03 00 02"));
        QCOMPARE(rig.writes()[1].pdu, hex("10 006E 0002 04 00 0B 01 01"));
    }

    static void errorBitsAreWhereTheManualsPutThem()
    {
        QCOMPARE(raisedBy("jumo-202530", 0x108, {0, 0x0022}),
                 QStringList({"electrode_monitoring", "above_range"}));
        QCOMPARE(raisedBy("jumo-202530", 0x108, {0x8800, 0}),
                 QStringList({"setpoint_error", "calibration_error"}));
        QCOMPARE(raisedBy("jumo-202535", 0x108, {0, 0x0002}), QStringList{"other_errors"});
        QCOMPARE(raisedBy("jumo-202540", 0x201, {0x0604}),
                 QStringList({"controller_output_1", "over_range_2", "hold"}));
        QCOMPARE(
            raisedBy("kobold-acm1", 0xAE, {0x0821}),
            QStringList({"main_under_range", "reference_impedance", "option2_compensation_error"}));
        QCOMPARE(raisedBy("kobold-acm1", 0xAA, {0x4180}),
                 QStringList({"relay8", "limit_switch1", "logic1"}));
    }

    static void eachIsRecognised_data()
    {
        QTest::addColumn<QString>("name");
        for (const auto& [id, name] :
             {std::pair("jumo-202530", "JUMO 202530 (pH)"),
              {"jumo-202535", "JUMO 202535 (ORP)"},
              {"jumo-202540", "JUMO 202540 (conductivity)"},
              {"jumo-202545", "JUMO 202545 (high-purity water)"},
              {"jumo-202550", "JUMO 202550 (pH)"},
              {"kobold-apm1", "Kobold APM-1 (pH/ORP)"},
              {"kobold-acm1", "Kobold ACM-1 (conductive)"},
              {"kobold-acm1-inductive", "Kobold ACM-1 (inductive)"},
              {"kobold-standard-signal", "Kobold APM-1/ACM-1 (standard signal)"}})
            QTest::newRow(id) << name;
    }

    static void eachIsRecognised()
    {
        QFETCH(const QString, name);
        PlantRig rig({QTest::currentDataTag() + QString("@7")});
        Device& device = rig.attach(7);
        QCOMPARE(device.typeName(), name);
        const Snapshot all = rig(device.read(device.parameters()));
        QVERIFY(!all.error);
        for (const Reading& reading : all.readings)
            QVERIFY2(reading.quality == Quality::Good || reading.parameter->optional,
                     qPrintable(reading.parameter->key));
        QCOMPARE(healthOf(device), Health::Ok);
        QCOMPARE(rig.plant.line().ignoredRequests(), 0);
        QVERIFY(rig.writes().isEmpty());
    }

    static void jBusIsFoundOut()
    {
        PlantRig rig({"jumo-202535@5"}, {.jBus = true});
        QCOMPARE(causeOf(rig(rig.connection.attach({.address = 5, .jBus = false}))),
                 Cause::UnknownDevice);
        Device& device = rig.attach(5, "jumo-202535");
        QVERIFY(device.options().jBus && device.isRecognised());
        VERIFY_NEAR(rig.read(device, {"orp"})["orp"].number(), 465, 5);
        QVERIFY(rig(device.write(claimOn(device), "spa", 100.0)));
        QCOMPARE(rig.writes().value(0).pdu, hex("10 0007 0002 04 0000 42C8"));
    }

    static void theIndicatorsUnitFollowsItsRange()
    {
        PlantRig rig({"jumo-202550@1"});
        Device& device = rig.attach(1, "jumo-202550");
        QCOMPARE(rig.read(device, {"ph"})["ph"].unit, "pH");
        QVERIFY(rig(device.write(claimOn(device), "range", qint64{29})));
        QCOMPARE(rig.writes().value(0).pdu, hex("10 0088 0002 04 0000 41E8"));
        QCOMPARE(rig.read(device, {"ph"})["ph"].unit, "");
    }

    static void anErrorIsSpelledOutAndCastsDoubt()
    {
        PlantRig rig({"jumo-202530@1", "kobold-apm1@254"});
        QVERIFY(rig.plant.control("flag above_range on") && rig.plant.control("flag hold on")
                && rig.plant.control("flag main_over_range on"));
        Device& jumo = rig.attach(1);
        const QList<Message> messages = rig(readStatus(jumo)).value().messages();
        QCOMPARE(messages.size(), 2);
        QCOMPARE(messages[0].text, "F023: above the measuring range");
        QCOMPARE(messages[0].code, 23);
        QCOMPARE(messages[1].health, Health::FunctionCheck);
        QCOMPARE(rig.read(jumo, {"ph"})["ph"].quality, Quality::Uncertain);
        QCOMPARE(rig.read(rig.attach(254), {"main"})["main"].reason, "Main value over range");
    }

    static void theAccessCodeIsMasked()
    {
        PlantRig rig({"jumo-202530@1"});
        rig.server().set("access_code", QString("4711"));
        Device& device = rig.attach(1);
        const Reading code = rig.read(device, {"access_code"})["access_code"];
        QCOMPARE(code.value, Value(QString("****")));
        QCOMPARE(rawTextOf(code), "0000 0000");
        QVERIFY(rig(device.write(claimOn(device), "access_code", QString("0815"))));
        QCOMPARE(rig.server().get("access_code"), Value(QString("0815")));
    }

    static void anInputThatIsOnlyAssumedIsNotWritten()
    {
        PlantRig rig({"kobold-acm1@1"});
        Device& assumed = rig.attach(1);
        QCOMPARE(assumed.alternatives().size(), 1);
        VERIFY_CONTAINS(errorOf(rig(assumed.write(claimOn(assumed), "tds_factor", 0.6))),
                        "only assumed");
        QVERIFY(rig(assumed.write(claimOn(assumed), "relay1_on_delay", qint64{3})));
        rig.connection.remove(&assumed);
        Device& named = rig.attach(1, "kobold-acm1");
        QVERIFY(rig(named.write(claimOn(named), "tds_factor", 0.6)));
    }

    static void familiesShareALineEachAtItsOwnPace()
    {
        PlantRig rig({"jumo-202540@11", "kobold-apm1@254", "jumo-digiline@1", "eh-liquiline@247"},
                     {.baud = 9600, .format = CharFormat::E1});
        QVERIFY(rig(rig.connection.attach({9600, CharFormat::E1, 1})));
        std::list<Monitor> monitors;
        QList<Device*> devices;
        for (const int address : {11, 254, 247})
            monitors.emplace_back(*devices.emplace_back(&rig.attach(address)));
        rig.clock.advance(2min);
        for (const Device* device : devices)
            QCOMPARE(device->reading(device->profile().tileKeys.first()).quality, Quality::Good);
        QCOMPARE(rig.plant.line().ignoredRequests(), 0);
        QCOMPARE(rig.connection.counters().timeouts, 0);
        QCOMPARE(devices[0]->reading("vdn_number").value, Value(QString("0000.00.00.00")));
    }

    static void theSimulatorsAreAsStrictAndAsCarelessAsTheDevices()
    {
        PlantRig rig({"jumo-202530@1", "kobold-apm1@2"});
        const auto answer = [&rig](int index, const char* pdu) {
            return modbus::serialise(rig.server(index).respond(modbus::toRequest(hex(pdu))));
        };
        QCOMPARE(answer(0, "03 0006 0007"), hex("83 02"));
        QCOMPARE(answer(0, "03 0004 0002"), hex("83 02"));
        QCOMPARE(answer(0, "06 0000 0001"), hex("86 08"));
        QCOMPARE(answer(0, "06 0013 4389"), hex("06 0013 4389"));
        QCOMPARE(rig.server().number("sp2"), 274.0);
        QCOMPARE(answer(1, "03 00AB 0004"), hex("83 02"));
        QCOMPARE(answer(1, "06 0341 0063"), hex("06 0341 0063"));
        QVERIFY(rig.plant.control("power-off") && rig.plant.control("power-on"));
        QCOMPARE(rig.server(1).number("relay1_signal"), 5.0);
        QCOMPARE(replyTo(rig, "01 03 0006 0000 A5CB"), QByteArray());

        // 10 ms after the JUMO's reply, nobody hears a request.
        const QObject context;
        connect(&rig.plant.line(), &sim::Line::delivered, &context, [&rig] {
            rig.clock.schedule(rig.clock.now() + 10ms, [&rig] {
                rig.plant.line().transmit(modbus::rtu::encode({2, hex("03 0050 0002")}), {});
            });
        });
        QCOMPARE(replyTo(rig, "01 03 0006 0002 240A").size(), 9);
        QCOMPARE(rig.plant.line().ignoredRequests(), 1);
    }
};

LACKMUS_TEST(ControllersTest)

} // namespace lackmus::test

#include "controllers_test.moc"
