#include "core/base/files.h"
#include "core/link/serial_link.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

#include <windows.h>

namespace lackmus::test {
namespace {

/// Keeps the file open, and shares no more of it than given.
auto keptOpen(const QString& path, DWORD sharing)
{
    HANDLE file =
        CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(),
                    GENERIC_READ | GENERIC_WRITE, sharing, nullptr, OPEN_EXISTING, 0, nullptr);
    return qScopeGuard([file] { CloseHandle(file); });
}

EXECUTION_STATE executionState()
{
    const EXECUTION_STATE state = SetThreadExecutionState(ES_CONTINUOUS);
    SetThreadExecutionState(state);
    return state & ~ES_CONTINUOUS;
}

} // namespace

class WindowsTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aPortHasOneNameHoweverItIsTyped()
    {
        for (const char* typed :
             {"COM10", "com10", "Com 10", "COM10:", R"(\\.\COM10)", "//./com10"})
            QCOMPARE(devicePath(typed), "COM10");
        QCOMPARE(devicePath(R"(\\.\CNCA0)"), R"(\\.\CNCA0)");
        for (const Port& port : systemPorts())
            QVERIFY2(!port.path.startsWith(R"(\\.\COM)"), qPrintable(port.path));
    }

    static void theAdviceIsForWindows()
    {
        const QString error = errorOf(SerialLink("com254").open({}));
        VERIFY_CONTAINS(error, "There is no serial port COM254.");
        VERIFY_CONTAINS(error, "Device Manager");
        Program help({"calibrate", "--help"});
        QCOMPARE(help.status(), 0);
        VERIFY_CONTAINS(help.out(), "--port COM3 ");
        Program manual({"--manual-page"});
        QCOMPARE(manual.status(), 0);
        QVERIFY(manual.out().contains("COM3") && !manual.out().contains("/dev/"));
        Program simulate({"simulate", "jumo-digiline"});
        QCOMPARE(simulate.status(), 2);
        VERIFY_CONTAINS(simulate.err(), "Give --listen.");
    }

    static void aFileThatExcelHasOpenIsNamedAndStaysWhole()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("Logbuch Süd.csv");
        QVERIFY(replaceFile(path, "old"));
        {
            const auto excel = keptOpen(path, FILE_SHARE_READ);
            Program logbook({"logbook", "--demo", "--csv", path});
            QCOMPARE(logbook.status(), 1);
            VERIFY_CONTAINS(logbook.err(), "Logbuch Süd.csv. It is open in another program");
            QCOMPARE(readFile(path, 9).value(), "old");
        }
        {
            const auto other = keptOpen(path, 0);
            VERIFY_CONTAINS(errorOf(readFile(path, 9)), "open in another program");
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"Logbuch Süd.csv"});
        QVERIFY(replaceFile(path, "new"));
    }

    static void aNameThatWindowsWouldChangeIsRefused()
    {
        VERIFY_CONTAINS(errorOf(checkExport(history::path(false) + u'.')), "end in a dot");
        VERIFY_CONTAINS(errorOf(checkExport(dataFolder() + " /history.sqlite")), "or a space");
        VERIFY_CONTAINS(errorOf(checkExport("C:\\logs\\12:30.csv")), "none of these");
        VERIFY_CONTAINS(errorOf(checkExport("Aux.csv")), "“Aux” for a device");
        for (const char* path : {"..\\Süd 1.csv", "C:/a/./auxiliary.csv", R"(\\?\C:\a.csv)"})
            QCOMPARE(errorOf(checkExport(path)), "no error");
        for (const char* program : {CLI_PROGRAM, WINDOW_PROGRAM}) {
            Program run({"--data-folder", "records.", "ports"}, program);
            QCOMPARE(run.status(), 2);
            VERIFY_CONTAINS(run.err(), "--data-folder: On Windows, a name cannot end in a dot");
        }
    }

    static void jsonIsReadRightInAnyCodePage()
    {
        Program read({"read", "temperature", "--demo", "--json"});
        QCOMPARE(read.status(), 0);
        VERIFY_CONTAINS(read.out(), "\"\\u00b0C\"");
        QCOMPARE(read.json().value(0).value("values")[0]["unit"], "°C");
    }

    static void aWakeLockKeepsTheSystemAndTheScreenOn()
    {
        SetThreadExecutionState(ES_CONTINUOUS);
        SystemClock clock;
        WakeLock lock(clock);
        lock.hold();
        QCOMPARE(executionState(), ES_SYSTEM_REQUIRED | ES_DISPLAY_REQUIRED);
        lock.hold(false);
        QCOMPARE(executionState(), 0U);
    }
};

LACKMUS_TEST(WindowsTest)

} // namespace lackmus::test

#include "windows_test.moc"
