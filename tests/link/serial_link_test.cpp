#include "core/device/monitor.h"
#include "core/link/serial_link.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

#include <QThread>
#include <sys/stat.h>
#include <unistd.h>

namespace lackmus::test {

class SerialLinkTest : public Suite
{
    Q_OBJECT

private slots:
    static void aMissingPortIsNamed()
    {
        VERIFY_CONTAINS(errorOf(SerialLink("/dev/ttyNONE").open({})),
                        "There is no serial port /dev/ttyNONE");
        QCOMPARE(causeOf(SerialLink("/dev/null").open({})), Cause::PortMissing);
    }

    static void aBusyPortIsNamedAndDisconnectingFreesItAtOnce()
    {
        LiveBench rig;
        auto first =
            std::make_unique<Connection>(rig.clock, std::make_unique<SerialLink>(rig.pty.path()));
        QVERIFY(resultOf(rig.clock, first->attach({})));
        SerialLink second(rig.pty.path());
        VERIFY_CONTAINS(errorOf(second.open({})), "another program has it open");
        first.reset();
        QVERIFY(second.open({}));
    }

    static void aForbiddenPortNamesTheGroup()
    {
        const LiveBench rig;
        QCOMPARE(chmod(qPrintable(rig.pty.path()), 0), 0);
        // Nothing is forbidden to root.
        const bool root = geteuid() == 0;
        constexpr uid_t nobody = 65534;
        QVERIFY(!root || setresuid(nobody, nobody, 0) == 0);
        const Result<> opened = SerialLink(rig.pty.path()).open({});
        QVERIFY(!root || setresuid(0, 0, 0) == 0);
        QCOMPARE(causeOf(opened), Cause::PortDenied);
        VERIFY_CONTAINS(errorOf(opened), "usermod -aG dialout");
    }

    static void aPulledAdapterIsFoundAgainUnderAnotherName()
    {
        LiveBench rig;
        sim::Line emptyLine(rig.clock);
        auto pulled = std::make_unique<sim::Pty>(rig.clock, rig.bench.line());
        QVERIFY(pulled->open({}, {}));
        QList<Port> ports{{pulled->path(), "FT232R", "FTDI", "A50285BI", 0x0403, 0x6001}};
        Connection connection(
            rig.clock, std::make_unique<SerialLink>(pulled->path(), [&ports] { return ports; }));
        Device& device = *resultOf(rig.clock, connection.attach({})).value();
        const Monitor monitor(device);
        const Parameter& ph = *device.profile().find("ph");
        QTRY_COMPARE_WITH_TIMEOUT(device.reading(ph).quality, Quality::Good, 30'000);

        // A stranger takes over the old name.
        pulled = std::make_unique<sim::Pty>(rig.clock, emptyLine);
        QVERIFY(pulled->open({}, {}));
        ports = {{pulled->path(), "FT232R", "FTDI", "OTHER", 0x0403, 0x6001}};
        QTRY_VERIFY_WITH_TIMEOUT(device.reading(ph).stale, 30'000);
        QVERIFY(!connection.link().isOpen());
        QCOMPARE(device.outage().value_or(Error()).cause, Cause::LinkDown);

        ports.append({rig.pty.path(), "FT232R", "FTDI", "A50285BI", 0x0403, 0x6001});
        QTRY_COMPARE_WITH_TIMEOUT(device.reading(ph).quality, Quality::Good, 30'000);
        QCOMPARE(connection.link().name(), rig.pty.path());
    }

    static void theListFollowsPlugging()
    {
        VirtualClock clock(testEpoch());
        std::atomic<bool> plugged = false;
        std::atomic<int> looks = 0;
        std::atomic<QThread*> asker = nullptr;
        PortWatcher watcher(clock, [&] {
            asker = QThread::currentThread();
            ++looks;
            return plugged ? QList<Port>{{"/dev/ttyUSB0", "FT232R USB UART", "FTDI"}}
                           : QList<Port>();
        });
        const QSignalSpy changes(&watcher, &PortWatcher::changed);
        const auto looksAgain = [&] {
            return QTest::qWaitFor([&, before = looks.load()] {
                clock.advance(1s);
                return looks > before + 2;
            });
        };
        watcher.start();
        QVERIFY(looksAgain() && changes.isEmpty());
        plugged = true;
        QVERIFY(looksAgain());
        QCOMPARE(changes.size(), 1);
        QVERIFY(asker != QThread::currentThread());
        QCOMPARE(watcher.ports().value(0).adapterName(), "FTDI FT232R USB UART");
    }
};

LACKMUS_TEST(SerialLinkTest)

} // namespace lackmus::test

#include "serial_link_test.moc"
