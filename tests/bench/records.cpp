#include "tests/support/records.h"
#include "core/trends/import.h"
#include "core/trends/recorder.h"
#include "tests/bench/figures.h"
#include "tests/support/suite.h"
#include "ui/trends/trend_chart.h"

#include <QLineSeries>
#include <QRandomGenerator>

namespace lackmus::test {

class RecordsBench : public Suite
{
    Q_OBJECT

private slots:
    static void recording()
    {
        Wizard rig;
        Recorder recorder(rig.clock);
        Monitor monitor(rig.device());
        const StatusLog log(rig.device(), monitor);
        recorder.start(
            {{&rig.device(), &monitor, &log, &rig.calibration, recordable(rig.device())}}, 1s);
        for (int minute = 1; minute <= 20 * 60; ++minute) {
            rig.clock.advance(1min);
            rig.requests.clear();
            QVERIFY(QTest::qWaitFor(
                [&, before = recorder.saved()] { return recorder.saved() > before; }));
            if (minute == 2 * 60 || minute == 20 * 60)
                printFigure(QString("Recording, after %1 virtual hours and %2 samples: %3 MB")
                                .arg(minute / 60)
                                .arg(recorder.saved())
                                .arg(residentMegabytes(), 0, 'f', 1));
        }
    }

    static void redrawing()
    {
        constexpr int count = 435'000;
        Trend trend{.series = {Series{{.unit = "pH"}}}};
        QList<QPointF> points;
        QRandomGenerator noise(1);
        for (Stamp index = 0; index < count; ++index) {
            const double value =
                index == count / 2 ? 9
                                   : 7 + 0.3 * std::sin(double(index) / 9000) + noise.bounded(0.2);
            trend.series[0].samples.push_back({index * 1000, value});
            points.append({double(index), value});
        }
        ui::TrendChart ours;
        ours.resize(1300, 600);
        ours.show();
        ours.present(&trend, {true});
        QImage frame;
        const double time = medianTime(101, [&](int run) {
            ours.setSpan(Span{Stamp{run + 1} * 1000, Stamp{count} * 1000 - 200'000});
            QCoreApplication::sendPostedEvents();
            frame = ours.grab().toImage();
        });
        // The spike alone reaches the top quarter.
        bool spike = false;
        for (int x = 200; x < frame.width(); ++x)
            spike = spike || frame.pixelColor(x, frame.height() / 4) == ui::TrendChart::colourOf(0);
        QVERIFY(spike);

        QChartView plain;
        auto* series = new QLineSeries;
        series->replace(points);
        plain.chart()->addSeries(series);
        plain.chart()->createDefaultAxes();
        plain.resize(ours.size());
        const double peer = medianTime(3, [&](int run) {
            plain.chart()->axes(Qt::Horizontal).first()->setMin(run + 1);
            frame = plain.grab().toImage();
        });
        printFigure(QString("A frame of 435,000 points, spike visible: %1 ms (limit 16 ms; plain "
                            "Qt Charts %2 ms)")
                        .arg(time, 0, 'f', 1)
                        .arg(peer, 0, 'f', 0));
    }

    static void importing()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("logger.txt");
        for (const int rows : {43'500, 435'000}) {
            QVERIFY(replaceFile(path, loggerText(rows).toLatin1()));
            const double time = medianTime(5, [&](int) {
                QCOMPARE(std::ssize(openTrend(path).value().series.at(8).samples), rows);
            });
            printFigure(QString("A logger export of %1 rows: %2 ms (limit %3 ms)")
                            .arg(rows)
                            .arg(time, 0, 'f', 0)
                            .arg(rows / 145));
        }
    }
};

LACKMUS_TEST(RecordsBench)

} // namespace lackmus::test

#include "records.moc"
