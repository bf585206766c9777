#include "core/commissioning/scan.h"
#include "core/device/monitor.h"
#include "core/link/serial_link.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

#include <csignal>
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

namespace lackmus::test {
namespace {

Port cheapAdapter(const QString& path, const QString& serialNumber = "0001", int channel = 0)
{
    return {path, "CP2102", "Silicon Labs", serialNumber, 0x10C4, 0xEA60, channel};
}

/// A driver that has control lines, and falls back to 9600 baud above 19200.
struct SimpleDriver : PortDriver {
    void setControlLines(QSerialPort& /*port*/, bool rts, bool dtr) override
    {
        lines.append({rts, dtr});
    }
    [[nodiscard]] std::optional<int> baudRateOf(const QSerialPort& port) const override
    {
        return port.baudRate() > 19200 ? 9600 : PortDriver::baudRateOf(port).value_or(0);
    }

    QList<std::pair<bool, bool>> lines;
};

/// A pseudo-terminal as the system makes it, with echo on.
struct FreshTerminal {
    FreshTerminal()
    {
        std::array<char, 128> name{};
        if (grantpt(master) != 0 || unlockpt(master) != 0
            || ptsname_r(master, name.data(), name.size()) != 0)
            qFatal("No pseudo-terminal");
        path = name.data();
    }
    ~FreshTerminal() { close(master); }
    Q_DISABLE_COPY_MOVE(FreshTerminal)

    [[nodiscard]] bool echoes() const
    {
        termios mode{};
        tcgetattr(master, &mode);
        return (mode.c_lflag & ECHO) != 0;
    }

    int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    QString path;
};

} // namespace

class AdaptersTest : public Suite
{
    Q_OBJECT

private slots:
    static void aTwinIsNeverTakenForOurs_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QStringList>("after"); // From the moment of the loss.
        QTest::addColumn<QString>("found");
        QTest::newRow("alone") << "0" << QStringList{"", "", "1"} << "1";
        QTest::newRow("the twin stays") << "01" << QStringList{"1", "1", "1"} << "";
        QTest::newRow("ours is back") << "01" << QStringList{"1", "1", "12"} << "2";
        QTest::newRow("the twin came later") << "0" << QStringList{"1", "1"} << "";
        QTest::newRow("ours is listed a moment longer")
            << "01" << QStringList{"01", "1", "01"} << "0";
        QTest::newRow("the twin takes our name") << "01" << QStringList{"1", "", "0", "01"} << "";
        QTest::newRow("both at once, as after a sleep") << "01" << QStringList{"01", "01"} << "";
        QTest::newRow("two come back") << "0" << QStringList{"", "01", "1"} << "";
    }

    static void aTwinIsNeverTakenForOurs()
    {
        QFETCH(const QString, before);
        QFETCH(const QStringList, after);
        const auto ports = [](const QString& numbers) {
            QList<Port> all;
            for (const QChar number : numbers)
                all << cheapAdapter(number);
            return all;
        };
        AdapterTracker tracker;
        tracker.remember("0", ports(before));
        tracker.noteLoss(ports(after.first()));
        QString result;
        for (const QString& numbers : after.mid(1))
            result += tracker.find(ports(numbers)).value_or(QString());
        QTEST(result, "found");
    }

    static void otherMarksTellAdaptersApart()
    {
        AdapterTracker channels;
        channels.remember("1", {cheapAdapter("0", "A", 0), cheapAdapter("1", "A", 1)});
        channels.noteLoss({});
        QCOMPARE(channels.find({cheapAdapter("2", "A", 0), cheapAdapter("3", "A", 1)}).value_or(""),
                 "3");

        AdapterTracker nameless;
        nameless.remember("0", {cheapAdapter("0", "")});
        nameless.noteLoss({});
        QVERIFY(!nameless.find({cheapAdapter("1", "")})
                && !nameless.find({cheapAdapter("0", "B")}));
        QVERIFY(nameless.find({cheapAdapter("0", "")}));
    }

