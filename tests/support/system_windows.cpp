#include "tests/support/system.h"

#include <bit>
#include <utility>

#include <windows.h>

namespace lackmus::test {
namespace {

/// As a console does it: on a new thread in the program, which calls its handlers.
void sendConsoleEvent(DWORD id, DWORD event)
{
    const auto address =
        std::bit_cast<uintptr_t>(GetProcAddress(GetModuleHandleW(L"kernelbase"), "CtrlRoutine"));
    const auto routine = std::bit_cast<LPTHREAD_START_ROUTINE>(address);
    HANDLE program = OpenProcess(PROCESS_ALL_ACCESS, FALSE, id);
    CloseHandle(CreateRemoteThread(program, nullptr, 0, routine,
                                   std::bit_cast<void*>(uintptr_t{event}), 0, nullptr));
    CloseHandle(program);
}

BOOL CALLBACK endSession(HWND window, LPARAM id)
{
    DWORD owner = 0;
    GetWindowThreadProcessId(window, &owner);
    if (std::cmp_equal(owner, id))
        SendNotifyMessageW(window, WM_ENDSESSION, TRUE, LPARAM(ENDSESSION_LOGOFF));
    return TRUE;
}

} // namespace

void prepareSystem()
{
    if (!qEnvironmentVariableIsSet("QT_QPA_FONTDIR"))
        qputenv("QT_QPA_FONTDIR", qgetenv("SystemRoot") + "/Fonts");
    // Or the results of a test without a console go to the debugger.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
}

void sendStop(QProcess& process, Stop stop)
{
    switch (stop) {
    case Stop::Interrupt:
        sendConsoleEvent(DWORD(process.processId()), CTRL_C_EVENT);
        break;
    case Stop::CloseConsole:
        sendConsoleEvent(DWORD(process.processId()), CTRL_CLOSE_EVENT);
        break;
    case Stop::Terminate:
        process.terminate();
        break;
    case Stop::LogOff:
        EnumWindows(endSession, process.processId());
        break;
    case Stop::Kill:
        process.kill();
        break;
    }
}

void dieAtOnce()
{
    TerminateProcess(GetCurrentProcess(), STATUS_ACCESS_VIOLATION);
}

} // namespace lackmus::test
