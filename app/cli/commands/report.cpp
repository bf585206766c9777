#include "app/cli/records.h"
#include "app/cli/search.h"
#include "app/cli/session.h"
#include "app/cli/site_access.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/history/record_text.h"
#include "core/reports/certificate.h"
#include "core/reports/commissioning_report.h"
#include "core/reports/paper.h"
#include "core/reports/service_report.h"
#include <QRegularExpression>

namespace lackmus::cli {
namespace {

/// The saved settings, with what the options give in their place.
Result<RecordSettings> settingsFrom(const Invocation& call)
{
    RecordSettings settings = call.session.workspace().details().settings();
    if (call.options.isSet("company"))
        settings.company = call.options.values("company").join(u'\n').trimmed();
    if (call.options.isSet("technician"))
        settings.usual.technician = call.options.value("technician");
    const auto logo = [](const QString& path) {
        return path.isEmpty() ? QByteArray() : reports::readLogo(path);
    };
    return call.read("logo", logo).and_then([&settings](const std::optional<QByteArray>& picture) {
        settings.logo = picture.value_or(settings.logo);
        return settings.check().map([&settings] { return settings; });
    });
}

Task<Exit> saveCertificate(Invocation call, RecordSettings settings, QString path, QString text)
{
    const auto found = co_await findRecord(call, text);
    if (!found)
        co_return report(found.error());
    const QList<Record>& all = found->first.records;
    if (all.first().id != found->second.id)
        tell(Tr::tr("This is not the sensor's latest record. That is %1: %2.")
                 .arg(all.first().number(), nameOf(all.first().verdict())));
    // A certificate that cannot be saved should not use up a number.
    if (const Result<> allowed = checkExport(path, call.options.values("logo")); !allowed)
        co_return report(allowed.error());

    Workspace& workspace = call.session.workspace();
    reports::Certificate certificate{
        .sensor = found->first,
        .record = found->second,
        .settings = settings,
        .rules = workspace.details().rulesOf()(found->first.pointOf(found->second))};
    certificate.issue = certificate.validIssue();
    if (!certificate.issue && !call.has("draft")) {
        const QString fingerprint = certificate.fingerprint();
        const QDateTime now = call.clock.wallTime();
        const Result<CertificateIssue> issued = co_await workspace.archive().issueCertificate(
            certificate.sensor, certificate.record, fingerprint, now);
        if (issued)
            certificate.issue = *issued;
        else
            tell(Tr::tr("It cannot get a number, and is saved as a draft.") + u' '
                 + issued.error().text());
    }
    if (settings.company.isEmpty())
        tell(Tr::tr("It does not say who issues it. “report letterhead --company” sets that."));
    const Exit status = save(path, certificate.pdf(language()), call.options.values("logo"));
    if (call.json() && status == Exit::Done)
        print(QJsonObject{{"certificate", certificate.issue ? QJsonValue(jsonOf(*certificate.issue))
                                                            : QJsonValue()}});
    co_return status;
}

Task<Exit> saveCommissioning(Invocation call, RecordSettings settings, QString path)
{
    if (const Result<> allowed = checkExport(path); !allowed)
        co_return report(allowed.error());
    Session& session = call.session;
    const Progress progress = session.untilInterrupted();
    const Result<QList<Hit>> hits = co_await findDevices(call, progress, call.has("tcp"));
    if (!hits)
        co_return report(hits.error());
    tell(Tr::tr("Reading the devices…"));
    const Result<Inspection> inspection =
        co_await inspectLine(session.connection(), *hits, call.has("parameters"), progress);
    co_return inspection
        ? save(path, reports::commissioning(*inspection, settings), call.options.values("logo"))
        : report(inspection.error());
}

Task<Exit> saveServiceReport(Invocation call, RecordSettings settings, QString path)
{
    const Result<std::optional<QDate>> since = call.read("since", [&call](const QString& text) {
        return parseExpiry(text).and_then([&](QDate day) -> Result<QDate> {
            // A month alone would stand for its last day.
            if (text.count(QRegularExpression("[-./]")) != 2 || day > call.clock.wallTime().date())
                return fail(Cause::BadInput, Tr::tr("Give a day that is not in the future."));
            return day;
        });
    });
    if (!since || !call.has("site"))
        co_return report(since ? Error{Cause::BadInput, Tr::tr("Name the site with --site.")}
                               : since.error());
    const Result<> opened = co_await openSite(call, call.options.value("site"));
    if (!opened)
        co_return report(opened.error());
    if (call.has("live")) {
        co_await connectSite(call);
        co_await readSiteStates(call);
    }
    Workspace& workspace = call.session.workspace();
    const reports::ServiceReport wanted{.site = workspace.site().state().site.id,
                                        .since = since->value_or(QDate()),
                                        .now = call.clock.wallTime(),
                                        .settings = settings,
                                        .rulesOf = workspace.details().rulesOf()};
    const Result<reports::ServiceReport::Saved> saved =
        checkExport(path, call.options.values("logo")).and_then([&] { return wanted.save(path); });
    if (!saved)
        co_return report(saved.error());
    std::ranges::for_each(saved->warnings, tell);
    if (const QString absent = workspace.site().describeAbsent();
        call.has("live") && !absent.isEmpty())
        tell(absent);
    if (settings.company.isEmpty())
        tell(Tr::tr("It does not say who issues it. “report letterhead --company” sets that."));
    tell(describe(*saved));
    if (call.json())
        print(QJsonObject{{"since", saved->since.toString(Qt::ISODate)},
                          {"certificates", saved->certificates}});
    co_return tellSaved(path, {});
}

Task<Exit> runReport(Invocation call)
{
    const QStringList words = call.options.positionalArguments();
    const QStringList verbs{"letterhead", "commissioning", "certificate", "service"};
    // How many words each takes, with itself.
    const int most = QList{1, 2, 3, 2}.value(verbs.indexOf(words.value(0)));
    if (most == 0)
        co_return report(notOneOf(words.value(0), verbs).value());
    const Result<RecordSettings> settings =
        call.files(std::min(most, 2), most).and_then([&call](const QStringList&) {
            return settingsFrom(call);
        });
    if (!settings)
        co_return report(settings.error());
    if (words.first() == u"certificate")
        co_return co_await saveCertificate(call, *settings, words[1], words.value(2));
    if (words.first() == u"service")
        co_return co_await saveServiceReport(call, *settings, words[1]);
    if (words.first() == u"commissioning")
        co_return co_await saveCommissioning(call, *settings, words[1]);
    if (const Result<> saved = call.session.workspace().details().save(*settings); !saved)
        co_return report(saved.error());
    for (const QString& line : settings->company.split(u'\n'))
        print(printable(line));
    co_return Exit::Done;
}

} // namespace

Command reportCommand()
{
    return {
        .name = "report",
        .arguments =
            "certificate FILE [SEARCH|NUMBER] | service FILE | commissioning FILE | letterhead",
        .summary =
            Tr::tr("Save a certificate, a service report or a commissioning report as a PDF."),
        .options =
            QList<QCommandLineOption>{
                {"company", Tr::tr("A line of the letterhead. “letterhead” saves it."), "TEXT"},
                {"logo", Tr::tr("The letterhead's picture. “letterhead” saves it."), "FILE"},
                {"technician", Tr::tr("Who signs the commissioning report."), "NAME"},
                {"draft", Tr::tr("Give out no new number for the certificate.")},
                {"since",
                 Tr::tr("The first day of the service report. Default: that of the latest visit."),
                 "DATE"},
                {"live", Tr::tr("Connect the site, and read its open faults anew.")},
                {"parameters", Tr::tr("Add all parameters to the commissioning report.")},
                simulatedOption()}
            + searchOptions(),
        .connects = true,
        .example = "report certificate certificate.pdf \"Basin 3\" --lang de",
        .run = runReport};
}

} // namespace lackmus::cli
