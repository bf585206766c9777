#include "tests/bench/figures.h"
#include "tests/support/electrodes.h"
#include "tests/support/suite.h"
#include "tests/support/workshop.h"
#include <QProcess>

namespace lackmus::test {
namespace {

/// Copies of one real record, with its curves and its proof, a month apart.
QList<SensorHistory> manyLike(const Record& model, int first, int sensors, int records)
{
    QList<SensorHistory> all;
    for (int number = first; number < first + sensors; ++number) {
        SensorHistory& sensor = all.emplace_back(sensorWithSlopes(
            QList<double>(records, 96.5), QString("SN%1").arg(number, 5, 10, QChar(u'0'))));
        sensor.device.tag = QString("Basin %1.").arg(number);
        for (Record& record : sensor.records) {
            CalibrationRun run = model.attempt.value_or(CalibrationRun());
            run.id = record.id;
            run.time = run.utc = record.time();
            run.after = record.coefficients();
            run.follows.reset();
            record.attempt = run;
        }
    }
    return all;
}

/// The whole program: its time in milliseconds, and its peak memory in MB.
std::pair<double, double> costOf(const QStringList& arguments, const QString& expected)
{
    double megabytes = 0;
    const double time = medianTime(7, [&](int) {
        QProcess process;
        process.start("/usr/bin/time", QStringList{"-f", "%M", CLI_PROGRAM} + arguments);
        process.waitForFinished(-1);
        megabytes =
            process.readAllStandardError().trimmed().split('\n').last().toDouble() * 1024 / 1e6;
        VERIFY_CONTAINS(QString(process.readAllStandardOutput()), expected);
    });
    return {time, megabytes};
}

} // namespace

class ProofBench : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void settling()
    {
        constexpr int seeds = 100;
        for (const Response& electrode : {Response{1},   {2},
                                          {4},           {8},
                                          {15},          {45},
                                          {90},          {2, 10, 60},
                                          {5, 10, 60},   {3, 5, 30},
                                          {8, 5, 90},    {4, 15, 120},
                                          {10, 20, 45},  {5, 3, 60},
                                          {2, 3, 60},    {2, 2, 120},
                                          {2, 1, 60},    {1, 0, 60, 2},
                                          {3, 0, 60, 2}, {8, 0, 60, 2},
                                          {8, 0, 60, 5}, {20, 0, 60, 2},
                                          {4, 3, 60, 2}, {4, 10, 60, 2},
                                          {3, 2, 120, 2}}) {
            double left = 0;
            double slowest = 0;
            int early = 0;
            int late = 0;
            for (int seed = 1; seed <= seeds; ++seed) {
                const double time = electrode.capturedAt(seed);
                left = std::max(left, electrode.leftAt(time));
                slowest = std::max(slowest, time / electrode.allowedTime());
                early += int(electrode.leftAt(time) > 0.02);
                late += int(time > electrode.allowedTime());
            }
            printFigure(QString("Lag %1 s, tail %2 mV of %3 s, filter %9 s: at most %4 pH left "
                                "(limit 0.02), in "
                                "%5 × the allowed time; of %6 runs %7 early, %8 late")
                            .arg(electrode.lag)
                            .arg(electrode.tail)
                            .arg(electrode.tailLag)
                            .arg(left, 0, 'f', 3)
                            .arg(slowest, 0, 'f', 2)
                            .arg(seeds)
                            .arg(early)
                            .arg(late)
                            .arg(electrode.filter));
        }
    }

    static void aLargeHistory()
    {
        Workshop shop;
        QVERIFY(shop.adjusts(shop.prepare()));
        const Record model = shop.lastRecord();
        for (int first = 0; first < 2000; first += 500)
            QVERIFY(history::add(history::path(false), manyLike(model, first, 500, 25)));
        printFigure(QString("50,000 calibrations of 2,000 sensors: %1 MB")
                        .arg(QFileInfo(history::path(false)).size() / 1'000'000));
        for (const auto& [arguments, expected] :
             {std::pair<QStringList, QString>{{"history", "Basin 1234."}, "SN01234"},
              {{"history", "due"}, "SN01999"}}) {
            const auto [time, megabytes] = costOf(arguments, expected);
            printFigure(QString("lackmus-cli %1: %2 ms, %3 MB (limits 200 ms and 60 MB)")
                            .arg(arguments.join(u' '))
                            .arg(time, 0, 'f', 0)
                            .arg(megabytes, 0, 'f', 0));
        }
    }
};

LACKMUS_TEST(ProofBench)

} // namespace lackmus::test

#include "proof.moc"
