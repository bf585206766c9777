#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDBusMessage>
#include <QDBusUnixFileDescriptor>
#include <QDBusVirtualObject>
#include <QTemporaryDir>

#include <fcntl.h>
#include <unistd.h>

namespace lackmus::test {
namespace {

/// logind and two desktops, on a bus of the test's own.
struct PowerServices : QDBusVirtualObject {
    PowerServices() { static_cast<void>(pipe2(lock.data(), O_NONBLOCK | O_CLOEXEC) == 0); }
    ~PowerServices() override { close(lock[0]); }
    Q_DISABLE_COPY_MOVE(PowerServices)

    [[nodiscard]] QString introspect(const QString& /*path*/) const override { return {}; }
    bool handleMessage(const QDBusMessage& call, const QDBusConnection& bus) override
    {
        calls << call.path() + u' ' + call.interface() + u'.' + call.member() + u' '
                     + call.signature();
        caller = call.service();
        if (!call.path().endsWith("login1"))
            return bus.send(call.createReply(1U));
        kind = call.arguments().first().toString() + u' ' + call.arguments().last().toString();
        QDBusUnixFileDescriptor end;
        end.giveFileDescriptor(lock[1]);
        return bus.send(call.createReply(QVariant::fromValue(end)));
    }
    [[nodiscard]] bool isLocked() const
    {
        char byte = 0;
        return read(lock[0], &byte, 1) != 0;
    }

    std::array<int, 2> lock{};
    QStringList calls;
    QString caller;
    QString kind;
};

} // namespace

class AwakeOnTheDesktopTest : public Suite
{
    Q_OBJECT

private slots:
    static void allAreAskedAndAllAreLetGo()
    {
        const QTemporaryDir folder;
        const QString address = "unix:path=" + folder.filePath("bus");
        Program daemon({"--session", "--print-address", "--address=" + address}, "dbus-daemon");
        QVERIFY(daemon.prints("guid"));
        qputenv("DBUS_SYSTEM_BUS_ADDRESS", address.toUtf8());
        qputenv("DBUS_SESSION_BUS_ADDRESS", address.toUtf8());
        QDBusConnection bus = QDBusConnection::connectToBus(address, "services");
        PowerServices services;
        QVERIFY(bus.registerVirtualObject("/org", &services, QDBusConnection::SubPath));
        for (const char* name : {"org.freedesktop.login1", "org.gnome.SessionManager",
                                 "org.freedesktop.PowerManagement"})
            QVERIFY(bus.registerService(name));

        SystemClock clock;
        WakeLock lock(clock);
        lock.hold();
        QVERIFY(QTest::qWaitFor([&] { return services.calls.size() == 3; }, 60'000));
        QCOMPARE(services.calls,
                 QStringList({"/org/freedesktop/login1 org.freedesktop.login1.Manager.Inhibit ssss",
                              "/org/gnome/SessionManager org.gnome.SessionManager.Inhibit susu",
                              "/org/freedesktop/PowerManagement/Inhibit "
                              "org.freedesktop.PowerManagement.Inhibit.Inhibit ss"}));
        QCOMPARE(services.kind, "sleep:idle block");
        const auto isCallerThere = [&] {
            return bus.interface()->isServiceRegistered(services.caller).value();
        };
        QVERIFY(services.isLocked() && isCallerThere());

        lock.hold(false);
        QVERIFY(QTest::qWaitFor([&] { return !services.isLocked() && !isCallerThere(); }, 60'000));
        QDBusConnection::disconnectFromBus("services");
    }
};

LACKMUS_TEST(AwakeOnTheDesktopTest)

} // namespace lackmus::test

#include "awake_on_the_desktop_test.moc"
