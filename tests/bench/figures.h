#pragma once

#include <QElapsedTimer>
#include <QFile>
#include <QTextStream>

#include <algorithm>
#include <functional>

namespace lackmus::test {

inline double medianOf(QList<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// In milliseconds.
inline double medianTime(int runs, const std::function<void(int)>& work)
{
    QList<double> times;
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        work(run);
        times << double(timer.nsecsElapsed()) / 1e6;
    }
    return medianOf(times);
}

inline double residentMegabytes(const QString& process = "self")
{
    QFile file("/proc/" + process + "/statm");
    return file.open(QIODevice::ReadOnly)
               ? file.readAll().split(' ').value(1).toDouble() * 4096 / 1e6
               : 0;
}

inline void printFigure(const QString& line)
{
    QTextStream(stdout) << "* " << line << Qt::endl;
}

} // namespace lackmus::test
