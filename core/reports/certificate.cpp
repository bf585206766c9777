#include "core/reports/certificate.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/reports/figure.h"
#include "core/reports/paper.h"

namespace lackmus::reports {
namespace {

QString verdictOn(const Record& record, Language in)
{
    if (!record.attempt)
        return Tr::tr("This entry was read from the sensor's logbook. Lackmus did not witness the "
                      "calibration.",
                      in);
    switch (record.verdict()) {
    case Verdict::Stored:
        return Tr::tr("The sensor has stored this calibration. It was read back.", in);
    case Verdict::Unconfirmed:
        return Tr::tr("The sensor did not confirm that it stored this calibration.", in);
    default:
        return nameOf(record.verdict(), in) + ". "
               + Tr::tr("Nothing was stored. The sensor keeps its old calibration.", in);
    }
}

Html aboutTheSensor(const SensorHistory& sensor, const Record& record, Language in)
{
    return facts({{Tr::tr("Tag", in), record.tag},
                  {Tr::tr("Number", in), record.number()},
                  {Tr::tr("Measuring point", in), record.measuringPoint},
                  {Tr::tr("Time", in), describeTime(record, in)},
                  {Tr::tr("Device", in), sensor.type.get(in)},
                  {Tr::tr("Method", in), describeType(record, in)},
                  {Tr::tr("Serial number", in), sensor.device.serialNumber},
                  {Tr::tr("Technician", in), record.notes().technician}},
                 2);
}

Html aboutTheResult(const Record& record, Language in)
{
    const Coefficients before = record.attempt ? record.attempt->before : Coefficients();
    const Coefficients after = record.coefficients();
    Html html =
        heading(Tr::tr("Result", in))
        << table(
               {{},
                Tr::tr("Before", in),
                record.verdict() == Verdict::Stored ? Tr::tr("After", in) : Tr::tr("Proposed", in)},
               {{Tr::tr("Zero point", in), formatMeasure(before.zero, in),
                 formatMeasure(after.zero, in)},
                {Tr::tr("Slope", in), formatMeasure(before.slope, in),
                 formatMeasure(after.slope, in)}})
        << paragraph(Tr::tr("The sensor's rating: %1", in).arg(describeRating(record, in)), true)
        << paragraph(verdictOn(record, in), record.verdict() != Verdict::Stored);
    if (record.attempt && !record.attempt->cautions.isEmpty())
        html << paragraph(Tr::tr("Cautions", in) + ": "
                              + describe(record.attempt->cautions, in).join(u' '),
                          true);
    if (record.isMisdated)
        html << paragraph(
            Tr::tr("Its date does not fit the order of the sensor's calibrations.", in), true);
    return html;
}

Html aboutTheBuffers(const CalibrationRun& attempt, Language in)
{
    QList<QStringList> rows;
    for (const CalibrationRun::Point& point : attempt.points)
        rows.append({point.buffer.value ? formatMeasure(point.buffer, in) : Tr::tr("typed", in),
                     formatMeasure(point.reference, in),
                     formatMeasure({point.signal.celsius, "°C"}, in),
                     formatMeasure({point.signal.value, "mV"}, in), formatMeasure(point.before, in),
                     formatMeasure(point.after, in),
                     point.responseTime ? formatQuantity(toSeconds(*point.responseTime), 1, "s", in)
                                        : "–"});
    Html html = heading(Tr::tr("Buffers", in))
                << facts({{Tr::tr("Buffer set", in), attempt.bufferSet.get(in)}}, 1)
                << facts({{Tr::tr("Lot", in), attempt.notes.lot},
                          {Tr::tr("Use by", in), formatDate(attempt.notes.expiry, in)}},
                         2)
                << table({Tr::tr("Buffer", in), Tr::tr("Reference", in), Tr::tr("Temperature", in),
                          Tr::tr("Signal", in), Tr::tr("Before", in), Tr::tr("After", in), "t90"},
                         rows);
    if (attempt.points.value(0).before.value)
        html << paragraph(Tr::tr("“Before” and “After” are the readings that the old and the new "
                                 "calibration give for the signal.",
                                 in));
    if (attempt.usedExpiredBuffers())
        html << paragraph(Tr::tr("The buffers were past their date.", in), true);

    if (const QString reason = describe(attempt.reason, in); !reason.isEmpty())
        html << paragraph(reason);
    if (!attempt.notes.note.isEmpty())
        html << heading(Tr::tr("Note", in)) << paragraph(attempt.notes.note.simplified());
    return html;
}

QList<Figure> figuresFor(SensorHistory sensor, const Record& record, Language in)
{
    QList<Figure> figures;
    if (record.attempt) {
        Figure& settling = figures.emplace_back(
            Figure{.title = Tr::tr("Settling", in) + " (mV)", .xUnit = "s", .leastHeight = 5});
        for (const CalibrationRun::Point& point : record.attempt->points)
            settling.curves.append({.points = point.curve,
                                    .dashed = !settling.curves.isEmpty(),
                                    .dotted = false,
                                    .name = formatMeasure(point.reference, in)});
    }
    // A certificate says the same whenever it is printed.
    sensor.records.erase(sensor.records.begin(),
                         record.hasSoundDate()
                             ? std::ranges::find(sensor.records, record.id, &Record::id)
                             : sensor.records.end());
    for (const bool slope : {true, false}) {
        const Course course = slope ? slopeCourse(sensor) : zeroCourse(sensor);
        if (!course.points.isEmpty())
            figures.append(
                {.title = (slope ? Tr::tr("Slope", in) : Tr::tr("Zero point", in)) + " ("
                          + printable(course.unit) + u')',
                 .xUnit = {},
                 .leastHeight = course.leastHeight(),
                 .curves = {{.points = course.points, .dashed = false, .dotted = true}}});
    }
    return figures.mid(0, 2);
}

} // namespace

QByteArray certificate(const SensorHistory& sensor, const Record& record,
                       const RecordSettings& settings, const QDateTime& now, Language in)
{
    Html body = aboutTheSensor(sensor, record, in) << aboutTheResult(record, in);
    if (sensor.hasRecentDamage)
        body << paragraph(
            Tr::tr("The history is damaged, and may lack a later calibration or its cautions.", in),
            true);
    if (record.attempt) {
        body << aboutTheBuffers(*record.attempt, in);
    } else if (record.entry) {
        body << heading(Tr::tr("Buffers", in))
             << facts({{Tr::tr("Reference", in), describeReferences(record, in)},
                       {Tr::tr("Temperature", in), describeTemperatures(*record.entry, in)}},
                      2);
    }

    constexpr double figureHeight = 190;
    Paper paper(record.verdict() == Verdict::Stored ? Tr::tr("Calibration certificate", in)
                                                    : Tr::tr("Record of a calibration attempt", in),
                settings, Tr::tr("Made on %1", in).arg(formatTime(now, in)),
                sensor.device.simulated, in);
    const QRectF rest = paper.fit(body, figureHeight + Paper::signatureHeight);
    QRectF area(rest.left(), rest.top() + 14, rest.width() / 2 - 6, figureHeight - 14);
    for (const Figure& figure : figuresFor(sensor, record, in)) {
        figure.paint(paper.painter(), area, in);
        area.moveRight(rest.right());
    }
    paper.signHere(record.notes().technician);
    return paper.finish();
}

} // namespace lackmus::reports
