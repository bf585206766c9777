#include "core/modbus/ascii.h"
#include "tests/support/property.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {

class AsciiTest : public Suite
{
    Q_OBJECT

private slots:
    static void aFrameIsSpelledAsInTheStandard()
    {
        QCOMPARE(modbus::ascii::encode({0x11, hex("03 006B 0003")}), ":1103006B00037E\r\n");
        QVERIFY(modbus::ascii::decode(":1103006b00037e\r\n"));
        for (const char* wrong :
             {":1103006B00037F\r\n", ":1103006B 00037E\r\n", ":1103006B00037E", ":\r\n"})
            QVERIFY(!modbus::ascii::decode(wrong));
    }

    static void aReplyIsFoundBehindAnyRubbish()
    {
        QVERIFY(holdsForAll([] {
            const Frame reply{anyInt(1, 247), hex("0304") + anyBytes(4)};
            modbus::AsciiScanner scanner;
            const auto findings =
                scanner.feed(anyBytes(anyInt(0, 700)) + modbus::ascii::encode(reply));
            RC_ASSERT((findings.last().frame == reply));
        }));
    }

    static void everyFamilyWorksOverAsciiThroughLineFaults()
    {
        using sim::Fault;
        for (const Fault fault : {Fault::Echo, Fault::Noise, Fault::Pieces, Fault::ForeignFrame,
                                  Fault::DoubleReply, Fault::BadChecksum, Fault::CutReply}) {
            Rig rig;
            rig.bench.line().setFraming(Framing::Ascii);
            Connection connection(rig.clock, rig.bench.makeLink(), Framing::Ascii);
            rig.script = [&rig, fault](const Frame&) {
                return rig.requests.size() % 2 == 0 ? fault : sim::Faults();
            };
            Device& device = *resultOf(rig.clock, connection.attach({})).value();
            QVERIFY(
                resultOf(rig.clock, device.write(claimOn(device), "cip_duration", qint64{2700})));
            QCOMPARE(rig.sensor.storedWrites(), 1);
        }
    }
};

LACKMUS_TEST(AsciiTest)

} // namespace lackmus::test

#include "ascii_test.moc"
