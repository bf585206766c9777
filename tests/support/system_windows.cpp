#include "tests/support/system.h"

#include <windows.h>

namespace lackmus::test {
namespace {

BOOL WINAPI ignoreBreak(DWORD event)
{
    return event == CTRL_BREAK_EVENT ? TRUE : FALSE;
}

/// Only a program on the same console can press a key there.
void pressBreak(DWORD id)
{
    FreeConsole();
    AttachConsole(id);
    SetConsoleCtrlHandler(ignoreBreak, TRUE);
    GenerateConsoleCtrlEvent(CTRL_BREAK_EVENT, id);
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
    process.setCreateProcessArgumentsModifier([](QProcess::CreateProcessArguments* arguments) {
        arguments->flags |= CREATE_NO_WINDOW | CREATE_NEW_PROCESS_GROUP;
    });
}

void sendStop(QProcess& process, Stop stop)
{
    switch (stop) {
    case Stop::Interrupt:
        pressBreak(DWORD(process.processId()));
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
