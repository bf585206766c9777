#include "core/base/files.h"
#include "core/commissioning/backup_file.h"
#include "core/commissioning/restore.h"
#include "core/device/monitor.h"
#include "core/diagnostics/status.h"
#include "tests/support/plant_rig.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDir>

namespace lackmus::test {
namespace {

/// The how-to's worked example, straight from the page.
QByteArray example()
{
    return QString(contentOf(SOURCE_DIR "/docs/own-device.md"))
        .section("```yaml\n", 1)
        .section("```", 0, 0)
        .toUtf8();
}

void install(const QMap<QString, QByteArray>& files)
{
    QDir folder(Catalogue::userFolder());
    folder.removeRecursively();
    Catalogue::current();
    folder.mkpath(folder.path());
    for (const QString& name : files.keys())
        QVERIFY(replaceFile(folder.filePath(name), files[name]));
}

} // namespace

class OwnProfileTest : public Suite
{
    Q_OBJECT

private slots:
    static void theWorkedExampleHasValuesStatusAndBackup()
    {
        install({{"chlorine.yaml", example()}});
        QVERIFY(Catalogue::problems().isEmpty());
        PlantRig rig({"acme-chlorine@3"});
        rig.server().setNumbers({{"chlorine", 0.42}, {"no_flow", 1}});
        Device& device = rig.attach(3);
        QCOMPARE(device.typeName(), "Acme chlorine monitor");
        const Monitor monitor(device);
        rig.clock.advance(5s);
        QCOMPARE(formatReading(device.reading("chlorine")), "0.42 mg/l");
        QCOMPARE(device.reading("chlorine").reason, "No sample flow");
        QCOMPARE(healthOf(device), Health::Failure);

        const Backup before = rig(takeBackup(device)).value();
        QVERIFY(rig(device.write(claimOn(device), "setpoint", 0.75)));
        QCOMPARE(rig.writes().value(0).pdu, hex("06 0064 004B"));
        QCOMPARE(
            rig(applyRestore(device, claimOn(device), rig(planRestore(device, before)).value()))
                .set.count(Change::State::Written),
            1);
        QCOMPARE(rig.server().number("setpoint"), 0.3);
    }

    static void aMistakeNamesFileAndLineAndSparesTheOthers_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* why, const char* before, const char* after) {
            QTest::newRow(why) << QByteArray(before) << QByteArray(after);
        };
        row("Unknown key “unti”", "unit: °C", "unti: °C");
        row("Another profile has the id", "id: acme-chlorine", "id: jumo-202550");
        row("may hold only", "id: acme-chlorine", "id: ../x");
        row("built-in profiles only", "values:", "family: digiline\nvalues:");
        row("between 0 and 2", "default: 0.3", "default: 3");
        row("overlaps", "bit: 1", "bit: 0");
        row("is not one of", "default: 0.3", "default: !by {big: 1}");
        row("nested too deeply", "values: [chlorine, temperature]", "values: &loop [*loop]");
    }

    static void aMistakeNamesFileAndLineAndSparesTheOthers()
    {
        QFETCH(const QByteArray, before);
        QFETCH(const QByteArray, after);
        const qsizetype line = example().left(example().indexOf(before)).count('\n') + 1;
        install({{"bad.yaml", example().replace(before, after)},
                 {"good.yml", example().replace("id: acme-chlorine", "id: good")}});
        QCOMPARE(Catalogue::problems().size(), 1);
        VERIFY_CONTAINS(Catalogue::problems().first().text(),
                        QString("bad.yaml, line %1: ").arg(line));
        VERIFY_CONTAINS(Catalogue::problems().first().text(), QTest::currentDataTag());
        QVERIFY(Catalogue::current().find("good"));
    }

    static void withoutRulesItIsNeverGuessed()
    {
        install({{"any.yaml", example().replace("recognise:\n  - {key: model, is: [4711]}", "")}});
        PlantRig rig({"acme-chlorine@3"});
        QCOMPARE(causeOf(rig(rig.connection.attach({19200, CharFormat::E1, 3}))),
                 Cause::UnknownDevice);
        QCOMPARE(causeOf(rig(rig.connection.attach({.address = 4, .profileId = "acme-chlorine"}))),
                 Cause::NoReply);
        QVERIFY(rig.attach(3, "acme-chlorine").isRecognised());
    }

    static void theManualListsTheProfiles()
    {
        install({{"bad.yaml", "format: 1\nid: [\n"}});
        Program devices({"devices", "--markdown"});
        QCOMPARE(devices.status(), 0);
        VERIFY_CONTAINS(devices.err(), "bad.yaml, line");
        QVERIFY2(contentOf(SOURCE_DIR "/docs/devices.md")
                     .contains("\n\n" + devices.out().toUtf8() + '\n'),
                 "Run ./dev docs");
    }
};

LACKMUS_TEST(OwnProfileTest)

} // namespace lackmus::test

#include "own_profile_test.moc"
