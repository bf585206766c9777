#include "core/commissioning/backup.h"
#include "core/device/endpoint.h"
#include "tests/bench/figures.h"
#include "tests/support/plant_rig.h"
#include "tests/support/profibus_rig.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include "core/device/register_plan.h"
#include <QEventLoop>
#include <set>

namespace lackmus::test {

namespace {

/// Simulated devices in a program of their own, behind a pseudo-terminal.
struct FarLine {
    explicit FarLine(const QStringList& arguments)
        : simulator(QStringList{"simulate", "--control"} + arguments)
    {
        if (!simulator.prints("/dev/pts/"))
            qFatal("No simulator");
    }

    [[nodiscard]] QString port() { return simulator.out().trimmed(); }

    Program simulator;
};

/// Reads the live values of digiLines without a pause, and adds up what that must take at least.
struct Poller {
    static constexpr LineSettings settings{19200, CharFormat::N1};
    /// The simulated digiLine's time to answer, and the silence that its profile asks for.
    static constexpr Duration delay = 5ms;
    static constexpr Duration silence = 2ms;
    static constexpr int deadAddress = 99;

    Poller(const QString& port, int count)
        : connection(clock, makeLink(clock, {false, port}).value())
    {
        for (int address = 1; address <= count; ++address)
            devices << resultOf(clock, connection.attach({settings.baud, settings.format, address,
                                                          "jumo-digiline"}))
                           .value();
        QObject::connect(&connection.line(), &LineOwner::traffic, [this](const Traffic& traffic) {
            if (traffic.frame.unit != deadAddress && clock.now() < end)
                floor += settings.wireTime(traffic.bytes.size())
                         + (traffic.isRequest() ? delay : std::max(silence, settings.frameGap()));
        });
    }

    [[nodiscard]] Parameters live() const
    {
        Parameters chosen = devices.first()->parameters();
        chosen.removeIf([](const Parameter* parameter) { return parameter->poll != Poll::Live; });
        return chosen;
    }

    Task<> poll(Device* device)
    {
        const Parameters wanted = live();
        while (clock.now() < end) {
            const Snapshot snapshot = co_await device->read(wanted, Priority::Background);
            if (snapshot.error && device->address() != deadAddress)
                qFatal("A read failed");
        }
        if (--polling == 0)
            loop.quit();
    }

    /// Gives the time taken, in floors.
    double run(Duration length)
    {
        end = clock.now() + length;
        floor = {};

        polling = int(devices.size());
        for (Device* device : std::as_const(devices))
            detach(poll(device));
        loop.exec();
        return toSeconds(length) / toSeconds(floor);
    }

    SystemClock clock;
    Connection connection;
    QList<Device*> devices;
    QEventLoop loop;
    Instant end{};
    Duration floor{};

    int polling = 0;
};

/// By trying every place to end a request, on the registers that the simulated device really has.
int fewestRequests(const sim::Server& server, const Parameters& wanted)
{
    std::set<std::pair<int, int>> mapped;
    std::set<std::tuple<int, int, int>> blocks;
    for (const Parameter& parameter : server.profile().parameters) {
        for (int address = parameter.registers().start;
             server.has(parameter) && address < parameter.registers().end()
             && wanted.contains(&parameter);
             ++address)
            mapped.emplace(parameter.registers().table, address);
    }
    for (const Parameter* parameter : wanted) {
        if (parameter->hasLocation())
            blocks.emplace(parameter->registers().table, parameter->registers().start,
                           parameter->registers().end());
    }
    const std::vector sorted(blocks.begin(), blocks.end());
    const int limit = server.profile().mostRead;
    std::vector<int> best(sorted.size() + 1, 0);
    for (size_t last = 0; last < sorted.size(); ++last) {
        const auto [table, start, end] = sorted[last];
        best[last + 1] = best[last] + (end - start + limit - 1) / limit;
        for (size_t first = last; first-- > 0;) {
            const int from = std::get<1>(sorted[first]);
            if (std::get<0>(sorted[first]) != table || end - from > limit
                || std::distance(mapped.lower_bound({table, from}),
                                 mapped.lower_bound({table, end}))
                       != end - from)
                break;
            best[last + 1] = std::min(best[last + 1], best[first] + 1);
        }
    }
    return best.back();
}

} // namespace

class LineBench : public Suite
{
    Q_OBJECT

