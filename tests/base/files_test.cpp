#include "core/base/files.h"
#include "tests/support/full_disk.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace lackmus::test {

class FilesTest : public Suite
{
    Q_OBJECT

private slots:
    static void everyUsualEncodingGivesTheSameText()
    {
        for (const char* bytes : {"c2b0 43 e282ac 0a", "efbbbf c2b0 43 e282ac 0d0a", "b0 43 80 0d",
                                  "fffe b000 4300 ac20 0a00", "feff 00b0 0043 20ac 000a"})
            QCOMPARE(decodeText(hex(bytes)), "°C€\n");
    }

    static void aFileOverTheLimitIsRefused()
    {
        const QTemporaryDir folder;
        QVERIFY(replaceFile(folder.filePath("big"), QByteArray(2049, 'x')));
        VERIFY_CONTAINS(errorOf(readTextFile(folder.filePath("big"), 2048)), "larger than 2 KiB");
        QVERIFY(readTextFile(folder.filePath("big"), 2049));
    }

#ifdef Q_OS_LINUX
    static void aFullDiskLeavesTheOldFileWhole()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("logbook.csv");
        QVERIFY(replaceFile(path, "old"));
        const Result<> replaced = [&path] {
            const FullDisk full(10);
            return replaceFile(path, QByteArray(500, 'x'));
        }();
        VERIFY_CONTAINS(errorOf(replaced), "too large");
        QCOMPARE(contentOf(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"logbook.csv"});
    }
#endif

    static void aFailureNamesItsCause()
    {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(errorOf(replaceFile(folder.filePath("no/such.csv"), "x")),
                        "folder does not exist");
        VERIFY_CONTAINS(errorOf(replaceFile(folder.path(), "x")), "a folder, not a file");
    }

    static void aTagCannotLeaveItsFolder()
    {
        QCOMPARE(fileNamePart("../../Becken 3/Süd:*"), "Becken-3-Süd");
    }
};

LACKMUS_TEST(FilesTest)

} // namespace lackmus::test

#include "files_test.moc"