    static void theTwinsLineGetsNoRequest()
    {
        LiveBench other;
        int strangeRequests = 0;
        other.bench.line().setScript([&strangeRequests](const Frame&) {
            ++strangeRequests;
            return sim::Faults();
        });
        sim::Bench own(other.clock);
        auto pty = std::make_unique<sim::Pty>(other.clock, own.line());
        QVERIFY(pty->open({}, {}));
        QList<Port> ports{cheapAdapter(pty->path()), cheapAdapter(other.pty.path())};
        int looks = 0;
        Connection connection(other.clock, std::make_unique<SerialLink>(pty->path(), [&] {
                                  ++looks;
                                  return ports;
                              }));
        Device& device = *resultOf(other.clock, connection.attach({})).value();
        const Monitor monitor(device);
        ports.removeFirst();
        pty.reset();
        QTRY_VERIFY_WITH_TIMEOUT(looks > 5, 30'000);
        VERIFY_CONTAINS(device.outage().value_or(Error()).text(), "does not guess");

        pty = std::make_unique<sim::Pty>(other.clock, own.line());
        QVERIFY(pty->open({}, {}));
        ports << cheapAdapter(pty->path());
        QTRY_COMPARE_WITH_TIMEOUT(device.reading("ph").quality, Quality::Good, 30'000);
        QCOMPARE(strangeRequests, 0);
    }

    static void theEchoStaysOffAfterTheFirstOpening()
    {
        const FreshTerminal terminal;
        QVERIFY(terminal.echoes());
        for (int start = 0; start < 3; ++start) {
            SerialLink link(terminal.path);
            QVERIFY(link.open({}) && link.open({19200}));
            link.close();
            QVERIFY(!terminal.echoes());
        }
    }

    static void rtsIsOffAndTheBaudRateIsReadBack()
    {
        LiveBench rig;
        auto driver = std::make_unique<SimpleDriver>();
        const auto& lines = driver->lines;
        Connection connection(rig.clock, std::make_unique<SerialLink>(rig.pty.path(), systemPorts,
                                                                      std::move(driver)));
        VERIFY_CONTAINS(errorOf(resultOf(rig.clock, connection.attach({.baud = 38400}))),
                        "does not take 38400 baud: its driver has set 9600");
        QVERIFY(resultOf(rig.clock, connection.attach({})));
        Scan scan(connection);
        VERIFY_CONTAINS(
            errorOf(
                resultOf(rig.clock, scan.run({.addresses = {1}, .baud = 38400, .insist = true}))),
            "does not take 38400 baud");
        QVERIFY(connection.link().isOpen() && lines.size() > 2);
        QCOMPARE(lines.count(std::pair(false, true)), lines.size());
    }

    static void settingsCanChangeOnTheOpenPortAsOnWindows()
    {
        struct KeepingDriver : PortDriver {
            [[nodiscard]] bool reopensToChange() const override { return false; }
            void setControlLines(QSerialPort& port, bool /*rts*/, bool /*dtr*/) override
            {
                QObject::connect(&port, &QIODevice::aboutToClose, [this] { wasClosed = true; });
            }
            bool wasClosed = false;
        };
        LiveBench rig;
        rig.sensor.configure(1, {38400});
        auto driver = std::make_unique<KeepingDriver>();
        const bool& wasClosed = driver->wasClosed;
        auto link = std::make_unique<SerialLink>(rig.pty.path(), systemPorts, std::move(driver));
        QVERIFY(link->open({19200}) && link->open({38400}) && !wasClosed);
        const QSignalSpy received(link.get(), &Link::received);
        link->send(hex("01 03 2600 0002 cf43"));
        QVERIFY(QTest::qWaitFor([&received] { return !received.isEmpty(); }, 60'000));
        link->close();
        QVERIFY(wasClosed);
    }

    static void aProgramThatTakesNoLockIsNamed()
    {
        LiveBench rig;
        rig.sensor.setPowered(false);
        const auto attempt = [&rig] {
            Connection connection(rig.clock, std::make_unique<SerialLink>(rig.pty.path()));
            return errorOf(
                resultOf(rig.clock, connection.attach({9600, CharFormat::N1, 1, {}, 20ms})));
        };
        QVERIFY(!attempt().contains("Another program"));
        Program holder({"-c", "exec 3<" + rig.pty.path() + "; echo open; read -r line"}, "sh");
        QVERIFY(holder.prints("open"));
        VERIFY_CONTAINS(attempt(), "may be taking the replies: sh (");
        VERIFY_CONTAINS(errorOf(SerialLink("/dev/ttyNONE").open({})), "brltty");
    }

    static void afterASleepValuesAreStaleAndTheDeviceIsIdentified()
    {
        Rig rig;
        const Device& device = rig.device();
        QCOMPARE(rig.read({"ph"})["ph"].quality, Quality::Good);
        const QSignalSpy replaced(&device, &Device::replaced);
        rig.sensor.becomeAnother();
        rig.clock.suspend(2h);
        QVERIFY(device.reading("ph").stale && !device.reading("ph").number());
        VERIFY_CONTAINS(device.reading("ph").reason, "asleep");
        QCOMPARE(rig.read({"ph"})["ph"].quality, Quality::Good);
        QCOMPARE(replaced.size(), 1);
    }

    static void aSleepAtAnyMomentOfAWriteSparesTheNextDevice()
    {
        int interrupted = 0;
        for (int events = 0;; ++events) {
            Rig rig;
            const Consent consent = consentTo(rig.clock, rig.device());
            auto writing = rig.device().write(claimOn(rig.device()), "filter_time", 7.0, consent);
            int left = events;
            rig.clock.advanceUntil([&] { return left-- == 0 || !rig.writes().isEmpty(); }, 1min);
            if (!rig.writes().isEmpty())
                break;
            rig.sensor.becomeAnother();
            rig.clock.suspend(2h);
            QVERIFY(!resultOf(rig.clock, std::move(writing)));
            QVERIFY(rig.writes().isEmpty());
            ++interrupted;
        }
        QVERIFY(interrupted > 5);
    }

    static void aProgramThatWasStoppedNoticesIt()
    {
        LiveBench rig;
        Program watch(rig.with("watch ph --interval 0"));
        QVERIFY(watch.prints("ph: "));
        kill(pid_t(watch.id()), SIGSTOP);
        // The length of the stop is what is being tested.
        Scope scope(rig.clock);
        resultOf(rig.clock, scope.sleep(3500ms));
        kill(pid_t(watch.id()), SIGCONT);
        QVERIFY(watch.prints("have been asleep.") && watch.prints("answers again"));
    }
};

LACKMUS_TEST(AdaptersTest)

} // namespace lackmus::test

#include "adapters_test.moc"
