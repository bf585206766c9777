#include "core/base/sleep_blocker.h"

#include "core/base/tr.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QThreadPool>

namespace lackmus {
namespace {

struct PowerService {
    const char* name;
    const char* path;
    const char* methods;
};

QDBusMessage inhibit(const QDBusConnection& bus, const PowerService& service,
                     const QVariantList& arguments)
{
    constexpr int longestWait = 2000;
    QDBusMessage call =
        QDBusMessage::createMethodCall(service.name, service.path, service.methods, "Inhibit");
    call.setArguments(arguments);
    call.setAutoStartService(false);
    return bus.call(call, QDBus::Block, longestWait);
}

} // namespace

/// Desktops differ in whom they ask before they suspend, so all are told.
struct SleepBlocker::Native {
    void ask(const QString& reason)
    {
        const QString program = "Lackmus";
        lock = inhibit(
            QDBusConnection::connectToBus(QDBusConnection::SystemBus, name + "-system"),
            {"org.freedesktop.login1", "/org/freedesktop/login1", "org.freedesktop.login1.Manager"},
            {"sleep:idle", program, reason, "block"});
        QDBusConnection::disconnectFromBus(name + "-system");

        const auto session = QDBusConnection::connectToBus(QDBusConnection::SessionBus, name);
        constexpr uint noWindow = 0;
        constexpr uint suspending = 4;
        inhibit(
            session,
            {"org.gnome.SessionManager", "/org/gnome/SessionManager", "org.gnome.SessionManager"},
            {program, noWindow, reason, suspending});
        inhibit(session,
                {"org.freedesktop.PowerManagement", "/org/freedesktop/PowerManagement/Inhibit",
                 "org.freedesktop.PowerManagement.Inhibit"},
                {program, reason});
    }

    void letGo()
    {
        lock = {};
        // A desktop forgets the wish of a caller that has left its bus.
        QDBusConnection::disconnectFromBus(name);
    }

    QString name = QString("lackmus-awake-%1").arg(quintptr(this));
    QDBusMessage lock; ///< It holds a file of logind's open, and that is the lock.
    QThreadPool thread;
};

SleepBlocker::SleepBlocker()
    : m_native(std::make_unique<Native>())
{
    m_native->thread.setMaxThreadCount(1);
}

SleepBlocker::~SleepBlocker()
{
    m_native->thread.clear();
    m_native->thread.waitForDone();
    m_native->letGo();
}

void SleepBlocker::block()
{
    m_native->thread.start(
        [native = m_native.get(), reason = Tr::tr("Work on an instrument is going on.")] {
            native->ask(reason);
        });
}

void SleepBlocker::allow()
{
    m_native->thread.start([native = m_native.get()] { native->letGo(); });
}

} // namespace lackmus
