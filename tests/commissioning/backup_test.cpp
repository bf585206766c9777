#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/commissioning/backup_file.h"
#include "core/commissioning/restore.h"
#include "tests/support/plant_rig.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>

namespace lackmus::test {
namespace {

Result<Backup> loadedFrom(const QByteArray& content)
{
    const QTemporaryDir folder;
    return replaceFile(folder.filePath("b.json"), content).and_then([&] {
        return loadBackup(folder.filePath("b.json"));
    });
}

QByteArray fixture()
{
    return contentOf(SOURCE_DIR "/tests/fixtures/backups/format-1.json");
}

QStringList keysLeftOut(const Restore& plan)
{
    QStringList keys;
    for (const Restore::LeftOut& item : plan.leftOut)
        keys << item.key;
    return keys;
}

} // namespace

class BackupTest : public Suite
{
    Q_OBJECT

private slots:
    static void everyFamilyComesBackFromItsFile_data()
    {
        QTest::addColumn<QString>("key");
        QTest::newRow("jumo-digiline") << "cip_temperature";
        QTest::newRow("jumo-202545") << "hys1";
        QTest::newRow("kobold-acm1") << "controller2_set2_reset_time";
        QTest::newRow("eh-liquiline") << "calibration_concentration";
    }

    static void everyFamilyComesBackFromItsFile()
    {
        QFETCH(const QString, key);
        const QString id = QTest::currentDataTag();
        PlantRig rig({id + "@1"}, {.liquiline = {sim::Liquiline::Variant::Analyzer}});
        Device& device = rig.attach(1, id);
        rig.server().set(key, 1.1);
        const Backup saved = loadedFrom(toJson(rig(takeBackup(device)).value())).value();
        QVERIFY(compare(saved, rig(takeBackup(device)).value()).value().isEmpty());
        QVERIFY(rig.writes().isEmpty());

        rig.server().set(key, 2.0);
        const Restore done =
            rig(applyRestore(device, claimOn(device), rig(planRestore(device, saved)).value()));
        QVERIFY(!done.set.error && done.leftOut.isEmpty());
        QCOMPARE(rig.writes().size(), 1);
        VERIFY_NEAR(rig.server().number(key), 1.1, 1e-6);
        QCOMPARE(
            formatValue(*device.profile().find(key),
                        loadBackup(done.safetyCopy).value().find(device.profile().find(key))->value)
                .left(1),
            "2");
    }

    static void aFileOfFormat1RestoresOnlySettings()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        const Backup file = loadedFrom(fixture()).value();
        QCOMPARE(file.place.text(), "Address 11, 4800 8E1");
        const Restore done =
            rig(applyRestore(device, claimOn(device), rig(planRestore(device, file)).value()));
        QVERIFY(!done.set.error);
        QCOMPARE(rig.writes().size(), 4);
        QCOMPARE(rig.server().number("temperature"), 30);
        QCOMPARE(rig.server().number("sp1"), 6.8);
        QCOMPARE(rig.server().get("c211"), Value(QString("3120")));
        for (const char* key : {"slope", "c113", "access_code", "later_key"})
            QVERIFY2(keysLeftOut(done).contains(key), key);
    }

