#include "core/calibration/logbook_export.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

void appendMeasure(csv::Row& row, const Measure& measure)
{
    row << (measure.value ? csv::Cell(*measure.value) : csv::Cell())
        << (measure.unit.isEmpty() ? csv::Cell() : csv::Cell(measure.unit));
}

} // namespace

QList<csv::Column> logbookColumns()
{
    QList<csv::Column> columns{{"tag", Tr::tr("Tag")},
                               {"serial_number", Tr::tr("Serial number")},
                               {"time", Tr::tr("Time")},
                               {"type", Tr::tr("Type")},
                               {"rating", Tr::tr("Rating")}};
    const QList<csv::Column> measures{{"zero", Tr::tr("Zero point")},
                                      {"slope", Tr::tr("Slope")},
                                      {"reference_1", Tr::tr("Reference %1").arg(1)},
                                      {"reference_2", Tr::tr("Reference %1").arg(2)},
                                      {"temperature_1", Tr::tr("Temperature %1").arg(1)},
                                      {"temperature_2", Tr::tr("Temperature %1").arg(2)},
                                      {"voltage_1", Tr::tr("Voltage %1").arg(1)},
                                      {"voltage_2", Tr::tr("Voltage %1").arg(2)}};
    for (const csv::Column& measure : measures)
        columns << measure
                << csv::Column{measure.key + "_unit", Tr::tr("%1 (unit)").arg(measure.title)};
    return columns
           + QList<csv::Column>{{"origin", Tr::tr("Origin")},
                                {"operating_counter", Tr::tr("Operating time counter")},
                                {"sensor_changes", Tr::tr("Sensor changes")},
                                {"slot", Tr::tr("Slot")},
                                {"type_code", Tr::tr("Type code")},
                                {"unassigned_values", Tr::tr("Values of an unknown type")},
                                {"simulated", Tr::tr("Simulated")}};
}

csv::Row logbookRow(const Identity& device, const LogEntry& entry, bool forPeople)
{
    csv::Row row{device.tag, device.serialNumber,
                 entry.time.isValid() ? csv::Cell(entry.time) : csv::Cell(),
                 forPeople ? describeType(entry) : codeOf(entry.layout),
                 forPeople ? describeRating(entry) : ratingCodeOf(entry)};
    for (const Measure& measure :
         {entry.zero(), entry.slope(), entry.reference(0), entry.reference(1), entry.temperature(0),
          entry.temperature(1), entry.voltage(0), entry.voltage(1)})
        appendMeasure(row, measure);

    QStringList unassigned;
    for (const Measure& measure : entry.values) {
        const QString number =
            measure.value ? QString::number(*measure.value, 'g', QLocale::FloatingPointShortest)
                          : "?";
        unassigned << (number + u' ' + measure.unit).trimmed();
    }
    const QString origin = QStringList{Tr::tr("Manual change"), Tr::tr("Calibration")}.value(
        entry.originCode, Tr::tr("unknown code %1").arg(entry.originCode));
    const QString simulated = device.simulated ? Tr::tr("yes") : Tr::tr("no");
    return row
           + csv::Row{forPeople ? origin : originCodeOf(entry),
                      entry.operatingCounter,
                      qint64{entry.sensorChanges},
                      qint64{entry.slot},
                      qint64{entry.typeCode},
                      entry.layout == Layout::Unknown ? csv::Cell(unassigned.join(" | "))
                                                      : csv::Cell(),
                      forPeople ? simulated : QString(device.simulated ? "true" : "false")};
}

QByteArray logbookCsv(const Logbook& logbook, csv::Dialect dialect)
{
    QByteArray content = csv::header(logbookColumns(), dialect);
    for (const LogEntry& entry : logbook.entries)
        content +=
            csv::line(logbookRow(logbook.device, entry, dialect == csv::Dialect::ExcelDe), dialect);
    return content;
}

Result<> exportLogbook(const Logbook& logbook, const QString& path, csv::Dialect dialect)
{
    return exportFile(path, logbookCsv(logbook, dialect));
}

} // namespace lackmus
