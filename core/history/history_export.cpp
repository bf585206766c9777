#include "core/history/history_export.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"
#include "core/history/record_text.h"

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
    put("zero", record.coefficients().zero);
    put("slope", record.coefficients().slope);
    for (int index = 0; index < std::min<qsizetype>(attempt.points.size(), 2); ++index) {
        const CalibrationRun::Point& point = attempt.points[index];
        put(QString("reference_%1").arg(index + 1), point.reference);
        if (!std::isnan(point.signal.celsius))
            put(QString("temperature_%1").arg(index + 1), {point.signal.celsius, "°C"});
        if (signalUnitOf(attempt) == u"mV")
            put(QString("voltage_%1").arg(index + 1), {point.signal.value, signalUnitOf(attempt)});
    }
    return row;
}

csv::Cell largestDeviation(const QList<Point>& points, const Tolerance& tolerance)
{
    std::optional<double> largest;
    for (const Point& point : points) {
        if (const auto deviation = tolerance.deviationOf(point);
            deviation && std::abs(*deviation) >= std::abs(largest.value_or(0)))
            largest = deviation;
    }
    return largest ? csv::Cell(*largest) : csv::Cell();
}

const std::array furtherFields{&Coefficients::alkalineSlope, &Coefficients::cell,
                               &Coefficients::secondCell};

csv::Row deviceCells(const SensorHistory& sensor, const Record& record, bool forPeople)
{
    const CalibrationRun attempt = record.attempt.value_or(CalibrationRun());
    const QString source =
        record.entry ? Tr::tr("The device's logbook") : Tr::tr("Lackmus's own record");
    csv::Row row{sensor.type.get(forPeople ? language() : Language::English),
                 forPeople ? source : QString(record.entry ? "logbook" : "lackmus"),
                 cellOf(attempt.proof.value_or(Proof()).tolerance.limit.percent, 4)};
    for (const Coefficients::Field field : furtherFields)
        row += {cellOf((record.coefficients().*field).value, 4),
                cellOf((attempt.before.*field).value, 4)};
    return row;
}

QList<Coefficients::Field> fieldsShownFor(const SensorHistory& sensor)
{
    QList<Coefficients::Field> all;
    for (const Record& record : sensor.records)
        all << fieldsToShow(record.coefficients());
    QList<Coefficients::Field> found;
    for (const Coefficients::Field field : Coefficients::fields) {
        const bool isUsual = field == &Coefficients::zero || field == &Coefficients::slope;
        if (all.contains(field) || (isUsual && !sensor.records.value(0).goesByReadings()))
            found << field;
    }
    return found;
}

csv::Row proofCells(const SensorHistory& sensor, const Record& record, const RuleSet& rules,
                    bool forPeople)
{
    const Language in = forPeople ? language() : Language::English;
    const CalibrationRun attempt = record.attempt.value_or(CalibrationRun());
    const Proof proof = attempt.proof.value_or(Proof{.rules = rules});
    const CheckAsLeft left = attempt.asLeft.isEmpty() ? CheckAsLeft() : attempt.asLeft.last();
    const Conformity conformity = record.conformity(rules);
    const MeasuringPoint& point = sensor.pointOf(record);
    QStringList bottles;
    for (const Bottle& bottle : bottlesOf(record))
        bottles << bottle.describe(in);
    return {forPeople ? nameOf(conformity) : codeOf(conformity),
            forPeople ? proof.rules.name.get() : proof.rules.id,
            cellOf(proof.tolerance.limit.amount, 4),
            cellOf(proof.tolerance.unit),
            largestDeviation(proof.asFound, proof.tolerance),
            largestDeviation(left.points, left.tolerance),
            cellOf(bottles.join(" | ")),
            cellOf(proof.grab ? proof.grab->instrument : proof.instrument.value_or(QString())),
            cellOf(point.name),
            cellOf(point.customer),
            cellOf(point.site),
            cellOf(record.certificates.isEmpty() ? QString() : record.certificates.last().number)};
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
                {"misdated", Tr::tr("Doubtful date")},
                {"verdict", Tr::tr("Verdict")},
                {"rules", Tr::tr("Rule set")},
                {"tolerance", Tr::tr("Tolerance")},
                {"tolerance_unit", Tr::tr("%1 (unit)").arg(Tr::tr("Tolerance"))},
                {"deviation_as_found", Tr::tr("Largest deviation as found")},
                {"deviation_as_left", Tr::tr("Largest deviation as left")},
                {"bottles", Tr::tr("Bottles")},
                {"instrument", Tr::tr("Reference instrument")},
                {"point_name", Tr::tr("Name of the measuring point")},
                {"customer", Tr::tr("Customer")},
                {"site", Tr::tr("Site")},
                {"certificate", Tr::tr("Certificate")},
                {"device", Tr::tr("Device")},
                {"source", Tr::tr("Source")},
                {"tolerance_percent", Tr::tr("Tolerance in %")}};
    for (const Coefficients::Field field : furtherFields)
        columns += {{codeOf(field), nameOf(field)},
                    {"old_" + codeOf(field), Tr::tr("%1 (old)").arg(nameOf(field))}};
    return logbookColumns() + columns;
}