    static void aTemperatureThatMayBeMeasuredIsNotOverwritten()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        QVERIFY(rig(device.write(claimOn(device), "temperature", 18.3)));
        QCOMPARE(rig(takeBackup(device))->find(device.profile().find("temperature"))->value,
                 device.reading("temperature").value);
        QVERIFY(keysLeftOut(rig(planRestore(device, loadedFrom(fixture()).value())).value())
                    .contains("temperature"));
    }

    static void neitherSecretsNorForcedOutputsTravel()
    {
        PlantRig rig({"jumo-202530@1", "kobold-apm1@2"});
        rig.server().set("access_code", QString("4711"));
        const QByteArray file = toJson(rig(takeBackup(rig.attach(1))).value());
        QVERIFY(!file.contains("4711") && !file.contains("access_code"));

        Device& kobold = rig.attach(2);
        rig.server(1).setNumbers({{"relay1_manual", 1},
                                  {"analog_output2_simulation", 1},
                                  {"calibration_timer", 5},
                                  {"zero", 6.9}});
        const Backup forced = rig(takeBackup(kobold)).value();
        rig.server(1).setNumbers({{"relay1_manual", 2},
                                  {"analog_output2_simulation", 0},
                                  {"calibration_timer", 4},
                                  {"zero", 7}});
        const Restore plan = rig(planRestore(kobold, forced)).value();
        QVERIFY(plan.set.changes.isEmpty());
        QCOMPARE(keysLeftOut(plan),
                 QStringList({"zero", "relay1_manual", "analog_output2_simulation"}));
    }

    static void aBadFileIsRefusedBeforeTheFirstWrite_data()
    {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* why, const char* before, const char* after) {
            QTest::newRow(why) << fixture().replace(before, after);
        };
        QTest::newRow("damaged near line") << fixture().chopped(40);
        QTest::newRow("damaged near line 1") << QByteArray();
        QTest::newRow("not a Lackmus backup") << QByteArray("[1]");
        QTest::newRow("larger than 4096 KiB") << QByteArray(largestBackup + 1, ' ');
        row("newer version", "\"format\": 1", "\"format\": 2");
        row("different types", "jumo-202530", "jumo-202535");
        row("no device type", "jumo-202530", "jumo-9");
        row("used twice", "\"hys1\"", "\"sp1\"");
        row("Entry 1 needs a key", "6.8", "[6.8]");
        row("between -1 and 14", "6.8", "68");
        row("between 0 and 99.9", "0.15", "1e300");
        row("wrong type", "6.8", "\"six\"");
        row("none higher than in 3533", "3120", "3920");
    }

    static void aBadFileIsRefusedBeforeTheFirstWrite()
    {
        QFETCH(const QByteArray, content);
        PlantRig rig({"jumo-202530@1"});
        const Result<Restore> plan = loadedFrom(content).and_then(
            [&rig](const Backup& file) { return rig(planRestore(rig.attach(1), file)); });
        VERIFY_CONTAINS(errorOf(plan), QTest::currentDataTag());
        QCOMPARE(causeOf(plan), Cause::BadInput);
        QVERIFY(rig.writes().isEmpty());
    }

    static void anotherVariantIsAnotherType()
    {
        PlantRig ph({"jumo-digiline@1"});
        PlantRig orp({"jumo-digiline@1"}, {.digiLine = {.subtype = 1}});
        VERIFY_CONTAINS(
            errorOf(orp(planRestore(orp.attach(1), ph(takeBackup(ph.attach(1))).value()))),
            "(pH+T with analog output) and JUMO digiLine pH/ORP/T (ORP)");
    }

    static void anInterruptedRestoreIsFinishedByTheNext()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        const Backup file = loadedFrom(fixture()).value();
        rig.script = [&rig](const Frame&) {
            return rig.writes().size() < 2 ? sim::Faults() : sim::Fault::LostRequest;
        };
        const Restore first =
            rig(applyRestore(device, claimOn(device), rig(planRestore(device, file)).value()));
        QCOMPARE(first.set.count(Change::State::Written), 1);
        QCOMPARE(causeOf(rig(takeBackup(device))), Cause::NoReply);
        rig.script = {};
        const Restore second =
            rig(applyRestore(device, claimOn(device), rig(planRestore(device, file)).value()));
        QCOMPARE(second.set.count(Change::State::Written), 3);
        QCOMPARE(rig.server().storedWrites(), 3);
        QVERIFY(first.safetyCopy != second.safetyCopy && QFile::exists(first.safetyCopy));
    }

    static void aValueThatAnotherWriteUndidIsReported()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        const Restore plan = rig(planRestore(device, loadedFrom(fixture()).value())).value();
        rig.script = [&rig](const Frame& request) {
            if (PlantRig::isWrite(request))
                rig.server().set("df", 5.0);
            return sim::Faults();
        };
        VERIFY_CONTAINS(
            rig(applyRestore(device, claimOn(device), plan)).set.error.value_or(Error()).text(),
            "Filter constant dF");
    }

    static void withoutASafetyCopyNothingIsWritten()
    {
        forgetRecords();
        QVERIFY(QDir().mkpath(dataFolder())
                && replaceFile(dataFolder() + "/backups", "in the way"));
        const auto tidy = qScopeGuard([] { QFile::remove(dataFolder() + "/backups"); });
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        const Restore done =
            rig(applyRestore(device, claimOn(device),
                             rig(planRestore(device, loadedFrom(fixture()).value())).value()));
        QCOMPARE(done.set.error.value_or(Error()).cause, Cause::File);
        QVERIFY(rig.writes().isEmpty());
    }

    static void theLastBackupOfEachSensorIsKept()
    {
        PlantRig rig({"jumo-digiline@1", "jumo-digiline@2"});
        const QTemporaryDir folder;
        Device& first = rig.attach(1);
        for (Device* device : {&first, &rig.attach(2), &first}) {
            rig.clock.advance(1h);
            QVERIFY(saveBackup(rig(takeBackup(*device)).value(), folder.filePath("x.json")));
        }
        const QList<Backup> kept = lastBackups(first.profile(), true);
        QCOMPARE(kept.size(), 2);
        QCOMPARE(kept[0].identity.tag, "Demo pH 1");
        QCOMPARE(kept[0].created.time().hour(), 12);
        QVERIFY(lastBackups(first.profile(), false).isEmpty());
    }
};

LACKMUS_TEST(BackupTest)

} // namespace lackmus::test

#include "backup_test.moc"
