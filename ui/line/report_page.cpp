#include "ui/line/report_page.h"

#include "core/base/tr.h"
#include "core/reports/commissioning_report.h"
#include "ui/history/record_settings_dialog.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_bar.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

ReportPage::ReportPage(Workspace& workspace, OpenLine& line)
    : m_workspace(workspace)
    , m_line(line)
    , m_job(new JobBar)
    , m_banner(new Banner)
{
    QPushButton* make = button(Tr::tr("Create the report…"), this, [this] { start(); });
    auto* bar = new QHBoxLayout;
    bar->addWidget(make);
    bar->addWidget(button(Tr::tr("Letterhead and limits…"), this, [this] {
        (new RecordSettingsDialog(m_workspace.details(), RecordSettingsDialog::Part::All, this))
            ->open();
    }));
    bar->addStretch();
    auto* rows = new QVBoxLayout(this);
    rows->setSpacing(12);
    rows->addWidget(heading(Tr::tr("Commissioning report")));
    rows->addWidget(label(Tr::tr("A PDF of the devices that are connected on this line, or that "
                                 "the last search found: line settings, line check, diagnostics "
                                 "and parameters. All is read anew, and nothing is written.")));
    rows->addLayout(bar);
    rows->addWidget(m_job);
    rows->addWidget(m_banner);
    rows->addStretch();
    connect(m_job, &JobBar::runningChanged, make, &QWidget::setDisabled);
}

void ReportPage::start()
{
    QList<Hit> hits = m_line.scan.hits();
    for (const OpenDevice* open : m_workspace.devicesOn(m_line)) {
        hits.removeIf([open](const Hit& hit) { return hit.place() == open->device.place(); });
        hits << Hit::of(open->device, open->framing());
    }
    m_banner->hide();

    if (hits.isEmpty() || m_line.scan.isRunning()) {
        m_banner->present(Tone::Info, Tr::tr("Find the devices first, and let the search end."));
        return;
    }
    m_job->run(
        Tr::tr("Reading the devices…"),
        [&](const Progress& progress) { return inspectLine(m_line.connection, hits, progress); },
        [this](const Result<Inspection>& inspection) {
            if (inspection)
                askToSave(Tr::tr("Commissioning") + inspection->time.toString(u"_yyyy-MM-dd")
                              + ".pdf",
                          reports::commissioning(*inspection, m_workspace.details().settings()),
                          m_banner);
            else
                m_banner->present(inspection.error());
        });
}

} // namespace lackmus::ui
