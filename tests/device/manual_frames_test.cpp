#include "tests/support/rig.h"
#include "tests/support/scripted_link.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

/// Sends one request on a line that answers with `reply`, and keeps what went out.
struct OneExchange {
    OneExchange(int address, const QModbusRequest& request, const QByteArray& reply)
    {
        VirtualClock clock(testEpoch());
        ScriptedLink link(clock);
        modbus::Bus bus(clock, link);
        // A read comes first, as always, and shows that the adapter does not echo.
        link.script = {{{20ms, hex("63 03 02 00 00 41 8C")}}, {{20ms, reply}}};
        const QModbusRequest first = modbus::readRequest({QModbusDataUnit::HoldingRegisters, 0, 1});
        static_cast<void>(resultOf(clock, bus.transact({0x63}, first, Priority::User)));
        result = resultOf(clock, bus.transact({address}, request, Priority::User));
        sent = link.sent.mid(1).join();
    }

    Result<QModbusResponse> result;
    QByteArray sent;
};

Codec factoryCodec()
{
    return {*digiLineProfile(), digiLineProfile()->orders.floats};
}

} // namespace

/// The example frames of the digiLine manual, byte for byte.
class ManualFramesTest : public Suite
{
    Q_OBJECT

private slots:
    static void reads_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("requestText");
        QTest::addColumn<QString>("replyText");
        QTest::addColumn<QString>("meaning");
        const auto row = [](const char* key) -> QTestData& { return QTest::newRow(key) << key; };
        row("device_name") << "01 03 00 00 00 05 85 C9"
                           << "01 03 0A 64 6C 20 70 48 2F 4F 52 50 00 B9 4B" << "dl pH/ORP";
        row("cip_duration") << "01 03 22 C2 00 01 2F 8E" << "01 03 02 09 60 BE 3C" << "2400";
        row("cip_temperature") << "01 03 22 C0 00 02 CE 4F" << "01 03 04 80 00 42 8C E2 F6"
                               << "70.25";
        row("description") << "01 03 02 1E 00 07 65 B6"
                           << "01 03 0E 41 6E 6C 61 67 65 20 4E 6F 72 64 00 00 AA 74 26"
                           << "Anlage Nord";
        row("error_status") << "01 03 26 A0 00 01 8F 60" << "01 03 02 00 01 79 84" << "0x0001";
        row("ph") << "08 03 26 00 00 02 CF DA" << "08 03 04 BD C2 7D 70 C6 17"
                  << "Above the measuring range";
    }

    static void reads()
    {
        QFETCH(const QString, key);
        QFETCH(const QString, requestText);
        QFETCH(const QString, replyText);
        QFETCH(const QString, meaning);
        const Parameter& parameter = *digiLineProfile()->find(key);
        modbus::Block block = parameter.registers();
        block.count =
            std::min(block.count, 7); // The example reads only the start of the description.
        const QByteArray request = hex(qPrintable(requestText));
        const OneExchange exchange(request[0], modbus::readRequest(block),
                                   hex(qPrintable(replyText)));
        QCOMPARE(exchange.sent, request);
        const Result<Value> value =
            factoryCodec().decode(parameter, modbus::wordsOf(exchange.result.value()));
        QCOMPARE(value ? formatValue(parameter, *value) : value.error().message, meaning);
    }

    static void writesAndTheSimulatorsReplies()
    {
        Rig rig;
        QByteArray heard;
        connect(&rig.bench.line(), &sim::Line::delivered,
                [&heard](const QByteArray& bytes) { heard += bytes; });
        QVERIFY(rig.write("cip_duration", qint64{2700}));
        QVERIFY(rig.write("description", QString("Anlage Nord")));
        QCOMPARE(rig.writes().size(), 2);
        QCOMPARE(modbus::rtu::encode(rig.writes()[0]), hex("01 06 22 C2 0A 8C 25 4B"));
        QCOMPARE(modbus::rtu::encode(rig.writes()[1]),
                 hex("01 10 02 1E 00 06 0C 41 6E 6C 61 67 65 20 4E 6F 72 64 00 F8 70"));
        QVERIFY(heard.contains(hex("01 06 22 C2 0A 8C 25 4B")));
        QVERIFY(heard.contains(hex("01 10 02 1E 00 06 21 B5")));
    }

    static void anException()
    {
        const OneExchange exchange(1, modbus::writeRequest(0x2345, {1}, true),
                                   hex("01 86 02 C3 A1"));
        QCOMPARE(exchange.sent, hex("01 06 23 45 00 01 52 5B"));
        QCOMPARE(causeOf(exchange.result), Cause::NoSuchRegister);
    }
};

LACKMUS_TEST(ManualFramesTest)

} // namespace lackmus::test

#include "manual_frames_test.moc"
