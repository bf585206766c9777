#include "tests/support/system.h"

#include <windows.h>

namespace lackmus::test {
namespace {

BOOL WINAPI ignoreControlC(DWORD event)
{
    return event == CTRL_C_EVENT ? TRUE : FALSE;
}

/// Only a program on the same console can press a key there.
void pressControlC(DWORD id)
{
    FreeConsole();
    AttachConsole(id);
    SetConsoleCtrlHandler(ignoreControlC, TRUE);
    GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
    FreeConsole();
    AttachConsole(ATTACH_PARENT_PROCESS);
}

BOOL CALLBACK endSession(HWND window, LPARAM id)
{
    DWORD owner = 0;
    GetWindowThreadProcessId(window, &owner);
    if (owner == DWORD(id))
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

void makeStoppable(QProcess& process)
{
    // That gives it a console of its own.
    process.setCreateProcessArgumentsModifier([](QProcess::CreateProcessArguments* arguments) {
        arguments->flags |= CREATE_NO_WINDOW;
    });
}

void sendStop(QProcess& process, Stop stop)
{
    switch (stop) {
    case Stop::Interrupt:
        pressControlC(DWORD(process.processId()));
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
