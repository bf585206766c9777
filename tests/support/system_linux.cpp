#include "tests/support/system.h"

#include <csignal>

namespace lackmus::test {

void prepareSystem()
{
    for (const char* bus : {"DBUS_SYSTEM_BUS_ADDRESS", "DBUS_SESSION_BUS_ADDRESS"})
        qputenv(bus, "unix:path=" + qgetenv("XDG_RUNTIME_DIR") + "/no-bus");
}

void sendStop(QProcess& process, Stop stop)
{
    constexpr std::array numbers{SIGINT, SIGTERM, SIGHUP, SIGHUP, SIGKILL};
    if (process.processId() > 0)
        ::kill(pid_t(process.processId()), numbers.at(size_t(stop)));
}

void dieAtOnce()
{
    static_cast<void>(std::raise(SIGKILL));
}

} // namespace lackmus::test
