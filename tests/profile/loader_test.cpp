#include "core/base/files.h"
#include "core/profile/loader.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace lackmus::test {
namespace {

constexpr const char* soundProfile = R"(format: 1
id: tank
name: Tank
line: {baud: 19200, format: 8E1, address: 3, timeout_ms: 200}
values: [level_1]
groups:
  - key: tank_#
    label: ["Tank #", "Behälter #"]
    repeat: 2
    stride: 0x10
    parameters:
      - {key: level_#, at: 4, type: float, unit: m, label: [Level, Füllstand]}
      - {key: limit_#, at: 6, type: u16, access: setting, max: 90, label: Limit}
)";

Result<Profile> loadEdited(const QByteArray& before, const QByteArray& after)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("tank.yaml");
    return replaceFile(path, QByteArray(soundProfile).replace(before, after)).and_then([&path] {
        return loadProfiles(path).map(
            [](std::vector<Profile> all) { return std::move(all.front()); });
    });
}

} // namespace

class LoaderTest : public Suite
{
    Q_OBJECT

private slots:
    static void aRepeatedBlockIsWrittenOnce()
    {
        const Profile profile = loadEdited("\n", "\r\n").value();
        QCOMPARE(profile.line.text(), "19200 8E1");
        QCOMPARE(profile.parameters.size(), 4U);
        QCOMPARE(profile.find("limit_2")->registers().start, 0x16);
        QCOMPARE(profile.groups.last().label.german, "Behälter 2");
    }

    static void aMistakeIsReportedWithFileAndLine_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("message");
        QTest::newRow("unknown key") << "max:" << "most:" << "line 13: Unknown key “most”";
        QTest::newRow("overlap") << "at: 6" << "at: 5" << "line 13: “limit_1” overlaps “level_1”";
        QTest::newRow("stride") << "0x10" << "2" << "line 12: “level_2” overlaps “limit_1”";
        QTest::newRow("twice") << "limit_#" << "limit" << "line 13: The key “limit” is used twice";
        QTest::newRow("reference")
            << "[level_1]" << "[level_3]" << "line 5: There is no parameter “level_3”";
        QTest::newRow("type") << "float" << "real" << "line 12: “real” is not one of";
        QTest::newRow("missing") << "at: 4," << "" << "line 12: The key “at” is missing";
        QTest::newRow("comma") << "max: 90" << "max: 90,5" << "line 13: “5” has no value";
        QTest::newRow("newer") << "format: 1" << "format: 2"
                               << "line 1: This file needs a newer version";
        QTest::newRow("syntax") << "Limit}" << "Limit" << "line 14: This is not valid YAML";
        QTest::newRow("empty") << soundProfile << "" << "line 1: The key “format” is missing";
    }

    static void aMistakeIsReportedWithFileAndLine()
    {
        QFETCH(const QString, before);
        QFETCH(const QString, after);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(errorOf(loadEdited(before.toUtf8(), after.toUtf8())),
                        "tank.yaml, " + message);
    }
};

LACKMUS_TEST(LoaderTest)

} // namespace lackmus::test

#include "loader_test.moc"
