#include "core/reports/certificate.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/reports/figure.h"
#include "core/reports/paper.h"

#include <QScopeGuard>

namespace lackmus::reports {
namespace {

QString verdictOn(const Record& record)
{
    if (!record.attempt)
        return Tr::tr("This entry was read from the sensor's logbook. Lackmus did not witness the "
                      "calibration.");
    switch (record.verdict()) {
    case Verdict::Stored:
        return Tr::tr("The sensor has stored this calibration. It was read back.");
    case Verdict::Unconfirmed:
        return Tr::tr("The sensor did not confirm that it stored this calibration.");
    default:
        return nameOf(record.verdict()) + ". "
               + Tr::tr("Nothing was stored. The sensor keeps its old calibration.");
    }
}

Html aboutTheSensor(const SensorHistory& sensor, const Record& record)
{
    return facts({{Tr::tr("Tag"), record.tag},
                  {Tr::tr("Number"), record.number()},
                  {Tr::tr("Measuring point"), record.measuringPoint},
                  {Tr::tr("Time"), describeTime(record)},
                  {Tr::tr("Device"), sensor.type.get()},
                  {Tr::tr("Method"), describeType(record)},
                  {Tr::tr("Serial number"), sensor.device.serialNumber},
                  {Tr::tr("Technician"), record.notes().technician}},
                 2);
}

Html aboutTheResult(const Record& record)
{
    const Coefficients before = record.attempt ? record.attempt->before : Coefficients();
    const Coefficients after = record.coefficients();
    Html html =
        heading(Tr::tr("Result"))
        << table({{},
                  Tr::tr("Before"),
                  record.verdict() == Verdict::Stored ? Tr::tr("After") : Tr::tr("Proposed")},
                 {{Tr::tr("Zero point"), formatMeasure(before.zero), formatMeasure(after.zero)},
                  {Tr::tr("Slope"), formatMeasure(before.slope), formatMeasure(after.slope)}})
        << paragraph(Tr::tr("The sensor's rating: %1").arg(describeRating(record)), true)
        << paragraph(verdictOn(record), record.verdict() != Verdict::Stored);
    if (record.attempt && !record.attempt->cautions.isEmpty())
        html << paragraph(Tr::tr("Cautions") + ": " + describe(record.attempt->cautions).join(u' '),
                          true);
    if (record.isMisdated)
        html << paragraph(Tr::tr("Its date does not fit the order of the sensor's calibrations."),
                          true);
    return html;
}

Html aboutTheBuffers(const Attempt& attempt)
{
    QList<QStringList> rows;
    for (const Attempt::Point& point : attempt.points)
        rows.append(
            {point.buffer.value ? formatMeasure(point.buffer) : Tr::tr("typed"),
             formatMeasure(point.reference), formatMeasure({point.signal.celsius, "°C"}),
             formatMeasure({point.signal.millivolts, "mV"}), formatMeasure(point.before),
             formatMeasure(point.after),
             point.responseTime ? formatQuantity(toSeconds(*point.responseTime), 1, "s") : "–"});
    Html html = heading(Tr::tr("Buffers"))
                << facts({{Tr::tr("Buffer set"), attempt.bufferSet.get()}}, 1)
                << facts({{Tr::tr("Lot"), attempt.notes.lot},
                          {Tr::tr("Use by"), formatDate(attempt.notes.expiry)}},
                         2)
                << table({Tr::tr("Buffer"), Tr::tr("Reference"), Tr::tr("Temperature"),
                          Tr::tr("Signal"), Tr::tr("Before"), Tr::tr("After"), "t90"},
                         rows);
    if (attempt.points.value(0).before.value)
        html << paragraph(Tr::tr("“Before” and “After” are the readings that the old and the new "
                                 "calibration give for the signal."));
    if (attempt.usedExpiredBuffers())
        html << paragraph(Tr::tr("The buffers were past their date."), true);

    if (!attempt.reason.isEmpty())
        html << paragraph(attempt.reason);
    if (!attempt.notes.note.isEmpty())
        html << heading(Tr::tr("Note")) << paragraph(attempt.notes.note.simplified());
    return html;
}

QList<Figure> figuresFor(SensorHistory sensor, const Record& record)
{
    QList<Figure> figures;
    if (record.attempt) {
        Figure& settling = figures.emplace_back(Figure{Tr::tr("Settling") + " (mV)", "s", 5});
        for (const Attempt::Point& point : record.attempt->points)
            settling.curves.append(
                {point.curve, !settling.curves.isEmpty(), false, formatMeasure(point.reference)});
    }
    // A certificate says the same whenever it is printed.
    sensor.records.erase(sensor.records.begin(),
                         record.hasSoundDate()
                             ? std::ranges::find(sensor.records, record.id, &Record::id)
                             : sensor.records.end());
    for (const bool slope : {true, false}) {
        const Course course = slope ? slopeCourse(sensor) : zeroCourse(sensor);
        if (!course.points.isEmpty())
            figures.append({(slope ? Tr::tr("Slope") : Tr::tr("Zero point")) + " ("
                                + printable(course.unit) + u')',
                            {},
                            course.unit == u"pH" ? 0.2 : 4,
                            {{course.points, false, true}}});
    }
    return figures.mid(0, 2);
}

} // namespace

QByteArray certificate(const SensorHistory& sensor, const Record& record, const Office& office,
                       const QDateTime& now, Language language)
{
    const auto restore = qScopeGuard([before = lackmus::language()] { setLanguage(before); });
    setLanguage(language);

    Html body = aboutTheSensor(sensor, record) << aboutTheResult(record);
    if (sensor.hasRecentDamage)
        body << paragraph(
            Tr::tr("The history is damaged, and may lack a later calibration or its cautions."),
            true);
    if (record.attempt) {
        body << aboutTheBuffers(*record.attempt);
    } else if (record.entry) {
        body << heading(Tr::tr("Buffers"))
             << facts({{Tr::tr("Reference"), describeReferences(record)},
                       {Tr::tr("Temperature"), describeTemperatures(*record.entry)}},
                      2);
    }

    constexpr double figureHeight = 190;
    Paper paper(record.verdict() == Verdict::Stored ? Tr::tr("Calibration certificate")
                                                    : Tr::tr("Record of a calibration attempt"),
                office, Tr::tr("Made on %1").arg(formatTime(now)), sensor.device.simulated);
    const QRectF rest = paper.fit(body, figureHeight + Paper::signatureHeight);
    QRectF area(rest.left(), rest.top() + 14, rest.width() / 2 - 6, figureHeight - 14);
    for (const Figure& figure : figuresFor(sensor, record)) {
        figure.paint(paper.painter(), area);
        area.moveRight(rest.right());
    }
    paper.signHere(record.notes().technician);
    return paper.finish();
}

} // namespace lackmus::reports
