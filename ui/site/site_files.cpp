#include "ui/site/site_files.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/reports/service_report.h"
#include "core/sites/site_exchange.h"
#include "core/workspace/open_site.h"
#include "core/workspace/site_book.h"
#include "ui/history/record_settings_dialog.h"
#include "ui/model/preferences.h"
#include "ui/widgets/file_dialogs.h"

#include <QDir>

namespace lackmus::ui {
namespace {

QString nameForSiteFile(Workspace& workspace, const QString& kind, const QString& suffix)
{
    return joinFilled({fileNamePart(kind), fileNamePart(workspace.site().state().site.name),
                       workspace.clock().wallTime().date().toString(Qt::ISODate)},
                      "_")
           + u'.' + suffix;
}

QString siteFileFilter()
{
    return Tr::tr("Site") + " (*." + sites::fileSuffix.toString() + u')';
}

void saveServiceReportAs(Workspace& workspace, const QString& path, Banner* banner)
{
    banner->present(Tone::Info, Tr::tr("Making the report…"));
    // The report is made in its turn, after these are on record.
    whenDone(banner, workspace.site().noteStates(), [](const Result<>&) {});
    const QString absent =
        workspace.devices().isEmpty() ? QString() : workspace.site().describeAbsent();
    const reports::ServiceReport report{.site = workspace.site().state().site.id,
                                        .now = workspace.clock().wallTime(),
                                        .settings = workspace.details().settings(),
                                        .rulesOf = workspace.details().rulesOf()};
    whenDone(banner,
             workspace.sites().change([report, path](const Author&) { return report.save(path); }),
             [path, banner, absent](const Result<reports::ServiceReport::Saved>& saved) {
                 tellSaved(path, saved.map([](const auto&) {}), banner);
                 if (saved)
                     banner->present(
                         saved->warnings.isEmpty() && absent.isEmpty() ? Tone::Good : Tone::Warning,
                         Tr::tr("Saved as %1.").arg(QDir::toNativeSeparators(path)),
                         joinFilled(QStringList{describe(*saved), absent} + saved->warnings, " "));
             });
}

} // namespace

void askForServiceReport(Workspace& workspace, Banner* banner)
{
    RecordSettingsDialog::afterLetterhead(
        workspace.details(), banner->parentWidget(), [&workspace, banner] {
            askForPath(nameForSiteFile(workspace, Tr::tr("Service report"), "pdf"), {"PDF (*.pdf)"},
                       banner, [&workspace, banner](const QString& path, qsizetype) {
                           saveServiceReportAs(workspace, path, banner);
                       });
        });
}

void askToExportSiteTable(Workspace& workspace, Banner* banner)
{
    askToExport(
        nameForSiteFile(workspace, Tr::tr("Measuring points"), "csv"),
        [&workspace](csv::Dialect dialect) {
            const OpenSite& site = workspace.site();
            return siteCsv(site.state(), site.liveStates(), workspace.clock().wallTime().date(),
                           preferences::daysAhead(), dialect);
        },
        banner);
}

void askToExportSiteRecords(Workspace& workspace, Banner* banner)
{
    askToExport(
        nameForSiteFile(workspace, Tr::tr("Calibrations"), "csv"),
        [&workspace](csv::Dialect dialect) {
            return siteRecordsCsv(workspace.site().state(), dialect);
        },
        banner);
}

void askToSaveSite(Workspace& workspace, Banner* banner)
{
    askForPath(
        nameForSiteFile(workspace, Tr::tr("Site"), sites::fileSuffix.toString()),
        {siteFileFilter()}, banner, [&workspace, banner](const QString& path, qsizetype) {
            whenDone(banner, workspace.archive().run([id = workspace.site().state().site.id, path] {
                return sites::exportSite(id, path);
            }),
                     [path, banner](const Result<>& saved) { tellSaved(path, saved, banner); });
        });
}

void askToMergeSite(Workspace& workspace, Banner* banner)
{
    askToOpen(Tr::tr("Site"), siteFileFilter(), banner, [&workspace, banner](const QString& path) {
        banner->present(Tone::Info, Tr::tr("Writing to the history…"));
        whenDone(banner, workspace.sites().change([path](const Author& author) {
            return sites::mergeSite(path, author);
        }),
                 [banner](const Result<sites::Merged>& merged) {
                     merged
                         ? banner->present(merged->warnings.isEmpty() ? Tone::Good : Tone::Warning,
                                           describe(*merged), merged->warnings.join(u' '))
                         : banner->present(merged.error());
                 });
    });
}

} // namespace lackmus::ui
