#include "tests/bench/figures.h"
#include "tests/support/site_shop.h"
#include "tests/support/suite.h"

#include <QEventLoop>
#include <QTimer>

namespace lackmus::test {

class SitesBench : public Suite
{
    Q_OBJECT

private slots:
    static void opening()
    {
        constexpr int count = 31;
        // The simulated digiLine's time to answer, and the silence that its profile asks for.
        constexpr Duration delay = 5ms;
        constexpr Duration silence = 2ms;
        QStringList arguments{"simulate", "--control"};
        for (int address = 1; address <= count; ++address)
            arguments << QString("jumo-digiline@%1").arg(address);
        Program simulator(arguments);
        QVERIFY(simulator.prints("/dev/pts/"));
        const QString port = simulator.out().trimmed();
        // Reading all their logbooks takes longer than one run may.
        for (const char* addresses : {"1-16", "17-31"})
            QCOMPARE(Program({"site", "add", "A", "--port", port, "--baud", "9600", "--format",
                              "8N1", "--addresses", addresses})
                         .status(),
                     0);

        SystemClock clock;
        Workspace workspace(clock);
        OpenSite& site = workspace.site();
        QVERIFY(resultOf(clock, workspace.sites().load()));
        const QString id = workspace.sites().idOf("A").value();
        // What is asked twice is our own waste, and does not count as needed.
        QSet<QByteArray> asked;
        Duration needed{};
        bool counts = false;
        connect(&workspace, &Workspace::lineListed, [&](OpenLine* line) {
            connect(&line->connection.line(), &LineOwner::traffic, [&](const Traffic& traffic) {
                if (traffic.isRequest())
                    counts = !asked.contains(traffic.bytes);
                if (traffic.isRequest())
                    asked << traffic.bytes;
                if (counts)
                    needed +=
                        LineSettings().wireTime(traffic.bytes.size())
                        + (traffic.isRequest() ? delay
                                               : std::max(silence, LineSettings().frameGap()));
            });
        });
        QEventLoop loop;
        std::optional<std::pair<Duration, Duration>> measured;
        qsizetype requests = 0;
        const Instant start = clock.now();
        connect(&site, &OpenSite::changed, &loop, [&] {
            const auto shown = std::ranges::count_if(site.liveStates(), [](const LiveState& live) {
                return live.reading.number().has_value();
            });
            if (shown == count && !measured) {
                measured = {clock.now() - start, needed};
                requests = asked.size();
                loop.quit();
            }
        });
        whenDone(&loop, site.open(id), [&site](const Result<>&) { site.connectAll(); });
        QTimer::singleShot(1min, &loop, &QEventLoop::quit);
        loop.exec();
        QVERIFY(measured);
        const auto [taken, floor] = measured.value_or(std::pair(0us, 1us));
        printFigure(QString("Opening a site of 31 digiLines at 9600 baud: %1 s, %2 × the %3 s that "
                            "its %4 requests need (limit 1.2 ×)")
                        .arg(toSeconds(taken), 0, 'f', 2)
                        .arg(toSeconds(taken) / toSeconds(floor), 0, 'f', 3)
                        .arg(toSeconds(floor), 0, 'f', 2)
                        .arg(requests));
    }
};

LACKMUS_TEST(SitesBench)

} // namespace lackmus::test

#include "sites.moc"
