#include "core/device/connection.h"
#include "core/profibus/master.h"
#include "core/simulator/dp_station.h"
#include "tests/support/property.h"
#include "tests/support/rig.h"
#include "tests/support/scripted_link.h"
#include "tests/support/suite.h"

namespace lackmus::test {

using profibus::Scanner;
using profibus::Telegram;

/// Every telegram here is worked out from the manual and the frame formats, and not by our encoder.
/// The master has address 0, and the slave 8.
class TelegramsTest : public Suite
{
    Q_OBJECT

    using Dialogue = QList<std::pair<QByteArray, QByteArray>>;

    struct Script {
        explicit Script(const Dialogue& dialogue)
        {
            static_cast<void>(master.open(profibus::usualSettings));
            for (const auto& [request, reply] : dialogue) {
                expected << request;
                link.script.append({{20ms, reply}});
            }
        }

        profibus::Slave::Outcome run(const profibus::Master::Work& work)
        {
            return resultOf(clock, master.run(8, 100ms, Priority::User, work));
        }

        profibus::Slave::Outcome read(profibus::Record record)
        {
            return run([record](profibus::Slave& slave) { return slave.read(record); });
        }

        VirtualClock clock{testEpoch()};
        ScriptedLink link{clock};
        profibus::Master master{clock, link};
        QList<QByteArray> expected;
    };

    static QByteArray image()
    {
        return hex("68 63 63 68 00 08 08 40E66666 80 41930000 A4 00000000 24")
               + hex("7FA00000 23").repeated(13) + hex("0180") + hex("0023").repeated(7)
               + hex("EE 16");
    }

    static Dialogue startUp()
    {
        return {{hex("10 08 00 49 51 16"), hex("10 00 08 00 08 16")},
                {hex("68 05 05 68 88 80 6D 3C 3E EF 16"),
                 hex("A2 80 88 08 3E 3C 02 05 00 FF 15 5D 02 16")},
                {hex("68 F5 F5 68 88 80 5D 3D 3E 88 64 0A 32 15 5D 00 000000 0541000001 E1")
                     + QByteArray(224, '\0') + hex("A2 16"),
                 hex("E5")},
                {hex("68 71 71 68 88 80 7D 3E 3E") + hex("42848181").repeated(16)
                     + hex("42818381").repeated(8) + QByteArray(12, '\0') + hex("B9 16"),
                 hex("E5")},
                {hex("68 05 05 68 88 80 5D 3C 3E DF 16"),
                 hex("68 13 13 68 80 88 08 3E 3C 00 0C 00 00 15 5D 08 FE 00 01 00 20 00 00 2F 16")},
                {hex("10 08 00 7D 85 16"), image()}};
    }

    static Telegram anyTelegram()
    {
        const int kind = anyInt(0, 9);
        if (kind == 0)
            return {Telegram::Kind::Acknowledge};
        Telegram telegram{kind == 1 ? Telegram::Kind::Token : Telegram::Kind::Plain, anyInt(0, 126),
                          anyInt(0, 126)};
        if (kind == 1)
            return telegram;
        telegram.control = quint8(anyInt(0, 127));
        if (kind % 2 == 0) {
            telegram.toSap = anyInt(0, 62);
            telegram.fromSap = anyInt(0, 62);
        }
        telegram.data = anyBytes(anyInt(0, kind < 6 ? 9 : 244));
        return telegram;
    }

    static QList<Scanner::Finding> scanInPieces(QByteArray bytes)
    {
        Scanner scanner;
        QList<Scanner::Finding> findings;
        while (!bytes.isEmpty()) {
            const int size = anyInt(1, 40);
            findings << scanner.feed(bytes.left(size));
            bytes.remove(0, size);
        }
        return findings + scanner.flush();
    }

private slots:
    static void startsUpExchangesAndReleases()
    {
        Script script(
            startUp()
            + Dialogue{{hex("68 0C 0C 68 88 80 5D 3D 3E 40 64 0A 32 15 5D 00 32 16"), hex("E5")}});
        const auto inputs = script.read({profibus::Record::cyclicSlot, profibus::Record::Inputs});
        QCOMPARE(errorOf(inputs), "no error");
        QCOMPARE(inputs->left(10), hex("40E66666 80 41930000 A4"));
        QVERIFY(script.run(&profibus::Slave::release));
        QCOMPARE(script.link.sent, script.expected);
    }

