#include "app/cli/search.h"
#include "app/cli/session.h"
#include "core/base/tr.h"
#include "core/commissioning/findings.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonObject jsonOfCheck(const LineEvidence& evidence, const QList<LineFinding>& findings)
{
    QJsonArray objects;
    for (const LineFinding& finding : findings)
        objects << QJsonObject{{"code", codeOf(finding.kind)},
                               {"hint", finding.isHint()},
                               {"text", finding.title},
                               {"evidence", finding.evidence},
                               {"remedy", finding.remedy}};
    QJsonArray times;
    for (const LineEvidence::Sample& sample : evidence.samples)
        times << (sample.outcome == LineEvidence::Sample::Outcome::Good
                      ? QJsonValue(toSeconds(sample.responseTime) * 1000)
                      : QJsonValue());
    QJsonObject object{{"findings", objects},
                       {"tested", QJsonValue()},
                       {"error_rate", times.isEmpty() ? QJsonValue() : evidence.errorRate()},
                       {"response_times_ms", times}};
    if (const auto& hit = evidence.tested) {
        object["tested"] =
            QJsonObject{{"address", hit->address},
                        {"baud", hit->dialect.settings.baud},
                        {"format", nameOf(hit->dialect.settings.format)},
                        {"device", hit->profile ? QJsonValue(hit->profile->id) : QJsonValue()}};
    }
    return object;
}

Task<Exit> checkTheLine(Invocation call)
{
    Session& session = call.session;
    const Result<DeviceRequest> request = session.openLine(call);
    if (!request)
        co_return report(request.error());
    tell(Tr::tr("Checking the line…"));
    CheckOptions options{*request, call.options.isSet("insist")};
    options.watch = [told = qsizetype{0}](const LineEvidence& known) mutable {
        for (const QStringList lines = progressOf(known); told < lines.size(); ++told)
            tell(lines[told]);
    };
    const Progress progress = session.untilInterrupted();
    const Result<LineEvidence> evidence =
        co_await checkLine(session.connection(), options, progress);
    if (!evidence)
        co_return report(evidence.error());
    const QList<LineFinding> findings = findingsOf(*evidence);
    if (call.json()) {
        print(jsonOfCheck(*evidence, findings));
    } else {
        for (const QString& line : summaryOf(*evidence))
            print(line);
        for (qsizetype index = 0; index < findings.size(); ++index)
            print(QString("\n%1. %2\n   %3\n   %4")
                      .arg(QString::number(index + 1), findings[index].title,
                           findings[index].evidence, findings[index].remedy));
        if (findings.isEmpty())
            print(Tr::tr("The line is healthy."));
    }
    tellOfWatchdog(evidence->tested.value_or(Hit()));
    co_return std::ranges::all_of(findings, &LineFinding::isHint) ? Exit::Done : Exit::Failed;
}

} // namespace

Command checkCommand()
{
    return {.name = "check",
            .summary =
                Tr::tr("Test a line, and name the likely cause of trouble. Nothing is written."),
            .options = {insistOption()},
            .connects = true,
            .example = "check --port /dev/ttyUSB0 --address 7 --baud 9600",
            .run = checkTheLine};
}

} // namespace lackmus::cli
