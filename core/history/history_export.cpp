#include "core/history/history_export.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"

namespace lackmus {
namespace {

csv::Cell cellOf(const std::optional<double>& number, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return number ? csv::Cell(std::round(*number * scale) / scale) : csv::Cell();
}

csv::Cell cellOf(const QString& text)
{
    return text.isEmpty() ? csv::Cell() : csv::Cell(text);
}

/// The logbook's columns for an attempt that made no entry.
csv::Row rowWithoutEntry(const Identity& device, const Record& record,
                         const CalibrationRun& attempt, bool forPeople)
{
    csv::Row row = logbookRow(
        device, {.layout = attempt.layout, .originCode = 1, .time = attempt.time}, forPeople);
    const QList<csv::Column> columns = logbookColumns();
    const auto cell = [&](const QString& key) -> csv::Cell& {
        return row[std::ranges::find(columns, key, &csv::Column::key) - columns.begin()];
    };
    const auto put = [&cell](const QString& key, const Measure& measure) {
        cell(key) = cellOf(measure.value, 4);
        cell(key + "_unit") = cellOf(measure.unit);
    };
    for (const char* key : {"operating_counter", "sensor_changes", "slot", "type_code"})
        cell(key) = {};
    cell("rating") = forPeople ? describeRating(record) : ratingCodeOf(record);
    put("zero", attempt.after.zero);
    put("slope", attempt.after.slope);
    for (int index = 0; index < std::min<qsizetype>(attempt.points.size(), 2); ++index) {
        const CalibrationRun::Point& point = attempt.points[index];
        put(QString("reference_%1").arg(index + 1), point.reference);
        put(QString("temperature_%1").arg(index + 1), {point.signal.celsius, "°C"});
        put(QString("voltage_%1").arg(index + 1), {point.signal.value, "mV"});
    }
    return row;
}

} // namespace

QList<csv::Column> historyColumns()
{
    QList<csv::Column> columns{{"id", Tr::tr("Number")},
                               {"outcome", Tr::tr("Outcome")},
                               {"measuring_point", Tr::tr("Measuring point")},
                               {"technician", Tr::tr("Technician")},
                               {"buffer_set", Tr::tr("Buffer set")},
                               {"lot", Tr::tr("Lot")},
                               {"expiry", Tr::tr("Use by")},
                               {"old_zero", Tr::tr("Old zero point")},
                               {"old_slope", Tr::tr("Old slope")}};
    for (const int point : {1, 2}) {
        columns += {{QString("before_%1").arg(point), Tr::tr("Reading %1 before").arg(point)},
                    {QString("after_%1").arg(point), Tr::tr("Reading %1 after").arg(point)}};
    }
    columns += {{"response_time_s", Tr::tr("Response time in s")},
                {"note", Tr::tr("Note")},
                {"reason", Tr::tr("Reason")},
                {"cautions", Tr::tr("Cautions")},
                {"misdated", Tr::tr("Doubtful date")}};
    return logbookColumns() + columns;
}

csv::Row historyRow(const SensorHistory& sensor, const Record& record, bool forPeople)
{
    const Identity device{.serialNumber = sensor.device.serialNumber,
                          .tag = record.tag,
                          .simulated = sensor.device.simulated};
    const CalibrationRun attempt = record.attempt.value_or(CalibrationRun());
    LogEntry entry = record.entry.value_or(LogEntry());
    entry.time = record.time();
    csv::Row row = record.entry ? logbookRow(device, entry, forPeople)
                                : rowWithoutEntry(device, record, attempt, forPeople);
    const QDate& expiry = attempt.notes.expiry;
    row += {record.number(),
            forPeople ? nameOf(record.verdict()) : codeOf(record.verdict()),
            cellOf(record.measuringPoint),
            cellOf(attempt.notes.technician),
            cellOf(forPeople ? attempt.bufferSet.get() : attempt.bufferSet.english),
            cellOf(attempt.notes.lot),
            cellOf(forPeople ? formatDate(expiry, Language::German) : expiry.toString(Qt::ISODate)),
            cellOf(attempt.before.zero.value, 4),
            cellOf(attempt.before.slope.value, 4)};
    for (const int index : {0, 1}) {
        const CalibrationRun::Point point = attempt.points.value(index);
        row += {cellOf(point.before.value, 3), cellOf(point.after.value, 3)};
    }
    const auto response = attempt.responseTime();
    const QString yes = forPeople ? Tr::tr("Yes") : "true";
    QStringList cautions;
    for (const Caution caution : attempt.cautions)
        cautions << (forPeople ? describe(caution) : codeOf(caution));
    return row
           + csv::Row{response ? cellOf(toSeconds(*response), 1) : csv::Cell(),
                      cellOf(attempt.notes.note),
                      cellOf(describe(attempt.reason, forPeople ? language() : Language::English)),
                      cellOf(cautions.join(u' ')), cellOf(record.isMisdated ? yes : QString())};
}

QByteArray historyCsv(const QList<SensorHistory>& sensors, csv::Dialect dialect)
{
    QByteArray content = csv::header(historyColumns(), dialect);
    for (const SensorHistory& sensor : sensors) {
        for (const Record& record : sensor.records)
            content +=
                csv::line(historyRow(sensor, record, dialect == csv::Dialect::ExcelDe), dialect);
    }
    return content;
}

QStringList sensorTitles()
{
    return {Tr::tr("Tag"), Tr::tr("Serial number"), Tr::tr("Measuring point"),
            Tr::tr("Last calibrated"), Tr::tr("Next calibration")};
}

QStringList sensorCells(const SensorHistory& sensor, const Due& due)
{
    return {printable(sensor.device.tag), printable(sensor.device.serialNumber),
            printable(sensor.measuringPoint),
            due.last.isValid() ? formatDate(due.last.date()) : "–", due.text};
}

QStringList recordTitles()
{
    return {Tr::tr("Time"),  Tr::tr("Type"),   Tr::tr("Outcome"),    Tr::tr("Zero point"),
            Tr::tr("Slope"), Tr::tr("Rating"), Tr::tr("Technician"), Tr::tr("Note")};
}

QStringList recordCells(const Record& record)
{
    const Coefficients coefficients = record.coefficients();
    const QList<Caution> cautions = record.attempt ? record.attempt->cautions : QList<Caution>();
    return {record.isMisdated ? Tr::tr("%1 (doubtful)").arg(describeTime(record))
                              : describeTime(record),
            describeType(record),
            record.attempt ? nameOf(record.verdict()) : Tr::tr("From the logbook"),
            formatMeasure(coefficients.zero),
            formatMeasure(coefficients.slope),
            cautions.isEmpty() ? describeRating(record)
                               : Tr::tr("%1, with cautions").arg(describeRating(record)),
            printable(record.notes().technician),
            joinFilled(describe(cautions) << printable(record.notes().note), " ")};
}

} // namespace lackmus