csv::Row historyRow(const SensorHistory& sensor, const Record& record, const RuleSet& rules,
                    bool forPeople)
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
    for (const Caution caution : record.cautions())
        cautions << (forPeople ? describe(caution) : codeOf(caution));
    return row
           + csv::Row{response ? cellOf(toSeconds(*response), 1) : csv::Cell(),
                      cellOf(attempt.notes.note),
                      cellOf(describe(attempt.reason, forPeople ? language() : Language::English)),
                      cellOf(cautions.join(u' ')), cellOf(record.isMisdated ? yes : QString())}
           + proofCells(sensor, record, rules, forPeople) + deviceCells(sensor, record, forPeople);
}

QByteArray historyCsv(const QList<SensorHistory>& sensors, csv::Dialect dialect,
                      const RulesOf& rulesOf)
{
    QByteArray content = csv::header(historyColumns(), dialect);
    for (const SensorHistory& sensor : sensors) {
        const RuleSet rules = rulesOf ? rulesOf(sensor.point()) : RuleSet();
        for (const Record& record : sensor.records)
            content += csv::line(
                historyRow(sensor, record, rules, dialect == csv::Dialect::ExcelDe), dialect);
    }
    return content;
}

QStringList sensorTitles()
{
    return {Tr::tr("Tag"), Tr::tr("Serial number"), Tr::tr("Measuring point"), Tr::tr("Last done"),
            Tr::tr("Next due")};
}

QStringList sensorCells(const SensorHistory& sensor, const Due& due)
{
    const bool goesBySerial = sensor.device.tag.isEmpty() && !sensor.device.serialNumber.isEmpty();
    return {goesBySerial ? QString() : sensor.title(), printable(sensor.device.serialNumber),
            printable(sensor.pointName()), due.last.isValid() ? formatDate(due.last.date()) : "–",
            due.text};
}

QStringList recordTitles(const SensorHistory& sensor)
{
    QStringList titles{Tr::tr("Time"), Tr::tr("Type"), Tr::tr("Result")};
    for (const Coefficients::Field field : fieldsShownFor(sensor))
        titles << nameOf(field);
    return titles << Tr::tr("Verdict") << Tr::tr("Technician") << Tr::tr("Note");
}