    static void repeatsALostFrameWithTheSameCount()
    {
        Script script(startUp()
                      + Dialogue{{hex("10 08 00 5D 65 16"), {}},
                                 {hex("10 08 00 5D 65 16"), image()},
                                 {hex("10 08 00 7D 85 16"), image()}});
        for (int round = 0; round < 3; ++round)
            QCOMPARE(script.read({profibus::Record::cyclicSlot, profibus::Record::Inputs})
                         .value_or("")
                         .left(4),
                     hex("40E66666"));
        QCOMPARE(script.link.sent, script.expected);
    }

    static void wantsDataTwiceOnceALineHasDamagedAny()
    {
        const QByteArray request = hex("10 08 00 5D 65 16");
        // Two changes that leave the sum as it was.
        const QByteArray deceptive = image().replace(8, 2, hex("C6 86"));
        Script script(startUp()
                      + Dialogue{{request, image().replace(9, 1, "x")},
                                 {request, deceptive},
                                 {request, image()},
                                 {request, image()}});
        for (int round = 0; round < 2; ++round)
            QCOMPARE(script.read({profibus::Record::cyclicSlot, profibus::Record::Inputs})
                         .value_or("")
                         .left(4),
                     hex("40E66666"));
        QCOMPARE(script.link.sent, script.expected);
    }

    static void readsAndWritesRecords()
    {
        Script script(
            {{hex("68 05 05 68 88 80 6D 3C 3E EF 16"),
              hex("A2 80 88 08 3E 3C 02 05 00 FF 15 5D 02 16")},
             {hex("68 19 19 68 88 80 5D 31 32 57 000000 03E8 0100 0000 0000 00020002 0000 0000 0F "
                  "16"),
              hex("E5")},
             {hex("68 05 05 68 88 80 7D 31 32 E8 16"),
              hex("68 09 09 68 80 88 08 32 31 56 2F 03E8 E3 16")},
             {hex("68 05 05 68 88 80 5D 2F 32 C6 16"),
              hex("68 15 15 68 80 88 08 32 2F 57 F0 0100 0000 0000 00020002 0000 0000 BD 16")},
             {hex("68 09 09 68 88 80 7D 2F 32 5E 09 66 04 B7 16"), hex("E5")},
             {hex("68 05 05 68 88 80 5D 2F 32 C6 16"),
              hex("68 0D 0D 68 80 88 08 32 2F 5E 09 66 04 3D 72 51 C2 04 16")},
             {hex("68 0D 0D 68 88 80 7D 2F 32 5F 22 58 04 40 E0 00 00 E3 16"), hex("E5")},
             {hex("68 05 05 68 88 80 5D 2F 32 C6 16"),
              hex("68 09 09 68 80 88 08 32 2F DF 80 B6 00 86 16")}});
        QCOMPARE(script.read({9, 102, 4}).value_or(""), hex("3D 72 51 C2"));
        const auto written = script.run(
            [](profibus::Slave& slave) { return slave.write({34, 88, 4}, 0, hex("40E00000")); });
        VERIFY_CONTAINS(errorOf(written), "access is denied");
        QCOMPARE(script.link.sent, script.expected);
    }

    static void setsTheAddress()
    {
        Script script({{hex("68 05 05 68 88 80 6D 3C 3E EF 16"),
                        hex("A2 80 88 08 3E 3C 02 05 00 FF 15 5D 02 16")},
                       {hex("68 09 09 68 88 80 5D 37 3E 0C 15 5D 00 58 16"), hex("E5")}});
        QVERIFY(script.run([](profibus::Slave& slave) {
            return slave.write({profibus::Record::cyclicSlot, profibus::Record::StationAddress, 1},
                               0, hex("0C"));
        }));
        QCOMPARE(script.link.sent, script.expected);
    }

    static void leavesAloneWhatIsNotOurs()
    {
        for (const auto& [diagnosis, why] :
             {std::pair("A2 80 88 08 3E 3C 00 0C 00 02 15 5D 0A 16", "locked to master 2"),
              {"A2 80 88 08 3E 3C 02 05 00 FF 80 D1 E1 16", "0x80D1"}}) {
            Script script(
                {startUp().first(), {hex("68 05 05 68 88 80 6D 3C 3E EF 16"), hex(diagnosis)}});
            VERIFY_CONTAINS(
                errorOf(script.read({profibus::Record::cyclicSlot, profibus::Record::Inputs})),
                why);
            QVERIFY(script.run(&profibus::Slave::release));
            QCOMPARE(script.link.sent, script.expected);
        }
    }

