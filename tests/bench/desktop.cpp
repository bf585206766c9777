#include "tests/bench/figures.h"
#include "tests/support/suite.h"

#include <QFileInfo>
#include <QProcess>
#include <QThread>

#include <unistd.h>

namespace lackmus::test {

/// The real program on an X server.
class DesktopBench : public Suite
{
    Q_OBJECT

    static void launch(QProcess& process, const QString& name, const QStringList& arguments,
                       const QString& logging = {})
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", "xcb");
        environment.insert("QT_LOGGING_RULES", logging);
        environment.insert("QT_FORCE_STDERR_LOGGING", "1");
        process.setProcessEnvironment(environment);
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(QFileInfo(CLI_PROGRAM).path() + u'/' + name, arguments);
    }

    /// Until Qt logs that it has put the painted window on the screen.
    static double millisecondsToStart(const QString& name, const QStringList& arguments = {})
    {
        QProcess process;
        QElapsedTimer timer;
        timer.start();
        launch(process, name, arguments, "qt.widgets.painting.info=true");
        QByteArray log;
        while (!log.contains("Flushing") && process.waitForReadyRead(2000))
            log += process.readAll();
        const double time = log.contains("Flushing") ? double(timer.nsecsElapsed()) / 1e6 : qQNaN();
        process.kill();
        process.waitForFinished();
        return time;
    }

    static double cpuSeconds(qint64 process)
    {
        const QByteArrayList fields = contentOf(QString("/proc/%1/stat").arg(process)).split(' ');
        return (fields.value(13).toDouble() + fields.value(14).toDouble())
               / double(sysconf(_SC_CLK_TCK));
    }

private slots:
    static void starting()
    {
        QList<double> ours;
        QList<double> peer;
        QList<double> worded;
        for (int run = 0; run < 41; ++run) {
            ours << millisecondsToStart("lackmus");
            peer << millisecondsToStart("empty-window");
            worded << millisecondsToStart("empty-window", {"Lackmus"});
        }
        QVERIFY(
            std::ranges::none_of(ours + peer + worded, [](double time) { return qIsNaN(time); }));
        printFigure(
            QString("Start to the first frame: %1 ms, %2 × an empty window's %3 ms (limit 2 ×)")
                .arg(medianOf(ours), 0, 'f', 0)
                .arg(medianOf(ours) / medianOf(peer), 0, 'f', 2)
                .arg(medianOf(peer), 0, 'f', 0));
        printFigure(QString("The empty window with one word in it: %1 ms, %2 ×")
                        .arg(medianOf(worded), 0, 'f', 0)
                        .arg(medianOf(worded) / medianOf(peer), 0, 'f', 2));
    }

    static void watchingTheDemo()
    {
        constexpr int usualRun = 30;
        QProcess process;
        launch(process, "lackmus", {"--demo"});
        QThread::sleep(usualRun);
        const double settled = cpuSeconds(process.processId());
        for (int run = 1; run <= 10; ++run) {
            QThread::sleep(usualRun);
            QVERIFY(!process.waitForFinished(0));
            if (run == 1 || run == 5 || run == 10) {
                printFigure(
                    QString("Watching the demo plant for %1 s: %2 % of a core, %3 MB (limits 2 % "
                            "and 120 MB)")
                        .arg(run * usualRun)
                        .arg(100 * (cpuSeconds(process.processId()) - settled) / (run * usualRun),
                             0, 'f', 2)
                        .arg(residentMegabytes(QString::number(process.processId())), 0, 'f', 1));
            }
        }
        process.kill();
        process.waitForFinished();
    }
};

LACKMUS_TEST(DesktopBench)

} // namespace lackmus::test

#include "desktop.moc"
