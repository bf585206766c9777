#pragma once

#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/base/time_zones.h"
#include "core/history/record_keeper.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

#include <QDir>

namespace lackmus::test {

inline void forgetRecords()
{
    if (!dataFolder().endsWith("/lackmus-test-data"))
        qFatal("That is not the tests' data folder");
    QDir(dataFolder()).removeRecursively();
}

/// A real sensor with a two-point calibration every 30 days, up to the tests' epoch.
inline SensorHistory sensorWithSlopes(const QList<double>& slopes,
                                      const QString& serialNumber = "0815")
{
    SensorHistory sensor{
        {serialNumber, "Becken Süd"}, {"digiLine", "digiLine"}, "Ablauf", testEpoch()};
    for (qsizetype index = 0; index < slopes.size(); ++index) {
        LogEntry entry{1, Layout::PhTwoPoint,
                       2, 1,
                       1, index,
                       0, testEpoch().addDays(30 * (index + 1 - slopes.size()))};
        entry.values = {{{7.1, "pH"},
                         {slopes[index], "%"},
                         {7.0, "pH"},
                         {25.0, "°C"},
                         {4.0, "pH"},
                         {25.0, "°C"}}};
        sensor.records.prepend(
            {idOf(sensor.key(), entry), sensor.device.tag, sensor.measuringPoint, entry});
    }
    return sensor;
}

/// A wizard whose work goes into the history.
struct KeptWizard : Wizard {
    using Wizard::Wizard;

    /// Once all is written.
    QList<SensorHistory> sensors()
    {
        static_cast<void>(QTest::qWaitFor([this] { return !keeper.isWriting(); }, 60'000));
        return history::read(history::path(true)).value_or(history::Contents()).sensors;
    }
    QList<Record> records() { return sensors().value(0).records; }

    Archive archive{clock};
    RecordKeeper keeper{archive, calibration};
};

/// A logger's export as the Kobold setup program writes it: a row a second, the newest first.
inline QString loggerText(int rows)
{
    QString text = "Geräteerkennung: Becken 3\n\tDatum\tZeit\tAnalogwert 1\tEinheit 1\tAnalogwert "
                   "2\tEinheit 2\tAnalogwert 3\tEinheit 3\tAnalogwert 4\tEinheit 4";
    for (int output = 1; output <= 5; ++output)
        text += QString("\tBinärausgang %1").arg(output);
    const QDateTime newest({2011, 11, 28}, {0, 0, 5}, zone::utc);
    for (int row = 0; row < rows; ++row)
        text += QString("\n%1\t%2\t7.%3\tpH\t25\t°C\t-8.75\tl\t81.5\tl\t0\t%4\t0\t0\t0")
                    .arg(row + 1)
                    .arg(newest.addSecs(-row).toString(u"dd.MM.yyyy\tHH:mm:ss"))
                    .arg(200'001 + row % 997 * 10)
                    .arg(row % 2);
    return text + u'\n';
}

inline QString textOfPdf(const QString& path)
{
    Program reader({path, "-"}, "pdftotext");
    return reader.status() == 0 ? reader.out() : reader.err();
}

} // namespace lackmus::test