    static double secondsOf(const QStringList& arguments, const QString& program,
                            const QStringList& expected)
    {
        QElapsedTimer timer;
        timer.start();
        Program run(arguments, program);
        while (!run.hasEnded())
            run.status();
        const bool complete = std::ranges::all_of(expected, [&run](const QString& part) {
            return run.out().simplified().contains(part);
        });
        return complete ? double(timer.elapsed()) / 1000 : qQNaN();
    }

private slots:
    static void polling()
    {
        FarLine line({"--baud", "19200", "jumo-digiline@1"});
        QStringList peer{SOURCE_DIR "/tests/bench/pymodbus_poll.py", line.port(), "150"};
        Duration round{};
        double ours = 0;
        {
            Poller poller(line.port(), 1);
            ours = poller.run(15s);
            for (const Parameters& read : poller.devices.first()->plan(poller.live())) {
                peer << QString("%1:%2").arg(spanOf(read).start).arg(spanOf(read).count);
                round += Poller::settings.wireTime(8 + 5 + 2 * spanOf(read).count) + Poller::delay
                         + Poller::silence;
            }
        }
        Program pymodbus(peer, "/usr/bin/python3");
        QCOMPARE(pymodbus.status(), 0);
        printFigure(QString("Polling a digiLine at 19200 baud: %1 × the floor of %2 ms (limit "
                            "1.03; pymodbus %3)")
                        .arg(ours, 0, 'f', 3)
                        .arg(toSeconds(round) * 1000, 0, 'f', 1)
                        .arg(pymodbus.out().toDouble() / toSeconds(round), 0, 'f', 3));
    }

    static void aFullLine()
    {
        QStringList arguments{"--baud", "19200"};
        for (int address = 1; address <= 31; ++address)
            arguments << QString("jumo-digiline@%1").arg(address);
        FarLine line(arguments);
        Poller poller(line.port(), 31);
        const double healthy = poller.run(15s);
        printFigure(QString("31 devices: a cycle takes %1 × the floor (limit 1.05)")
                        .arg(healthy, 0, 'f', 3));
        poller.devices.last()->moveTo({Poller::settings, Poller::deadAddress});
        poller.run(3s);
        printFigure(QString("One of them dead: the others lose %1 % of the line (limit 10 %)")
                        .arg(100 * (1 - healthy / poller.run(45s)), 0, 'f', 1));
    }

    static void readingWholeDevices()
    {
        for (const char* id : {"jumo-digiline", "jumo-202530", "kobold-apm1", "eh-liquiline"}) {
            PlantRig rig({id + QString("@1")});
            Device& device = rig.attach(1, id);
            QVERIFY(rig(device.survey()));
            Parameters all = device.parameters();
            all.removeIf([&rig](const Parameter* parameter) {
                return !parameter->hasLocation() || !rig.server().has(*parameter);
            });
            rig.clock.advance(1min);
            QVERIFY(rig(device.identify()));
            rig.requests.clear();
            QVERIFY(!rig(device.read(all)).error);
            const int limit = device.profile().mostRead;
            int planned = 0;
            for (const Parameters& read : device.plan(all))
                planned += (spanOf(read).count + limit - 1) / limit;
            printFigure(QString("All %1 parameters of %2: %3 requests, and %5 more that prove the "
                                "line in step (fewest possible %4)")
                            .arg(all.size())
                            .arg(id)
                            .arg(planned)
                            .arg(fewestRequests(rig.server(), all))
                            .arg(rig.requests.size() - planned));
        }
    }

    static void backingUpOverProfibus()
    {
        ProfibusRig rig;
        Device& device = rig.device();
        const Instant started = rig.clock.now();
        const Backup backup = rig(takeBackup(device)).value();
        printFigure(QString("A backup of %1 values over PROFIBUS at 19200 baud: %2 s of line time")
                        .arg(backup.entries.size())
                        .arg(toSeconds(rig.clock.now() - started), 0, 'f', 0));
    }

    static void scanning()
    {
        FarLine line({"--baud", "9600", "--format", "8N1", "jumo-digiline@17", "jumo-202540@41",
                      "kobold-apm1@130", "eh-liquiline@201"});
        line.simulator.type("delay 41 250\n");
        QVERIFY(line.simulator.prints("OK"));
        const double ours =
            secondsOf({"scan", "--port", line.port(), "--baud", "9600", "--format", "8N1",
                       "--addresses", "1-247"},
                      CLI_PROGRAM, {"Address 17", "Address 41", "Address 130", "Address 201"});
        // 0.28 s is the shortest timeout in which mbpoll gets the slow device's reply.
        QElapsedTimer timer;
        timer.start();
        Program mbpoll({"-m", "rtu", "-b", "9600", "-P", "none", "-a", "1:247", "-o", "0.28", "-1",
                        line.port()},
                       "mbpoll");
        while (!mbpoll.hasEnded())
            mbpoll.status();
        QCOMPARE(247 - mbpoll.err().count("timed out"), 4);
        const double peer = double(timer.elapsed()) / 1000;
        printFigure(QString("Scanning 247 addresses, one device taking 250 ms: %1 s, %2 × as fast "
                            "as mbpoll's %3 s (limit 3 ×)")
                        .arg(ours, 0, 'f', 1)
                        .arg(peer / ours, 0, 'f', 1)
                        .arg(peer, 0, 'f', 1));
        FarLine delivered({"eh-liquiline"});
        printFigure(QString("Finding a Liquiline as delivered, with no hints: %1 s (limit 3 s)")
                        .arg(secondsOf({"scan", "--first", "--port", delivered.port()}, CLI_PROGRAM,
                                       {"Address 247"}),
                             0, 'f', 1));
    }
};

LACKMUS_TEST(LineBench)

} // namespace lackmus::test

#include "line.moc"
