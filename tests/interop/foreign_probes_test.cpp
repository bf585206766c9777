#include "core/base/yaml.h"
#include "core/profile/loader.h"
#include "core/storage/table.h"
#include "tests/interop/libmodbus_server.h"
#include "tests/support/plant_shop.h"

#include <QJsonArray>

namespace lackmus::test {

/// Own profiles against libmodbus, which holds literal registers.
class ForeignProbesTest : public Suite
{
    Q_OBJECT

    static QString install(const QByteArray& head, const QByteArray& group)
    {
        QString path = Catalogue::userFolder() + "/probe.yaml";
        QDir().mkpath(Catalogue::userFolder());
        if (!replaceFile(path, "format: 1\nid: probe\nname: Probe\nline: {baud: 9600, format: 8N1, "
                               "address: 9, timeout_ms: 500}\nvalues: [v]\n"
                                   + head + "\ngroups:\n  - {key: g, label: G, " + group + "}\n"))
            qFatal("The profile cannot be saved");
        return path;
    }

    static QJsonObject readFrom(const LibmodbusServer& server, const QString& device = "probe")
    {
        Program run(server.with("read --device " + device));
        return run.status() == 0 ? run.json().value(0)["values"][0].toObject()
                                 : QJsonObject{{"value", run.err()}};
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void eachKindIsReadAndWritten_data()
    {
        QTest::addColumn<QByteArray>("head");
        QTest::addColumn<QByteArray>("keys");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("value");
        const auto add = [](const char* head, const char* keys, const char* words,
                            const char* value) {
            QTest::addRow("%s %s", head, keys)
                << QByteArray(head) << QByteArray(keys) << words << value;
        };
        add("byte_order: {words: BA}", "at: 4, type: u16", "1400", "20");
        add("byte_order: {text: BA}", "at: 4, type: text, bytes: 6", "4241 4443 0045", "ABCDE");
        add("", "at: 4, type: i32, scale: 0.1", "FFFF F8AD", "-187.5");
        add("", "at: 4, type: i32, order: DCBA", "ADF8 FFFF", "-1875");
        add("", "at: 4, type: u64", "0000 0001 0000 0002", "4294967298");
        add("byte_order: {floats: ABCD, longs: CDAB}", "at: 4, type: i64", "FFFE FFFF FFFF FFFF",
            "-2");
        add("byte_order: {floats: DCBA, longs: ABCD}", "at: 4, type: double", "0000 0000 0000 1D40",
            "7.25");
        add("addresses: 1", "at: 5, type: u16, scale: 0.01, offset: -50", "1389", "0.01");
        add("addresses: 40001", "at: 40005, type: float, offset: 2", "40E0 0000", "9");
    }

    static void eachKindIsReadAndWritten()
    {
        QFETCH(const QByteArray, head);
        QFETCH(const QByteArray, keys);
        QFETCH(const QString, words);
        QFETCH(const QString, value);
        install(head, "parameters: [{key: v, label: V, access: setting, " + keys + "}]");
        LibmodbusServer server;
        server.put(4, "0041");
        Program setting(server.with("set --yes --device probe v=" + value));
        QVERIFY2(setting.status() == 0, qPrintable(setting.err()));
        QCOMPARE(server.wordsAt(4, int(words.count(u' ')) + 1), words);
        QCOMPARE(readFrom(server)["value"].toVariant().toString(), value);
    }

    static void aMarkerIsNoValue()
    {
        for (const QByteArray marker : {"-32768", "0x8000"}) {
            install({}, "parameters: [{key: v, label: V, at: 0, type: i16, scale: 0.1, markers: {"
                            + marker + ": No probe}}]");
            LibmodbusServer server;
            server.put(0, "8000");
            const QJsonObject read = readFrom(server);
            QVERIFY(read["value"].isNull());
            QCOMPARE(read["quality"], "bad");
            QCOMPARE(read["reason"], "No probe");
        }
    }

    static void aNumberThatCannotBeExactIsBad()
    {
        install({}, "parameters: [{key: v, label: V, at: 0, type: u64}]");
        LibmodbusServer server;
        server.put(0, "9122 3344 5566 7788");
        QCOMPARE(readFrom(server)["reason"], "More than 15 digits");
    }

    static void bitsHaveTablesOfTheirOwn()
    {
        install("addresses: 40001",
                "parameters: [{key: v, label: V, at: 10010, type: bool}, {key: w, label: W, at: "
                "10009, type: bool}, "
                "{key: pump, label: P, at: 00003, type: bool, access: volatile}]");
        LibmodbusServer server;
        server.map().tab_input_bits[9] = 1;
        Program both(server.with("read v w --device probe"));
        QVERIFY2(both.status() == 0, qPrintable(both.err()));
        QCOMPARE(both.json().value(0)["values"][0]["value"], 1);
        QCOMPARE(both.json().value(0)["values"][1]["value"], 0);
        QCOMPARE(both.json().value(0)["values"][1]["table"], "discrete");
        QCOMPARE(Program(server.with("set pump=1 --yes --read-only --device probe")).status(), 2);
        QCOMPARE(Program(server.with("set pump=1 --yes --device probe")).status(), 0);
        QCOMPARE(server.writes, QStringList{"05 00 02 ff 00"});
    }

    static void aWholeGroupIsNeverReadInPart()
    {
        install({}, "whole: true, parameters: [{key: a, label: A, at: 500, type: u32}, {key: v, "
                    "label: V, at: 502, type: float}, {key: z, label: Z, at: 508, type: float}]");
        PlantShop shop({"probe@9"}, {}, Monitor::Polling::On);
        shop.server().set("v", 7.5);
        QSet<QByteArray> asked;
        shop.script = [&asked](const Frame& request) {
            asked << request.pdu;
            return sim::Faults();
        };
        QVERIFY(shop.waitFor([&shop] { return shop.open().monitor.trend("v").size() > 3; }));
        QCOMPARE(shop.open().device.reading("v").number(), 7.5);
        QCOMPARE(asked, QSet{hex("03 01F4 000A")});
        QVERIFY(shop.server().respond(modbus::toRequest(hex("03 01F6 0002"))).isException());
    }

    static void aRegisterBecomesAValueOfANewOrAnOldProfile()
    {
        LibmodbusServer server;
        server.put(6, "0000 40E8");
        const QString adding =
            "registers 6 --type float --byte-order CDAB --unit pH --add Säure --to ";
        QCOMPARE(Program(server.with(adding + "Tank")).status(), 0);
        QCOMPARE(readFrom(server, "tank")["value"], 7.25);
        QCOMPARE(Program(server.with(adding + "Tank")).status(), 2);
        QCOMPARE(Program(server.with(adding + "kobold-apm1")).status(), 2);

        const QString path = install("addresses: 40001 # as printed",
                                     "parameters: [{key: v, label: V, at: 40001, type: u16}]");
        QCOMPARE(Program(server.with(adding + "Probe")).status(), 0);
        QCOMPARE(loadProfiles(path).value().front().find("saeure")->registers().start, 6);
        VERIFY_CONTAINS(contentOf(path + ".old"), "as printed");
    }

    static void mistakesInTheNewKeysAreNamed()
    {
        for (const auto& [head, group, words] :
             {std::tuple("addresses: 40001", "parameters: [{key: v, label: V, at: 17, type: u16}]",
                         "not an address like"),
              {"addresses: 1", "parameters: [{key: v, label: V, at: 0, type: u16}]", "from 1 to"},
              {"addresses: 40001",
               "table: input, parameters: [{key: v, label: V, at: 40001, type: u16}]",
               "table “holding”"},
              {"", "table: coil, parameters: [{key: v, label: V, at: 0, type: u16}]", "plain bool"},
              {"",
               "whole: true, parameters: [{key: v, label: V, at: 0, type: u16}, {key: w, label: W, "
               "at: 200, type: u16}]",
               "spans 201"}})
            VERIFY_CONTAINS(errorOf(loadProfiles(install(head, group))), QString(words));
    }

    static void smallFilesThatStandForHugeOnesAreRefused()
    {
        const QByteArray aliases = "a: &a [" + QByteArray("1, ").repeated(5000) + "1]\nb: ["
                                   + QByteArray("*a, ").repeated(30'000) + "1]";
        for (const auto& [text, words] :
             {std::pair(aliases, "aliases written out"), {"a: &a [*a]", "too deeply"}})
            VERIFY_CONTAINS(errorOf(yaml::read(install(text, "x: 1"), [](const yaml::Node&) {})),
                            QString(words));
        VERIFY_CONTAINS(errorOf(readTable(QByteArray("a;").repeated(199) + "a\n"
                                          + QByteArray("1;2\n").repeated(500'000)
                                          + QByteArray("1;").repeated(199) + "1\n")),
                        "cells");
    }
};

LACKMUS_TEST(ForeignProbesTest)

} // namespace lackmus::test

#include "foreign_probes_test.moc"
