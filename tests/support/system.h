#pragma once

#include <QProcess>

/// What the tests need from the system, on each in its own way.
namespace lackmus::test {

/// Ctrl-C, a request to end, a closed terminal, logging off, and an end that cannot be caught.
enum class Stop { Interrupt, Terminate, CloseConsole, LogOff, Kill };

/// Before the application is made: keeps the tests away from the user's desktop, and gives it
/// fonts.
void prepareSystem();
void sendStop(QProcess& process, Stop stop);
/// As in a crash.
void dieAtOnce();

} // namespace lackmus::test

#ifdef Q_OS_LINUX
#define NEEDS_LINUX(what) static_cast<void>(what)
#else
#define NEEDS_LINUX(what) QSKIP("It needs " what ", which the tests have on Linux only.")
#endif
