#include "core/reports/service_report.h"

#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/reports/certificate.h"
#include "core/sites/visit.h"

namespace lackmus::reports {
namespace {

Html remarksUnder(const QString& title, const QList<Visit::Remark>& remarks, const QString& none)
{
    QList<QStringList> rows;
    for (const auto& [point, text] : remarks)
        rows.append({point, text});
    return heading(title) << (rows.isEmpty()
                                  ? paragraph(none)
                                  : table({Tr::tr("Measuring point"), Tr::tr("Description")}, rows,
                                          {24, 76}));
}

Html summaryOfVisit(const Site& site, const Visit& visit, const QList<Certificate>& certificates)
{
    const QString days = visit.lastDay == visit.since.date()
                             ? formatDate(visit.lastDay)
                             : formatDate(visit.since.date()) + " – " + formatDate(visit.lastDay);
    QList<QStringList> rows;
    for (const Visit::Result& result : visit.results)
        rows.append({result.point, result.device, result.asFound, result.outcome, result.next});
    Html body =
        facts({{Tr::tr("Customer"), site.customer},
               {Tr::tr("Visit"), days},
               {Tr::tr("Site"), site.place()},
               {Tr::tr("Technician"), visit.technicians.join(", ")}},
              2)
        << heading(Tr::tr("Results"))
        << table({Tr::tr("Measuring point"), Tr::tr("Device"), Tr::tr("Deviation as found"),
                  Tr::tr("Result"), Tr::tr("Next due")},
                 rows, {21, 27, 19, 21, 12})
        << (visit.loopTests.isEmpty() ? Html()
                                      : remarksUnder(Tr::tr("Loop tests"), visit.loopTests, {}))
        << remarksUnder(Tr::tr("Changed or replaced"), visit.changes,
                        Tr::tr("Lackmus has no change on record."))
        << remarksUnder(Tr::tr("Open faults and work"), visit.faults,
                        visit.unseen.isEmpty() ? Tr::tr("None.") : Tr::tr("None is known."));
    if (!visit.timesSeen.isEmpty()) {
        const auto [first, last] = std::ranges::minmax(visit.timesSeen);
        body << paragraph(
            first.secsTo(last) < 60
                ? Tr::tr("The devices' own messages were last read on %1.").arg(formatTime(first))
                : Tr::tr("The devices' own messages were last read between %1 and %2.")
                      .arg(formatTime(first), formatTime(last)));
    }
    if (!visit.unseen.isEmpty())
        body << paragraph(!visit.timesSeen.isEmpty()
                              ? Tr::tr("The state of these was not read in this visit: %1.")
                                    .arg(visit.unseen.join(", "))
                              : Tr::tr("The devices' own messages were not read in this visit."));
    QStringList numbers;
    for (const Certificate& certificate : certificates)
        numbers << (certificate.issue ? certificate.issue->number
                                      : Tr::tr("Draft, without a number"));
    if (!numbers.isEmpty())
        body << paragraph(Tr::tr("These certificates follow: %1.").arg(numbers.join(", ")));
    return body;
}

QList<Certificate> certificatesOf(const Visit& visit, const ServiceReport& report,
                                  QStringList& warnings)
{
    QList<Certificate> all;
    for (const auto& [sensor, record, rules] : visit.records) {
        Certificate& certificate = all.emplace_back(Certificate{
            .sensor = sensor, .record = record, .settings = report.settings, .rules = rules});
        certificate.issue = certificate.validIssue();
        if (certificate.issue)
            continue;
        const Result<CertificateIssue> issued =
            history::issueCertificate(history::path(sensor.device.simulated), sensor.key(),
                                      record.lastingId(), certificate.fingerprint(), report.now);
        if (issued)
            certificate.issue = *issued;
        else
            warnings << Tr::tr("It cannot get a number, and is saved as a draft.") + u' '
                            + issued.error().text();
    }
    warnings.removeDuplicates();
    return all;
}

} // namespace

Result<ServiceReport::Saved> ServiceReport::save(const QString& path) const
{
    // A report that cannot be saved should not use up numbers.
    const Result<SiteState> state =
        checkExport(path).and_then([this] { return sites::readState(site, rulesOf); });
    const Result<QList<history::KeptWrite>> writes = state.and_then(sites::writesTo);
    if (!writes)
        return fail(writes.error());
    Saved saved{.since = since.isValid() ? since : startOfLastVisit(*state, *writes, now.date())};
    Visit visit = visitTo(*state, *writes, saved.since, now.date());
    if (visit.technicians.isEmpty())
        visit.technicians << settings.usual.technician;
    const QList<Certificate> certificates = certificatesOf(visit, *this, saved.warnings);
    saved.certificates = int(certificates.size());

    Paper paper({.title = Tr::tr("Service report"),
                 .settings = settings,
                 .footer = Tr::tr("Made on %1").arg(formatTime(now)),
                 .simulated = visit.hasSimulated,
                 .in = language()});
    const Html summary = summaryOfVisit(state->site, visit, certificates);
    if (!paper.fit(summary, Paper::signatureHeight))
        paper.flow(summary, Paper::signatureHeight);
    paper.signHere({Tr::tr("Place and date"), signatureOf(visit.technicians.join(", "), language()),
                    Tr::tr("For the customer: name, signature")});
    for (const Certificate& certificate : certificates)
        certificate.appendTo(paper, language());
    return exportFile(path, paper.finish()).map([&saved] { return saved; });
}

QString describe(const ServiceReport::Saved& saved)
{
    return Tr::tr("It covers the work from %1 on. Certificates in it: %2.")
        .arg(formatDate(saved.since), QString::number(saved.certificates));
}

} // namespace lackmus::reports