    static void sendsNothingAfterHearingAnything()
    {
        for (const auto& [heard, why] : {std::pair("DC 02 02", "Another master"),
                                         {"10 09 02 49 54 16", "Another master"},
                                         {"F8 80 78 00 F8", "cannot decode"},
                                         {"FF 00 FF", "cannot decode"}}) {
            Script script({});
            script.link.play({{900ms, hex(heard)}});
            VERIFY_CONTAINS(errorOf(script.run(&profibus::Slave::probe)), why);
            QVERIFY(script.link.sent.isEmpty());
        }
    }

    static void ourSlaveTakesTheSameTelegrams()
    {
        VirtualClock clock{testEpoch()};
        sim::DpStation station(clock, 8,
                               std::make_unique<sim::DpRecords>(clock, sim::Liquiline::Options()));
        const auto ask = [&](const QByteArray& request) {
            clock.advanceUntil([] { return false; }, 100ms);
            return encode(station.respond(profibus::decode(request).value_or(Telegram()))
                              .value_or(Telegram()));
        };
        QCOMPARE(ask(hex("10 08 00 5D 65 16")), hex("10 00 08 03 0B 16"));
        station.records()->model().raise(0, 978, Health::Maintenance);
        const Dialogue dialogue = startUp();
        for (const int step : {0, 1, 2, 3, 4}) {
            const QByteArray reply = ask(dialogue[step].first);
            QVERIFY(step == 1 || reply == dialogue[step].second);
        }
        const QByteArray inputs = ask(hex("10 08 00 7D 85 16"));
        QCOMPARE(inputs.left(7), image().left(7));
        // The same count gets the same reply, though the values have moved on.
        QCOMPARE(ask(hex("10 08 00 7D 85 16")), inputs);
        QVERIFY(ask(hex("10 08 00 5D 65 16")) != inputs);
        QCOMPARE(ask(hex("10 08 02 6D 77 16")), hex("10 02 08 03 0D 16"));
        clock.advanceUntil([] { return false; }, 9s);
        QCOMPARE(station.master(), 0);
        clock.advanceUntil([] { return false; }, 2s);
        QCOMPARE(station.master(), profibus::Diagnosis::noMaster);
    }

    static void scannerFindsEveryTelegramHoweverItIsCut()
    {
        QVERIFY(holdsForAll([] {
            QList<Telegram> sent;
            QByteArray bytes;
            for (int count = anyInt(1, 5); count > 0; --count)
                bytes += encode(sent.emplace_back(anyTelegram()));
            QList<Telegram> found;
            for (const Scanner::Finding& finding : scanInPieces(bytes))
                found << finding.telegram;
            RC_ASSERT(bool(found == sent));
        }));
    }

    static void scannerAccountsForEveryByte()
    {
        QVERIFY(holdsForAll([] {
            const QByteArray bytes = anyBytes(anyInt(0, 30))
                                     + encode(anyTelegram()).left(anyInt(0, 300))
                                     + anyBytes(anyInt(0, 30));
            QByteArray accounted;
            for (const Scanner::Finding& finding : scanInPieces(bytes)) {
                accounted += finding.bytes;
                RC_ASSERT(finding.kind != Scanner::Finding::Kind::Sound
                          || profibus::decode(finding.bytes).has_value());
            }
            RC_ASSERT(bool(accounted == bytes));
        }));
    }

    static void noChangedByteGoesUnnoticed()
    {
        QVERIFY(holdsForAll([] {
            const Telegram telegram = anyTelegram();
            RC_PRE(telegram.kind == Telegram::Kind::Plain);
            QByteArray bytes = encode(telegram);
            const int at = anyInt(0, int(bytes.size()) - 1);
            bytes[at] = char(bytes[at] ^ anyInt(1, 255));
            RC_ASSERT(!profibus::decode(bytes).has_value());
        }));
    }
};

LACKMUS_TEST(TelegramsTest)

} // namespace lackmus::test

#include "telegrams_test.moc"
