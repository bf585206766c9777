#include "core/reports/commissioning_report.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/measure.h"
#include "core/commissioning/findings.h"
#include "core/reports/paper.h"

namespace lackmus::reports {
namespace {

QString healthIn(const Result<Status>& status)
{
    const std::optional<Health> health = status.value_or(Status()).health;
    return health ? nameOf(*health) : Tr::tr("Status not known");
}

Html overview(const Inspection& inspection)
{
    QList<QStringList> rows;
    for (const Inspection::InspectedDevice& inspected : inspection.devices) {
        const Hit& hit = inspected.hit;
        rows.append(
            {QString::number(hit.address),
             inspection.isSerial ? hit.dialect.text() : nameOf(hit.dialect.framing).toUpper(),
             hit.describe(), hit.identity.tag, hit.identity.serialNumber,
             healthIn(inspected.status)});
    }
    return heading(Tr::tr("Devices found"))
           << table({Tr::tr("Address"), Tr::tr("Line settings"), Tr::tr("Device"), Tr::tr("Tag"),
                     Tr::tr("Serial number"), Tr::tr("Status")},
                    rows, {10, 17, 23, 17, 17, 16});
}

Html aboutTheLine(const Result<LineEvidence>& check)
{
    Html html = heading(Tr::tr("Line check"));
    if (!check)
        return html << paragraph(check.error().text(), true);
    const QList<LineFinding> findings = findingsOf(*check);
    if (findings.isEmpty())
        html << paragraph(Tr::tr("The line is healthy."), true);
    for (const LineFinding& finding : findings)
        html << paragraph(finding.title, true)
             << paragraph(finding.evidence + u'\n' + finding.remedy);
    return html << paragraph(summaryOf(*check).join(u'\n'));
}

Html aboutTheStatus(const Inspection::InspectedDevice& inspected)
{
    Html html = paragraph(Tr::tr("Diagnostics") + ": " + healthIn(inspected.status), true);
    if (!inspected.status)
        return html << paragraph(inspected.status.error().text());
    for (const Message& message : inspected.status->messages())
        html << paragraph(QStringList{message.shortName(), channelName(message.channel) + u':',
                                      message.text + u'.', message.remedy}
                              .join(u' '));
    QStringList values;
    for (const Reading& reading : inspected.values)
        values << reading.parameter->label.get() + ": " + formatReading(reading)
                      + (reading.quality == Quality::Good ? QString()
                                                          : " (" + reading.reason + u')');
    return html << paragraph(values.join("  ·  "));
}

/// A setting keeps the digits that somebody can have typed. A calculated one is rounded.
QString valueForPeople(const Backup::Entry& entry)
{
    constexpr int typedDigits = 5;
    const auto* real = std::get_if<double>(&entry.value);
    const bool isTyped =
        real == nullptr || entry.parameter->access == Access::Secret
        || nearlyEqual(QString::number(*real, 'g', typedDigits).toDouble(), *real, 2e-7);
    return isTyped ? formatEntry(entry) : formatMeasure({*real, entry.unit});
}

Html aboutTheParameters(const Result<Backup>& backup)
{
    if (!backup)
        return paragraph(Tr::tr("The parameters could not be read.") + u' ' + backup.error().text(),
                         true);
    QList<QStringList> rows;
    for (const Backup::Entry& entry : backup->entries)
        rows.append({backup->profile->titleOf(*entry.parameter), valueForPeople(entry)});
    return rows.isEmpty() ? Html() : table({Tr::tr("Parameter"), Tr::tr("Value")}, rows, {62, 38});
}

} // namespace

QByteArray commissioning(const Inspection& inspection, const RecordSettings& settings)
{
    Html summary =
        facts({{Tr::tr("Line"), inspection.line}, {Tr::tr("Time"), formatTime(inspection.time)}}, 2)
        << overview(inspection) << aboutTheLine(inspection.check);
    Html appendix;
    for (const Inspection::InspectedDevice& inspected : inspection.devices) {
        const Hit& hit = inspected.hit;
        const QString name = joinFilled(
            {Tr::tr("Address %1").arg(hit.address), hit.identity.tag, hit.describe()}, ", ");
        if (hit.profile) {
            summary << heading(name) << aboutTheStatus(inspected);
            appendix << heading(name) << aboutTheParameters(inspected.parameters);
        }
    }
    Paper::Options options{.title = Tr::tr("Commissioning report"),
                           .settings = settings,
                           .footer = Tr::tr("Made on %1").arg(formatTime(inspection.time)),
                           .simulated = inspection.simulated,
                           .in = language()};
    Paper paper(options);
    if (!paper.fit(summary, Paper::signatureHeight))
        paper.flow(summary, Paper::signatureHeight);
    paper.signHere({Tr::tr("Place and date"), signatureOf(settings.usual.technician, language())});
    if (inspection.hasParameters) {
        options.title += ": " + Tr::tr("Parameters");
        paper.begin(options);
        paper.flow(appendix, 1);
    }
    return paper.finish();
}

} // namespace lackmus::reports