namespace {

QStringList recordCells(const Record& record, const QList<Coefficients::Field>& fields,
                        const RuleSet& rules)
{
    QStringList coefficients;
    for (const Coefficients::Field field : fields)
        coefficients << formatMeasure(record.coefficients().*field);
    const QList<Caution> cautions = record.cautions();
    const std::optional<Evidence> evidence = record.evidence(rules);
    const Conformity conformity = record.conformity(rules);
    const QString verdict = conformity == Conformity::NotJudged ? QString("–") : nameOf(conformity);
    QStringList remarks{evidence && (conformity == Conformity::Failed || !evidence->isComplete)
                            ? explain(*evidence)
                            : QString()};
    if (ratingCodeOf(record) == u"warning" && !record.goesByReadings())
        remarks << Tr::tr("The sensor's rating: %1").arg(describeRating(record)) + u'.';
    return QStringList{record.isMisdated ? Tr::tr("%1 (doubtful)").arg(describeTime(record))
                                         : describeTime(record),
                       describeType(record),
                       record.attempt ? nameOf(record.verdict()) : Tr::tr("From the logbook")}
           + coefficients
           + QStringList{
               cautions.isEmpty() || conformity != Conformity::Passed
                   ? verdict
                   : Tr::tr("%1, with cautions").arg(verdict),
               printable(record.notes().technician),
               joinFilled(remarks << describe(cautions) << printable(record.notes().note), " ")};
}

} // namespace

QList<QStringList> recordRows(const SensorHistory& sensor, const RuleSet& rules)
{
    const QList<Coefficients::Field> fields = fieldsShownFor(sensor);
    QList<QStringList> rows;
    for (const Record& record : sensor.records)
        rows << recordCells(record, fields, rules);
    return rows;
}

QString ownRecordsNotice()
{
    return Tr::tr("This device keeps no logbook that Lackmus can read. These are the records that "
                  "Lackmus has made of it. Other work at its keypad is not among them.");
}

QList<csv::Column> writeColumns()
{
    return {{"time", Tr::tr("Time")},
            {"tag", Tr::tr("Tag")},
            {"serial_number", Tr::tr("Serial number")},
            {"device", Tr::tr("Device")},
            {"line", Tr::tr("Line")},
            {"address", Tr::tr("Address")},
            {"work", Tr::tr("Operation")},
            {"key", Tr::tr("Key")},
            {"label", Tr::tr("Parameter")},
            {"old", Tr::tr("Old")},
            {"new", Tr::tr("New")},
            {"outcome", Tr::tr("Result")},
            {"technician", Tr::tr("Technician")}};
}

csv::Row writeRow(const WriteReport& write, bool forPeople)
{
    const Language in = forPeople ? language() : Language::English;
    return {write.time,
            cellOf(write.device.tag),
            cellOf(write.device.serialNumber),
            write.type.get(in),
            write.line,
            qint64{write.address},
            forPeople ? nameOf(write.work) : codeOf(write.work),
            write.key,
            write.label.get(in),
            cellOf(write.before.get(in)),
            cellOf(write.value.get(in)),
            forPeople ? nameOf(write.fate) : codeOf(write.fate),
            cellOf(write.technician)};
}

QByteArray writesCsv(const QList<history::KeptWrite>& writes, csv::Dialect dialect)
{
    QByteArray content = csv::header(writeColumns(), dialect);
    for (const history::KeptWrite& write : writes)
        content += csv::line(writeRow(write.report, dialect == csv::Dialect::ExcelDe), dialect);
    return content;
}

QStringList writeTitles()
{
    return {Tr::tr("Time"), Tr::tr("Device"), Tr::tr("Operation"), Tr::tr("Parameter"),
            Tr::tr("Old"),  Tr::tr("New"),    Tr::tr("Result"),    Tr::tr("Technician")};
}

QStringList writeCells(const WriteReport& write)
{
    const QString device =
        write.device.tag.isEmpty()
            ? QString("%1 @%2").arg(write.type.get(), QString::number(write.address))
            : write.device.tag;
    return {formatTime(write.time),
            printable(joinFilled({device, write.device.serialNumber}, ", ")),
            nameOf(write.work),
            printable(write.label.get()),
            printable(write.before.get()),
            printable(write.value.get()),
            nameOf(write.fate),
            printable(write.technician)};
}

} // namespace lackmus
